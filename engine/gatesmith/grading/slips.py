"""Slips that any numeric question invites: the wrong sign, and the right digits in the wrong unit."""

from decimal import Decimal
from functools import lru_cache

from gatesmith.grading.keys import Key, Range, exact
from gatesmith.grading.parts import Part
from gatesmith.markup.escaping import escape_markdown
from gatesmith.quantities.responses import Reading
from gatesmith.quantities.units import Unit, parse_unit, related_units

WRONG_SIGN = "wrong-sign"
WRONG_UNIT = "wrong-unit"


def find_slip(part: Part, reading: Reading) -> tuple[str, str] | None:
    """The slip's code and its explanation."""
    key, typed = part.key, reading.number
    if reading.value is not None and key.covers(reading.value.copy_negate()):
        return WRONG_SIGN, "The size is right, but the sign is not. Check which direction counts as positive."
    if not typed:
        return None
    if reading.unit_text and key.covers(typed):
        return WRONG_UNIT, _explain(parse_unit(part.unit, part.label_units), reading, part)
    for (low, high), unit in _bands_in_other_units(key, part.unit, part.label_units):
        if low <= typed <= high:
            return WRONG_UNIT, _explain(unit, reading, part)
    return None


@lru_cache(maxsize=4096)
def _bands_in_other_units(key: Key, unit: str, labels: tuple[str, ...]) -> list[tuple[Range, Unit]]:
    asked = parse_unit(unit, labels)

    def converted(end: Decimal, other: Unit) -> Decimal:
        return exact(other.from_si(asked.to_si(end)))

    return [
        ((converted(low, other), converted(high, other)), other)
        for other in related_units(asked)
        for low, high in key.ranges
    ]


def _explain(meant: Unit, reading: Reading, part: Part) -> str:
    asked = parse_unit(part.unit, part.label_units)
    given = f"in {reading.unit_text}" if reading.unit_text else _in(asked)
    cause = "you gave them" if reading.unit_text else "the answer is asked"
    return escape_markdown(f"Those are the right digits {_in(meant)}, but {cause} {given}.")


def _in(unit: Unit) -> str:
    return f"in {unit.unicode}" if unit.text else "as a plain number"
