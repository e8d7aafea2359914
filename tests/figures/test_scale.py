"""What claims to be to scale is measured off the drawing, against its own printed axes."""

import math
import re
from xml.etree import ElementTree

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.figures.kit import KIT
from gatesmith.figures.moody import colebrook
from gatesmith.figures.symbols import bores

friction = pytest.importorskip("fluids.friction")


def paths(svg, **attributes):
    for path in ElementTree.fromstring(svg).findall(".//{*}path"):
        if all(path.get(name.replace("_", "-")) == value for name, value in attributes.items()):
            numbers = [float(number) for number in re.findall(r"-?[\d.]+", path.get("d"))]
            yield list(zip(numbers[::2], numbers[1::2], strict=True))


def axis(svg, coordinate, low, high):
    """A function from the page to values, through two tick labels given as (text, value)."""
    anchor = "middle" if coordinate == "x" else "end"
    places = {
        "".join(text.itertext()): float(text.get(coordinate))
        - (coordinate == "y") * 0.33 * float(text.get("font-size"))
        for text in ElementTree.fromstring(svg).findall(f".//{{*}}text[@text-anchor='{anchor}']")
    }
    start, end = places[low[0]], places[high[0]]
    return lambda at: low[1] + (high[1] - low[1]) * (at - start) / (end - start)


@pytest.mark.parametrize("reynolds", [2301, 4000, 1e5, 1e8])
@pytest.mark.parametrize("roughness", [0, 1e-6, 1e-3, 0.08])
def test_colebrook_agrees_with_fluids(reynolds, roughness):
    assert colebrook(reynolds, roughness) == pytest.approx(friction.Clamond(reynolds, roughness), rel=1e-9)


@pytest.mark.parametrize(("reynolds", "roughness"), [(1000, 0.01), (5000, 0), (2.5e5, 4e-4), (9e7, 0.03)])
def test_the_moody_point_reads_true(reynolds, roughness):
    svg = KIT["moody"](reynolds, roughness)
    point = ElementTree.fromstring(svg).find(".//{*}circle")
    read_re = 10 ** axis(svg, "x", ("103", 3), ("108", 8))(float(point.get("cx")))
    read_f = 10 ** axis(svg, "y", ("0.01", -2), ("0.1", -1))(float(point.get("cy")))
    assert read_re == pytest.approx(reynolds, rel=0.005)
    assert read_f == pytest.approx(friction.friction_factor(reynolds, roughness), rel=0.005)


def test_one_moody_point_does_not_stay_on_the_next_chart():
    KIT["moody"](1e5, 0.001, label="P")
    assert "<circle" not in KIT["moody"]()


def test_grade_lines_read_true():
    stations, tel, hgl = [0, 25, 25, 40], [7.49, 0.76, 0.19, 0.06], [6.48, -0.25, 0.13, 0]
    svg = KIT["grade_lines"](stations, tel, hgl)
    distance, head = axis(svg, "x", ("0", 0), ("40", 40)), axis(svg, "y", ("0", 0), ("6", 6))
    for heads, dash in ((tel, None), (hgl, "6 4")):
        (line,) = paths(svg, stroke_width="1.8", stroke_dasharray=dash)
        assert [distance(x) for x, _ in line] == pytest.approx(stations, abs=0.02)
        assert [head(y) for _, y in line] == pytest.approx(heads, abs=0.01)


def test_bars_read_true():
    svg = KIT["bar_chart"](["P", "Q", "R"], [12, -7, 33])
    height = axis(svg, "y", ("0", 0), ("30", 30))
    assert [height(bar[1][1]) for bar in paths(svg, fill="#ccc")] == pytest.approx([12, -7, 33], abs=0.05)


def area(outline):
    return abs(sum(outline[i - 1][0] * y - x * outline[i - 1][1] for i, (x, y) in enumerate(outline))) / 2


def test_slices_have_their_share_of_the_pie():
    areas = [area(outline) for outline in paths(KIT["pie_chart"]([1, 2, 7]), stroke_width="1.3")]
    assert [part / sum(areas) for part in areas] == pytest.approx([0.1, 0.2, 0.7], abs=0.002)


def test_the_shaded_area_is_the_integral():
    svg = KIT["plot"]([("poly", 0, 2), ("power", 1, 2)], x_range=(0, 3), shade=(0, 2, "between"))
    x, y = axis(svg, "x", ("0", 0), ("3", 3)), axis(svg, "y", ("0", 0), ("8", 8))
    (outline,) = paths(svg, fill="#d4d4d4")
    assert area([(x(a), y(b)) for a, b in outline]) == pytest.approx(4 / 3, rel=0.005)


def test_a_curve_is_not_joined_across_its_pole():
    svg = KIT["plot"]([("power", 1, -1)], x_range=(-2, 2), y_range=(-40, 40))
    assert len(list(paths(svg, stroke_width="2.0"))) == 2


def test_a_triangle_has_its_sides_in_proportion():
    ((a, b, c),) = paths(KIT["triangle"](7, 5, 4), stroke_width="1.8")
    assert [4 * math.dist(*side) / math.dist(a, b) for side in ((b, c), (a, c))] == pytest.approx(
        [7, 5], abs=0.01
    )


@pytest.mark.parametrize(("pressure", "backflow"), [(2, False), (-1, False), (-1.5, True)])
def test_couette_flow_reverses_only_past_the_critical_gradient(pressure, backflow):
    curve = max(paths(KIT["plates"](pressure, moving=True), stroke_width="2.0"), key=len)
    assert (min(x for x, _ in curve) < curve[0][0]) == backflow


@pytest.mark.parametrize(("shape", "sign"), [("attached", 1), ("separating", 0), ("reversed", -1)])
def test_the_wall_slope_tells_the_profiles_apart(shape, sign):
    curve = max(paths(KIT["profiles"](shape), stroke_width="2.0"), key=len)
    assert max(-1, min(1, round(curve[1][0] - curve[0][0]))) == sign


def test_drawn_bores_keep_the_order_of_the_diameters():
    tiny, huge, near, twin = bores([0.001, 5, 0.0011, 0.001], 58, 14)
    assert 14 <= tiny == twin < near < huge <= 58


@pytest.mark.parametrize("waves", [1, 10, 24])
def test_every_wave_of_a_sine_is_drawn_to_its_full_height(waves):
    svg = KIT["plot"]([("sin", 1, waves)], x_range=(0, math.tau), y_range=(-2, 2))
    value = axis(svg, "y", ("−2", -2), ("2", 2))
    heights = [value(y) for _, y in next(paths(svg, stroke_width="2.0"))]
    crests = [b for a, b, c in zip(heights, heights[1:], heights[2:], strict=False) if a < b >= c]
    assert crests == pytest.approx([1] * waves, abs=0.03)


def test_too_many_waves_to_draw_are_refused():
    with pytest.raises(GatesmithError, match="over 25 waves"):
        KIT["plot"]([("cos", 1, 60)], x_range=(0, math.tau))
