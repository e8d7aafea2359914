"""Answer keys in GATE's own form: a table, plain text or the official PDF."""

import os
import re
from collections.abc import Sequence
from fractions import Fraction

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key
from gatesmith.results.key_numbering import Numbered, entry_error, in_order
from gatesmith.results.key_spellings import Kind, check_kind, kind_of, parse_key, parse_kind, parse_marks
from gatesmith.results.key_text import Entry, Line, text_entries
from gatesmith.tables.formats import is_pdf, is_workbook
from gatesmith.tables.headers import Column, Field, QuestionRef
from gatesmith.tables.reading import parse_table
from gatesmith.tables.table import Table
from gatesmith.tables.text import open_text, read_bytes

__all__ = ["KeyRow", "find_row", "in_section", "parse_key", "read_key_file"]

MAX_KEY_BYTES = 20 * 2**20
MAX_KEY_ROWS = 2000
_MAX_TEXT = 300_000
_NUMBER_FIELDS = (Field.QUESTION, Field.SERIAL)
_KEY_FIELDS = (Field.KEY, Field.RESPONSE)
_APTITUDE_MARKS = [1] * 5 + [2] * 5
_SUBJECT_MARKS = [1] * 25 + [2] * 30


class KeyRow(Struct, frozen=True):
    """One question of a key, or one part of a question.

    `position` counts rows from 1. `number` and `part` are as printed, so `number` may restart in each
    `section` ("" if the key names none). `label` never restarts: it is `Q11` for the first question after ten
    of another section, and `Q12a` for a part. `key` is None only for a `written` question. `line` is the row
    or line in the file; in a PDF, lines are counted through all its pages. `unit`, `set` and `revision`
    are "" unless a table gives them.
    """

    position: int
    label: str
    section: str
    number: int
    part: str
    kind: Kind
    marks: Fraction
    key: Key | None
    line: int
    unit: str = ""
    set: str = ""
    revision: str = ""


def read_key_file(path: str | os.PathLike[str], notes: list[str] | None = None) -> list[KeyRow]:
    """The key's rows in question order, from CSV or a spreadsheet, text (`1 B`) or a PDF.

    A table needs columns for the question number and the key. Section, type and marks are optional, and other
    columns are ignored. Whatever had to be assumed, such as the marks, is appended to `notes` as sentences:
    show them to the user. A gap in the numbering, or a row that cannot be read, is an error with its place.
    """
    remarks: list[str] = []
    pdf = False
    try:
        data = read_bytes(path, MAX_KEY_BYTES)
        pdf = is_pdf(data)
        entries, decimal_comma = _entries(data, os.fspath(path), remarks)
        if not entries:
            hint = "Give a table with the columns 'Q. No.' and 'Key', or lines such as '1 B'."
            raise GatesmithError("No answer key was found in the file.", hint=hint, code="key")
        if len(entries) > MAX_KEY_ROWS:
            raise _too_long()
        rows = _key_rows(in_order(entries, remarks), decimal_comma, remarks)
    except GatesmithError as error:
        if pdf:
            error.line = None
        raise error.locate(os.fspath(path), None) from None
    if notes is not None:
        notes += remarks
    return rows


def find_row(rows: Sequence[KeyRow], question: QuestionRef) -> KeyRow | None:
    """The row that a response column names: `Q11` by `label`, and `CS 1` by the section's own number.

    `CS` also finds a section printed as `CS-1`, if there is only one such.
    """
    if not question.section:
        return next((row for row in rows if row.label == str(question)), None)
    wanted = _section_code(question.section)
    codes = {_section_code(row.section) for row in rows}
    if wanted not in codes and len(near := [c for c in codes if c.rstrip("0123456789") == wanted]) == 1:
        wanted = near[0]
    numbered = (row for row in rows if (row.number, row.part) == question[:2])
    return next((row for row in numbered if _section_code(row.section) == wanted), None)


def in_section(row: KeyRow, name: str) -> bool:
    code = _section_code(row.section)
    return bool(code) and _section_code(name) in (code, code.rstrip("0123456789"))


def _section_code(section: str) -> str:
    code = re.sub(r"[\W_]", "", section).upper()
    return "GA" if code in ("GENERALAPTITUDE", "APTITUDE") else code


def _too_long() -> GatesmithError:
    message = f"The file is too long for a key, which may have {MAX_KEY_ROWS:,} rows."
    return GatesmithError(message, hint="Check that it is the key and not the responses.", code="limit")


def _entries(data: bytes, path: str, notes: list[str]) -> tuple[list[Entry], bool]:
    """The rows as text, and whether their numbers have decimal commas."""
    if is_pdf(data):
        from gatesmith.results.key_pdf import pdf_lines

        return text_entries(pdf_lines(data), notes), False
    try:
        table = parse_table(data, path, need=[_NUMBER_FIELDS, _KEY_FIELDS])
    except GatesmithError as error:
        if error.code != "no-header":
            raise
        other = _any_table(data, path)
        if other and (entries := _entries_across(other)):
            notes += other.notes
            return entries, other.decimal_comma
        if is_workbook(data) or (other and _lacks_keys(other)):
            raise
    else:
        notes += table.notes
        return _table_entries(table), table.decimal_comma
    text = open_text(data).read(_MAX_TEXT + 1)
    if len(text) > _MAX_TEXT or len(text.split()) > 15 * MAX_KEY_ROWS:
        raise _too_long()
    lines = enumerate(re.split(r"\r\n?|\n", text), 1)
    return text_entries([Line(number, f"line {number}", line) for number, line in lines], notes), False


def _any_table(data: bytes, path: str) -> Table | None:
    try:
        return parse_table(data, path)
    except GatesmithError:
        return None


