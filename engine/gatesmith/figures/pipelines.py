"""Scenes with a single line of pipe."""

from collections.abc import Sequence
from itertools import pairwise

from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.drawing import WIDTH, Drawing
from gatesmith.figures.geometry import (
    DOWN,
    DOWN_RIGHT,
    LEFT,
    RIGHT,
    UP,
    UP_LEFT,
    UP_RIGHT,
    Point,
    Route,
    between,
    clamp,
    direction,
    divisions,
    interpolate,
    left_of,
    moved,
    opposite,
    rounded,
    spread,
)
from gatesmith.figures.svg import Svg

TANK = 84
_FITTINGS = ("pump", "turbine", "valve", "gauge", "draw-off", "point")


def _lengths(lengths: object, count: int) -> list[float]:
    return [1.0] * count if lengths is None else read.each(read.positive, lengths, "lengths", count, count)


def _stepped_pipe(sheet: Drawing, route: Route, cuts: Sequence[float], widths: Sequence[float]) -> None:
    for i, (bore, piece) in enumerate(zip(widths, pairwise(cuts), strict=True)):
        faced = [0 <= other < len(widths) and widths[other] < bore for other in (i - 1, i + 1)]
        symbols.pipe(sheet, route.piece(*piece), bore, faced)
        if i and widths[i - 1] == bore:
            joint, way = route.at(piece[0])
            sheet.line([moved(joint, left_of(way), reach) for reach in (bore / 2 + 5, -bore / 2 - 5)], 1)


def level_difference(sheet: Drawing, label: str | None, upper: Point, lower: Point) -> None:
    """Carry the upper level across, and dimension down from it to the point `lower`."""
    if label is not None:
        outward = RIGHT if lower[0] > upper[0] else LEFT
        corner = (lower[0], upper[1])
        symbols.extension(sheet, moved(upper, outward, 4), moved(corner, outward, 10))
        symbols.dimension(sheet, corner, lower, label, opposite(outward), outward)


def series(
    diameters: object,
    lengths: object = None,
    *,
    labels: object = None,
    length_labels: object = None,
    flow: object = True,
    points: object = None,
) -> Svg:
    widths = symbols.bores(read.each(read.positive, diameters, "diameters", 1, 4), 58, 14)
    count, sheet = len(widths), Drawing()
    cuts = divisions(_lengths(lengths, count), 0.22)
    left, right = 62, WIDTH - 16
    xs = [left + (right - left) * cut for cut in cuts]
    _stepped_pipe(sheet, Route([(left, 0), (right, 0)]), cuts, widths)
    symbols.centreline(sheet, (left - 4, 0), (right + 10, 0))
    for i, name in enumerate(read.texts(points, "points", count + 1)):
        if name:
            symbols.dot(sheet, (xs[i], 0))
            sheet.label(name, (xs[i], -max(widths[max(i - 1, 0) : i + 1]) / 2 - 2), UP, limit=90)
    names = read.texts(labels, "labels", count)
    spans = read.marks(length_labels, "length_labels", count)
    for i, (start, end) in enumerate(pairwise(xs)):
        room = max(end - start - 8, 116)
        sheet.label(names[i], ((start + end) / 2, -widths[i] / 2 - 2), UP, limit=room)
        if spans[i] is not None:
            symbols.dimension(sheet, (start, 52), (end, 52), spans[i], DOWN, limit=room)
    for i, x in enumerate(xs):
        if any(span is not None for span in spans[max(i - 1, 0) : i + 1]):
            sheet.line([(x, max(widths[max(i - 1, 0) : i + 1]) / 2 + 6), (x, 58)], 0.7)
    if (inflow := read.mark(flow, "flow")) is not None:
        symbols.arrow(sheet, (12, 0), (left - 10, 0))
        sheet.label(inflow, (28, -3), UP, limit=62)
    return sheet.scene()


