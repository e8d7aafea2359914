"""Marking schemes: how a verdict becomes marks."""

import re
from fractions import Fraction

from msgspec import Struct
from msgspec.structs import force_setattr

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.records import parse_fraction
from gatesmith.grading.verdicts import NO_MARKS

# A longer decimal is a float's attempt at a fraction, such as 1 / 3.
_SHORT_NUMBER = re.compile(r"-?[0-9]{1,6}(/[0-9]{1,6}|\.[0-9]{1,6})?")


def _exact(field: str, value: object) -> Fraction:
    if not _SHORT_NUMBER.fullmatch(text := str(value)):
        hint = 'Give a Fraction, or text such as "1/3".'
        raise GatesmithError(f"'{field}' is {text[:40]}, which is not an exact number.", hint=hint)
    return parse_fraction(text)


class Scheme(Struct, frozen=True):
    """Each penalty is the share of a question's marks that a wrong answer costs."""

    name: str = "custom"
    mcq_penalty: Fraction = NO_MARKS
    msq_penalty: Fraction = NO_MARKS
    nat_penalty: Fraction = NO_MARKS
    # Some of the right options and no wrong one earn their share of the marks.
    partial_msq: bool = False
    # Every question, or part, is worth this, whatever its file says.
    marks_each: Fraction | None = None
    # Whether "marks to all" reaches those who left the question blank.
    marks_to_all_includes_blank: bool = True

    def __post_init__(self) -> None:
        """A float would make every mark inexact, and a negative penalty would reward a wrong answer."""
        for field in ("mcq_penalty", "msq_penalty", "nat_penalty", "marks_each"):
            value = getattr(self, field)
            if field == "marks_each" and value is None:
                continue
            if not isinstance(value, Fraction):
                force_setattr(self, field, value := _exact(field, value))
            if value < 0:
                raise GatesmithError(f"'{field}' cannot be negative.", hint="A penalty of 1/3 takes a third.")

    def worth(self, marks: Fraction) -> Fraction:
        return marks if self.marks_each is None else self.marks_each

    def for_wrong(self, kind: str, worth: Fraction) -> Fraction:
        share = self.nat_penalty if kind == "nat" else self.mcq_penalty if kind == "mcq" else self.msq_penalty
        return -share * worth if share else NO_MARKS


_THIRD, _QUARTER = Fraction(1, 3), Fraction(1, 4)
GATE = Scheme("gate", mcq_penalty=_THIRD)
SCHEMES = {
    scheme.name: scheme
    for scheme in (
        GATE,
        Scheme("no-penalty"),
        Scheme("+4/-1", _QUARTER, _QUARTER, _QUARTER, marks_each=Fraction(4)),
        Scheme("partial-msq", mcq_penalty=_THIRD, partial_msq=True),
    )
}


def scheme_named(name: str) -> Scheme:
    if name not in SCHEMES:
        hint = f"{did_you_mean(name, SCHEMES)} The schemes are {', '.join(SCHEMES)}."
        raise GatesmithError(f"There is no marking scheme '{name[:40]}'.", hint=hint.strip())
    return SCHEMES[name]