def _entries_across(table: Table) -> list[Entry]:
    """A key written like one student's responses: a column for each question, and a single row."""
    columns = [column for column in table.columns if column.title]
    if len(table.rows) != 1 or len(columns) < 2 or not all(column.question for column in columns):
        return []
    line, cells = table.rows[0]
    return [Entry(c.title, "", "", cells[c.at], "", line, table.place(line, c)) for c in columns]


def _lacks_keys(table: Table) -> bool:
    """Whether the header shows that these rows, which might pass for lines of a key, are something else."""
    fields = [column.field for column in table.columns if column.title]
    return len(fields) > 1 and (Field.ROLL in fields or (all(fields) and not set(fields) & set(_KEY_FIELDS)))


def _table_entries(table: Table) -> list[Entry]:
    if len(table.rows) > MAX_KEY_ROWS:
        raise _too_long()
    wanted = (_NUMBER_FIELDS, (Field.SECTION,), (Field.KIND,), _KEY_FIELDS, (Field.MARKS,), (Field.UNIT,))
    code, revision = (_common_value(table, field) for field in (Field.SET, Field.REVISION))
    fields = [next((field for field in any_of if table.columns_for(field)), any_of[0]) for any_of in wanted]
    # A column of question texts may stand beside the numbers.
    if table.columns_for(Field.SERIAL) and (texts := table.columns_for(Field.QUESTION)):
        cells = (row.cells[texts[0].at] for row in table.rows)
        if not any(re.fullmatch(r"\D{0,9}\d{1,4}\D{0,3}", cell) for cell in cells):
            fields[0] = Field.SERIAL
    found = [table.columns_for(field) for field in fields]
    abreast = len(found[0])
    if any(len(columns) not in (0, abreast) for columns in found):
        for field in fields:
            table.column(field)
    entries = []
    for row in table.rows:
        for at in range(abreast):
            columns: list[Column | None] = [each[at] if each else None for each in found]
            number, section, kind, key, marks, unit = (row.cells[c.at] if c else "" for c in columns)
            if number or kind or key or marks or abreast == 1:
                place = table.place(row.number)
                entries.append(
                    Entry(number, section, kind, key, marks, row.number, place, unit, code, revision)
                )
    # Merged cells name each section once, in its first row.
    named = [entry.section for entry in entries if entry.section]
    if abreast == 1 and len(set(named)) == len(named):
        for at in range(1, len(entries)):
            entries[at] = entries[at]._replace(section=entries[at].section or entries[at - 1].section)
    return entries


def _common_value(table: Table, field: Field) -> str:
    """The set or revision that the whole key is for."""
    column = table.column(field)
    if column is None or not table.rows:
        return ""
    first = table.rows[0].cells[column.at]
    for row in table.rows:
        if row.cells[column.at] not in ("", first):
            hint = f"Keep each {field}'s key in a file of its own."
            raise table.error(row.number, column, f"The key of another {field} begins here.", hint)
    return first


def _key_rows(numbered: list[Numbered], decimal_comma: bool, notes: list[str]) -> list[KeyRow]:
    assumed = None if any(row.entry.marks for row in numbered) else _assumed_marks(numbered, notes)
    rows = []
    questions = 0
    for at, (number, part, section, entry) in enumerate(numbered):
        try:
            kind, key = _kind_and_key(entry, decimal_comma)
            marks = Fraction(assumed[at]) if assumed else parse_marks(entry.marks)
        except GatesmithError as error:
            raise entry_error(entry, error.message, error.hint) from None
        questions += part in ("", "a")
        source = entry.line, entry.unit, entry.set, entry.revision
        rows.append(KeyRow(at + 1, f"Q{questions}{part}", section, number, part, kind, marks, key, *source))
    untyped = (row for row, source in zip(rows, numbered, strict=True) if not source.entry.kind)
    if any(row.kind == "mcq" for row in untyped):
        notes.append(
            "Where the key gives no type, a question with one right option was taken for an MCQ, which has "
            "negative marks. Add a 'Type' column if any of them is an MSQ."
        )
    if 55 < len(rows) < 65 and any(_section_code(row.section) == "GA" for row in rows):
        notes.append(f"The key has {len(rows)} rows and a GATE paper has 65. Check that none is cut off.")
    return rows


def _kind_and_key(entry: Entry, decimal_comma: bool) -> tuple[Kind, Key | None]:
    kind = parse_kind(entry.kind) if entry.kind else None
    if kind == "written" or (kind is None and entry.key.casefold() == "written"):
        return "written", None
    key = parse_key(entry.key, decimal_comma=decimal_comma)
    if kind == "msq" and key.labels and "/" in entry.key:
        hint = "Write A;C if both are needed, or A OR C if either counts."
        raise GatesmithError(f"In an MSQ, the key '{entry.key}' is ambiguous.", hint=hint)
    if kind:
        check_kind(key, kind)
    return kind or kind_of(key), key


def _assumed_marks(rows: list[Numbered], notes: list[str]) -> list[int]:
    advice = "Add a 'Marks' column if that is wrong."
    if len(rows) != 65 or any(row.part for row in rows):
        notes.append(f"The key gives no marks, so each question was given 1 mark. {advice}")
        return [1] * len(rows)
    aptitude = [at for at, row in enumerate(rows) if _section_code(row.section) == "GA"]
    aptitude_last = aptitude == list(range(55, 65)) or (not aptitude and rows[55].number == 1)
    ones = "1-25 and 56-60" if aptitude_last else "1-5 and 11-35"
    notes.append(
        f"The key gives no marks, so GATE's pattern was assumed: 1 mark for questions {ones}, "
        f"2 for the others. {advice}"
    )
    return _SUBJECT_MARKS + _APTITUDE_MARKS if aptitude_last else _APTITUDE_MARKS + _SUBJECT_MARKS
