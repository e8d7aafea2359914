"""What the tests of an exam do again and again."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from gatesmith.web.exams import setting, sitting, sweeps
from gatesmith.web.exams.sitting import Entry

both = pytest.mark.both_databases


def give(attempt, stamp=1000, **responses):
    entries = [Entry(label, response, stamp=stamp) for label, response in responses.items()]
    return sitting.save(attempt.pk, attempt.student, entries)


def stored(attempt):
    return dict(attempt.answers.values_list("label", "response"))


def total(attempt):
    sweeps.mark_closed_attempts()
    attempt.refresh_from_db()
    return attempt.total


def extend(exam, extra):
    setting.change_window(exam, setting.Window(exam.opens_at, exam.closes_at, exam.minutes, extra))


def in_threads(action, items):
    def closing(item):
        try:
            return action(item)
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        return list(pool.map(closing, items))
