"""The pages that an online exam and a printed paper share: marks, reports, exports and regrading."""

from functools import partial

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from gatesmith.errors import GatesmithError
from gatesmith.results.amendments import in_force
from gatesmith.web.accounts.roles import instructors_only
from gatesmith.web.desk import regrading, results, stored_marks
from gatesmith.web.desk.classes import OnlineClass, PrintedClass, SatClass
from gatesmith.web.desk.documents import download, standalone
from gatesmith.web.desk.forms import RegradeForm, refusals_in
from gatesmith.web.desk.views.exams import exam_of
from gatesmith.web.desk.views.printings import printing_of
from gatesmith.web.desk.wording import for_desk
from gatesmith.web.exams.marking import award_written, unmarked
from gatesmith.web.exams.models import LateAnswer


def _class_of(request: HttpRequest, kind: str, number: int) -> SatClass:
    if kind == OnlineClass.kind:
        return OnlineClass(exam_of(request, number))
    if kind == PrintedClass.kind:
        return PrintedClass(printing_of(request, number))
    raise Http404


@instructors_only
@require_safe
def marks(request: HttpRequest, kind: str, number: int) -> HttpResponse:
    sat = _class_of(request, kind, number)
    large = sat.exam if isinstance(sat, OnlineClass) and sat.size() > stored_marks.MOST_MARKED_ANEW else None
    summary = stored_marks.stored_summary(large) if large else sat.compute(results.summary)
    concerns = summary.concerns if summary else []
    regrade_url = partial(reverse, "desk:regrade", args=[kind, number])
    context: dict[str, object] = {
        "sat": sat,
        "summary": summary,
        "is_large": bool(large),
        "being_marked": large and unmarked().filter(exam=large).count(),
        "concerns": [
            (each.heading, for_desk(each.text), each.remedy and regrade_url(query=each.remedy))
            for each in concerns
        ],
        "exports": [(name, label) for name, (_, label) in results.EXPORTS.items()],
    }
    if isinstance(sat, OnlineClass):
        pending = LateAnswer.objects.filter(attempt__exam=sat.exam, ruling=LateAnswer.Ruling.PENDING)
        context["late"] = pending.count()
    return render(request, "desk/marks.html", context)


@instructors_only
@require_safe
def report(request: HttpRequest, kind: str, number: int) -> HttpResponse:
    sat = _class_of(request, kind, number)
    return standalone(sat.compute(partial(results.report_page, sat.owner)))


@instructors_only
@require_safe
def export(request: HttpRequest, kind: str, number: int, name: str) -> HttpResponseBase:
    sat = _class_of(request, kind, number)
    if name not in results.EXPORTS:
        raise Http404
    heavy = name == results.FEEDBACK
    return download(
        sat.title, name, lambda path: sat.compute(partial(results.export, name, path), heavy=heavy)
    )


@instructors_only
@require_safe
def feedback(request: HttpRequest, kind: str, number: int) -> HttpResponse:
    sat, query = _class_of(request, kind, number), request.GET
    return standalone(
        sat.compute(partial(results.feedback_page, query.get("roll", ""), query.get("set", "")))
    )


@instructors_only
def student(request: HttpRequest, kind: str, number: int) -> HttpResponse:
    """POST enters the marks of an online exam's written questions."""
    sat, refusal = _class_of(request, kind, number), ""
    read_sheet = partial(results.student_sheet, request.GET.get("roll", ""), request.GET.get("set", ""))
    sheet = sat.compute(read_sheet)
    written = [row.column.label for row in sheet.answers if row.column.kind == "written"]
    typed = {label: request.POST[label] for label in written if label in request.POST}
    if typed and isinstance(sat, OnlineClass):
        attempt = get_object_or_404(sat.exam.attempts, set_code=sheet.script.set)
        for label, text in typed.items():
            try:
                award_written(attempt, label, text)
            except GatesmithError as error:
                refusal += f"{label}: {error}\n"
        if not refusal:
            messages.success(request, f"The marks of {sheet.script.roll} are saved.")
            return redirect("desk:marks", kind, number)
        sheet = sat.compute(read_sheet)
    context = {
        "sat": sat,
        "sheet": sheet,
        "answers": [(row, typed.get(row.column.label, row.response)) for row in sheet.answers],
        "enters_marks": written and isinstance(sat, OnlineClass),
        "refusal": refusal,
    }
    return render(request, "desk/student.html", context, status=400 if refusal else 200)


@instructors_only
def regrade(request: HttpRequest, kind: str, number: int) -> HttpResponse:
    """The form is first answered with a preview, and kept only when it comes back with that one's digest."""
    sat, is_sent = _class_of(request, kind, number), request.method == "POST"
    fields = (request.POST if is_sent else request.GET).dict()
    question, is_undo = fields.get("question", ""), fields.get("change") == "undo"
    amendments = sat.amendments()
    if not (question or is_undo):
        standing = [each.number for each in in_force(amendments)]
        return render(
            request, "desk/regrade.html", {"sat": sat, "amendments": amendments, "standing": standing}
        )
    keys, subject = None, "undo"
    if not is_undo:
        code = fields.get("set", "") if fields.get("student") else ""
        keys = sat.compute(partial(regrading.question_keys, question, code))
        subject = "ruling" if fields.get("student") else keys.kind
    form, shown = RegradeForm(subject, request.POST if is_sent else None, initial=fields), None
    if form.is_valid():
        with refusals_in(form):
            shown = sat.compute(partial(regrading.preview, form.wish(), sat.owner, sat.is_complete))
            if shown.matters and fields.get("confirm") == shown.digest:
                kept = sat.amend(shown.amendment, shown.seen)
                messages.success(request, f"Kept as amendment {kept.number}: {kept.summary}.")
                return redirect("desk:marks", kind, number)
    context = {
        "sat": sat,
        "form": form,
        "keys": keys,
        "fields": fields,
        "item": question.partition(" ")[0],
        "withdrawn": [each for each in amendments if is_undo and str(each.number) == fields.get("value")],
        "preview": None if form.errors else shown,
        "notes": list(map(for_desk, shown.notes if shown else [])),
    }
    return render(request, "desk/amend.html", context, status=400 if form.errors else 200)
