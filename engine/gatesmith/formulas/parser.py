"""Text to tree, by recursive descent with a bound on length and depth."""

import re
from decimal import Decimal

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.formulas.functions import ARITY
from gatesmith.formulas.tree import CALCULUS, COMPARISONS, Apply, Name, Node, Number, exceeds
from gatesmith.quantities.units import parse_unit

MAX_LENGTH = 2000
MAX_BRACKETS = 30
MAX_DEPTH = 60
MAX_POWER_OF_TEN = 100

RESERVED = frozenset({"pi", "and", "or", "not", "if", "else", "to"})
NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")

_TOKEN = re.compile(
    r"\s*((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
    r"|[A-Za-z][A-Za-z0-9_]*|\[[^\[\]]*\]|\*\*|[<>=!]=|[-+*/^(),<>=])"
)
_PASTED = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "π": " pi "}
)
_SYNONYMS = {"**": "^", "=": "=="}
_END = ""


def parse(text: str, labels: tuple[str, ...] = ()) -> Node:
    """Parse one formula. `labels` are the author's own units."""
    if len(text) > MAX_LENGTH:
        raise GatesmithError(
            f"The formula is longer than {MAX_LENGTH} characters.", hint="Split it into steps."
        )
    parser = _Parser(text, labels)
    node = parser.expression()
    parser.finish()
    if exceeds(node, MAX_LENGTH * 2, MAX_DEPTH):
        raise GatesmithError(
            f"The formula is more than {MAX_DEPTH} levels deep.", hint="Split it into steps."
        )
    return node


def _tokens(text: str) -> list[str]:
    text = text.translate(_PASTED).rstrip()
    tokens = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            character = text[position:].lstrip()[0]
            raise GatesmithError(
                f"A formula cannot hold {character!r}.",
                hint="Use + - * / ^, round brackets, and [square brackets] for a number's unit.",
            )
        tokens.append(_SYNONYMS.get(match[1], match[1]))
        position = match.end()
    return tokens


def _negated(node: Node) -> Node:
    # -5 [degC] is 268.15 K, not the negative of 278.15 K.
    if isinstance(node, Number) and node.unit and node.unit.offset and node.digits[0] != "-":
        return Number(f"-{node.digits}", node.unit.to_si(-Decimal(node.digits)), node.unit)
    return Apply("neg", (node,))


class _Parser:
    def __init__(self, text: str, labels: tuple[str, ...]) -> None:
        self.shown = " ".join(text.split())[:120]
        self.labels = labels
        self.tokens = [_END, *reversed(_tokens(text))]
        self.depth = 0

    def take(self, *expected: str) -> str:
        return self.tokens.pop() if self.tokens[-1] in expected else ""

    def fail(self, problem: str, hint: str = "") -> GatesmithError:
        return GatesmithError(f"Cannot read the formula '{self.shown}': {problem}.", hint=hint)

    def expect(self, token: str) -> None:
        if self.take(token):
            return
        if self.tokens[-1] == _END:
            raise self.fail(f"'{token}' is missing", "Inside {...}, YAML cuts a formula at its commas.")
        raise self.unexpected()

    def finish(self) -> None:
        if self.tokens[-1] != _END:
            raise self.unexpected()

    def unexpected(self) -> GatesmithError:
        token = self.tokens[-1]
        if token == _END:
            return self.fail("it ends too early")
        if token[0].isalnum() or token == "(":
            hint = "Write * for a product, and a number's unit in square brackets: 2 * g, 9.81 [m/s^2]."
        else:
            hint = "A unit goes straight after a number." if token[0] == "[" else ""
        return self.fail(f"'{token}' is unexpected", hint)

    def descend(self) -> None:
        self.depth += 1
        if self.depth > 2 * MAX_BRACKETS:
            raise self.fail(f"it is nested more than {MAX_BRACKETS} deep", "Split it into steps.")

    def expression(self) -> Node:
        self.descend()
        node = self.disjunction()
        if self.take("if"):
            condition = self.disjunction()
            self.expect("else")
            node = Apply("if", (condition, node, self.expression()))
        self.depth -= 1
        return node

    def disjunction(self) -> Node:
        node = self.conjunction()
        while self.take("or"):
            node = Apply("or", (node, self.conjunction()))
        return node

    def conjunction(self) -> Node:
        node = self.negation()
        while self.take("and"):
            node = Apply("and", (node, self.negation()))
        return node

    def negation(self) -> Node:
        count = 0
        while self.take("not"):
            count += 1
        node = self.comparison()
        for _ in range(count):
            node = Apply("not", (node,))
        return node

    def comparison(self) -> Node:
        left = self.sum()
        chain: Node | None = None
        while op := self.take(*COMPARISONS):
            right = self.sum()
            link = Apply(op, (left, right))
            chain = link if chain is None else Apply("and", (chain, link))
            left = right
        return left if chain is None else chain

    def sum(self) -> Node:
        node = self.product()
        while op := self.take("+", "-"):
            node = Apply(op, (node, self.product()))
        return node

    def product(self) -> Node:
        node = self.signed_power()
        while op := self.take("*", "/"):
            node = Apply(op, (node, self.signed_power()))
        return node

    def signed_power(self) -> Node:
        self.descend()
        if sign := self.take("-", "+"):
            node = self.signed_power()
            node = _negated(node) if sign == "-" else node
        else:
            node = self.atom()
            if self.take("^"):
                node = Apply("^", (node, self.signed_power()))
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.take("("):
            node = self.expression()
            self.expect(")")
            return node
        if self.take("pi"):
            return Apply("pi")
        token = self.tokens[-1]
        if token[:1].isdigit() or token[:1] == ".":
            return self.number(self.tokens.pop())
        if not token[:1].isalpha() or token in RESERVED:
            raise self.unexpected()
        self.tokens.pop()
        return self.call(token) if self.take("(") else Name(token)

    def number(self, digits: str) -> Number:
        exponent = digits.lower().partition("e")[2]
        if len(digits) > 40 or abs(int(exponent or 0)) > MAX_POWER_OF_TEN:
            raise self.fail(f"a number is over 40 digits long or beyond 1e±{MAX_POWER_OF_TEN}")
        if not self.tokens[-1].startswith("["):
            return Number(digits, float(digits))
        unit = parse_unit(self.tokens.pop()[1:-1].strip(), self.labels)
        return Number(digits, unit.to_si(Decimal(digits)), unit)

    def call(self, function: str) -> Apply:
        if function == "log":
            raise self.fail("'log' is ambiguous", "Write ln or log10.")
        if function not in ARITY:
            hint = did_you_mean(function, ARITY) or f"For a product write {function} * (...)."
            raise GatesmithError(f"There is no function '{function}'.", hint=hint, code="unknown-name")
        args = [self.expression()]
        while self.take(","):
            args.append(self.expression())
        self.expect(")")
        least, most = ARITY[function]
        if not least <= len(args) <= most:
            count = f"{least} to {most} arguments" if most > least else f"{least} argument{'s' * (least > 1)}"
            raise self.fail(f"{function} takes {count}, not {len(args)}")
        if function in CALCULUS and not isinstance(args[1], Name):
            raise self.fail(f"the second argument of {function} must be a variable's name")
        return Apply(function, tuple(args))
