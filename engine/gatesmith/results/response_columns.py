"""Which question a column's title, or a cell of a `question` column, names in each set."""

import re
from collections.abc import Mapping, Sequence

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.papers.paper import PaperSet
from gatesmith.results.exams import Exam
from gatesmith.results.key_files import KeyRow, find_row, in_section
from gatesmith.results.option_texts import as_shown, squeezed
from gatesmith.tables.headers import Field, QuestionRef, match_field, match_question
from gatesmith.tables.table import Row, Table, shortened

_FIELDS_READ = (
    *(Field.ROLL, Field.NAME, Field.EMAIL, Field.SET, Field.REVISION, Field.SESSION, Field.CATEGORY),
    *(Field.QUESTION, Field.RESPONSE),
)
# A shorter title is more likely a remark than a question's text.
_SHORTEST_TEXT = 20


def rename_columns(table: Table, meanings: Mapping[str, str]) -> None:
    """Give columns, named by title or letter, the meanings that the user gave: `roll`, `Q3` or `ignore`."""
    for name, meaning in meanings.items():
        named = [column for column in table.columns if column.title.casefold() == name.casefold()]
        named = named or [column for column in table.columns if column.letter == name.upper()]
        if not named:
            hint = (
                did_you_mean(name, (column.title for column in table.columns)) or "Give a title or a letter."
            )
            raise GatesmithError(f"There is no column '{shortened(name)}'.", hint=hint, path=table.path)
        field, question = _meaning(meaning)
        for column in table.columns:
            if column in named:
                table.columns[column.at] = column._replace(field=field, question=question)
            elif field and column.field is field:
                table.columns[column.at] = column._replace(field=Field.BOOKKEEPING)


def _meaning(text: str) -> tuple[Field | None, QuestionRef | None]:
    if text.casefold() == "ignore":
        return Field.BOOKKEEPING, None
    if (field := match_field(text)) and field[0] in _FIELDS_READ:
        return field[0], None
    if question := match_question(text):
        return None, question
    hint = f"Give a question such as Q3, 'ignore', or one of: {', '.join(_FIELDS_READ)}."
    raise GatesmithError(f"A column cannot mean '{shortened(text)}'.", hint=hint)


def renumber_by_section(table: Table, key_rows: Sequence[KeyRow]) -> None:
    """Where each answer's row gives a section and a number within it, put the key's label for the number."""
    section, number = table.column(Field.SECTION), table.column(Field.QUESTION)
    if not (section and number and key_rows):
        return
    within: dict[tuple[str, str], str] = {}
    differs = False
    all_run_on = all_within = True
    for pair in {(row.cells[section.at], row.cells[number.at]) for row in table.rows}:
        question = match_question(pair[1])
        if question is None or question.section or not any(in_section(row, pair[0]) for row in key_rows):
            continue
        own, running = (find_row(key_rows, question._replace(section=name)) for name in (pair[0], ""))
        runs_on = running is not None and in_section(running, pair[0])
        all_run_on, all_within = all_run_on and runs_on, all_within and own is not None
        differs = differs or own is not running
        within[pair] = own.label if own else f"{pair[0]} {question.number}?"
    if all_run_on and all_within and differs:
        raise GatesmithError(
            "The question numbers could run through the paper, or start again in each section.",
            hint=f"Write them as in 'CS 3'; or if they run through, add --column {section.letter}=ignore.",
            path=table.path,
        )
    for at, (line, cells) in enumerate(() if all_run_on else table.rows):
        if label := within.get((cells[section.at], cells[number.at])):
            table.rows[at] = Row(line, (*cells[: number.at], label, *cells[number.at + 1 :]))


class QuestionFinder:
    """Finds an answer's position in one set by its number, its item id, or the question's whole text."""

    def __init__(self, exam: Exam, paper_set: PaperSet) -> None:
        self._exam = exam
        self._set = paper_set
        self._labels = {column.label: at for at, column in enumerate(paper_set.columns)}
        self._ids = {f"{c.item} {c.part}".strip().casefold(): at for at, c in enumerate(paper_set.columns)}
        self._texts: dict[str, int | None] | None = None

    def find(self, title: str, question: QuestionRef | None) -> int | None:
        if question is None:
            return self._ids[title.casefold()] if title.casefold() in self._ids else self._by_text(title)
        if self._exam.key_rows:
            row = find_row(self._exam.key_rows, question)
            return row.position - 1 if row else None
        # A paper's numbers run on through its sections, so "B 3" could be either of two questions.
        return None if question.section else self._labels.get(str(question))

    def why_not(self, title: str, question: QuestionRef | None) -> str:
        labels = list(self._labels)
        whole = (
            f"Set {self._set.code}"
            if len(self._exam.codes) > 1
            else "The key"
            if self._exam.key_rows
            else "The paper"
        )
        if question and (
            parts := [label for label in labels if re.fullmatch(f"Q{question.number}[a-z]", label)]
        ):
            return f"{whole} has no {question}: that question's parts are {', '.join(parts)}."
        name = question or shortened(title)
        return f"{whole} has no question '{name}': it runs from {labels[0]} to {labels[-1]}."

    def _by_text(self, title: str) -> int | None:
        if len(title) < _SHORTEST_TEXT:
            return None
        if self._texts is None:
            self._texts = {}
            for at, column in enumerate(self._set.columns):
                if variant := self._set.variants.get(column.item):
                    text = variant.answers[column.part].text or variant.text
                    for form in {_wording(text), _wording(as_shown(text))}:
                        self._texts[form] = None if form in self._texts else at
        return self._texts.get(_wording(title))


def _wording(text: str) -> str:
    return squeezed(text).replace("_", "").casefold()
