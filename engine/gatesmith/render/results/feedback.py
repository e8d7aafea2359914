"""A student's feedback sheet: their answers, the key, the mistakes recognised, and their own solutions."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from gatesmith.grading.verdicts import Status, Verdict, show_marks
from gatesmith.markup.html import to_html
from gatesmith.papers.paper import Column, Item
from gatesmith.render.html import figure_html, solution_html, variant_html
from gatesmith.render.pages import render_page
from gatesmith.results.amending import AmendedSet
from gatesmith.results.amendments import Accept, Amendment, EitherWay, Ruling, Widen
from gatesmith.results.marking import Marked
from gatesmith.results.outcome import Outcome
from gatesmith.results.standings import Standing
from gatesmith.tables.roster import comparable_roll

_RESULTS = {
    Status.CORRECT: "Right",
    Status.WRONG: "Wrong",
    Status.BLANK: "Not answered",
    Status.INVALID: "Could not be read",
    Status.PARTIAL: "Partly right",
    Status.CARRIED: "Carried forward",
}
_REASONS = {
    "dropped": "Not counted",
    "marks-to-all": "Marks to all",
    "written": "Marked",
    "ruling": "Ruled on",
}


class _Question(NamedTuple):
    """What all the students of a set see of one item. `places` are its answers' positions."""

    number: int
    item: Item
    places: list[int]
    statement: Markup
    solution: Markup
    is_amended: bool


class _Answer(NamedTuple):
    column: Column
    response: str
    key: str
    verdict: Verdict
    result: str
    tone: str
    feedback: Markup
    amendments: list[Amendment]


def feedback_sheets(outcome: Outcome) -> Iterator[tuple[Marked, str]]:
    """A self-contained page for each student. It tells nothing of any other student."""
    for amended, positions in outcome.sets():
        sheet = FeedbackSheet(amended)
        for at in positions:
            student = outcome.marked[at]
            yield student, sheet.page(student, outcome.cohort.standings[at], len(outcome.marked))


class FeedbackSheet:
    """Writes one set's questions and solutions once, for all its students."""

    def __init__(self, amended: AmendedSet) -> None:
        self._amended = amended
        columns = amended.printed.columns
        self._keys = list(map(amended.key_text, columns))
        self._questions = [
            self._question(item_id, list(places))
            for item_id, places in groupby(range(len(columns)), lambda at: columns[at].item)
        ]

    def _question(self, item_id: str, places: list[int]) -> _Question:
        printed = self._amended.printed
        item, variant = printed.paper.by_id[item_id], self._amended.bases.get(item_id)
        statement = solution = ""
        if item.written:
            statement = (
                f'<div class="question">{to_html(item.written.text)}{figure_html(item.written.figure)}</div>'
            )
            solution = (
                item.written.solution and f'<div class="solution">{to_html(item.written.solution)}</div>'
            )
        elif variant and item.question:
            statement, solution = variant_html(variant), solution_html(variant)
        applied = self._amended.applied.get(item_id, ())
        is_amended = any(isinstance(each.change, Accept | EitherWay | Widen) for each in applied)
        return _Question(
            printed.columns[places[0]].number, item, places, Markup(statement), Markup(solution), is_amended
        )

    def page(self, student: Marked, standing: Standing, students: int) -> str:
        answers = [self._answer(student, at) for at in range(len(student.columns))]
        questions = [question for question in self._questions if question.statement]
        # A key file has no questions to typeset, and KaTeX is most of a sheet's size.
        lighter = {} if questions else {"katex": lambda: ("", "")}
        return render_page(
            "feedback.html",
            paper=self._amended.printed.paper,
            student=student,
            standing=standing,
            students=students,
            answers=answers,
            questions=questions,
            marks=lambda marks: show_marks(marks).replace("-", "−"),
            **lighter,
        )

    def _answer(self, student: Marked, at: int) -> _Answer:
        column, verdict, response = student.columns[at], student.verdicts[at], student.script.answers[at]
        amendments = [
            each
            for each in self._amended.amendments_to(column)
            if not isinstance(each.change, Ruling)
            or (comparable_roll(each.change.roll), each.change.response)
            == (comparable_roll(student.script.roll), response)
        ]
        result = _REASONS.get(verdict.reason) or _RESULTS[verdict.status]
        if column.kind == "written":
            response, result = "", "No marks entered" if verdict.status is Status.BLANK else result
        tone = "blank" if verdict.reason == "dropped" else verdict.status.value
        return _Answer(
            column, response, self._keys[at], verdict, result, tone, _html(verdict.feedback), amendments
        )


@lru_cache(maxsize=4096)
def _html(markdown: str) -> Markup:
    return Markup(to_html(markdown))
