"""Sitting an exam: start, save, submit. Only the server's clock decides what is in time.

attempt = start(exam, student)
save(attempt.pk, student, [Entry("Q1", "B", stamp=now_stamp())])
submit(attempt)
"""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Annotated, Any

from django.db import IntegrityError, connection, transaction
from django.db.models import F
from django.utils import timezone
from msgspec import Meta, Struct
from msgspec.structs import astuple

from gatesmith.errors import GatesmithError
from gatesmith.tables.roster import comparable_roll
from gatesmith.web.accounts.models import User
from gatesmith.web.core.plain_sql import LARGEST_ID, first, row_lock, rows
from gatesmith.web.exams import sets
from gatesmith.web.exams.banks import exam_bank
from gatesmith.web.exams.models import Answer, Attempt, Exam, LateAnswer

# A browser's idea of the server's clock lags, so only drift or another copy's clock can put it ahead.
_STAMP_LEEWAY_MS = 5000
_WINDOW = ("opens_at", "closes_at", "minutes", "extra_minutes")
_ATTEMPT = """
SELECT deadline, submitted_at, labels FROM exams_attempt attempt
JOIN exams_exam exam ON exam.id = exam_id WHERE attempt.id = %s AND student_id = %s
"""
_ENTRY = "label, response, flagged, stamp, seconds, flag_stamp"
_STORED = f"SELECT {_ENTRY} FROM exams_answer WHERE attempt_id = %s"
_STILL_OPEN = "AND submitted_at IS NULL"
_SUBMIT = f"UPDATE exams_attempt SET submitted_at = %s WHERE id = %s {_STILL_OPEN} RETURNING id"
_STORE = """
INSERT INTO exams_answer AS old (attempt_id, {entry})
SELECT id, %s, %s, %s, %s, %s, %s FROM exams_attempt WHERE id = %s {condition} {lock}
ON CONFLICT (attempt_id, label) DO UPDATE SET
    response = CASE WHEN excluded.stamp > old.stamp THEN excluded.response ELSE old.response END,
    flagged = CASE WHEN excluded.flag_stamp > old.flag_stamp THEN excluded.flagged ELSE old.flagged END,
    flag_stamp = CASE WHEN excluded.flag_stamp > old.flag_stamp THEN excluded.flag_stamp
        ELSE old.flag_stamp END,
    stamp = CASE WHEN excluded.stamp > old.stamp THEN excluded.stamp ELSE old.stamp END,
    seconds = CASE WHEN excluded.seconds > old.seconds THEN excluded.seconds ELSE old.seconds END
RETURNING {entry}
"""


class Entry(Struct, frozen=True):
    """The state of one column. `stamp` dates the response and `flag_stamp` the flag; each starts at 0."""

    label: str
    response: Annotated[str, Meta(max_length=200, pattern=r"\A[^\x00-\x1f]*\Z")] = ""
    flagged: bool = False
    stamp: Annotated[int, Meta(ge=0)] = 0
    seconds: Annotated[int, Meta(ge=0, le=10**7)] = 0
    flag_stamp: Annotated[int, Meta(ge=0)] = 0


class Receipt(Struct, frozen=True):
    """`stored` is what now stands in the columns that were sent: it may be newer. Times are stamps."""

    now: int
    deadline: int
    is_open: bool
    stored: list[Entry]


class ClockAhead(GatesmithError):
    """A stamp from the future would block every later answer. `stored` is what a new one must exceed."""

    stored: Sequence[Entry] = ()


def stamp_of(moment: datetime) -> int:
    return int(moment.timestamp() * 1000)


def now_stamp() -> int:
    return stamp_of(timezone.now())


def extra_time(exam: Exam, student: User) -> timedelta:
    return timedelta(minutes=exam.extra_minutes.get(comparable_roll(student.roll), 0))


def deadline_for(exam: Exam, student: User, started_at: datetime) -> datetime:
    return min(started_at + timedelta(minutes=exam.minutes), exam.closes_at) + extra_time(exam, student)


def find_exam(condition: str, value: object) -> Exam | None:
    return first(Exam, condition, value, without=("paper_data",))


def attempt_of(exam: Exam, student: User) -> Attempt | None:
    return first(Attempt, "exam_id = %s AND student_id = %s", exam.pk, student.pk)


def start(exam: Exam, student: User) -> Attempt:
    """The student's one attempt, begun now if there is none."""
    if attempt := attempt_of(exam, student):
        return attempt
    try:
        with transaction.atomic():
            _hold_window(exam)
            if code := sets.claim_spare(exam):
                return _begin(exam, student, code)
        _check_window(exam, student)
        drawn = sets.draw(exam, exam_bank(exam))
        with transaction.atomic():
            _hold_window(exam)
            drawn.save()
            return _begin(exam, student, drawn.code)
    except IntegrityError:  # A second click got there first.
        return Attempt.objects.get(exam=exam, student=student)


def _hold_window(exam: Exam) -> None:
    """Read the times afresh. A change to them waits for this transaction, and so sees its attempt."""
    fresh = find_exam(f"id = %s {row_lock('FOR SHARE')}", exam.pk)
    if fresh is None:
        raise GatesmithError("This exam has been deleted.")
    for field in _WINDOW:
        setattr(exam, field, getattr(fresh, field))


def _begin(exam: Exam, student: User, code: str) -> Attempt:
    _check_window(exam, student)
    now = timezone.now()
    deadline = deadline_for(exam, student, now)
    return Attempt.objects.create(
        exam=exam, student=student, set_code=code, started_at=now, deadline=deadline
    )


