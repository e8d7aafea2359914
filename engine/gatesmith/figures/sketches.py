"""Plane geometry, to scale: polygons, circles and lines."""

import math
from collections.abc import Sequence

from gatesmith.errors import GatesmithError
from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.drawing import DASHED, NONE, WHITE, WIDTH, Drawing, label_size
from gatesmith.figures.geometry import (
    AROUND,
    CENTRE,
    Point,
    arc,
    between,
    clamp,
    direction,
    left_of,
    moved,
    opposite,
)
from gatesmith.figures.svg import Svg

_SHADE = "#d4d4d4"


def sketch(
    polygon: object = None,
    *,
    names: object = None,
    sides: object = None,
    angles: object = None,
    circles: object = None,
    lines: object = None,
    points: object = None,
    regions: object = None,
    shade: object = None,
) -> Svg:
    corners = [] if polygon is None else read.each(read.point, polygon, "polygon", 3, 12)
    rounds = [
        (
            read.point((x, y), "a circle's centre"),
            read.positive(radius, "a circle's radius"),
            read.mark(label, "circles"),
        )
        for x, y, radius, label in read.rows(circles, "circles", 6, 3, 4)
    ]
    segments = [
        (
            read.point(start, "a line's start"),
            read.point(end, "a line's end"),
            read.text(label, "lines"),
            read.choice("solid" if style is None else style, "a line's style", ("solid", "dashed")),
        )
        for start, end, label, style in read.rows(lines, "lines", 12, 2, 4)
    ]
    spots = [
        (read.point((x, y), "points"), read.text(name, "points"))
        for x, y, name in read.rows(points, "points", 12, 2, 3)
    ]
    patches = (
        []
        if regions is None
        else read.each(
            lambda value, name: read.each(read.point, value, name, 3, 60), regions, "regions", 0, 6
        )
    )
    shaded = None if shade is None else read.choice(shade, "shade", ("polygon", "circles"))

    extremes = [*corners, *(spot for spot, _ in spots), *(end for segment in segments for end in segment[:2])]
    extremes += [moved(centre, (1, 1), sign * radius) for centre, radius, _ in rounds for sign in (-1, 1)]
    extremes += [point for patch in patches for point in patch]
    xs, ys = [x for x, _ in extremes] or [0], [y for _, y in extremes] or [0]
    reach = max((max(xs) - min(xs)) / 340, (max(ys) - min(ys)) / 230)
    if reach < 1e-18:
        raise GatesmithError(
            "There is nothing to draw.", hint="Give a polygon, circles or lines of some size."
        )
    middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2

    def page(point: Point) -> Point:
        return WIDTH / 2 + (point[0] - middle[0]) / reach, (middle[1] - point[1]) / reach

    sheet, outline = Drawing(), [page(corner) for corner in corners]
    discs = [(page(centre), radius / reach) for centre, radius, _ in rounds]
    _shade(sheet, outline, discs, shaded)
    for patch in patches:
        sheet.line([page(point) for point in patch], 1, fill=_SHADE, closed=True)
    _polygon(sheet, outline, names, sides, angles)
    for (centre, radius), (_, _, label) in zip(discs, rounds, strict=True):
        sheet.circle(centre, radius, NONE, 1.8, avoid=False)
        sheet.avoid_line(arc(centre, radius, 0, math.tau))
        if label is not None:
            way = (0.87, -0.5)
            symbols.dot(sheet, centre)
            symbols.arrow(sheet, centre, moved(centre, way, radius), 1, 8)
            sheet.label(label, moved(centre, way, radius / 2), left_of(way), opposite(left_of(way)), gap=3)
    for start, end, label, style in segments:
        a, b = page(start), page(end)
        sheet.line([a, b], 1.3, dash=DASHED if style == "dashed" else "")
        normal = left_of(direction(a, b))
        sheet.label(label, between(a, b), normal, opposite(normal))
    for spot, name in spots:
        symbols.dot(sheet, page(spot))
        sheet.label(name, page(spot), *AROUND, gap=6)
    return sheet.scene()


