import decimal
from decimal import Decimal

import pytest

from gatesmith.quantities.responses import Outcome, ResponseReader, is_blank, reader_for
from gatesmith.quantities.units import parse_unit

LABELS = ("INR", "books", "man-hours", "battery")


def read(asked, text, decimal_comma=False):
    return ResponseReader(parse_unit(asked, LABELS), LABELS, decimal_comma).read(text)


def each(rows):
    """One case for each of the responses that a row separates with bars."""
    return [(asked, text, expected) for asked, expected, texts in rows for text in texts.split("|")]


VALUES = [
    (
        "",
        "1.5",
        "1 1/2|1½|3/2|3 / 2|4.5/3|1,5|1.5.|=1.5|≈ 1.5|~1.5|Ans: 1.5|dp/dx = 1.5|Δh₁ = 1.5|150 per cent",
    ),
    ("", "1.5", "\u202d1.5\u202c|\ufeff1.5\r\n|௧.௫|1.5 p.u.|1.5 rad|1500 g/kg|15 x 10^-1|15·10⁻¹|15*10^{-1}"),
    ("", "-1.5", "-1 1/2|−3/2|x = -1.5"),
    ("", "100000", "10^5|10⁵|10**5|1,00,000|1\u202f00\u202f000|1e5 cycles"),
    ("", "-0.01", "-10^-2"),
    ("", "0.125", "0,125|⅛"),
    ("", "1234.567", "1234,567|1,234.567|1.234,567|1 234,567"),
    ("", "0.666666666667", "2/3"),
    ("", "1.00000000001", "1.000000000005"),
    ("", "1", "1.0000000000049999999999999999999999999999999"),
    ("", "1e100", "1e100"),
    ("rpm", "1500", "25 Hz|25 rps|25 rev/s|1500 R.P.M.|1500 r/min|25 cycles/sec"),
    ("rad/s", "6.28318530718", "1 Hz|60 rpm|360 deg/s|6.28318530718 1/s|6.28318530718 rads-1"),
    ("Hz", "25", "1500 rpm|25 s^-1|25/s|25 per second|25 cps|0.025 khz|157.0796326795 rad/s"),
    ("deg", "30", "30°|30 degrees|30º|1800 arcmin|0.5235987755983 rad"),
    ("K", "300.15", "27 °C|27 C|27 deg C|27 oC|27℃|27 degree celsius|80.6 F|300.15 k|300.15°K"),
    ("degC", "27", "300.15 K|27 degrees|27°|27 c|27 Deg. C|80.6 °F"),
    ("delta_degC", "5", "5 K|5 °C|5 C|9 °F|5 degrees"),
    ("delta_K", "5", "5 K|5 °C"),
    ("W/m^2 K", "5", "5 W/m2K|5 w/m2k|5 W/m²°C|5 W/m2-K|5 Wm-2K-1|5 W/sq.m.K|5 W/m2 deg C|5 W/m2C"),
    ("W/m K", "5", "5 W/mK|5 w/mk|5 W/mC|5 W/mdegC|5 W/Km"),
    ("kJ/kg K", "5", "5 kJ/kgK|5 KJ/KG K|5 kj/kgk|5000 J/kg K|5 kJ/Kg-K"),
    ("N m", "5", "5 Nm|5 nm|5 NM|5 mN|0.005 KN-M|0.005 knm|5000 Nmm|5 J|5 newton metres"),
    ("N", "5", "5000 mN|0.005 KN|0.005 K N|5 n"),
    ("s", "5", "5000 ms|5000 msec|5 secs|5 S|5000 milli seconds"),
    ("m/s", "5", "5 ms-1|5 ms⁻¹|18 kmph|18 KM/HR|18 kmh-1|5 metres per second|5 m/sec."),
    ("m/s^2", "5", "5 m/s/s|5 ms-2|5 metre per second square"),
    ("m", "14", "14 M|14000 MM|14 mtrs|14 mts|14 m of water|0.014 Kms"),
    ("mm", "200", "200 mm of Hg"),
    ("m of water", "14", "14 m|1400 cm|137.34 kPa|14 mH₂O"),
    ("m^2", "5", "5 sq.m.|5 square metres|5 m sq|5 ㎡|0.0005 hectares"),
    ("kPa", "1000", "1 mpa|1 MPA|1 Mpa|1 mn/m2|1000 K Pa|10 Bars|1 N/MM2"),
    ("kPa", "98.1", "1 kg/cm2|1 kg(f)/cm2|1 ksc|10 t/m2"),
    ("Pa s", "0.09", "90 mpas|90 mpa s|90 cp|0.09 kg/ms"),
    ("MW", "2", "2 mw|2 Mw|2000 kilo watts"),
    ("mW", "2", "2 mw"),
    ("ohm", "4700", "4.7 kΩ|4.7 k\u2126|4.7 K ohm|4.7 Kohms|4.7 kilo-ohm"),
    ("uF", "5", "5 µF|5 μF|5 UF|5 micro F|5 microfarads"),
    ("C", "5", "5 C|5 c|5000 mC"),
    ("kg", "5000", "5 MT|5 tons|5 T|5000 Kgs|50 quintals"),
    ("mol/L", "0.5", "0.5 M|500 mM"),
    ("day", "365", "1 year|12 months|8760 hrs"),
    ("INR", "125000", "₹1,25,000|Rs. 1,25,000/-|Rs.125000|125000 rupees|inr 125000|125000/-"),
    ("INR", "-5", "-₹5|₹-5"),
    ("INR/kg", "50", "Rs 50/kg|Rs 50|50000 INR per tonne"),
    ("%/year", "8", "8 %|8% per annum"),
    ("books", "5", "5 book|5 BOOKS"),
    ("battery", "5", "5 Batteries"),
    ("man-hours", "5", "5 Man-Hour"),
]


