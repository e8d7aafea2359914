"""A marked class, with all that its instructor should be told about it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.papers.paper import Column
from gatesmith.results.amending import AmendedSet, amend_set
from gatesmith.results.amendments import Amendment, Ruling, in_force, version_of
from gatesmith.results.exams import Exam
from gatesmith.results.marking import Marked, mark_class
from gatesmith.results.responses import Responses
from gatesmith.results.scripts import by_set
from gatesmith.results.standings import Cohort, place_class
from gatesmith.tables.roster import comparable_roll

if TYPE_CHECKING:
    from gatesmith.results.item_analysis import Analysis
    from gatesmith.results.other_sets import OtherSet


class Unread(NamedTuple):
    """An answer that could not be read, and has 0 until the instructor rules on it."""

    student: Marked
    column: Column
    response: str
    verdict: Verdict


class Outcome:
    """The marks are worked out at once, and the rest when it is first asked for."""

    def __init__(self, exam: Exam, responses: Responses, amendments: Sequence[Amendment] = ()) -> None:
        self.exam = exam
        self.responses = responses
        self.amendments = amendments
        self.marked = mark_class(exam, responses.scripts, amendments, responses.notation)

    @cached_property
    def out_of(self) -> Fraction:
        return max({each.out_of for each in self.marked}, default=self.exam.paper.marks)

    @cached_property
    def cohort(self) -> Cohort:
        return place_class(self.marked)

    def sets(self) -> Iterator[tuple[AmendedSet, list[int]]]:
        """Each set that was sat, with its students' positions in `marked`."""
        for key, positions in by_set(self.responses.scripts).items():
            yield amend_set(self.exam.read_set(*key), self.amendments), positions

    @cached_property
    def unread(self) -> list[Unread]:
        invalid = Status.INVALID
        return [
            Unread(each, each.columns[at], each.script.answers[at], verdict)
            for each in self.marked
            for at, verdict in enumerate(each.verdicts)
            if verdict.status is invalid and verdict.reason != "dropped"
        ]

    @cached_property
    def other_sets(self) -> "list[OtherSet]":
        from gatesmith.results.other_sets import find_other_sets

        return find_other_sets(self.exam, self.marked, self.responses.notation)

    @cached_property
    def analysis(self) -> "Analysis":
        from gatesmith.results.item_analysis import analyse

        return analyse(self.marked, self.sets(), self.responses.notation)

    @cached_property
    def notes(self) -> list[str]:
        notes = [*self.responses.notes, *self.cohort.notes, *self._lapsed_amendments()]
        if len({each.out_of for each in self.marked}) > 1:
            notes.append("Not all papers are out of the same marks: the prints differ in what was dropped.")
        return notes

    def _lapsed_amendments(self) -> Iterator[str]:
        revisions = {each.script.revision for each in self.marked}
        sat = {
            (item.id, version_of(item)) for number in revisions for item in self.exam.paper.at(number).items
        }
        amendments = in_force(self.amendments)
        students = {comparable_roll(each.script.roll): each for each in self.marked} if amendments else {}
        for each in amendments if revisions else ():
            start = f"Amendment {each.number} ({each.summary}) does not apply:"
            if (each.item, each.version) not in sat:
                yield f"{start} it was made for another version of {each.item}."
            elif isinstance(each.change, Ruling) and (
                student := students.get(comparable_roll(each.change.roll))
            ):
                answers = {
                    (c.item, c.part): text
                    for c, text in zip(student.columns, student.script.answers, strict=True)
                }
                if (
                    answers.get((each.item, each.part or "")) != each.change.response
                    or each.set != student.script.set
                ):
                    yield f"{start} that answer has changed since."
