"""Units as authors write them, and their sizes in SI."""

import math
import unicodedata
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

import msgspec

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.quantities.characters import quoted
from gatesmith.quantities.dimensions import BASE_UNITS, DIMENSIONLESS, NAMED, Dimension, Exponent
from gatesmith.quantities.numerals import context
from gatesmith.quantities.table import FAMILIES, Kind
from gatesmith.quantities.typography import latex_of, unicode_of
from gatesmith.quantities.unit_syntax import Word, words_of
from gatesmith.quantities.vocabulary import Doubt, Meaning, Terms, exact_meaning, known_words, meanings
from gatesmith.quantities.vocabulary import atom as table_atom

MAX_SIZE = 10**100
_BEYOND_FLOATS = 500  # a power of ten that no unit can bring back into a float's range


class Unit(msgspec.Struct, frozen=True, cache_hash=True):
    """A quantity in SI is `number * factor + offset`."""

    text: str
    factor: Fraction
    offset: Fraction
    dimension: Dimension
    unicode: str
    latex: str
    spaced: bool
    terms: Terms
    # Factor and offset over their common denominator: integers are exact, and much faster than Fractions.
    _integers: tuple[int, int, int]

    def to_si(self, number: Decimal) -> float:
        """The float nearest to the exact value."""
        scale, shift, denominator = self._integers
        if not number.is_finite() or abs(number.adjusted()) > _BEYOND_FLOATS:
            return float(number) + shift / denominator
        above, below = number.as_integer_ratio()
        return _divide(above * scale + below * shift, below * denominator)

    def from_si(self, value: float) -> float:
        scale, shift, denominator = self._integers
        # One float operation with an exact integer is already correctly rounded.
        if not shift and (scale == 1 or denominator == 1) and scale * denominator < 2**53:
            return value * denominator / scale
        if not math.isfinite(value):
            return float(value)
        # The float 273.15 is not quite 273.15, but it must come out as 0 °C.
        above, below = (Decimal(str(value)) if shift else value).as_integer_ratio()
        number = _divide(above * denominator - below * shift, below * scale)
        # Taking the offset away would bring the dust of a sum in kelvins into view.
        return round(number, 12) if shift else number

    def power_of(self, kind: Kind) -> Exponent:
        return sum(power for atom, power in self.terms if atom.kind is kind)

    def power_of_angle(self) -> Exponent:
        return self.power_of(Kind.RADIAN) + self.power_of(Kind.TURN)

    def labels(self) -> dict[str, Exponent]:
        """The power of each label in this unit."""
        powers: dict[str, Exponent] = {}
        for atom, power in self.terms:
            if isinstance(atom.kind, str):
                powers[atom.kind] = powers.get(atom.kind, 0) + power
        return powers


def _divide(above: int, below: int) -> float:
    try:
        return above / below
    except OverflowError:
        return math.inf if above > 0 else -math.inf


@lru_cache(maxsize=1024)
def parse_unit(text: str, labels: tuple[str, ...] = ()) -> Unit:
    """An author's unit. Letter case is as in SI; "" is a pure number."""
    for label in labels:
        _check_label(label)
    terms: Terms = ()
    for word in [] if text.strip() == "1" else words_of(text, labels):
        meaning = exact_meaning(word.text, labels)
        if meaning is None or meaning.doubt > Doubt.JOINED:
            hint = _hint(word.text, labels)
            raise GatesmithError(f"Unknown unit {quoted(word.text)}.", hint=hint, code="unit")
        terms += raised(meaning, word)
    return unit_of(text.strip(), terms)


def _check_label(label: str) -> None:
    categories = [unicodedata.category(character) for character in label]
    starts_well = bool(label) and (categories[0][0] == "L" or categories[0] == "Sc")
    if not starts_well or not all(
        category[0] in "LM" or category in ("Nd", "Sc") or character in " -_"
        for character, category in zip(label, categories, strict=True)
    ):
        raise GatesmithError(
            f"{quoted(label)} cannot be a unit label.",
            hint="Use a word or a currency sign, such as books or INR.",
            code="unit",
        )


