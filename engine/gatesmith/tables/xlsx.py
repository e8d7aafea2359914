"""XLSX sheets as rows of text.

python-calamine is not used here: it reads an error cell as an empty one, hides number formats, and lays a
whole sheet out in memory up to its farthest cell.
"""

import math
import posixpath
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import lru_cache, partial
from itertools import compress
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import ZipFile

from gatesmith.tables.cells import number_text
from gatesmith.tables.limits import MAX_BYTES, MAX_CELLS, check_extent, too_large
from gatesmith.tables.plain_rows import NotPlain, filled_rows_exceed, plain_rows
from gatesmith.tables.table import RawRow, Sheet
from gatesmith.tables.zipped_xml import local_name, pieces

# The formats that ECMA-376 leaves out of the file, by id, reduced to what matters here.
_BUILT_IN = {
    **dict.fromkeys([9, 10], "0%"),
    **dict.fromkeys([*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)], "d"),
    **dict.fromkeys([*range(18, 22), *range(32, 36), 45, 46, 47], "h"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]|general', re.IGNORECASE)
_SIMPLE_CELL = re.compile(r'(?: s="(\d+)")?(?: t="(\w+)")?><v>([\w.+-]+)</v></c>', re.ASCII)
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


def xlsx_sheets(archive: ZipFile) -> list[Sheet]:
    """The visible sheets."""
    book = _Workbook(archive)
    return [book.sheet(name, member) for name, member in book.members.items()]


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
    if not math.isfinite(days * 86400):
        return "#####"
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
def _column_index(letters: bytes) -> int:
    if not re.fullmatch(b"[A-Z]{1,3}", letters):
        raise ValueError("a cell has no proper address")
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _laid_out(columns: list[int], texts: list[str]) -> list[str]:
    """A row up to its last filled cell, with "" in the gaps."""
    filled = list(compress(columns, texts))
    if filled != sorted(set(filled)):
        raise ValueError("its cells are out of order")
    cells = [""] * (filled[-1] + 1 if filled else 0)
    for column, text in zip(filled, filter(None, texts), strict=True):
        cells[column] = text
    return cells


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
        self._plain_text = lru_cache(maxsize=2**12)(self._text_after_address)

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

    def sheet(self, name: str, member: str) -> Sheet:
        def exceeds(most: int) -> bool:
            with self._archive.open(member) as stream:
                return filled_rows_exceed(stream, most)

        return Sheet(name, self._filled_rows(member), exceeds=exceeds)

    def _filled_rows(self, member: str) -> Iterator[RawRow]:
        visited = last = 0
        for number, columns, texts in self._rows(member):
            visited += len(texts) + 1
            if visited > 2 * MAX_CELLS:
                raise too_large(f"it has more than {MAX_CELLS:,} cells, counting formatted empty ones")
            if cells := _laid_out(columns, texts):
                if number <= last:
                    raise ValueError("its rows are out of order")
                check_extent(number, len(cells))
                yield number, cells
                last = number

    def _rows(self, member: str) -> Iterator[tuple[int, list[int], list[str]]]:
        """Each row's number, and its cells' columns and texts."""
        taken = 0
        with suppress(NotPlain), self._archive.open(member) as stream:
            for number, letters, cells in plain_rows(stream):
                yield number, list(map(_column_index, letters)), list(map(self._plain_text, cells))
                taken += len(cells)
            return
        number = 0
        for _, row in pieces(self._archive, member, "row"):
            number = int(row.get("r") or number + 1)
            if taken > 0:
                taken -= len(row)
                continue
            namespace = row.tag.removesuffix("row")
            columns = [-1]
            for cell in row:
                letters_given = cell.get("r", "").rstrip("0123456789")
                columns.append(_column_index(letters_given.encode()) if cell.get("r") else columns[-1] + 1)
            yield number, columns[1:], [self._element_text(cell, namespace) for cell in row]

    def _text_after_address(self, rest: bytes) -> str:
        if found := _SIMPLE_CELL.fullmatch(rest.decode("latin-1")):
            style, kind, stored = found.groups()
            return self._stored_text(stored, kind or "n", style)
        try:
            return self._element_text(fromstring(b"<c" + rest), "")
        except ParseError:
            raise NotPlain from None

    def _element_text(self, cell: Element, namespace: str) -> str:
        kind = cell.get("t", "n")
        if stored := cell.findtext(namespace + "v"):
            return self._stored_text(stored, kind, cell.get("s"))
        return self._without_value(cell, kind, namespace)

    def _stored_text(self, stored: str, kind: str, style: str | None) -> str:
        if kind == "n":
            value = float(stored)
            return self._formatters.get(style or "0", number_text)(value) if math.isfinite(value) else "#NUM!"
        if kind == "s":
            if not 0 <= int(stored) < len(self._strings):
                raise ValueError("a cell's text is missing")
            return self._strings[int(stored)]
        if kind == "b":
            return "TRUE" if stored == "1" else "FALSE"
        return _unescaped(stored)

    @staticmethod
    def _without_value(cell: Element, kind: str, namespace: str) -> str:
        inline = cell.find(namespace + "is")
        if inline is not None:
            plain = inline.findtext(namespace + "t")
            return _unescaped(plain) if plain and len(inline) == 1 else _rich_text(inline)
        # A formula that was never calculated must not pass for a blank.
        formula = cell.findtext(namespace + "f")
        return "" if formula is None or kind == "str" else "=" + formula
