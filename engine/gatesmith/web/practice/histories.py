"""Where a user's history is: in the file that the terminal shares, or for an account in the database."""

import json
from datetime import UTC, datetime

from django.conf import settings

from gatesmith.practice.events import Answer, counted
from gatesmith.practice.history_file import HistoryFile
from gatesmith.practice.progress import Progress
from gatesmith.web.accounts.models import User
from gatesmith.web.exams.banks import public_bank
from gatesmith.web.practice.models import HistoryEntry


def answers_of(user: User) -> list[Answer]:
    if user.is_local:
        return HistoryFile(settings.DATA_FOLDER).read().answers
    lines = HistoryEntry.objects.filter(user=user).order_by("pk").values_list("line", flat=True)
    return [Answer.from_dict(json.loads(line)) for line in lines]


def record(user: User, answer: Answer) -> None:
    if user.is_local:
        HistoryFile(settings.DATA_FOLDER).append(answer)
    else:
        line = {"line": json.dumps(answer.to_dict())}
        HistoryEntry.objects.get_or_create(line, user=user, question=answer.question, seed=answer.seed)


def import_local_history(user: User, **_: object) -> None:
    """Receives `took_over`. The file stays, for the terminal."""
    HistoryEntry.objects.bulk_create(
        HistoryEntry(user=user, question=answer.question, seed=answer.seed, line=json.dumps(answer.to_dict()))
        for answer in counted(HistoryFile(settings.DATA_FOLDER).read().answers)
    )


def progress_of(user: User) -> Progress:
    """As of today in the time zone of the user's latest answer."""
    answers = answers_of(user)
    zone = max(answer.at for answer in answers).tzinfo if answers else UTC
    return Progress(answers, public_bank(), datetime.now(zone).date())
