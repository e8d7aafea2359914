"""The tables. Read them freely; change them through `setting`, `sitting` and `marking`."""

from datetime import datetime, timedelta
from functools import cached_property, lru_cache

from django.db import models
from django.utils import timezone

from gatesmith.grading.records import from_json
from gatesmith.papers.paper import Paper
from gatesmith.web.accounts.models import User


class QuestionFile(models.Model):
    """An instructor's private question, topics or figure file. `name` is its path within their bank."""

    owner = models.ForeignKey(User, models.CASCADE, related_name="question_files")
    name = models.CharField(max_length=200)
    content = models.BinaryField()
    digest = models.CharField(max_length=64)
    uploaded_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["owner", "name"], name="one_file_a_name"),)


class Exam(models.Model):
    """An instructor's online exam, or a mock that a student set for themselves, which has no `code`."""

    owner = models.ForeignKey(User, models.CASCADE, related_name="exams")
    title = models.CharField(max_length=200)
    code = models.CharField(max_length=12, unique=True, null=True)
    # Holds the seed.
    paper_data = models.JSONField()
    # The columns that a candidate may answer, as in "Q1 Q2a Q2b". They are the same in every set.
    labels = models.TextField()
    opens_at = models.DateTimeField()
    closes_at = models.DateTimeField()
    minutes = models.PositiveIntegerField()
    # From `comparable_roll` of a roll number to that student's extra minutes.
    extra_minutes = models.JSONField(default=dict)
    # As in the real exam, an answer counts only once Save & Next or Mark for Review & Next is pressed.
    saves_by_button = models.BooleanField(default=False)
    # The instructor's wish. Neither takes effect before `last_deadline`.
    release_marks = models.BooleanField(default=False)
    release_solutions = models.BooleanField(default=False)
    # How many more papers the sweep is to draw ahead, so that a class can start all at once.
    sets_wanted = models.PositiveIntegerField(default=0, db_index=True)
    created_at = models.DateTimeField(default=timezone.now)

    @cached_property
    def paper(self) -> Paper:
        if "paper_data" in self.get_deferred_fields():
            return _stored_paper(self.pk, self.created_at)
        return from_json(self.paper_data, Paper, "paper")

    @property
    def is_mock(self) -> bool:
        return self.code is None

    @property
    def last_deadline(self) -> datetime:
        return self.closes_at + timedelta(minutes=max(self.extra_minutes.values(), default=0))

    @property
    def is_over(self) -> bool:
        return timezone.now() > self.last_deadline

    @property
    def marks_visible(self) -> bool:
        return self.is_over and (self.release_marks or self.release_solutions)

    @property
    def solutions_visible(self) -> bool:
        return self.is_over and self.release_solutions


@lru_cache(maxsize=32)
def _stored_paper(exam_id: int, created_at: datetime) -> Paper:
    """An exam's paper never changes, and a whole class asks for it. With its date, an id is never reused."""
    return Exam.objects.get(pk=exam_id).paper


class ExamFile(models.Model):
    """An exam's own copy of a question or figure, so that editing the bank cannot spoil the exam."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="files")
    name = models.TextField()
    content = models.BinaryField()


class DrawnSet(models.Model):
    """One candidate's paper. `variants` holds the keys; `screen` is only what the exam screen shows.

    Both are gzipped JSON, of tens of kilobytes: `sets.read_set` opens the first.
    """

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="sets")
    code = models.CharField(max_length=12)
    variants = models.BinaryField()
    screen = models.BinaryField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["exam", "code"], name="one_set_a_code"),)


class SpareSet(models.Model):
    """A set that nobody has yet. Deleting this small row claims it."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="spare_sets")
    code = models.CharField(max_length=12)


class Attempt(models.Model):
    """`total` and `out_of` are exact fractions as text, and "" until it is first marked.

    `changes` goes up whenever the mark may change. The total is current when `marked_at_change` equals it.
    """

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="attempts")
    student = models.ForeignKey(User, models.CASCADE, related_name="attempts")
    set_code = models.CharField(max_length=12)
    started_at = models.DateTimeField()
    deadline = models.DateTimeField()
    # The deadline itself, if time ran out.
    submitted_at = models.DateTimeField(null=True)
    total = models.CharField(max_length=50, default="")
    out_of = models.CharField(max_length=50, default="")
    changes = models.PositiveIntegerField(default=1)
    marked_at_change = models.PositiveIntegerField(default=0)
    # The total lacks a written question that the instructor has yet to mark.
    awaits_marks = models.BooleanField(default=False)
    # Its results have been visible, so it never opens again. `setting` sets this before it hides them.
    is_sealed = models.BooleanField(default=False)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["exam", "student"], name="one_attempt_each"),)
        indexes = (
            models.Index(
                fields=["deadline"],
                name="unmarked",
                condition=~models.Q(marked_at_change=models.F("changes")),
            ),
        )

    @property
    def is_open(self) -> bool:
        return self.submitted_at is None and timezone.now() <= self.deadline

    @property
    def timed_out(self) -> bool:
        return not self.is_open and self.submitted_at in (None, self.deadline)

    @property
    def marks_visible(self) -> bool:
        return not self.is_open and (self.exam.is_mock or self.exam.marks_visible)

    @property
    def solutions_visible(self) -> bool:
        return not self.is_open and (self.exam.is_mock or self.exam.solutions_visible)


class Answer(models.Model):
    """A column that the candidate has visited. For a written one, `response` is the instructor's marks.

    `stamp` is when the response was given, in milliseconds by the server's clock. The highest wins.
    `flag_stamp` does the same for `flagged`, so that marking for review never carries a response with it.
    """

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="answers", db_index=False)
    label = models.CharField(max_length=8)
    response = models.CharField(max_length=200)
    flagged = models.BooleanField(default=False)
    stamp = models.BigIntegerField(default=0)
    flag_stamp = models.BigIntegerField(default=0)
    seconds = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["attempt", "label"], name="one_answer_a_column"),)


class LateAnswer(models.Model):
    """The newest answer to a column that arrived after the attempt had closed. It counts once accepted.

    `stamp` is the browser's claim of when it was given; only `received_at` is certain. `replaced` is the
    response that accepting it displaced, and `replaced_stamp` that one's stamp.
    """

    class Ruling(models.TextChoices):
        PENDING = "pending"
        ACCEPTED = "accepted"
        REFUSED = "refused"

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="late_answers")
    label = models.CharField(max_length=8)
    response = models.CharField(max_length=200)
    stamp = models.BigIntegerField()
    received_at = models.DateTimeField()
    ruling = models.CharField(max_length=10, choices=Ruling, default=Ruling.PENDING)
    replaced = models.CharField(max_length=200, default="")
    replaced_stamp = models.BigIntegerField(default=0)


class StoredAmendment(models.Model):
    """One `results.amendments.Amendment`. Rows are only ever added."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="amendments")
    number = models.PositiveIntegerField()
    data = models.JSONField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["exam", "number"], name="one_amendment_a_number"),)
