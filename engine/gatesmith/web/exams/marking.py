"""Marks for stored attempts, by the same function as `gatesmith grade`.

settle(exam)                                             # every total is now current
marked = mark_class(class_exam(exam), scripts_of(exam), amendments_of(exam))
amend(exam, amendment, seen=len(amendments))             # a regrade
"""

from collections import defaultdict
from collections.abc import Iterable

from django.db import IntegrityError, transaction
from django.db.models import F, Q, QuerySet
from django.dispatch import Signal
from django.utils import timezone
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import from_json
from gatesmith.papers.paper import Candidate, PaperSet
from gatesmith.results import exams as results
from gatesmith.results.amendment_files import amendment_to_dict
from gatesmith.results.amendments import Amendment, Recompute
from gatesmith.results.marking import Marked, mark_class
from gatesmith.results.scripts import Script, written_marks
from gatesmith.web.exams.models import Answer, Attempt, Exam, LateAnswer, StoredAmendment
from gatesmith.web.exams.sets import read_set

# Sent with `attempt=` inside the transaction that first stores its total or changes it. `attempt.total` and
# `attempt.out_of` are the new ones. Write only rows here: if a receiver raises, the mark is not stored.
# The student may not be allowed to see it yet: see `Attempt.marks_visible`.
mark_changed = Signal()


def unmarked() -> QuerySet[Attempt]:
    """Attempts that have closed, by submission or by the clock, and whose total is not current."""
    closed = Q(submitted_at__isnull=False) | Q(deadline__lt=timezone.now())
    return Attempt.objects.filter(~Q(marked_at_change=F("changes")), closed)


def settle(exam: Exam) -> None:
    """Do now what the sweep would do within moments. It takes about 10 ms for each unmarked attempt."""
    for attempt in unmarked().filter(exam=exam).select_related("student"):
        attempt.exam = exam
        mark(attempt)


def mark(attempt: Attempt) -> Marked:
    """The verdicts of a closed attempt. Its total is stored too, unless that is current."""
    own = Attempt.objects.filter(pk=attempt.pk)
    if attempt.submitted_at is None:
        own.filter(submitted_at=None, deadline__lt=timezone.now()).update(submitted_at=F("deadline"))
    # Read before the answers and amendments, so that a change to those meanwhile is marked again.
    attempt.refresh_from_db(fields=["submitted_at", "changes", "marked_at_change", "total", "out_of"])
    if attempt.submitted_at is None:
        raise GatesmithError("This attempt is still being written.")
    exam, paper_set = attempt.exam, read_set(attempt.exam, attempt.set_code)
    script = _script(attempt, paper_set, dict(attempt.answers.values_list("label", "response")))
    alone = results.Exam(exam.paper, [paper_set.code], lambda code, revision: paper_set)
    [marked] = mark_class(alone, [script], amendments_of(exam))
    if attempt.marked_at_change != attempt.changes:
        _store_total(attempt, marked)
    return marked


def _store_total(attempt: Attempt, marked: Marked) -> None:
    total, out_of = marked.total, marked.out_of
    attempt.awaits_marks = any(
        column.kind == "written" and verdict.reason in ("blank", "not-marks")
        for column, verdict in zip(marked.columns, marked.verdicts, strict=True)
    )
    is_new = (attempt.total, attempt.out_of) != (str(total), str(out_of))
    unchanged = Attempt.objects.filter(
        pk=attempt.pk, changes=attempt.changes, marked_at_change=attempt.marked_at_change
    )
    attempt.total, attempt.out_of, attempt.marked_at_change = str(total), str(out_of), attempt.changes
    with transaction.atomic():
        stored = unchanged.update(
            total=attempt.total,
            out_of=attempt.out_of,
            awaits_marks=attempt.awaits_marks,
            marked_at_change=attempt.changes,
        )
        if stored and is_new:
            mark_changed.send(Attempt, attempt=attempt)


def class_exam(exam: Exam) -> results.Exam:
    """What `gatesmith.results` takes for an exam: the sets and the names of all who have started."""
    rows = exam.attempts.order_by("pk").values_list("student__roll", "student__name", "set_code")
    students = [Candidate(*row) for row in rows]
    codes = [student.set for student in students]
    return results.Exam(
        exam.paper, codes, lambda code, revision: read_set(exam, code), students, sets_are_certain=True
    )


