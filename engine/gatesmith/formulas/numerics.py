"""Root finding and quadrature on floats. Both are short enough to spare users the install of scipy."""

import math
from collections.abc import Callable
from functools import cache
from itertools import pairwise

from gatesmith.formulas.functions import CANCELLED

_Function = Callable[[float], float]

# How far inside its bracket to look when the function is undefined at an end, as a share of the width.
INSETS = (0.0, 1e-12, 1e-9, 1e-6)
# At a root the residual all but vanishes beside its size a little way off; at a pole or jump it does not.
PROBE = 1e-6
VANISHED = 1e-3
_MAX_ITERATIONS = 300
_SCAN_STEPS = 200


def find_root(function: _Function, low: float, high: float) -> float:
    """The root between two ends at which the function has opposite signs, by Chandrupatla's method."""
    a, fa = _defined_end(function, low, high)
    b, fb = _defined_end(function, high, low)
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    if (fa > 0) == (fb > 0):
        raise ValueError("has no root in its bracket, or an even number of them")
    ends = sorted((a, b))
    smallest = 1e-30 * abs(b - a)
    share = 0.5
    for _ in range(_MAX_ITERATIONS):
        x = a + share * (b - a)
        fx = function(x)
        if fx == 0:
            return x
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best, residual = (a, fa) if abs(fa) < abs(fb) else (b, fb)
        margin = (4e-16 * abs(best) + smallest) / abs(b - a)
        if margin > 0.5:
            break
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = min(1 - margin, max(margin, share))
    offset = PROBE * (ends[1] - ends[0])
    nearby = max(abs(function(max(ends[0], best - offset))), abs(function(min(ends[1], best + offset))))
    if not abs(residual) <= VANISHED * nearby:
        raise ValueError("changes sign at a pole or a jump, not at a root")
    return 0.0 if abs(best) <= 4 * smallest else best


def _defined_end(function: _Function, end: float, other: float) -> tuple[float, float]:
    for inset in INSETS:
        point = end + inset * (other - end)
        try:
            value = function(point)
        except (ArithmeticError, ValueError):
            continue
        if math.isfinite(value):
            return point, value
    raise ValueError("is undefined at an end of its bracket")


def sign_changes(function: _Function, low: float, high: float) -> list[float]:
    """Where a function changes sign between two ends, as far as a scan of equal steps shows."""

    def sign(point: float) -> int:
        try:
            value = function(point)
        except (ArithmeticError, ValueError):
            return 0
        return (value > 0) - (value < 0)

    points = [low + (high - low) * step / _SCAN_STEPS for step in range(_SCAN_STEPS + 1)]
    signed = [(point, side) for point in points if (side := sign(point))]
    changes = []
    for (a, side), (b, other_side) in pairwise(signed):
        if side != other_side:
            for _ in range(60):
                middle = (a + b) / 2
                a, b = (middle, b) if sign(middle) == side else (a, middle)
            changes.append(b)
    return changes


_LEVELS = 5
_MAX_SPLITS = 60


@cache
def tanh_sinh_nodes(level: int) -> tuple[tuple[float, float], ...]:
    """The points that a level adds, as (distance from either end, weight) on an interval of width 1."""
    step = 0.5**level
    nodes = []
    for index in range(1, int(4 / step) + 1, 2 if level else 1):
        stretched = math.pi / 2 * math.sinh(index * step)
        weight = math.pi / 4 * math.cosh(index * step) / math.cosh(stretched) ** 2
        nodes.append((1 / (1 + math.exp(2 * stretched)), weight))
    return tuple(nodes) if level else ((0.5, math.pi / 8), *nodes)


def integrate(function: _Function, low: float, high: float) -> float:
    """A definite integral by the tanh-sinh rule, halving the worst piece where the integrand has a kink."""
    if low == high:
        return 0.0
    pieces = [_integrate_piece(function, low, high)]
    for _ in range(_MAX_SPLITS):
        error, value, size = (math.fsum(piece[column] for piece in pieces) for column in range(3))
        if error <= CANCELLED * size:
            break
        worst = max(pieces)
        pieces.remove(worst)
        start, end = worst[3:]
        middle = (start + end) / 2
        pieces += [_integrate_piece(function, start, middle), _integrate_piece(function, middle, end)]
    if not error <= 1e-7 * size:
        raise ValueError("has an integral that does not converge")
    return 0.0 if abs(value) <= CANCELLED * size else value


def _integrate_piece(
    function: _Function, low: float, high: float
) -> tuple[float, float, float, float, float]:
    """Error, value, integral of the absolute value, and the two ends."""
    width = high - low
    total = size = estimate = error = 0.0
    for level in range(_LEVELS + 1):
        for distance, weight in tanh_sinh_nodes(level):
            for point in (low + distance * width, high - distance * width):
                try:
                    term = weight * function(point)
                except (ArithmeticError, ValueError):
                    # So near an end, the point is the end itself, where ln(x) and its like may be undefined.
                    if distance * abs(width) > 1e-12 * max(abs(low), abs(high)):
                        raise
                    continue
                total += term
                size += abs(term)
        scale = width * 0.5**level
        error, estimate = abs(total * scale - estimate), total * scale
        if level >= 3 and error <= CANCELLED * abs(size * scale):
            break
    return error, estimate, abs(size * scale), low, high
