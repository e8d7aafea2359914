import pytest

from gatesmith.figures import pipelines, symbols


@pytest.mark.parametrize(("height", "drop"), [(0.5, 30), (3, 4), (8, 1)])
def test_the_summit_is_the_one_highest_point(monkeypatch, height, drop):
    """Along a level crest the pressure goes on falling, so the lowest would not be at the summit."""
    drawn = {}
    monkeypatch.setattr(symbols, "pipe", lambda _, points, *rest: drawn.update(axis=points))
    monkeypatch.setattr(symbols, "dot", lambda _, point: drawn.update(summit=point))
    pipelines.siphon(height, drop, points=[None, "S"])
    across, top = drawn["summit"]
    assert min(y for _, y in drawn["axis"]) == pytest.approx(top, abs=0.5)
    assert all(abs(x - across) < 15 for x, y in drawn["axis"] if y < top + 0.5)
