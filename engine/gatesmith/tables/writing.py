"""Tables as CSV and XLSX, in which text stays text and numbers stay numbers.

The type of a cell decides: a `str` is text, even `007` or `-5`; an int, Decimal, Fraction or float is a
number; None is empty. Round numbers first if you want fewer than 15 figures. `read_table` gives every text
back unchanged, apart from the spaces that it cleans from any cell. The same rows give the same bytes.
"""

import csv
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any
from uuid import uuid4

from gatesmith.errors import GatesmithError
from gatesmith.tables.cells import column_letter, looks_guarded, number_text

Cell = str | int | float | Decimal | Fraction | None
Rows = Iterable[Sequence[Cell]]

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_FRAGILE_DIGITS = re.compile(r"0[0-9]+|[0-9]{12,}")


def write_csv(path: str | os.PathLike[str], rows: Rows, *, guard_digits: bool = False) -> None:
    """Write rows, the header first, as UTF-8 with a BOM. Text that could be a formula gets a leading `'`.

    `007` is written as it is, which is what other programs expect, but Excel drops its zeros on opening the
    file. For a sheet that will be filled in and saved again, `guard_digits` writes `="007"`.
    """
    text = lru_cache(maxsize=2**16)(lambda cell: _csv_text(cell, guard_digits))
    with _replacing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as stream:
        csv.writer(stream).writerows(
            [text(cell) if isinstance(cell, str) else _csv_number(cell) for cell in row] for row in rows
        )


def _csv_text(text: str, guard_digits: bool) -> str:
    if text.startswith(_FORMULA_STARTS) or looks_guarded(text):
        return "'" + text
    if text.lstrip().startswith(_FORMULA_STARTS):
        return "'" + text.lstrip()
    return f'="{text}"' if guard_digits and _FRAGILE_DIGITS.fullmatch(text) else text


_float_text = lru_cache(maxsize=2**12)(number_text)


def _csv_number(number: int | float | Decimal | Fraction | None) -> str:
    if number is None:
        return ""
    if isinstance(number, int):
        return str(number)
    return f"{number:f}" if isinstance(number, Decimal) else _float_text(float(number))


def write_xlsx(path: str | os.PathLike[str], sheets: Mapping[str, Rows]) -> None:
    """Write each sheet's rows under its name, in constant memory. The first row is a bold, frozen header.

    An empty string gives an empty cell formatted as text, so that what is typed into it later (`007`, `3/4`)
    stays as typed. Names must suit Excel: at most 31 characters, and none of `[]:*?/\\`.
    """
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    with _replacing(path) as draft:
        book = xlsxwriter.Workbook(draft, {"constant_memory": True})
        book.set_properties({"created": datetime(2000, 1, 1)})
        styles = book.add_format({"num_format": "@", "bold": True}), book.add_format({"num_format": "@"})
        try:
            for name, rows in sheets.items():
                _fill(book.add_worksheet(name), rows, *styles)
        finally:
            try:
                book.close()
            except FileCreateError as error:
                raise error.args[0] from None


def _fill(sheet: Any, rows: Rows, header_style: Any, text_style: Any) -> None:
    sheet.freeze_panes(1, 0)
    for number, row in enumerate(rows):
        style = text_style if number else header_style
        for at, cell in enumerate(row):
            if cell is None:
                continue
            if not isinstance(cell, str):
                failed = sheet.write_number(number, at, float(cell))
            elif not cell:
                failed = sheet.write_blank(number, at, None, style)
            elif cell.startswith("<r>") and cell.endswith("</r>"):
                # xlsxwriter takes such text for its own markup and would write it unescaped.
                failed = sheet.write_string(number, at, cell + " ", style)
            else:
                guard = cell[0] in "\t\r" or looks_guarded(cell)
                failed = sheet.write_string(number, at, "'" * guard + cell, style)
            if failed:
                message = f"Cell {column_letter(at)}{number + 1} is more than an XLSX sheet can hold."
                raise GatesmithError(message, hint="Shorten it, or use CSV.", code="limit")
            if number == 0:
                sheet.set_column(at, at, min(max(len(str(cell)) + 2, 12), 40))


@contextmanager
def _replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A draft that takes the place of `path` only once it is whole."""
    target = Path(path)
    draft = target.parent / f".writing-{uuid4().hex}"
    try:
        try:
            yield draft
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise GatesmithError(
            f"The file cannot be written: {error.strerror}.",
            hint="Check that its folder exists, and close it in any program that has it open.",
            path=os.fspath(path),
            code="file",
        ) from None
