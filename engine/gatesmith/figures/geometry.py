"""Points, directions and routes in the plane of a figure, where y runs down."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

Point = tuple[float, float]

UP: Point = (0, -1)
DOWN: Point = (0, 1)
LEFT: Point = (-1, 0)
RIGHT: Point = (1, 0)
CENTRE: Point = (0, 0)
UP_LEFT: Point = (-0.7, -0.7)
UP_RIGHT: Point = (0.7, -0.7)
DOWN_LEFT: Point = (-0.7, 0.7)
DOWN_RIGHT: Point = (0.7, 0.7)
AROUND = (UP, UP_RIGHT, UP_LEFT, DOWN, DOWN_RIGHT, DOWN_LEFT, RIGHT, LEFT)


def clamp(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value


def moved(point: Point, way: Point, distance: float) -> Point:
    return point[0] + way[0] * distance, point[1] + way[1] * distance


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def direction(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length > 1e-9 else RIGHT


def left_of(way: Point) -> Point:
    """The normal on a traveller's left hand: up, for one who goes right."""
    return way[1], -way[0]


def opposite(way: Point) -> Point:
    return -way[0], -way[1]


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Points on a circle between two angles, which run clockwise on the page."""
    steps = 2 + int(abs(end - start) * math.sqrt(radius))
    angles = (start + (end - start) * i / steps for i in range(steps + 1))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def rounded(route: Sequence[Point], reach: float = 16) -> list[Point]:
    """The route with its corners eased into bends."""
    eased = [route[0]]
    for before, corner, after in zip(route, route[1:], route[2:], strict=False):
        room = min(reach, math.dist(before, corner) / 2.1, math.dist(corner, after) / 2.1)
        entry = moved(corner, direction(corner, before), room)
        leave = moved(corner, direction(corner, after), room)
        eased += [
            between(between(entry, corner, t), between(corner, leave, t), t)
            for t in (0, 0.2, 0.4, 0.6, 0.8, 1)
        ]
    return [*eased, route[-1]]


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear interpolation in rising `xs`, level beyond their ends."""
    if x <= xs[0]:
        return ys[0]
    for i in range(1, len(xs)):
        if x <= xs[i]:
            return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])
    return ys[-1]


def divisions(lengths: Sequence[float], least: float = 0) -> list[float]:
    """Cuts from 0 to 1 that follow the lengths, while every piece gets at least the share `least`."""
    spare = (1 - least * len(lengths)) / sum(lengths)
    return [0.0, *accumulate(least + length * spare for length in lengths)]


def spread(places: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """The places, in the same order, nudged until they are `gap` apart and within the limits."""
    order = sorted(range(len(places)), key=places.__getitem__)
    result = list(places)
    for i in order:
        result[i] = max(result[i], low)
        low = result[i] + gap
    for i in reversed(order):
        result[i] = min(result[i], high)
        high = result[i] - gap
    return result


class Route:
    """A polyline, addressed by the share of its length."""

    def __init__(self, points: Sequence[Point]) -> None:
        self.points = points
        legs = [math.dist(a, b) for a, b in pairwise(points)]
        self.length = sum(legs)
        self.shares = divisions(legs)

    def at(self, share: float) -> tuple[Point, Point]:
        """The point, and the direction of travel there."""
        i = next((i for i, end in enumerate(self.shares) if end > share), len(self.shares) - 1) or 1
        start, end = self.points[i - 1], self.points[i]
        way = direction(start, end)
        return moved(start, way, (share - self.shares[i - 1]) * self.length), way

    def on_straight(self, share: float) -> float:
        """The nearest place that is clear of the bends."""
        margin = 12 / self.length
        straights = [(a + margin, b - margin) for a, b in pairwise(self.shares) if b - a > 3 * margin]
        return min((clamp(share, *straight) for straight in straights), key=lambda place: abs(place - share))

    def piece(self, start: float, end: float) -> list[Point]:
        inner = [p for p, s in zip(self.points, self.shares, strict=True) if start + 1e-6 < s < end - 1e-6]
        return [self.at(start)[0], *inner, self.at(end)[0]]
