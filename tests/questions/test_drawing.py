import json
import math
import pickle
from collections import Counter
from decimal import Decimal
from hashlib import blake2b

import pytest
from scipy.stats import chisquare

from gatesmith import GatesmithError, Variant

CORE = ["pressure-drop", "dupuit-diameter", "parallel-pipe-split", "max-power-efficiency", "flow-regime"]


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("pressure-drop", "0.55 Pa s, 900 kg/m^3, 9.5 L/s, 135 mm, 10 m"),
        ("dupuit-diameter", "750 m, 1100 m, 400 m, 650 mm, 400 mm, 150 mm"),
        ("parallel-pipe-split", "380 L/s, 1800 m, 900 m, 400 mm, 200 mm, 0.028, 0.023"),
        ("max-power-efficiency", "450 m, 2.25 km, 300 mm, 0.026, 1000 kg/m^3, 9.81 m/s^2"),
        ("flow-regime", "2.2 m/s, 110 mm, A light oil, 4.0e-5 m^2/s"),
    ],
)
def test_pinned_draws(bank, name, given):
    """Stored seeds depend on these. A failure here is a broken promise, not a test to update."""
    assert ", ".join(bank[name].variant(seed=7).given.values()) == given


def test_pinned_options(bank):
    assert [o.id for o in bank["flow-regime"].variant(7).options] == [
        "wall-shear",
        "length",
        "linear-loss",
        "eddies",
    ]
    assert [o.text for o in bank["pressure-drop"].variant(7, kind="mcq").options] == [
        "1.60 kPa",
        "2.40 kPa",
        "3.42 kPa",
        "6.41 kPa",
    ]


def test_a_value_is_a_hash_of_seed_id_name_and_attempt(load):
    question = load("given: {a: 0 to 999 step 1}\nlet: {b: a + 1}\ntext: << a >>\nanswer: b", "count")
    digest = blake2b(b"42\x1fcount\x1fa\x1f0", digest_size=8).digest()
    assert (
        question.variant(42).given
        == question.variant("42").given
        == {"a": str(int.from_bytes(digest) % 1000)}
    )


def test_the_key_follows_from_the_printed_values(bank):
    for seed in range(200):
        variant = bank["pressure-drop"].variant(seed)
        mu, rho, flow, bore, length = (float(text.split()[0]) for text in variant.given.values())
        assert f"{bore:g} mm" in variant.text
        assert float(variant.key.value) == pytest.approx(
            128e6 * mu * flow * length / (math.pi * bore**4), rel=1e-11
        )
        assert 4 * rho * flow / (math.pi * bore * mu) < 1800


def test_no_mistake_hides_in_the_band(bank):
    for seed in range(200):
        variant = bank["parallel-pipe-split"].variant(seed)
        values = variant.values
        same_velocity = 1000 * values["Q"] * values["D1"] ** 2 / (values["D1"] ** 2 + values["D2"] ** 2)
        assert variant.grade(same_velocity).status == "wrong"


def test_rewording_or_adding_a_given_changes_no_number(load):
    first = load("given: {a: 1 to 99 step 1}\nlet: {b: a}\ntext: << a >>\nanswer: b").variant(3)
    second = load(
        "given: {z: 1 to 9 step 1, a: 1 to 99 step 1}\nlet: {b: a}\ntext: New << a >>\nanswer: b"
    ).variant(3)
    assert first.given["a"] == second.given["a"]
    assert first.revision != second.revision


BACKWARDS = """
given:
  mu: 0.1 to 0.9 step 0.01 Pa s
  rate: 7 1/s
let:
  tau:
    is: mu * rate * pi
    print: 2 figures
  found:
    is: tau / (pi * rate)
    why: Newton's law
text: The stress is << tau >> at << rate >>.
answer: found in Pa s
"""


def test_a_printed_step_is_rounded_and_becomes_a_given(load):
    question = load(BACKWARDS)
    variant = question.variant(1, {"mu": "0.33"})
    assert "The stress is 7.3 Pa" in variant.text
    assert variant.given["tau"] == "7.3 Pa"
    assert float(variant.key.value) == pytest.approx(7.3 / (7 * math.pi))
    assert r"\mu" not in variant.solution
    assert question.variant(1, {"tau": "0.0123 kPa"}).values["found"] == pytest.approx(12.3 / (7 * math.pi))


