"""A marked class as rows: the marks, gradebooks for Moodle and Canvas, and what needs a second look."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from gatesmith.grading.keys import round_half_up
from gatesmith.grading.verdicts import Status, Verdict, show_marks
from gatesmith.markup.terminal import to_terminal
from gatesmith.papers.paper import Column
from gatesmith.results.outcome import Outcome
from gatesmith.results.standings import Standing
from gatesmith.tables.writing import Cell

Row = Sequence[Cell]

_ESTIMATES = {
    "normalised": "normalised marks (estimate)",
    "score": "GATE score (estimate)",
    "qualifies": "qualifies (estimate)",
}


def rounded(value: Fraction | float, decimals: int = 2) -> Decimal:
    above, below = value.as_integer_ratio()
    number = round_half_up(Decimal(above) / Decimal(below), decimals)
    return number.quantize(1) if number == number.to_integral_value() else number.normalize()


def _maybe(value: float | None, decimals: int) -> Decimal | None:
    return None if value is None else rounded(value, decimals)


class _Questions:
    """A column for each question. With several sets it goes by item id, as the numbers differ."""

    def __init__(self, outcome: Outcome) -> None:
        self._by_item = len(outcome.exam.codes) > 1
        order = {item.id: at for at, item in enumerate(outcome.exam.paper.items)}
        layouts = {id(each.columns): each.columns for each in outcome.marked}
        columns = [column for layout in layouts.values() for column in layout]
        columns.sort(key=lambda column: order[column.item] if self._by_item else column.number)
        self.titles = list(dict.fromkeys(map(self._title, columns)))
        self._places = {}
        for key, layout in layouts.items():
            own = {self._title(column): at for at, column in enumerate(layout)}
            self._places[key] = [own.get(title, -1) for title in self.titles]

    def _title(self, column: Column) -> str:
        return f"{column.item} {column.part}".strip() if self._by_item else column.label

    def arranged(self, columns: tuple[Column, ...], cells: Iterator[Cell] | Sequence[Cell]) -> Iterator[Cell]:
        return map((*cells, None).__getitem__, self._places[id(columns)])


def marks_rows(outcome: Outcome) -> Iterator[Row]:
    """Everyone has a row. Those who were absent or could not be marked have no numbers in it."""
    questions, standings = _Questions(outcome), outcome.cohort.standings
    estimates = [name for name in _ESTIMATES if any(getattr(each, name) is not None for each in standings)]
    start = ["roll", "name", "set", "status", "total", "out of", "rank", "percentile"]
    header = [*start, *(_ESTIMATES[name] for name in estimates), *questions.titles]
    yield header
    shown: dict[int, Cell] = {}

    def cell(verdict: Verdict) -> Cell:
        marks = verdict.marks
        # Verdicts share a few such objects, which outlive this, and hashing a fraction is slow.
        if (key := id(marks)) not in shown:
            shown[key] = marks.numerator if marks.denominator == 1 else rounded(marks, 4)
        return None if verdict.reason == "dropped" else shown[key]

    for each, standing in zip(outcome.marked, standings, strict=True):
        script = each.script
        yield [
            *(script.roll, script.name, script.set, "marked", rounded(each.total), rounded(each.out_of)),
            *(standing.rank, rounded(standing.percentile)),
            *(_estimate(standing, name) for name in estimates),
            *questions.arranged(each.columns, map(cell, each.verdicts)),
        ]
    rest = [None] * (len(header) - 4)
    for absentee in outcome.responses.absent:
        yield [absentee.roll, absentee.name, "", "absent", *rest]
    for roll in dict.fromkeys(problem.roll for problem in outcome.responses.problems):
        yield [roll, "", "", "not marked", *rest]


def _estimate(standing: Standing, name: str) -> Cell:
    value = getattr(standing, name)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return _maybe(value, 0 if name == "score" else 2)


def question_rows(outcome: Outcome) -> Iterator[Row]:
    statuses = (Status.CORRECT, Status.CARRIED, Status.PARTIAL, Status.WRONG, Status.BLANK, Status.INVALID)
    measures = ("difficulty", "discrimination", "correlation")
    yield ["item", "title", "topic", "type", "marks", "numbers", "students", *map(str, statuses), *measures]
    for each in outcome.analysis.questions:
        yield [
            *(each.name, each.item.title, each.item.topic, each.kind.upper()),
            "dropped" if each.is_dropped else rounded(each.marks),
            *(numbers_text(each.labels), each.students),
            *(each.statuses[status] for status in statuses),
            *(_maybe(getattr(each, measure), 3) for measure in measures),
        ]


def numbers_text(labels: dict[str, str]) -> str:
    """A question's number in each set, unless there are too many sets to be of use."""
    if len(set(labels.values())) == 1:
        return next(iter(labels.values()))
    return ", ".join(f"{code}:{labels[code]}" for code in sorted(labels)) if len(labels) <= 8 else ""


def check_rows(outcome: Outcome) -> Iterator[Row]:
    yield ["what", "roll", "question", "item", "response", "detail"]
    for problem in outcome.responses.problems:
        yield ["not marked", problem.roll, "", "", "", problem.message]
    for student, column, response, verdict in outcome.unread:
        detail = to_terminal(verdict.feedback, 1000)
        yield ["unreadable answer", student.script.roll, column.label, column.item, response[:1000], detail]
    for other in outcome.other_sets:
        yield ["fits another set", other.roll, "", "", "", str(other)]
    for question in outcome.analysis.suspects:
        for suspicion in question.suspicions:
            yield ["key looks wrong", "", numbers_text(question.labels), question.name, "", suspicion.message]
    for absentee in outcome.responses.absent:
        yield ["absent", absentee.roll, "", "", "", absentee.why]
    for note in outcome.notes:
        yield ["note", "", "", "", "", note]


def _gradebook_title(outcome: Outcome) -> str:
    """A course's tests often share a title, and the second would be imported over the first."""
    cover = outcome.exam.paper.cover
    return f"{cover.title}: {cover.subtitle}" if cover.subtitle else cover.title


def moodle_rows(outcome: Outcome) -> Iterator[Row]:
    """Only marked students, as one 'absent' fails Moodle's whole import. A new item is out of 100."""
    title = _gradebook_title(outcome)
    yield ["ID number", "Email address", f"{title} (out of {show_marks(outcome.out_of)})", f"{title} (%)"]
    for each in outcome.marked:
        share = each.total / each.out_of if each.out_of else Fraction(0)
        yield [each.script.roll, each.script.email, rounded(each.total), rounded(100 * share)]


def canvas_rows(outcome: Outcome) -> Iterator[Row]:
    # Canvas reads "(12)" in a title as an assignment's id, and passes over the likes of "Final Score".
    title = re.sub(r"\((\d+)\)", r"\1", _gradebook_title(outcome))
    title = re.sub(r"(?i)\b(current|final)\s+(?=score|points|grade)", r"\1-", title)
    yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title]
    yield ["Points Possible", "", "", "", "", rounded(outcome.out_of)]
    for each in outcome.marked:
        script = each.script
        yield [script.name or script.roll, "", script.roll, script.email, "", rounded(each.total)]
