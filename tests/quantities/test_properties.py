"""Seeded searches for a response that raises, or that reads differently the second time."""

import contextlib
import random
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gatesmith.errors import GatesmithError
from gatesmith.quantities.responses import MAX_REMEMBERED_UNITS, Outcome, ResponseReader, reader_for
from gatesmith.quantities.units import parse_unit
from gatesmith.quantities.written import parse_quantity

LABELS = ("INR", "books")
ASKED = ["", "%", "kPa", "degC", "K", "delta_degC", "rpm", "Hz", "m", "m of water", "INR/kg", "s/m^(1/3)"]
NUMBERS = ["5", "0", "-0", "1.25", ".5", "5.", "-7", "125", "1e5", "1E+99", "9e-101", "1e", "1.2.3", "-", ""]
PIECES = [
    *NUMBERS,
    *" \t\n.,/*^()[]{}-+=x%°²⁻½₂µΩ₹$_eE1१\x00\x1b\u200b\u202e\ud800İßﷺ",
    *("10^", "**", " 000", "1/", "^(1/3)", "^12", "^0", "/-", "Rs", " per ", "sq ", " square", " of water"),
    *("m", "mm", "Pa", " kPa", " psi", "K", "C", "deg", "s", "Hz", "rpm", "N", "kg", "eV", "books", "Hg"),
]


def check(reading):
    assert (reading.value is not None) == (reading.outcome is Outcome.VALUE)
    assert bool(reading.reason) == (reading.outcome is Outcome.UNREADABLE)
    assert bool(reading.message) == (reading.outcome in (Outcome.UNREADABLE, Outcome.OTHER_DIMENSION))
    assert (reading.message + reading.read_as + reading.unit_text).isprintable()
    if reading.value is not None:
        assert reading.value.is_finite()
        assert len(reading.value.as_tuple().digits) <= 12


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.sampled_from(ASKED), st.booleans(), st.sampled_from(NUMBERS), st.text(st.characters(), max_size=250)
)
def test_any_text_gets_a_reading(asked, decimal_comma, number, text):
    check(reader_for(asked, LABELS, decimal_comma).read(number + text))


@pytest.mark.parametrize("asked", ASKED)
def test_what_a_reader_has_seen_never_changes_a_reading(asked):
    rng = random.Random(asked)
    unit = parse_unit(asked, LABELS)
    seasoned = ResponseReader(unit, LABELS)
    outcomes = set()
    for _ in range(500):
        tail = "".join(rng.choices(PIECES, k=rng.randrange(5)))
        for number in ("3", *rng.sample(NUMBERS, 3)):
            text = number + tail
            reading = seasoned.read(text)
            check(reading)
            assert reading == ResponseReader(unit, LABELS).read(text), ascii(text)
            outcomes.add(reading.outcome)
            with contextlib.suppress(GatesmithError):
                assert parse_quantity(text, LABELS)[0].is_finite()
    assert outcomes == set(Outcome)


@settings(derandomize=True, deadline=None)
@given(st.integers(1, 10**20), st.integers(-30, 30))
def test_a_conversion_is_rounded_once(digits, exponent):
    exact = digits * Fraction(10) ** exponent * Fraction(1000, 3600)
    value = reader_for("m/s").read(f"{digits}e{exponent} km/h").value
    half_step = Fraction(10) ** (value.adjusted() - 11) / 2
    assert -half_step < Fraction(value) - exact <= half_step


@pytest.mark.parametrize("piece", ["9", "(", "m ", "nm*", "9^", "1,", "ﷺ", "a=", "²", "kn"], ids=ascii)
@pytest.mark.parametrize("times", [60, 1_000_000])
def test_repetition_is_refused(piece, times):
    assert reader_for("m").read("1e9" + piece * times).outcome is Outcome.UNREADABLE


def test_a_reader_remembers_a_bounded_number_of_units():
    reader = ResponseReader(parse_unit("m"))
    for spaces in range(150):
        for unit in ("mm", "cm", "km"):
            reader.read(f"1{' ' * spaces}{unit}")
            reader.read(f"1 {unit}^0.{spaces}")
    assert 0 < len(reader._shortcuts) <= MAX_REMEMBERED_UNITS
    assert 0 < len(reader._conversions) <= MAX_REMEMBERED_UNITS
