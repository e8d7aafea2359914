"""The record that every writer works from: a variant, with the grader's marks for each possible answer."""

from collections.abc import Iterator
from decimal import Context, Decimal
from fractions import Fraction
from itertools import combinations

from msgspec import Struct

from gatesmith.grading.grader import grade_part
from gatesmith.grading.parts import Option, Part
from gatesmith.grading.schemes import Scheme
from gatesmith.grading.verdicts import NO_MARKS
from gatesmith.questions.solution import part_letter
from gatesmith.questions.variant import Variant

# Wide enough for any sum of floats, whatever the caller's own context is.
EXACT = Context(prec=1000)
# Some readers multiply an exponent out inexactly, so one is written only where nothing else would fit.
_LONGEST_PLAIN = 100


class Band(Struct, frozen=True):
    """An inclusive range of typed numbers. `feedback` is Markdown."""

    low: Decimal
    high: Decimal
    feedback: str = ""

    @property
    def middle(self) -> Decimal:
        return EXACT.divide(EXACT.add(self.low, self.high), 2)

    @property
    def half_width(self) -> Decimal:
        return EXACT.subtract(self.high, self.middle)


class Choice(Struct, frozen=True):
    """One way to answer with options: a single label, or for a multi-select any set of them."""

    labels: tuple[str, ...]
    marks: Fraction
    feedback: str
    # In a single choice, the option that it stands for.
    option: Option | None

    @property
    def text(self) -> str:
        return ", ".join(self.labels)


class Field(Struct, frozen=True):
    """One thing to answer. `letter` is "" unless the question has parts.

    A number in any of `right` earns `marks`. Any other earns `miss`, and may be one of `mistakes`.
    """

    letter: str
    part: Part
    marks: Fraction
    miss: Fraction
    right: tuple[Band, ...] = ()
    mistakes: tuple[Band, ...] = ()
    choices: tuple[Choice, ...] = ()


class Form(Struct, frozen=True):
    code: str
    variant: Variant
    fields: tuple[Field, ...]

    @property
    def marks(self) -> Fraction:
        return sum((field.marks for field in self.fields), NO_MARKS)


def make_form(code: str, variant: Variant, scheme: Scheme) -> Form:
    fields = []
    for index, (name, part) in enumerate(variant.answers.items()):
        letter, marks = part_letter(index) if name else "", scheme.worth(part.marks)
        # A part that is linked to an earlier one never costs marks.
        miss = NO_MARKS if variant.follow == "linked" and index else scheme.for_wrong(part.kind, marks)
        if part.kind == "nat":
            right = tuple(Band(*ends) for ends in part.key.ranges)
            fields.append(Field(letter, part, marks, miss, right, tuple(_mistakes(part))))
        else:
            fields.append(Field(letter, part, marks, miss, choices=tuple(_choices(part, scheme, miss))))
    return Form(code, variant, tuple(fields))


def _mistakes(part: Part) -> Iterator[Band]:
    """Where two overlap, each keeps the side that is nearer to it, as the grader has it."""
    bands = sorted(part.mistake_bands, key=lambda band: band[2].value)
    for at, (low, high, mistake) in enumerate(bands):
        if at and bands[at - 1][1] >= low:
            low = max(low, Band(bands[at - 1][2].value, mistake.value).middle)
        if at + 1 < len(bands) and bands[at + 1][0] <= high:
            high = min(high, Band(mistake.value, bands[at + 1][2].value).middle)
        if mistake.say:
            yield Band(low, high, mistake.say)


def _choices(part: Part, scheme: Scheme, least: Fraction) -> Iterator[Choice]:
    offered = [option.label for option in part.options]
    for size in range(1, len(offered) + 1 if part.kind == "msq" else 2):
        for labels in combinations(offered, size):
            verdict = grade_part(part, labels, scheme)
            option = part.options[offered.index(labels[0])] if part.kind == "mcq" else None
            yield Choice(labels, max(verdict.marks, least), verdict.feedback, option)


def number_text(number: Decimal | Fraction) -> str:
    """A Decimal exactly, and a Fraction as its nearest float."""
    exact = EXACT.normalize(number if isinstance(number, Decimal) else Decimal(repr(float(number))))
    if not exact:
        return "0"
    return f"{exact:f}" if abs(exact.adjusted()) < _LONGEST_PLAIN else f"{exact:e}"
