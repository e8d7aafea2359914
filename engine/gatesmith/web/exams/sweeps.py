"""Marking and drawing, which are kept out of requests so that a whole class can start or submit at once."""

import logging
import random
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from django.db import DatabaseError
from django.utils import timezone

from gatesmith.web.core.sweeps import every
from gatesmith.web.exams import banks, marking, sets
from gatesmith.web.exams.models import Exam

every(seconds=3600)(banks.drop_idle_folders)


@every(seconds=1)
def mark_closed_attempts() -> None:
    exam_by_id = cache(lambda exam_id: Exam.objects.get(pk=exam_id))
    waiting = list(marking.unmarked().values_list("pk", flat=True))
    # Copies of the server then seldom work on the same one, and it is harmless when they do.
    random.shuffle(waiting)
    for attempt_id in waiting:
        with _alone(f"Attempt {attempt_id} could not be marked."):
            if attempt := marking.unmarked().select_related("student").filter(pk=attempt_id).first():
                attempt.exam = exam_by_id(attempt.exam_id)
                marking.mark(attempt)


@every(seconds=1)
def draw_spare_sets() -> None:
    """The exam that opens first is served first."""
    wanting = Exam.objects.filter(sets_wanted__gt=0, closes_at__gt=timezone.now()).order_by("opens_at")
    for exam in wanting:
        with _alone(f"A paper for exam {exam.pk} could not be drawn."):
            while sets.draw_spare(exam):
                pass


@contextmanager
def _alone(complaint: str) -> Iterator[None]:
    """One bad row must not hold up the others."""
    try:
        yield
    except DatabaseError:
        raise
    except Exception:
        logging.getLogger(__name__).exception(complaint)
