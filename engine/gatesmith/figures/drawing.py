"""A sheet that collects shapes, then finds each label a place clear of the lines and the other labels."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gatesmith.figures.geometry import AROUND, DOWN, UP, Point, clamp, moved
from gatesmith.figures.lettering import LEADING, SIZE, typeset
from gatesmith.figures.svg import Svg, opening

WIDTH = 544
MARGIN = 8

BLACK, GREY, LIQUID, WHITE, NONE = "#000", "#999", "#e4e4e4", "#fff", "none"
DASHED, DOTTED, CHAIN = "6 4", "2 3", "14 3 2 3"

# Every pipe's wall lies under every pipe's bore, so that pipes open into each other where they meet.
BACK, WALLS, BORES, FRONT = range(4)

Box = tuple[float, float, float, float]

# A bounding box, and which diagonal of it is inked (0 for all of it).
_Obstacle = tuple[float, float, float, float, int]

_NEAR = (0, 4, 9, 15)
_FAR = (20, 32, 46, 64, 86, 115)


class _Label(NamedTuple):
    text: str
    anchor: Point
    sides: Sequence[Point]
    gap: float
    limit: float
    size: int
    leader: bool | None


def label_size(text: str, limit: float = 220, size: int = SIZE) -> Point:
    if not text:
        return 0, 0
    lines = typeset(text, size, limit)
    return max(line.width for line in lines), len(lines) * size * LEADING


class Drawing:
    def __init__(self) -> None:
        self._layers: list[list[str]] = [[], [], [], []]
        self._corners: list[Point] = []
        self._obstacles: list[_Obstacle] = []
        self._texts: list[Box] = []
        self._waiting: list[_Label] = []

    def copy(self) -> "Drawing":
        twin = Drawing()
        twin._layers = [list(layer) for layer in self._layers]
        twin._corners = list(self._corners)
        twin._obstacles = list(self._obstacles)
        twin._texts = list(self._texts)
        twin._waiting = list(self._waiting)
        return twin

    def line(
        self,
        points: Sequence[Point],
        weight: float = 1.5,
        *,
        dash: str = "",
        stroke: str = BLACK,
        fill: str = NONE,
        closed: bool = False,
        layer: int = FRONT,
        avoid: bool = True,
    ) -> None:
        """A polyline or polygon. Labels keep off it, unless `avoid` is false."""
        self._path(_trace(points) + "Z" * closed, weight, dash, stroke, fill, layer)
        self._corners += points
        if avoid:
            self.avoid_line([*points, points[0]] if closed else points)

    def strokes(
        self, lines: Sequence[Sequence[Point]], weight: float = 1, stroke: str = BLACK, layer: int = FRONT
    ) -> None:
        """Many thin lines that labels need not avoid: hatching, ticks or a grid."""
        if lines:
            self._path("".join(map(_trace, lines)), weight, "", stroke, NONE, layer)
            self._corners += (*lines[0], *lines[-1])

    def area(self, points: Sequence[Point], fill: str = LIQUID, layer: int = BACK) -> None:
        self.line(points, 0, fill=fill, closed=True, layer=layer, avoid=False)

    def circle(
        self, centre: Point, radius: float, fill: str = WHITE, weight: float = 1.5, *, avoid: bool = True
    ) -> None:
        x, y = centre
        self._layers[FRONT].append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{fill}" stroke="#000" '
            f'stroke-width="{weight}"/>'
        )
        self._corners += ((x - radius, y - radius), (x + radius, y + radius))
        if avoid:
            self.avoid_box((x - radius, y - radius, x + radius, y + radius))

    def avoid_line(self, points: Sequence[Point]) -> None:
        self._obstacles += map(_obstacle, points, points[1:])

    def avoid_box(self, box: Box) -> None:
        self._obstacles.append((*box, 0))
        self._corners += (box[:2], box[2:])

    def label(
        self,
        text: str | None,
        anchor: Point,
        *sides: Point,
        gap: float = 5,
        limit: float = 220,
        size: int = SIZE,
        leader: bool | None = None,
    ) -> None:
        """Put a label on the nearest side with room. Unless `leader` says, one pushed far gets a line."""
        if text:
            self._waiting.append(_Label(text, anchor, sides, gap, limit, size, leader))

    def write(
        self, text: str, anchor: Point, side: Point, *, gap: float = 5, limit: float = 220, size: int = SIZE
    ) -> None:
        """Put a label just here, for a caller that has made room."""
        if text:
            box = _box_beside(anchor, side, gap, *label_size(text, limit, size))
            self._print(_Label(text, anchor, (side,), gap, limit, size, False), box, side)

    def fragment(self) -> Svg:
        """The markup, for an author's own canvas. Labels stay where they were asked for."""
        for label in self._waiting:
            self.write(label.text, label.anchor, label.sides[0], gap=label.gap, limit=WIDTH, size=label.size)
        return Svg(self._markup())

    def scene(self) -> Svg:
        """A whole figure, cropped to what was drawn."""
        for label in self._waiting:
            self._place(label)
        xs, ys = zip(*self._corners, strict=True)
        left, top = math.floor(min(xs)) - MARGIN, math.floor(min(ys)) - MARGIN
        width, height = math.ceil(max(xs)) + MARGIN - left, math.ceil(max(ys)) + MARGIN - top
        return Svg(f"{opening(left, top, width, height)}{self._markup()}</svg>")

    def _markup(self) -> str:
        return '<g stroke-linejoin="round">' + "".join(map("".join, self._layers)) + "</g>"

    def _path(self, data: str, weight: float, dash: str, stroke: str, fill: str, layer: int) -> None:
        pen = f' stroke="{stroke}" stroke-width="{weight:.1f}"' if weight else ""
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self._layers[layer].append(f'<path d="{data}" fill="{fill}"{pen}{dashes}/>')

    def _place(self, label: _Label) -> None:
        size = label_size(label.text, label.limit, label.size)
        for side, distance, led in _trials(label):
            box = _on_sheet(_box_beside(label.anchor, side, label.gap + distance, *size))
            if _is_clear(box, self._obstacles) and not (led and self._cuts_text(_leader(label.anchor, box))):
                break
        else:
            # The sheet has no top or bottom, so there is always room above or below the rest.
            side, led = DOWN if label.sides[0][1] > 0 else UP, label.leader is not False
            box = _on_sheet(_box_beside(label.anchor, side, label.gap, *size))
            while not _is_clear(box, self._obstacles):
                box = (box[0], box[1] + 20 * side[1], box[2], box[3] + 20 * side[1])
        self._print(label, box, side)
        if led:
            self.line(_leader(label.anchor, box), 0.8)

    def _cuts_text(self, line: tuple[Point, Point]) -> bool:
        stroke = [_obstacle(*line)]
        return not all(_is_clear((a + 3, b + 3, c - 3, d - 3), stroke) for a, b, c, d in self._texts)

    def _print(self, label: _Label, box: Box, side: Point) -> None:
        # Text is pinned at the end nearest its subject, so that a wider fallback font grows away from it.
        if side[0] > 0.5:
            x, align = box[0], "start"
        elif side[0] < -0.5:
            x, align = box[2], "end"
        else:
            x, align = (box[0] + box[2]) / 2, "middle"
        for row, line in enumerate(typeset(label.text, label.size, label.limit)):
            y = box[1] + label.size * (0.98 + row * LEADING)
            self._layers[FRONT].append(
                f'<text x="{x:.1f}" y="{y:.1f}" font-size="{label.size}" text-anchor="{align}">'
                f"{line.markup}</text>"
            )
        self._texts.append(box)
        self.avoid_box((box[0] - 2, box[1], box[2] + 2, box[3]))


