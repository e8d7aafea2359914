import pytest

from checks.mutations import trial

KINDS = {"drop an exponent", "change a constant", "swap a unit", "delete a placeholder"}


@pytest.mark.parametrize(
    "name", ["pressure-drop", "dupuit-diameter", "parallel-pipe-split", "max-power-efficiency"]
)
def test_every_break_is_found(bank, tmp_path, name):
    results = list(trial(bank[name], tmp_path))
    assert [(kind, what) for kind, what, is_caught in results if not is_caught] == []
    assert len({kind for kind, _, _ in results}) >= 2
    assert name != "pressure-drop" or {kind for kind, _, _ in results} == KINDS
