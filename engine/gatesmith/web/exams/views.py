"""A student's pages: choosing or joining an exam, writing it, and the review."""

import gzip
from typing import Annotated

import msgspec
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import MAX_QUESTIONS
from gatesmith.web.accounts.people import plain_code
from gatesmith.web.accounts.roles import signed_in, user_of
from gatesmith.web.core import rates
from gatesmith.web.exams import mocks, setting, sitting
from gatesmith.web.exams.models import Attempt, DrawnSet, Exam
from gatesmith.web.exams.review import review_of

WRONG_CODES_AN_HOUR = 30
MOCKS_AN_HOUR = 30
_HOUR = 3600


class _Saving(msgspec.Struct):
    entries: Annotated[list[sitting.Entry], msgspec.Meta(max_length=26 * MAX_QUESTIONS)]
    submit: bool = False


@signed_in
def home(request: HttpRequest) -> HttpResponse:
    attempts = (
        user_of(request).attempts.select_related("exam").defer("exam__paper_data").order_by("-started_at")
    )
    return render(request, "exams/home.html", {"attempts": attempts[:100], "mocks": mocks.offers()})


@signed_in
@require_POST
def mock(request: HttpRequest) -> HttpResponse:
    student = user_of(request)
    blueprint = mocks.blueprint_named(request.POST.get("blueprint", ""))
    if rates.spend(f"mock {student.pk}", MOCKS_AN_HOUR, _HOUR):
        raise GatesmithError(
            f"You have started {MOCKS_AN_HOUR} mocks within an hour.", hint="Try again later."
        )
    started = setting.start_mock(student, blueprint, saves_by_button="saves_by_button" in request.POST)
    return redirect("exams:attempt", started.pk)


@signed_in
def join(request: HttpRequest) -> HttpResponse:
    return redirect("exams:lobby", plain_code(request.GET.get("code", ""))[:40] or "-")


@signed_in
def lobby(request: HttpRequest, code: str) -> HttpResponse:
    """The instructions, and the button that starts the clock."""
    student, is_start = user_of(request), request.method == "POST"
    exam = Exam.objects.filter(code=plain_code(code)).first()
    if exam and not is_start and (begun := exam.attempts.filter(student=student).first()):
        return redirect("exams:attempt", begun.pk)
    if rates.spend(f"join {student.pk}", WRONG_CODES_AN_HOUR, _HOUR, cost=0 if exam else 1):
        raise GatesmithError("You have tried too many wrong codes.", hint="Try again in an hour.")
    if exam is None:
        messages.error(request, "No exam has that code. Check it with your instructor.")
        return redirect("exams:home")
    if is_start:
        return redirect("exams:attempt", sitting.start(exam, student).pk)
    now, extra = timezone.now(), sitting.extra_time(exam, student)
    context = {
        "exam": exam,
        "extra": extra.total_seconds(),
        "closes_at": exam.closes_at + extra,
        "seconds_to_open": max(0.0, (exam.opens_at - now).total_seconds()),
        "seconds_left": (sitting.deadline_for(exam, student, now) - now).total_seconds(),
        "has_closed": now >= exam.closes_at + extra,
        "is_cut_short": (exam.closes_at - now).total_seconds() < exam.minutes * 60,
    }
    return render(request, "exams/lobby.html", context)


@signed_in
def attempt(request: HttpRequest, attempt_id: int) -> HttpResponse:
    """The exam screen. It fetches its questions from `paper`."""
    own = _own_attempt(request, attempt_id)
    if not own.is_open:
        return redirect("exams:review", own.pk)
    state = {
        "now": sitting.now_stamp(),
        "deadline": sitting.stamp_of(own.deadline),
        "savesByButton": own.exam.saves_by_button,
        "sections": [[each["code"], each["title"]] for each in own.exam.paper_data["sections"]],
        "entries": list(own.own_answers.values(*sitting.Entry.__struct_fields__)),
    }
    return render(request, "exams/screen.html", {"attempt": own, "exam": own.exam, "state": state})


@signed_in
def paper(request: HttpRequest, attempt_id: int) -> HttpResponse:
    own = get_object_or_404(Attempt, pk=attempt_id, student=user_of(request))
    packed = bytes(DrawnSet.objects.values_list("screen", flat=True).get(exam=own.exam_id, code=own.set_code))
    if "gzip" in request.headers.get("Accept-Encoding", ""):
        return HttpResponse(packed, content_type="application/json", headers={"Content-Encoding": "gzip"})
    return HttpResponse(gzip.decompress(packed), content_type="application/json")


@signed_in
@require_POST
def save(request: HttpRequest, attempt_id: int) -> HttpResponse:
    """Takes a `_Saving` and gives a `sitting.Receipt`, both as JSON."""
    try:
        saving = msgspec.json.decode(request.body, type=_Saving)
        return _json(sitting.save(attempt_id, user_of(request), saving.entries, then_submit=saving.submit))
    except Attempt.DoesNotExist:
        raise Http404 from None
    except sitting.ClockAhead as error:
        return _json({"error": str(error), "now": sitting.now_stamp(), "stored": error.stored}, 409)
    except (msgspec.MsgspecError, UnicodeError, RecursionError, GatesmithError) as error:
        _own_attempt(request, attempt_id)
        return _json({"error": str(error)}, 400)


@signed_in
def review(request: HttpRequest, attempt_id: int) -> HttpResponse:
    own = _own_attempt(request, attempt_id)
    if own.is_open:
        return redirect("exams:attempt", own.pk)
    context = {"attempt": own, "exam": own.exam, "late": own.late_answers.order_by("pk")}
    if own.marks_visible:
        return render(request, "exams/review.html", context | {"review": review_of(own)})
    answered = own.own_answers.exclude(response="").count()
    return render(request, "exams/submitted.html", context | {"answered": answered})


def _own_attempt(request: HttpRequest, attempt_id: int) -> Attempt:
    return get_object_or_404(Attempt.objects.select_related("exam"), pk=attempt_id, student=user_of(request))


def _json(data: object, status: int = 200) -> HttpResponse:
    return HttpResponse(msgspec.json.encode(data), content_type="application/json", status=status)
