"""ODS sheets as rows of text. As with XLSX, python-calamine would lose errors and percent formats."""

import re
from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from gatesmith.tables.cells import number_text
from gatesmith.tables.limits import HEADER_SEARCH_ROWS, check_cells, check_extent
from gatesmith.tables.table import RawRow, Sheet
from gatesmith.tables.xlsx import time_text
from gatesmith.tables.zipped_xml import pieces

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_WHITESPACE = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")


def ods_sheets(archive: ZipFile) -> list[Sheet]:
    """All sheets lie in one stream. A first pass keeps short sheets whole; a long one is read again."""
    sheets = []
    for name, rows in groupby(_table_rows(archive), key=lambda named: named[0]):
        top: list[Element] = []
        for _, row in rows:
            top.append(row)
            if len(top) > 4 * HEADER_SEARCH_ROWS:
                sheets.append(Sheet(name, _rows(_rows_of(archive, name))))
                break
        else:
            sheets.append(Sheet(name, _rows(iter(top))))
    return sheets


def _table_rows(archive: ZipFile) -> Iterator[tuple[str, Element]]:
    for ancestors, row in pieces(archive, "content.xml", "table-row"):
        names = [table.get(_TABLE + "name", "") for table in ancestors if table.tag == _TABLE + "table"]
        yield names[0], row


def _rows_of(archive: ZipFile, sheet: str) -> Iterator[Element]:
    return (row for name, row in _table_rows(archive) if name == sheet)


def _rows(elements: Iterator[Element]) -> Iterator[RawRow]:
    number = 1
    for row in elements:
        repeats = _repeats(row, "rows")
        cells: list[str] = []
        width = 0
        for cell in row:
            start, width = width, width + _repeats(cell, "columns")
            if text := _cell_text(cell):
                check_extent(number + repeats - 1, width)
                cells += [""] * (start - len(cells)) + [text] * (width - start)
        if cells:
            check_cells(repeats, len(cells))
            yield from ((number + repeat, cells) for repeat in range(repeats))
        number += repeats


def _repeats(element: Element, what: str) -> int:
    count = int(element.get(f"{_TABLE}number-{what}-repeated", 1))
    if count < 1:
        raise ValueError(f"its {what} are repeated {count} times")
    return count


def _cell_text(cell: Element) -> str:
    shown = "\n".join(map(_paragraph, cell.findall(_TEXT + "p")))
    match cell.get(_OFFICE + "value-type"):
        case "float" | "currency" if not shown.startswith(("#", "Err:")):
            text = number_text(float(cell.attrib[_OFFICE + "value"]))
            return shown if shown.isdigit() and shown.lstrip("0") == text else text
        case "percentage":
            return number_text(float(cell.attrib[_OFFICE + "value"]) * 100) + "%"
        case "date":
            return cell.attrib[_OFFICE + "date-value"].replace("T", " ").removesuffix(" 00:00:00")
        case "time":
            found = _DURATION.search(cell.attrib[_OFFICE + "time-value"])
            if not found:
                return "#####"
            return time_text((float(found[1]) * 3600 + float(found[2]) * 60 + float(found[3])) / 86400)
        case "boolean":
            return cell.attrib[_OFFICE + "boolean-value"].upper()
        case _:
            return shown or cell.get(_OFFICE + "string-value", "")


def _paragraph(element: Element) -> str:
    text = element.text or ""
    for child in element:
        spaces = _WHITESPACE.get(child.tag, "") * min(int(child.get(_TEXT + "c", 1)), 100)
        text += (spaces or _paragraph(child)) + (child.tail or "")
    return text
