"""What a student's unit means, given the unit asked, and how to convert between the two."""

import math
import re
from fractions import Fraction
from itertools import permutations, product

import msgspec

from gatesmith.errors import GatesmithError
from gatesmith.quantities.characters import quoted
from gatesmith.quantities.dimensions import (
    DIMENSIONLESS,
    LENGTH,
    MASS,
    PRESSURE,
    RESISTANCE,
    TEMPERATURE,
    TIME,
    VOLUME,
)
from gatesmith.quantities.numerals import Refusal, not_a_number
from gatesmith.quantities.table import Kind
from gatesmith.quantities.unit_syntax import words_of
from gatesmith.quantities.units import Unit, dimension_of, family_of, parse_unit, raised, unit_of
from gatesmith.quantities.vocabulary import Doubt, Terms, atom, meanings

MAX_READINGS = 256
_WEIGHTS = {"kg": "kgf", "t": "tf", "lb": "lbf"}
# Units that people also use for another dimension: ppm for mg/L, g for gravity, kg for kgf.
_LOOSELY_EQUAL = (
    ("ppm", MASS / VOLUME),
    ("ppb", MASS / VOLUME),
    ("g", LENGTH / TIME**2),
    ("kgf", MASS),
    ("tf", MASS),
)


class Conversion(msgspec.Struct, frozen=True):
    """In the unit asked, the value is `number * scale + shift`. No scale: it measures something else."""

    typed: Unit
    scale: Fraction | None
    shift: Fraction = Fraction(0)


def conversion_for(text: str, asked: Unit, labels: tuple[str, ...]) -> Conversion:
    """Raises `Refusal` if the unit is unknown, or could be meant in ways that give different values."""
    if not text or text in (asked.text, asked.unicode):
        return Conversion(asked, Fraction(1))
    if asked.dimension == TEMPERATURE and text.lower() in ("°", "deg", "degree", "degrees"):
        if asked.unicode not in ("°C", "°F"):
            raise _ambiguous(text, asked)
        return Conversion(asked, Fraction(1))
    if text in ("K", "L") and asked.dimension in (DIMENSIONLESS, RESISTANCE):
        raise _ambiguous(text, asked)  # thousands or lakhs, more likely than kelvin or litres
    if text == "ML" and asked.dimension == VOLUME and asked.factor < 1:
        raise _ambiguous(text, asked)  # millilitres in capitals, more likely than megalitres
    try:
        typed = _with_prefix_closed_up(text, asked, labels) or _best_reading(text, asked, labels)
    except GatesmithError:
        raise _unknown(text, asked) from None
    if _is_asked_in_short(typed, asked):
        return Conversion(asked, Fraction(1))
    if typed.dimension != asked.dimension:
        if any(
            (one.unicode, other.dimension) in _LOOSELY_EQUAL for one, other in permutations((typed, asked))
        ):
            raise _ambiguous(typed.unicode, asked)
        if _has_remark(text, asked, labels):
            raise _ambiguous(text, asked)
        return _between_head_and_length(typed, asked)
    if typed.dimension == TEMPERATURE:
        return _between_temperatures(typed, asked)
    if typed.dimension == DIMENSIONLESS and _are_different_things(typed, asked):
        return Conversion(typed, None)
    if not _labels_agree(typed, asked) or typed.power_of(Kind.LEVEL) != asked.power_of(Kind.LEVEL):
        raise _ambiguous(typed.unicode, asked)
    return Conversion(typed, typed.factor / asked.factor * _turns_to_cycles(typed, asked))


def _with_prefix_closed_up(text: str, asked: Unit, labels: tuple[str, ...]) -> Unit | None:
    """The reading of "K Pa" or "k-ohm" as one word, if that measures what was asked."""
    if text[0] not in "kKMGmµunpc" or text[1:2] not in (" ", "-"):
        return None
    return _fitting_reading(text[0] + text[2:], asked, labels)


def _has_remark(text: str, asked: Unit, labels: tuple[str, ...]) -> bool:
    """In "kN (T)" and "bar g" the last letter says tension or gauge, not tesla or gram."""
    match = re.fullmatch(r"(.+?)(?: ?\([A-Za-z]\)| [gTC])", text)
    return match is not None and _fitting_reading(match[1], asked, labels) is not None


def _fitting_reading(text: str, asked: Unit, labels: tuple[str, ...]) -> Unit | None:
    try:
        unit = _best_reading(text, asked, labels)
    except (GatesmithError, Refusal):
        return None
    return unit if unit.dimension == asked.dimension else None


def _is_asked_in_short(typed: Unit, asked: Unit) -> bool:
    """A yearly cost is given as "Rs 500" and a yearly rate as "8 %": what lies below the line goes unsaid."""
    if not typed.labels() and typed.unicode != "%":
        return False
    whole = [(atom.kind, atom.factor, atom.dimension, power) for atom, power in asked.terms]
    above = [term for term in whole if term[-1] > 0]
    return [(atom.kind, atom.factor, atom.dimension, power) for atom, power in typed.terms] in (whole, above)


