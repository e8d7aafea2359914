"""The number at the start of a text: decimals, separators, fractions and powers of ten."""

import re
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import cache

import msgspec

MAX_LENGTH = 200
MAX_EXPONENT = 100


def context(figures: int, smallest: int = MIN_EMIN, largest: int = MAX_EMAX) -> Context:
    """Every setting is given, so that nothing comes from the caller's decimal context."""
    return Context(figures, ROUND_HALF_UP, smallest, largest, capitals=1, clamp=0, flags=[], traps=[])


_FRACTION_DIGITS = context(34)
_SMALLEST, _LARGEST = Decimal(f"1e-{MAX_EXPONENT}"), Decimal(f"1e{MAX_EXPONENT}")


class Refusal(Exception):
    """Text that cannot be read with certainty: a stable code, and a sentence for whoever typed it."""

    def __init__(self, reason: str, message: str) -> None:
        super().__init__(message)
        self.reason = reason
        self.message = message


class Numeral(msgspec.Struct, frozen=True):
    exact: Fraction
    decimal: Decimal  # the digits as written; a fraction to 34 figures
    is_fraction: bool
    rest: str


class _Patterns(msgspec.Struct):
    fraction: re.Pattern[str]
    digits: re.Pattern[str]
    exponent: re.Pattern[str]


@cache
def _patterns() -> _Patterns:
    decimal = r"[0-9]*\.?[0-9]+"
    return _Patterns(
        fraction=re.compile(rf"(?:([0-9]+) )?({decimal}) ?/ ?({decimal})"),
        digits=re.compile(r"[.,]?[0-9]+(?:[.,][0-9]+| [0-9]{2,}(?![0-9/]))*(?:\.(?![0-9.]))?"),
        exponent=re.compile(
            r" ?[eE]([+-]?[0-9]+)"
            r"| ?[*xX] ?10 ?(?:\^|\*\*) ?(?:[({] ?([+-]? ?[0-9]+) ?[)}]|([+-]? ?[0-9]+))"
        ),
    )


def not_a_number() -> Refusal:
    return Refusal("not-a-number", "Type one number, such as 12.5, 3/4 or 1.2e5, with a unit if you wish.")


def out_of_range() -> Refusal:
    return Refusal(
        "out-of-range", f"A number must lie between 1e-{MAX_EXPONENT} and 1e{MAX_EXPONENT} in size."
    )


def is_in_range(number: Decimal) -> bool:
    """Whether a number of this size can be given as an answer."""
    return not number or (number.is_finite() and _SMALLEST <= number.copy_abs() <= _LARGEST)


def read_numeral(text: str, *, decimal_comma: bool = False) -> Numeral:
    """The number that starts `text`, which has been through `plain` and is of bounded length."""
    sign = "-" if text.startswith("-") else ""
    if text.startswith(("-", "+")):
        text = text[1:].lstrip(" ")
    fraction = _patterns().fraction.match(text) if "/" in text else None
    numeral = _fraction(sign, fraction, decimal_comma) if fraction else _decimal(sign, text, decimal_comma)
    rest = numeral.rest
    if rest and (rest[0] in ".,^*+-:=" or (rest[0].isdigit() and not rest.startswith(("1/", "1 /")))):
        raise not_a_number()
    if not is_in_range(numeral.decimal):
        raise out_of_range()
    return numeral


def _fraction(sign: str, match: re.Match[str], decimal_comma: bool) -> Numeral:
    whole, above, below = match.groups()
    numerator, denominator = (Fraction(_without_separators(part, decimal_comma)) for part in (above, below))
    if not denominator:
        raise Refusal("not-a-number", "A fraction cannot have zero below the line.")
    value = numerator / denominator
    if whole:
        # "1 250/500" could be 1250/500.
        if value >= 1 or "." in above + below or len(above) > 2 or above[0] == "0":
            raise Refusal("ambiguous-number", "Write this fraction as a decimal number.")
        value += int(whole)
    if sign:
        value = -value
    decimal = _FRACTION_DIGITS.divide(value.numerator, value.denominator)
    return Numeral(value, decimal, True, match.string[match.end() :].lstrip(" "))


def _decimal(sign: str, text: str, decimal_comma: bool) -> Numeral:
    if text.startswith(("10^", "10**", "10 ^", "10 **")):
        text = "1*" + text
    digits = _patterns().digits.match(text)
    if not digits:
        raise not_a_number()
    written = sign + _without_separators(digits[0].removesuffix("."), decimal_comma)
    end = digits.end()
    if power := _patterns().exponent.match(text, end):
        exponent = int((power[1] or power[2] or power[3]).replace(" ", ""))
        if abs(exponent) > MAX_EXPONENT + MAX_LENGTH:
            raise out_of_range()
        written, end = f"{written}e{exponent}", power.end()
    decimal = Decimal(written)
    return Numeral(
        Fraction(decimal), decimal if decimal else decimal.copy_abs(), False, text[end:].lstrip(" ")
    )


def _without_separators(digits: str, decimal_comma: bool) -> str:
    marks = [character for character in digits if character in ".,"]
    if marks and marks.count(marks[-1]) == 1:
        whole, mark, decimals = digits.rpartition(marks[-1])
        could_group = _is_grouped(digits)
        if could_group and mark == "." and decimal_comma:
            raise Refusal("ambiguous-number", f"{digits} could be read in two ways. Leave out separators.")
        groups = could_group and mark == "," and not decimal_comma
        if not groups and decimals.isdigit() and (whole.isdigit() or _is_grouped(whole) or not whole):
            if not whole and mark == "," and not decimal_comma:
                raise not_a_number()
            return f"{_only_digits(whole)}.{decimals}"
    if digits.isdigit() or (_is_grouped(digits) and (decimal_comma or "." not in digits)):
        return _only_digits(digits)
    raise Refusal("ambiguous-number", "Type one number, with no spaces or commas inside it.")


def _is_grouped(digits: str) -> bool:
    """Whether one separator splits `digits` into thousands (1,250,000) or lakhs (12,50,000)."""
    separators = set(digits) & set(" .,")
    if len(separators) != 1:
        return False
    first, *middle, last = digits.split(separators.pop())
    widths = {len(group) for group in middle}
    first_fits = 1 <= len(first) <= (2 if widths == {2} else 3) and first[0] != "0"
    return first_fits and len(last) == 3 and widths in (set(), {2}, {3})


def _only_digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))
