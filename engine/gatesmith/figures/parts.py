"""Parts for an author's own drawing. Positions are in pixels, with y running down."""

from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.drawing import MARGIN, WIDTH, Drawing
from gatesmith.figures.geometry import (
    CENTRE,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    between,
    direction,
    left_of,
    moved,
    opposite,
    rounded,
)
from gatesmith.figures.lettering import SIZE, SMALL
from gatesmith.figures.shapes import read_shape
from gatesmith.figures.svg import Svg, opening

_SIDES = {"above": UP, "below": DOWN, "left": LEFT, "right": RIGHT, "centre": CENTRE}


def _at(x: object, y: object, suffix: str = "") -> Point:
    return read.pixels(x, "x" + suffix), read.pixels(y, "y" + suffix)


def _side(side: object) -> Point:
    return _SIDES[read.choice(side, "side", _SIDES)]


def _beside(start: Point, finish: Point, side: object) -> Point:
    """The side asked for, or else above a flat line and to the right of a steep one."""
    if side is not None:
        return _side(side)
    normal = left_of(direction(start, finish))
    return normal if normal[0] - 1.01 * normal[1] > 0 else opposite(normal)


def canvas(width: object, height: object) -> Svg:
    across = read.number(width, "width", 20, WIDTH + 2 * MARGIN)
    return Svg(opening(0, 0, round(across), round(read.number(height, "height", 20, 1000))))


def end() -> Svg:
    return Svg("</svg>")


def tank(x: object, y: object, width: object, depth: object, label: object = None) -> Svg:
    sheet, (left, surface) = Drawing(), _at(x, y)
    right, floor = left + read.extent(width, "width"), surface + read.extent(depth, "depth")
    symbols.tank(sheet, left, right, surface, floor)
    sheet.label(read.text(label, "label"), ((left + right) / 2, (surface + floor) / 2 + 4), CENTRE)
    return sheet.fragment()


def pipe(points: object, bore: object = 14) -> Svg:
    sheet = Drawing()
    route = [_at(x, y) for x, y in read.each(read.point, points, "points", 2, 20)]
    symbols.pipe(sheet, rounded(route), read.extent(bore, "bore"))
    return sheet.fragment()


def step(x: object, y: object, bore1: object, bore2: object, length: object = 0) -> Svg:
    sheet, (left, axis) = Drawing(), _at(x, y)
    right = left + read.number(length, "length", 0, 2000)
    first, second = read.extent(bore1, "bore1") / 2 + 0.8, read.extent(bore2, "bore2") / 2 + 0.8
    outline = ((left - 4, first), (left, first), (right, second), (right + 4, second))
    upper, lower = ([(along, axis + sign * half) for along, half in outline] for sign in (-1, 1))
    # The pipes on each side end open, a little past the step: their overhang is painted out.
    reach = max(first, second) + 1
    sheet.area(
        [
            (left - 3, axis - reach),
            (right + 3, axis - reach),
            (right + 3, axis + reach),
            (left - 3, axis + reach),
        ],
        "#fff",
    )
    symbols.duct(sheet, upper, lower, symbols.WALL)
    return sheet.fragment()


def valve(x: object, y: object, label: object = None, bore: object = 14, vertical: object = False) -> Svg:
    sheet, centre = Drawing(), _at(x, y)
    way = DOWN if read.flag(vertical, "vertical") else RIGHT
    reach = symbols.valve(sheet, centre, way, read.extent(bore, "bore"))
    sheet.label(read.text(label, "label"), moved(centre, left_of(way), reach), left_of(way))
    return sheet.fragment()


def pump(x: object, y: object, label: object = None, letter: object = "P") -> Svg:
    sheet, centre = Drawing(), _at(x, y)
    reach = symbols.machine(sheet, centre, 14, read.text(letter, "letter"))
    sheet.label(read.text(label, "label"), moved(centre, UP, reach), UP)
    return sheet.fragment()


def gauge(x: object, y: object, label: object = None, side: object = "above") -> Svg:
    sheet, way = Drawing(), _side(side)
    sheet.label(read.text(label, "label"), symbols.gauge(sheet, _at(x, y), way), way)
    return sheet.fragment()


def arrow(x1: object, y1: object, x2: object, y2: object, label: object = None, side: object = None) -> Svg:
    sheet, start, tip = Drawing(), _at(x1, y1, "1"), _at(x2, y2, "2")
    symbols.arrow(sheet, start, tip)
    sheet.label(read.text(label, "label"), between(start, tip), _beside(start, tip, side))
    return sheet.fragment()


def dimension(
    x1: object, y1: object, x2: object, y2: object, label: object = None, side: object = None
) -> Svg:
    sheet, start, finish = Drawing(), _at(x1, y1, "1"), _at(x2, y2, "2")
    symbols.dimension(sheet, start, finish, read.text(label, "label"), _beside(start, finish, side))
    normal = left_of(direction(start, finish))
    sheet.strokes([[moved(tip, normal, 6), moved(tip, normal, -6)] for tip in (start, finish)], 0.8)
    return sheet.fragment()


def label(x: object, y: object, text: object, side: object = "centre", size: object = SIZE) -> Svg:
    sheet = Drawing()
    sheet.label(
        read.text(text, "text"), _at(x, y), _side(side), size=round(read.number(size, "size", SMALL, 40))
    )
    return sheet.fragment()


def wall(x1: object, y1: object, x2: object, y2: object, side: object = "below") -> Svg:
    sheet, start, finish = Drawing(), _at(x1, y1, "1"), _at(x2, y2, "2")
    normal, wanted = left_of(direction(start, finish)), _side(side)
    facing = normal[0] * wanted[0] + normal[1] * wanted[1] > 0
    symbols.wall(sheet, start, finish, normal if facing else opposite(normal))
    return sheet.fragment()


def profile(x: object, y: object, width: object, height: object, shape: object = "laminar") -> Svg:
    sheet, scale = Drawing(), read.pixels(width, "width")
    speeds = [scale * speed for speed in read_shape(shape, "shape").speeds]
    symbols.velocity_profile(sheet, _at(x, y), read.extent(height, "height"), speeds)
    return sheet.fragment()
