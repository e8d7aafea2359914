"""A table with a row for each student, or for each answer, as one entry for each student."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.tables.headers import Column, Field, QuestionRef, match_question
from gatesmith.tables.limits import check_cells
from gatesmith.tables.roster import comparable_roll, name_columns, student_name
from gatesmith.tables.table import Row, Table, shortened

_DETAILS = (Field.SET, Field.REVISION, Field.EMAIL, Field.SESSION, Field.CATEGORY)
_NO_ANSWERS = (Field.BOOKKEEPING, Field.TIMESTAMP, Field.SERIAL)


class Heading(NamedTuple):
    """What may name a question. `row` is where a `question` column first does, or 0 for a column's title."""

    title: str
    question: QuestionRef | None
    column: Column
    row: int = 0


class Entry(NamedTuple):
    """`row` holds who the student is. `answers` go by `Heading`; so do their `rows`, if each has its own."""

    row: Row
    answers: tuple[str, ...]
    rows: dict[int, int] | None = None


class Layout:
    """`identity` is the column that tells students apart: None in one candidate's own answers.

    `clashes` are the places where two of a student's rows disagree, and how.
    """

    def __init__(self, table: Table) -> None:
        self.table = table
        self.clashes: list[tuple[Row, Column, str]] = []
        self._names = name_columns(table)
        self.details = {field: column for field in _DETAILS if (column := table.column(field))}
        self._roll = table.column(Field.ROLL)
        self.identity = self._roll or self.details.get(Field.EMAIL) or next(iter(self._names), None)
        self._response = None
        if not table.question_columns() and (question := table.column(Field.QUESTION) or self._numbering()):
            self._response = table.column(Field.RESPONSE)
            if self._response is None:
                message = f"Column {question.letter} names the questions, but no column holds the answers."
                hint = 'Call it response, or name it with --column "TITLE=response".'
                raise GatesmithError(message, hint=hint, path=table.path, code="responses")
        if self._response and question:
            self.headings, self.entries = self._by_answer(question, self._response)
        else:
            self.headings, self.entries = self._by_student()

    @property
    def is_by_answer(self) -> bool:
        return self._response is not None

    def roll(self, row: Row) -> str:
        if self.identity is None:
            return "candidate"
        return self.name(row) if self.identity in self._names else row.cells[self.identity.at]

    def name(self, row: Row) -> str:
        return student_name(row, self._names)

    def detail(self, row: Row, field: Field) -> str:
        return row.cells[self.details[field].at] if field in self.details else ""

    def place(self, entry: Entry, heading: int) -> tuple[int, Column]:
        """The row and column of one answer."""
        row = entry.rows.get(heading, entry.row.number) if entry.rows else entry.row.number
        return row, self._response or self.headings[heading].column

    def _numbering(self) -> Column | None:
        """In one candidate's own list, `No.` is the question's number."""
        return None if self.identity else self.table.column(Field.SERIAL)

    def _by_student(self) -> tuple[list[Heading], list[Entry]]:
        taken = {self.identity, *self._names, *self.details.values()}
        columns = [
            column
            for column in self.table.columns
            if column not in taken and column.field not in (*_NO_ANSWERS, Field.ROLL, Field.EMAIL, Field.NAME)
        ]
        if self.identity is None and len(self.table.rows) > 1:
            raise GatesmithError(
                "No column says who each student is.",
                hint='Call it roll, or name it with --column "TITLE=roll".',
                path=self.table.path,
                code="responses",
            )
        places = [column.at for column in columns]
        entries = [Entry(row, tuple(map(row.cells.__getitem__, places))) for row in self.table.rows]
        return [Heading(column.title, column.question, column) for column in columns], entries

    def _by_answer(self, question: Column, response: Column) -> tuple[list[Heading], list[Entry]]:
        headings: list[Heading] = []
        positions: dict[QuestionRef | str, int] = {}
        asked: Callable[[str], QuestionRef | None] = cache(
            lambda title: match_question(title.removesuffix(".0"))
        )
        students = []
        for rows in self._rows_by_student():
            answers: dict[int, Row] = {}
            for row in rows:
                title = row.cells[question.at]
                at = positions.setdefault(asked(title) or title, len(headings))
                if at == len(headings):
                    headings.append(Heading(title, asked(title), question, row.number))
                if (first := answers.setdefault(at, row)) is not row:
                    cause = f"This student answers it in {self.table.place(first.number)} too. Keep one."
                    self.clashes.append((row, question, cause))
            students.append((self._merged(rows), answers))
            check_cells(len(students), len(headings))
        return headings, [
            Entry(
                row,
                tuple(answers[at].cells[response.at] if at in answers else "" for at in range(len(headings))),
                {at: own.number for at, own in answers.items()},
            )
            for row, answers in students
        ]

    def _rows_by_student(self) -> Iterator[list[Row]]:
        comparable = cache(comparable_roll)
        students: dict[str | int, list[Row]] = {}
        for row in self.table.rows:
            students.setdefault(comparable(self.roll(row)) or row.number, []).append(row)
        return iter(students.values())

    def _merged(self, rows: list[Row]) -> Row:
        """A student's details, which any of their rows may give, but all must give alike."""
        cells = list(rows[0].cells)
        for column in (*self._names, *self.details.values()):
            given = {text: row for row in reversed(rows) if (text := row.cells[column.at])}
            first, *others = sorted(given.values()) or rows[:1]
            cells[column.at] = text = first.cells[column.at]
            for row in others:
                if comparable_roll(row.cells[column.at]) != comparable_roll(text):
                    cause = f"It is '{shortened(text)}' in {self.table.place(first.number)}. Make them agree."
                    self.clashes.append((row, column, cause))
        return Row(rows[0].number, tuple(cells))