def pipeline(
    diameters: object = (1,),
    lengths: object = None,
    *,
    labels: object = None,
    start: object = "reservoir",
    end: object = "reservoir",
    slope: object = "level",
    bends: object = 0,
    fittings: object = None,
    head: object = None,
    lift: object = None,
    start_label: object = None,
    end_label: object = None,
    flow: object = True,
) -> Svg:
    sizes = read.each(read.positive, diameters, "diameters", 1, 4)
    widths = symbols.bores(sizes, 14 if len(set(sizes)) == 1 else 26, 10)
    from_tank = read.choice(start, "start", ("reservoir", "pipe")) == "reservoir"
    outlet = read.choice(end, "end", ("reservoir", "free", "nozzle", "pipe"))
    incline = read.choice(slope, "slope", ("level", "down", "up"))
    turns = read.number(bends, "bends")
    if turns not in (0, 2, 4):
        raise read.refuse("bends", "0, 2 or 4", bends)
    fitted = [
        (
            read.choice(kind, "a fitting's kind", _FITTINGS),
            read.fraction(at, "a fitting's place"),
            read.text(label, "a fitting's label"),
        )
        for kind, at, label in read.rows(fittings, "fittings", 6, 2, 3)
    ]
    lifts = any(kind == "pump" for kind, _, _ in fitted) if lift is None else read.flag(lift, "lift")
    if incline == "level" and (turns == 2 or (lift and outlet != "reservoir")):
        incline = "up" if lifts else "down"

    sheet = Drawing()
    left = 2 + TANK if from_tank else 20
    right = WIDTH - {"reservoir": TANK + 2, "free": 66, "nozzle": 90, "pipe": 40}[outlet]
    fall = {"level": 0, "down": 90, "up": -100 if lifts or turns or not from_tank else -50}[incline]
    route = Route(_course(left, right, fall, turns))
    true_lengths = _lengths(lengths, len(widths))
    cuts = [0, *map(route.on_straight, divisions(true_lengths, 0.21)[1:-1]), 1]
    _stepped_pipe(sheet, route, cuts, widths)

    headroom = 125 if turns == 4 else 85
    source, target = 0.0, float(fall)
    if outlet == "reservoir":
        target = min(fall - 50, -headroom - 25) if lifts else fall - 42
    if from_tank:
        source = -45 if lifts and target < -60 else min(-headroom + min(fall, 60) / 4, target - 55)
    _ends(sheet, (left, source), (right, target), fall, from_tank, outlet, widths[-1])
    difference = read.mark(head, "head")
    if difference is not None and source == target:
        raise read.refuse("head", "left out when both ends of the pipe are at one level", head)
    if source < target:
        foot = right + (24 if outlet == "pipe" else 60)
        level_difference(sheet, difference, (left, source), (foot, target))
        if difference is not None and outlet != "reservoir":
            symbols.extension(sheet, (right + 4, target), (foot + 6, target))
    else:
        level_difference(sheet, difference, (right, target), (left - (22 if from_tank else 12), source))
        if difference is not None and not from_tank:
            symbols.extension(sheet, (left - 18, source), (left, source))
    first, last = read.text(start_label, "start_label"), read.text(end_label, "end_label")
    sheet.label(first, (left - TANK / 2, 25) if from_tank else (left, 14), DOWN, limit=110)
    sheet.label(
        last, (right + TANK / 2, fall + 25) if outlet != "pipe" else (right, fall + 14), DOWN, limit=110
    )

    wanted = [route.on_straight(interpolate(at, divisions(true_lengths), cuts)) for _, at, _ in fitted]
    places = spread(wanted, 42 / route.length, 26 / route.length, 1 - 26 / route.length)
    for (kind, _, label), place in zip(fitted, places, strict=True):
        bore = max(
            w for w, (a, b) in zip(widths, pairwise(cuts), strict=True) if a - 0.02 <= place <= b + 0.02
        )
        _fitting(sheet, kind, label, *route.at(place), bore)
    drains = [place for (kind, _, _), place in zip(fitted, places, strict=True) if kind == "draw-off"]
    for label, bore, (a, b) in zip(
        read.texts(labels, "labels", len(widths)), widths, pairwise(cuts), strict=True
    ):
        centre, way = route.at(
            _widest_gap([a, b, *(place for place in drains + route.shares if a < place < b)])
        )
        below = opposite(left_of(way))
        room = max((b - a) * (right - left) - 10, 116)
        sheet.label(label, moved(centre, below, bore / 2 + 2), below, limit=min(room, 220))
    if (discharge := read.mark(flow, "flow")) is not None:
        place = _widest_gap([*cuts, *places, *route.shares])
        centre, way = route.at(place)
        symbols.flow_arrow(sheet, centre, way, 26)
        bore = widths[sum(cut < place for cut in cuts[1:-1])]
        sheet.label(discharge, moved(centre, left_of(way), bore / 2 + 2), left_of(way))
    return sheet.scene()


def _widest_gap(places: Sequence[float]) -> float:
    start, end = max(pairwise(sorted(places)), key=lambda gap: round(gap[1] - gap[0], 6))
    return (start + end) / 2


def _course(left: float, right: float, fall: float, bends: float) -> list[Point]:
    middle = (left + right) / 2
    corners: list[Point] = []
    if bends == 4:
        crest = min(0, fall) - 62
        corners = [(middle - 70, 0), (middle - 70, crest), (middle + 70, crest), (middle + 70, fall)]
    elif bends == 2:
        corners = [(middle, 0), (middle, fall)]
    elif fall:
        corners = [(left + 16, 0), (right - 16, fall)]
    return rounded([(left, 0), *corners, (right, fall)], 20)


