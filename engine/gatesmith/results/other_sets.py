"""Students whose answers fit another set's key far better than their own. It is a flag, and moves no mark.

An answer that missed its own key matches another set's either by chance, or because the student was working
to that key. The flag goes up when the second is far likelier, over all such answers.
"""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from gatesmith.grading.labels import read_labels
from gatesmith.grading.parts import Part
from gatesmith.grading.verdicts import Status
from gatesmith.quantities.responses import reader_for
from gatesmith.results.exams import Exam
from gatesmith.results.marking import Marked
from gatesmith.results.scripts import Notation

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
    """The answers that missed their key, as arrays with a row for each place that an answer can have."""

    def __init__(self, marked: Sequence[Marked], by_number: bool, decimal_comma: bool) -> None:
        self.by_number = by_number
        self.places: dict[object, int] = {}
        reader = reader_for("", (), decimal_comma)

        @cache
        def read(text: str) -> tuple[float, int]:
            number = reader.read(text).number if any(map(str.isdigit, text)) else None
            return math.nan if number is None else float(number), _mask(read_labels(text, "ABCDEF") or ())

        layouts = {id(each.columns): each.columns for each in marked}
        rows = {
            key: [
                self.places.setdefault(c.label if by_number else (c.item, c.part), len(self.places))
                for c in columns
            ]
            for key, columns in layouts.items()
        }
        self.numbers = np.full((len(self.places), len(marked)), np.nan)
        self.labels = np.zeros(self.numbers.shape, np.uint8)
        for student, each in enumerate(marked):
            missed = [at for at, verdict in enumerate(each.verdicts) if verdict.status in _MISSED]
            if missed:
                places = list(map(rows[id(each.columns)].__getitem__, missed))
                numbers, labels = zip(*(read(each.script.answers[at]) for at in missed), strict=True)
                self.numbers[places, student], self.labels[places, student] = numbers, labels

    def against(
        self, parts: dict[object, Part]
    ) -> tuple[NDArray[np.float64], NDArray[np.int_], NDArray[np.int_]]:
        """For each student: the log of the odds, the matches, and the answers that could have matched."""
        students = self.numbers.shape[1]
        odds, matches, tried = (
            np.zeros((len(_SKILLS), students)),
            np.zeros(students, int),
            np.zeros(students, int),
        )
        for place, part in parts.items():
            if place not in self.places or (part.kind != "nat" and not self.by_number):
                continue
            numbers, labels = self.numbers[self.places[place]], self.labels[self.places[place]]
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


def find_other_sets(exam: Exam, marked: Sequence[Marked], notation: Notation) -> list[OtherSet]:
    if len(exam.codes) < 2 or not marked:
        return []
    views = [_Misses(marked, by_number, notation.decimals == "comma") for by_number in (True, False)]
    best = np.full(len(marked), math.log(_ODDS * (len(exam.codes) - 1)))
    found: dict[int, OtherSet] = {}
    for revision in {each.script.revision for each in marked}:
        for code in exam.codes:
            other = exam.read_set(code, revision)
            for view in views:
                odds, matches, tried = view.against(
                    {
                        c.label if view.by_number else (c.item, c.part): other.variants[c.item].answers[
                            c.part
                        ]
                        for c in other.columns
                        if c.kind != "written"
                    }
                )
                for at in np.flatnonzero((odds > best) & (matches >= _FEWEST_MATCHES)).tolist():
                    script = marked[at].script
                    if script.set != code:
                        best[at] = odds[at]
                        found[at] = OtherSet(
                            script.roll, script.set, code, int(matches[at]), int(tried[at]), view.by_number
                        )
    return [found[at] for at in sorted(found)]