def _check_window(exam: Exam, student: User) -> None:
    if timezone.now() < exam.opens_at:
        raise GatesmithError("This exam has not opened yet.")
    if timezone.now() >= exam.closes_at + extra_time(exam, student):
        raise GatesmithError("This exam has closed.")


def save(attempt_id: int, student: User, entries: Sequence[Entry], *, then_submit: bool = False) -> Receipt:
    """Store answers, in any order and any number of times. They are committed when this returns.

    Once the attempt has closed they become `LateAnswer`s. Another student's raises `Attempt.DoesNotExist`.
    """
    arrived = timezone.now()
    deadline, is_submitted, labels = _look_up(attempt_id, student)
    _check_entries(entries, labels)
    _check_stamps(attempt_id, entries, stamp_of(arrived))
    is_open = not is_submitted and arrived <= deadline
    written = [_store(attempt_id, entry, _STILL_OPEN) for entry in entries if is_open]
    stored = {entry.label: entry for entry in written if entry}
    is_open = is_open and all(written)
    if not is_open:
        _save_after_closing(attempt_id, entries, arrived)
        stored = _stored(attempt_id, entries)
    elif then_submit:
        rows(_SUBMIT, connection.ops.adapt_datetimefield_value(arrived), attempt_id)
    return Receipt(now_stamp(), stamp_of(deadline), is_open and not then_submit, list(stored.values()))


def entries_of(attempt: Attempt) -> list[Entry]:
    """Without the instructor's marks for written questions, which wait for the release."""
    own = attempt.exam.labels.split()
    return [entry for entry in map(_entry, rows(_STORED, attempt.pk)) if entry.label in own]


def submit(attempt: Attempt) -> None:
    """Close it. A sweep marks it within moments; `marking.settle` does so at once."""
    save(attempt.pk, attempt.student, [], then_submit=True)
    attempt.refresh_from_db()


def _look_up(attempt_id: int, student: User) -> tuple[datetime, bool, str]:
    """The deadline, whether it is submitted, and the labels."""
    found = rows(_ATTEMPT, min(attempt_id, LARGEST_ID), student.pk)
    if not found:
        raise Attempt.DoesNotExist
    [(deadline, submitted_at, labels)] = found
    # SQLite's times are in UTC, and do not say so.
    return deadline if deadline.tzinfo else deadline.replace(tzinfo=UTC), submitted_at is not None, labels


def _check_entries(entries: Sequence[Entry], labels: str) -> None:
    known = labels.split()
    if len(entries) > len(known):
        raise GatesmithError("There are more answers than questions.")
    for entry in entries:
        if entry.label not in known:
            raise GatesmithError(f"There is no question {entry.label[:20]!r} to answer.")


def _check_stamps(attempt_id: int, entries: Sequence[Entry], now: int) -> None:
    """If the clock has gone back, what is stored lies in the future, and a new answer may follow it there."""
    ahead = [entry for entry in entries if max(entry.stamp, entry.flag_stamp) > now + _STAMP_LEEWAY_MS]
    stored = _stored(attempt_id, ahead)
    for entry in ahead:
        old = stored.get(entry.label, Entry(entry.label))
        leads = entry.stamp - max(now, old.stamp), entry.flag_stamp - max(now, old.flag_stamp)
        if max(leads) > _STAMP_LEEWAY_MS:
            error = ClockAhead(f"The answer to {entry.label} is dated in the future.")
            error.stored = list(_stored(attempt_id, entries).values())
            raise error


def _store(attempt_id: int, entry: Entry, condition: str = "") -> Entry | None:
    """What now stands in the column, or None if `condition` failed.

    One statement tests and writes, so nothing slips in after the attempt has been closed and marked.
    """
    sql = _STORE.format(entry=_ENTRY, condition=condition, lock=row_lock("FOR SHARE"))
    return next(map(_entry, rows(sql, *astuple(entry), attempt_id)), None)


def _stored(attempt_id: int, sent: Sequence[Entry]) -> dict[str, Entry]:
    """What stands in the columns that were sent, by label."""
    labels = {entry.label for entry in sent}
    stored = map(_entry, rows(_STORED, attempt_id) if labels else [])
    return {entry.label: entry for entry in stored if entry.label in labels}


def _entry(row: tuple[Any, ...]) -> Entry:
    label, response, flagged, *times = row
    return Entry(label, response, bool(flagged), *times)


@transaction.atomic
def _save_after_closing(attempt_id: int, entries: Sequence[Entry], arrived: datetime) -> None:
    attempt = Attempt.objects.select_for_update().get(pk=attempt_id)
    # It may have come in time, and only lost the race with the sweep.
    in_time = arrived <= attempt.deadline and attempt.submitted_at in (None, attempt.deadline)
    for entry in entries:
        if in_time:
            _store(attempt_id, entry)
        else:
            _keep_late(attempt_id, entry, arrived)
    if in_time:
        Attempt.objects.filter(pk=attempt_id).update(changes=F("changes") + 1)


def _keep_late(attempt_id: int, entry: Entry, arrived: datetime) -> None:
    answer = Answer.objects.filter(attempt_id=attempt_id, label=entry.label).first() or Answer(response="")
    late = LateAnswer.objects.filter(attempt_id=attempt_id, label=entry.label)
    if entry.stamp > answer.stamp and not late.filter(stamp__gte=entry.stamp).exists():
        # Replaced and not edited, so that no ruling falls on a response that the instructor did not see.
        late.filter(ruling=LateAnswer.Ruling.PENDING).delete()
        if entry.response != answer.response:
            late.create(
                attempt_id=attempt_id,
                label=entry.label,
                response=entry.response,
                stamp=entry.stamp,
                received_at=arrived,
            )