def _trials(label: _Label) -> Iterator[tuple[Point, float, bool]]:
    """The sides and distances to try, best first, and whether each needs a leader line."""
    for distance in _NEAR:
        for side in label.sides:
            yield side, distance, label.leader is True
    led = label.leader is not False
    for distance in _FAR:
        for side in (*label.sides, *AROUND) if led else label.sides:
            yield side, distance, led


def _obstacle(start: Point, end: Point) -> _Obstacle:
    (x1, y1), (x2, y2) = (start, end) if start[0] <= end[0] else (end, start)
    return (x1, y1, x2, y2, 1) if y1 < y2 else (x1, y2, x2, y1, -1)


def _is_clear(box: Box, obstacles: Sequence[_Obstacle]) -> bool:
    left, top, right, bottom = box[0] - 3, box[1] - 1, box[2] + 3, box[3] + 1
    for x1, y1, x2, y2, diagonal in obstacles:
        if x1 > right or x2 < left or y1 > bottom or y2 < top:
            continue
        if not diagonal or x2 - x1 < 1:
            return False
        slope = diagonal * (y2 - y1) / (x2 - x1)
        start = y1 if diagonal > 0 else y2
        enters, leaves = start + slope * (left - x1), start + slope * (right - x1)
        if min(enters, leaves) <= bottom and max(enters, leaves) >= top:
            return False
    return True


def _leader(anchor: Point, box: Box) -> tuple[Point, Point]:
    x, y = anchor
    inset = -3 if box[1] < y < box[3] else min(10, (box[2] - box[0]) / 2)
    return anchor, (clamp(x, box[0] + inset, box[2] - inset), clamp(y, box[1], box[3]))


def _trace(points: Sequence[Point]) -> str:
    return "M" + " ".join([f"{x:.1f} {y:.1f}" for x, y in points])


def _box_beside(anchor: Point, side: Point, gap: float, width: float, height: float) -> Box:
    x, y = moved(anchor, side, gap)
    left = x + (clamp(3 * side[0], -1, 1) - 1) * width / 2
    top = y + (clamp(3 * side[1], -1, 1) - 1) * height / 2
    return left, top, left + width, top + height


def _on_sheet(box: Box) -> Box:
    shift = max(2 - box[0], 0) + min(WIDTH - 2 - box[2], 0)
    return box[0] + shift, box[1], box[2] + shift, box[3]
