"""Class lists, and when two roll numbers are the same."""

import os
import re
import unicodedata
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.tables.cells import damage_message
from gatesmith.tables.headers import Column, Field
from gatesmith.tables.reading import read_table
from gatesmith.tables.table import Row, Table, shortened

_SHORTENED_NUMBER = re.compile(r"\d(?:[.,]\d+)?e\+\d+|\d[.,]\d+e\d+", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"(\d+|\d{1,3}(?:,\d{2,3})*,\d{3})(?:[.,]00?)?")
_DASHES = str.maketrans("‐‑‒–—−", "------")


class Student(NamedTuple):
    """`roll` and `set` are as written; `name` is "" and `set` None where the roster gives none."""

    roll: str
    name: str
    set: str | None
    row: int
    email: str = ""


def comparable_roll(roll: str) -> str:
    """The form in which roll numbers are compared, never shown.

    Case and spaces do not count, nor does what a spreadsheet does to a roll number that is all digits:
    `007`, `7` and `7.0` are one student. `21CS007` and `21CS7` are two.
    """
    plain = "".join(unicodedata.normalize("NFKC", roll).translate(_DASHES).casefold().split())
    if not plain.isascii():
        plain = "".join(str(unicodedata.decimal(character, character)) for character in plain)
    if number := _WHOLE_NUMBER.fullmatch(plain):
        return number[1].replace(",", "").lstrip("0") or "0"
    return plain


def roll_problem(roll: str) -> str:
    """Cause and fix if this cell cannot stand for a student (empty, `2.1E+11`, a date), else ""."""
    if not roll:
        return "The roll number is missing. Fill it in, or delete the row."
    if _SHORTENED_NUMBER.fullmatch(roll):
        return (
            f"A spreadsheet has shortened this roll number to {roll}, and its last digits are lost. "
            "Format the column as text and enter the roll numbers again."
        )
    return damage_message(roll)


def name_columns(table: Table) -> list[Column]:
    """The column of full names, or else those of first, middle and last names. There may be none."""
    parts = [table.column(field) for field in (Field.FIRST_NAME, Field.MIDDLE_NAME, Field.LAST_NAME)]
    whole = table.column(Field.NAME)
    if whole and not parts[0] and whole.title.casefold() == "name" and parts[2]:
        parts[0] = whole
    elif whole:
        return [whole]
    return [column for column in parts if column]


def student_name(row: Row, columns: list[Column]) -> str:
    """A row's name on one line, given the table's `name_columns`."""
    return " ".join(word for column in columns for word in row.cells[column.at].split())


def read_roster(path: str | os.PathLike[str], notes: list[str] | None = None) -> list[Student]:
    """The students in file order. Only a roll number column is required.

    A missing, spoilt or repeated roll number is an error. Remarks for the user are appended to `notes`.
    """
    table = read_table(path, need=[Field.ROLL])
    roll_column, set_column, email_column = map(table.column, (Field.ROLL, Field.SET, Field.EMAIL))
    assert roll_column is not None
    names = name_columns(table)
    students: dict[str, Student] = {}
    for row in table.rows:
        roll = row.cells[roll_column.at]
        # Canvas puts this row under the header of its gradebook.
        if not roll and "Points Possible" in row.cells:
            table.notes.append(f"'Points Possible' in {table.place(row.number)} is not a student.")
            continue
        if problem := roll_problem(roll):
            raise table.error(row.number, roll_column, problem)
        student = Student(
            roll=roll,
            name=student_name(row, names),
            set=(row.cells[set_column.at] or None) if set_column else None,
            row=row.number,
            email=row.cells[email_column.at] if email_column else "",
        )
        first = students.setdefault(comparable_roll(roll), student)
        if first is not student:
            spelling = "" if first.roll == roll else f" (as '{shortened(first.roll)}')"
            message = f"Roll number '{shortened(roll)}' is also in {table.row_word} {first.row}{spelling}."
            raise table.error(row.number, roll_column, message, "Give each student one row.")
    if not students:
        hint = "Add a row for each under the header."
        raise GatesmithError("The roster has no students.", hint=hint, path=table.path, code="table")
    if not names:
        table.notes.append("The roster has no column called 'name', so its students have no names.")
    if notes is not None:
        notes += table.notes
    return list(students.values())
