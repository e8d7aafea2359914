"""Emptying the outbox. Any number of sweeps may run at once, and any may be killed at any point.

A sweep leases a row and stores the score's timestamp before it posts. Later marks get later timestamps, and
a platform refuses an older one, so a post that was held up cannot replace a newer mark.
"""

import logging
from datetime import datetime, timedelta
from fractions import Fraction

from django.db import DatabaseError
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from gatesmith.errors import GatesmithError
from gatesmith.web.exams.models import Exam
from gatesmith.web.lti import services
from gatesmith.web.lti.models import Grade
from gatesmith.web.lti.transport import PlatformError

LEASE = timedelta(minutes=2)
# About three days.
MAX_TRIES = 80
_FIRST_PAUSE_SECONDS = 5
_LONGEST_PAUSE_SECONDS = 3600


def send_due() -> None:
    waiting = _due().filter(attempt__exam__release_marks=True, attempt__exam__closes_at__lt=timezone.now())
    exams = Exam.objects.filter(pk__in=waiting.values("attempt__exam")).defer("paper_data")
    released = waiting.filter(attempt__exam__in=[exam.pk for exam in exams if exam.marks_visible])
    # One that is down costs the others a single time-out in each sweep.
    silent: set[int] = set()
    for number, platform in list(released.order_by("due_at").values_list("pk", "activity__course__platform")):
        if platform not in silent and (grade := _claim(number)):
            error = _post(grade)
            _record(grade, error)
            if error and not error.is_final and error.status != 409:
                silent.add(platform)


def _due() -> QuerySet[Grade]:
    now = timezone.now()
    return Grade.objects.filter(
        Q(leased_until=None) | Q(leased_until__lt=now),
        state=Grade.State.WAITING,
        due_at__lte=now,
        activity__course__platform__is_active=True,
        activity__choice__exam=F("attempt__exam"),
        attempt__marked_at_change=F("attempt__changes"),
        attempt__awaits_marks=False,
    )


def _claim(number: int) -> Grade | None:
    """The row as it was when this sweep leased it, with the `stamp` to post."""
    related = _due().select_related("attempt__exam", "activity__course__platform", "person")
    grade = related.defer("attempt__exam__paper_data", "activity__course__members").filter(pk=number).first()
    if not grade or not grade.attempt or not grade.attempt.marks_visible:
        return None
    unchanged = Grade.objects.filter(
        pk=number,
        state=grade.state,
        revision=grade.revision,
        tries=grade.tries,
        leased_until=grade.leased_until,
    )
    if grade.stamped_revision != grade.revision:
        grade.stamp = _stamp_after(grade.stamp)
    grade.leased_until, grade.tries = timezone.now() + LEASE, grade.tries + 1
    is_ours = unchanged.update(
        leased_until=grade.leased_until, tries=grade.tries, stamp=grade.stamp, stamped_revision=grade.revision
    )
    return grade if is_ours else None


def _stamp_after(last: datetime | None) -> datetime:
    """Moodle compares whole seconds."""
    now = timezone.now().replace(microsecond=0)
    return max(now, last + timedelta(seconds=1)) if last else now


def _post(grade: Grade) -> PlatformError | None:
    assert grade.stamp
    if Fraction(grade.out_of) <= 0:
        return PlatformError("The exam is now out of no marks, which an LMS cannot take.", is_final=True)
    try:
        services.post_score(grade, services.column_of(grade.activity, Fraction(grade.out_of)), grade.stamp)
    except PlatformError as error:
        return error
    except GatesmithError as error:
        return PlatformError(error.message, hint=error.hint, is_final=True)
    except DatabaseError:
        raise
    except Exception:
        logging.getLogger(__name__).exception("Grade %s could not be sent.", grade.pk)
        return PlatformError("Something went wrong here.", hint="The server's log has the cause.")
    return None


def _record(grade: Grade, error: PlatformError | None) -> None:
    leased = Grade.objects.filter(pk=grade.pk, leased_until=grade.leased_until)
    outcome = (
        _after(grade, error)
        if error
        else {"state": Grade.State.SENT, "sent_at": timezone.now(), "problem": ""}
    )
    if not leased.filter(revision=grade.revision).update(leased_until=None, **outcome):
        leased.update(leased_until=None)


def _after(grade: Grade, error: PlatformError) -> dict[str, object]:
    outcome: dict[str, object] = {"problem": str(error)}
    if error.status in (400, 409):
        outcome["stamped_revision"] = None
        # The earlier try probably arrived. Only an acceptance proves it, so post it under a new timestamp.
        if grade.stamped_revision == grade.revision:
            return outcome
    if error.is_final or grade.tries >= MAX_TRIES:
        return outcome | {"state": Grade.State.FAILED}
    pause = min(_FIRST_PAUSE_SECONDS * 3 ** (grade.tries - 1), _LONGEST_PAUSE_SECONDS)
    return outcome | {"due_at": timezone.now() + timedelta(seconds=pause)}
