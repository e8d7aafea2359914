"""Dimensional analysis of a formula, done once when its file is loaded."""

from collections.abc import Mapping
from enum import Enum
from fractions import Fraction

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.formulas.evaluation import compile_formula
from gatesmith.formulas.tree import (
    CALCULUS,
    COMPARISONS,
    Apply,
    Name,
    Node,
    Number,
    names_in,
    to_source,
    uses,
)
from gatesmith.quantities.dimensions import DIMENSIONLESS, Dimension

MAX_EXPONENT = 1000


class Special(Enum):
    ANY = "a bare 0"
    TRUTH = "true or false"
    WORDS = "words"

    def describe(self) -> str:
        return self.value


Kind = Dimension | Special


def fits(found: Kind, wanted: Kind) -> bool:
    if Special.ANY in (found, wanted):
        return Special.TRUTH not in (found, wanted)
    return found == wanted


def kind_of(node: Node, known: Mapping[str, Kind]) -> Kind:
    """The dimension of a formula. Raises if its terms disagree or it uses an unknown name."""
    if isinstance(node, Number):
        if node.unit:
            return node.unit.dimension
        return DIMENSIONLESS if node.value else Special.ANY
    if isinstance(node, Name):
        return _kind_of_name(node.id, known)
    terms = [(arg, kind_of(arg, known)) for arg in node.args]
    match node.op:
        case "and" | "or" | "not":
            for term in terms:
                _expect(term, Special.TRUTH, f"'{node.op}'")
            return Special.TRUTH
        case "if":
            _expect(terms[0], Special.TRUTH, "'if'")
            return _common(terms[1:], "chosen between")
    for arg, kind in terms:
        if kind is Special.TRUTH:
            raise _mismatch(f"'{to_source(arg)}' is true or false, not a number.", "Write 1 if ... else 0.")
    return _kind_of_arithmetic(node, terms)


_Term = tuple[Node, Kind]


def _kind_of_arithmetic(node: Apply, terms: list[_Term]) -> Kind:
    dimensions = [kind if isinstance(kind, Dimension) else DIMENSIONLESS for _, kind in terms]
    match node.op:
        case "neg" | "abs" | "min" | "max" | "mod":
            return _common(terms, "compared")
        case "+" | "-":
            return _common(terms, "added" if node.op == "+" else "subtracted")
        case op if op in COMPARISONS:
            _common(terms, "compared")
            return Special.TRUTH
        case "*" | "/" if terms[0][1] is Special.ANY or (node.op == "*" and terms[1][1] is Special.ANY):
            return Special.ANY
        case "*":
            return dimensions[0] * dimensions[1]
        case "/" | "diff":
            return dimensions[0] / dimensions[1]
        case "^":
            _expect(terms[1], DIMENSIONLESS, "An exponent")
            return _power(node, dimensions[0])
        case "sqrt":
            return dimensions[0] ** Fraction(1, 2)
        case "at" | "integral":
            _common(terms[1:], "matched")
            return dimensions[0] * dimensions[1] if node.op == "integral" else terms[0][1]
        case "atan2":
            _common(terms, "compared")
        case op if op != "sign":
            for term in terms:
                _expect(term, DIMENSIONLESS, op)
    return DIMENSIONLESS


def _kind_of_name(name: str, known: Mapping[str, Kind]) -> Kind:
    if name not in known:
        hint = did_you_mean(name, known) or "Define it under 'given', or in 'let' above its first use."
        hint = "For Euler's number write exp(1)." if name == "e" else hint
        raise GatesmithError(f"'{name}' is not defined here.", hint=hint, code="unknown-name")
    if known[name] is Special.WORDS:
        raise _mismatch(
            f"'{name}' holds words, so a formula cannot use it.",
            "If it is meant as a value, check the number and unit in each row of 'pick'.",
        )
    return known[name]


def _mismatch(message: str, hint: str = "") -> GatesmithError:
    return GatesmithError(message, hint=hint, code="dimension")


def _expect(term: _Term, wanted: Kind, user: str) -> None:
    node, kind = term
    if not fits(kind, wanted):
        raise _mismatch(f"{user} needs {wanted.describe()}, but '{to_source(node)}' is {kind.describe()}.")


def _common(terms: list[_Term], verb: str) -> Kind:
    first, kind = next((term for term in terms if term[1] is not Special.ANY), terms[0])
    for other, other_kind in terms:
        if not fits(other_kind, kind):
            literal = isinstance(first, Number) or isinstance(other, Number)
            raise _mismatch(
                f"'{to_source(first)}' is {kind.describe()} but '{to_source(other)}' is "
                f"{other_kind.describe()}, so they cannot be {verb}.",
                "Give the number its unit in square brackets, as in 2 [m]."
                if literal
                else "Check the exponents, and the units under 'given'.",
            )
    return kind


def _power(node: Apply, base: Dimension) -> Dimension:
    exponent = node.args[1]
    if names_in(exponent) or uses(exponent, *CALCULUS):
        if base == DIMENSIONLESS:
            return base
        raise _mismatch(
            f"In '{to_source(node)}' the exponent varies, so the base must be a pure number, "
            f"not {base.describe()}.",
            "Raise a ratio to the power instead.",
        )
    try:
        value = compile_formula(exponent)({})
    except (ArithmeticError, ValueError):
        value = float("inf")
    if not abs(value) <= MAX_EXPONENT:
        raise GatesmithError(f"The exponent in '{to_source(node)}' is beyond ±{MAX_EXPONENT}.")
    return base ** Fraction(value).limit_denominator(100_000)
