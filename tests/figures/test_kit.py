import contextlib
import inspect
import random
import re
from xml.etree import ElementTree

import pytest

from figures.extremes import calls
from figures.manual import EXAMPLES, MANUAL, Value, render
from figures.overlaps import overlapping_labels
from gatesmith.errors import GatesmithError
from gatesmith.figures.kit import KIT
from gatesmith.figures.svg import Svg
from gatesmith.markup.svg import sanitise_svg

CALLS = [call for seed in range(60) for call in calls(random.Random(seed))]
SCENES = sorted({name for name, _, _ in CALLS})
PART_CALLS = {
    "canvas": (200, 100),
    "end": (),
    "tank": (0, 0, 50, 50),
    "pipe": ([(0, 0), (50, 0)],),
    "step": (0, 0, 10, 20),
    "valve": (0, 0),
    "pump": (0, 0),
    "gauge": (0, 0),
    "arrow": (0, 0, 50, 0),
    "dimension": (0, 0, 50, 0),
    "label": (0, 0, "A"),
    "wall": (0, 0, 50, 0),
    "profile": (0, 0, 40, 40),
}
ODD = (
    None,
    True,
    0,
    -1,
    1e-300,
    1e15,
    10**400,
    float("nan"),
    float("inf"),
    "",
    "x" * 10**6,
    "W" * 120,
    "\x00",
    "\ud800",
    {},
    [],
    [None],
    [0, 0],
    [1, 1, 1],
    ["a", "b"],
    [[0, 0]] * 3,
    [[1e15, -1e15]] * 3,
    [[[]]],
    [1] * 10**5,
    ["W" * 120] * 2,
)


def printed(svg):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(svg).findall(".//{*}text")]


def assert_legible(svg):
    root = ElementTree.fromstring(svg)
    assert overlapping_labels(svg) == []
    assert int(root.get("width")) <= 566
    assert int(root.get("height")) <= 700
    assert min(map(float, re.findall(r'font-size="([^"]*)"', svg))) >= 13
    for colour in re.findall(r'"#(\w+)"', svg):
        assert colour == colour[: len(colour) // 3] * 3


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda text: re.search(r"kit\.(\w+)", text)[1])
def test_the_manuals_examples_draw_legibly(example):
    svg = render(example)
    assert_legible(svg)
    cleaned = sanitise_svg(svg)
    assert printed(cleaned) == printed(svg)
    assert cleaned.count("<path") == svg.count("<path")


@pytest.mark.parametrize("name", KIT)
def test_the_manual_gives_each_functions_arguments_and_an_example(name):
    listed = re.search(rf"`{name}\(([\w, *]*)\)`", MANUAL)[1]
    assert re.findall(r"\w+", listed) == list(inspect.signature(KIT[name]).parameters)
    assert any(f"kit.{name}(" in example for example in EXAMPLES)


def test_every_function_is_exercised():
    assert {*SCENES, *PART_CALLS} == set(KIT)


@pytest.mark.parametrize("scene", SCENES)
def test_scenes_stay_legible_at_the_extremes(scene):
    for name, positional, named in CALLS:
        if name == scene:
            assert_legible(KIT[name](*positional, **named))


def as_values(argument, made):
    if isinstance(argument, list | tuple):
        return [as_values(item, made) for item in argument]
    if isinstance(argument, int | float) and not isinstance(argument, bool):
        made.append(Value(argument))
        return made[-1]
    return argument


@pytest.mark.parametrize("scene", SCENES)
def test_geometry_is_never_printed(scene):
    _, positional, named = next(call for call in CALLS if call[0] == scene)
    made = []
    svg = KIT[scene](*as_values(positional, made), **{k: as_values(v, made) for k, v in named.items()})
    assert svg == KIT[scene](*positional, **named)
    assert not any(value.shown for value in made)


@pytest.mark.parametrize("scene", SCENES)
def test_every_label_given_is_printed(scene):
    for name, positional, named in CALLS[: 12 * len(SCENES)]:
        if name == scene:
            tagged = {
                key: f"tag{i}"
                for i, (key, value) in enumerate(named.items())
                if isinstance(value, str) and "=" in value
            }
            assert set(tagged.values()) <= set(
                " ".join(printed(KIT[name](*positional, **named | tagged))).split()
            )


@pytest.mark.parametrize("name", KIT)
def test_an_odd_argument_is_drawn_or_refused(name):
    positional, named = next((c[1:] for c in CALLS if c[0] == name), (PART_CALLS.get(name), {}))
    signature = inspect.signature(KIT[name])
    ordinary = signature.bind(*positional, **named).arguments
    assert isinstance(KIT[name](**ordinary), Svg)
    for parameter in signature.parameters:
        for odd in ODD:
            with contextlib.suppress(GatesmithError):
                svg = KIT[name](**{**ordinary, parameter: odd})
                assert len(svg) < 60_000
                assert not re.search(r"nan|inf|\d{6}\.\d[ \"M]", svg)
                ElementTree.fromstring(svg + "</svg>" if name == "canvas" else svg)


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("kit.series([1, -2])", r"kit.series: 'diameters\[1\]' must be a number from"),
        ("kit.series([1, 2], lables=[])", "Did you mean 'labels'"),
        ("kit.series([1, 2], labels=['a', 'b', 'c'])", "'labels' must be a list of 0 to 2 items"),
        ("kit.series([D9])", "not an undefined name"),
        ("kit.series()", "missing a required argument: 'diameters'"),
        ("kit.pipeline(end='resevoir')", "Did you mean 'reservoir'"),
        ("kit.inclined(45)", "degrees=30"),
        ("kit.enlargement(D2, D1)", "'d2' must be larger than d1"),
        ("kit.label(0, 0, ['word ' * 15] * 2)", "longer than 120 characters"),
        ("kit.moody(50)", "from 600 to"),
        ("kit.triangle(1, 1, 3)", "No triangle"),
        ("kit.grade_lines([5, 0], [1, 1], [1, 1])", "must rise"),
        (r"kit.label(0, 0, '\beta')", "not LaTeX"),
    ],
)
def test_a_refusal_names_the_function_and_the_fault(template, message):
    with pytest.raises(GatesmithError, match=message):
        render(f"<< {template} >>")


@pytest.mark.parametrize(
    ("label", "lines"),
    [
        (Value(0.3, "300 mm"), ["300 mm"]),
        (0.1 + 0.2, ["0.3"]),
        (0, ["0"]),
        (None, []),
        (["A", None, "B"], ["A", "B"]),
        ('<a href="x">&amp;', ['<a href="x">&amp;']),
        (Svg("<g/>"), ["<g/>"]),
        ("x_{<b>}", ["x<b>"]),
        (r"a\_b = ____", ["a_b = ____"]),
    ],
)
def test_labels_print_as_text(label, lines):
    assert printed(KIT["label"](0, 0, label)) == lines


def test_a_narrow_place_never_parts_a_number_from_its_unit():
    assert printed(KIT["series"]([1], flow="Q = 1250 L/min")) == ["Q =", "1250 L/min"]


def test_subscripts_drop_and_the_text_returns_to_its_baseline():
    spans = ElementTree.fromstring(KIT["label"](0, 0, "u_max = 10^{-3} m")).iter("tspan")
    assert [(span.text, int(span.get("dy"))) for span in spans] == [
        ("max", 4),
        (" = 10", -4),
        ("−3", -6),
        (" m", 6),
    ]
