"""Scenes in which pipes branch."""

from gatesmith.figures import arguments as read
from gatesmith.figures import symbols
from gatesmith.figures.drawing import WIDTH, Drawing, label_size
from gatesmith.figures.geometry import (
    DOWN,
    DOWN_LEFT,
    DOWN_RIGHT,
    LEFT,
    RIGHT,
    UP,
    UP_LEFT,
    UP_RIGHT,
    Point,
    between,
    direction,
    left_of,
    moved,
    opposite,
    rounded,
)
from gatesmith.figures.pipelines import TANK, level_difference
from gatesmith.figures.svg import Svg

_SPLAY = 34


def parallel(
    diameters: object = (1, 1),
    *,
    labels: object = None,
    before: object = None,
    after: object = None,
    reservoirs: object = False,
    head: object = None,
    flow: object = True,
    points: object = None,
    start_label: object = None,
    end_label: object = None,
) -> Svg:
    sizes = read.each(read.positive, diameters, "diameters", 2, 3)
    widths = symbols.bores(sizes, 14 if len(set(sizes)) == 1 else 20, 9)
    names = read.texts(labels, "labels", len(widths))
    tanks = read.flag(reservoirs, "reservoirs")
    mains = read.mark(before, "before"), read.mark(after, "after")
    difference, discharge = read.mark(head, "head"), read.mark(flow, "flow")
    if difference is not None and not tanks:
        raise read.refuse("head", "left out unless reservoirs=true", head)
    joined = [main is not None or not tanks for main in mains]
    left, right = (TANK + 2, WIDTH - TANK - 2) if tanks else (6, WIDTH - 6)
    reach = (112 if all(joined) else 150) if tanks else 136
    fork, merge = left + reach * joined[0], right - reach * joined[1]
    room = merge - fork - 30 * sum(joined) - 10
    heights = [label_size(name, room)[1] for name in names]
    pitch = 76 if len(widths) == 2 else max(heights[1], 20) + 50
    ys = [pitch * (i - (len(widths) - 1) / 2) for i in range(len(widths))]

    sheet = Drawing()
    for y, bore, name in zip(ys, widths, names, strict=True):
        course: list[Point] = [(fork, y), (merge, y)]
        if y and joined[0]:
            course[:1] = [(fork, 0), (fork + _SPLAY, y)]
        if y and joined[1]:
            course[-1:] = [(merge - _SPLAY, y), (merge, 0)]
        symbols.pipe(sheet, rounded(course, 18), bore)
        if discharge is not None:
            symbols.flow_arrow(sheet, ((fork + merge) / 2, y), RIGHT)
        side = DOWN if y > 0 else UP
        sheet.label(name, moved(((fork + merge) / 2, y), side, bore / 2 + 2), side, limit=room)
    junctions = read.texts(points, "points", 2)
    ends = (((left, 0), (fork, 0), UP_LEFT), ((right, 0), (merge, 0), UP_RIGHT))
    for i, (outer, inner, outward) in enumerate(ends):
        if not joined[i] and junctions[i]:
            raise read.refuse(f"points[{i}]", "none where the branches run into a reservoir", junctions[i])
        if not joined[i]:
            continue
        symbols.pipe(sheet, [outer, inner], max(widths))
        if junctions[i]:
            symbols.dot(sheet, inner)
            sheet.label(junctions[i], moved(inner, outward, 14), outward, limit=90)
        middle = between(outer, inner, 0.45)
        sheet.label(mains[i], moved(middle, DOWN, 12), DOWN, limit=reach - 20)
        if discharge is not None:
            symbols.flow_arrow(sheet, middle, RIGHT)
            if i == joined.index(True):
                sheet.label(discharge, moved(middle, UP, 12), UP, limit=reach - 20)
    first, last = read.text(start_label, "start_label"), read.text(end_label, "end_label")
    floors = [26 if join else ys[-1] + 26 for join in joined]
    if tanks:
        lower = (0 if joined[1] else ys[0]) - 40
        upper = min(lower - 56, ys[0] - heights[0] - 30)
        symbols.tank(sheet, left - TANK, left, upper, floors[0])
        symbols.tank(sheet, right, right + TANK, lower, floors[1])
        level_difference(sheet, difference, (left, upper), (right + 60, lower))
        if discharge and not any(joined):
            sheet.label(f"Total: {discharge}", (WIDTH / 2, ys[-1] + heights[-1] + 16), DOWN, limit=room)
    sheet.label(first, (2 + TANK / 2, floors[0]), DOWN, limit=100)
    sheet.label(last, (WIDTH - 2 - TANK / 2, floors[1]), DOWN, limit=100)
    return sheet.scene()


