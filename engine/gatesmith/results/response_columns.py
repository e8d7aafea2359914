"""Which question a column's title, or a cell of a `question` column, names in each set."""

import re
from collections.abc import Mapping

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.papers.paper import PaperSet
from gatesmith.results.exams import Exam
from gatesmith.results.key_files import find_row
from gatesmith.results.option_texts import as_shown, squeezed
from gatesmith.tables.headers import Field, QuestionRef, match_field, match_question
from gatesmith.tables.table import Table, shortened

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
