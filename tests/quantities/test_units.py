import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from math_core import LatexToMathML

from gatesmith.errors import GatesmithError
from gatesmith.quantities import table
from gatesmith.quantities.responses import reader_for
from gatesmith.quantities.units import parse_unit, related_units
from gatesmith.quantities.written import parse_quantity

LABELS = ("INR", "books", "man-hours", "$", "₹", "bar")
PRINTABLE = [
    *(prefix + row.symbols.split()[0] for row in table.ROWS for prefix in ("", *row.prefixes)),
    *(text for family in table.FAMILIES for text in family),
    *("s/m^(1/3)", "1/(m s)", "W/m degC", "1/degC", "deg/s", "%/year", "µm^2", "m of water/km", "ohm^2"),
    *("INR/kg", "man-hours/books", "$/h", "₹", "m^-0.5"),
]


@pytest.mark.parametrize(
    ("text", "same_as"),
    [
        ("Pa*s", "kg m^-1 s^-1"),
        ("N-s/m^2", "Pa s"),
        ("J/kg K", "J kg^-1 K^-1"),
        ("J/kg*K", "J kg^-1 K^-1"),
        ("J/kg/K", "J kg^-1 K^-1"),
        ("kJ/kgK", "kJ kg^-1 K^-1"),
        ("W/mK", "W m^-1 K^-1"),
        ("W/m degC", "W m^-1 K^-1"),
        ("(m/s) kg", "N s"),
        ("(m/s)^2", "J/kg"),
        ("m/(s/kg)", "N s"),
        ("Nm^-2", "Pa"),
        ("1/Nm^2", "N^-1 m^-2"),
        ("m**3/s", "cumec"),
        ("m^0.5/s", "m^(1/2) s^-1"),
        ("cm^0.5 cm^0.5", "cm"),
        ("L^(1/3)", "dm"),
        ("1/s", "Hz"),
        ("1", ""),
        ("delta_degC", "K"),
    ],
)
def test_ways_to_write_one_unit(text, same_as):
    one, other = parse_unit(text), parse_unit(same_as)
    assert (one.dimension, one.factor, one.offset) == (other.dimension, other.factor, 0)


@pytest.mark.parametrize(
    ("text", "unicode", "latex", "spaced"),
    [
        ("", "", "", False),
        ("kg/m^3", "kg/m³", r"\mathrm{kg/m^{3}}", True),
        ("Pa s", "Pa·s", r"\mathrm{Pa\cdot s}", True),
        ("um", "µm", r"\mathrm{\mu m}", True),
        ("J/kg K", "J/(kg·K)", r"\mathrm{J/(kg\cdot K)}", True),
        ("1/s", "s⁻¹", r"\mathrm{s^{-1}}", True),
        ("%", "%", r"\%", False),
        ("deg", "°", r"{}^{\circ}", False),
        ("delta_degC", "°C", r"\mathrm{{}^{\circ}C}", True),
        ("INR/book", "INR/book", r"\mathrm{\text{INR}/\text{book}}", True),
    ],
)
def test_printing(text, unicode, latex, spaced):
    unit = parse_unit(text, LABELS)
    assert (unit.text, unit.unicode, unit.latex, unit.spaced) == (text, unicode, latex, spaced)


def test_what_is_printed_reads_back_and_typesets():
    converter = LatexToMathML()
    for text in PRINTABLE:
        unit = parse_unit(text, LABELS)
        again = parse_unit(unit.unicode, LABELS)
        assert (again.dimension, again.factor) == (unit.dimension, unit.factor), text
        assert again.offset == unit.offset or text.startswith("delta_"), text
        assert reader_for(text, LABELS).read(f"7 {unit.unicode}").value == 7, text
        assert "<math" in converter.convert_with_local_state(f"7{unit.latex}", displaystyle=False), text


def test_a_label_wins_over_the_table():
    assert parse_unit("bar/h", LABELS).factor == Fraction(1, 3600)
    assert parse_unit("Pa", ("pa",)).dimension == parse_unit("Pa").dimension


