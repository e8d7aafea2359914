"""One thing to answer: a whole question, or one part of it."""

from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from string import ascii_uppercase
from typing import Literal

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key, Range, Tolerance, band, is_sane
from gatesmith.quantities.units import parse_unit

Kind = Literal["nat", "mcq", "msq"]
_LETTERS = frozenset(ascii_uppercase)


class Figure(Struct, frozen=True):
    """A sanitised SVG drawing. A photograph is wrapped in one."""

    svg: str
    alt: str


class Mistake(Struct, frozen=True):
    """Where a known wrong method lands, in the answer's unit, and what to tell the student."""

    id: str
    value: Decimal
    say: str


class Option(Struct, frozen=True):
    """`value` and `mistake` are set when a numeric question is asked as an MCQ."""

    id: str
    label: str
    text: str
    why: str = ""
    figure: Figure | None = None
    value: Decimal | None = None
    mistake: str | None = None


class Part(Struct, frozen=True, dict=True):
    """All that is needed to show and mark one answer. `step` is the solver's name for it."""

    kind: Kind
    marks: Fraction
    key: Key
    unit: str = ""
    text: str = ""
    figure: Figure | None = None
    options: tuple[Option, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    step: str | None = None
    tolerance: Tolerance | None = None
    decimals: int | None = None
    label_units: tuple[str, ...] = ()

    def validate(self) -> None:
        """Refuse a stored part that could not have been drawn, so that grading it never raises."""
        parse_unit(self.unit, self.label_units)
        numbers = [
            self.key.value,
            self.tolerance.amount if self.tolerance else None,
            *(end for ends in self.key.ranges for end in ends),
            *(item.value for item in self.mistakes),
            *(item.value for item in self.options),
        ]
        if not (is_sane(*numbers) and self._has_key() and 0 <= (self.decimals or 0) <= 12):
            raise GatesmithError("This variant's key is missing or damaged.")
        if self.marks < 0 or (self.tolerance and self.tolerance.amount < 0):
            raise GatesmithError("This variant's marks or tolerance are below zero.")

    def _has_key(self) -> bool:
        """Whether the answers that the key names can be given, and would be accepted."""
        key = self.key
        if key.marks_to_all:
            return True
        if self.kind == "nat":
            in_order = all(low <= high for low, high in key.ranges)
            return bool(key.ranges) and in_order and (key.value is None or key.covers(key.value))
        offered = {option.label for option in self.options}
        if len(offered) < len(self.options) or not offered <= _LETTERS:
            return False
        most = 1 if self.kind == "mcq" else len(offered)
        return all(
            0 < len(labels) == len(offered.intersection(labels)) <= most
            for labels in (key.labels, *key.alternatives)
        )

    def band_around(self, value: Decimal) -> Range:
        return band(value, self.tolerance or Tolerance(Decimal(0)), self.decimals)

    @cached_property
    def mistake_bands(self) -> list[tuple[Decimal, Decimal, Mistake]]:
        return [(*self.band_around(mistake.value), mistake) for mistake in self.mistakes]

    def mistake_at(self, value: Decimal) -> Mistake | None:
        """The listed mistake that gives this value; the nearest, if several do."""
        matches = [mistake for low, high, mistake in self.mistake_bands if low <= value <= high]
        if len(matches) > 1:
            return min(matches, key=lambda mistake: abs(mistake.value - value))
        return matches[0] if matches else None
