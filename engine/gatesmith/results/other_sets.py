"""Students whose answers fit another set's key far better than their own. It is a flag, and moves no mark.

An answer that missed its own key matches another set's either by chance, or because the student was working
to that key. The flag goes up when the second is far likelier, over all such answers.
"""

import math
from collections.abc import Sequence
from itertools import compress

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from gatesmith.grading.labels import read_labels
from gatesmith.grading.verdicts import Status
from gatesmith.papers.paper import Column, PaperSet
from gatesmith.quantities.responses import reader_for
from gatesmith.results.exams import Exam
from gatesmith.results.marking import Marked
from gatesmith.results.scripts import Notation, by_set, is_plain_number

_CHANCE = {"mcq": 1 / 3, "msq": 1 / 8, "nat": 0.03}
# How often someone working to the other key is right: a middling student, and a very good one.
_SKILLS = np.array([[0.5], [0.95]])
_ODDS = 500
_FEWEST_MATCHES = 3
_MISSED = (Status.WRONG, Status.INVALID, Status.CARRIED)


class OtherSet(Struct, frozen=True):
    """Of a student's answers that missed their own key, `matches` are right in set `fits`.

    They match number for number or, if not `by_number`, question for question.
    """

    roll: str
    set: str
    fits: str
    matches: int
    missed: int
    by_number: bool

    def __str__(self) -> str:
        what = "answers" if self.by_number else "numeric answers"
        how = (
            "Check the set entered."
            if self.by_number
            else "They are that set's values for the same questions."
        )
        return (
            f"'{self.roll}' is marked against set {self.set}, but {self.matches} of their {self.missed} "
            f"wrong {what} are right in set {self.fits}. {how}"
        )


class _Misses:
    """The answers that missed their key, with a row for each place that an answer can have."""

    def __init__(self, students: int, by_number: bool) -> None:
        self.by_number = by_number
        self._students = students
        self._rows: dict[object, tuple[NDArray[np.float64], NDArray[np.uint8]]] = {}

    def place(self, column: Column) -> object:
        return column.label if self.by_number else (column.item, column.part)

    def add(
        self, column: Column, students: list[int], numbers: Sequence[float], labels: Sequence[int]
    ) -> None:
        place = self.place(column)
        if place not in self._rows:
            self._rows[place] = np.full(self._students, np.nan), np.zeros(self._students, np.uint8)
        self._rows[place][0][students], self._rows[place][1][students] = numbers, labels

    def against(self, other: PaperSet) -> tuple[NDArray[np.float64], NDArray[np.int_], NDArray[np.int_]]:
        """For each student: the log of the odds, the matches, and the answers that could have matched."""
        odds = np.zeros((len(_SKILLS), self._students))
        matches, tried = np.zeros(self._students, int), np.zeros(self._students, int)
        for column in other.columns:
            is_compared = column.kind == "nat" or (self.by_number and column.kind != "written")
            if not is_compared or self.place(column) not in self._rows:
                continue
            part = other.variants[column.item].answers[column.part]
            numbers, labels = self._rows[self.place(column)]
            if part.kind == "nat":
                given = ~np.isnan(numbers)
                hit = np.any(
                    [(float(low) <= numbers) & (numbers <= float(high)) for low, high in part.key.ranges],
                    axis=0,
                )
            else:
                given, hit = labels > 0, labels == _mask(part.key.labels)
            chance = _CHANCE[part.kind]
            odds += hit * np.log(_SKILLS / chance) + (given & ~hit) * np.log((1 - _SKILLS) / (1 - chance))
            matches += hit
            tried += given
        return np.logaddexp.reduce(odds, axis=0) - math.log(len(_SKILLS)), matches, tried


def _mask(labels: Sequence[str]) -> int:
    return sum(1 << (ord(label) - ord("A")) for label in labels)


def _gather(marked: Sequence[Marked], decimal_comma: bool) -> list[_Misses]:
    views = [_Misses(len(marked), by_number) for by_number in (True, False)]
    reader = reader_for("", (), decimal_comma)

    def read(text: str) -> tuple[float, int]:
        if is_plain_number(text):
            return float(text), 0
        if not text[:1].isdigit() and (labels := read_labels(text, "ABCDEF")):
            return math.nan, _mask(labels)
        number = reader.read(text).number
        return math.nan if number is None else float(number), 0

    for positions in by_set(each.script for each in marked).values():
        answers = zip(*(marked[at].script.answers for at in positions), strict=True)
        verdicts = zip(*(marked[at].verdicts for at in positions), strict=True)
        for column, texts, own in zip(marked[positions[0]].columns, answers, verdicts, strict=True):
            is_missed = [verdict.status in _MISSED for verdict in own]
            if missed := list(compress(texts, is_missed)):
                known = {text: read(text) for text in set(missed)}
                numbers, labels = zip(*map(known.__getitem__, missed), strict=True)
                for view in views:
                    view.add(column, list(compress(positions, is_missed)), numbers, labels)
    return views


def find_other_sets(exam: Exam, marked: Sequence[Marked], notation: Notation) -> list[OtherSet]:
    if exam.sets_are_certain or len(exam.codes) < 2 or not marked:
        return []
    views = _gather(marked, notation.decimals == "comma")
    best = np.full(len(marked), math.log(_ODDS * (len(exam.codes) - 1)))
    found: dict[int, OtherSet] = {}
    for revision in {each.script.revision for each in marked}:
        for code in exam.codes:
            other = exam.read_set(code, revision)
            for view in views:
                odds, matches, tried = view.against(other)
                for at in np.flatnonzero((odds > best) & (matches >= _FEWEST_MATCHES)).tolist():
                    script = marked[at].script
                    if script.set != code:
                        best[at] = odds[at]
                        found[at] = OtherSet(
                            script.roll, script.set, code, int(matches[at]), int(tried[at]), view.by_number
                        )
    return [found[at] for at in sorted(found)]
