"""Marking schemes: how a verdict becomes marks."""

from fractions import Fraction

from msgspec import Struct

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.verdicts import NO_MARKS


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

    def worth(self, marks: Fraction) -> Fraction:
        return marks if self.marks_each is None else self.marks_each

    def for_wrong(self, kind: str, worth: Fraction) -> Fraction:
        share = self.nat_penalty if kind == "nat" else self.mcq_penalty if kind == "mcq" else self.msq_penalty
        return NO_MARKS if share is NO_MARKS else -share * worth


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
