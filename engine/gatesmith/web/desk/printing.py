"""Printing a paper in the background, and its folder's files, which are kept in the database."""

import tempfile
import time
import zlib
from collections.abc import Iterator, Sequence
from datetime import timedelta
from functools import partial
from pathlib import Path

from django.db.models import QuerySet
from django.utils import timezone

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import to_json
from gatesmith.papers.record import Header
from gatesmith.papers.sets import seat, set_codes
from gatesmith.tables.roster import Student, read_roster
from gatesmith.web.desk.models import PrintedPiece, Printing, StoredPaper
from gatesmith.web.desk.offload import offload, run_apart
from gatesmith.web.desk.wording import for_desk
from gatesmith.web.exams.banks import bank_of

MAX_PAPERS = 2000
MAX_PRINTED_QUESTIONS = 40_000
_MOST_WAITING = 3
_SECONDS = 1800
_LEASE = timedelta(minutes=2)
_MOST_RUNS = 3
_PIECE_BYTES = 2**20


def read_class_list(name: str, content: bytes) -> tuple[list[Student], list[str]]:
    """The students, and notes on how the file was read."""
    return offload(partial(_read_class_list, name, content), "Reading the class list")


def _read_class_list(name: str, content: bytes) -> tuple[list[Student], list[str]]:
    notes: list[str] = []
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "roster")
        path.write_bytes(content)
        try:
            students = read_roster(path, notes)
        except GatesmithError as error:
            error.path = name
            raise
    if len(students) > MAX_PAPERS:
        message = f"The list has {len(students):,} students, and the desk prints at most {MAX_PAPERS:,}."
        raise GatesmithError(message, hint="Split it.", path=name)
    return students, notes


def order_printing(stored: StoredPaper, sets: int, students: Sequence[Student] = ()) -> Printing:
    """With `sets` 0, each student has a paper of their own."""
    from gatesmith.render.papers.paper_folder import papers_to_print

    paper, codes = stored.paper, set_codes(sets or (0 if students else 1))
    seated = seat(students, codes)
    codes = codes or [student.roll for student in seated]
    papers = papers_to_print(seated, codes)
    if papers * len(paper.items) > MAX_PRINTED_QUESTIONS:
        most = MAX_PRINTED_QUESTIONS // len(paper.items)
        message = f"The desk prints at most {most:,} papers of this length at once, and this is {papers:,}."
        raise GatesmithError(message, hint="Split the class list.")
    if stored.owner.printings.filter(state=Printing.State.WAITING).count() >= _MOST_WAITING:
        raise GatesmithError(f"You have {_MOST_WAITING} papers being printed.", hint="Wait for one of them.")
    header = to_json(Header(paper, seated))
    return Printing.objects.create(
        owner=stored.owner, title=stored.title, header_data=header, codes=codes, papers=papers
    )


def print_next() -> bool:
    """Print the order that has waited longest, if nobody else is at it. False if there is none."""
    now = timezone.now()
    free = Printing.objects.filter(state=Printing.State.WAITING, leased_until__lte=now)
    order = free.order_by("pk").values_list("pk", "run").first()
    if order is None:
        return False
    printing_id, run = order[0], order[1] + 1
    if free.filter(pk=printing_id, run=run - 1).update(run=run, leased_until=now + _LEASE, papers_done=0):
        try:
            if run > _MOST_RUNS:
                raise GatesmithError(f"Printing was interrupted {_MOST_RUNS} times.", hint="Order it again.")
            run_apart(partial(_print, printing_id, run), "Printing", _SECONDS)
        except GatesmithError as error:
            _leased(printing_id, run).update(state=Printing.State.FAILED, notes=[for_desk(error)])
        _delete_pieces(PrintedPiece.objects.filter(printing=printing_id, run__lt=run))
    return True


def _leased(printing_id: int, run: int) -> QuerySet[Printing]:
    return Printing.objects.filter(pk=printing_id, run=run, state=Printing.State.WAITING)


class _Progress:
    """Renews the lease, and stops the work once the order has been deleted or taken over."""

    def __init__(self, leased: QuerySet[Printing]) -> None:
        self._leased, self._papers, self._renewed = leased, 0, 0.0

    def __call__(self, papers: int = 1) -> None:
        self._papers += papers
        if time.monotonic() - self._renewed > 1:
            self._renewed = time.monotonic()
            if not self._leased.update(papers_done=self._papers, leased_until=timezone.now() + _LEASE):
                raise GatesmithError("The order was withdrawn.")


def _print(printing_id: int, run: int) -> None:
    from gatesmith.render.papers.paper_folder import write_paper_folder

    leased = _leased(printing_id, run)
    if (printing := leased.first()) is None:
        return
    progress, bank = _Progress(leased), bank_of(printing.owner)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "paper")
        made = write_paper_folder(
            folder, printing.header, bank, printing.codes, processes=1, progress=progress
        )
        for path in sorted(filter(Path.is_file, folder.rglob("*"))):
            name = path.relative_to(folder).as_posix()
            with path.open("rb") as file:
                for number, piece in enumerate(iter(partial(file.read, _PIECE_BYTES), b"")):
                    progress(0)
                    printing.pieces.create(run=run, name=name, number=number, content=zlib.compress(piece, 1))
    leased.update(state=Printing.State.DONE, pages=made.pages, notes=list(map(for_desk, made.warnings)))


def file_names(printing: Printing) -> list[str]:
    """As in the folder of `gatesmith paper`: `record.json`, `print/all.pdf`, `keys/key-A.pdf`, ..."""
    if printing.state != Printing.State.DONE:
        return []
    return list(
        printing.pieces.filter(run=printing.run, number=0).order_by("pk").values_list("name", flat=True)
    )


def read_file(printing: Printing, name: str) -> Iterator[bytes]:
    pieces = printing.pieces.filter(run=printing.run, name=name).order_by("number")
    for piece in list(pieces.values_list("pk", flat=True)):
        yield zlib.decompress(PrintedPiece.objects.values_list("content", flat=True).get(pk=piece))


def delete_printing(printing: Printing) -> None:
    Printing.objects.filter(pk=printing.pk).update(state=Printing.State.FAILED, notes=["It was deleted."])
    _delete_pieces(printing.pieces.all())
    printing.delete()


def _delete_pieces(pieces: QuerySet[PrintedPiece]) -> None:
    """One at a time, since SQLite's one writer is wanted for students' answers."""
    for piece in list(pieces.values_list("pk", flat=True)):
        PrintedPiece.objects.filter(pk=piece).delete()
