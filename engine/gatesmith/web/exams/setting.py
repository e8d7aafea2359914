"""Setting an exam: its paper, its window and its extra time.

blueprint = parse_blueprint(text)
exam = create_exam(owner, blueprint, Window(opens_at, closes_at, 90, {"21CS007": 30}), candidates=180)
change_window(exam, Window(...))
release(exam, marks=True, solutions=False)
"""

from collections.abc import Mapping
from datetime import datetime, timedelta

from django.db import transaction
from django.db.models import F
from django.utils import timezone
from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import to_json
from gatesmith.papers.blueprint import Blueprint
from gatesmith.papers.choosing import choose_paper, secret_seed
from gatesmith.papers.paper import Paper
from gatesmith.papers.sets import draw_set
from gatesmith.questions.bank import Bank
from gatesmith.tables.roster import comparable_roll
from gatesmith.web.accounts.models import User
from gatesmith.web.accounts.people import random_code
from gatesmith.web.exams import banks, sets
from gatesmith.web.exams.models import Attempt, Exam, ExamFile, SpareSet
from gatesmith.web.exams.sitting import deadline_for

MAX_MINUTES = 7 * 24 * 60
MAX_CANDIDATES = 5000
JOIN_CODE_LENGTH = 8
_MOCK_MINUTES_A_MARK = 1.8


class Window(Struct, frozen=True):
    """A student may start from `opens_at`, and has `minutes` or until `closes_at`, whichever ends first.

    `extra_minutes`, by roll number, lengthens both for that student.
    """

    opens_at: datetime
    closes_at: datetime
    minutes: int
    extra_minutes: Mapping[str, int] = {}


def create_exam(
    owner: User,
    source: Blueprint | Paper,
    window: Window,
    *,
    candidates: int = 0,
    saves_by_button: bool = False,
) -> Exam:
    """An online exam from the owner's bank, with a join code. Marks and solutions start held back.

    `candidates` is how many papers to draw ahead in the background. Anyone beyond it waits for their own.
    """
    if not 0 <= candidates <= MAX_CANDIDATES:
        raise GatesmithError(f"At most {MAX_CANDIDATES:,} papers can be drawn ahead.")
    bank = banks.bank_of(owner)
    paper = source if isinstance(source, Paper) else choose_paper(source, bank, secret_seed())
    exam = _unsaved(owner, paper, bank, window)
    exam.code, exam.saves_by_button = random_code(JOIN_CODE_LENGTH), saves_by_button
    exam.sets_wanted = max(0, candidates - 1)
    files = banks.files_of(paper, bank)
    with transaction.atomic():
        exam.save()
        ExamFile.objects.bulk_create(
            ExamFile(exam=exam, name=name, content=data) for name, data in files.items()
        )
    try:
        # From the copies, so that a fault in them stops the instructor now and not a student later.
        first = sets.draw(exam, banks.exam_bank(exam))
    except GatesmithError:
        exam.delete()
        raise
    first.save()
    SpareSet.objects.create(exam=exam, code=first.code)
    return exam


def start_mock(student: User, blueprint: Blueprint, *, saves_by_button: bool = False) -> Attempt:
    """A paper of the student's own from the public bank. Its clock starts now."""
    bank = banks.public_bank()
    paper = choose_paper(blueprint, bank, secret_seed())
    minutes = paper.cover.minutes or max(1, round(paper.marks * _MOCK_MINUTES_A_MARK))
    now = timezone.now()
    exam = _unsaved(student, paper, bank, Window(now, now + timedelta(minutes=minutes), minutes))
    exam.saves_by_button = saves_by_button
    drawn = sets.draw(exam, bank)
    with transaction.atomic():
        exam.opens_at = timezone.now()
        exam.closes_at = exam.opens_at + timedelta(minutes=minutes)
        exam.save()
        drawn.save()
        return Attempt.objects.create(
            exam=exam, student=student, set_code=drawn.code, started_at=exam.opens_at, deadline=exam.closes_at
        )


def change_window(exam: Exam, window: Window) -> list[Attempt]:
    """Deadlines follow. An attempt that ran out of time opens again if its new deadline lies ahead.

    One whose results have ever been visible stays closed: those that would else have opened are returned.
    No deadline moves into the past, so an answer that was shown as saved always counts.
    """
    fields = _window_fields(window)
    while True:
        with transaction.atomic():
            before = _locked(exam)
            was_visible = _seal_if_visible(before)
            Exam.objects.filter(pk=exam.pk).update(**fields)
            exam.refresh_from_db(fields=list(fields))
            kept_closed = _move_deadlines(exam)
            if was_visible or not before.marks_visible:
                return kept_closed
            # The old deadline passed meanwhile, and until the commit students can see their results.
            transaction.set_rollback(True)


def release(exam: Exam, *, marks: bool, solutions: bool) -> None:
    """Say what students may see once the last deadline has passed. Solutions bring the marks with them."""
    with transaction.atomic():
        before = _locked(exam)
        exam.release_marks, exam.release_solutions = marks or solutions, solutions
        exam.save(update_fields=["release_marks", "release_solutions"])
        _seal_if_visible(before)


def _locked(exam: Exam) -> Exam:
    return Exam.objects.select_for_update(no_key=True).defer("paper_data").get(pk=exam.pk)


def _seal_if_visible(exam: Exam) -> bool:
    if is_visible := exam.marks_visible:
        exam.attempts.filter(is_sealed=False).update(is_sealed=True)
    return is_visible


def _move_deadlines(exam: Exam) -> list[Attempt]:
    kept_closed = []
    for attempt in exam.attempts.select_for_update(of=["self"]).select_related("student").order_by("pk"):
        now = timezone.now()
        deadline = max(deadline_for(exam, attempt.student, attempt.started_at), now)
        gains_time = attempt.timed_out and deadline > now
        if attempt.is_sealed:
            if gains_time:
                kept_closed.append(attempt)
        elif deadline != attempt.deadline and (attempt.is_open or gains_time):
            own = Attempt.objects.filter(pk=attempt.pk)
            own.update(deadline=deadline, submitted_at=None, changes=F("changes") + 1)
    return kept_closed


def _unsaved(owner: User, paper: Paper, bank: Bank, window: Window) -> Exam:
    columns = draw_set(paper, bank, "").columns
    return Exam(
        owner=owner,
        title=paper.cover.title[:200],
        paper_data=to_json(paper),
        labels=" ".join(column.label for column in columns if column.kind != "written"),
        **_window_fields(window),
    )


def _window_fields(window: Window) -> dict[str, object]:
    if window.closes_at <= window.opens_at:
        raise GatesmithError("The exam closes before it opens.", hint="Make the closing time later.")
    if not 2000 <= window.opens_at.year <= window.closes_at.year < 3000:
        raise GatesmithError("The exam's dates are out of range.", hint="Check the year.")
    if not 0 < window.minutes <= MAX_MINUTES:
        raise GatesmithError(f"An exam lasts from 1 to {MAX_MINUTES:,} minutes.")
    for roll, minutes in window.extra_minutes.items():
        if not 0 <= minutes <= MAX_MINUTES:
            raise GatesmithError(
                f"The extra time for '{roll[:40]}' must be from 0 to {MAX_MINUTES:,} minutes."
            )
    return {
        "opens_at": window.opens_at,
        "closes_at": window.closes_at,
        "minutes": window.minutes,
        "extra_minutes": {comparable_roll(roll): minutes for roll, minutes in window.extra_minutes.items()},
    }
