"""Close views of a change of section in a level pipe."""

import math
from collections.abc import Sequence
from itertools import pairwise

from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.drawing import DASHED, GREY, Drawing
from gatesmith.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    UP_LEFT,
    Point,
    arc,
    clamp,
    direction,
    moved,
)
from gatesmith.figures.svg import Svg

_LEFT, _RIGHT = 62, 520
_STATIONS = (112, 470)


def _passage(
    start: Point, end: Point, labels: object, gauges: object, points: object, flow: object
) -> Drawing:
    """A level duct whose wall changes between two (x, radius), with what every change of section may show."""
    sheet, outline = Drawing(), list(dict.fromkeys([(_LEFT, start[1]), start, end, (_RIGHT, end[1])]))
    symbols.duct(sheet, [(x, -radius) for x, radius in outline], outline)
    symbols.centreline(sheet, (_LEFT - 4, 0), (_RIGHT + 12, 0))
    names, readings, sections = (
        read.marks(labels, "labels", 2),
        read.marks(gauges, "gauges", 2),
        read.texts(points, "points", 2),
    )
    for i, (x, radius) in enumerate(zip(_STATIONS, (start[1], end[1]), strict=True)):
        if names[i] is not None:
            symbols.dimension(sheet, (x, -radius), (x, radius), None)
            sheet.label(names[i], (x, radius + 2), DOWN, limit=150)
        elif sections[i]:
            sheet.line([(x, -radius), (x, radius)], 0.8, dash="4 3")
        if readings[i] is not None:
            sheet.label(readings[i], symbols.gauge(sheet, (x, -radius)), UP, limit=170)
        beside = 0 if readings[i] is None else 14
        sheet.label(sections[i], (x - beside, -radius - 2), UP_LEFT if beside else UP, limit=90)
    if (discharge := read.mark(flow, "flow")) is not None:
        symbols.arrow(sheet, (10, 0), (_LEFT - 10, 0))
        sheet.label(discharge, (28, -3), UP, limit=62)
    return sheet


def _stream(sheet: Drawing, knots: Sequence[Point], approach: Sequence[Point] = ()) -> None:
    """The edge of the main stream through the (x, radius) knots, mirrored about the axis."""
    edge = [*approach, knots[0]]
    for (x1, r1), (x2, r2) in pairwise(knots):
        edge += [
            (x1 + (x2 - x1) * i / 8, r1 + (r2 - r1) * (1 - math.cos(math.pi * i / 8)) / 2)
            for i in range(1, 9)
        ]
    for sign in (1, -1):
        sheet.line([(x, sign * radius) for x, radius in edge], 1, dash=DASHED)


def _eddies(sheet: Drawing, x: float, offset: float, radius: float, spin: int = 1) -> None:
    """A pair of eddies, mirrored about the axis. With `spin` 1, their sides nearest it run downstream."""
    for sign in (1, -1):
        curl = [(x + 1.5 * dx, sign * (offset + spin * dy)) for dx, dy in arc((0, 0), radius, 2.6, 7.6)]
        sheet.line(curl, 0.9, avoid=False)
        symbols.arrowhead(
            sheet, moved(curl[-1], direction(curl[-2], curl[-1]), 3), direction(curl[-2], curl[-1]), 6
        )


def _radii(d1: object, d2: object, widens: bool) -> tuple[float, float]:
    """The drawn radii of the narrow and the wide pipe."""
    first, second = read.positive(d1, "d1"), read.positive(d2, "d2")
    if first != second and (second > first) != widens:
        raise read.refuse("d2", f"{'larger' if widens else 'smaller'} than d1, which is upstream", d2)
    return 62 * clamp(min(first, second) / max(first, second), 0.33, 0.66), 62


def enlargement(
    d1: object = 1,
    d2: object = 2,
    *,
    labels: object = None,
    gauges: object = None,
    points: object = None,
    flow: object = True,
    eddies: object = None,
) -> Svg:
    narrow, wide = _radii(d1, d2, widens=True)
    sheet = _passage((230, narrow), (230, wide), labels, gauges, points, flow)
    _stream(sheet, [(230, narrow), (430, wide - 2)])
    offset = (narrow + wide) / 2 + 1
    _eddies(sheet, 258, offset, (wide - narrow) * 0.28)
    sheet.label(read.text(eddies, "eddies"), (258, -offset), UP, gap=wide - offset + 14, leader=True)
    return sheet.scene()


