import pytest

from figures.overlaps import EDGE, overlapping_labels
from gatesmith.errors import GatesmithError

# In Noto Sans a digit is 0.572 em wide, so "1111" at 20 px is 46 px wide.
FIRST = '<text x="50" y="50">1111</text>'
CLASH = [("1111", "22")]


def figure(body):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100" font-size="20">{body}</svg>'


@pytest.mark.parametrize(
    ("second", "found"),
    [
        ('<text x="92" y="50">22</text>', CLASH),
        ('<text x="100" y="50">22</text>', []),
        ('<text x="110" y="50" text-anchor="end">22</text>', CLASH),
        ('<text x="50" y="60">22</text>', CLASH),
        ('<text x="50" y="72">22</text>', []),
        ('<text x="50" y="72" font-size="40px">22</text>', CLASH),
        ('<g transform="translate(40 30) scale(2)"><text x="5" y="10">22</text></g>', CLASH),
        ('<text x="70" y="72" transform="rotate(-90 70 72)">22</text>', CLASH),
        ('<text x="50" y="90">3<tspan x="50" dy="-2em">22</tspan></text>', CLASH),
        ('<defs><text x="50" y="50">22</text></defs>', []),
        ('<text x="185" y="50">22</text>', [("22", EDGE)]),
        ('<text x="150" y="8">22</text>', [("22", EDGE)]),
        ('<text x="170" y="50">2<tspan dy="4">22</tspan></text>', [("222", EDGE)]),
    ],
)
def test_overlaps_are_found_where_they_are(second, found):
    assert overlapping_labels(figure(FIRST + second)) == found


def test_without_a_viewbox_the_size_is_the_canvas():
    assert overlapping_labels(f'<svg width="60px" height="90">{FIRST}</svg>') == [("1111", EDGE)]


@pytest.mark.parametrize(
    "svg", ["<svg>", '<!DOCTYPE s [<!ENTITY a "b">]><svg/>', figure(FIRST * 1001)], ids=range(3)
)
def test_unreadable_or_huge_figures_are_refused(svg):
    with pytest.raises(GatesmithError):
        overlapping_labels(svg)
