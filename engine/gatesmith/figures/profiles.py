"""Scenes of velocity profiles: in a pipe, between plates and in a boundary layer."""

import math

from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.drawing import BACK, DASHED, WHITE, WIDTH, Drawing
from gatesmith.figures.geometry import (
    DOWN,
    DOWN_RIGHT,
    LEFT,
    RIGHT,
    UP,
    UP_RIGHT,
    Point,
    clamp,
    interpolate,
)
from gatesmith.figures.shapes import NAMED, STEPS, read_shape, sampled
from gatesmith.figures.svg import Svg


def _speed_at(speeds: list[float], height: float) -> float:
    return interpolate(height * STEPS, range(STEPS + 1), speeds)


def _marks(marks: object) -> list[tuple[float, str | None, str]]:
    return [
        (
            read.fraction(at, "a mark's place"),
            read.mark(distance, "a mark's distance label"),
            read.text(speed, "a mark's point label"),
        )
        for at, distance, speed in read.rows(marks, "marks", 2, 1, 3)
    ]


def _mark_point(
    sheet: Drawing, point: Point, datum: float, x: float, distance: str | None, name: str
) -> None:
    """A point on a profile, dimensioned from the level `datum` along the upright line at `x`."""
    symbols.dot(sheet, point)
    outward = UP_RIGHT if point[1] < datum else DOWN_RIGHT
    sheet.label(name, point, RIGHT, outward, gap=9, limit=130)
    if distance is not None:
        symbols.extension(sheet, (x - 6, point[1]), point)
        symbols.dimension(sheet, (x, datum), (x, point[1]), distance, LEFT, limit=110)


def pipe_profile(
    shape: object = "laminar",
    *,
    diameter_label: object = None,
    radius_label: object = None,
    peak: object = None,
    mean: object = None,
    marks: object = None,
    shear: object = None,
) -> Svg:
    name = read.choice(shape, "shape", ("laminar", "turbulent", "uniform", "triangular"))
    stress, sheet = read.mark(shear, "shear"), Drawing()
    radius, base, left, right = 84, 190, 4, WIDTH - 4
    scale = 150 if stress is None else 110
    speeds = [scale * speed for speed in sampled(NAMED[name])]
    symbols.wall(sheet, (left, -radius), (right, -radius), UP)
    symbols.wall(sheet, (left, radius), (right, radius), DOWN)
    symbols.centreline(sheet, (left, 0), (right, 0))
    symbols.velocity_profile(sheet, (base, radius), 2 * radius, speeds, 10)
    sheet.label(read.text(peak, "peak"), (base + scale, 0), UP_RIGHT, DOWN_RIGHT, limit=150)
    for i, (at, distance, point_name) in enumerate(_marks(marks)):
        # The first mark is above the axis and the second below, so that their labels never meet.
        point = (base + _speed_at(speeds, (1 + at) / 2), (1 if i else -1) * radius * at)
        _mark_point(sheet, point, 0, base - 22, distance, point_name)
    if (diameter := read.mark(diameter_label, "diameter_label")) is not None:
        symbols.dimension(sheet, (18, -radius), (18, radius), None)
        sheet.label(diameter, (18, radius * 0.72), RIGHT, limit=130)
    if (half := read.mark(radius_label, "radius_label")) is not None:
        symbols.dimension(sheet, (36, 0), (36, -radius), None)
        sheet.label(half, (36, -radius * 0.74), RIGHT, limit=120)
    if (average := read.mark(mean, "mean")) is not None:
        x = base + scale * {"laminar": 1 / 2, "turbulent": 6 / 7, "uniform": 1, "triangular": 1 / 3}[name]
        sheet.line([(x, -radius), (x, radius + 14)], 1.1, dash=DASHED)
        sheet.label(average, (x, radius + 14), DOWN)
    if stress is not None:
        symbols.velocity_profile(sheet, (464, radius), 2 * radius, [62, 0, 62], 10)
        sheet.label(stress, (495, -radius - 9), UP, limit=150)
    return sheet.scene()


def plates(
    pressure: object = 0,
    *,
    moving: object = None,
    gap: object = None,
    peak: object = None,
    marks: object = None,
    label: object = None,
    profile: object = True,
    shear: object = None,
) -> Svg:
    push, sheet = read.number(pressure, "pressure"), Drawing()
    plate_speed, stress = read.mark(moving, "moving"), read.mark(shear, "shear")
    drag, push = (0, push or 1) if plate_speed is None else (1, push)
    height, left, right = 150, 4, WIDTH - 4
    shape = sampled(lambda y: drag * y + push * y * (1 - y))
    scale = (150 if stress is None else 110) / (max(shape) - min(shape))
    speeds = [scale * speed for speed in shape]
    base = 190 - min(speeds)
    symbols.wall(sheet, (left, 0), (right, 0), DOWN)
    if plate_speed is None:
        symbols.wall(sheet, (left, -height), (right, -height), UP)
    else:
        top = -height - 8
        sheet.line([(left, -height), (right, -height), (right, top), (left, top)], fill="#bbb", closed=True)
        symbols.arrow(sheet, (200, top - 14), (270, top - 14), 2, 12)
        sheet.label(plate_speed, (272, top - 14), RIGHT, UP_RIGHT)
    if read.flag(profile, "profile"):
        symbols.velocity_profile(sheet, (base, 0), height, speeds, 10)
        fastest = max(range(STEPS + 1), key=lambda i: abs(speeds[i]))
        tip = (base + max(speeds[fastest], 0), -height * fastest / STEPS)
        sheet.label(read.text(peak, "peak"), tip, RIGHT, DOWN_RIGHT, gap=8, limit=140)
    else:
        speeds = [0.0] * (STEPS + 1)
        sheet.label(read.text(peak, "peak"), (340, -height / 2), RIGHT, leader=False)
    for i, (at, distance, name) in enumerate(_marks(marks)):
        _mark_point(sheet, (base + _speed_at(speeds, at), -height * at), 0, 172 - 20 * i, distance, name)
    if (spacing := read.mark(gap, "gap")) is not None:
        symbols.dimension(sheet, (20, 0), (20, -height), None)
        sheet.label(spacing, (20, -height * 0.7), RIGHT, limit=125)
    if stress is not None:
        slopes = drag + push, drag - push
        unit = 76 / (max(*slopes, 0) - min(*slopes, 0))
        symbols.velocity_profile(
            sheet, (452 - unit * min(*slopes, 0), 0), height, [unit * s for s in slopes], 10
        )
        sheet.label(stress, (490, 9), DOWN, limit=150)
    sheet.label(read.text(label, "label"), (250, 10), DOWN, limit=320, leader=False)
    return sheet.scene()


