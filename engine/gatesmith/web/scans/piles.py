"""What a request may do to a pile of scans. None of it opens a picture: that is for the sweep."""

from collections.abc import Mapping, Sequence

import msgspec
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import F, Sum

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import strip_controls
from gatesmith.scan.batch import require_libraries
from gatesmith.scan.flags import Flag
from gatesmith.scan.ledger import Ledger
from gatesmith.web.desk.models import Printing
from gatesmith.web.scans.models import Pile, Upload, UploadPiece

MAX_UPLOAD_BYTES = 300 * 2**20
_MOST_WAITING_BYTES = 2 * MAX_UPLOAD_BYTES
_PIECE_BYTES = 2**20


def add_scans(printing: Printing, files: Sequence["UploadedFile[bytes]"]) -> None:
    require_libraries()
    if not files:
        raise GatesmithError("Choose the files to upload.")
    size = sum(file.size or 0 for file in files)
    if size > MAX_UPLOAD_BYTES:
        message = f"These files hold more than {MAX_UPLOAD_BYTES // 2**20} MB."
        raise GatesmithError(message, hint="Upload them a few at a time, or scan in grey at 200 dpi.")
    waiting = Upload.objects.filter(pile__printing__owner=printing.owner, is_whole=True)
    if size + (waiting.aggregate(size=Sum("size"))["size"] or 0) > _MOST_WAITING_BYTES:
        raise GatesmithError("Your earlier scans are still being read.", hint="Wait for them.")
    pile, _ = Pile.objects.get_or_create(printing=printing)
    stored = []
    for file in files:
        name = " ".join(strip_controls(file.name or "").split())[-200:]
        stored.append(upload := pile.uploads.create(name=name, size=file.size or 0))
        while piece := file.read(_PIECE_BYTES):
            upload.pieces.create(content=piece)
    with transaction.atomic():
        pile.uploads.filter(pk__in=[upload.pk for upload in stored]).update(is_whole=True)
        Pile.objects.filter(pk=pile.pk).update(wanted=F("wanted") + 1)


def ledger_of(pile: Pile) -> Ledger:
    return msgspec.json.decode(pile.ledger, type=Ledger)


def flags_of(pile: Pile) -> list[Flag]:
    return msgspec.json.decode(pile.flags, type=list[Flag])


def correct(pile: Pile, settled: Mapping[str, str | None], reopened: Sequence[str]) -> None:
    """`settled` must have been through `scan.flags.checked`."""
    with transaction.atomic():
        ledger = ledger_of(Pile.objects.select_for_update().get(pk=pile.pk))
        ledger.corrections |= settled
        for key in reopened:
            ledger.corrections.pop(key, None)
        Pile.objects.filter(pk=pile.pk).update(ledger=msgspec.json.encode(ledger), wanted=F("wanted") + 1)


def delete_upload(upload_id: int) -> None:
    """A piece at a time, since SQLite's one writer is wanted for students' answers."""
    for piece in list(UploadPiece.objects.filter(upload=upload_id).values_list("pk", flat=True)):
        UploadPiece.objects.filter(pk=piece).delete()
    Upload.objects.filter(pk=upload_id).delete()


def delete_pile(pile: Pile) -> None:
    """The file of responses stays, and with it the marks."""
    Pile.objects.filter(pk=pile.pk).update(run=F("run") + 1, done=F("wanted"))
    for upload in list(pile.uploads.values_list("pk", flat=True)):
        delete_upload(upload)
    for page in list(pile.pages.values_list("pk", flat=True)):
        pile.pages.filter(pk=page).delete()
    pile.delete()
