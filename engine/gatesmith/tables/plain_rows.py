"""A quick way through a worksheet whose XML is laid out as spreadsheets write it.

Building an element for each cell takes most of the time of reading a sheet. Here a row is only cut into its
cells, so that cells which are written alike need be understood only once.
"""

import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import ParseError, fromstring

_CHUNK = 2**20
_ROW_END = b"</row>"
_ATTRIBUTES = rb'(?: [\w:]++="[^"<]*+")*+'
_HEAD = re.compile(
    rb'(?:\xef\xbb\xbf)?(?:<\?xml version="1.0"(?: encoding="(?i:UTF-8)")?(?: standalone="\w+")?\?>)?'
    rb"(?:[^<]++|<(?![!?]|sheetData>|row\b))*+<sheetData>"
)
_ROW_START = re.compile(rb'(?:\s*+<row r="\d+"%b ?/>)*+\s*+<row r="(\d+)"%b>\s*' % (_ATTRIBUTES, _ATTRIBUTES))
_CELL_START = re.compile(rb'<c r="([A-Z]{1,3})\d+"')
_VALUE = re.compile(rb"<v>[^<]|<is>")


class NotPlain(Exception):
    """The rows so far stand, but the rest needs a full XML parser."""


def plain_rows(stream: IO[bytes]) -> Iterator[tuple[int, list[bytes], list[bytes]]]:
    """Each row's number, its cells' column letters, and what follows each cell's address, unchecked."""
    held = stream.read(_CHUNK)
    head = _HEAD.match(held)
    if not head:
        raise NotPlain
    held = held[head.end() :]
    while True:
        *rows, held = held.split(_ROW_END)
        for row in rows:
            start, *cells = _CELL_START.split(row)
            if not (opening := _ROW_START.fullmatch(start)):
                raise NotPlain
            yield int(opening[1]), cells[::2], cells[1::2]
        if len(held) > _CHUNK:
            raise NotPlain
        if not (chunk := stream.read(_CHUNK)):
            break
        held += chunk
    try:
        frame = fromstring(head[0] + held)
    except ParseError:
        raise NotPlain from None
    if frame.find(".//{*}row/*") is not None:
        raise NotPlain


def filled_rows_exceed(stream: IO[bytes], most: int) -> bool:
    """A glance that may miss rows, and never takes an empty one for filled."""
    while most >= 0 and (chunk := stream.read(_CHUNK)):
        # The first piece may be the end of a row that has been counted.
        most -= sum(1 for row in chunk.split(_ROW_END)[1:] if _VALUE.search(row))
    return most < 0