def boundary_layer(
    transition: object = None,
    *,
    stream: object = "U",
    thickness: object = "δ",
    distance: object = None,
    length_label: object = None,
    regions: object = None,
    sublayer: object = None,
    profile: object = True,
) -> Svg:
    sheet, nose, tail, station = Drawing(), 84, 536, 470
    onset = math.inf if transition is None else clamp(read.fraction(transition, "transition"), 0.25, 0.46)
    length = tail - nose

    def depth(x: float) -> float:
        share = (x - nose) / length
        if transition is None:
            return 96 * math.sqrt(share)
        grown = clamp((share - onset) / 0.22, 0, 1)
        blend = grown * grown * (3 - 2 * grown)
        return (1 - blend) * 62 * math.sqrt(share) + blend * 112 * math.pow(share, 0.8)

    edge = [(x, -depth(x)) for x in (nose + length * (i / 30) ** 1.6 for i in range(31))]
    sheet.area([*edge, (tail, 0)])
    sheet.line(edge, 1.5, dash=DASHED)
    symbols.wall(sheet, (nose, 0), (tail, 0), DOWN)
    if (speed := read.mark(stream, "stream")) is not None:
        for y in range(-100, 1, 25):
            symbols.arrow(sheet, (14, y), (62, y), 1, 8)
        sheet.label(speed, (38, -104), UP, limit=150)
    if read.flag(profile, "profile"):
        base = 400 if transition is not None else 300
        shape = NAMED["attached" if transition is None else "seventh-power"]
        speeds = [48 * s for s in sampled(lambda y: shape(min(1, y * 125 / depth(base))))]
        symbols.velocity_profile(sheet, (base, 0), 125, speeds, 7)
    if (delta := read.mark(thickness, "thickness")) is not None:
        symbols.dimension(sheet, (station, 0), (station, -depth(station)), delta, RIGHT, UP, limit=66)
    level = 28
    for end, name in (
        (station, read.mark(distance, "distance")),
        (tail, read.mark(length_label, "length_label")),
    ):
        if name is not None:
            sheet.strokes([[(x, 12), (x, level + 6)] for x in (nose, end)], 0.7)
            symbols.dimension(sheet, (nose, level), (end, level), name, DOWN, limit=360)
            level += 36
    names = read.texts(regions, "regions", 1 if transition is None else 3)
    cuts = [nose, tail] if transition is None else [nose + length * s for s in (0, onset, onset + 0.22, 1)]
    for i, name in enumerate(names if any(names) else ()):
        symbols.dimension(
            sheet, (cuts[i], -142), (cuts[i + 1], -142), name, UP, limit=max(cuts[i + 1] - cuts[i], 90)
        )
        sheet.line([(cuts[i], -148), (cuts[i], 0)], 0.6, dash="2 3")
    if (film := read.mark(sublayer, "sublayer")) is not None:
        start = cuts[-2]
        sheet.line([(start, 0), (start + 20, -6), (tail, -7), (tail, 0)], 0.9, fill=WHITE, layer=BACK)
        sheet.label(film, (505, -3), DOWN, gap=24, leader=True, limit=130)
    return sheet.scene()


def profiles(shapes: object, labels: object = None) -> Svg:
    drawn = read.each(read_shape, [shapes] if isinstance(shapes, str) else shapes, "shapes", 1, 4)
    names = read.texts([labels] if isinstance(shapes, str) else labels, "labels", len(drawn))
    sheet, pitch, height = Drawing(), min(170, (WIDTH + 16) / len(drawn)), 120
    for i, (shape, name) in enumerate(zip(drawn, names, strict=True)):
        left, right = i * pitch + 2, (i + 1) * pitch - 20
        back = max(0.3, -min(shape.speeds))
        scale = (right - left - 16) / (1 + back)
        symbols.wall(sheet, (left, 0), (right, 0), DOWN)
        if shape.enclosed:
            symbols.wall(sheet, (left, -height), (right, -height), UP)
        symbols.velocity_profile(
            sheet, (left + 6 + back * scale, 0), height, [scale * s for s in shape.speeds]
        )
        sheet.label(name, ((left + right) / 2, 9), DOWN, limit=pitch - 14)
    return sheet.scene()
