"""CSV, TSV and their kin."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice

from gatesmith.errors import GatesmithError
from gatesmith.tables.cells import clean
from gatesmith.tables.headers import describe_columns, header_strength
from gatesmith.tables.limits import HEADER_SEARCH_ROWS, MAX_COLUMNS, MAX_ROWS, check_extent, too_large
from gatesmith.tables.table import RawRow, Sheet
from gatesmith.tables.text import check_text, open_text

_DELIMITERS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=([^\r\n"])"?[,;\t ]*(?:[\r\n]|$)', re.IGNORECASE)
_MAX_LINE = 2**20
_FILLED = re.compile(r"\w")


def delimited_sheet(data: bytes, name: str = "") -> Sheet:
    notes = check_text(data)
    if data.count(b"\n") > 2 * MAX_ROWS:
        raise too_large(f"it has over {2 * MAX_ROWS:,} lines, and the limit is {MAX_ROWS:,} rows")
    exceeds = partial(_filled_lines_exceed, data)
    if declared := _DECLARATION.match(open_text(data).readline(100)):
        return Sheet(name, islice(_rows(data, declared[1]), 1, None), declared[1], notes, exceeds=exceeds)
    # Counting separators would be misled by answers such as A;C, so the header decides.
    delimiter = max(_DELIMITERS, key=lambda candidate: _best_header(data, candidate))
    return Sheet(name, _rows(data, delimiter), delimiter, notes, exceeds=exceeds)


def _filled_lines_exceed(data: bytes, most: int) -> bool:
    """The further lines of a quoted cell do not count."""
    if data.count(b"\n") < most and data.count(b"\r") < most:
        return False
    is_quoted = False
    stream = open_text(data)
    while most >= 0 and (line := stream.readline(_MAX_LINE)):
        most -= not is_quoted and _FILLED.search(line) is not None
        is_quoted ^= line.count('"') % 2 == 1
    return most < 0


def _best_header(data: bytes, delimiter: str) -> int:
    best = 0
    with suppress(GatesmithError):
        for _, cells in islice(_rows(data, delimiter), HEADER_SEARCH_ROWS):
            if len(cells) > 1:
                best = max(best, header_strength(describe_columns([clean(cell) for cell in cells]))[0])
    return best


def _rows(data: bytes, delimiter: str) -> Iterator[RawRow]:
    record: list[str] = []
    number = 1

    def lines() -> Iterator[str]:
        stream = open_text(data)
        # The extra line makes a quote that is left open on the last line show like any other.
        for line in chain(iter(lambda: stream.readline(_MAX_LINE), ""), ["\n"]):
            if len(line) == _MAX_LINE:
                raise too_large(f"a line is over the limit of {_MAX_LINE:,} characters", number)
            record.append(line.rstrip("\0\x1a"))
            yield record[-1]

    try:
        for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
            if len(record) > 1:
                _check_quotes(record, cells, delimiter)
            if any(cells):
                while len(cells) > MAX_COLUMNS and not cells[-1]:
                    cells.pop()
                check_extent(number, len(cells))
                yield number, cells
            number += len(record)
            record.clear()
    except csv.Error:
        raise GatesmithError(
            f"A cell in row {number} opens a quotation mark and does not close it, or is far too long.",
            hint='Remove the stray " or shorten the cell.',
            line=number,
            code="table",
        ) from None


def _check_quotes(lines: list[str], cells: list[str], delimiter: str) -> None:
    """A cell may span lines, but a stray quote must not swallow the rows below it."""
    next(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    # Two ditto marks, one above the other, make a well-formed cell that holds whole rows.
    swallowed = (len(lines) - 1) * (len(cells) - 1)
    if len(cells) > 2 and any(cell.count(delimiter) == swallowed and delimiter == cell[0] for cell in cells):
        raise csv.Error
