"""Setting a row of maths on one line: where spaces and brackets go, so that its meaning is kept."""

from enum import Enum, auto
from typing import NamedTuple

from gatesmith.markup.characters import PRODUCTS, SIGNS


class Kind(Enum):
    NAME = auto()
    NUMBER = auto()
    GROUP = auto()  # in brackets of its own size
    TIGHT_GROUP = auto()  # in plain brackets, as the argument in f(x)
    FRACTION = auto()
    ROOT = auto()  # of one symbol, so written without brackets
    FUNCTION = auto()
    LARGE_OPERATOR = auto()
    PREFIX = auto()  # a sign, or the d of a differential
    POSTFIX = auto()
    INFIX = auto()
    SLASH = auto()
    PUNCTUATION = auto()
    OPEN = auto()
    CLOSE = auto()
    BAR = auto()
    WORDS = auto()
    SPACE = auto()
    GAP = auto()  # a space wide enough to part two formulas


class Term(NamedTuple):
    kind: Kind
    text: str
    raised: bool = False  # it ends in an exponent
    lines: tuple[str, ...] = ()  # its form on several lines, if it has one


GROUPS = frozenset({Kind.GROUP, Kind.TIGHT_GROUP})
_VALUES = GROUPS | {Kind.NAME, Kind.NUMBER, Kind.FRACTION, Kind.ROOT}
_ENDS_FACTOR = _VALUES | {Kind.POSTFIX, Kind.CLOSE}
_STARTS_FACTOR = _VALUES | {Kind.FUNCTION, Kind.LARGE_OPERATOR, Kind.PREFIX, Kind.OPEN}
_EDGE = Term(Kind.GAP, "")


def bracket(text: str) -> Term:
    return Term(Kind.GROUP, f"({text})")


def visible(terms: list[Term]) -> list[Term]:
    return [term for term in terms if term.kind is not Kind.SPACE and term.text]


def is_single(terms: list[Term]) -> bool:
    """Whether the terms are one symbol, number, group or call, which needs no brackets anywhere."""
    kinds = [term.kind for term in visible(terms)]
    if len(kinds) == 2 and kinds[0] is Kind.FUNCTION:
        return kinds[1] in GROUPS
    if kinds == [Kind.WORDS]:
        return " " not in visible(terms)[0].text.strip()
    return len(kinds) == 1 and kinds[0] not in (Kind.FRACTION, Kind.SLASH)


def is_product(terms: list[Term]) -> bool:
    """Whether the terms can stand before a slash with no brackets round them."""
    shown = visible(terms)
    for term, following in zip(shown, [*shown[1:], _EDGE], strict=False):
        if term.kind is Kind.FUNCTION:
            closed = following.kind in GROUPS
        elif term.kind is Kind.INFIX:
            closed = term.text in PRODUCTS
        else:
            closed = term.kind in _VALUES - {Kind.FRACTION} or term.kind in (Kind.PREFIX, Kind.POSTFIX)
        if not closed:
            return False
    return True


class Typesetter:
    """Joins terms. Factors are parted by spaces, except the pairs of characters in `touching`."""

    def __init__(self, touching: frozenset[str]) -> None:
        self.touching = touching

    def group(self, terms: list[Term], compact: bool) -> list[Term]:
        """The terms, with each pair of plain brackets or bars and its content made into one."""
        grouped: list[Term] = []
        opened: list[int] = []
        for term in terms:
            in_bars = bool(opened) and grouped[opened[-1]].kind is Kind.BAR
            if term.kind is Kind.CLOSE:
                while opened and grouped[opened[-1]].kind is Kind.BAR:
                    opened.pop()
            closes_bars = term.kind is Kind.BAR and in_bars and grouped[-1].kind is not Kind.INFIX
            if closes_bars or (term.kind is Kind.CLOSE and opened):
                start = opened.pop()
                text = grouped[start].text + self.join(grouped[start + 1 :], compact) + term.text
                grouped[start:] = [Term(Kind.GROUP if closes_bars else Kind.TIGHT_GROUP, text, term.raised)]
                continue
            if term.kind in (Kind.OPEN, Kind.BAR):
                opened.append(len(grouped))
            grouped.append(term)
        return grouped

    def join(self, terms: list[Term], compact: bool = False) -> str:
        return "".join(gap + term.text for gap, term in self.spaced(terms, compact)).strip()

    def spaced(self, terms: list[Term], compact: bool = False) -> list[tuple[str, Term]]:
        """Each visible term, bracketed if its neighbours call for it, with the space that goes before it."""
        shown: list[Term] = []
        spaces: list[bool] = []
        pending = False
        for term in terms:
            if term.kind is not Kind.SPACE:
                follows_value = bool(shown) and shown[-1].kind in _ENDS_FACTOR | {Kind.WORDS, Kind.BAR}
                if term.kind is Kind.INFIX and term.text in SIGNS and not follows_value:
                    term = Term(Kind.PREFIX, term.text)
                shown.append(term)
                spaces.append(pending)
            pending = term.kind is Kind.SPACE
        result = []
        before = _EDGE
        for term, after, space in zip(shown, [*shown[1:], _EDGE], spaces, strict=False):
            term = _protect(before, term, after)
            result.append((" " if self._parted(before, term, space, compact) else "", term))
            before = term
        return result

    def _parted(self, left: Term, right: Term, space: bool, compact: bool) -> bool:
        if Kind.GAP in (left.kind, right.kind) or left.text.endswith(" ") or right.text.startswith(" "):
            return False
        if left.kind is Kind.FUNCTION and right.kind in _STARTS_FACTOR:
            return right.kind not in GROUPS or "_" in left.text
        if space:
            return True
        if Kind.INFIX in (left.kind, right.kind):
            return not compact
        if left.kind is Kind.PUNCTUATION:
            return not compact and left.text[-1] + right.text[:1] not in self.touching
        if left.kind is Kind.LARGE_OPERATOR:
            return True
        if left.kind not in _ENDS_FACTOR | {Kind.WORDS} or right.kind not in _STARTS_FACTOR | {Kind.WORDS}:
            return False
        if right.kind is Kind.TIGHT_GROUP or (left.text.endswith("°") and right.text in ("C", "F")):
            return False
        if "_" in left.text or "^" in left.text:
            return True
        if left.kind is Kind.NUMBER and right.kind is Kind.NUMBER:
            return True
        return left.text[-1:] + right.text[:1] not in self.touching


def _protect(before: Term, term: Term, after: Term) -> Term:
    """Bracket a fraction or root that would otherwise take in a neighbour, or be taken in by one."""
    runs_on = after.kind in _STARTS_FACTOR or after.kind is Kind.POSTFIX
    if term.kind is Kind.ROOT and runs_on:
        return bracket(term.text)
    if term.kind is not Kind.FRACTION:
        return term
    runs_on = runs_on or after.kind is Kind.SLASH or after.text in PRODUCTS or after.text in ("÷", "mod")
    runs_on = runs_on or (after.kind is Kind.WORDS and not after.text.startswith(" "))
    taken_in = before.kind in _ENDS_FACTOR | {Kind.FUNCTION, Kind.SLASH} or before.text in ("÷", "mod")
    doubles_sign = term.text[0] in SIGNS and before.text in SIGNS | PRODUCTS
    return bracket(term.text) if runs_on or taken_in or doubles_sign else term
