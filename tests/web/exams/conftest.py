from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from gatesmith.web.exams import marking, sitting


@pytest.fixture
def clock(monkeypatch):
    """It stands still. `clock(minutes=5)` moves it on."""
    now = [timezone.now()]
    monkeypatch.setattr(timezone, "now", lambda: now[0])

    def advance(**amount):
        now[0] += timedelta(**amount)

    return advance


@pytest.fixture
def attempt(exam, student, clock):
    return sitting.start(exam, student)


@pytest.fixture
def changes():
    seen = []

    def receiver(attempt, **_):
        seen.append((attempt.total, connection.in_atomic_block))

    marking.mark_changed.connect(receiver)
    yield seen
    marking.mark_changed.disconnect(receiver)
