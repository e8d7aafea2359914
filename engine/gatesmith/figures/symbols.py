"""The symbols that parts and scenes share, each drawn onto a sheet."""

import math
from collections.abc import Sequence
from itertools import pairwise

from gatesmith.figures.drawing import BACK, BLACK, BORES, CHAIN, LIQUID, WALLS, WHITE, Drawing
from gatesmith.figures.geometry import (
    CENTRE,
    UP,
    Point,
    arc,
    between,
    direction,
    left_of,
    moved,
    opposite,
)

WALL = 1.6
FREEBOARD = 14


def bores(diameters: Sequence[float], widest: float, narrowest: float) -> list[float]:
    """Drawn widths: to scale where that is legible, and always in the order of the diameters."""
    sizes = sorted(set(diameters), reverse=True)
    step = min(4, (widest - narrowest) / len(sizes))
    widths, ceiling = {}, widest
    for rank, size in enumerate(sizes):
        floor = narrowest + step * (len(sizes) - 1 - rank)
        widths[size] = min(max(widest * size / sizes[0], floor), ceiling)
        ceiling = widths[size] - step
    return [widths[diameter] for diameter in diameters]


def pipe(sheet: Drawing, route: Sequence[Point], bore: float, faced: Sequence[bool] = (False, False)) -> None:
    """A pipe. An open end cuts through the wall that it meets; a faced end is a step in bore."""
    outside, inside = list(route), list(route)
    for end, inner, face in ((0, 1, faced[0]), (-1, -2, faced[1])):
        longer = outside if face else inside
        longer[end] = moved(route[end], direction(route[inner], route[end]), WALL if face else WALL + 0.6)
    sheet.line(outside, bore + 2 * WALL, layer=WALLS, avoid=False)
    sheet.line(inside, bore, stroke=LIQUID, layer=BORES, avoid=False)
    for start, finish in pairwise(route):
        if math.dist(start, finish) > 12:
            normal = left_of(direction(start, finish))
            for offset in (bore / 2 + WALL, -bore / 2 - WALL):
                sheet.avoid_line([moved(start, normal, offset), moved(finish, normal, offset)])
        else:
            x, y = between(start, finish)
            sheet.avoid_box((x - bore / 2, y - bore / 2, x + bore / 2, y + bore / 2))
    for end, inner in ((0, 1), (-1, -2)):
        normal = left_of(direction(route[end], route[inner]))
        sheet.line([moved(route[end], normal, bore / 2), moved(route[end], normal, -bore / 2)], 0)


def duct(sheet: Drawing, upper: Sequence[Point], lower: Sequence[Point], weight: float = 2) -> None:
    """A passage of any shape, from its two walls."""
    sheet.area([*upper, *reversed(lower)])
    sheet.line(upper, weight)
    sheet.line(lower, weight)


def centreline(sheet: Drawing, start: Point, end: Point) -> None:
    sheet.line([start, end], 0.7, dash=CHAIN)


def tank(sheet: Drawing, left: float, right: float, surface: float, floor: float, sign: float = 0.3) -> None:
    """An open tank. The free-surface sign stands at the share `sign` of its width."""
    rim = surface - FREEBOARD
    sheet.area([(left, surface), (left, floor), (right, floor), (right, surface)])
    sheet.line([(left, rim), (left, floor), (right, floor), (right, rim)], 2, layer=BACK)
    sheet.line([(left, surface), (right, surface)], 1, layer=BACK)
    x = left + (right - left) * sign
    sheet.line([(x, surface), (x - 5.5, surface - 9), (x + 5.5, surface - 9)], 1, fill=WHITE, closed=True)
    sheet.strokes([[(x - half, surface + dy), (x + half, surface + dy)] for half, dy in ((8, 4), (4, 8))])


def arrowhead(sheet: Drawing, tip: Point, way: Point, size: float = 9) -> None:
    base, normal = moved(tip, way, -size), left_of(way)
    corners = [tip, moved(base, normal, size * 0.36), moved(base, normal, -size * 0.36)]
    sheet.line(corners, 0, fill=BLACK, closed=True, avoid=False)


def arrow(sheet: Drawing, start: Point, tip: Point, weight: float = 1.6, head: float = 10) -> None:
    way = direction(start, tip)
    sheet.line([start, moved(tip, way, -head * 0.7)], weight, avoid=False)
    sheet.avoid_line([start, tip])
    arrowhead(sheet, tip, way, head)


def flow_arrow(sheet: Drawing, centre: Point, way: Point, length: float = 30) -> None:
    arrow(sheet, moved(centre, way, -length / 2), moved(centre, way, length / 2))


