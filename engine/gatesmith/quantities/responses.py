"""Reading what a student typed as a value in the unit asked. Judging it is the grader's job."""

import re
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import lru_cache

import msgspec

from gatesmith.quantities.characters import DASHES, INVISIBLE, plain
from gatesmith.quantities.conversions import Conversion, advice, conversion_for
from gatesmith.quantities.numerals import MAX_EXPONENT, MAX_LENGTH, Refusal, context, read_numeral
from gatesmith.quantities.units import Unit, parse_unit

FIGURES = 12
MAX_REMEMBERED_UNITS = 256

ROUNDED = context(FIGURES)
_EXACT = context(2 * MAX_LENGTH)
# Under this context, only a well-formed number within range and other than zero is "normal".
_IN_RANGE = context(MAX_LENGTH, -MAX_EXPONENT, MAX_EXPONENT - 1)
_multiply, _divide, _parse = ROUNDED.multiply, ROUNDED.divide, _IN_RANGE.create_decimal
_DECIMAL_CHARACTERS = "0123456789.-"
_SHORT_DECIMAL = 30
_NOTHING = dict.fromkeys(map(ord, DASHES + INVISIBLE))

# "Ans:- 5" is refused: its dash may be punctuation or a sign.
_LEAD_IN = (
    r"(?i)(?:ans(?:wer)? ?:(?!-) ?)?"
    r"(?:(?:[^\W\d][\w']*(?:/[^\W\d]\w*)? ?)?[=≈≃≅] ?|~ ?|approx(?:imately|\.)? |about )?"
)
_CURRENCY_FIRST = r"(?i)(-?) ?(₹|\$|rs(?=[ .0-9])|inr|usd)(?:(?<=s)\.)? ?(.*?)(?: ?/-)?"


class Outcome(Enum):
    VALUE = "value"
    BLANK = "blank"
    OTHER_DIMENSION = "other-dimension"
    UNREADABLE = "unreadable"


class Reading(msgspec.Struct, frozen=True, gc=False):
    outcome: Outcome
    value: Decimal | None = None  # in the unit asked, to 12 significant figures
    number: Decimal | None = None  # as typed
    unit_text: str = ""
    read_as: str = ""
    reason: str = ""
    message: str = ""
    # For °C or °F typed where K is asked: the value if K stands for a temperature difference.
    as_difference: Decimal | None = None


_VALUE = Outcome.VALUE  # looking up an enum's member would take a tenth of the fast path


def is_blank(text: str) -> bool:
    """Whether `text` holds only spaces and dashes, as an unanswered cell does."""
    return not text[:1].isalnum() and not text.translate(_NOTHING).strip()


