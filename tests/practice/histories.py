"""Answers for tests, dated by days since the first."""

import itertools
from datetime import datetime, timedelta, timezone
from fractions import Fraction

from gatesmith.grading.verdicts import Status
from gatesmith.practice.events import Answer, Fault

INDIA = timezone(timedelta(hours=5, minutes=30))
START = datetime(2026, 3, 2, 12, tzinfo=INDIA)
_seeds = itertools.count()


def day(number):
    return START.date() + timedelta(days=number)


def answer(question="pressure-drop", days=0, status="correct", *, mistake=None, start=START, **fields):
    fields.setdefault("seed", str(next(_seeds)))
    return Answer(
        at=start + timedelta(days=days),
        question=question,
        status=Status(status),
        marks=Fraction(status == "correct"),
        max_marks=Fraction(1),
        mistakes=(Fault(mistake, f"Said of {question}."),) if mistake else (),
        **fields,
    )
