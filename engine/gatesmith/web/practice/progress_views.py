"""The pages that show a history: the choice of topics, a topic's page, progress, and the downloads."""

import json
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_GET

from gatesmith.practice.choosing import LONGEST_REVIEW
from gatesmith.practice.events import counted
from gatesmith.practice.history_file import FILE_NAME, as_lines
from gatesmith.practice.progress import Progress
from gatesmith.render.practice.progress_report import day_text, write_answers_csv
from gatesmith.web.accounts.roles import signed_in, user_of
from gatesmith.web.practice import rounds
from gatesmith.web.practice.histories import answers_of, progress_of
from gatesmith.web.practice.personal_data import personal_data

_WEEKS_SHOWN = 18
_ANSWERS_A_SHADE = 4
_DARKEST_SHADE = 3


@signed_in
@require_GET
def home(request: HttpRequest) -> HttpResponse:
    progress = progress_of(user_of(request))
    return render(
        request, "practice/home.html", _queue(progress) | {"left": rounds.unfinished(user_of(request))}
    )


@signed_in
@require_GET
def topics(request: HttpRequest) -> HttpResponse:
    """`?topic=a&topic=b` is the address to give to students, or to an LMS."""
    chosen = rounds.topmost([name for name in request.GET.getlist("topic") if name])
    progress = progress_of(user_of(request))
    outlines = progress.bank.outlines(*chosen)
    groups = []
    for topic in progress.bank.topics.values():
        if own := [(o, progress.level(o.id)) for o in outlines if o.topic == topic.id]:
            groups.append({"topic": topic, "questions": own})
    page = {"title": rounds.title_of(chosen), "chosen": chosen, "mastery": progress.mastery(outlines)}
    return render(request, "practice/topics.html", page | {"groups": groups})


@signed_in
@require_GET
def progress(request: HttpRequest) -> HttpResponse:
    progress = progress_of(user_of(request))
    days = list(_calendar(progress))
    page = {
        "overall": progress.mastery(progress.outlines.values()),
        "calendar": days,
        "weeks": _WEEKS_SHOWN,
        "days_practised": sum(bool(day["count"]) for day in days),
        "mistakes": [(mistake, day_text(mistake.last, progress.today)) for mistake in progress.mistakes],
    }
    return render(request, "practice/progress.html", _queue(progress) | page)


def _queue(progress: Progress) -> dict[str, Any]:
    due, upcoming = progress.due(), progress.upcoming()
    week = {day: upcoming.get(day, 0) for day in (progress.today + timedelta(days=n) for n in range(7))}
    week[progress.today] = len(due)
    tallest = max(1, *week.values())
    return {
        "progress": progress,
        "due": len(due),
        "longest": LONGEST_REVIEW,
        "next_review": next((day_text(day, progress.today) for day in upcoming), ""),
        "week": [{"day": day, "count": n, "height": 100 * n // tallest} for day, n in week.items()],
    }


def _calendar(progress: Progress) -> Iterator[dict[str, Any]]:
    """A column for each week, from Monday down, up to today."""
    first = progress.today - timedelta(weeks=_WEEKS_SHOWN - 1, days=progress.today.weekday())
    for number in range((progress.today - first).days + 1):
        day = first + timedelta(days=number)
        count = progress.activity[day]
        shade = min(_DARKEST_SHADE, -(-count // _ANSWERS_A_SHADE))
        yield {"day": day, "count": count, "shade": shade, "x": number // 7, "y": number % 7}


@signed_in
@require_GET
def download_history(request: HttpRequest) -> HttpResponse:
    return _download(FILE_NAME, "application/jsonl", as_lines(answers_of(user_of(request))))


@signed_in
@require_GET
def download_table(request: HttpRequest) -> HttpResponse:
    with TemporaryDirectory() as folder:
        path = Path(folder, "answers.csv")
        write_answers_csv(path, counted(answers_of(user_of(request))))
        return _download(path.name, "text/csv; charset=utf-8", path.read_bytes())


@signed_in
@require_GET
def download_everything(request: HttpRequest) -> HttpResponse:
    text = json.dumps(personal_data(user_of(request)), cls=DjangoJSONEncoder, ensure_ascii=False, indent=1)
    return _download("my-data.json", "application/json", text.encode(errors="backslashreplace"))


def _download(name: str, content_type: str, content: bytes) -> HttpResponse:
    return HttpResponse(
        content, content_type, headers={"Content-Disposition": f'attachment; filename="{name}"'}
    )
