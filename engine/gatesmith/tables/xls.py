"""Excel 97-2003 sheets as rows of text."""

import io
from collections.abc import Iterator
from datetime import date, time, timedelta

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from gatesmith.errors import GatesmithError
from gatesmith.tables.cells import number_text
from gatesmith.tables.limits import check_cells
from gatesmith.tables.table import RawRow, Sheet
from gatesmith.tables.xlsx import time_text

_BLIND_SPOTS = (
    "In an XLS file, a cell with an error such as #NAME? reads as blank and 50% as 0.5. "
    "Save it as XLSX if it has such cells."
)


def xls_sheets(data: bytes) -> list[Sheet]:
    """The visible sheets."""
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return [
            Sheet(about.name, _rows(book.get_sheet_by_name(about.name)), notes=(_BLIND_SPOTS,))
            for about in book.sheets_metadata
            if about.visible == SheetVisibleEnum.Visible and about.typ == SheetTypeEnum.WorkSheet
        ]
    except BaseException as error:
        # A damaged file can make the library panic, and that exception has no importable class.
        if not isinstance(error, CalamineError) and type(error).__name__ != "PanicException":
            raise
        raise GatesmithError(
            "The file has a password, is damaged, or is not a spreadsheet.",
            hint="Open it and save it as XLSX or CSV with no password.",
            code="file",
        ) from None


def _rows(sheet: CalamineSheet) -> Iterator[RawRow]:
    check_cells(sheet.height, sheet.width)
    for number, values in enumerate(sheet.to_python(skip_empty_area=False), 1):
        yield number, [_text(value) for value in values]


def _text(value: str | float | date | time | timedelta) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, timedelta):
        return time_text(value / timedelta(days=1))
    if isinstance(value, date | time):
        return str(value)
    return number_text(value)