def _shade(
    sheet: Drawing, outline: Sequence[Point], discs: Sequence[tuple[Point, float]], shaded: str | None
) -> None:
    """Shade the polygon or the circles, leaving white any smaller shape that lies over them."""
    if shaded is None:
        return
    shapes = [(arc(centre, radius, 0, math.tau), shaded == "circles") for centre, radius in discs]
    shapes += [(list(outline), shaded == "polygon")] if outline else []
    shapes.sort(key=lambda shape: -abs(_signed_area(shape[0])))
    for i, (points, grey) in enumerate(shapes):
        is_hole = shaded == "circles" and grey and len(discs) > 1 and i > 0 and _inside_another(points, discs)
        sheet.area(points, _SHADE if grey and not is_hole else WHITE)


def _inside_another(rim: Sequence[Point], discs: Sequence[tuple[Point, float]]) -> bool:
    return any(
        all(math.dist(point, centre) < radius + 0.1 for point in rim)
        and any(math.dist(point, centre) < radius - 0.1 for point in rim)
        for centre, radius in discs
    )


def _signed_area(outline: Sequence[Point]) -> float:
    return sum(outline[i - 1][0] * y - x * outline[i - 1][1] for i, (x, y) in enumerate(outline)) / 2


def _polygon(sheet: Drawing, outline: Sequence[Point], names: object, sides: object, angles: object) -> None:
    count = len(outline)
    corner_names, side_names = read.texts(names, "names", count), read.texts(sides, "sides", count)
    angle_names = read.marks(angles, "angles", count)
    if not outline:
        return
    sheet.line(outline, 1.8, closed=True)
    clockwise = _signed_area(outline) > 0
    for i, corner in enumerate(outline):
        following = outline[(i + 1) % count]
        back, onward = direction(corner, outline[i - 1]), direction(corner, following)
        normal = left_of(onward) if clockwise else opposite(left_of(onward))
        behind = opposite(left_of(back)) if clockwise else left_of(back)
        outward = direction((0, 0), moved(normal, behind, 1))
        sheet.label(corner_names[i], corner, outward, *AROUND)
        sheet.label(side_names[i], between(corner, following), normal, limit=100)
        if angle_names[i] == "right":
            first, second = moved(corner, back, 13), moved(corner, onward, 13)
            sheet.line([first, moved(first, onward, 13), second], 1)
        elif angle_names[i] is not None:
            start, end = (
                math.atan2(way[1], way[0]) for way in ((onward, back) if clockwise else (back, onward))
            )
            sweep, inward = (end - start) % math.tau, opposite(outward)
            radius = clamp(22 / max(sweep, 0.1), 20, 60)
            sheet.line(arc(corner, radius, start, start + sweep), 1)
            # In a sharp corner the label sits on the bisector, as far in as the wedge needs to hold it.
            width, height = label_size(angle_names[i] or "", 100)
            along = (abs(inward[0]) * width + abs(inward[1]) * height) / 2
            across = (abs(inward[1]) * width + abs(inward[0]) * height) / 2 + 4
            depth = along + max(radius + 6, across / math.tan(clamp(sweep / 2, 0.01, 1.5)))
            if depth < 130:
                sheet.label(angle_names[i], moved(corner, inward, depth), CENTRE, *AROUND, limit=100)
            else:
                sheet.label(angle_names[i], moved(corner, inward, radius), *AROUND, limit=100, leader=True)


def triangle(
    a: object,
    b: object,
    c: object,
    *,
    names: object = ("A", "B", "C"),
    sides: object = None,
    angles: object = None,
) -> Svg:
    """A triangle from its sides. As usual, side a faces the first corner."""
    first, second, base = read.positive(a, "a"), read.positive(b, "b"), read.positive(c, "c")
    if 2 * max(first, second, base) >= first + second + base:
        raise GatesmithError(
            f"No triangle has sides {first:g}, {second:g} and {base:g}.",
            hint="Each must be shorter than the other two together.",
        )
    x = (second**2 + base**2 - first**2) / (2 * base)
    facing = read.padded(sides, "sides", 3)
    corners = [(0, 0), (base, 0), (x, math.sqrt(max(second**2 - x**2, 0)))]
    return sketch(corners, names=names, sides=[facing[2], facing[0], facing[1]], angles=angles)