class ResponseReader:
    """Reads responses to one question. `read` takes any string, and never raises."""

    def __init__(self, unit: Unit, labels: tuple[str, ...] = (), decimal_comma: bool = False) -> None:
        self.unit = unit
        self.labels = tuple(dict.fromkeys((*labels, *unit.labels())))
        self.decimal_comma = decimal_comma
        self._suffix = _suffix(unit)
        self._conversions: dict[str, Conversion] = {}
        # By the text that follows a plain decimal: the scale above and below the line, and how it prints.
        self._shortcuts: dict[str, tuple[Decimal, Decimal | None, str, str]] = {}

    def read(self, text: str) -> Reading:
        # Nearly every response is a plain decimal and a unit seen before, so that case is kept inline.
        tail = text.lstrip(_DECIMAL_CHARACTERS)
        shortcut = self._shortcuts.get(tail)
        if shortcut is None and tail.startswith(("e", "E")):
            tail = tail[1:].removeprefix("+").lstrip(_DECIMAL_CHARACTERS)
            shortcut = self._shortcuts.get(tail)
        if shortcut is not None:
            digits = text.removesuffix(tail)
            if len(digits) < _SHORT_DECIMAL and (number := _parse(digits)).is_normal(_IN_RANGE):
                above, below, unit_text, suffix = shortcut
                if below is None:
                    value = _multiply(number, above)
                else:
                    value = _divide(_EXACT.multiply(number, above), below)
                read_as = _shown(value) + self._suffix
                if suffix:
                    read_as = f"{_shown(number)}{suffix} = {read_as}"
                return Reading(_VALUE, value, number, unit_text, read_as)
        if is_blank(text):
            return Reading(Outcome.BLANK)
        try:
            return self._read_in_full(text, tail)
        except Refusal as refusal:
            return Reading(Outcome.UNREADABLE, reason=refusal.reason, message=refusal.message)

    def _read_in_full(self, text: str, tail: str) -> Reading:
        if len(text) > MAX_LENGTH:
            raise Refusal("too-long", f"An answer can have at most {MAX_LENGTH} characters.")
        body, currency = _without_trimmings(plain(text))
        numeral = read_numeral(body, decimal_comma=self.decimal_comma)
        typed_unit = f"{currency} {numeral.rest}".strip(" ")
        conversion = self._conversion(typed_unit)
        unit = conversion.typed
        unit_text = unit.unicode if typed_unit else ""
        number = numeral.decimal
        as_typed = _shown(ROUNDED.plus(number) if numeral.is_fraction else number) + _suffix(unit)
        if conversion.scale is None:
            message = _other_dimension(unit, self.unit)
            return Reading(Outcome.OTHER_DIMENSION, None, number, unit_text, as_typed, message=message)
        value = _rounded(numeral.exact * conversion.scale + conversion.shift)
        read_as = _shown(value) + self._suffix
        converted = unit.unicode != self.unit.unicode
        if converted:
            read_as = f"{as_typed} = {read_as}"
        if conversion.shift:
            as_difference = None if self.unit.offset else _rounded(numeral.exact * conversion.scale)
            return Reading(_VALUE, value, number, unit_text, read_as, as_difference=as_difference)
        # Only a tail that is all unit reads alike after any number.
        if not self.decimal_comma and tail != text and not currency and plain(tail) == numeral.rest:
            self._remember(tail, conversion.scale, unit_text, _suffix(unit) if converted else "")
        return Reading(_VALUE, value, number, unit_text, read_as)

    def _conversion(self, typed_unit: str) -> Conversion:
        conversion = self._conversions.get(typed_unit)
        if conversion is None:
            conversion = conversion_for(typed_unit, self.unit, self.labels)
            if len(self._conversions) >= MAX_REMEMBERED_UNITS:
                self._conversions.clear()
            self._conversions[typed_unit] = conversion
        return conversion

    def _remember(self, tail: str, scale: Fraction, unit_text: str, suffix: str) -> None:
        if (
            len(tail) + _SHORT_DECIMAL > MAX_LENGTH
            or max(scale.numerator, scale.denominator) > 10**MAX_LENGTH
        ):
            return
        if len(self._shortcuts) >= MAX_REMEMBERED_UNITS:
            self._shortcuts.clear()
        decimal = _EXACT.divide(scale.numerator, scale.denominator)
        if Fraction(decimal) == scale:
            self._shortcuts[tail] = decimal, None, unit_text, suffix
        else:
            self._shortcuts[tail] = Decimal(scale.numerator), Decimal(scale.denominator), unit_text, suffix


@lru_cache(maxsize=512)
def reader_for(unit_text: str, labels: tuple[str, ...] = (), decimal_comma: bool = False) -> ResponseReader:
    return ResponseReader(parse_unit(unit_text, labels), labels, decimal_comma)


def _without_trimmings(text: str) -> tuple[str, str]:
    """`text` without "dp =" before it or a full stop after it, and the currency that led it, if any."""
    text = text.removesuffix(".").rstrip(" ")
    if text[:1].isdigit():
        return text.removesuffix("/-").rstrip(" "), ""
    text = re.sub(_LEAD_IN, "", text, count=1)
    if money := re.fullmatch(_CURRENCY_FIRST, text):
        return money[1] + money[3], money[2]
    return text, ""


def _rounded(value: Fraction) -> Decimal:
    return _divide(value.numerator, value.denominator)


def _suffix(unit: Unit) -> str:
    return f" {unit.unicode}" if unit.spaced else unit.unicode


def _shown(number: Decimal) -> str:
    text = str(number)
    if "E" in text or "e" in text:  # the caller's context chooses the letter
        number = number.normalize(_EXACT)
        return format(number, "f" if -7 < number.adjusted() < FIGURES else "e").replace("e+", "e")
    return text.rstrip("0").rstrip(".") if text[-1] == "0" and "." in text else text


def _other_dimension(typed: Unit, asked: Unit) -> str:
    if typed.dimension == asked.dimension:
        return f"The quantity asked for cannot be given in {typed.unicode}. {advice(asked)}"
    return (
        f"{typed.unicode} measures {typed.dimension.describe()}, "
        f"but the question asks for {asked.dimension.describe()}."
    )