def three_reservoirs(
    levels: object = (3, 2, 1),
    *,
    labels: object = None,
    pipe_labels: object = None,
    junction: object = "J",
    flows: object = None,
) -> Svg:
    heights = read.each(read.number, levels, "levels", 3, 3)
    surfaces = [170 - drawn for drawn in symbols.bores([h - min(heights) + 1e-9 for h in heights], 170, 30)]
    names, pipes = read.texts(labels, "labels", 3), read.texts(pipe_labels, "pipe_labels", 3)
    sheet = Drawing()
    lefts = (12, 236, WIDTH - TANK - 12)
    node = (lefts[1] + TANK / 2, surfaces[1] + 52 + max(96, label_size(pipes[1], 130)[1] + 50))
    mouths = ((lefts[0] + TANK, surfaces[0] + 34), (node[0], surfaces[1] + 52), (lefts[2], surfaces[2] + 34))
    for i, sense in enumerate(read.padded(flows, "flows", 3)):
        symbols.tank(sheet, lefts[i], lefts[i] + TANK, surfaces[i], surfaces[i] + 52)
        sheet.label(names[i], (lefts[i] + TANK / 2, surfaces[i] - symbols.FREEBOARD), UP, limit=150)
        knee = moved(mouths[i], (RIGHT, DOWN, LEFT)[i], 14)
        symbols.pipe(sheet, rounded([mouths[i], knee, node]), 11)
        way, middle = direction(knee, node), between(knee, node, 0.3 if i == 1 else 0.45)
        side = (opposite(left_of(way)), RIGHT, left_of(way))[i]
        sheet.label(pipes[i], moved(middle, side, 8), side, *[LEFT] * (i == 1), limit=130)
        if sense is not None:
            inward = read.choice(sense, f"flows[{i}]", ("in", "out")) == "in"
            symbols.flow_arrow(sheet, middle, way if inward else opposite(way))
    sheet.circle(node, 8)
    sheet.label(read.text(junction, "junction"), moved(node, DOWN, 9), DOWN, limit=120)
    return sheet.scene()


def loop(
    nodes: object = ("A", "B", "C", "D"),
    *,
    labels: object = None,
    inflows: object = None,
    outflows: object = None,
    directions: object = None,
    diagonal: object = None,
) -> Svg:
    names = read.each(read.text, nodes, "nodes", 3, 4)
    count, sheet = len(names), Drawing()
    corners: list[Point] = [(140, 0), (404, 0), (404, 170), (140, 170)]
    outward, name_sides = [UP_LEFT, UP_RIGHT, DOWN_RIGHT, DOWN_LEFT], [UP, UP, DOWN, DOWN]
    if count == 3:
        corners, outward, name_sides = (
            [(130, 180), (272, 0), (414, 180)],
            [LEFT, UP, RIGHT],
            [DOWN, RIGHT, DOWN],
        )
    links = [(corners[i], corners[(i + 1) % count]) for i in range(count)]
    pipe_names = read.texts(labels, "labels", count)
    if (across := read.mark(diagonal, "diagonal")) is not None:
        if count == 3:
            raise read.refuse("diagonal", "left out of a loop of three nodes", diagonal)
        links.append((corners[0], corners[2]))
        pipe_names.append(across)
    for (start, end), name, sense in zip(
        links, pipe_names, read.padded(directions, "directions", len(links)), strict=True
    ):
        way, middle = direction(start, end), between(start, end)
        symbols.pipe(sheet, [start, end], 11)
        sheet.label(name, moved(middle, left_of(way), 8), left_of(way), limit=200 if way[1] == 0 else 120)
        if sense is not None and (signed := read.number(sense, "directions")):
            symbols.flow_arrow(sheet, middle, way if signed > 0 else opposite(way))
    supplies, demands = read.marks(inflows, "inflows", count), read.marks(outflows, "outflows", count)
    for i, corner in enumerate(corners):
        sheet.circle(corner, 8)
        sheet.label(names[i], moved(corner, name_sides[i], 9), name_sides[i], limit=90)
        near, far = moved(corner, outward[i], 12), moved(corner, outward[i], 50)
        if supplies[i] is not None and demands[i] is not None:
            raise read.refuse(f"outflows[{i}]", "none at a node that has an inflow", demands[i])
        if supplies[i] is not None:
            symbols.arrow(sheet, far, near)
        elif demands[i] is not None:
            symbols.arrow(sheet, near, far)
        sheet.label(supplies[i] or demands[i], far, outward[i], UP, limit=120)
    return sheet.scene()
