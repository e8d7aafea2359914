"""The rows of an answer key in plain text: typed, pasted from a PDF, or extracted from one.

Such text has lost its columns, and a cell may wrap. Every known order of columns is tried on the whole text,
and the one that accounts for most of it is taken, so no row is read by a rule of its own.
"""

import csv
import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.results.key_spellings import MARKS_TO_ALL, NUMBER, plain
from gatesmith.tables.table import shortened


class Entry(NamedTuple):
    """A row of a key whose cells are still text. `place` is for messages, such as `page 2, line 7`."""

    number: str
    section: str
    kind: str
    key: str
    marks: str
    line: int
    place: str
    unit: str = ""
    set: str = ""
    revision: str = ""


class Line(NamedTuple):
    number: int
    place: str
    text: str


_RANGE = rf"\(?{NUMBER}(?:(?:\s*(?:to|:|±|\+/-)\s*|-| - ){NUMBER})?\)?"
_RANGES = rf"{_RANGE}(?:\s+or\s+{_RANGE}){{0,20}}"
_OPTION = r"(?:\([a-f]\)|[a-f])"
_NEXT_OPTION = rf"(?:(?:\s*[,;/&]\s*|\s+and\s+| ){_OPTION}(?!\w))"
_OPTIONS = rf"(?:[a-f]{{2,6}}|{_OPTION}{_NEXT_OPTION}{{0,5}}|\([a-f]{_NEXT_OPTION}{{1,5}}\))"
_CHOICES = rf"{_OPTIONS}(?:\s+or\s+{_OPTIONS}){{0,20}}"
_QUESTION = (
    r"(?:q(?:uestion)?[. ]*)?(?P<number>\d{1,3}(?:[a-z](?=[.):]?\s)|\([a-z]\)(?=[.):]? +\S))?)"
    r"(?:\s+|[.](?!\d)\s*| ?[):=]\s*|-| - )"
)
_COLUMNS = {
    "number": _QUESTION,
    "session": r"\d{1,2}\s+",
    "kind": r"(?P<kind>(?P<nat>nat)|mcq|msq|(?P<written>written))(?:\s+|\Z)",
    "code": r"(?P<section>(?!(?:mcq|msq|nat|mta|or|q|question)\b)[a-z]{2,4}(?:-?\d|-[a-z])?)\s+",
    "name": r"(?P<section>[a-z][\w&-]{0,30}(?: (?:[a-z&][\w&-]{0,30})){0,4}?)\s+",
    "key": rf"(?P<key>{MARKS_TO_ALL}|{_RANGES}|{_CHOICES}|written)(?:\s+|\Z)",
    "typed key": (rf"(?(written)(?:-\s+)?|(?P<key>{MARKS_TO_ALL}|(?(nat){_RANGES}|{_CHOICES}))(?:\s+|\Z))"),
    "marks": r"(?P<marks>\d{1,3}(?:[.,]\d\d?|/\d)?)(?: marks?)?(?:\s+|\Z)",
}
_ORDERS = (
    ("number", "key"),
    ("code", "number", "key"),
    ("number", "code", "key"),
    ("number", "kind", "typed key"),
    ("number", "session", "kind", "typed key"),
    ("number", "kind", "name", "typed key"),
    ("number", "session", "kind", "name", "typed key"),
    ("number", "name", "kind", "typed key"),
    ("code", "number", "kind", "typed key"),
)
# Some PDF viewers copy "6 to 6" and its 1 mark as "6 to 61".
_RUN_TOGETHER = re.compile(
    r"(?<!\S)((-?\d) to \2)([12])(?= *\Z| *\n(?! *(?:\d+ *$|or\b))| +(?!or\b)[a-z])", re.I | re.M
)
_ROW_LIKE = re.compile(
    rf"(?:q(?:uestion)?[. ]*|(?!set|page)[a-z]{{2}}(?:-\w)? )?\d{{1,3}}(?!\d| of \d)"
    rf"|(?:or|to|and)\s+[-(]?(?:\d|[a-f]\b)|[,;]|(?:{_CHOICES}|{MARKS_TO_ALL})(?: \d)?$"
    r"|.*(?:\d (?:mcq|msq|nat)\b|\b(?:mcq|msq|nat) .*\d$)",
    re.IGNORECASE,
)
_FIRST_ROW_LIKE = re.compile(r"(?:q(?:uestion)?[. ]*|[a-z]{2} )?0?1(?!\d)", re.IGNORECASE)
_REMARK = re.compile(rf"\b(?:q(?:uestion)?[. ]*\d|{MARKS_TO_ALL})", re.IGNORECASE)


