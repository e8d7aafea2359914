"""Putting marks in the outbox. Nothing here touches the network: `delivery` empties it."""

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from gatesmith.web.exams.models import Attempt
from gatesmith.web.lti.models import Activity, Choice, Grade, Person


def queue_mark(attempt: Attempt, **_: object) -> None:
    """Receives `mark_changed`, inside the transaction that stores the mark."""
    _queue(
        Grade.objects.filter(activity__choice__exam=attempt.exam_id, person__user=attempt.student_id), attempt
    )


def enrol(activity: Activity, person: Person) -> None:
    """Give a student a row. They may have a mark already, through another link to the exam."""
    Grade.objects.get_or_create(activity=activity, person=person)
    unmarked = activity.grades.filter(person=person, attempt=None)
    with transaction.atomic():
        for attempt in _marked_attempts(activity.choice, unmarked):
            _queue(unmarked, attempt)


def rebind(activity: Activity, choice: Choice | None) -> None:
    """Change what an activity opens. No mark from its last exam is sent after that."""
    with transaction.atomic():
        activity.choice = choice
        activity.save(update_fields=["choice"])
        attempts = _marked_attempts(choice, activity.grades.all())
        others = activity.grades.exclude(attempt__in=attempts)
        others.update(state=Grade.State.UNMARKED, attempt=None, revision=F("revision") + 1, problem="")
        for attempt in attempts:
            _queue(activity.grades.filter(person__user=attempt.student_id, attempt=None), attempt)


def queue_again(grades: QuerySet[Grade]) -> int:
    return grades.filter(attempt__isnull=False).update(**_fresh())


def _marked_attempts(choice: Choice | None, grades: QuerySet[Grade]) -> list[Attempt]:
    """The lock waits for a mark that is being stored, whose own transaction may not have seen the row.

    Take it before changing any grade, as that transaction does.
    """
    if not choice or not choice.exam_id:
        return []
    own = Attempt.objects.filter(exam=choice.exam_id, student__in=grades.values("person__user"))
    return [attempt for attempt in own.select_for_update().order_by("pk") if attempt.total]


def _queue(grades: QuerySet[Grade], attempt: Attempt) -> None:
    grades.update(attempt=attempt, total=attempt.total, out_of=attempt.out_of, **_fresh())


def _fresh() -> dict[str, object]:
    return {
        "state": Grade.State.WAITING,
        "revision": F("revision") + 1,
        "tries": 0,
        "due_at": timezone.now(),
        "problem": "",
    }
