"""In the background: read a pile's new uploads, apply its corrections, and mark the class."""

import tempfile
import time
from datetime import timedelta
from functools import partial
from pathlib import Path

import msgspec
from django.db import transaction
from django.db.models import F, QuerySet
from django.db.models.functions import Greatest
from django.utils import timezone
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.papers.record import FILE_NAME, read_record
from gatesmith.scan.batch import Batch, Source
from gatesmith.scan.collating import Collated, collate
from gatesmith.scan.ledger import Ledger
from gatesmith.scan.readings import TWO_TONE, Scanned, ScannedPage
from gatesmith.scan.response_file import response_rows
from gatesmith.scan.sheets import Sheets
from gatesmith.scan.workers import Workers
from gatesmith.tables.headers import Field
from gatesmith.tables.reading import parse_table
from gatesmith.tables.writing import write_csv
from gatesmith.web.desk.classes import Reading, store_responses
from gatesmith.web.desk.models import ResponseFile
from gatesmith.web.desk.offload import run_apart
from gatesmith.web.desk.printing import read_file
from gatesmith.web.scans.models import Pile, Upload, UploadPiece
from gatesmith.web.scans.piles import delete_upload, ledger_of

MAX_PAGES = 5000
RESPONSES_NAME = "scanned-responses.csv"
_SECONDS = 1800
# Longer than a stuck page, or marking, can keep the lease from being renewed.
_LEASE = timedelta(minutes=4)
_MOST_TRIES = 3
_ABANDONED = timedelta(hours=1)
_MOST_NOTES = 30


def read_next() -> bool:
    """Bring up to date a pile that nobody else is at. False if there is none."""
    now = timezone.now()
    free = Pile.objects.filter(done__lt=F("wanted"), leased_until__lte=now)
    order = free.order_by("leased_until").values_list("pk", "run", "tries", "wanted").first()
    if order is None:
        return False
    pile_id, run, tries, wanted = order
    claim = free.filter(pk=pile_id, run=run)
    if not claim.update(
        run=run + 1, tries=tries + 1, leased_until=now + _LEASE, pages_to_read=0, pages_read=0
    ):
        return True
    uploads = Upload.objects.filter(pile=pile_id).order_by("pk")
    whole = list(uploads.filter(is_whole=True).values_list("pk", flat=True))
    try:
        if tries >= _MOST_TRIES:
            raise GatesmithError(
                f"Reading was interrupted {_MOST_TRIES} times.", hint="Upload the files again."
            )
        notes = run_apart(partial(_work, pile_id, run + 1, whole), "Reading the scans", _SECONDS)
    except GatesmithError as error:
        notes = [str(error)]
    leased = _leased(pile_id, run + 1)
    if leased.exists():
        abandoned = uploads.filter(is_whole=False, created_at__lt=now - _ABANDONED).values_list(
            "pk", flat=True
        )
        for upload in [*whole, *abandoned]:
            delete_upload(upload)
        leased.update(
            done=Greatest("done", wanted), tries=0, leased_until=timezone.now(), notes=notes[:_MOST_NOTES]
        )
    return True


def _leased(pile_id: int, run: int) -> QuerySet[Pile]:
    return Pile.objects.filter(pk=pile_id, run=run)


def _work(pile_id: int, run: int, uploads: list[int]) -> list[str]:
    pile = _leased(pile_id, run).first()
    if pile is None:
        return []
    with tempfile.TemporaryDirectory() as scratch:
        with Path(scratch, FILE_NAME).open("wb") as file:
            file.writelines(read_file(pile.printing, FILE_NAME))
        return _Run(pile, Path(scratch)).work(uploads)


