"""Draw and print sets, on several cores when there are enough of them."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.papers.paper import Candidate
from gatesmith.papers.record import Header, PackedSet, Record, pack_set, version_name
from gatesmith.papers.sets import Deal, draw_deal
from gatesmith.questions.bank import Bank, load_bank
from gatesmith.render.glyphs import glyph_warnings
from gatesmith.render.papers.answer_sheet import grid_warnings, sheet_source
from gatesmith.render.papers.paper_documents import Copy, key_source, paper_source, solutions_source
from gatesmith.render.papers.paper_tables import key_table
from gatesmith.render.typesetter import Typesetter
from gatesmith.tables.writing import write_csv

_TASKS_AHEAD = 2
_RESULTS_HELD = 8


class Document(NamedTuple):
    """A PDF made for each set, as `<folder>/<name>-<set>.pdf`."""

    name: str
    folder: str
    source: Callable[[Copy], str]

    def path(self, stem: str, named_copy: bool = False) -> Path:
        return Path(self.folder, "students" if named_copy else "", f"{self.name}-{stem}.pdf")


# Those in `print` are also made for each student who is dealt the set, and go into all.pdf in this order.
DOCUMENTS = (
    Document("paper", "print", paper_source),
    Document("sheet", "print", sheet_source),
    Document("key", "keys", key_source),
    Document("solutions", "keys", solutions_source),
)
HANDOUTS = tuple(document for document in DOCUMENTS if document.folder == "print")


class Job(NamedTuple):
    """What all the tasks of a run share. `previous` is the record that is being revised."""

    header: Header
    folder: Path
    layouts: Path
    previous: Record | None


class Task(NamedTuple):
    """A set's own files, if it has a `stem`, and the named `copies` of it, by their stems.

    `owner` is the student of a set that is theirs alone.
    """

    deal: Deal
    stem: str | None
    owner: Candidate | None = None
    copies: tuple[tuple[str, Candidate], ...] = ()


class Printed(NamedTuple):
    packed: PackedSet | None
    labels: tuple[str, ...]
    warnings: list[str]
    papers: int


class SetPrinter:
    def __init__(self, job: Job, bank: Bank) -> None:
        self.job = job
        self.bank = bank
        self.typesetter = Typesetter(job.layouts, job.header.fonts)

    def run(self, task: Task) -> Printed:
        paper, previous = self.job.header.paper, self.job.previous
        kept = previous.read_set(task.deal.code) if previous else None
        paper_set = draw_deal(paper, self.bank, task.deal, kept)
        warnings: list[str] = []
        for stem, student in task.copies:
            for document in HANDOUTS:
                path = document.path(stem, named_copy=True)
                warnings += self._write(document, Copy(paper_set, student), path, remember=True)
        if task.stem is None:
            return Printed(None, (), warnings, len(task.copies))
        for document in DOCUMENTS:
            copy = Copy(paper_set, task.owner, lettered=task.owner is None)
            warnings += self._write(document, copy, document.path(task.stem))
        warnings += grid_warnings(paper_set)
        write_csv(self.job.folder / "keys" / f"key-{task.stem}.csv", key_table(paper_set))
        earlier = previous.replaced_variants(task.deal.code) if previous else {}
        if kept:
            earlier |= {version_name(kept.paper.by_id[name]): kept.variants[name] for name in task.deal.seeds}
        labels = tuple(column.label for column in paper_set.columns)
        return Printed(pack_set(paper_set, earlier), labels, warnings, 1 + len(task.copies))

    def _write(self, document: Document, copy: Copy, path: Path, remember: bool = False) -> list[str]:
        source = document.source(copy)
        (self.job.folder / path).write_bytes(self.typesetter.pdf(source, remember=remember))
        return glyph_warnings(self.typesetter.missing_glyphs(source), copy.paper_set, copy.student)


def print_sets(job: Job, bank: Bank, tasks: Iterable[Task], processes: int) -> Generator[Printed, None, None]:
    """The results in the order of the tasks, of which only a few are in hand at any time.

    This process is one of those that print, which saves the memory and the start-up of another.
    """
    if processes < 2:
        yield from map(SetPrinter(job, bank).run, tasks)
        return
    # With the cores already in use, Typst's own threads would only add their memory.
    os.environ.setdefault("RAYON_NUM_THREADS", "1")
    printer = SetPrinter(job, bank)
    # Forking is unsafe once Typst has started its threads, and Windows cannot do it.
    pool = ProcessPoolExecutor(processes - 1, multiprocessing.get_context("spawn"), _start_worker, (job,))
    pending: deque[Future[Printed]] = deque()
    try:
        for task in tasks:
            if sum(not future.done() for future in pending) < _TASKS_AHEAD * (processes - 1):
                pending.append(pool.submit(_run_task, task))
            else:
                pending.append(Future())
                pending[-1].set_result(printer.run(task))
            while pending and (pending[0].done() or len(pending) > _RESULTS_HELD * processes):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenProcessPool:
        message = "A process that was printing papers stopped, perhaps for want of memory."
        raise GatesmithError(message, hint="Try again with --jobs 1.") from None
    finally:
        pool.shutdown(cancel_futures=True)


_printer: SetPrinter


def _start_worker(job: Job) -> None:
    global _printer
    # Ctrl-C reaches every process; it is the parent's to clear up.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _printer = SetPrinter(job, load_bank(*job.header.banks))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run_task(task: Task) -> Printed:
    return _printer.run(task)