@pytest.mark.parametrize("label", ["", "2x", "a/b", "<b>", "a}", "a\\b", "a\nb"])
def test_a_label_is_a_word(label):
    with pytest.raises(GatesmithError, match="cannot be a unit label"):
        parse_unit("", (label,))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("KPa", "Did you mean 'kPa'"),
        ("KN", "Did you mean 'kN'"),
        ("Kg", "Did you mean 'kg'"),
        ("pascl", "Did you mean 'pascal'"),
        ("widgets", "only a label"),
        ("m/", "unfinished"),
        ("(m", "unfinished"),
        ("m^", "Write powers as"),
        ("m^(1/0)", "divides by zero"),
        ("m^13", "from -12 to 12"),
        ("((m^9)^9)^9", "from -12 to 12"),
        ("m^9^9^9", "is not a unit"),
        ("m^1/2", "is not a unit"),
        ("m " * 9, "more than 8 parts"),
        ("(" * 101, "over 100 characters"),
        ("eV^12", "too large or too small"),
    ],
)
def test_an_authors_slip_gets_a_hint(text, words):
    with pytest.raises(GatesmithError, match=words):
        parse_unit(text)


def test_si_values_carry_no_float_dust():
    assert parse_unit("mm").to_si(Decimal("4.35")) == 0.00435
    assert parse_unit("deg").to_si(Decimal(180)) == math.pi
    assert parse_unit("degF").to_si(Decimal(212)) == 373.15
    assert parse_unit("degC").from_si(273.15) == 0
    assert parse_unit("degC").from_si(298.15) == 25
    assert parse_unit("kPa").from_si(5600.0) == 5.6


def test_values_beyond_floats_do_not_raise():
    assert parse_unit("km").to_si(Decimal("1e308")) == math.inf
    assert parse_unit("km").to_si(Decimal("-1e999999")) == -math.inf
    assert parse_unit("nm").from_si(1e308) == math.inf
    assert math.isnan(parse_unit("nm").from_si(math.nan))


@settings(derandomize=True, deadline=None)
@given(st.integers(-(10**15), 10**15), st.integers(-30, 30))
def test_to_si_is_correctly_rounded(digits, exponent):
    assert parse_unit("mm^2").to_si(Decimal(f"{digits}e{exponent}")) == float(f"{digits}e{exponent - 6}")


@pytest.mark.parametrize(
    ("text", "related"),
    [
        ("", {"%"}),
        ("%", {""}),
        ("deg", {"rad"}),
        ("degC", {"K"}),
        ("K", {"degC"}),
        ("rpm", {"rad/s", "rev/s"}),
        ("kN m", {"N m", "N mm"}),
        ("delta_degC", set()),
        ("books", set()),
        ("dB", set()),
    ],
)
def test_related_units(text, related):
    assert {unit.text for unit in related_units(parse_unit(text, LABELS))} == related


def test_related_units_leave_out_the_same_size_by_another_name():
    related = {unit.text for unit in related_units(parse_unit("kN/m^2"))}
    assert {"Pa", "MPa", "bar"} <= related
    assert "kPa" not in related


@pytest.mark.parametrize(
    ("text", "digits", "unit"),
    [
        ("9.810 m/s^2", "9.810", "m/s^2"),
        ("1.0e-6 m^2/s", "0.0000010", "m^2/s"),
        ("-3", "-3", ""),
        ("2/3", "0." + "6" * 33 + "7", ""),
        ("1 1/2 in", "1.5", "in"),
        ("25 %", "25", "%"),
        ("0.5 1/s", "0.5", "1/s"),
        ("−2 × 10³ kg/m³", "-2E+3", "kg/m³"),
        ("40 INR/kg", "40", "INR/kg"),
    ],
)
def test_an_authors_quantity_keeps_its_digits(text, digits, unit):
    number, parsed = parse_quantity(text, LABELS)
    assert (str(number), parsed.text) == (digits, unit)


@pytest.mark.parametrize(
    "text", ["", "mm", "1,000 m", "0,5", "15 200 mm", "1/0", "nan", "1e999", "1.2.3", "5 zorks", "1" * 201]
)
def test_an_authors_doubtful_quantity_is_refused(text):
    with pytest.raises(GatesmithError):
        parse_quantity(text)
