"""Turn a tree into nested closures, once, so that evaluating it costs a few calls and no parsing."""

import math
from collections.abc import Callable, Mapping
from functools import reduce
from itertools import combinations, pairwise
from operator import itemgetter
from typing import Any

from gatesmith.errors import GatesmithError
from gatesmith.formulas.functions import FUNCTIONS, OPERATORS, SAME, add
from gatesmith.formulas.numerics import find_root, integrate, sign_changes
from gatesmith.formulas.tree import COMPARISONS, Apply, Name, Node, Number, names_in, walk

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

    def integral(self, node: Apply) -> Compiled:
        integrand, _, low, high = (compile_formula(arg, self) for arg in node.args)
        variable, cost = variable_of(node), sum(1 for _ in walk(node.args[0]))
        switches = [compile_formula(switch, self) for switch in switches_in(node)]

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

            start, end = low(values), high(values)
            if not switches:
                return integrate(sample, start, end)
            # Cut where the integrand changes form, or a narrow piece could lie between the samples.
            cuts = {x for each in switches for x in sign_changes(varying(each, variable, scope), start, end)}
            ends = [start, *sorted(cuts, reverse=end < start), end]
            return reduce(add, (integrate(_inside(sample, a, b), a, b) for a, b in pairwise(ends)))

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


def _inside(function: Callable[[float], Value], start: float, end: float) -> Callable[[float], Value]:
    """Kept so far from the ends of a piece that no comparison takes a point for the end itself."""
    least, most = sorted((start, end))
    least, most = least + 2 * SAME * abs(least), most - 2 * SAME * abs(most)
    return lambda point: function(min(max(point, least), most))


def variable_of(integral: Apply) -> str:
    (name,) = names_in(integral.args[1])
    return name


def switches_in(integral: Apply) -> list[Node]:
    """The formulas at whose zeros the integrand may jump or bend."""
    found: list[Node] = []
    pending = [integral.args[0]]
    while pending:
        node = pending.pop()
        if isinstance(node, Apply) and node.op != "integral":
            pending += node.args
            if node.op in ("abs", "sign"):
                found.append(node.args[0])
            elif node.op in (*COMPARISONS, "min", "max"):
                found += [Apply("-", pair) for pair in combinations(node.args, 2)]
    return [switch for switch in dict.fromkeys(found) if variable_of(integral) in names_in(switch)]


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
    if node.op == "integral":
        return arithmetic.integral(node)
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
