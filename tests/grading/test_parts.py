import json
from fractions import Fraction

import pytest

from gatesmith import GatesmithError, Variant

# Worked by hand: k = 484.14 s²/m⁵, and P = 9.81 Q (300 − k Q²) kW with Q in m³/s.
PIPELINE = {"H": "300 m", "L": "3 km", "D": "400 mm", "f": "0.02"}


@pytest.fixture(params=["drawn", "stored"])
def pipeline(request, bank):
    variant = bank["max-power-efficiency"].variant(1, PIPELINE)
    return (
        variant if request.param == "drawn" else Variant.from_dict(json.loads(json.dumps(variant.to_dict())))
    )


@pytest.mark.parametrize(
    ("responses", "statuses", "status", "marks"),
    [
        (("454.5", "891.7", "66.67"), ("correct", "correct", "correct"), "correct", 4),
        (("556.6", "819.1", "50"), ("wrong", "carried", "carried"), "partial", 3),
        (("0.3 m^3/s", "754.7", "85.48"), ("wrong", "carried", "carried"), "partial", 3),
        (("300", "891.7", "66.67"), ("wrong", "correct", "correct"), "partial", 3),
        (("300", "500", "20"), ("wrong", "wrong", "wrong"), "wrong", 0),
        (("100", "289.6", "98.39"), ("wrong", "wrong", "wrong"), "wrong", 0),
        (("0", "0", "100"), ("wrong", "wrong", "wrong"), "wrong", 0),
        (("-454.5", "-891.7", ""), ("wrong", "wrong", "blank"), "wrong", 0),
        (("what", "", ""), ("invalid", "blank", "blank"), "invalid", 0),
        (("", "", ""), ("blank", "blank", "blank"), "blank", 0),
    ],
)
def test_carrying(pipeline, responses, statuses, status, marks):
    verdict = pipeline.grade(dict(zip(pipeline.parts, responses, strict=True)))
    assert tuple(part.status for part in verdict.parts.values()) == statuses
    assert (verdict.status, verdict.marks, verdict.max_marks) == (status, marks, 4)


def test_a_mistake_is_named_in_its_part(pipeline):
    verdict = pipeline.grade({"discharge": "454.5", "power": "1337.5"})
    assert verdict.parts["power"].mistake == verdict.mistake == "inlet-power"


@pytest.mark.parametrize(
    ("response", "words"), [("454", "has parts"), ({"powr": "1"}, "Did you mean 'power'")]
)
def test_responses_must_name_their_parts(pipeline, response, words):
    with pytest.raises(GatesmithError, match=words):
        pipeline.grade(response)


CHAIN = """
given: {a: 10}
let: {b: 2*a, c: b + 100, d: 3*c}
text: << a >>
follow: %s
parts:
  b: {answer: b}
  c: {answer: c}
  d: {answer: d}
mistakes:
  tenfold: {b: 20*a}
"""


@pytest.mark.parametrize(
    ("follow", "responses", "marks"),
    [
        ("none", ("30", "130", "390"), [0, 0, 0]),
        ("carry", ("30", "130", "390"), [0, 1, 1]),
        ("carry", ("200", "300", "900"), [0, 1, 1]),
        ("carry", ("61", "161", "483"), [0, 0, 1]),
        ("carry", ("60", "", "480"), [0, 0, 1]),
        ("carry", ("20", "150", "450"), [1, 0, 1]),
        ("linked", ("30", "120", "360"), [0, 0, 0]),
        ("linked", ("20", "120", "360"), [1, 1, 1]),
    ],
)
def test_following(load, follow, responses, marks):
    verdict = load(CHAIN % follow).variant(1).grade(dict(zip("bcd", responses, strict=True)))
    assert [part.marks for part in verdict.parts.values()] == marks


@pytest.mark.parametrize(
    ("responses", "statuses"),
    [
        (("12", "100", "1200"), ["wrong", "correct", "carried"]),
        (("12", "100", "2488.3"), ["wrong", "correct", "wrong"]),
        (("10.1", "104.06", "1051"), ["correct", "carried", "carried"]),
    ],
)
def test_carrying_follows_the_students_right_answers_too(load, responses, statuses):
    parts = "parts: {a: {answer: a}, b: {answer: b}, c: {answer: c}}"
    variant = load(f"let: {{a: 10, b: a^4/100, c: a*b}}\ntext: x\nfollow: carry\n{parts}").variant(1)
    verdict = variant.grade(dict(zip("abc", responses, strict=True)))
    assert [part.status for part in verdict.parts.values()] == statuses


def test_a_linked_part_is_never_penalised(load):
    variant = load(CHAIN % "linked").variant(1, kind="mcq")
    wrong = {
        name: next(o.label for o in part.options if o.label not in part.key.labels)
        for name, part in variant.parts.items()
    }
    assert [part.marks for part in variant.grade(wrong).parts.values()] == [Fraction(-1, 3), 0, 0]
