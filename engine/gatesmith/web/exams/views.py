"""A student's pages: choosing or joining an exam, writing it, and the review."""

import gzip
from typing import Annotated

import msgspec
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import MAX_QUESTIONS
from gatesmith.web.accounts.models import User
from gatesmith.web.accounts.people import plain_code
from gatesmith.web.accounts.roles import signed_in, user_of
from gatesmith.web.core import rates
from gatesmith.web.core.plain_sql import LARGEST_ID, first, rows
from gatesmith.web.exams import mocks, setting, sitting
from gatesmith.web.exams.models import Attempt
from gatesmith.web.exams.review import review_of

WRONG_CODES_AN_HOUR = 30
MOCKS_AN_HOUR = 30
_HOUR = 3600
_SCREEN = """
SELECT screen FROM exams_attempt attempt JOIN exams_drawnset drawn
ON drawn.exam_id = attempt.exam_id AND code = set_code WHERE attempt.id = %s AND student_id = %s
"""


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
    exam = sitting.find_exam("code = %s", plain_code(code))
    if exam and not is_start and (begun := sitting.attempt_of(exam, student)):
        return redirect("exams:attempt", begun.pk)
    counter = f"join {student.pk}"
    if not exam:
        rates.spend(counter, WRONG_CODES_AN_HOUR, _HOUR)
    if rates.is_used_up(counter, WRONG_CODES_AN_HOUR):
        raise GatesmithError("You have tried too many wrong codes.", hint="Try again in an hour.")
    if exam is None:
        messages.error(request, "No exam has that code. Check it with your instructor.")
        return redirect("exams:home")
    if is_start:
        return redirect("exams:attempt", sitting.start(exam, student).pk)
    now, extra = timezone.now(), sitting.extra_time(exam, student)
    context = {
        "exam": exam,
        "owner": first(User, "id = %s", exam.owner_id),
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
        "sections": [[each.code, each.title] for each in own.exam.paper.sections],
        "entries": msgspec.to_builtins(sitting.entries_of(own)),
    }
    return render(request, "exams/screen.html", {"attempt": own, "exam": own.exam, "state": state})


@signed_in
def paper(request: HttpRequest, attempt_id: int) -> HttpResponse:
    found = rows(_SCREEN, min(attempt_id, LARGEST_ID), user_of(request).pk)
    if not found:
        raise Http404
    packed = bytes(found[0][0])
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
    has_late = rows("SELECT 1 FROM exams_lateanswer WHERE attempt_id = %s LIMIT 1", own.pk)
    late = own.late_answers.order_by("pk") if has_late else ()
    context = {"attempt": own, "exam": own.exam, "late": late}
    if own.marks_visible:
        return render(request, "exams/review.html", context | {"review": review_of(own)})
    answered = sum(bool(entry.response) for entry in sitting.entries_of(own))
    return render(request, "exams/submitted.html", context | {"answered": answered})


def _own_attempt(request: HttpRequest, attempt_id: int) -> Attempt:
    own = first(Attempt, "id = %s AND student_id = %s", min(attempt_id, LARGEST_ID), user_of(request).pk)
    if own is None or (exam := sitting.find_exam("id = %s", own.exam_id)) is None:
        raise Http404
    own.exam = exam
    return own


def _json(data: object, status: int = 200) -> HttpResponse:
    return HttpResponse(msgspec.json.encode(data), content_type="application/json", status=status)
