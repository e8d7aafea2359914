"""Curves and line charts on x-y axes."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from gatesmith.errors import GatesmithError
from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.axes import HEIGHT, Frame, Scale, linear_scale
from gatesmith.figures.charts import read_table
from gatesmith.figures.drawing import BACK, BLACK, CHAIN, DASHED, DOTTED, WHITE, WIDTH, Drawing, label_size
from gatesmith.figures.geometry import (
    AROUND,
    DOWN,
    DOWN_LEFT,
    LEFT,
    RIGHT,
    UP,
    Point,
    between,
    clamp,
    interpolate,
)
from gatesmith.figures.svg import Svg

_DASHES = ("", DASHED, DOTTED, CHAIN)
_SAMPLES, _SAMPLES_A_WAVE, _MOST_WAVES = 60, 20, 25
_FAMILIES: dict[str, Callable[[float, float], float]] = {
    "power": lambda x, k: math.pow(x, k),
    "exp": lambda x, k: math.exp(k * x),
    "ln": lambda x, k: math.log(k * x),
    "sin": lambda x, k: math.sin(k * x),
    "cos": lambda x, k: math.cos(k * x),
}


def _span(value: object, name: str) -> Point:
    low, high = read.point(value, name)
    if low >= high:
        raise GatesmithError(f"'{name}' runs from {low:g} to {high:g}.", hint="Give the smaller end first.")
    return low, high


def _curve(value: object, name: str, x_range: Point | None) -> list[list[Point]]:
    """The branches of a curve: one, or two on either side of a pole."""
    spec = read.items(value, name, 2, 200)
    if not isinstance(spec[0], str):
        return [read.each(read.point, spec, name, 2, 200)]
    family = read.choice(spec[0], f"{name}[0]", ("poly", *_FAMILIES))
    if x_range is None:
        raise GatesmithError(f"A '{family}' curve needs a range.", hint="Add x_range=(low, high).")
    terms = read.each(
        read.number, spec[1:], f"the numbers after '{family}'", *((1, 8) if family == "poly" else (2, 3))
    )
    waves = abs(terms[1]) * (x_range[1] - x_range[0]) / math.tau if family in ("sin", "cos") else 0
    if waves > _MOST_WAVES:
        raise GatesmithError(f"'{name}' has over {_MOST_WAVES} waves in x_range.", hint="Narrow the range.")
    points, samples = [], max(_SAMPLES, math.ceil(waves * _SAMPLES_A_WAVE))
    for i in range(samples + 1):
        x = x_range[0] + (x_range[1] - x_range[0]) * i / samples
        try:
            if family == "poly":
                y = sum([term * x**power for power, term in enumerate(terms)])
            else:
                y = terms[0] * _FAMILIES[family](x, terms[1]) + sum(terms[2:])
        except (ValueError, OverflowError):
            continue  # A curve is drawn only where it is defined.
        if abs(y) <= 1e15:
            points.append((x, y))
    if len(points) < 2:
        raise GatesmithError(
            f"'{name}' is undefined or too large all over x_range.", hint="Change the range."
        )
    if family == "power" and terms[1] < 0:
        return [
            [point for point in points if sign * point[0] > 1e-9 * (x_range[1] - x_range[0])]
            for sign in (-1, 1)
        ]
    return [points]


def _visible(curve: Sequence[Point], x: Scale, y: Scale) -> list[list[Point]]:
    """The stretches of a curve that lie within the axes."""
    runs: list[list[Point]] = []
    for start, end in pairwise(curve):
        enter, leave = 0.0, 1.0
        for a, b, scale in ((start[0], end[0], x), (start[1], end[1], y)):
            if scale.low <= a <= scale.high and scale.low <= b <= scale.high:
                continue
            if a == b:
                leave = -1
            else:
                first, last = sorted(((scale.low - a) / (b - a), (scale.high - a) / (b - a)))
                enter, leave = max(enter, first), min(leave, last)
        if enter < leave:
            if enter or not runs or runs[-1][-1] != start:
                runs.append([_within(between(start, end, enter), x, y)])
            runs[-1].append(end if leave == 1 else _within(between(start, end, leave), x, y))
    return runs


def _within(point: Point, x: Scale, y: Scale) -> Point:
    return clamp(point[0], x.low, x.high), clamp(point[1], y.low, y.high)


def _stretch(curve: Sequence[Point], low: float, high: float) -> list[Point]:
    xs, ys = zip(*sorted(curve, key=lambda point: point[0]), strict=True)
    inner = [(x, y) for x, y in zip(xs, ys, strict=True) if low < x < high]
    return [(low, interpolate(low, xs, ys)), *inner, (high, interpolate(high, xs, ys))]


def _draw_curves(
    frame: Frame, curves: Sequence[Sequence[Sequence[Point]]], names: Sequence[str], dots: bool
) -> None:
    for curve, name, dash in zip(curves, names, _DASHES, strict=False):
        runs = [
            [frame.at(*point) for point in run]
            for branch in curve
            for run in _visible(branch, frame.x, frame.y)
        ]
        for run in runs:
            frame.sheet.line(run, 2, dash=dash)
            for point in run if dots else ():
                frame.sheet.circle(point, 3.4, WHITE if dash else BLACK, 1.3)
        if runs:
            frame.sheet.label(name, runs[-1][-1], RIGHT, *AROUND, gap=8, limit=130)


def _right_edge(names: Sequence[str]) -> float:
    """Curves are named at their right ends, so the frame stops short by the widest name."""
    return WIDTH - 24 - min(140, max(label_size(name, 130)[0] for name in names))


def plot(
    curves: object,
    *,
    labels: object = None,
    x_range: object = None,
    y_range: object = None,
    x_label: object = "x",
    y_label: object = "y",
    shade: object = None,
    points: object = None,
    ticks: object = True,
    x_marks: object = None,
    y_marks: object = None,
) -> Svg:
    across = None if x_range is None else _span(x_range, "x_range")
    branched = read.each(lambda value, name: _curve(value, name, across), curves, "curves", 1, 4)
    lines = [[point for branch in curve for point in branch] for curve in branched]
    names = read.texts(labels, "labels", len(lines))
    spots = [
        (read.point((x, y), "points"), read.text(name, "points"))
        for x, y, name in read.rows(points, "points", 12, 2, 3)
    ]
    numbered = read.flag(ticks, "ticks")
    xs, ys = zip(*(point for line in lines for point in line), *(spot for spot, _ in spots), strict=True)
    x = linear_scale(*(across or (min(xs), max(xs))), widen=numbered and across is None)
    y = linear_scale(
        *((min(0, *ys), max(0, *ys)) if y_range is None else _span(y_range, "y_range")),
        widen=numbered and y_range is None,
    )
    sheet = Drawing()
    titles = read.text(x_label, "x_label"), read.text(y_label, "y_label")
    frame = Frame(
        sheet, *((x, y) if numbered else (x._replace(ticks=()), y._replace(ticks=()))), _right_edge(names)
    )
    origin = frame.at(*_within((0, 0), x, y))
    if shade is not None:
        region = read.padded(shade, "shade", 3, 2)
        low, high = sorted(read.point(region[:2], "shade"))
        to_second = (
            region[2] is not None and read.choice(region[2], "shade[2]", ("axis", "between")) == "between"
        )
        if to_second and len(lines) < 2:
            raise read.refuse("curves", "a list of two or more, to shade between them", curves)
        floor = _stretch(lines[1], low, high) if to_second else [(low, 0), (high, 0)]
        outline = [frame.at(*_within(p, x, y)) for p in (*_stretch(lines[0], low, high), *reversed(floor))]
        sheet.line(outline, 0.7, fill="#d4d4d4", closed=True, layer=BACK, avoid=False)
    if numbered:
        frame.draw(*titles)
        sheet.line([(frame.left, origin[1]), (frame.right, origin[1])], 1)
        sheet.line([(origin[0], 0), (origin[0], -HEIGHT)], 1)
    else:
        symbols.arrow(sheet, (frame.left - 8, origin[1]), (frame.right + 14, origin[1]), 1.1)
        symbols.arrow(sheet, (origin[0], 8), (origin[0], -HEIGHT - 16), 1.1)
        sheet.label(titles[0], (frame.right + 10, origin[1] + 3), DOWN, UP)
        sheet.label(titles[1], (origin[0], -HEIGHT - 16), UP)
    for at, name in read.rows(x_marks, "x_marks", 8, 2, 2):
        foot = frame.at(read.number(at, "x_marks", x.low, x.high), 0)[0], origin[1]
        sheet.line([(foot[0], foot[1] - 4), (foot[0], foot[1] + 4)], 1.1)
        sheet.label(read.text(name, "x_marks"), foot, DOWN, DOWN_LEFT, UP, gap=7)
    for at, name in read.rows(y_marks, "y_marks", 8, 2, 2):
        foot = origin[0], frame.at(0, read.number(at, "y_marks", y.low, y.high))[1]
        sheet.line([(foot[0] - 4, foot[1]), (foot[0] + 4, foot[1])], 1.1)
        sheet.label(read.text(name, "y_marks"), foot, LEFT, RIGHT, gap=9)
    for spot, name in spots:
        if _within(spot, x, y) == spot:
            symbols.dot(sheet, frame.at(*spot))
            sheet.label(name, frame.at(*spot), *AROUND, gap=7)
    _draw_curves(frame, branched, names, dots=False)
    return sheet.scene()


def line_chart(
    categories: object,
    values: object,
    *,
    labels: object = None,
    names: object = None,
    x_label: object = None,
    y_label: object = None,
) -> Svg:
    groups, series, captions = read_table(categories, values, labels, least=2)
    heights = [0, *(value for row in series for value in row)]
    sheet, titles = Drawing(), read.texts(names, "names", len(series))
    across = Scale(0, len(groups), [(i + 0.5, name) for i, name in enumerate(groups)])
    frame = Frame(
        sheet, across, linear_scale(min(heights) * 1.08, max(heights) * 1.08, most=8), _right_edge(titles)
    )
    frame.draw(read.text(x_label, "x_label"), read.text(y_label, "y_label"))
    curves = [[(i + 0.5, value) for i, value in enumerate(row)] for row in series]
    _draw_curves(frame, [[curve] for curve in curves], titles, dots=True)
    for curve, row in zip(curves, captions, strict=True):
        for point, caption in zip(curve, row, strict=True):
            sheet.label(caption, frame.at(*point), UP, DOWN, *AROUND, gap=6, size=14, limit=90)
    return sheet.scene()
