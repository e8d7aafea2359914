"""A zip file written piece by piece, whose bytes depend on nothing but what is put in."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from gatesmith.exports.elements import DECLARATION
from gatesmith.exports.pictures import Picture

_UNIX = 3


class Archive:
    def __init__(self, file: ZipFile) -> None:
        self._file = file
        self.pictures: dict[str, None] = {}

    def add_xml(self, name: str, xml: bytes) -> None:
        self._file.writestr(_entry(name, ZIP_DEFLATED), DECLARATION + xml)

    def add_picture(self, picture: Picture) -> str:
        """Its path. A picture is stored once, however often it is used."""
        name = f"images/{picture.name}"
        if name not in self.pictures:
            self.pictures[name] = None
            self._file.writestr(_entry(name, ZIP_STORED), picture.png)
        return name

    @contextmanager
    def long_xml(self, name: str) -> Iterator[IO[bytes]]:
        """A member to write while others are being added."""
        with TemporaryFile() as spool:
            spool.write(DECLARATION)
            yield spool
            entry = _entry(name, ZIP_DEFLATED)
            entry.file_size = spool.tell()
            spool.seek(0)
            with self._file.open(entry, "w") as member:
                shutil.copyfileobj(spool, member)


def _entry(name: str, method: int) -> ZipInfo:
    entry = ZipInfo(name)
    entry.compress_type, entry.create_system, entry.external_attr = method, _UNIX, 0o100644 << 16
    return entry
