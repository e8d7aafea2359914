"""Variants and answers are kept as text: PostgreSQL's JSON type would reorder a question's parts."""

import json
from functools import cached_property

from django.db import models

from gatesmith.practice.events import Answer
from gatesmith.questions.variant import Variant
from gatesmith.web.accounts.models import User


class HistoryEntry(models.Model):
    """One line of an account's history. It is never changed."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    question = models.TextField()
    seed = models.TextField()
    line = models.TextField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["user", "question", "seed"], name="one_try_counts"),)


class Round(models.Model):
    """A sitting of a few questions. The history does not depend on it, so old ones are deleted."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    title = models.TextField()
    topics = models.JSONField()
    questions = models.JSONField()
    is_review = models.BooleanField()


class Task(models.Model):
    """One variant on the screen. `repeat` counts how often its question was asked again at this position.

    `typed` is what the form holds and `checked` what was last marked, each with a response for every part.
    """

    round = models.ForeignKey(Round, models.CASCADE, related_name="tasks")
    position = models.PositiveSmallIntegerField()
    repeat = models.PositiveIntegerField()
    variant_json = models.TextField()
    hints = models.PositiveSmallIntegerField(default=0)
    typed = models.JSONField(default=list)
    checked = models.JSONField(default=list)
    # Whether `typed` was sent for marking, but had a part that was empty or could not be read.
    is_refused = models.BooleanField(default=False)
    first_try_json = models.TextField(blank=True)
    is_over = models.BooleanField(default=False)

    class Meta:
        ordering = ("position", "repeat")
        constraints = (models.UniqueConstraint(fields=["round", "position", "repeat"], name="drawn_once"),)

    @cached_property
    def variant(self) -> Variant:
        return Variant.from_dict(json.loads(self.variant_json))

    @property
    def first_try(self) -> Answer | None:
        return Answer.from_dict(json.loads(self.first_try_json)) if self.first_try_json else None

    def by_part(self, responses: list[str]) -> dict[str, str]:
        return dict(zip(self.variant.answers, responses, strict=True))