def dimension(
    sheet: Drawing, start: Point, end: Point, label: str | None, *sides: Point, limit: float = 220
) -> None:
    """A dimension line. Where it is too short to hold its arrowheads, they point in from outside."""
    way = direction(start, end)
    inward = 1 if math.dist(start, end) >= 22 else -1
    reach = 3 if inward > 0 else -15
    sheet.line([moved(start, way, reach), moved(end, way, -reach)], 0.9)
    arrowhead(sheet, end, way if inward > 0 else opposite(way), 8)
    arrowhead(sheet, start, opposite(way) if inward > 0 else way, 8)
    sheet.label(label, between(start, end), *sides, limit=limit)


def extension(sheet: Drawing, start: Point, end: Point) -> None:
    """The thin line that carries a level or a section out to its dimension."""
    sheet.line([start, end], 0.7, dash="4 3")


def angle_mark(sheet: Drawing, corner: Point, first: Point, second: Point, radius: float) -> Point:
    """An arc across the smaller angle between two directions. Returns the direction of its middle."""
    start = math.atan2(first[1], first[0])
    sweep = math.remainder(math.atan2(second[1], second[0]) - start, math.tau)
    sheet.line(arc(corner, radius, start, start + sweep), 1)
    return math.cos(start + sweep / 2), math.sin(start + sweep / 2)


def wall(sheet: Drawing, start: Point, end: Point, side: Point) -> None:
    """A solid boundary, hatched on `side`."""
    way, length = direction(start, end), math.dist(start, end)
    slant = moved(side, way, -1)
    roots = [moved(start, way, distance) for distance in range(8, int(length) + 1, 9)]
    sheet.strokes([[root, moved(root, slant, 8)] for root in roots], 0.8)
    sheet.line([start, end], 2)
    sheet.avoid_line([moved(start, side, 8), moved(end, side, 8)])


def valve(sheet: Drawing, centre: Point, way: Point, bore: float) -> float:
    """Like the other fittings, returns how far the symbol reaches from the pipe's axis."""
    normal, half = left_of(way), bore / 2 + 5
    corners = [
        moved(moved(centre, way, a), normal, b * half) for a, b in ((-12, 1), (12, -1), (12, 1), (-12, -1))
    ]
    top = moved(centre, normal, half + 7)
    sheet.line([centre, top])
    sheet.line([moved(top, way, -7), moved(top, way, 7)], 2)
    sheet.line(corners, fill=WHITE, closed=True)
    return half + 7


def machine(sheet: Drawing, centre: Point, bore: float, letter: str) -> float:
    radius = max(17, bore / 2 + 7)
    sheet.circle(centre, radius, weight=2)
    sheet.write(letter, centre, CENTRE)
    return radius


def gauge(sheet: Drawing, tapping: Point, way: Point = UP, stem: float = 14) -> Point:
    """A pressure gauge on a stem. Returns the far edge of its dial."""
    dial = moved(tapping, way, stem + 12)
    sheet.line([tapping, dial])
    sheet.circle(dial, 12)
    arrow(sheet, (dial[0] - 5, dial[1] + 5), (dial[0] + 7, dial[1] - 7), 1.1, 6)
    return moved(dial, way, 12)


def dot(sheet: Drawing, centre: Point) -> None:
    sheet.circle(centre, 2.6, BLACK, 1)


def jet(sheet: Drawing, mouth: Point, bore: float) -> None:
    """Liquid that leaves to the right into the air."""
    x, y = mouth
    upper, lower = (
        [(x + dx, y + edge + dx * dx / 170) for dx in range(0, 43, 7)] for edge in (-bore / 2, bore / 2)
    )
    sheet.area([*upper, *reversed(lower)], "#f2f2f2")
    sheet.line([(x + WALL, y - bore / 2 - 3), (x + WALL, y + bore / 2 + 3)], 1.2)
    for edge in (upper, lower):
        sheet.line(edge, 0.8, dash="5 3")


def velocity_profile(
    sheet: Drawing, foot: Point, height: float, speeds: Sequence[float], arrows: int = 8
) -> None:
    """A profile on an upright base line. `speeds` are lengths in pixels at even steps up from `foot`."""
    x, y = foot
    last = len(speeds) - 1
    curve = [(x + speed, y - height * i / last) for i, speed in enumerate(speeds)]
    sheet.line([foot, (x, y - height)], 1)
    shafts = []
    for k in range(1, arrows):
        i, share = divmod(k * last / arrows, 1)
        tip = between(curve[int(i)], curve[int(i) + 1], share)
        shafts.append([(x, tip[1]), tip])
        sheet.avoid_line(shafts[-1])
        if abs(tip[0] - x) > 8:
            arrowhead(sheet, tip, (math.copysign(1, tip[0] - x), 0), 7)
    sheet.strokes(shafts, 0.9)
    sheet.line(curve, 2)