@pytest.mark.parametrize(("asked", "text", "value"), each(VALUES))
def test_values(asked, text, value):
    assert read(asked, text).value == Decimal(value)


REFUSED = [
    (
        "m",
        "not-a-number",
        "m|(5)|1:2|5²|10₂|2^3|1e5.5|5,|130 to 140|5 ± 1|5-6|1/2/3|2/3e5|1.38x10-5|5 ft 3 in",
    ),
    ("m", "not-a-number", "--5|x > 5|x != 5|2x = 5|Ans:- 5|\u202e12|①|1_000 5|1\n2|0.33...|5 m 2"),
    ("m", "ambiguous-number", "1,2,5|12.5.3|1.250.000|12 34|1,00,00|1 3/2|1 250/500|1,234,56"),
    ("m", "unknown-unit", "5 zorks|5 am|5 m of oil|2m-3m|5j|5 k|5 m^99|₹5 lakh|5\x00|5 \ud800"),
    ("m", "out-of-range", "1e101|1e-101|1e999999999|10^999"),
    ("m", "too-long", "1" * 201),
    ("m", "ambiguous-unit", "760 mm Hg"),
    ("rpm", "ambiguous-unit", "25 1/s|1500/min"),
    ("mm/rev", "ambiguous-unit", "0.2 mm"),
    ("K", "ambiguous-unit", "27 degrees|27°"),
    ("degC", "ambiguous-unit", "5 delta_degC"),
    ("kW", "ambiguous-unit", "5 mw"),
    ("mL", "ambiguous-unit", "250 ML"),
    ("mg/L", "ambiguous-unit", "5 ppm"),
    ("kN", "ambiguous-unit", "50 kN (T)|50 kN(C)|50 kN C"),
    ("kPa", "ambiguous-unit", "2 bar g"),
    ("m/s^2", "ambiguous-unit", "2 g"),
    ("kgf", "ambiguous-unit", "5 kg"),
    ("ohm", "ambiguous-unit", "4.7K"),
    ("", "ambiguous-unit", "30°|20 dB|125K"),
    ("INR", "ambiguous-unit", "5 books|2 L"),
]


@pytest.mark.parametrize(("asked", "text", "reason"), each(REFUSED), ids=ascii)
def test_doubt_is_refused_rather_than_guessed(asked, text, reason):
    reading = read(asked, text)
    assert (reading.outcome, reading.reason, reading.value) == (Outcome.UNREADABLE, reason, None)


OTHER_THINGS = [
    ("m^2", "length (m)", "5 mm|5 m"),
    ("m/s", "time (s)", "5 ms"),
    ("N", "mass (kg)", "5 kg|5 KG"),
    ("m^2", "time (s)", "5 min"),
    ("kPa", "length (m)", "5 m"),
    ("deg", "cannot be given in %", "5 %"),
    ("books", "cannot be given in %", "5 %"),
    ("%", "cannot be given in °", "5 deg"),
]


@pytest.mark.parametrize(("asked", "text", "words"), each(OTHER_THINGS))
def test_a_unit_of_something_else(asked, text, words):
    reading = read(asked, text)
    assert (reading.outcome, reading.value, reading.number) == (Outcome.OTHER_DIMENSION, None, 5)
    assert words in reading.message


@pytest.mark.parametrize(
    ("text", "value"),
    [("125,000", "125"), ("1.250,5", "1250.5"), ("1.250.000", "1250000"), ("0.125", "0.125"), (",5", "0.5")],
)
def test_decimal_commas(text, value):
    assert read("", text, decimal_comma=True).value == Decimal(value)


def test_with_decimal_commas_a_point_that_could_group_is_refused():
    reader = reader_for("", (), True)
    assert reader.read("1.25").value == Decimal("1.25")
    assert reader.read("1.250").reason == "ambiguous-number"


@pytest.mark.parametrize(
    ("text", "number", "unit_text", "read_as"),
    [
        ("5.60", "5.60", "", "5.6 kPa"),
        ("5.6 KPA", "5.6", "kPa", "5.6 kPa"),
        ("5,600 pa", "5600", "Pa", "5600 Pa = 5.6 kPa"),
        ("5.6e3 N/m2", "5.6E+3", "N/m²", "5600 N/m² = 5.6 kPa"),
        ("1e-9", "1E-9", "", "1e-9 kPa"),
        ("-0", "0", "", "0 kPa"),
    ],
)
def test_the_reading_is_shown(text, number, unit_text, read_as):
    reading = read("kPa", text)
    assert (str(reading.number), reading.unit_text, reading.read_as) == (number, unit_text, read_as)


def test_celsius_for_kelvin_may_be_a_difference():
    assert read("K", "20 °C").as_difference == 20
    assert read("K", "36 °F").as_difference == 20
    assert read("degC", "20 K").as_difference is None


def test_the_callers_decimal_context_changes_nothing():
    texts = ["5612.345 Pa", "5612.346 Pa", "1/3 bar", "1e-20 psi", "2e-20 psi", "1.2.3 Pa", "-7.25"]
    expected = [read("kPa", text) for text in texts]
    reader = ResponseReader(parse_unit("kPa"))
    with decimal.localcontext(prec=2, rounding=decimal.ROUND_DOWN, capitals=0, traps=[decimal.Rounded]):
        readings = [reader.read(text) for text in texts]
    assert readings == expected


def test_blanks():
    assert all(map(is_blank, ["", " \t\r\n", "--", "—", "\u200b", "\u00a0", " " * 1000]))
    assert not any(map(is_blank, ["0", "-0", "A", ".", "?"]))
