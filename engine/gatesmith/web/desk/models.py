"""The desk's tables. Online exams, and the uploads that passed their check, are in `exams.models`."""

from functools import cached_property

from django.db import models
from django.utils import timezone

from gatesmith.grading.records import from_json
from gatesmith.papers.paper import Paper
from gatesmith.papers.record import Header
from gatesmith.web.accounts.models import User


class CheckedQuestion(models.Model):
    """What `check` found in the latest upload of a question.

    One with errors never enters the owner's bank. Its text waits in `held` to be mended.
    """

    owner = models.ForeignKey(User, models.CASCADE, related_name="checked_questions")
    question = models.CharField(max_length=200)
    name = models.CharField(max_length=200)
    findings = models.JSONField()
    held = models.BinaryField(null=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["owner", "question"], name="one_check_a_question"),)


class StoredPaper(models.Model):
    """Questions that have been chosen, ready to print or to open online. `plan` is the form as typed."""

    owner = models.ForeignKey(User, models.CASCADE, related_name="papers")
    title = models.CharField(max_length=200)
    plan = models.JSONField()
    # Holds the seed.
    paper_data = models.JSONField()
    created_at = models.DateTimeField(default=timezone.now)

    @cached_property
    def paper(self) -> Paper:
        return from_json(self.paper_data, Paper, "paper")


class Printing(models.Model):
    """A paper on paper: one run of `gatesmith paper`. A sweep makes its files."""

    class State(models.TextChoices):
        WAITING = "waiting"
        DONE = "done"
        FAILED = "failed"

    owner = models.ForeignKey(User, models.CASCADE, related_name="printings")
    title = models.CharField(max_length=200)
    header_data = models.JSONField()
    codes = models.JSONField()
    state = models.CharField(max_length=10, choices=State, default=State.WAITING, db_index=True)
    # Each try has the next number. Another copy of the server may take over once the lease has run out.
    run = models.PositiveIntegerField(default=0)
    leased_until = models.DateTimeField(default=timezone.now)
    papers = models.PositiveIntegerField()
    papers_done = models.PositiveIntegerField(default=0)
    pages = models.PositiveIntegerField(default=0)
    # Warnings, or why it failed.
    notes = models.JSONField(default=list)
    created_at = models.DateTimeField(default=timezone.now)

    @cached_property
    def header(self) -> Header:
        return from_json(self.header_data, Header, "paper")

    @property
    def paper(self) -> Paper:
        return self.header.paper


class PrintedPiece(models.Model):
    """A deflated piece of a file of the paper's folder. Pieces are small, so that no write holds up saves."""

    printing = models.ForeignKey(Printing, models.CASCADE, related_name="pieces", db_index=False)
    run = models.PositiveIntegerField()
    name = models.CharField(max_length=200)
    number = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["printing", "run", "name", "number"], name="one_piece_a_place"),
        )


class ResponseFile(models.Model):
    """An upload, and the `results.responses.Responses` read from it. The newest is the one that counts."""

    printing = models.ForeignKey(Printing, models.CASCADE, related_name="response_files")
    name = models.CharField(max_length=200)
    students = models.PositiveIntegerField()
    uploaded_at = models.DateTimeField(default=timezone.now)
    content = models.BinaryField()
    responses = models.BinaryField()


class PrintingAmendment(models.Model):
    """One `results.amendments.Amendment`. Rows are only ever added."""

    printing = models.ForeignKey(Printing, models.CASCADE, related_name="amendments")
    number = models.PositiveIntegerField()
    data = models.JSONField()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["printing", "number"], name="one_printing_amendment_a_number"),
        )
