"""Marks, as one pure function of an exam, the scripts and the amendments."""

import math
import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.grader import grade_part
from gatesmith.grading.verdicts import NO_MARKS, Status, Verdict
from gatesmith.markup.escaping import escape_markdown
from gatesmith.papers.paper import Column
from gatesmith.quantities.responses import is_blank
from gatesmith.questions.variant import Variant
from gatesmith.results.amending import AmendedSet, amend_set
from gatesmith.results.amendments import Amendment, Drop, MarksToAll, Ruling
from gatesmith.results.doubts import doubt_about
from gatesmith.results.exams import Exam
from gatesmith.results.scripts import AS_TYPED, Notation, Script, by_set, is_plain_number, written_marks
from gatesmith.tables.roster import comparable_roll

_UNREADABLE = "?"
_DECIMAL_POINT = re.compile(r"(?<=[0-9])\.(?=[0-9]{3})")


class Marked(Struct, frozen=True):
    """`columns`, `verdicts` and `script.answers` run side by side."""

    script: Script
    columns: tuple[Column, ...]
    verdicts: tuple[Verdict, ...]
    total: Fraction
    out_of: Fraction


def mark_class(
    exam: Exam, scripts: Sequence[Script], amendments: Sequence[Amendment] = (), notation: Notation = AS_TYPED
) -> list[Marked]:
    """Each script, in the order given, against the set and revision that it answers."""
    marked: dict[int, Marked] = {}
    for (code, revision), positions in by_set(scripts).items():
        amended = amend_set(exam.read_set(code, revision), amendments)
        own = [scripts[at] for at in positions]
        marked.update(zip(positions, _mark_set(amended, own, notation, not exam.key_rows), strict=True))
    return [marked[at] for at in range(len(scripts))]


def _mark_set(
    amended: AmendedSet, scripts: list[Script], notation: Notation, units_known: bool
) -> list[Marked]:
    columns = amended.printed.columns
    for script in scripts:
        if len(script.answers) != len(columns):
            message = f"'{script.roll}' has {len(script.answers)} answers, and the set has {len(columns)}."
            raise GatesmithError(message, hint='Give one for each column of the set, and "" for a blank.')
    # Going by question lets each distinct answer be marked once.
    answers = iter(zip(*(script.answers for script in scripts), strict=True))
    verdicts: list[Sequence[Verdict]] = []
    for _, own_columns in groupby(columns, lambda column: column.item):
        marker = _ItemMarker(amended, tuple(own_columns), notation, units_known)
        responses = list(zip(*(next(answers) for _ in marker.columns), strict=True))
        verdicts += zip(*marker.mark_all(responses, scripts), strict=True)
    out_of = amended.out_of
    return [
        Marked(script, columns, own, total, out_of)
        for script, own, total in zip(scripts, zip(*verdicts, strict=True), _totals(verdicts), strict=True)
    ]


