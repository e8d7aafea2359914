"""The formula language on numpy arrays, to work out thousands of draws at once.

Where floats would raise, arrays hold NaN. True and false are 1 and 0, so that they can be NaN too.
"""

import math
from collections.abc import Callable
from functools import reduce

import numpy as np

from gatesmith.formulas.evaluation import (
    Arithmetic,
    Compiled,
    Value,
    Values,
    compile_formula,
    switches_in,
    variable_of,
    varying,
)
from gatesmith.formulas.functions import CANCELLED, FUNCTIONS, OPERATORS, SAME
from gatesmith.formulas.numerics import INSETS, PROBE, VANISHED, tanh_sinh_nodes
from gatesmith.formulas.tree import Apply, names_in

_BISECTIONS = 64


def _finite(values: Value) -> Value:
    return np.where(np.isfinite(values), values, np.nan)


def _one_by_one(function: Callable[..., float]) -> Callable[..., Value]:
    def guarded(*args: float) -> float:
        try:
            return function(*args) if all(map(math.isfinite, args)) else math.nan
        except (ArithmeticError, ValueError):
            return math.nan

    return np.vectorize(guarded, otypes=[float])


def _add(left: Value, right: Value) -> Value:
    total = left + right
    return np.where(np.abs(total) < CANCELLED * np.abs(left), 0.0, total)


def _comparison(op: str) -> Callable[[Value, Value], Value]:
    below, equal, above = (float(OPERATORS[op](left, 2.0)) for left in (1.0, 2.0, 3.0))

    def compare(left: Value, right: Value) -> Value:
        outcome = np.where(
            np.abs(left - right) <= SAME * np.abs(left), equal, np.where(left < right, below, above)
        )
        return np.where(np.isnan(left - right), np.nan, outcome)

    return compare


def _without_dust(function: Callable[[Value], Value]) -> Callable[[Value], Value]:
    def cleaned(angle: Value) -> Value:
        result = function(angle)
        return np.where(np.abs(result) < 1e-15 * np.abs(angle), 0.0, result)

    return cleaned


def _power(base: Value, exponent: Value) -> Value:
    whole = np.round(exponent)
    return _finite(
        np.power(base, np.where(np.abs(whole - exponent) <= SAME * np.abs(whole), whole, exponent))
    )


_OPERATIONS: dict[str, Callable[..., Value]] = (
    {name: _one_by_one(function) for name, function in FUNCTIONS.items()}
    | {op: _comparison(op) for op in ("<", "<=", ">", ">=", "==", "!=")}
    | {
        "+": _add,
        "-": lambda left, right: _add(left, -right),
        "*": np.multiply,
        "/": lambda left, right: _finite(np.divide(left, right)),
        "^": _power,
        "neg": np.negative,
        "not": lambda truth: 1 - truth,
        "sqrt": np.sqrt,
        "exp": lambda value: _finite(np.exp(value)),
        "ln": lambda value: _finite(np.log(value)),
        "log10": lambda value: _finite(np.log10(value)),
        "abs": np.abs,
        "sign": np.sign,
        "min": lambda *values: reduce(np.minimum, values),
        "max": lambda *values: reduce(np.maximum, values),
        "sin": _without_dust(np.sin),
        "cos": _without_dust(np.cos),
    }
)


class Arrays(Arithmetic):
    """`levels` is how finely integrals are sampled: each level doubles the points."""

    operations = _OPERATIONS

    def __init__(self, levels: int) -> None:
        self.levels = levels

    def choose(self, condition: Compiled, then: Compiled, otherwise: Compiled) -> Compiled:
        def chosen(values: Values) -> Value:
            truth = condition(values)
            return np.where(np.isnan(truth), np.nan, np.where(truth != 0, then(values), otherwise(values)))

        return chosen

    def root(self, residual: Compiled, unknown: str, low: Compiled, high: Compiled) -> Compiled:
        return lambda values: _bisect(varying(residual, unknown, dict(values)), low(values), high(values))

    def integral(self, node: Apply) -> Compiled:
        if switches_in(node):
            return _point_by_point(node)
        integrand, _, low, high = (compile_formula(arg, self) for arg in node.args)
        variable = variable_of(node)
        nodes = [node for level in range(self.levels + 1) for node in tanh_sinh_nodes(level)]

        def evaluate(values: Values) -> Value:
            function = varying(integrand, variable, dict(values))
            start, end = low(values), high(values)
            total = size = 0.0
            for distance, weight in nodes:
                for point in (start + distance * (end - start), end - distance * (end - start)):
                    term = weight * function(point)
                    term = np.nan_to_num(term) if distance < 1e-11 else term
                    total, size = total + term, size + np.abs(term)
            return np.where(np.abs(total) <= CANCELLED * size, 0.0, total * (end - start) * 0.5**self.levels)

        return evaluate

    def settle(self, value: Value) -> Value:
        return _finite(value)

    def each(self, function: Callable[[float], float], value: Value) -> Value:
        return _one_by_one(function)(value)


def _point_by_point(node: Apply) -> Compiled:
    """An integrand that changes form does so at another place in each draw, so each is worked out alone."""
    on_floats = compile_formula(node)

    def evaluate(values: Values) -> Value:
        names = sorted(names_in(node) & values.keys())
        each = _one_by_one(lambda _, *numbers: on_floats(dict(zip(names, numbers, strict=True))))
        return each(0.0, *(values[name] for name in names))

    return evaluate


def _defined_end(function: Callable[[Value], Value], end: Value, other: Value) -> tuple[Value, Value]:
    point, value = end, function(end)
    for inset in INSETS[1:]:
        if not np.isnan(value).any():
            break
        point = np.where(np.isnan(value), end + inset * (other - end), point)
        value = function(point)
    return point, value


def _bisect(function: Callable[[Value], Value], low: Value, high: Value) -> Value:
    start, at_start = _defined_end(function, low, high)
    end, at_end = _defined_end(function, high, low)
    a, b = start, end
    for _ in range(_BISECTIONS):
        middle = (a + b) / 2
        is_before_root = np.sign(function(middle)) == np.sign(at_start)
        a, b = np.where(is_before_root, middle, a), np.where(is_before_root, b, middle)
    least, most = np.minimum(start, end), np.maximum(start, end)
    left, right = (
        np.abs(function(np.clip(b + side * PROBE * (most - least), least, most))) for side in (-1, 1)
    )
    is_root = (np.sign(at_start) == -np.sign(at_end)) & (
        np.abs(function(b)) <= VANISHED * np.maximum(left, right)
    )
    root = np.where(is_root, np.where(np.abs(b) < 1e-18 * (most - least), 0.0, b), np.nan)
    return np.where(at_start == 0, start, np.where(at_end == 0, end, root))


class FourFigures(Arrays):
    """A student who writes each step down to four figures, unless it comes out as a short exact number."""

    def settle(self, value: Value) -> Value:
        is_short = np.abs(_to_figures(value, 7) - value) <= SAME * np.abs(value)
        return np.where(is_short | (value == np.round(value)), value, _to_figures(value, 4))


class RoughPi(Arrays):
    pi = 3.14


def _to_figures(value: Value, figures: int) -> Value:
    scale = 10.0 ** (figures - 1 - np.floor(np.log10(np.abs(value))))
    return np.round(value * scale) / scale