class _Run:
    def __init__(self, pile: Pile, scratch: Path) -> None:
        record = read_record(scratch)
        self._pile = pile
        self._scratch = scratch
        self._sheets = Sheets(record.paper, record.codes, record.students, record.read_set)
        self._leased = _leased(pile.pk, pile.run)
        self._notes: list[str] = []

    def work(self, uploads: list[int]) -> list[str]:
        if uploads:
            self._read(
                [self._source(upload) for upload in self._pile.uploads.filter(pk__in=uploads).order_by("pk")]
            )
        self._renew()
        stored = self._pile.pages.values_list("data", flat=True)
        pages = [msgspec.json.decode(data, type=ScannedPage) for data in stored.iterator()]
        if any(page.two_tone for page in pages):
            self._notes.append(TWO_TONE)
        before, ledger = ledger_of(self._pile), ledger_of(self._pile)
        self._keep_edits(ledger)
        collated = collate(self._sheets, pages, ledger.corrections, ledger.typed)
        self._keep(collated, ledger, before, self._mark(collated))
        return self._notes

    def _renew(self, **progress: int) -> None:
        if not self._leased.update(leased_until=timezone.now() + _LEASE, **progress):
            raise GatesmithError("The scans were withdrawn.")

    def _source(self, upload: Upload) -> Source:
        path = self._scratch / f"upload-{upload.pk}"
        with path.open("wb") as file:
            for piece in list(upload.pieces.order_by("pk").values_list("pk", flat=True)):
                file.write(UploadPiece.objects.values_list("content", flat=True).get(pk=piece))
        return Source(path, upload.name)

    def _read(self, sources: list[Source]) -> None:
        pages, names = self._pile.pages, {source.name for source in sources}
        for page in pages.filter(problem="skipped"):
            if msgspec.json.decode(page.data, type=ScannedPage).file in names:
                page.delete()
        known, renewed = set(pages.values_list("key", flat=True)), 0.0
        with Workers(self._sheets, 1) as workers:
            batch = Batch(sources, workers, known)
            if len(known) + batch.page_count > MAX_PAGES:
                self._notes.append(
                    f"Nothing was added: the desk keeps at most {MAX_PAGES:,} scanned pages of a paper. "
                    "Download its folder, and use 'gatesmith scan'."
                )
                return
            if not batch.page_count:
                self._notes.append("These files had been read already.")
            for count, scanned in enumerate(batch.read()):
                if time.monotonic() - renewed > 1:
                    renewed = time.monotonic()
                    self._renew(pages_to_read=batch.page_count, pages_read=count)
                self._store(scanned)

    def _store(self, scanned: Scanned) -> None:
        fields = {"problem": scanned.page.problem, "data": msgspec.json.encode(scanned.page)}
        with transaction.atomic():
            page, is_new = self._pile.pages.update_or_create(key=scanned.page.id, defaults=fields)
            for name, content in scanned.pictures.items() if is_new else ():
                page.pictures.create(name=name, content=content)

    def _keep_edits(self, ledger: Ledger) -> None:
        """The instructor may have downloaded the responses, typed in marks, and uploaded them."""
        newest = self._pile.printing.response_files.order_by("pk").last()
        if newest is None or newest.pk == self._pile.response_file_id:
            return
        replaced = f"The marks now come from the scans, and no longer from {newest.name}."
        if not ledger.written:
            self._notes.append(replaced)
            return
        try:
            self._notes += ledger.keep_edits(
                parse_table(bytes(newest.content), newest.name, need=[Field.ROLL])
            )
        except GatesmithError as error:
            self._notes.append(f"{replaced} {error}")

    def _mark(self, collated: Collated) -> ResponseFile | None:
        if not collated.rows:
            return None
        write_csv(self._scratch / RESPONSES_NAME, response_rows(self._sheets, collated), guard_digits=True)
        content = (self._scratch / RESPONSES_NAME).read_bytes()
        try:
            return store_responses(self._pile.printing, RESPONSES_NAME, content, Reading(keep_going=True))
        except GatesmithError as error:
            self._notes.append(f"Nobody was marked. {error.message}")
            return None

    def _keep(self, collated: Collated, ledger: Ledger, before: Ledger, marked: ResponseFile | None) -> None:
        ledger.note_written(collated)
        flags = [flag._replace(page=flag.page and replace(flag.page, answers={})) for flag in collated.flags]
        with transaction.atomic():
            if (current := self._leased.select_for_update().first()) is None:
                return
            # Flags may have been settled meanwhile, and another run will then follow this one.
            ledger.corrections = ledger_of(current).corrections | dict(
                ledger.corrections.items() - before.corrections.items()
            )
            self._leased.update(
                ledger=msgspec.json.encode(ledger),
                flags=msgspec.json.encode(flags),
                students=len(collated.rows),
                response_file=marked,
            )
            if current.response_file_id:
                ResponseFile.objects.filter(pk=current.response_file_id).delete()
