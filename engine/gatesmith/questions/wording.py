"""The last sentence of a question, worded from `ask` as GATE words it."""

import re
from functools import lru_cache

from gatesmith.formulas.numerals import unit_in_prose
from gatesmith.grading.parts import Part
from gatesmith.quantities.units import Unit
from gatesmith.questions.printed import COUNTS

BLANK = "____"
_LOWER_CASE_WORD = re.compile(r"[a-z]+\b")


def closing_sentence(ask: str, text: str, part: Part, unit: Unit | None) -> str:
    """`unit` is that of a numeric answer, and None for an author's own options."""
    if BLANK in ask or (not ask and BLANK in text):
        return ask
    value = part.key.value
    is_exact = part.tolerance is not None and not part.tolerance.amount
    is_whole = is_exact and value is not None and value == value.to_integral_value()
    return _worded(ask, part.kind, unit, part.decimals, is_whole)


@lru_cache(maxsize=1024)
def _worded(ask: str, kind: str, unit: Unit | None, decimals: int | None, is_whole: bool) -> str:
    if _LOWER_CASE_WORD.match(ask):
        ask = ask[0].upper() + ask[1:]
    if unit is None:
        return ask
    is_sentence = not ask or ask[-1] in ".?:"
    if kind == "mcq":
        return ask if is_sentence else f"{ask} is" if is_whole else f"{ask} is closest to"
    blank = f"{BLANK} {unit_in_prose(unit)}".rstrip() + _rounding(decimals, is_whole)
    if not is_sentence:
        return f"{ask} is {blank}."
    return f"{ask} The answer is {blank}.".lstrip()


def _rounding(decimals: int | None, is_whole: bool) -> str:
    if decimals is None:
        return ""
    if decimals == 0:
        return " (in integer)" if is_whole else " (rounded off to the nearest integer)"
    return f" (rounded off to {COUNTS[decimals]} decimal place{'s' * (decimals > 1)})"