def _ends(
    sheet: Drawing, source: Point, target: Point, fall: float, from_tank: bool, outlet: str, bore: float
) -> None:
    right = target[0]
    if from_tank:
        symbols.tank(sheet, source[0] - TANK, source[0], source[1], 24)
    if outlet == "reservoir":
        symbols.tank(sheet, right, right + TANK, target[1], fall + 24)
        return
    if outlet == "nozzle":
        upper, lower = (
            [(right, fall + sign * (bore / 2 + 0.8)), (right + 26, fall + sign * 3)] for sign in (-1, 1)
        )
        symbols.duct(sheet, upper, lower, symbols.WALL)
        symbols.jet(sheet, (right + 26, fall), 5)
    elif outlet == "free":
        symbols.jet(sheet, (right, fall), bore)


def _fitting(sheet: Drawing, kind: str, label: str, centre: Point, way: Point, bore: float) -> None:
    side = left_of(way)
    if kind == "draw-off":
        side = DOWN if abs(way[0]) > 0.5 else opposite(side)
        mouth = moved(centre, side, bore / 2 + 20)
        symbols.pipe(sheet, [centre, mouth], 8)
        symbols.arrow(sheet, moved(mouth, side, 4), moved(mouth, side, 28))
        sheet.label(label, moved(mouth, side, 28), side)
        return
    if kind == "valve":
        edge = moved(centre, side, symbols.valve(sheet, centre, way, bore))
    elif kind == "gauge":
        edge = symbols.gauge(sheet, moved(centre, side, bore / 2), side)
    elif kind == "point":
        symbols.dot(sheet, centre)
        edge = moved(centre, side, bore / 2 + 2)
    else:
        edge = moved(centre, side, symbols.machine(sheet, centre, bore, kind[0].upper()))
    sheet.label(label, edge, side, UP_RIGHT, UP_LEFT, limit=150)


def siphon(
    height: object = 1,
    drop: object = 1.5,
    *,
    height_label: object = None,
    head: object = None,
    labels: object = None,
    points: object = None,
    end: object = "reservoir",
    flow: object = True,
) -> Svg:
    rise, fall = read.number(height, "height", 0), read.positive(drop, "drop")
    crest = -190 * clamp(rise / (rise + fall), 0.33, 0.62)
    lower = crest + 190
    submerged = read.choice(end, "end", ("reservoir", "free")) == "reservoir"
    sheet = Drawing()
    inlet, summit, outlet = (118, 34), (218, crest), (440, lower + 30 * submerged)
    # The two corners at the top round into one arch. Along a level crest the pressure would go on falling.
    shoulders = [(118, -24), (196, crest), (240, crest), (368, crest + 36), (440, lower - 44)]
    symbols.tank(sheet, 20, 146, 0, 58, 0.5)
    if submerged:
        symbols.tank(sheet, 412, 538, lower, lower + 52, 0.5)
    else:
        symbols.arrow(sheet, moved(outlet, DOWN, 5), moved(outlet, DOWN, 32))
    symbols.pipe(sheet, rounded([inlet, *shoulders, outlet], 24), 12)
    first, top, last = read.texts(points, "points", 3)
    if top:
        symbols.dot(sheet, summit)
    sheet.label(top, moved(summit, UP, 8), UP)
    sheet.label(first, (83, 60), DOWN, limit=130)
    sheet.label(
        last,
        *(((475, lower + 54), DOWN) if submerged else (moved(outlet, RIGHT, 9), RIGHT, DOWN_RIGHT)),
        limit=130,
    )
    above, difference = read.mark(height_label, "height_label"), read.mark(head, "head")
    if above is not None or difference is not None:
        symbols.extension(sheet, (150, 0), (228, 0))
    if above is not None:
        symbols.dimension(sheet, (218, 0), (218, crest), None)
        sheet.label(above, (218, crest * 0.42), RIGHT, limit=125)
    if difference is not None:
        symbols.extension(sheet, (208, lower), (408 if submerged else 430, lower))
        symbols.dimension(sheet, (218, 0), (218, lower), difference, RIGHT, limit=150)
    legs = ((shoulders[0], shoulders[1], UP_LEFT), (shoulders[3], shoulders[4], UP_RIGHT))
    for label, (a, b, side) in zip(read.texts(labels, "labels", 2), legs, strict=True):
        sheet.label(label, moved(between(a, b, 0.4), left_of(direction(a, b)), 8), side, limit=160)
    if (discharge := read.mark(flow, "flow")) is not None:
        centre, way = between(shoulders[3], shoulders[4], 0.7), direction(*shoulders[3:])
        symbols.flow_arrow(sheet, centre, way, 26)
        sheet.label(discharge, moved(centre, left_of(way), 8), UP_RIGHT, RIGHT, limit=110)
    return sheet.scene()
