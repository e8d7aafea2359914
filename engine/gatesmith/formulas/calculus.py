"""Derivatives and closed forms of integrals through sympy, which is handed trees and never text."""

from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

import sympy

from gatesmith.errors import GatesmithError
from gatesmith.formulas.dimensions import MAX_EXPONENT
from gatesmith.formulas.time_limit import within
from gatesmith.formulas.tree import Apply, Name, Node, Number, integer, names_in, substitute, uses

MAX_SECONDS = 2.0
_MAX_BITS = 100_000

_SMOOTH = ("exp", "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "erf")
_FUNCTION_NAMES = {getattr(sympy, name): name for name in _SMOOTH} | {sympy.log: "ln"}
_TO_SYMPY: dict[str, Any] = {name: function for function, name in _FUNCTION_NAMES.items()} | {
    "pi": lambda: sympy.pi,
    "+": lambda left, right: left + right,
    "-": lambda left, right: left - right,
    "*": lambda left, right: left * right,
    "/": lambda left, right: left / right,
    "neg": lambda operand: -operand,
    "sqrt": sympy.sqrt,
    "log10": lambda operand: sympy.log(operand, 10),
    "log2": lambda operand: sympy.log(operand, 2),
}
_ZERO = integer(0)


class _Bridge:
    """Trees to sympy and back. Whatever sympy should not look into crosses as a symbol."""

    def __init__(self, *, positive: bool) -> None:
        self.positive = positive
        self.symbols: dict[Node, Any] = {}
        self.nodes: dict[Any, Node] = {}

    def symbol(self, node: Node) -> Any:
        if node not in self.symbols:
            # sympy sorts factors by name, so numbering them keeps the author's order.
            symbol = sympy.Symbol(f"s{len(self.symbols):04}", positive=self.positive or None)
            self.symbols[node], self.nodes[symbol] = symbol, node
        return self.symbols[node]

    def across(self, node: Node) -> Any:
        match node:
            case Number(digits, _, None):
                return sympy.Rational(*Fraction(digits).as_integer_ratio())
            case Apply("^", (base, exponent)):
                return self.power(base, exponent)
            case Apply(op, args) if op in _TO_SYMPY:
                return _TO_SYMPY[op](*map(self.across, args))
        return self.symbol(node)

    def power(self, base_node: Node, exponent_node: Node) -> Any:
        base, exponent = self.across(base_node), self.across(exponent_node)
        # One huge integer power runs inside C, where no time limit can stop it.
        largest = max((abs(number) for number in exponent.atoms(sympy.Rational)), default=1)
        bits = max((max(abs(n.p), n.q).bit_length() for n in base.atoms(sympy.Rational)), default=1)
        if largest > MAX_EXPONENT or bits * largest > _MAX_BITS:
            raise GatesmithError("A power here is too large for calculus.")
        # Left whole, (y/d)^1.5 would differentiate to a form that is 0/0 at y = 0.
        if not (self.positive or exponent.is_Integer or base.is_Number):
            base = self.symbol(base_node)
        return base**exponent

    def back(self, expression: Any) -> Node:
        if expression in self.nodes:
            return self.nodes[expression]
        if expression.is_Integer:
            return integer(int(expression))
        if expression is sympy.pi:
            return Apply("pi")
        if expression is sympy.E:
            return Apply("exp", (integer(1),))
        if expression.is_Add:
            return self.back_sum(expression)
        if expression.is_Mul or expression.is_Rational or expression.is_Pow:
            return self.back_product(expression)
        if expression.func in _FUNCTION_NAMES:
            return Apply(_FUNCTION_NAMES[expression.func], tuple(map(self.back, expression.args)))
        raise GatesmithError("The calculus here has no finite result in the functions that formulas know.")

    def back_sum(self, expression: Any) -> Node:
        first, *rest = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        total = self.back(first)
        for term in rest:
            negative = term.could_extract_minus_sign()
            total = Apply("-" if negative else "+", (total, self.back(-term if negative else term)))
        return total

    def back_product(self, expression: Any) -> Node:
        coefficient, factors = expression.as_coeff_mul()
        # (4 - pi) reads better than -(pi - 4).
        difference = next((factor for factor in factors if factor.is_Add and factor.is_number), None)
        if coefficient < 0 and difference is not None:
            coefficient, factors = -coefficient, [-f if f is difference else f for f in factors]
        above = [integer(abs(coefficient.p))] if abs(coefficient.p) != 1 else []
        below = [integer(coefficient.q)] if coefficient.q != 1 else []
        for factor in sorted(factors, key=lambda factor: (not factor.is_number, factor.is_Add)):
            base, exponent = factor.args if factor.is_Pow else (factor, sympy.S.One)
            divides = exponent.is_Rational and exponent < 0
            exponent = -exponent if divides else exponent
            node = self.back(base)
            if exponent == sympy.S.Half:
                node = Apply("sqrt", (node,))
            elif exponent != 1:
                node = Apply("^", (node, self.back(exponent)))
            (below if divides else above).append(node)
        product = _multiplied(above or [integer(1)])
        product = Apply("/", (product, _multiplied(below))) if below else product
        return Apply("neg", (product,)) if coefficient < 0 else product


def _multiplied(factors: list[Node]) -> Node:
    return reduce(lambda left, right: Apply("*", (left, right)), factors)


@lru_cache(maxsize=512)
def differentiate(node: Node, variable: str) -> Node:
    try:
        return within(MAX_SECONDS, lambda: _derivative(node, variable))
    except (TimeoutError, RecursionError, OverflowError):
        raise GatesmithError(
            f"This derivative is too large to work out in {MAX_SECONDS:g} seconds.", hint="Write it out."
        ) from None


def _derivative(node: Node, variable: str) -> Node:
    """The chain rule over the variable and over each part that crossed as a symbol."""
    if variable not in names_in(node):
        return _ZERO
    bridge = _Bridge(positive=False)
    expression = bridge.across(node)
    total = sympy.S.Zero
    for part, symbol in list(bridge.symbols.items()):
        if variable in names_in(part) and expression.has(symbol):
            inner = bridge.across(_inner_derivative(part, variable)) if isinstance(part, Apply) else 1
            total += sympy.powsimp(sympy.diff(expression, symbol), combine="exp") * inner
    return bridge.back(total)


def _inner_derivative(node: Apply, variable: str) -> Node:
    match node:
        case Apply("sign" | "floor" | "ceil"):
            return _ZERO
        case Apply("abs", (operand,)):
            return Apply("*", (Apply("sign", (operand,)), _derivative(operand, variable)))
        case Apply("if", (condition, then, otherwise)):
            return Apply("if", (condition, _derivative(then, variable), _derivative(otherwise, variable)))
        case Apply("min" | "max", (first, *rest)):
            others = Apply(node.op, tuple(rest)) if len(rest) > 1 else rest[0]
            wins = Apply("<=" if node.op == "min" else ">=", (first, others))
            return _inner_derivative(Apply("if", (wins, first, others)), variable)
        case Apply("integral", (integrand, Name(bound) as dummy, low, high)):
            rate: Node = Apply("integral", (_derivative(integrand, variable), dummy, low, high))
            for sign, limit in (("+", high), ("-", low)):
                if variable in names_in(limit):
                    edge = Apply("*", (substitute(integrand, {bound: limit}), _derivative(limit, variable)))
                    rate = Apply(sign, (rate, edge))
            return rate
        case Apply(op) if op in _TO_SYMPY or op == "^":
            return _derivative(node, variable)
    raise GatesmithError(f"'{node.op}' cannot be differentiated.")


@lru_cache(maxsize=512)
def closed_form(node: Node) -> Node | None:
    """A formula with its integrals worked out, or None if sympy finds no such form in time.

    It takes every quantity as positive, so the caller must compare its value with the quadrature's.
    """
    try:
        return within(MAX_SECONDS, lambda: _without_integrals(node))
    except Exception:  # sympy's integrator raises all sorts; none is the author's fault.
        return None


def _without_integrals(node: Node) -> Node:
    if not isinstance(node, Apply) or not uses(node, "integral"):
        return node
    args = tuple(map(_without_integrals, node.args))
    if node.op != "integral":
        return Apply(node.op, args)
    bridge = _Bridge(positive=True)
    integrand, variable, low, high = map(bridge.across, args)
    if any(isinstance(part, Apply) and names_in(args[1]) <= names_in(part) for part in bridge.symbols):
        raise GatesmithError("The integrand is not smooth.")
    antiderivative = sympy.integrate(sympy.expand(integrand), variable, meijerg=False, conds="none")
    return bridge.back(sympy.factor(antiderivative.subs(variable, high) - antiderivative.subs(variable, low)))