def _best_reading(text: str, asked: Unit, labels: tuple[str, ...]) -> Unit:
    choices = [
        [(meaning.doubt, raised(meaning, word)) for meaning in meanings(word.text, labels)]
        for word in words_of(text, labels)
    ]
    if not 0 < math.prod(map(len, choices)) <= MAX_READINGS:
        raise _unknown(text, asked)
    fitting: dict[int, list[Terms]] = {}
    for reading in product(*choices):
        terms = tuple(term for _, part in reading for term in part)
        if asked.dimension == PRESSURE:
            terms = _weight_for_mass(terms)
        if dimension_of(terms) == asked.dimension:
            fitting.setdefault(sum(doubt for doubt, _ in reading), []).append(terms)
    if fitting:
        return _only_likely([unit_of(text, terms) for terms in fitting[min(fitting)]], asked)
    # Another dimension is marked wrong, so it takes a reading that is surely a unit.
    plainest = [choice[0] for choice in choices]
    if any(doubt is Doubt.GUESSED for doubt, _ in plainest):
        raise _unknown(text, asked)
    return unit_of(text, tuple(term for _, part in plainest for term in part))


def _weight_for_mass(terms: Terms) -> Terms:
    """As a pressure, "kg/cm2" means kgf/cm²."""
    if len(terms) == 2:
        (load, load_power), (side, side_power) = terms
        if load.symbol in _WEIGHTS and (load_power, side.dimension, side_power) == (1, LENGTH, -2):
            return (atom(_WEIGHTS[load.symbol]), 1), terms[1]
    return terms


def _only_likely(units: list[Unit], asked: Unit) -> Unit:
    """Of "mw", the reading that was asked for; of "mpa", the one in everyday use."""
    by_size = {unit.factor: unit for unit in reversed(units)}
    if len(by_size) == 1:
        return units[0]
    if asked.factor in by_size:
        return by_size[asked.factor]
    everyday = by_size.keys() & {unit.factor for unit in family_of(asked)}
    if len(everyday) != 1:
        raise _ambiguous(units[0].text, asked)
    return by_size[everyday.pop()]


def _between_head_and_length(typed: Unit, asked: Unit) -> Conversion:
    """A head is a length or a pressure as the author pleases: "14 m" and "14 m of water" are one answer."""
    for column, length in ((typed, asked), (asked, typed)):
        symbol = column.terms[0][0].symbol if len(column.terms) == 1 else ""
        if symbol.endswith(("H2O", "Hg")) and (column.dimension, length.dimension) == (PRESSURE, LENGTH):
            height = parse_unit(symbol.removesuffix("H2O").removesuffix("Hg"))
            scale = height.factor / length.factor
            if scale != 1 and symbol.endswith("Hg"):
                raise _ambiguous(typed.unicode, asked)  # the length may be a head of another liquid
            return Conversion(typed, scale if column is typed else 1 / scale)
    return Conversion(typed, None)


def _between_temperatures(typed: Unit, asked: Unit) -> Conversion:
    scale = typed.factor / asked.factor
    if asked.power_of(Kind.DIFFERENCE) or len(asked.terms) > 1:
        return Conversion(typed, scale)
    if asked.offset and (typed.power_of(Kind.DIFFERENCE) or len(typed.terms) > 1):
        raise _ambiguous(typed.text, asked)
    return Conversion(typed, scale, (typed.offset - asked.offset) / asked.factor)


def _are_different_things(typed: Unit, asked: Unit) -> bool:
    """Angles, counts and ratios all lack a dimension, yet 50 % is neither an angle nor a number of books."""
    sorts = {_sort(typed), _sort(asked)}
    return "ratio" in sorts and bool(sorts & {"angle", "count"})


def _sort(unit: Unit) -> str:
    if unit.power_of_angle():
        return "angle"
    if unit.labels() or unit.power_of(Kind.CYCLE):
        return "count"
    return "ratio" if unit.terms and not unit.power_of(Kind.LEVEL) else "number"


def _labels_agree(typed: Unit, asked: Unit) -> bool:
    """Nothing says how one label converts to another."""
    typed_labels, asked_labels = typed.labels(), asked.labels()
    if typed.power_of(Kind.SHARE) != asked.power_of(Kind.SHARE) and (typed_labels or asked_labels):
        return False
    return not typed_labels or not asked_labels or typed_labels == asked_labels


def _turns_to_cycles(typed: Unit, asked: Unit) -> Fraction:
    """SI gives Hz and rad/s the same size, but one cycle is 2π radians."""
    extra_angle = typed.power_of_angle() - asked.power_of_angle()
    if not extra_angle:
        return Fraction(1)
    if extra_angle == asked.power_of(Kind.CYCLE) - typed.power_of(Kind.CYCLE) and abs(extra_angle) == 1:
        return atom("rev").factor ** -int(extra_angle)
    # A radian may go unsaid, as in "1/s". Whether "1/s" counts turns or radians against rpm is unknown.
    if any(unit.power_of(kind) for unit in (typed, asked) for kind in (Kind.TURN, Kind.CYCLE)):
        raise _ambiguous(typed.unicode, asked)
    return Fraction(1)


def advice(asked: Unit) -> str:
    return f"Give the answer in {asked.unicode}." if asked.unicode else "Give the answer as a plain number."


def _unknown(text: str, asked: Unit) -> Refusal:
    if re.search(r"(^e?|[\s/x*±])[0-9]", text.removeprefix("1/")):
        return not_a_number()  # "130 to 140", "5 ± 1"
    return Refusal("unknown-unit", f"{quoted(text)} is not a known unit. {advice(asked)}")


def _ambiguous(text: str, asked: Unit) -> Refusal:
    return Refusal("ambiguous-unit", f"{quoted(text)} could mean more than one thing here. {advice(asked)}")
