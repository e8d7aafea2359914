"""What the grader says of a response."""

from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import Any

from msgspec import Struct

from gatesmith.grading.keys import round_half_up
from gatesmith.grading.records import to_json

NO_MARKS = Fraction(0)


class Status(StrEnum):
    CORRECT = "correct"
    WRONG = "wrong"
    BLANK = "blank"
    # Could not be read. Practice asks again; an exam gives 0 and never a penalty.
    INVALID = "invalid"
    PARTIAL = "partial"
    # Right, given the student's own earlier error.
    CARRIED = "carried"


class Verdict(Struct, frozen=True):
    """`reason` is a stable code, `read_as` is plain text, and `feedback` is Markdown."""

    status: Status
    reason: str
    marks: Fraction
    max_marks: Fraction
    read_as: str = ""
    mistake: str | None = None
    feedback: str = ""
    parts: dict[str, "Verdict"] = {}

    def to_dict(self) -> dict[str, Any]:
        data: dict[str, Any] = to_json(self)
        return data


def show_marks(marks: Fraction) -> str:
    """Marks to at most two decimals, for display only: sums are taken before rounding."""
    rounded = round_half_up(Decimal(marks.numerator) / Decimal(marks.denominator), 2)
    return f"{rounded:f}".rstrip("0").removesuffix(".")


def marks_text(marks: Fraction) -> str:
    return f"{show_marks(marks)} mark{'s' * (marks != 1)}"
