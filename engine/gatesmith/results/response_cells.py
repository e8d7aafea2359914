"""What cells say beyond their answers: that a student was absent, and how numbers are written."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Literal

from gatesmith.papers.paper import Column
from gatesmith.quantities.responses import is_blank
from gatesmith.results.scripts import Decimals

Attendance = Literal["present", "absent", "empty", "doubtful"]

_ABSENT = {
    "absent",
    "abs",
    "absentee",
    "notpresent",
    "didnotappear",
    "notappeared",
    "dna",
    "leave",
    "onleave",
}
_NOT_ANSWERED = re.compile(
    r"n/?a|n\.a\.?|nan|null|not (?:attempted|answered)|un(?:attempted|answered)|blank|skip(?:ped)?", re.I
)
_NUMBER = re.compile(r"[-+−]?([0-9]*)([.,])([0-9]+)(?:[eE][-+]?[0-9]+)?")
# So many AB's cannot all be answers.
_RUN_OF_AB = 3


def says_absent(text: str) -> bool:
    return _word(text) in _ABSENT


def says_not_answered(text: str) -> bool:
    return _NOT_ANSWERED.fullmatch(text) is not None


def _word(text: str) -> str:
    return re.sub(r"[\s./]", "", text).casefold()


def attendance(answers: Sequence[str], columns: Sequence[Column]) -> Attendance:
    """`AB` and `A` are registers' words for absent, but they are answers too."""
    distinct = set(answers) - {""}
    if not distinct:
        return "empty"
    if len(distinct) > 3 or len(words := {_word(text) for text in distinct if not is_blank(text)}) != 1:
        return "present"
    word = words.pop()
    kinds = [column.kind for column, text in zip(columns, answers, strict=True) if not is_blank(text)]
    is_no_option = bool({"nat", "written"}.intersection(kinds))
    if word in _ABSENT or (word == "na" and len(kinds) == len(columns)):
        return "absent"
    if word == "ab":
        if is_no_option or (len(kinds) >= _RUN_OF_AB and "mcq" in kinds):
            return "absent"
        return "doubtful" if "mcq" in kinds or not is_blank(answers[0]) else "present"
    return "doubtful" if word == "a" and is_no_option else "present"


def decimals_used(cells: Counter[str], semicolons: bool) -> Decimals:
    """Judged by the numbers that can be read in only one way, such as 5,6 and 0.125."""
    sure: Counter[str] = Counter()
    for cell, count in cells.items():
        if number := _NUMBER.fullmatch(cell):
            whole, mark, decimals = number.groups()
            could_group = len(decimals) == 3 and 1 <= len(whole) <= 3 and whole[0] != "0"
            sure[mark + "?" * could_group] += count
    commas, points = sure[","], sure["."]
    if semicolons:
        return "comma" if commas > points or not (points or sure[".?"]) else "mixed"
    if commas >= 3 and not (points or sure[".?"]):
        return "comma"
    return "mixed" if commas * 10 > points else "point"
