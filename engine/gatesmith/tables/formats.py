"""Which format a file is in, judged by its content."""

import io
import re
from pathlib import PurePosixPath
from zipfile import ZipFile

from gatesmith.errors import GatesmithError
from gatesmith.tables.delimited import delimited_sheet
from gatesmith.tables.json_records import json_sheet
from gatesmith.tables.limits import MAX_BYTES, MAX_SHEETS, MAX_UNZIPPED_BYTES, too_large
from gatesmith.tables.ods import ods_sheets
from gatesmith.tables.table import Sheet
from gatesmith.tables.text import open_text
from gatesmith.tables.xlsx import xlsx_sheets

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_JSON = re.compile(r'\[\s*[\[\]{]|\{\s*["}]')
_MARKUP = re.compile(r"<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)


def is_workbook(data: bytes) -> bool:
    """Whether this is a spreadsheet or a zip file rather than text."""
    return data.startswith((*_ZIP, _OLD_OFFICE))


def is_pdf(data: bytes) -> bool:
    return data[:1024].lstrip().startswith(b"%PDF-")


def open_sheets(data: bytes) -> list[Sheet]:
    if data.startswith(_ZIP):
        sheets = _zipped_sheets(ZipFile(io.BytesIO(data)))
    elif data.startswith(_OLD_OFFICE):
        from gatesmith.tables.xls import xls_sheets

        sheets = xls_sheets(data)
    else:
        sheets = [_text_sheet(data)]
    if len(sheets) > MAX_SHEETS:
        raise too_large(f"it has {len(sheets):,} sheets, and the limit is {MAX_SHEETS}")
    return sheets


def _unsupported(what: str) -> GatesmithError:
    hint = "Open the table in a spreadsheet and save it as XLSX or CSV."
    return GatesmithError(f"The file is {what}.", hint=hint, code="file")


def _text_sheet(data: bytes, name: str = "") -> Sheet:
    start = open_text(data).read(1024).lstrip()
    if is_pdf(data):
        raise _unsupported("a PDF, not a table")
    if _MARKUP.match(start):
        raise _unsupported("a web page or XML, whatever its name says")
    return json_sheet(data) if _JSON.match(start) else delimited_sheet(data, name)


def _zipped_sheets(archive: ZipFile) -> list[Sheet]:
    # zipfile reads no more than the size that a member declares, so these sums can be trusted.
    if sum(member.file_size for member in archive.infolist()) > MAX_UNZIPPED_BYTES:
        raise too_large(f"unzipped, it is over the limit of {MAX_UNZIPPED_BYTES // 2**20} MB")
    if any(member.flag_bits & 1 for member in archive.infolist()):
        raise _unsupported("a zip file with a password")
    if "xl/workbook.xml" in archive.NameToInfo:
        return xlsx_sheets(archive)
    if "content.xml" in archive.NameToInfo:
        return ods_sheets(archive)
    members = [
        member
        for member in archive.infolist()
        if (path := PurePosixPath(member.filename)).suffix.lower() in (".csv", ".tsv", ".txt", ".json")
        and not path.name.startswith(".")
    ]
    if not members:
        raise _unsupported("neither an XLSX or ODS workbook nor a zip that holds a CSV file")
    if len(members) > MAX_SHEETS or sum(member.file_size for member in members) > MAX_BYTES:
        raise too_large(f"unzipped, it is over the limit of {MAX_BYTES // 2**20} MB or {MAX_SHEETS} files")
    return [_text_sheet(archive.read(member), member.filename) for member in members]
