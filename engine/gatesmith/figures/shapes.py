"""The named shapes of velocity and shear profiles."""

import math
from collections.abc import Callable
from typing import NamedTuple

from gatesmith.figures import arguments as read

STEPS = 40


class Shape(NamedTuple):
    speeds: list[float]
    """At even steps up from the lower wall, scaled so that the largest is 1."""
    enclosed: bool
    """Whether there is an upper wall too."""


_OVER_ONE_WALL: dict[str, Callable[[float], float]] = {
    "attached": lambda y: 2 * y - y**2,
    "separating": lambda y: 6 * y**2 - 8 * y**3 + 3 * y**4,
    "reversed": lambda y: 6 * y**2 - 8 * y**3 + 3 * y**4 - 4.5 * y * (1 - y) ** 3,
    "linear": lambda y: y,
    "cubic": lambda y: 1.5 * y - 0.5 * y**3,
    "sine": lambda y: math.sin(math.pi * y / 2),
    "seventh-power": lambda y: math.pow(y, 1 / 7),
}
_BETWEEN_TWO_WALLS: dict[str, Callable[[float], float]] = {
    "laminar": lambda y: 4 * y * (1 - y),
    "turbulent": lambda y: math.pow(1 - abs(2 * y - 1) ** 2, 1 / 6),
    "uniform": lambda y: 1,
    "couette": lambda y: y,
    "triangular": lambda y: 1 - abs(2 * y - 1),
    "shear": lambda y: abs(2 * y - 1),
    "signed-shear": lambda y: 1 - 2 * y,
    "parabolic-shear": lambda y: (2 * y - 1) ** 2,
}
NAMED = _OVER_ONE_WALL | _BETWEEN_TWO_WALLS


def sampled(speed: Callable[[float], float]) -> list[float]:
    return _scaled([speed(i / STEPS) for i in range(STEPS + 1)])


def _scaled(speeds: list[float]) -> list[float]:
    peak = max(map(abs, speeds)) or 1
    return [speed / peak for speed in speeds]


def read_shape(value: object, name: str) -> Shape:
    """A shape from its name, or from speeds at even steps up from a single wall."""
    if isinstance(value, list | tuple):
        return Shape(_scaled(read.each(read.number, value, name, 2, 101)), False)
    known = read.choice(value, name, NAMED)
    return Shape(sampled(NAMED[known]), known in _BETWEEN_TWO_WALLS)
