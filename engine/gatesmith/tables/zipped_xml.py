"""The XML inside XLSX and ODS files, read a piece at a time."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZipFile

from gatesmith.tables.limits import too_large

_CHUNK = 2**14
_MAX_PIECE = 8 * 2**20


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def pieces(archive: ZipFile, member: str, name: str) -> Iterator[tuple[list[Element], Element]]:
    """Each whole element called `name`, with its ancestors. What has been passed is forgotten."""
    builder = TreeBuilder()
    holder = builder.start("holder", {})
    parser = XMLParser(target=builder)
    held = 0
    with archive.open(member) as stream:
        while chunk := stream.read(_CHUNK):
            # No spreadsheet has one, and its entities could multiply the text.
            if b"<!DOCTYPE" in chunk:
                raise ValueError("it declares a document type")
            parser.feed(chunk)
            held += len(chunk)
            for piece in _finished([holder], name, still_open=True):
                held = 0
                yield piece
            if held > _MAX_PIECE:
                raise too_large(f"one part of the workbook is over the limit of {_MAX_PIECE // 2**20} MB")
    parser.close()
    yield from _finished([holder], name, still_open=False)


def _finished(
    ancestors: list[Element], name: str, still_open: bool
) -> Iterator[tuple[list[Element], Element]]:
    parent = ancestors[-1]
    for position, child in enumerate(parent, 1):
        growing = still_open and position == len(parent)
        if local_name(child.tag) != name:
            yield from _finished([*ancestors, child], name, growing)
        elif not growing:
            yield ancestors, child
    del parent[:-1]