def test_set_values_outside_require_warn(bank):
    question = bank["dupuit-diameter"]
    assert question.variant(1, {"D1": "0.7 m"}).warnings == ()
    variant = question.variant(1, {"D1": "10 mm"})
    assert variant.given["D1"] == "10 mm"
    assert variant.warnings == ("These values do not meet 'D1 > D2 > D3'.",)


def test_setting_a_column_picks_its_row(bank):
    for seed in range(5):
        assert bank["flow-regime"].variant(seed, {"fluid": "glycerine"}).values["nu"] == 1.1e-3
        assert bank["flow-regime"].variant(seed, {"nu": "1 mm^2/s"}).given["fluid"] == "Water"


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"d": "1 m"}, "Did you mean 'D'"),
        ({"V": "1 m/s"}, "worked out"),
        ({"D": "3 kg"}, "is length"),
        ({"D": "0"}, "zero"),
    ],
)
def test_bad_settings(bank, given, words):
    with pytest.raises(GatesmithError, match=words):
        bank["pressure-drop"].variant(1, given)


def test_an_impossible_condition_is_named(load):
    with pytest.raises(GatesmithError, match=r"sample.yaml:3: .*'a > 20'"):
        load("given: {a: 1 to 9 step 1}\nlet: {b: a}\nrequire: [a > 20]\ntext: x\nanswer: b").variant(1)


@pytest.mark.parametrize("name", CORE[:3])
def test_the_rank_of_the_key_is_uniform(bank, name):
    variants = [bank[name].variant(seed, kind="mcq") for seed in range(400)]
    ranks = Counter(sum(o.value < v.key.ranges[0][0] for o in v.options) for v in variants)
    assert chisquare([ranks[rank] for rank in range(4)]).pvalue > 0.001
    assert sum(any(option.mistake for option in v.options) for v in variants) > 280
    assert variants[9].given == bank[name].variant(9).given


@pytest.mark.parametrize(
    ("values", "rest"),
    [
        ("0 to 5 step 1", "tolerance: exact\ndecimals: 0"),
        ("-3 to 3 step 0.25", "tolerance: 0.5\ndecimals: 2"),
        ("0.001 to 0.09 step 0.0007", "decimals: 1"),
        ("1e-9 to 9e-9 step 1e-11", ""),
        ("0.9 to 0.999 step 0.001", "decimals: 3"),
        ("1e8 to 9e12 step 1234567", "tolerance: exact"),
        ("1 to 50 step 0.1", "tolerance: 40 %\naccept: c"),
    ],
)
def test_exactly_one_of_four_distinct_options_is_in_the_band(load, values, rest):
    question = load(f"given: {{a: {values}}}\nlet: {{b: a, c: 2*a}}\ntext: x\nanswer: b\n{rest}")
    for seed in range(150):
        variant, typed = question.variant(seed, kind="mcq"), question.variant(seed)
        assert len({option.text for option in variant.options}) == 4
        right = tuple(o.label for o in variant.options if typed.grade(o.text).status == "correct")
        assert right == variant.key.labels


def test_a_round_key_does_not_stand_out(load):
    question = load("given: {a: 20 to 90 step 1}\nlet: {b: a}\ntext: x\nanswer: b\ndecimals: 2")
    for seed in range(50):
        assert all(option.text.endswith(".00") for option in question.variant(seed, kind="mcq").options)


def test_four_options_are_drawn_from_a_pool(load):
    pool = "".join(f"  wrong{n}: Wrong {n}\n" for n in range(6))
    question = load(
        f"text: x\noptions:\n  none: {{text: None, pin: last}}\n  right: {{text: R, correct: yes}}\n{pool}"
    )
    variants = [question.variant(seed) for seed in range(100)]
    assert all(len(v.options) == 4 and v.options[3].id == "none" for v in variants)
    assert all([o.id for o in v.options if o.label in v.key.labels] == ["right"] for v in variants)
    assert {v.key.labels for v in variants} == {("A",), ("B",), ("C",)}
    assert len({option.id for v in variants for option in v.options}) == 8


