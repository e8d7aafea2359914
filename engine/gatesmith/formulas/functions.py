"""The operators and functions of the formula language, on floats.

Binary floats carry dust: 0.1 + 0.2 is not 0.3. Wherever dust could flip a result (a comparison, a floor, a
difference that should be zero) these functions give what exact decimal arithmetic would.
"""

import math
import operator
from collections.abc import Callable

# Numbers that agree to this share are the same number; keys keep 12 significant figures.
SAME = 1e-12
# A sum this small beside its terms has their dust within its first 12 figures.
CANCELLING = 1e-3
# A sum this small beside its terms is their rounding error.
CANCELLED = 1e-13
# Beyond this, floats skip whole numbers, so a remainder would be made up.
LARGEST_WHOLE = 2.0**53
LARGEST_FACTORIAL = 170
LARGEST_COMB = 1000


def add(left: float, right: float) -> float:
    total = left + right
    return total if not abs(total) < CANCELLING * abs(left) else _cancelled(total, left)


def subtract(left: float, right: float) -> float:
    return add(left, -right)


def _cancelled(total: float, term: float) -> float:
    """Keep only the figures that the terms themselves could hold."""
    if abs(total) < CANCELLED * abs(term):
        return 0.0
    return round(total, 14 - math.floor(math.log10(abs(term))))


def same(left: float, right: float) -> bool:
    return abs(left - right) <= SAME * abs(left)


def _snap(value: float) -> float:
    nearest = round(value)
    return float(nearest) if same(nearest, value) else value


def _whole(value: float, largest: int) -> int:
    snapped = _snap(value)
    if not snapped.is_integer() or not 0 <= snapped <= largest:
        raise ValueError(f"needs a whole number from 0 to {largest}")
    return int(snapped)


def _power(base: float, exponent: float) -> float:
    return math.pow(base, exponent if base >= 0 else _snap(exponent))


def _mod(value: float, divisor: float) -> float:
    if abs(value) > LARGEST_WHOLE:
        raise ValueError("is too large for an exact remainder")
    if value % 1 == 0 and divisor % 1 == 0:
        return value % divisor
    return subtract(value, divisor * math.floor(_snap(value / divisor)))


def _without_dust(function: Callable[[float], float]) -> Callable[[float], float]:
    def cleaned(angle: float) -> float:
        result = function(angle)
        return 0.0 if abs(result) < 1e-15 * abs(angle) else result

    return cleaned


_sin, _cos = _without_dust(math.sin), _without_dust(math.cos)

OPERATORS: dict[str, Callable[..., float]] = {
    "+": add,
    "-": subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "neg": operator.neg,
    "not": operator.not_,
    "==": same,
    "!=": lambda left, right: not same(left, right),
    "<": lambda left, right: left < right and not same(left, right),
    ">": lambda left, right: left > right and not same(left, right),
    "<=": lambda left, right: left <= right or same(left, right),
    ">=": lambda left, right: left >= right or same(left, right),
}

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "log2": math.log2,
    "abs": abs,
    "sign": lambda value: math.copysign(1.0, value) if value else 0.0,
    "min": min,
    "max": max,
    "floor": lambda value: float(math.floor(_snap(value))),
    "ceil": lambda value: float(math.ceil(_snap(value))),
    "mod": _mod,
    "comb": lambda n, k: float(math.comb(_whole(n, LARGEST_COMB), _whole(k, LARGEST_COMB))),
    "factorial": lambda n: float(math.factorial(_whole(n, LARGEST_FACTORIAL))),
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "asin": lambda value: math.asin(_snap(value)),
    "acos": lambda value: math.acos(_snap(value)),
    "atan": math.atan,
    "atan2": math.atan2,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "erf": math.erf,
}

# The least and the most arguments that each function takes.
ARITY: dict[str, tuple[int, int]] = dict.fromkeys(FUNCTIONS, (1, 1)) | {
    "min": (2, 20),
    "max": (2, 20),
    "mod": (2, 2),
    "comb": (2, 2),
    "atan2": (2, 2),
    "diff": (2, 2),
    "at": (3, 3),
    "integral": (4, 4),
}
