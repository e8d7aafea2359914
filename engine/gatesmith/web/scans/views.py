"""Uploading a printed paper's answer sheets, and settling their flags."""

from collections import Counter

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from gatesmith.errors import GatesmithError
from gatesmith.scan.flags import Flag, checked
from gatesmith.web.accounts.roles import instructors_only
from gatesmith.web.desk.models import Printing
from gatesmith.web.desk.views.printings import printing_of
from gatesmith.web.scans import piles
from gatesmith.web.scans.models import Picture, Pile

_FLAGS_A_PAGE = 100


def _printed(request: HttpRequest, printing_id: int) -> Printing:
    printing = printing_of(request, printing_id)
    if printing.state != Printing.State.DONE:
        raise Http404
    return printing


def _context(printing: Printing) -> dict[str, object]:
    return {"printing": printing, "sat": {"kind": "printing", "id": printing.pk, "title": printing.title}}


@instructors_only
def home(request: HttpRequest, printing_id: int) -> HttpResponse:
    printing, refusal = _printed(request, printing_id), ""
    if request.method == "POST":
        try:
            piles.add_scans(printing, request.FILES.getlist("scans"))
            return redirect("scans:home", printing.pk)
        except GatesmithError as error:
            refusal = str(error)
    pile = Pile.objects.filter(printing=printing).defer("ledger").first()
    flags = piles.flags_of(pile) if pile else []
    context = _context(printing) | {
        "pile": pile,
        "pages": Counter(problem or "read" for problem in pile.pages.values_list("problem", flat=True))
        if pile
        else {},
        "flags": flags,
        "open": [flag for flag in flags if not flag.settled],
        "skipped": [flag for flag in flags if flag.kind == "skipped" and not flag.settled],
        "megabytes": piles.MAX_UPLOAD_BYTES // 2**20,
        "most_files": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
        "refusal": refusal,
    }
    return render(request, "scans/home.html", context, status=400 if refusal else 200)


@instructors_only
def review(request: HttpRequest, printing_id: int) -> HttpResponse:
    """Corrections that can be used are kept, even if others come back to be put right."""
    printing = _printed(request, printing_id)
    pile = Pile.objects.filter(printing=printing).defer("ledger").first()
    if pile is None or (pile.is_busy and request.method != "POST"):
        return redirect("scans:home", printing.pk)
    flags = sorted(piles.flags_of(pile), key=lambda flag: flag.settled)
    refusals: list[str] = []
    if request.method == "POST":
        flags, refusals = _settle(pile, flags, request.POST)
        if not refusals:
            messages.success(request, "The corrections are saved.")
            return redirect("scans:home", printing.pk)
    shown = Paginator(flags, _FLAGS_A_PAGE).get_page(request.GET.get("page"))
    context = _context(printing) | {"flags": shown, "refusal": "\n".join(refusals)}
    return render(request, "scans/review.html", context, status=400 if refusals else 200)


def _settle(pile: Pile, flags: list[Flag], sent: QueryDict) -> tuple[list[Flag], list[str]]:
    """Returns the flags whose corrections were refused, as they were typed, and why."""
    settled, reopened, refused, refusals = {}, [], [], []
    for flag in flags:
        choice = sent.get(f"choice {flag.key}")
        text = sent.get(f"text {flag.key}", "") if choice == "text" else None
        if choice == "open" and flag.settled:
            reopened.append(flag.key)
        elif choice in ("text", "waive") and not (flag.settled and text == flag.text):
            try:
                settled[flag.key] = checked(flag, text)
            except GatesmithError as error:
                refused.append(flag._replace(settled=True, text=text))
                refusals.append(str(error))
    if settled or reopened:
        piles.correct(pile, settled, reopened)
    return refused, refusals


@instructors_only
@require_safe
def picture(request: HttpRequest, printing_id: int, page_id: str, name: str) -> HttpResponse:
    own = Picture.objects.filter(page__pile__printing=_printed(request, printing_id))
    return HttpResponse(
        bytes(get_object_or_404(own, page__key=page_id, name=name).content), content_type="image/jpeg"
    )


@instructors_only
@require_POST
def delete(request: HttpRequest, printing_id: int) -> HttpResponse:
    printing = _printed(request, printing_id)
    if pile := Pile.objects.filter(printing=printing).first():
        piles.delete_pile(pile)
    return redirect("scans:home", printing.pk)
