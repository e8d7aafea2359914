"""The order of an answer key's rows, with proof that none is missing or given twice."""

import re
from itertools import pairwise
from string import ascii_lowercase
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.results.key_text import Entry
from gatesmith.tables.headers import QuestionRef, match_question
from gatesmith.tables.table import shortened


class Numbered(NamedTuple):
    number: int
    part: str
    section: str
    entry: Entry


def entry_error(entry: Entry, message: str, hint: str = "") -> GatesmithError:
    return GatesmithError(f"In {entry.place}: {message}", hint=hint, line=entry.line, code="key")


def in_order(entries: list[Entry], notes: list[str]) -> list[Numbered]:
    """Rows by number; where numbering restarts, section by section as the sections first appear."""
    rows = [_numbered(entry) for entry in entries]
    section_of = {row.number: row.section for row in rows}
    if len({row[:2] for row in rows}) == len(rows) and all(section_of[r.number] == r.section for r in rows):
        groups = [rows]
    elif any(row.section for row in rows):
        groups = _by_section(rows)
    else:
        groups = _by_restart(rows)
        notes.extend(f"Numbering starts again in {group[0].entry.place}." for group in groups[1:])
    ordered: list[Numbered] = []
    for group in groups:
        group.sort(key=lambda row: row[:2])
        carries_on = bool(ordered) and group[0].number > 1
        for previous, row in pairwise([ordered[-1] if carries_on else None, *group]):
            assert row is not None
            _check_step(previous, row)
        ordered += group
    return ordered


def _numbered(entry: Entry) -> Numbered:
    question = match_question(re.sub(r"[.,]0+$", "", entry.number))
    if question is None or question.number == 0:
        message = f"'{shortened(entry.number)}' is not a question number."
        hint = "Number the questions from 1, and parts as 12a, 12b."
        raise entry_error(entry, message if entry.number else "The question number is missing.", hint)
    return Numbered(question.number, question.part, entry.section or question.section, entry)


def _by_section(rows: list[Numbered]) -> list[list[Numbered]]:
    # Tables printed abreast are read down the first before the second.
    abreast: dict[int, list[Numbered]] = {}
    for row in rows:
        abreast.setdefault(row.entry.line, []).append(row)
    downwards = sorted((at, line, row) for line, same in abreast.items() for at, row in enumerate(same))
    groups: dict[str, list[Numbered]] = {}
    for _, _, row in downwards:
        groups.setdefault(row.section.casefold(), []).append(row)
    return list(groups.values())


def _by_restart(rows: list[Numbered]) -> list[list[Numbered]]:
    groups = [[rows[0]]]
    for previous, row in pairwise(rows):
        if row.number == 1 and previous.number > 1:
            groups.append([])
        groups[-1].append(row)
    return groups


def _check_step(previous: Numbered | None, row: Numbered) -> None:
    name = QuestionRef(row.number, row.part, row.section)
    if previous and previous.number >= row.number and (previous.part == row.part or not previous.part):
        message = f"{name} is also in {previous.entry.place}."
        if previous.number > row.number:
            message = f"{name} begins a section, whose numbers neither start at 1 nor carry on."
        raise entry_error(row.entry, message, "Give each question or part one row.")
    if previous and previous.number == row.number:
        expected = (row.number, ascii_lowercase[ascii_lowercase.find(previous.part) + 1])
    else:
        number = previous.number + 1 if previous else 1
        expected = (number, "a" if row.part and row.number == number else "")
    if row[:2] != expected:
        message = f"Question {expected[0]}{expected[1]} is missing before {name}."
        raise entry_error(row.entry, message, "Add its row; to give its marks to all, write MTA as its key.")