def _totals(verdicts: list[Sequence[Verdict]]) -> list[Fraction]:
    """Exact, but added as whole numbers over one denominator, which is far quicker than adding fractions."""
    ratios = [
        {
            key: verdict.marks.as_integer_ratio()
            for key, verdict in dict(zip(map(id, own), own, strict=True)).items()
        }
        for own in verdicts
    ]
    common = math.lcm(*{below for own in ratios for _, below in own.values()})
    counts = []
    for own, ratio in zip(verdicts, ratios, strict=True):
        whole = {key: above * (common // below) for key, (above, below) in ratio.items()}
        counts.append(list(map(whole.__getitem__, map(id, own))))
    return [Fraction(sum(row), common) for row in zip(*counts, strict=True)]


class _ItemMarker:
    """Marks one item of one set. Its parts go together, since one may carry into or be linked to another."""

    def __init__(
        self, amended: AmendedSet, columns: tuple[Column, ...], notation: Notation, units_known: bool
    ) -> None:
        self.columns = columns
        self._amended = amended
        self._notation = notation
        self._units_known = units_known
        self._scheme = amended.printed.paper.scheme
        self._variant = amended.variants.get(columns[0].item)
        self._dropped = [amended.has(column, Drop) for column in columns]

    def mark_all(self, responses: list[tuple[str, ...]], scripts: list[Script]) -> list[tuple[Verdict, ...]]:
        known = self._mark_distinct(set(responses))
        verdicts = list(map(known.__getitem__, responses))
        rulings = {
            (comparable_roll(each.change.roll), at, each.change.response): each.change
            for at, column in enumerate(self.columns)
            for each in self._amended.amendments_to(column)
            if isinstance(each.change, Ruling)
        }
        for position, script in enumerate(scripts if rulings else ()):
            roll, texts = comparable_roll(script.roll), responses[position]
            own = [rulings.get((roll, at, text)) for at, text in enumerate(texts)]
            if any(own):
                verdicts[position] = self._unless_dropped(self._ruled(texts, own))
        return verdicts

    def _mark_distinct(self, responses: set[tuple[str, ...]]) -> dict[tuple[str, ...], tuple[Verdict, ...]]:
        """Most are a plain number for a question without parts, which leaves no room for doubt."""
        known: dict[tuple[str, ...], tuple[Verdict, ...]] = {}
        whole = self._variant.answers.get("") if self._variant and not any(self._dropped) else None
        scheme, comma = self._scheme, self._notation.decimals == "comma"
        for texts in responses:
            if whole and is_plain_number(texts[0]):
                known[texts] = (grade_part(whole, texts[0], scheme, comma),)
            else:
                known[texts] = self._unless_dropped(self._mark(texts))
        return known

    def _unless_dropped(self, verdicts: list[Verdict]) -> tuple[Verdict, ...]:
        if not any(self._dropped):
            return tuple(verdicts)
        return tuple(
            Verdict(
                verdict.status,
                "dropped",
                NO_MARKS,
                NO_MARKS,
                verdict.read_as,
                None,
                "This question is not counted.",
            )
            if dropped
            else verdict
            for verdict, dropped in zip(verdicts, self._dropped, strict=True)
        )

    def _mark(self, texts: Sequence[str]) -> list[Verdict]:
        if self._variant is None:
            return [self._written(texts[0])]
        doubts = [
            doubt_about(part, text, self._notation, self._units_known)
            for part, text in zip(self._variant.answers.values(), texts, strict=True)
        ]
        if not any(doubts):
            return self._grade(self._variant, texts)
        sure = [_UNREADABLE if doubt else text for doubt, text in zip(doubts, texts, strict=True)]
        return [
            replace(verdict, reason=doubt[0], feedback=doubt[1]) if doubt else verdict
            for verdict, doubt in zip(self._grade(self._variant, sure), doubts, strict=True)
        ]

    def _grade(self, variant: Variant, texts: Sequence[str]) -> list[Verdict]:
        comma = self._notation.decimals == "comma"
        if not variant.parts:
            return [variant.grade(texts[0], self._scheme, decimal_comma=comma)]
        by_part = dict(zip(variant.parts, texts, strict=True))
        verdicts = variant.grade(by_part, self._scheme, decimal_comma=comma).parts
        base = self._amended.bases[self.columns[0].item]
        if variant.follow == "carry" and variant is not base:
            # Only a wrong value is carried, so accepting an earlier part would cost what follows from it.
            for name in [name for name, verdict in verdicts.items() if verdict.status is Status.WRONG]:
                alone = replace(base, answers=base.answers | {name: variant.answers[name]})
                other = alone.grade(by_part, self._scheme, decimal_comma=comma).parts[name]
                if other.status is Status.CARRIED:
                    verdicts[name] = other
        return list(verdicts.values())

    def _written(self, text: str) -> Verdict:
        most = self.columns[0].marks
        if self._amended.has(self.columns[0], MarksToAll):
            return Verdict(Status.CORRECT, "marks-to-all", most, most, feedback="Everyone gets these marks.")
        if is_blank(text):
            return Verdict(Status.BLANK, "blank", NO_MARKS, most)
        try:
            return _awarded(written_marks(text, most), most, "written")
        except GatesmithError as error:
            return Verdict(Status.INVALID, "not-marks", NO_MARKS, most, feedback=escape_markdown(str(error)))

    def _ruled(self, texts: tuple[str, ...], rulings: list[Ruling | None]) -> list[Verdict]:
        read = list(texts)
        for at, ruling in enumerate(rulings):
            if ruling and ruling.read_as is not None:
                # A ruling has decimal points, whatever the file has.
                is_comma = self._notation.decimals == "comma"
                read[at] = _DECIMAL_POINT.sub(",", ruling.read_as) if is_comma else ruling.read_as
        return [
            _awarded(ruling.marks, verdict.max_marks, "ruling")
            if ruling and ruling.marks is not None and verdict.reason != "marks-to-all"
            else verdict
            for verdict, ruling in zip(self._mark(read), rulings, strict=True)
        ]


def _awarded(marks: Fraction, most: Fraction, reason: str) -> Verdict:
    status = Status.CORRECT if marks >= most else Status.PARTIAL if marks > 0 else Status.WRONG
    return Verdict(status, reason, marks, most)
