"""A close view of a sloping length of pipe, between two gauges."""

import math

from gatesmith.errors import GatesmithError
from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.drawing import Drawing, label_size
from gatesmith.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    between,
    clamp,
    direction,
    left_of,
    moved,
    opposite,
)
from gatesmith.figures.svg import Svg


def _drawn_angle(angle: object, degrees: object) -> float:
    if degrees is not None:
        true = read.number(degrees, "degrees", -90, 90)
    else:
        true = math.degrees(read.number(angle, "angle"))
        if abs(true) > 90.01:
            raise GatesmithError(
                "'angle' is in radians, and must lie between -π/2 and π/2.",
                hint="Pass a question's own angle, or write degrees=30.",
            )
    if true == 0 or abs(true) > 89.9:
        return math.radians(round(true))
    return math.radians(math.copysign(clamp(abs(true), 18, 62), true))


def inclined(
    angle: object = math.pi / 6,
    diameters: object = (1, 1),
    *,
    degrees: object = None,
    gauges: object = (True, True),
    labels: object = None,
    length_label: object = None,
    rise_label: object = None,
    angle_label: object = None,
    flow: object = None,
    flow_label: object = None,
) -> Svg:
    tilt, sheet = _drawn_angle(angle, degrees), Drawing()
    sizes = read.each(read.positive, diameters, "diameters", 2, 2)
    halves = [bore / 2 for bore in symbols.bores(sizes, 26 if sizes[0] == sizes[1] else 46, 16)]
    way = (math.cos(tilt), -math.sin(tilt))
    upright, level = abs(tilt) > 1.5, tilt == 0
    above = LEFT if upright else left_of(way)
    below = opposite(above)
    span = 170 if upright else 230
    taps = [moved((262, 0), way, sign * span / 2) for sign in (-1, 1)]
    axis = [moved(taps[0], way, -56), *taps, moved(taps[1], way, 56)]
    upper, lower = ([moved(p, side, halves[i // 2]) for i, p in enumerate(axis)] for side in (above, below))
    symbols.duct(sheet, upper, lower)
    names = read.texts(labels, "labels", 2)
    for i, reading in enumerate(read.marks(gauges, "gauges", 2)):
        sheet.line([upper[i + 1], lower[i + 1]], 0.8, dash="4 3")
        symbols.dot(sheet, taps[i])
        if reading is not None:
            sheet.label(
                reading,
                symbols.gauge(sheet, upper[i + 1], above, max(halves) - halves[i] + 26),
                above,
                UP,
                limit=150,
            )
        outward = way if i else opposite(way)
        sheet.label(
            names[i], moved(axis[3 * i], outward, 6), outward, UP if outward[1] < 0 else DOWN, limit=120
        )

    if (length := read.mark(length_label, "length_label")) is not None:
        # The gauges' side is free between them; the other side holds the rise and the angle.
        sheet.strokes([[tap, moved(tap, above, max(halves) + 20)] for tap in taps], 0.7)
        offset = max(halves) + 14
        ends = [moved(tap, above, offset) for tap in taps]
        symbols.dimension(sheet, ends[0], ends[1], length, above, limit=130)
    discharge = read.text(flow_label, "flow_label")
    low, high = taps if tilt >= 0 else taps[::-1]
    toward = RIGHT if tilt >= 0 or upright else LEFT
    if (rise := read.mark(rise_label, "rise_label")) is not None and not level:
        x = high[0] + toward[0] * (56 + label_size(discharge, 130)[0] * 0.9 if upright else 76)
        for tap in taps:
            symbols.extension(sheet, tap, (x + 8 * toward[0], tap[1]))
        symbols.dimension(sheet, (x, low[1]), (x, high[1]), rise, toward, opposite(toward), limit=110)
    if (slope := read.mark(angle_label, "angle_label")) is not None and not level:
        corner, top = (lower[0], lower[1]) if tilt > 0 else (lower[3], lower[2])
        sheet.line([corner, moved(corner, toward, 110)], 0.8)
        middle = symbols.angle_mark(sheet, corner, toward, direction(corner, top), 30 if upright else 52)
        sheet.label(slope, moved(corner, middle, 32 if upright else 54), toward, middle, DOWN, gap=6)
    if level:
        sheet.label(rise, lower[2], DOWN, leader=False)
        sheet.label(slope, lower[1], DOWN, leader=False)
    if flow is not None:
        sense = read.choice(flow, "flow", ("up", "down", "forward", "back"))
        forward = sense == "forward" or sense == ("up" if tilt >= 0 else "down")
        symbols.flow_arrow(sheet, between(taps[0], taps[1]), way if forward else opposite(way), 44)
    sheet.label(discharge, between(lower[1], lower[2]), below, limit=130)
    return sheet.scene()
