"""A formula in LaTeX, in the author's order, with symbols or with numbers put in."""

import re
from collections.abc import Mapping
from decimal import Decimal

from gatesmith.formulas.numerals import as_latex, trimmed
from gatesmith.formulas.symbols import symbol_for
from gatesmith.formulas.tree import COMPARISONS, Apply, Name, Node, Number, binding

_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_FENCES = {"abs": ("|", "|"), "floor": (r"\lfloor", r"\rfloor"), "ceil": (r"\lceil", r"\rceil")}
_FUNCTION_NAMES = {
    "log10": r"\log_{10}",
    "log2": r"\log_{2}",
    "asin": r"\sin^{-1}",
    "acos": r"\cos^{-1}",
    "atan": r"\tan^{-1}",
    "sign": r"\operatorname{sgn}",
    "atan2": r"\operatorname{atan2}",
    "erf": r"\operatorname{erf}",
}
_SUM, _PRODUCT = binding(Apply("+")), binding(Apply("*"))
_PLAIN_NUMBER = re.compile(r"[0-9.]+")
_WORD = re.compile(r"\\mathrm\{[A-Za-z]{3}")


def to_latex(node: Node, symbols: Mapping[str, str], numbers: Mapping[str, str] | None = None) -> str:
    """`symbols` overrides the symbols of names; `numbers` holds LaTeX numerals to put in their place."""
    return _Writer(symbols, numbers or {}).write(node, flat=False)


def _bracketed(text: str) -> str:
    tall = any(command in text for command in (r"\frac", r"\int", r"\left", r"\begin", r"\binom", r"\sqrt"))
    return rf"\left({text}\right)" if tall else f"({text})"


