"""Moodle's Responses report and an export's record, as an exam in which each student has their own set."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.exports.moodle_cells import NO_RESPONSE, code_in, find_slots, read_answers
from gatesmith.exports.records import read_record
from gatesmith.papers.paper import Item, PaperSet
from gatesmith.questions.variant import Variant
from gatesmith.results.exams import Exam
from gatesmith.results.findings import Absentee, Problem, problem_at
from gatesmith.results.response_cells import decimals_used
from gatesmith.results.response_columns import rename_columns
from gatesmith.results.response_layouts import Layout
from gatesmith.results.responses import Given, Responses
from gatesmith.results.scripts import Notation, Script
from gatesmith.results.seating import Seating
from gatesmith.tables.headers import Column
from gatesmith.tables.roster import comparable_roll
from gatesmith.tables.table import Row, Table, listed, shortened

_UNFINISHED = ("in progress", "overdue", "never submitted", "not started")


class _Attempt(PaperSet, frozen=True, dict=True):
    """Its questions keep Moodle's numbers, even where the quiz has others between them."""

    numbers: tuple[int, ...] = ()

    def numbered(self) -> Iterator[tuple[int, Item, Variant | None]]:
        for number, item_id in zip(self.numbers, self.order, strict=True):
            yield number, self.paper.by_id[item_id], self.variants[item_id]


def read_report(table: Table, record: Path, given: Given) -> tuple[Exam, Responses]:
    """The exam holds only the questions that the quiz used. A set's code is its student's roll number."""
    rename_columns(table, given.columns)
    return _Reader(table, record, given).read()


class _Reader:
    def __init__(self, table: Table, record: Path, given: Given) -> None:
        self._table = table
        self._given = given
        self._notes = list(table.notes)
        self._slots = find_slots(table, self._notes)
        codes = {code_in(row.cells[slot.question.at]) for row in table.rows for slot in self._slots}
        self._paper, self._entries = read_record(record, codes)
        if not self._entries:
            message = f"None of the variants in this report is in {record.name}."
            hint = "Give the record of the export that was imported into this quiz."
            raise GatesmithError(message, hint=hint, path=table.path)
        self._layout = Layout(table)
        self._sets: dict[str, PaperSet] = {}
        roster = [replace(student, set="") for student in given.roster]
        self._seating = Seating(Exam(self._paper, [""], self._read_set), self._layout, roster, "", "")
        self._problems: list[Problem] = []
        self._items: dict[str, Item] = {}
        self._numbers: Counter[str] = Counter()

    def _read_set(self, code: str, revision: int) -> PaperSet:
        return self._sets[code]

    def read(self) -> tuple[Exam, Responses]:
        attempts, absent = self._finished_attempts()
        sat = [each for rows in attempts.values() if (each := self._read_student(rows))]
        places = {item.id: at for at, item in enumerate(self._paper.items)}
        items = sorted(self._items.values(), key=lambda item: (places[item.id.partition(".")[0]], item.id))
        paper = replace(self._paper, items=tuple(items) or self._paper.items)
        numbers = tuple(slot.number for slot in self._slots)
        for script, variants in sat:
            self._sets[script.set] = _Attempt(paper, script.set, tuple(variants), variants, numbers)
        decimals = self._given.decimals or decimals_used(self._numbers, self._table.decimal_comma)
        if decimals == "comma" and not self._given.decimals and any("," in text for text in self._numbers):
            self._notes.append("Numbers were read with decimal commas. If not, add --decimal point.")
        scripts, notes = [script for script, _ in sat], self._notes + self._seating.remarks
        responses = Responses(scripts, Notation(decimals, True), absent, self._problems, notes)
        return Exam(paper, list(self._sets), self._read_set), responses

    def _finished_attempts(self) -> tuple[dict[str | int, list[Row]], list[Absentee]]:
        """Each student's rows, and those who have none."""
        attempts: dict[str | int, list[Row]] = {}
        absent = {
            roll: Absentee(s.roll, s.name, "not in the file") for roll, s in self._seating.roster.items()
        }
        unfinished = []
        for row in self._table.rows:
            roll = self._seating.roll(row)
            if all(row.cells[slot.question.at] in NO_RESPONSE for slot in self._slots):
                why = "no attempt"
            elif self._is_unfinished(row):
                why = "attempt not submitted"
                unfinished.append(row.number)
            else:
                attempts.setdefault(comparable_roll(roll) or row.number, []).append(row)
                continue
            if roll:
                why = f"{why} in {self._table.row_word} {row.number}"
                absent[comparable_roll(roll)] = Absentee(roll, self._seating.name(row), why)
        if unfinished:
            self._notes.append(f"Attempts that were not submitted are not marked: {listed(unfinished)}.")
        return attempts, [each for roll, each in absent.items() if roll not in attempts]

    def _is_unfinished(self, row: Row) -> bool:
        """By its state or, in any language, by having no grade."""
        return any(
            row.cells[column.at].casefold() in _UNFINISHED
            if column.title.casefold() in ("state", "status")
            else _is_grade(column) and row.cells[column.at] == "-"
            for column in self._table.columns[: self._slots[0].question.at]
        )

    def _read_student(self, rows: list[Row]) -> tuple[Script, dict[str, Variant]] | None:
        row, problems_before = rows[0], len(self._problems)
        if len(rows) > 1:
            cause = (
                f"'{shortened(self._seating.roll(row))}' has attempts in {listed([r.number for r in rows])}. "
                "Keep one, or have Moodle show at most one finished attempt for each user."
            )
            self._refuse(row, self._layout.identity, cause)
        script = self._seating.seat(row, self._problems)
        items: dict[str, Item] = {}
        variants: dict[str, Variant] = {}
        answers: list[str] = []
        for slot in self._slots:
            code = code_in(row.cells[slot.question.at])
            if code not in self._entries:
                cause = (
                    f"The record has no variant {code}." if code else "The question has no variant's code."
                )
                self._refuse(row, slot.question, f"{cause} Is it from this export?")
                continue
            item_id, variant = self._entries[code]
            item = self._paper.by_id[item_id]
            # A quiz may draw twice from one pool.
            if repeats := sum(each.question == item.question for each in items.values()):
                item = replace(item, id=f"{item.id}.{repeats + 1}")
            items[item.id], variants[item.id] = item, variant
            try:
                answers += read_answers(variant, row.cells[slot.response.at])
            except GatesmithError as error:
                self._refuse(row, slot.response, str(error))
        if script is None or len(self._problems) > problems_before:
            return None
        self._items |= items
        self._numbers.update(answers)
        return replace(script, set=script.roll, answers=tuple(answers)), variants

    def _refuse(self, row: Row, column: Column | None, cause: str) -> None:
        self._problems.append(problem_at(self._table, row.number, column, self._seating.roll(row), cause))


def _is_grade(column: Column) -> bool:
    """`Grade/7.00`, or `Bewertung/7,00`."""
    return "/" in column.title and column.title[-1].isdigit()
