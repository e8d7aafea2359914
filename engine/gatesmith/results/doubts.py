"""Numbers that the grader could mark, but only by a guess at what the file meant."""

import re
from decimal import Decimal

from gatesmith.grading.grader import value_given
from gatesmith.grading.parts import Part
from gatesmith.quantities.responses import reader_for
from gatesmith.results.scan_flags import FLAGGED
from gatesmith.results.scripts import Notation, is_plain_number

_PER_CENT = re.compile("[%％]")
_THOUSANDS_OR_DECIMALS = re.compile(r"[0-9],[0-9]{3}(?![0-9])")


def doubt_about(part: Part, text: str, notation: Notation, units_known: bool) -> tuple[str, str] | None:
    """A reason code and a sentence, if this response should go to the instructor unmarked."""
    if text == FLAGGED and not part.key.marks_to_all:
        return "scan-flag", "The scan of this answer could not be read for certain, and awaits review."
    if part.kind != "nat" or part.key.marks_to_all or is_plain_number(text):
        return None
    if (units_known or part.unit) and "," not in text and not _PER_CENT.search(text):
        return None
    comma = notation.decimals == "comma"
    reading = reader_for(part.unit, part.label_units, comma).read(text)
    if reading.unit_text and not (units_known or part.unit):
        return "unit-not-in-key", "The key gives no unit, so only a plain number can be compared with it."
    if notation.spreadsheet and not comma and _THOUSANDS_OR_DECIMALS.search(text):
        as_thousands = _is_right(part, reading.value)
        as_decimals = _is_right(part, value_given(part, text, decimal_comma=True))
        if as_thousands != as_decimals and (as_decimals or notation.decimals == "mixed"):
            return (
                "ambiguous-number",
                f"This is right if its comma marks {'decimals' if as_decimals else 'thousands'}.",
            )
    if notation.spreadsheet and reading.unit_text == "%" and reading.number is not None:
        others = (reading.number, reading.number.scaleb(-2))
        if not _is_right(part, reading.value) and any(map(part.key.covers, others)):
            return "percent-format", "This is right if the per cent sign is only the format of its cell."
    return None


def _is_right(part: Part, value: Decimal | None) -> bool:
    return value is not None and part.key.covers(value)