class _Writer:
    """`flat` is set inside fractions and exponents, where a quotient takes a slash so as to stay legible."""

    def __init__(self, symbols: Mapping[str, str], numbers: Mapping[str, str]) -> None:
        self.symbols = symbols
        self.numbers = numbers

    def write(self, node: Node, flat: bool) -> str:
        if isinstance(node, Number):
            # Among bare numbers in SI, a literal goes in as SI too.
            if self.numbers and node.unit and node.unit.unicode != "°":
                return as_latex(trimmed(Decimal(f"{node.value:.7g}")))
            return as_latex(Decimal(node.digits), node.unit)
        if isinstance(node, Name):
            name = node.id.partition("#")[0]
            return self.numbers.get(node.id) or self.symbols.get(name) or symbol_for(name)
        match node:
            case Apply("pi"):
                return r"\pi"
            case Apply("+" | "-", (left, right)):
                second = self.operand(right, _SUM + (node.op == "-"), flat)
                return f"{self.operand(left, _SUM, flat, leads=True)} {node.op} {second}"
            case Apply("neg", (operand,)):
                return "-" + self.operand(operand, _PRODUCT, flat)
            case Apply("*", (left, right)):
                return self.product(left, right, flat)
            case Apply("/", (above, below)):
                return self.quotient(above, below, flat)
            case Apply("^", (base, exponent)):
                return f"{self.single(base, flat)}^{{{self.write(exponent, flat=True)}}}"
            case Apply() if binding(node) < _SUM:
                return self.logic(node, flat)
            case Apply("diff" | "integral" | "at"):
                return self.calculus(node, flat)
        return self.function(node, flat)

    def operand(self, node: Node, least: int, flat: bool, leads: bool = False) -> str:
        """In brackets if it binds less than `least`, or starts with a minus sign after an operator."""
        text = self.write(node, flat)
        loose = binding(node) < least or (isinstance(node, Apply) and node.op == "mod")
        return _bracketed(text) if loose or (text.startswith("-") and not leads) else text

    def is_numeral(self, node: Node) -> bool:
        return isinstance(node, Number) or (isinstance(node, Name) and node.id in self.numbers)

    def single(self, node: Node, flat: bool) -> str:
        """In brackets unless it is one plain symbol or number, as the base of a power must be."""
        text = self.write(node, flat)
        if self.is_numeral(node):
            plain = _PLAIN_NUMBER.fullmatch(text) is not None
        elif isinstance(node, Name):
            plain = not re.search(r"[\^' /]", text)
        else:
            plain = isinstance(node, Apply) and (node.op == "pi" or node.op in _FENCES)
        return text if plain else _bracketed(text)

    def product(self, left: Node, right: Node, flat: bool) -> str:
        first = self.operand(left, _PRODUCT, flat, leads=not self.is_numeral(left))
        second = self.operand(right, _PRODUCT, flat)
        if flat and _is(left, "/"):
            first = _bracketed(first)
        if flat and _is(right, "/") and not second.startswith(("(", r"\left(")):
            second = _bracketed(second)
        last = left.args[1] if isinstance(left, Apply) and left.op == "*" else left
        # Side by side, "2 3" would be 23, and "2 1/2" a mixed number.
        needs_sign = re.match(r"(\\frac\{)?[0-9]", second) or (self.numbers and not _is(right, "pi"))
        if needs_sign or _WORD.match(second) or _WORD.match(self.write(last, flat)):
            return rf"{first} \times {second}"
        return rf"{first}\,{second}"

    def quotient(self, above: Node, below: Node, flat: bool) -> str:
        if not flat:
            return rf"\frac{{{self.write(above, flat=True)}}}{{{self.write(below, flat=True)}}}"
        numerator = self.operand(above, _PRODUCT, flat, leads=True)
        denominator = self.operand(below, _PRODUCT + 1, flat)
        if self.is_numeral(below) and not denominator.startswith("("):
            denominator = self.single(below, flat)
        return f"{_bracketed(numerator) if _is(above, '/') else numerator}/{denominator}"

    def logic(self, node: Apply, flat: bool) -> str:
        match node:
            case Apply("if"):
                rows = []
                rest: Node = node
                while isinstance(rest, Apply) and rest.op == "if":
                    condition, then, rest = rest.args
                    rows.append(rf"{self.write(then, True)} & \text{{if }} {self.write(condition, True)}")
                rows.append(rf"{self.write(rest, True)} & \text{{otherwise}}")
                return r"\begin{cases} " + r" \\ ".join(rows) + r" \end{cases}"
            case Apply("not", (operand,)):
                return rf"\text{{not }} {self.single(operand, flat)}"
            case Apply("and", (Apply(link, (_, shared)) as left, Apply(op, (middle, right)))) if (
                link in COMPARISONS and op in COMPARISONS and shared == middle
            ):
                return f"{self.write(left, flat)} {_RELATIONS.get(op, op)} {self.write(right, flat)}"
        relation = _RELATIONS.get(node.op, node.op) if node.op in COMPARISONS else rf"\text{{ {node.op} }}"
        return f" {relation} ".join(self.operand(arg, binding(node), flat, leads=True) for arg in node.args)

    def calculus(self, node: Apply, flat: bool) -> str:
        body, variable, *points = node.args
        symbol = self.write(variable, flat)
        if node.op == "at":
            point = self.write(points[0], flat=True)
            return rf"\left. {self.operand(body, _PRODUCT, flat, leads=True)} \right|_{{{symbol} = {point}}}"
        if node.op == "diff":
            if isinstance(body, Name):
                return rf"\frac{{\mathrm{{d}}{self.write(body, flat)}}}{{\mathrm{{d}}{symbol}}}"
            return rf"\frac{{\mathrm{{d}}}}{{\mathrm{{d}}{symbol}}}\left[{self.write(body, flat)}\right]"
        low, high = (self.write(point, flat=True) for point in points)
        return rf"\int_{{{low}}}^{{{high}}} {self.operand(body, _PRODUCT, flat)}\,\mathrm{{d}}{symbol}"

    def function(self, node: Apply, flat: bool) -> str:
        args = [self.write(arg, flat) for arg in node.args]
        match node.op:
            case "sqrt":
                return rf"\sqrt{{{args[0]}}}"
            case "comb":
                return rf"\binom{{{args[0]}}}{{{args[1]}}}"
            case "factorial":
                return f"{self.single(node.args[0], flat)}!"
            case "mod":
                return r" \bmod ".join(self.operand(arg, _PRODUCT + 1, flat) for arg in node.args)
            case op if op in _FENCES:
                return rf"\left{_FENCES[op][0]} {args[0]} \right{_FENCES[op][1]}"
        return _FUNCTION_NAMES.get(node.op, "\\" + node.op) + _bracketed(", ".join(args))


def _is(node: Node, op: str) -> bool:
    return isinstance(node, Apply) and node.op == op