def test_an_mcq_with_two_right_options_is_never_asked(load):
    with pytest.raises(GatesmithError, match="exactly one"):
        load("text: x\noptions:\n  a: {text: A, correct: true}\n  b: {text: B, correct: true}").variant(1)


def test_a_wrong_option_that_prints_like_the_right_one_is_dropped(load):
    question = load("text: x\noptions:\n  a: Same\n  b: {text: Same, correct: true}\n  c: Other")
    assert all({option.id for option in question.variant(seed).options} == {"b", "c"} for seed in range(10))


@pytest.mark.parametrize("name", CORE)
def test_variants_survive_json_and_pickle(bank, name):
    for kind in bank[name].kinds:
        variant = bank[name].variant(3, kind=kind)
        data = variant.to_dict()
        assert json.loads(json.dumps(data)) == data
        assert Variant.from_dict(data).to_dict() == data
        copy = pickle.loads(pickle.dumps(variant))
        assert (copy == variant, copy != variant, variant != bank[name].variant(4)) == (True, False, True)


def test_the_json_shape(bank):
    variant = bank["pressure-drop"].variant(7)
    data = variant.to_dict()
    fields = "format question revision seed kind marks text figure given values "
    fields += "unit key options mistakes solution parts"
    assert all(field in data and hasattr(variant, field) for field in fields.split())
    assert (data["marks"], data["key"]["ranges"], data["given"]["D"]) == ("2", [["6.313", "6.506"]], "135 mm")
    assert variant.key.ranges == ((Decimal("6.313"), Decimal("6.506")),)
    verdict = bank["pressure-drop"].variant(7, kind="mcq").grade("A;B").to_dict()
    assert list(verdict) == [
        "status",
        "reason",
        "marks",
        "max_marks",
        "read_as",
        "mistake",
        "feedback",
        "parts",
    ]
    assert (verdict["status"], verdict["marks"]) == ("wrong", "-2/3")


def test_the_public_copy_holds_no_secret(bank):
    public = bank["pressure-drop"].variant(7, kind="mcq").to_dict(public=True)
    assert set(public) == {"kind", "marks", "text", "figure", "unit", "options"}
    assert set(public["options"][0]) == {"label", "text"}
    assert set(bank["max-power-efficiency"].variant(7).to_dict(public=True)["parts"]["power"]) == set(public)
    with pytest.raises(GatesmithError, match="public copy"):
        Variant.from_dict(public)


@pytest.mark.parametrize(
    "damage",
    [
        {"format": 2},
        {"marks": "1e99999999"},
        {"key": {"ranges": [["NaN", "1"]]}},
        {"key": {}},
        {"unit": "zork"},
        {"text": 3},
    ],
)
def test_a_damaged_variant_is_refused(bank, damage):
    with pytest.raises(GatesmithError):
        Variant.from_dict(bank["pressure-drop"].variant(7).to_dict() | damage)


@pytest.mark.parametrize(
    ("steps", "rest", "blamed"),
    [
        ("y: x * 1e99", "", "y"),
        ("y: x * 1e-90 * 1e-60", "", "y"),
        ("y: x, z: x * 1e100 * 1e100 * 1e100", "accept: z", "z"),
    ],
)
def test_a_key_that_could_not_be_typed_is_not_drawn(load, steps, rest, blamed):
    question = load(f"given: {{x: 2 m}}\nlet: {{{steps}}}\ntext: x\nanswer: y in nm\n{rest}")
    with pytest.raises(GatesmithError, match=f"'{blamed}' is too large or too small"):
        question.variant(1)


def test_a_formula_that_could_not_be_stored_for_carrying_is_refused_before_it_is_asked(load):
    question = load(
        f"given: {{x: 2}}\nlet: {{a: x, b: a{'^1' * 35}}}\ntext: x\nfollow: carry\n"
        "parts: {first: {ask: a, answer: a}, second: {ask: b, answer: b}}"
    )
    with pytest.raises(GatesmithError, match=r"sample\.yaml.*Split it into steps"):
        question.variant(1)
