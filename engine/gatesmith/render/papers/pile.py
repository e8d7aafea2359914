"""Join Typst's PDFs into one file for a duplex printer, holding only one of them in memory at a time.

PDF libraries build the whole result before they write it, and stamp it with the time or a random id. Typst's
files are simple enough to copy straight through: one cross-reference table, and no object streams.
"""

import re
from array import array
from collections.abc import Iterable
from hashlib import blake2b
from pathlib import Path
from typing import IO

_START_OF_TABLE = re.compile(rb"startxref\s+([0-9]+)\s+%%EOF\s*$")
_ENTRY = re.compile(rb"([0-9]{10}) [0-9]{5} n")
# A string is matched only to be stepped over, for it may hold what looks like a reference.
_REFERENCE = re.compile(rb"\((?:[^\\()]|\\.|\([^\\()]*\))*\)|(?<![0-9.])([0-9]+) 0 R\b", re.DOTALL)
_MEDIA_BOX = re.compile(rb"/MediaBox\s*\[[^\]]*\]")
_STREAM = b">>\nstream\n"
_CATALOG, _PAGES = 1, 2


def write_pile(path: Path, documents: Iterable[Path]) -> int:
    """Each document starts on a fresh sheet. Returns the number of pages, with the blank ones added."""
    with path.open("wb") as file:
        pile = _Pile(file)
        for document in documents:
            pile.add(document.read_bytes())
        pile.close()
    return pile.page_count


class _Pile:
    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
        self.page_count = 0
        # Where each object starts, by its number.
        self._offsets = array("Q", [0] * (_PAGES + 1))
        self._kids: list[int] = []
        self._stored: dict[bytes, int] = {}
        file.write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    def add(self, pdf: bytes) -> None:
        """Copy a document's page tree, and all that it refers to, under this file's own."""
        objects, catalog = _read_objects(pdf)
        tree = _number(rb"/Pages ([0-9]+) 0 R", objects[catalog])
        numbers = {tree: self._reserve()}
        waiting = [tree]

        def renumbered(old: int) -> bytes:
            head, keyword, stream = objects[old].partition(_STREAM)
            head = _REFERENCE.sub(lambda found: reference(int(found[1])) if found[1] else found[0], head)
            return head + keyword + stream

        def reference(old: int) -> bytes:
            if old not in numbers:
                if _STREAM in objects[old] or objects[old].startswith(b"["):
                    numbers[old] = self._shared(renumbered(old))
                else:
                    numbers[old] = self._reserve()
                    waiting.append(old)
            return b"%d 0 R" % numbers[old]

        box = b""
        for old in waiting:
            body = renumbered(old)
            if old == tree:
                body = body.replace(b"<<", b"<</Parent %d 0 R" % _PAGES, 1)
            elif size := _MEDIA_BOX.search(body):
                box = size[0]
            self._write(numbers[old], body)
        self._kids.append(numbers[tree])
        self.page_count += _number(rb"/Count ([0-9]+)", objects[tree])
        if self.page_count % 2:
            self._kids.append(self._reserve())
            self._write(self._kids[-1], b"<</Type/Page/Parent %d 0 R/Resources<<>>%s>>" % (_PAGES, box))
            self.page_count += 1

    def close(self) -> None:
        kids = b" ".join(b"%d 0 R" % kid for kid in self._kids)
        self._write(_PAGES, b"<</Type/Pages/Count %d/Kids[%s]>>" % (self.page_count, kids))
        preferences = b"/ViewerPreferences<</Duplex/DuplexFlipLongEdge>>"
        self._write(_CATALOG, b"<</Type/Catalog/Pages %d 0 R%s>>" % (_PAGES, preferences))
        start, size = self.file.tell(), len(self._offsets)
        self.file.write(b"xref\n0 %d\n0000000000 65535 f\r\n" % size)
        self.file.writelines(b"%010d 00000 n\r\n" % offset for offset in self._offsets[1:])
        self.file.write(
            b"trailer\n<</Size %d/Root %d 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, _CATALOG, start)
        )

    def _shared(self, body: bytes) -> int:
        """A logo, font or page's content that many papers have is stored once."""
        digest = blake2b(body, digest_size=16).digest()
        if digest not in self._stored:
            self._stored[digest] = self._reserve()
            self._write(self._stored[digest], body)
        return self._stored[digest]

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets) - 1

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number] = self.file.tell()
        self.file.write(b"%d 0 obj\n%s\nendobj\n" % (number, body))


def _read_objects(pdf: bytes) -> tuple[dict[int, bytes], int]:
    """Each object's body by its number, and the number of the catalog."""
    table = _number(_START_OF_TABLE, pdf[-64:])
    starts = sorted(int(offset) for offset in _ENTRY.findall(pdf, table))
    objects = {}
    for start, end in zip(starts, [*starts[1:], table], strict=True):
        number, _, body = pdf[start:end].partition(b" 0 obj")
        objects[int(number)] = body.rpartition(b"endobj")[0].strip()
    return objects, _number(rb"/Root ([0-9]+) 0 R", pdf[table:])


def _number(pattern: bytes | re.Pattern[bytes], text: bytes) -> int:
    match = re.search(pattern, text)
    if match is None:
        raise ValueError(f"This PDF is not laid out as Typst's are: it lacks {pattern!r}.")
    return int(match[1])