def scripts_of(exam: Exam) -> list[Script]:
    """One for each closed attempt, by roll number. `Script.set` is the attempt's `set_code`."""
    closed = Q(submitted_at__isnull=False) | Q(deadline__lt=timezone.now())
    attempts = list(exam.attempts.filter(closed).select_related("student").order_by("student__roll", "pk"))
    if not attempts:
        return []
    responses: dict[int, dict[str, str]] = defaultdict(dict)
    answers = Answer.objects.filter(attempt__exam=exam).values_list("attempt", "label", "response")
    for attempt_id, label, response in answers:
        responses[attempt_id][label] = response
    any_set = read_set(exam, attempts[0].set_code)
    return [_script(attempt, any_set, responses[attempt.pk]) for attempt in attempts]


def _script(attempt: Attempt, any_set: PaperSet, responses: dict[str, str]) -> Script:
    answers = tuple(responses.get(column.label, "") for column in any_set.columns)
    return Script(
        attempt.student.roll, attempt.student.name, attempt.set_code, any_set.paper.revision, answers
    )


def amendments_of(exam: Exam) -> list[Amendment]:
    stored: Iterable[object] = exam.amendments.order_by("number").values_list("data", flat=True)
    return [from_json(data, Amendment, "amendment") for data in stored]


def amend(exam: Exam, new: Amendment, seen: int) -> Amendment:
    """Number, date and store an amendment, if there are still just `seen` others. The sweep marks anew."""
    if isinstance(new.change, Recompute) and not exam.is_over:
        message = "Keys cannot be recomputed while students may still start."
        raise GatesmithError(message, hint="Wait for the last deadline.")
    new = replace(new, number=seen + 1, made=timezone.now().isoformat(timespec="seconds"))
    overtaken = GatesmithError(
        "Another amendment was made meanwhile, so this one was not kept.", hint="Try again."
    )
    try:
        with transaction.atomic():
            if exam.amendments.count() != seen:
                raise overtaken
            StoredAmendment.objects.create(exam=exam, number=new.number, data=amendment_to_dict(new))
            exam.attempts.update(changes=F("changes") + 1)
    except IntegrityError:
        raise overtaken from None
    return new


def rule_on(late: LateAnswer, *, accept: bool) -> None:
    """Let a late answer count, or not. A ruling can be reversed."""
    with transaction.atomic():
        Attempt.objects.filter(pk=late.attempt_id).update(changes=F("changes") + 1)
        rivals = LateAnswer.objects.filter(attempt=late.attempt_id, label=late.label)
        if not rivals.filter(pk=late.pk).exists():
            raise GatesmithError("A newer answer has arrived for this question.", hint="Rule on that one.")
        answer = Answer.objects.get_or_create(attempt_id=late.attempt_id, label=late.label)[0]
        standing = rivals.filter(ruling=LateAnswer.Ruling.ACCEPTED).first()
        if standing and (accept or standing.pk == late.pk):
            # Unless the attempt was opened again, and the student has answered anew.
            if answer.stamp <= standing.stamp:
                answer.response, answer.stamp = standing.replaced, standing.replaced_stamp
            rivals.filter(pk=standing.pk).update(ruling=LateAnswer.Ruling.REFUSED)
        if accept:
            if answer.stamp >= late.stamp:
                raise GatesmithError("The student has since given a newer answer in time.")
            late.replaced, late.replaced_stamp = answer.response, answer.stamp
            answer.response, answer.stamp = late.response, late.stamp
        late.ruling = LateAnswer.Ruling.ACCEPTED if accept else LateAnswer.Ruling.REFUSED
        late.save()
        answer.save()
    _mark_if_closed(late.attempt)


def award_written(attempt: Attempt, label: str, marks: str) -> None:
    """Enter the marks for a question that was answered on paper; "" takes them away."""
    columns = read_set(attempt.exam, attempt.set_code).columns
    column = next((each for each in columns if (each.label, each.kind) == (label, "written")), None)
    if column is None:
        raise GatesmithError(f"{label[:20]!r} is not a written question.")
    if marks := marks.strip():
        written_marks(marks, column.marks)
    with transaction.atomic():
        Attempt.objects.filter(pk=attempt.pk).update(changes=F("changes") + 1)
        Answer.objects.update_or_create(attempt=attempt, label=label, defaults={"response": marks})
    _mark_if_closed(attempt)


def _mark_if_closed(attempt: Attempt) -> None:
    attempt.refresh_from_db()
    if not attempt.is_open:
        mark(attempt)
