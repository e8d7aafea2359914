from decimal import Decimal, localcontext
from fractions import Fraction
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from gatesmith import load_question
from gatesmith.grading.keys import Tolerance, band, exact

GROUPS = yaml.load((Path(__file__).parent / "responses.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def question_text(key, tolerance):
    unit = key.partition(" ")[2]
    answer = f"y in {unit}" if unit else "y"
    return f"given:\n  x: {key}\nlet:\n  y: x\ntext: Say << x >>.\nanswer: {answer}\ntolerance: {tolerance}"


@pytest.mark.parametrize("group", GROUPS, ids=lambda group: group["about"])
def test_the_table_of_responses(load, group):
    variant = load(question_text(group["key"], group["tolerance"])).variant(1)
    expected = {
        text: status for status in ("correct", "wrong", "blank", "invalid") for text in group.get(status, [])
    }
    assert {text: variant.grade(text).status for text in expected} == expected


@pytest.mark.parametrize(
    ("value", "amount", "relative", "decimals", "low", "high"),
    [
        ("5.59977", "0.015", True, 2, "5.515", "5.684"),
        ("-5.59977", "0.015", True, 2, "-5.684", "-5.515"),
        ("45.8", "0.2", False, None, "45.6", "46"),
        ("808.166", "0.015", True, 1, "796", "821"),
        ("0.1249", "0.015", True, 2, "0.12", "0.1268"),
        ("0.0149", "0.015", True, 2, "0.01467", "0.01513"),
        ("0.333333333333", "0", False, 2, "0.33", "0.333333333333"),
        ("2.345", "0", False, 2, "2.345", "2.35"),
        ("0", "0.015", True, 2, "0", "0"),
    ],
)
def test_bands(value, amount, relative, decimals, low, high):
    assert band(Decimal(value), Tolerance(Decimal(amount), relative), decimals) == (
        Decimal(low),
        Decimal(high),
    )


@given(st.floats(-1e30, 1e30).filter(lambda x: abs(x) > 1e-30), st.integers(1, 200))
def test_a_band_holds_its_tolerance_and_at_most_a_tenth_more(value, per_mille):
    key = exact(value)
    low, high = map(Fraction, band(key, Tolerance(Decimal(per_mille) / 1000, True), None))
    half_width = abs(Fraction(key)) * per_mille / 1000
    for reach in (Fraction(key) - low, high - Fraction(key)):
        assert half_width <= reach <= half_width * Fraction(11, 10)


@pytest.fixture
def crude_oil(bank):
    given = {"mu": "0.9 poise", "rho": "800 kg/m^3", "Q": "4.17 L/s", "D": "80 mm", "L": "15 m"}
    return bank["pressure-drop"].variant(1, given)


@pytest.mark.parametrize(
    ("response", "status", "reason", "mistake", "words"),
    [
        ("5.515", "correct", "in-range", None, ""),
        ("5684 Pa", "correct", "in-range", None, ""),
        ("5.5149", "wrong", "outside-range", None, "outside"),
        ("22.4", "wrong", "known-mistake", "radius-for-diameter", "32 goes with the diameter"),
        ("1400 Pa", "wrong", "known-mistake", "diameter-for-radius", "8 goes with the radius"),
        ("11.2", "wrong", "known-mistake", "centreline-velocity", "mean velocity"),
        ("-5.6", "wrong", "wrong-sign", "wrong-sign", "sign"),
        ("5600", "wrong", "wrong-unit", "wrong-unit", "right digits in Pa"),
        ("5.6 Pa", "wrong", "wrong-unit", "wrong-unit", "right digits in kPa"),
        ("5600 kPa", "wrong", "wrong-unit", "wrong-unit", "right digits in Pa"),
        ("5.6 m", "wrong", "wrong-dimension", "wrong-unit", "pressure"),
        ("5.6 zorks", "invalid", "unknown-unit", None, "zorks"),
        (None, "blank", "blank", None, ""),
        (5.6, "correct", "in-range", None, ""),
        (Fraction(28, 5), "correct", "in-range", None, ""),
    ],
)
def test_diagnosis(crude_oil, response, status, reason, mistake, words):
    verdict = crude_oil.grade(response)
    assert (verdict.status, verdict.reason, verdict.mistake) == (status, reason, mistake)
    assert words in verdict.feedback
    assert (verdict.marks, verdict.max_marks) == (2 if status == "correct" else 0, 2)


def test_the_callers_decimal_context_changes_nothing(bank):
    question = bank["dupuit-diameter"]
    expected = [question.variant(5, kind=kind).to_dict() for kind in question.kinds]
    with localcontext(prec=2):
        variants = [load_question(question.path).variant(5, kind=kind) for kind in question.kinds]
        assert [variant.to_dict() for variant in variants] == expected
        assert variants[0].grade(expected[0]["key"]["ranges"][0][1]).status == "correct"


def test_accept_adds_a_range(load):
    variant = load("given: {a: 10}\nlet: {b: a, c: 2*a}\ntext: << a >>\nanswer: b\naccept: [c]").variant(1)
    assert str(variant.key) == "9.85 to 10.15 OR 19.70 to 20.30"
    assert [variant.grade(text).status for text in ("10", "15", "20")] == ["correct", "wrong", "correct"]


def test_temperatures(load):
    text = "given: {a: 20 degC, b: 50 degC}\nlet: {mean: (a + b)/2, rise: b - a}\ntext: << a >> << b >>\n"
    mean = load(text + "answer: mean in degC\ntolerance: 0.5 degC").variant(1)
    assert [mean.grade(r).status for r in ("35.5", "308.15 K", "95 °F", "35 K")] == ["correct"] * 3 + [
        "wrong"
    ]
    assert load(text + "answer: rise in delta_degC").variant(1).grade("30 °C").status == "correct"
    assert load(text + "answer: rise in K").variant(1).grade("30 °C").status == "invalid"


ODD = st.text(max_size=40) | st.lists(
    st.sampled_from([*"0159.,-+e^*/() %xAB", "kPa", "m", "10", "⁵", "\x00", "\ud800", "°C", "=", "9" * 60]),
    max_size=12,
).map("".join)


@given(ODD | st.floats() | st.integers() | st.decimals() | st.lists(ODD, max_size=3) | st.binary(max_size=4))
def test_no_response_raises(bank, response):
    variants = [
        bank["pressure-drop"].variant(1),
        bank["pressure-drop"].variant(1, kind="mcq"),
        bank["flow-regime"].variant(1),
    ]
    verdicts = [variant.grade(response) for variant in variants]
    verdicts.append(bank["max-power-efficiency"].variant(1).grade({"discharge": response, "power": response}))
    for verdict in verdicts:
        assert -verdict.max_marks <= verdict.marks <= verdict.max_marks
        assert verdict.marks == 0 or verdict.status not in ("invalid", "blank")


@pytest.mark.parametrize("response", ["9" * 10**6, "A," * 10**6, 10**5000, {"a": 1}], ids=range(4))
@pytest.mark.parametrize("kind", ["nat", "mcq"])
def test_enormous_responses_are_invalid(bank, response, kind):
    assert bank["pressure-drop"].variant(1, kind=kind).grade(response).status == "invalid"
