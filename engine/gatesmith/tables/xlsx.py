"""XLSX sheets as rows of text.

python-calamine is not used here: it reads an error cell as an empty one, hides number formats, and lays a
whole sheet out in memory up to its farthest cell.
"""

import math
import posixpath
import re
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import lru_cache, partial
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from gatesmith.tables.cells import number_text
from gatesmith.tables.limits import MAX_BYTES, MAX_CELLS, check_extent, too_large
from gatesmith.tables.table import RawRow, Sheet
from gatesmith.tables.zipped_xml import local_name, pieces

# The formats that ECMA-376 leaves out of the file, by id, reduced to what matters here.
_BUILT_IN = {
    **dict.fromkeys([9, 10], "0%"),
    **dict.fromkeys([*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)], "d"),
    **dict.fromkeys([*range(18, 22), *range(32, 36), 45, 46, 47], "h"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]|general', re.IGNORECASE)
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


def xlsx_sheets(archive: ZipFile) -> list[Sheet]:
    """The visible sheets."""
    book = _Workbook(archive)
    return [Sheet(name, book.rows(member)) for name, member in book.members.items()]


def _rich_text(element: Element) -> str:
    runs = [run for child in element for run in (child if local_name(child.tag) == "r" else [child])]
    return _unescaped("".join(run.text or "" for run in runs if local_name(run.tag) == "t"))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _date_text(epoch: datetime, days: float) -> str:
    try:
        moment = epoch + timedelta(seconds=round(days * 86400))
    except OverflowError:
        return "#####"
    return moment.isoformat(" ").removesuffix(" 00:00:00")


def time_text(days: float) -> str:
    minutes, seconds = divmod(round(abs(days) * 86400), 60)
    return f"{'-' * (days < 0)}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def _formatter(code: str, epoch: datetime) -> Callable[[float], str]:
    """How to write a number of this format. It is never rounded to the decimals that the format shows."""
    code = _LITERALS.sub("", code).partition(";")[0].lower()
    if re.search("[dy]", code) or ("m" in code and not re.search("[hs]", code)):
        return partial(_date_text, epoch)
    if re.search("[hs]", code):
        return time_text
    if "%" in code:
        return lambda value: number_text(value * 100) + "%"
    if re.fullmatch("0{2,30}", code):
        return lambda value: number_text(value).zfill(len(code) if value % 1 == 0 else 0)
    return number_text


@lru_cache(maxsize=4096)
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("a cell has no proper address")
    return sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(letters))) - 1


class _Workbook:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        links = {link.get("Id"): link for link in self._all("xl/_rels/workbook.xml.rels", "Relationship")}
        targets = {
            name: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
            for name, link in links.items()
        }
        parts = {link.attrib["Type"].rpartition("/")[2]: targets[name] for name, link in links.items()}
        self.members = {
            sheet.attrib["name"]: targets[link]
            for sheet in self._all("xl/workbook.xml", "sheet")
            for attribute, link in sheet.items()
            if local_name(attribute) == "id" and sheet.get("state", "visible") == "visible"
        }
        self._strings = self._shared_strings(parts.get("sharedStrings", ""))
        self._formatters = self._number_formats(parts.get("styles", ""))
        self._number = lru_cache(maxsize=2**16)(self._formatted)

    def _all(self, member: str, name: str) -> Iterator[Element]:
        if member in self._archive.NameToInfo:
            yield from (element for _, element in pieces(self._archive, member, name))

    def _shared_strings(self, member: str) -> list[str]:
        if member in self._archive.NameToInfo and self._archive.getinfo(member).file_size > MAX_BYTES:
            raise too_large(f"its text is over the limit of {MAX_BYTES // 2**20} MB")
        return [_rich_text(item) for item in self._all(member, "si")]

    def _number_formats(self, member: str) -> dict[str | None, Callable[[float], str]]:
        from_1904 = any(
            e.get("date1904") in ("1", "true") for e in self._all("xl/workbook.xml", "workbookPr")
        )
        epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
        codes = dict(_BUILT_IN)
        formatters: dict[str | None, Callable[[float], str]] = {}
        for group in (group for styles in self._all(member, "styleSheet") for group in styles):
            if local_name(group.tag) == "numFmts":
                codes |= {int(custom.attrib["numFmtId"]): custom.get("formatCode", "") for custom in group}
            elif local_name(group.tag) == "cellXfs":
                for index, style in enumerate(group):
                    formatters[str(index)] = _formatter(codes.get(int(style.get("numFmtId", 0)), ""), epoch)
        return formatters

    def _formatted(self, stored: str, style: str | None) -> str:
        value = float(stored)
        return self._formatters.get(style or "0", number_text)(value) if math.isfinite(value) else "#NUM!"

    def rows(self, member: str) -> Iterator[RawRow]:
        number = visited = 0
        for _, row in pieces(self._archive, member, "row"):
            number = int(row.get("r") or number + 1)
            visited += len(row) + 1
            if visited > 2 * MAX_CELLS:
                raise too_large(f"it has more than {MAX_CELLS:,} cells, counting formatted empty ones")
            if cells := self._cells(row):
                check_extent(number, len(cells))
                yield number, cells

    def _cells(self, row: Element) -> list[str]:
        namespace = row.tag.removesuffix("row")
        value_tag = namespace + "v"
        cells: list[str] = []
        index = -1
        for cell in row:
            address, kind, stored = cell.get("r"), cell.get("t", "n"), cell.findtext(value_tag)
            index = _column_index(address.rstrip("0123456789")) if address else index + 1
            if not stored:
                text = self._without_value(cell, kind, namespace)
            elif kind == "n":
                text = self._number(stored, cell.get("s"))
            elif kind == "s":
                text = self._strings[int(stored)]
            elif kind == "b":
                text = "TRUE" if stored == "1" else "FALSE"
            else:
                text = _unescaped(stored)
            if text:
                if index < len(cells):
                    raise ValueError("its cells are out of order")
                if index > len(cells):
                    cells += [""] * (index - len(cells))
                cells.append(text)
        return cells

    @staticmethod
    def _without_value(cell: Element, kind: str, namespace: str) -> str:
        inline = cell.find(namespace + "is")
        if inline is not None:
            plain = inline.findtext(namespace + "t")
            return _unescaped(plain) if plain and len(inline) == 1 else _rich_text(inline)
        # A formula that was never calculated must not pass for a blank.
        formula = cell.findtext(namespace + "f")
        return "" if formula is None or kind == "str" else "=" + formula
