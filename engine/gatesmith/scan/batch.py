"""Read every page of some files. The image libraries are loaded only where the pages are read."""

import hashlib
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.extras import missing_extra
from gatesmith.scan.readings import Scanned, ScannedPage, skipped
from gatesmith.scan.sheets import Sheets
from gatesmith.scan.workers import Workers

_LIBRARIES = ("cv2", "zxingcpp", "PIL")
_PAGES_A_TASK, _FILES_A_TASK = 4, 16
_STUCK = "Reading it took too long, or stopped the reader. Scan it again."


class Source(NamedTuple):
    """A file, and what to call it. Once it is opened it has a `digest`, and `pages` or else a `fault`."""

    path: Path
    name: str
    digest: str = ""
    pages: int = 0
    fault: str = ""

    def page(self, index: int) -> ScannedPage:
        return ScannedPage(f"{self.digest}-{index + 1}", self.name, index + 1 if self.pages > 1 else 0)


def require_libraries() -> None:
    if not all(map(find_spec, _LIBRARIES)):
        raise missing_extra("scan", "Reading answer sheets needs image libraries that are not installed.")


class Batch:
    """Pages whose ids are `known` are not read again. A file given twice is, so that it shows as repeated."""

    def __init__(
        self, sources: Sequence[Source], workers: Workers[Sheets], known: Container[str] = ()
    ) -> None:
        self._workers = workers
        self._faulty: list[Source] = []
        self._tasks: list[tuple[Source, list[int]]] = []
        copies: Counter[str] = Counter()
        for given, opened in _opened(sources, workers):
            source = opened or given._replace(digest=_name_digest(given), fault=_STUCK)
            copies[source.digest] += 1
            if copies[source.digest] > 1:
                source = source._replace(digest=f"{source.digest}x{copies[source.digest]}")
            if source.fault:
                self._faulty.append(source)
            new = [index for index in range(source.pages) if source.page(index).id not in known]
            self._tasks += (
                (source, new[at : at + _PAGES_A_TASK]) for at in range(0, len(new), _PAGES_A_TASK)
            )
        self.page_count = len(self._faulty) + sum(len(indices) for _, indices in self._tasks)

    def read(self, progress: Callable[[], None] = lambda: None) -> Iterator[Scanned]:
        for source in self._faulty:
            progress()
            yield skipped(source.page(0), source.fault)
        for (source, indices), pages in self._workers.map(_read, self._tasks):
            for scanned in pages or [skipped(source.page(index), _STUCK) for index in indices]:
                progress()
                yield scanned


def _opened(sources: Sequence[Source], workers: Workers[Sheets]) -> Iterator[tuple[Source, Source | None]]:
    """Several files to a task, for speed. If one of them sticks, they are tried singly."""
    groups = [sources[at : at + _FILES_A_TASK] for at in range(0, len(sources), _FILES_A_TASK)]
    for group, opened in list(workers.map(_open_all, groups)):
        yield from zip(group, opened, strict=True) if opened else workers.map(_open, group)


def _open_all(sheets: Sheets, sources: Sequence[Source]) -> list[Source]:
    return [_open(sheets, source) for source in sources]


def _name_digest(source: Source) -> str:
    return hashlib.sha256(source.name.encode(errors="replace")).hexdigest()[:20]


def _open(_: Sheets, source: Source) -> Source:
    from gatesmith.scan.image_files import count_pages

    try:
        with source.path.open("rb") as file:
            source = source._replace(digest=hashlib.file_digest(file, "sha256").hexdigest()[:20])
        return source._replace(pages=count_pages(source.path))
    except OSError as error:
        return source._replace(
            digest=_name_digest(source), fault=f"The file cannot be read: {error.strerror}."
        )
    except GatesmithError as error:
        return source._replace(fault=str(error))


def _read(sheets: Sheets, task: tuple[Source, list[int]]) -> list[Scanned]:
    from gatesmith.scan.image_files import pages_in
    from gatesmith.scan.page_reader import read_page

    source, indices = task
    pages = zip(pages_in(source.path, indices), indices, strict=True)
    return [read_page(images, source.page(index), sheets) for images, index in pages]
