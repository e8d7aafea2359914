"""What students handed in, apart from where it came from."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Literal

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.verdicts import show_marks
from gatesmith.tables.table import shortened

# With "mixed", 1,250 may be either number.
Decimals = Literal["point", "comma", "mixed"]

_WRITTEN_MARKS = re.compile(r"[0-9]{1,4}(?:[.,][0-9]{0,15})?(?:[eE][-+]?[0-9]{1,2})?|[.,][0-9]{1,15}")


class Script(Struct, frozen=True):
    """One student's answers, one for each of their set's `PaperSet.columns` and in that order.

    An answer is text: "" if blank, labels for options, and the marks for a written question. `row` is where
    it was read from, or 0.
    """

    roll: str
    name: str
    set: str
    revision: int
    answers: tuple[str, ...]
    email: str = ""
    sitting: str = ""
    category: str = ""
    row: int = 0


class Notation(Struct, frozen=True):
    """How numbers were written. In a `spreadsheet`, a comma or a per cent sign may be a cell's format."""

    decimals: Decimals = "point"
    spreadsheet: bool = False


AS_TYPED = Notation()


def by_set(scripts: Iterable[Script]) -> dict[tuple[str, int], list[int]]:
    """The positions of the scripts for each set and revision, so that a set need be read only once."""
    groups: dict[tuple[str, int], list[int]] = {}
    for at, script in enumerate(scripts):
        groups.setdefault((script.set, script.revision), []).append(at)
    return groups


def is_plain_number(text: str) -> bool:
    """Whether it is like -12.5, as most numeric answers are."""
    return len(text) < 30 and text.isascii() and text.removeprefix("-").replace(".", "", 1).isdigit()


def written_marks(text: str, most: Fraction) -> Fraction:
    """The marks that an instructor entered for a written answer."""
    hint = f"This question is written: enter its marks, from 0 to {show_marks(most)}."
    if not _WRITTEN_MARKS.fullmatch(text):
        raise GatesmithError(f"'{shortened(text)}' is not a number of marks.", hint=hint)
    marks = Fraction(text.replace(",", "."))
    if marks > most:
        raise GatesmithError(f"{text} is more than the question carries.", hint=hint)
    return marks