_MAX_ABREAST = 200


class _Reading(NamedTuple):
    rows: list[re.Match[str]]
    # Offsets of the lines that no row accounts for.
    rest: list[int]
    text: str
    parted: int

    @property
    def coverage(self) -> int:
        return sum(len("".join(row[0].split())) for row in self.rows) - self.parted


def _readings(text: str) -> Iterator[_Reading]:
    parted, count = _RUN_TOGETHER.subn(r"\1 \3", text)
    for order, marks in product(_ORDERS, (True, False)):
        pattern = re.compile("".join(_COLUMNS[column] for column in order + ("marks",) * marks), re.I)
        reading = _Reading([], [], parted, count) if marks else _Reading([], [], text, 0)
        offset = 0
        while offset < len(reading.text):
            if rows := _rows_to_line_end(pattern, reading.text, offset):
                reading.rows.extend(rows)
                offset = rows[-1].end()
            else:
                reading.rest.append(offset)
                offset = reading.text.index("\n", offset) + 1
        yield reading


def _rows_to_line_end(pattern: re.Pattern[str], text: str, offset: int) -> list[re.Match[str]]:
    """One row, or several abreast. None counts unless the last ends with its line."""
    rows: list[re.Match[str]] = []
    while len(rows) < _MAX_ABREAST and (row := pattern.match(text, offset)):
        rows.append(row)
        if row[0].endswith("\n"):
            return rows
        offset = row.end()
    return []


def _spaced(text: str) -> str:
    """A line with single spaces between its cells, also if it is a row of CSV such as `1,"A,C",2`."""
    text = plain(text).replace("|", " ")
    if delimited := re.match(r'"?(?:q\.? ?)?\d{1,3}[a-z]?"? ?([,;])', text, re.IGNORECASE):
        cells = next(csv.reader([text], delimiter=delimited[1], skipinitialspace=True))
        # In 1,A,C the commas after the first join options, which spaces do as well.
        text = " ".join(map(plain, cells))
    return " ".join(
        re.sub(r"[,;](?= +(?:q\.?)?\d{1,3}[.):-](?: |\(?[a-f]\b))", " ", text, flags=re.I).split()
    )


def text_entries(lines: list[Line], notes: list[str]) -> list[Entry]:
    """The rows, in the order of the text. A line that looks like a row and is not read is an error."""
    for line in lines:
        if len(line.text) > 5000:
            raise _fault(line, "is too long to be part of a key")
    lines = [line._replace(text=text) for line in lines if (text := _spaced(line.text))]
    reading = max(_readings("".join(line.text + "\n" for line in lines)), key=lambda r: r.coverage)
    starts = [0, *(found.end() for found in re.finditer("\n", reading.text))]

    def line_at(offset: int) -> Line:
        return lines[bisect_right(starts, offset) - 1]

    first_row = reading.rows[0].start() if reading.rows else len(reading.text)
    for offset in reading.rest:
        line = line_at(offset)
        # A title may begin with a number; a first row that is lost shows in the numbering.
        row_like = (_ROW_LIKE if offset > first_row else _FIRST_ROW_LIKE).match(line.text)
        # A section's heading, such as CE, looks like two options.
        if row_like and not re.fullmatch("[A-Z]{2}", line.text):
            raise _fault(line, "cannot be read as a row of the key")
        if _REMARK.search(line.text):
            notes.append(f"The remark in {line.place}, '{shortened(line.text, 80)}', was not applied.")
    if reading.parted:
        notes.append(
            f"In {reading.parted} row(s) the marks had run into the range, as in '6 to 61' for 6 to 6 with "
            "1 mark, and were parted from it. Giving the PDF itself avoids this."
        )
    return [_entry(row, line_at(row.start())) for row in reading.rows]


def _entry(row: re.Match[str], line: Line) -> Entry:
    cells = {name: " ".join(text.split()) for name, text in row.groupdict("").items()}
    kind = "written" if cells["key"].lower() == "written" else cells.get("kind", "")
    section, marks = cells.get("section", ""), cells.get("marks", "")
    return Entry(cells["number"], section, kind, cells["key"], marks, line.number, line.place)


def _fault(line: Line, cause: str) -> GatesmithError:
    return GatesmithError(
        f"In {line.place}: '{shortened(line.text, 60)}' {cause}.",
        hint="Give every row the same columns, as in '1 B' or '2 NAT GA 0.24 to 0.27 1', or use a CSV file.",
        line=line.number,
        code="key",
    )