def _hint(word: str, labels: tuple[str, ...]) -> str:
    if near := meanings(word, labels):
        likeliest = [unicode_of(meaning.terms) for meaning in near if meaning.doubt is near[0].doubt]
        return "Did you mean " + " or ".join(f"'{text}'" for text in likeliest[:2]) + "?"
    suggestion = did_you_mean(word, [*known_words(), *labels])
    return f"{suggestion} A unit that is only a label goes under 'units'.".lstrip()


def raised(meaning: Meaning, word: Word) -> Terms:
    """The terms of a word under its powers. In "Nm^-2" the word's own power is the metre's alone."""
    last = len(meaning.terms) - 1
    return tuple(
        (atom, power * word.outer * (1 if meaning.joined and place < last else word.power))
        for place, (atom, power) in enumerate(meaning.terms)
    )


def dimension_of(terms: Terms) -> Dimension:
    dimension = DIMENSIONLESS
    for atom, power in terms:
        dimension *= atom.dimension**power
    return dimension


def unit_of(text: str, terms: Terms) -> Unit:
    factor = math.prod((_power(atom.factor, power) for atom, power in terms), start=Fraction(1))
    if max(factor, 1 / factor) > MAX_SIZE:
        raise GatesmithError(f"The unit {quoted(text)} is too large or too small.", code="unit")
    offset = terms[0][0].zero if len(terms) == 1 and terms[0][1] == 1 else Fraction(0)
    denominator = math.lcm(factor.denominator, offset.denominator)
    integers = int(factor * denominator), int(offset * denominator), denominator
    unicode = unicode_of(terms)
    spaced = unicode not in ("", "°") and not unicode.startswith("%")
    return Unit(text, factor, offset, dimension_of(terms), unicode, latex_of(terms), spaced, terms, integers)


def _power(factor: Fraction, power: Exponent) -> Fraction:
    if power.denominator == 1 or factor == 1:
        return factor**power.numerator
    # Worked with spare digits and then rounded, a root that is a short decimal comes out exactly.
    wide = context(60)
    base = wide.divide(factor.numerator, factor.denominator)
    root = wide.power(base, wide.divide(power.numerator, power.denominator))
    return Fraction(context(50).plus(root))


@lru_cache(maxsize=256)
def si_unit(dimension: Dimension) -> Unit:
    """The unit that a textbook would show a result of this dimension in."""
    if dimension in NAMED:
        return parse_unit(dimension.si_text())
    # Not parsed: a formula may reach powers that nobody is allowed to type.
    powers = zip(BASE_UNITS, dimension.exponents, strict=True)
    return unit_of(dimension.si_text(), tuple((table_atom(base), power) for base, power in powers if power))


@lru_cache(maxsize=256)
def related_units(unit: Unit) -> tuple[Unit, ...]:
    """Other everyday units in which a student may have worked out a quantity asked in `unit`."""
    sizes = (unit.factor, unit.offset)
    return tuple(other for other in family_of(unit) if (other.factor, other.offset) != sizes)


def family_of(unit: Unit) -> tuple[Unit, ...]:
    """The everyday units that measure the same thing as `unit`."""
    if unit.labels() or unit.power_of(Kind.LEVEL) or unit.power_of(Kind.DIFFERENCE):
        return ()
    families = [
        tuple(map(parse_unit, family))
        for family in FAMILIES
        if _measure(parse_unit(family[0])) == _measure(unit)
    ]
    holding = [family for family in families if any(each.unicode == unit.unicode for each in family)]
    return next(iter(holding or families), ())


def _measure(unit: Unit) -> tuple[Dimension, Exponent, Exponent]:
    return unit.dimension, unit.power_of_angle(), unit.power_of(Kind.CYCLE)