def contraction(
    d1: object = 2,
    d2: object = 1,
    *,
    labels: object = None,
    gauges: object = None,
    points: object = None,
    flow: object = True,
    vena: object = None,
) -> Svg:
    narrow, wide = _radii(d1, d2, widens=False)
    narrow = max(narrow, 32)
    sheet = _passage((260, wide), (260, narrow), labels, gauges, points, flow)
    throat = narrow * 0.5
    approach = [(170 + 90 * t / 8, wide - 2 - (wide - 1 - narrow) * (t / 8) ** 2) for t in range(8)]
    approach += [(260 + 45 * t / 6, throat + (narrow - 1 - throat) * (1 - t / 6) ** 2) for t in range(6)]
    _stream(sheet, [(305, throat), (420, narrow - 2)], approach)
    _eddies(sheet, 305, narrow * 0.75, narrow * 0.15)
    if (name := read.mark(vena, "vena")) is not None:
        symbols.dimension(sheet, (305, -throat), (305, throat), None)
        sheet.label(name, (308, throat / 2), (0.3, 0.95), gap=wide + 6 - throat / 2, leader=True, limit=130)
    return sheet.scene()


def diffuser(
    d1: object = 1,
    d2: object = 2,
    *,
    labels: object = None,
    gauges: object = None,
    points: object = None,
    flow: object = True,
    angle_label: object = None,
    length_label: object = None,
) -> Svg:
    widens = read.positive(d2, "d2") >= read.positive(d1, "d1")
    narrow, wide = _radii(d1, d2, widens)
    first, second = (narrow, wide) if widens else (wide, narrow)
    sheet = _passage((196, first), (386, second), labels, gauges, points, flow)
    if (cone := read.mark(angle_label, "angle_label")) is not None:
        # The arc spans both walls about the cone's apex: the included angle.
        apex = (196 - 190 * first / (second - first), 0)
        half, reach = math.atan(abs(second - first) / 190), abs(291 - apex[0])
        facing = 0 if widens else math.pi
        curve = arc(apex, reach, facing - half, facing + half)
        sheet.line(curve, 0.9)
        symbols.arrowhead(sheet, curve[0], direction(curve[1], curve[0]), 8)
        symbols.arrowhead(sheet, curve[-1], direction(curve[-2], curve[-1]), 8)
        sheet.label(cone, (291, -13), *((RIGHT, LEFT) if widens else (LEFT, RIGHT)))
    if (length := read.mark(length_label, "length_label")) is not None:
        sheet.strokes([[(x, radius + 5), (x, wide + 26)] for x, radius in ((196, first), (386, second))], 0.7)
        symbols.dimension(sheet, (196, wide + 20), (386, wide + 20), length, DOWN, limit=170)
    return sheet.scene()


def obstruction(
    blocked: object = 0.25,
    *,
    label: object = None,
    diameter_label: object = None,
    gauges: object = None,
    points: object = None,
    flow: object = True,
    vena: object = None,
) -> Svg:
    radius = 62
    half = radius * clamp(math.sqrt(read.fraction(blocked, "blocked")), 0.3, 0.62)
    labels = [read.mark(diameter_label, "diameter_label")]
    sheet = _passage((_LEFT, radius), (_RIGHT, radius), labels, gauges, points, flow)
    wake = half + (radius - half) * 0.36
    _stream(sheet, [(246, half), (292, wake), (440, 1)])
    _eddies(sheet, 296, wake * 0.48, wake * 0.28, spin=-1)
    sheet.line([(236, -half), (246, -half), (246, half), (236, half)], fill=GREY, closed=True)
    sheet.label(read.text(label, "label"), (241, half), DOWN, gap=radius - half + 14, leader=True, limit=150)
    if (name := read.mark(vena, "vena")) is not None:
        sheet.line([(292, -radius), (292, -wake)], 1)
        sheet.label(name, (292, -radius), UP, gap=14, leader=True, limit=170)
    return sheet.scene()
