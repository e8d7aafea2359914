"""The pages of a round. Every POST ends in a redirect, so a reload repeats nothing."""

from datetime import datetime, timedelta, timezone
from fractions import Fraction

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import strip_controls
from gatesmith.practice.events import LONGEST_RESPONSE
from gatesmith.practice.sets import DEFAULT_COUNT
from gatesmith.quantities.responses import reader_for
from gatesmith.web.accounts.roles import signed_in, user_of
from gatesmith.web.practice import answering, rounds
from gatesmith.web.practice.histories import progress_of, record
from gatesmith.web.practice.models import Round, Task
from gatesmith.web.practice.task_page import look_of, task_page

_COUNTS = range(1, 51)
_OFFSET_MINUTES = range(-12 * 60, 14 * 60 + 1)


@signed_in
@require_POST
def start(request: HttpRequest) -> HttpResponse:
    user, form = user_of(request), request.POST
    if "due" in form:
        first = rounds.start_review(user)
    elif "question" in form:
        first = rounds.start_questions(user, form.getlist("question"))
    else:
        count = _number(form.get("count"), _COUNTS, DEFAULT_COUNT)
        first = rounds.start_topics(user, form.getlist("topic"), count)
    if first is None:
        messages.info(
            request, "Nothing is due today." if "due" in form else "There is no question to ask there."
        )
        return redirect("practice:home")
    return redirect("practice:task", first.pk)


@signed_in
@require_http_methods(["GET", "POST"])
def task(request: HttpRequest, task_id: int) -> HttpResponse:
    shown = get_object_or_404(Task, pk=task_id, round__user=user_of(request))
    if request.method == "GET":
        return render(request, "practice/task.html", task_page(shown))
    if "again" in request.POST:
        return redirect("practice:task", rounds.again(shown).pk)
    if "next" in request.POST:
        following = rounds.task_from(shown.round, shown.position + 1)
        return (
            redirect("practice:task", following.pk)
            if following
            else redirect("practice:summary", shown.round_id)
        )
    with transaction.atomic():
        place = _work_on(request, get_object_or_404(Task.objects.select_for_update(), pk=task_id))
    return redirect(f"{reverse('practice:task', args=[task_id])}#{place}")


def _work_on(request: HttpRequest, task: Task) -> str:
    """Returns the id of the element that should get the focus."""
    form = request.POST
    if task.is_over:
        return "verdict"
    was_tried = bool(task.first_try_json)
    task.typed = [_response(";".join(form.getlist(f"part-{index}"))) for index in range(len(task.typed))]
    task.is_refused = False
    now = datetime.now(timezone(timedelta(minutes=_number(form.get("offset"), _OFFSET_MINUTES, 0))))
    if "hint" in form:
        answering.take_hint(task, _number(form.get("hint"), range(1000), 0))
    elif "solution" in form:
        answering.give_up(task, now)
    else:
        answering.check(task, now)
    task.save(update_fields=["typed", "checked", "hints", "is_refused", "first_try_json", "is_over"])
    if not was_tried and (answer := task.first_try):
        try:
            record(user_of(request), answer)
        except GatesmithError as error:
            messages.warning(request, str(error))
    return "hint" if "hint" in form else "answer" if task.is_refused else "verdict"


@signed_in
@require_GET
def reading(request: HttpRequest, task_id: int) -> HttpResponse:
    """How a typed answer would be read. It looks at the unit asked, never at the key."""
    parts = list(get_object_or_404(Task, pk=task_id, round__user=user_of(request)).variant.answers.values())
    part = parts[_number(request.GET.get("part"), range(len(parts)), 0)]
    read = reader_for(part.unit, part.label_units).read(_response(request.GET.get("text", "")))
    return JsonResponse({"reading": "" if read.value is None else f"Will be read as {read.read_as}"})


@signed_in
@require_GET
def summary(request: HttpRequest, round_id: int) -> HttpResponse:
    round_ = get_object_or_404(Round, pk=round_id, user=user_of(request))
    tries = [(task, task.first_try) for task in round_.tasks.all()]
    answers = [answer for _, answer in tries if answer]
    page = {
        "round": round_,
        "rows": [
            {"task": task, "answer": answer, "look": look_of(answer.status if answer else None)}
            for task, answer in tries
        ],
        "answered": len(answers),
        "right": sum(answer.is_right for answer in answers),
        "marks": sum((answer.marks for answer in answers), Fraction(0)),
        "max_marks": sum((answer.max_marks for answer in answers), Fraction(0)),
        "missed": list(dict.fromkeys(answer.question for answer in answers if not answer.is_right)),
        "progress": progress_of(user_of(request)),
    }
    return render(request, "practice/summary.html", page)


def _response(text: str) -> str:
    # A cut answer could be read as another number, so one that is too long is kept too long to be read.
    return strip_controls(text).strip()[: LONGEST_RESPONSE + 1]


def _number(text: str | None, allowed: range, default: int) -> int:
    try:
        number = int(text or "")
    except ValueError:
        return default
    return number if number in allowed else default
