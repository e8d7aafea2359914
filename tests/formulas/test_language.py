import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gatesmith import GatesmithError
from gatesmith.formulas.dimensions import Special, kind_of
from gatesmith.formulas.evaluation import compile_formula
from gatesmith.formulas.parser import parse
from gatesmith.formulas.tree import to_source
from gatesmith.quantities.units import parse_unit


def value(text, **values):
    return compile_formula(parse(text))(values)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("2**3", 8),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("2 × 3 − 1", 5),
        ("1 if 1 < 2 < 3 else 2", 1),
        ("1 if 1 < 3 < 2 else 2", 2),
        ("1 if not 1 > 2 and 2 > 3 or 1 = 2 else 2", 2),
        ("5 if 1 < 2 else 1/0", 5),
        ("sin(30 [deg])", 0.5),
        ("2 [km] + 500 [m]", 2500),
        ("-5 [degC]", 268.15),
        ("comb(5, 2) * factorial(3)", 60),
        ("mod(-7, 3)", 2),
        ("max(1, 5, 3) + min(2, 4) + sign(-3) + abs(-2)", 8),
        ("log10(1000) + ln(exp(2)) + log2(8)", 8),
        ("(-2)^3", -8),
    ],
)
def test_values(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 + 0.2 == 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("0.02 * 0.1 / 1e-6 < 2000", False),
        ("0.02 * 0.1 / 1e-6 <= 2000", True),
        ("0.1 + 0.2 - 0.3", 0),
        ("100.018 - 100.01", 0.008),
        ("floor(0.3 / 0.1)", 3),
        ("ceil(0.07 * 100)", 7),
        ("mod(0.3, 0.1)", 0),
        ("cos(90 [deg])", 0),
    ],
)
def test_float_dust_never_flips_a_result(text, expected):
    assert value(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "1/0",
        "sqrt(-1)",
        "(-8)^(1/3)",
        "ln(0)",
        "factorial(2.5)",
        "factorial(1e9)",
        "mod(7^30, 10)",
        "tan(pi/2)",
    ],
)
def test_no_value_is_made_up(text):
    with pytest.raises((ArithmeticError, ValueError)):
        value(text)


def test_every_other_name_is_the_authors():
    assert value("E * I + e + gamma + lambda + sign", E=2, I=3, e=4, gamma=5, sign=1, **{"lambda": 6}) == 22


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("log(2)", "ln or log10"),
        ("2 g", "Write * for a product"),
        ("sqr(2)", "Did you mean 'sqrt'"),
        ("(1 + 2", "')' is missing"),
        ("1 +", "ends too early"),
        ("sqrt(1, 2)", "takes 1 argument,"),
        ("diff(x, 2)", "variable's name"),
        ("__import__('os')", "cannot hold"),
        ("a.b", "cannot hold"),
        ("1e999", "beyond"),
        ("(" * 40 + "1" + ")" * 40, "nested"),
        ("-" * 900 + "1", "nested"),
        ("not " * 400 + "a", "levels deep"),
        ("+".join("1" * 100), "levels deep"),
        ("1" * 3000, "longer than"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(GatesmithError) as caught:
        parse(text)
    assert words in str(caught.value)


PIECES = [*"ab12+-*/^(),<=", "sqrt(", " if ", " else ", " and ", "not ", " [m]", "pi", "max("]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(max_size=30))
def test_any_text_is_refused_or_survives_a_round_trip(text):
    try:
        tree = parse(text)
    except GatesmithError:
        return
    assert parse(to_source(tree)) == tree


@pytest.mark.parametrize(
    "text",
    [
        "a - (b - c)",
        "a / (b * c)",
        "(-a)^2",
        "-(a * b)",
        "(a^b)^c",
        "(a if a < b else b) + 1",
        "0 < a <= b",
        "2^(-a)",
    ],
)
def test_stored_formulas_keep_their_brackets(text):
    assert parse(to_source(parse(text))) == parse(text)


KNOWN = {name: parse_unit(unit).dimension for name, unit in {"L": "m", "t": "s", "n": "", "p": "Pa"}.items()}


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("L / t", "m/s"),
        ("sqrt(L^2 + L*L)", "m"),
        ("L^(2/3) / 0.013 [s/m^(1/3)]", "m/s"),
        ("L^0.25 * L^0.75", "m"),
        ("max(0, p)", "Pa"),
        ("0 - L", "m"),
        ("diff(L^2, t)", "m^2/s"),
        ("integral(p, L, 0, L)", "N/m"),
        ("(L / L)^n * sign(p)", ""),
    ],
)
def test_dimensions(text, unit):
    assert kind_of(parse(text), KNOWN) == parse_unit(unit).dimension


def test_conditions_are_not_numbers():
    assert kind_of(parse("0 < L < 2 [m]"), KNOWN) is Special.TRUTH


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("L + t", ["'L' is length", "'t' is time"]),
        ("L < 2", ["square brackets"]),
        ("ln(p)", ["'p' is pressure"]),
        ("L^n", ["exponent varies"]),
        ("2^t", ["exponent", "time"]),
        ("L if n > 1 else t", ["length", "time"]),
        ("(n > 1) * 2", ["true or false"]),
        ("integral(p, L, 0, t)", ["length", "time"]),
        ("9^9^9", ["beyond"]),
    ],
)
def test_dimension_errors_name_their_terms(text, words):
    with pytest.raises(GatesmithError) as caught:
        kind_of(parse(text), KNOWN)
    assert all(word in str(caught.value) for word in words)


def test_pi():
    assert value("π / pi * pi") == math.pi
