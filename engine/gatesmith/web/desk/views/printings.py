"""A printed paper: ordering it, its files, and its students' responses."""

from pathlib import Path, PurePosixPath
from zipfile import ZipFile

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from gatesmith.papers.file_names import file_stems
from gatesmith.render.results.results_text import counted
from gatesmith.results import amendment_files
from gatesmith.web.accounts.roles import instructors_only, user_of
from gatesmith.web.desk import printing as printer
from gatesmith.web.desk.assembling import check_current
from gatesmith.web.desk.classes import PrintedClass, store_responses
from gatesmith.web.desk.documents import download
from gatesmith.web.desk.forms import PrintForm, ResponsesForm, refusals_in
from gatesmith.web.desk.models import Printing
from gatesmith.web.desk.views.papers import paper_of

_FOLDER = "folder.zip"
_MOST_SETS_LISTED = 300


def printing_of(request: HttpRequest, printing_id: int) -> Printing:
    return get_object_or_404(Printing, pk=printing_id, owner=user_of(request))


@instructors_only
def order(request: HttpRequest, paper_id: int) -> HttpResponse:
    stored = paper_of(request, paper_id)
    is_sent = request.method == "POST"
    form = PrintForm(request.POST, request.FILES) if is_sent else PrintForm(initial={"sets": 4})
    if form.is_valid():
        with refusals_in(form):
            check_current(stored)
            sets, roster = form.cleaned_data["sets"] or 0, form.cleaned_data["roster"]
            students, notes = printer.read_class_list(*roster) if roster else ([], [])
            ordered = printer.order_printing(stored, sets, students)
            if not sets and any(student.set for student in students):
                notes.append("The list's sets are not used: each student has a paper of their own.")
            for note in notes:
                messages.warning(request, note)
            return redirect("desk:printing", ordered.pk)
    return render(
        request, "desk/print.html", {"stored": stored, "form": form}, status=400 if is_sent else 200
    )


@instructors_only
def printing(request: HttpRequest, printing_id: int) -> HttpResponse:
    found, is_sent = printing_of(request, printing_id), request.method == "POST"
    form = ResponsesForm(request.POST, request.FILES) if is_sent else ResponsesForm()
    if form.is_valid():
        with refusals_in(form):
            name, content = form.cleaned_data["file"]
            stored = store_responses(found, name, content, form.reading())
            messages.success(request, f"Marked {counted(stored.students, 'student')} from {stored.name}.")
            return redirect("desk:marks", "printing", found.pk)
    names, stems = set(printer.file_names(found)), file_stems(found.codes)
    documents = ("print/paper", "print/sheet", "keys/key", "keys/solutions")
    sets = [
        (
            code,
            [
                (each.split("/")[1], name)
                for each in documents
                if (name := f"{each}-{stems[code]}.pdf") in names
            ],
        )
        for code in found.codes[:_MOST_SETS_LISTED]
    ]
    context = {
        "printing": found,
        "sat": {"kind": "printing", "id": found.pk, "title": found.title},
        "sheets": found.pages // 2,
        "sets": sets,
        "form": form,
        "files": found.response_files.defer("content", "responses").order_by("-pk"),
    }
    return render(request, "desk/printing.html", context, status=400 if is_sent else 200)


@instructors_only
@require_safe
def file(request: HttpRequest, printing_id: int, name: str) -> HttpResponseBase:
    found = printing_of(request, printing_id)
    names = printer.file_names(found)
    if name == _FOLDER and names:
        return download(found.title, name, lambda path: _zip_folder(found, path))
    if name not in names:
        raise Http404

    def write(path: Path) -> None:
        with path.open("wb") as target:
            target.writelines(printer.read_file(found, name))

    return download(found.title, PurePosixPath(name).name, write)


def _zip_folder(found: Printing, path: Path) -> None:
    """With the amendments, so that `gatesmith grade` gives the desk's marks."""
    with ZipFile(path, "w") as archive:
        for name in printer.file_names(found):
            with archive.open(name, "w") as member:
                member.writelines(printer.read_file(found, name))
        if amendments := PrintedClass(found).amendments():
            document = amendment_files.amendments_document(found.paper.id, amendments)
            archive.writestr(amendment_files.FILE_NAME, document)


@instructors_only
def response_file(request: HttpRequest, printing_id: int, file_id: int) -> HttpResponseBase:
    """POST deletes it, and the one before it counts again."""
    found = printing_of(request, printing_id)
    stored = get_object_or_404(found.response_files, pk=file_id)
    if request.method != "POST":
        return download(found.title, stored.name, lambda path: path.write_bytes(stored.content))
    stored.delete()
    return redirect("desk:printing", found.pk)


@instructors_only
@require_POST
def delete(request: HttpRequest, printing_id: int) -> HttpResponse:
    printer.delete_printing(printing_of(request, printing_id))
    return redirect("desk:home")
