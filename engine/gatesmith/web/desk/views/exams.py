"""An online exam: opening it, watching it, its window, late answers and the release of marks."""

from datetime import UTC, datetime, timedelta
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from gatesmith.errors import GatesmithError
from gatesmith.render.results.results_text import counted
from gatesmith.tables.roster import comparable_roll
from gatesmith.web.accounts.models import User
from gatesmith.web.accounts.roles import instructors_only, user_of
from gatesmith.web.desk.assembling import check_current, public_items
from gatesmith.web.desk.classes import OnlineClass
from gatesmith.web.desk.forms import ExamForm, WindowForm, refusals_in
from gatesmith.web.desk.regrading import refuse_new_sets
from gatesmith.web.desk.views.papers import paper_of
from gatesmith.web.exams import marking, setting
from gatesmith.web.exams.models import Answer, Attempt, Exam, LateAnswer

_MOST_WATCHED = 300
_MOST_LATE_ANSWERS = 500
_MOST_NAMED = 100


def exam_of(request: HttpRequest, exam_id: int) -> Exam:
    """An instructor's own mocks have no code, and are not the desk's."""
    return get_object_or_404(Exam, pk=exam_id, owner=user_of(request), code__isnull=False)


@instructors_only
def open_online(request: HttpRequest, paper_id: int) -> HttpResponse:
    stored, is_sent = paper_of(request, paper_id), request.method == "POST"
    paper, now = stored.paper, timezone.now()
    minutes = paper.cover.minutes or 60
    initial = {"opens_at": now, "closes_at": now + timedelta(minutes=minutes + 15), "minutes": minutes}
    form = ExamForm(request.POST if is_sent else None, initial=initial | {"candidates": 60})
    if form.is_valid():
        with refusals_in(form):
            check_current(stored)
            window = form.window()
            if window.closes_at <= now:
                raise GatesmithError("The closing time has passed.", hint="Check the date.")
            options = {name: form.cleaned_data[name] for name in ("candidates", "saves_by_button")}
            return redirect("desk:exam", setting.create_exam(stored.owner, paper, window, **options).pk)
    context = {
        "stored": stored,
        "form": form,
        "public": public_items(paper),
        "written": sum(item.kind == "written" for item in paper.items),
    }
    return render(request, "desk/open.html", context, status=400 if is_sent else 200)


@instructors_only
@require_safe
def exam(request: HttpRequest, exam_id: int) -> HttpResponse:
    found = exam_of(request, exam_id)
    lobby = reverse("exams:lobby", args=[found.code])
    context = _watched(request, found) | {
        "sat": OnlineClass(found),
        "link": settings.PUBLIC_URL + lobby if settings.PUBLIC_URL else request.build_absolute_uri(lobby),
        "unknown_rolls": sorted(found.extra_minutes.keys() - _known_rolls(found).keys()),
        "is_private": user_of(request).is_local,
    }
    return render(request, "desk/exam.html", context)


@instructors_only
@require_safe
def watch(request: HttpRequest, exam_id: int) -> HttpResponse:
    """The part of the exam's page that desk.js keeps fresh."""
    return render(request, "desk/watch.html", _watched(request, exam_of(request, exam_id)))


def _watched(request: HttpRequest, found: Exam) -> dict[str, Any]:
    now, sought = timezone.now(), request.GET.get("find", "").strip()[:100]
    counts = found.attempts.aggregate(
        started=Count("pk"), writing=Count("pk", filter=Q(submitted_at=None, deadline__gte=now))
    )
    matching = found.attempts.filter(Q(student__roll__icontains=sought) | Q(student__name__icontains=sought))
    attempts = list(matching.select_related("student").order_by("student__roll", "pk")[: _MOST_WATCHED + 1])
    answers = Answer.objects.filter(attempt__in=attempts, label__in=found.labels.split()).exclude(response="")
    answered = dict(answers.values_list("attempt").annotate(Count("pk")))
    rows = [
        (each, answered.get(each.pk, 0), found.extra_minutes.get(comparable_roll(each.student.roll)))
        for each in attempts[:_MOST_WATCHED]
    ]
    return counts | {
        "exam": found,
        "now": now,
        "finished": counts["started"] - counts["writing"],
        "late": LateAnswer.objects.filter(attempt__exam=found, ruling=LateAnswer.Ruling.PENDING).count(),
        "rows": rows,
        "is_cut": len(attempts) > _MOST_WATCHED,
        "sought": sought,
        "columns": len(found.labels.split()),
    }


@instructors_only
def window(request: HttpRequest, exam_id: int) -> HttpResponse:
    found, is_sent = exam_of(request, exam_id), request.method == "POST"
    rolls = _known_rolls(found)
    initial = {name: getattr(found, name) for name in ("opens_at", "closes_at", "minutes")}
    lines = (f"{rolls.get(roll, roll)} {minutes}" for roll, minutes in found.extra_minutes.items())
    form = WindowForm(request.POST if is_sent else None, initial=initial | {"extra_time": "\n".join(lines)})
    if form.is_valid():
        with refusals_in(form):
            wanted = form.window()
            extra = timedelta(minutes=max(wanted.extra_minutes.values(), default=0))
            if wanted.closes_at > timezone.now() - extra:
                refuse_new_sets(marking.amendments_of(found))
            if kept_closed := setting.change_window(found, wanted):
                messages.warning(request, _kept_closed_notice(kept_closed))
            messages.success(request, "The times are changed. Students who are writing get them at once.")
            return redirect("desk:exam", found.pk)
    context = {"sat": OnlineClass(found), "exam": found, "form": form}
    return render(request, "desk/window.html", context, status=400 if is_sent else 200)


