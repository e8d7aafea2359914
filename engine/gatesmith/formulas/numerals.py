"""Decimals as they are printed: in data, in prose and in maths."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from gatesmith.quantities.units import Unit

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_WIDE = Context(prec=1000, rounding=ROUND_HALF_UP)
# Powers of ten between which a number is written out in full.
_SMALLEST_PLAIN, _LARGEST_PLAIN = -4, 5


def trimmed(number: Decimal) -> Decimal:
    """Without trailing zeros, and without the sign of a zero."""
    return number.normalize(_WIDE) if number else Decimal(0)


def round_figures(number: Decimal, figures: int) -> Decimal:
    if not number:
        return Decimal(0)
    return number.quantize(Decimal(1).scaleb(number.adjusted() - figures + 1), context=_WIDE)


def is_recurring(number: Decimal) -> bool:
    """Whether the author wrote it as a fraction that no decimal can hold, such as 1/7."""
    return len(number.as_tuple().digits) > 30


def _split(number: Decimal) -> tuple[str, int]:
    if is_recurring(number):
        return str(Fraction(number).limit_denominator(10**12)), 0
    power = number.adjusted()
    if not number or _SMALLEST_PLAIN <= power <= _LARGEST_PLAIN:
        return f"{number:f}", 0
    # A count such as 479001600 is easier to read whole; 2.1e9 is not.
    if _LARGEST_PLAIN < power < 12 and len(trimmed(number).as_tuple().digits) > 4:
        return f"{number:f}", 0
    return f"{(trimmed(number) if power > 0 else number).scaleb(-power, _WIDE):f}", power


def as_data(number: Decimal, unit: Unit) -> str:
    """As an author would type it: `1.0e-6 m^2/s`."""
    digits, power = _split(number)
    return f"{digits}{f'e{power}' if power else ''} {unit.text}".rstrip()


def unit_in_prose(unit: Unit) -> str:
    """Markdown: Unicode, or maths for a fractional power, which has no superscript."""
    return f"${unit.latex}$" if "^" in unit.unicode else unit.unicode


def as_prose(number: Decimal, unit: Unit | None = None) -> str:
    digits, power = _split(number)
    text = digits.replace("-", "−")
    if power:
        text += f" × 10{str(power).translate(_SUPERSCRIPTS)}"
    return f"{text}{' ' * unit.spaced}{unit_in_prose(unit)}" if unit else text


def as_latex(number: Decimal, unit: Unit | None = None) -> str:
    text, power = _split(number)
    if "/" in text:
        above, below = text.lstrip("-").split("/")
        text = rf"{'-' * (number < 0)}\frac{{{above}}}{{{below}}}"
    if power:
        text += rf" \times 10^{{{power}}}"
    if unit is None:
        return text
    return text + (r"\ " if unit.spaced else "") + unit.latex
