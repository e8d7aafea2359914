"""Turn a tree into nested closures, once, so that evaluating it costs a few calls and no parsing."""

import math
from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any

from gatesmith.errors import GatesmithError
from gatesmith.formulas.functions import FUNCTIONS, OPERATORS
from gatesmith.formulas.numerics import find_root, integrate
from gatesmith.formulas.tree import Apply, Name, Node, Number, walk

# Floats for one variant, or arrays for a sweep over many.
Value = Any
Values = dict[str, Value]
Compiled = Callable[[Values], Value]

# Operations that the integrals of one step may spend, however they nest.
MAX_WORK = 3_000_000
_WORK_LEFT = "#work"


class Arithmetic:
    """How formulas are computed. This one uses floats; subclasses use arrays, or a student's rounding."""

    pi = math.pi
    operations: Mapping[str, Callable[..., Value]] = OPERATORS | FUNCTIONS

    def choose(self, condition: Compiled, then: Compiled, otherwise: Compiled) -> Compiled:
        return lambda values: then(values) if condition(values) else otherwise(values)

    def root(self, residual: Compiled, unknown: str, low: Compiled, high: Compiled) -> Compiled:
        def solve(values: Values) -> float:
            return find_root(varying(residual, unknown, _with_allowance(values)), low(values), high(values))

        return solve

    def integral(
        self, integrand: Compiled, variable: str, low: Compiled, high: Compiled, cost: int
    ) -> Compiled:
        def evaluate(values: Values) -> float:
            scope = _with_allowance(values)
            work_left = scope[_WORK_LEFT]

            def sample(point: float) -> Value:
                work_left[0] -= cost
                if work_left[0] < 0:
                    raise GatesmithError(
                        "The integrals here take too long.", hint="Do the inner one by hand."
                    )
                scope[variable] = point
                return integrand(scope)

            return integrate(sample, low(values), high(values))

        return evaluate

    def settle(self, value: Value) -> Value:
        """What a step's result is stored as."""
        if not math.isfinite(value):
            raise OverflowError
        return float(value)

    def each(self, function: Callable[[float], float], value: Value) -> Value:
        return function(value)


FLOATS = Arithmetic()


def _with_allowance(values: Values) -> Values:
    return {_WORK_LEFT: [MAX_WORK], **values}


def varying(formula: Compiled, variable: str, scope: Values) -> Callable[[Value], Value]:
    """The formula as a function of one variable. It writes to `scope`, so pass a copy."""

    def at(point: Value) -> Value:
        scope[variable] = point
        return formula(scope)

    return at


def compile_formula(node: Node, arithmetic: Arithmetic = FLOATS) -> Compiled:
    """Compile a tree from which `diff` and `at` have been worked out."""
    if isinstance(node, Name):
        return itemgetter(node.id)
    if isinstance(node, Number):
        return _constant(node.value)
    args = [compile_formula(arg, arithmetic) for arg in node.args]
    match node:
        case Apply("pi"):
            return _constant(arithmetic.pi)
        case Apply("^", (_, Number())) if arithmetic.operations["^"] is OPERATORS["^"]:
            # A literal exponent has no dust to remove.
            return _binary(math.pow, node, *args)
        case Apply("if"):
            return arithmetic.choose(*args)
        case Apply("and"):
            return arithmetic.choose(args[0], args[1], _constant(0.0))
        case Apply("or"):
            return arithmetic.choose(args[0], _constant(1.0), args[1])
        case Apply("integral", (integrand, Name(variable), _, _)):
            return arithmetic.integral(args[0], variable, args[2], args[3], sum(1 for _ in walk(integrand)))
    operation = arithmetic.operations[node.op]
    if len(args) != 2:
        return lambda values: operation(*[arg(values) for arg in args])
    return _binary(operation, node, *args)


def _binary(
    operation: Callable[[Value, Value], Value], node: Apply, left: Compiled, right: Compiled
) -> Compiled:
    # Most operators have a literal or a name on one side; reading it directly saves a call.
    match node.args:
        case (Name(name), Number(value=literal)):
            return lambda values: operation(values[name], literal)
        case (Number(value=literal), Name(name)):
            return lambda values: operation(literal, values[name])
        case (Name(name), Name(other)):
            return lambda values: operation(values[name], values[other])
        case (Number(value=literal), _):
            return lambda values: operation(literal, right(values))
        case (_, Number(value=literal)):
            return lambda values: operation(left(values), literal)
        case (_, Name(name)):
            return lambda values: operation(left(values), values[name])
    return lambda values: operation(left(values), right(values))


def _constant(value: float) -> Compiled:
    return lambda _: value