def _kept_closed_notice(attempts: list[Attempt]) -> str:
    rolls = sorted(attempt.student.roll for attempt in attempts)
    more = f" and {len(rolls) - _MOST_NAMED} more" if len(rolls) > _MOST_NAMED else ""
    return (
        f"Not let in again, since their marks or solutions have been shown: {', '.join(rolls[:_MOST_NAMED])}"
        f"{more}. To let them write again, open the paper as a new exam."
    )


def _known_rolls(found: Exam) -> dict[str, str]:
    """Roll numbers as their owners typed them, by the form in which extra time is stored."""
    accounts = User.objects.filter(roll_key__in=list(found.extra_minutes)).values_list("roll", flat=True)
    sitting = found.attempts.values_list("student__roll", flat=True)
    return {comparable_roll(roll): roll for roll in (*accounts, *sitting)}


@instructors_only
@require_POST
def close(request: HttpRequest, exam_id: int) -> HttpResponse:
    found, now = exam_of(request, exam_id), timezone.now()
    if found.opens_at < now < found.closes_at:
        setting.change_window(found, setting.Window(found.opens_at, now, found.minutes, found.extra_minutes))
    return redirect("desk:exam", found.pk)


@instructors_only
@require_POST
def release(request: HttpRequest, exam_id: int) -> HttpResponse:
    found, shown = exam_of(request, exam_id), request.POST.get("show")
    setting.release(found, marks=shown == "marks", solutions=shown == "solutions")
    messages.success(request, "Your choice of what students see is saved.")
    return redirect("desk:exam", found.pk)


@instructors_only
def late_answers(request: HttpRequest, exam_id: int) -> HttpResponse:
    found = exam_of(request, exam_id)
    late = LateAnswer.objects.filter(attempt__exam=found).select_related("attempt__student")
    if request.method == "POST":
        ticked = {
            int(pk) for pk in request.POST.getlist("late") if pk.isascii() and pk.isdigit() and len(pk) < 18
        }
        _rule(request, list(late.filter(pk__in=ticked).order_by("stamp")), len(ticked))
        return redirect("desk:late", found.pk)
    in_order = late.order_by("attempt__student__roll", "stamp")
    shown = [*in_order.filter(ruling=LateAnswer.Ruling.PENDING)[:_MOST_LATE_ANSWERS]]
    shown += in_order.exclude(ruling=LateAnswer.Ruling.PENDING)[: _MOST_LATE_ANSWERS - len(shown)]
    answers = Answer.objects.filter(attempt__in={each.attempt_id for each in shown})
    saved = {(pk, label): text for pk, label, text in answers.values_list("attempt", "label", "response")}
    rows = [_late_row(each, saved.get((each.attempt_id, each.label), "")) for each in shown]
    context = {"sat": OnlineClass(found), "rows": rows, "more": late.count() - len(rows)}
    return render(request, "desk/late.html", context)


def _late_row(late: LateAnswer, saved: str) -> dict[str, Any]:
    closed = late.attempt.submitted_at or late.attempt.deadline
    claimed = (datetime.fromtimestamp(late.stamp / 1000, UTC) - closed).total_seconds()
    return {
        "late": late,
        "in_time": late.replaced if late.ruling == LateAnswer.Ruling.ACCEPTED else saved,
        "claimed": abs(claimed),
        "claims_in_time": claimed <= 0,
        "delay": max(0, (late.received_at - closed).total_seconds()),
    }


def _rule(request: HttpRequest, answers: list[LateAnswer], ticked: int) -> None:
    accept, done = request.POST.get("ruling") == "accept", 0
    for late in answers:
        try:
            marking.rule_on(late, accept=accept)
            done += 1
        except GatesmithError as error:
            messages.error(request, f"{late.attempt.student.roll}, {late.label}: {error}")
    if done:
        messages.success(request, f"{'Accepted' if accept else 'Refused'} {counted(done, 'answer')}.")
    if len(answers) < ticked:
        messages.warning(request, "A newer answer has taken the place of one that you ticked. Rule on that.")
    if not ticked:
        messages.warning(request, "Tick the answers to rule on.")


@instructors_only
@require_POST
def delete(request: HttpRequest, exam_id: int) -> HttpResponse:
    found = exam_of(request, exam_id)
    with transaction.atomic():
        # On PostgreSQL, the lock keeps an attempt from being added meanwhile.
        if Exam.objects.select_for_update().get(pk=found.pk).attempts.exists():
            raise GatesmithError("Students have started this exam, so it is kept.", hint="Close it instead.")
        found.delete()
    return redirect("desk:home")
