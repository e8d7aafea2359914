"""The cells of Moodle's Responses report: which variant was asked, and what was answered."""

import re
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.exports.pools import CODE
from gatesmith.grading.labels import read_labels
from gatesmith.grading.parts import Part
from gatesmith.questions.variant import Variant
from gatesmith.tables.cells import damage_message
from gatesmith.tables.headers import Column, Field
from gatesmith.tables.table import Table, shortened

NO_RESPONSE = ("", "-")

_NUMBER = re.compile(r"[0-9]{1,4}")
_LETTER = re.compile(r"\(([A-Z])\)")
# `part 1:` in the site's own language.
_FIRST_PART = re.compile(r"([^0-9;]{1,30})1( ?:)")
_DOWNLOAD = "In the quiz, open Results > Responses, tick 'question text' and 'response', and download that."


class Slot(NamedTuple):
    """One question of the quiz, under Moodle's number for it."""

    number: int
    question: Column
    response: Column


def code_in(cell: str) -> str:
    found = CODE.search(cell)
    return found[0] if found else ""


def find_slots(table: Table, notes: list[str]) -> list[Slot]:
    """A question's column is known by the codes in it, since its title depends on the site's language."""
    asked = [column for column in table.columns if _holds_questions(table, column)]
    if not asked:
        message = "No column holds the text of an exported question, so nobody's variants are known."
        raise GatesmithError(message, hint=_DOWNLOAD, path=table.path)
    answers = [column for column in table.columns if column.question and column not in asked]
    slots: list[Slot] = []
    for column in asked:
        number = int(_NUMBER.findall(column.title)[-1])
        own = [each for each in answers if each.question and each.question.number == number]
        if len(own) != 1 or any(slot.number == number for slot in slots):
            raise GatesmithError(
                f"Column {column.letter} ({shortened(column.title)}) needs one column of responses.",
                hint=f'{_DOWNLOAD} In another language, name it: --column "Antwort {number}=Q{number}".',
                path=table.path,
            )
        slots.append(Slot(number, column, own[0]))
    if others := [column.title for column in answers if all(column != slot.response for slot in slots)]:
        notes.append(f"Not marked, and not in the totals: {shortened(', '.join(others), 200)}.")
    for column in asked:
        table.columns[column.at] = column._replace(field=Field.BOOKKEEPING, question=None)
    return slots


def _holds_questions(table: Table, column: Column) -> bool:
    """A student may have typed a code as an answer, so a column of responses never counts."""
    title = column.title.casefold()
    is_response = title.startswith("response") or (column.question and "question" not in title)
    if is_response or not _NUMBER.search(title):
        return False
    return any(code_in(row.cells[column.at]) for row in table.rows)


def read_answers(variant: Variant, cell: str) -> list[str]:
    """What the grader is to be given for each part."""
    if cell in NO_RESPONSE:
        return [""] * len(variant.answers)
    texts = _split(cell, len(variant.parts)) if variant.parts else [cell]
    return [_answer(part, text) for part, text in zip(variant.answers.values(), texts, strict=True)]


def _split(cell: str, count: int) -> list[str]:
    """`part 1: 5.6; part 2: B`. A marker that a student typed would make it a guess, so it is refused."""
    if first := _FIRST_PART.match(cell):
        pieces = re.split(f"; {re.escape(first[1])}([0-9]+){first[2]}", cell[first.end() :])
        if pieces[1::2] == [str(number) for number in range(2, count + 1)]:
            return [piece.strip() for piece in pieces[::2]]
    raise GatesmithError(
        f"'{shortened(cell)}' is not the answers to {count} parts.", hint="Write 'part 1: ...; part 2: ...'."
    )


def _answer(part: Part, text: str) -> str:
    if text in NO_RESPONSE:
        return ""
    if part.kind == "nat":
        if damage := damage_message(text):
            raise GatesmithError(damage)
        return text
    lettered = _LETTER.match(text) if part.kind == "mcq" else None
    labels = read_labels(lettered[1] if lettered else text, "".join(option.label for option in part.options))
    if labels is None:
        message = f"'{shortened(text)}' is not one of the exported choices."
        raise GatesmithError(message, hint="If the question was edited in Moodle, enter the option's letter.")
    return ";".join(labels)
