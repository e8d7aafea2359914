from fractions import Fraction as F

import pytest

from gatesmith import GatesmithError, Scheme
from gatesmith.grading.grader import grade_part
from gatesmith.grading.keys import Key
from gatesmith.grading.parts import Part
from gatesmith.grading.verdicts import show_marks

QUESTION = """
text: Which?
kind: %s
marks: 2
shuffle: false
options:
  one: {text: One, correct: true, why: First reason.}
  two: {text: Two, why: Second reason.}
  three: {text: Three, correct: %s, why: Third reason.}
  four: Four
"""


@pytest.mark.parametrize(
    ("scheme", "marks"),
    [
        ("gate", [2, F(-2, 3), F(-2, 3), 0, 0]),
        ("no-penalty", [2, 0, 0, 0, 0]),
        ("+4/-1", [4, -1, -1, 0, 0]),
        (Scheme(mcq_penalty=F(1, 2)), [2, -1, -1, 0, 0]),
    ],
)
def test_mcq_marks(load, scheme, marks):
    variant = load(QUESTION % ("mcq", "false")).variant(1)
    verdicts = [variant.grade(response, scheme) for response in ("A", "B", "A;B", "", "E")]
    assert [verdict.marks for verdict in verdicts] == marks
    assert [verdict.status for verdict in verdicts] == ["correct", "wrong", "wrong", "blank", "invalid"]
    assert verdicts[1].feedback == "Second reason."


@pytest.mark.parametrize(("scheme", "marks"), [("gate", [2, 0, 0, 0]), ("partial-msq", [2, 1, 0, 0])])
def test_msq_marks(load, scheme, marks):
    variant = load(QUESTION % ("msq", "true")).variant(1)
    assert [variant.grade(response, scheme).marks for response in ("AC", "A", "ABC", "AB")] == marks
    assert variant.grade("AB").feedback == "(B) is wrong. Second reason.\n\n(C) is right too. Third reason."


@pytest.mark.parametrize(
    "response",
    ["A,C", "a; c", "ca", "A and C", "(A), (C)", "A & C", "A C", "options a, c.", "Ａ，Ｃ", ["C", "A"]],
)
def test_spellings_of_labels(load, response):
    assert load(QUESTION % ("msq", "true")).variant(1).grade(response).read_as == "A;C"


@pytest.mark.parametrize("response", ["A or C", "A/C", "A-C", "add", "1", "none", "()", "A,E"])
def test_doubtful_labels_are_never_penalised(load, response):
    verdict = load(QUESTION % ("mcq", "false")).variant(1).grade(response)
    assert (verdict.status, verdict.marks) == ("invalid", 0)


def test_official_keys_with_or_and_marks_to_all():
    either = Part("mcq", F(1), Key(labels=("A",), alternatives=(("D",),)))
    assert [grade_part(either, response).marks for response in ("A", "D", "B", "AD")] == [
        1,
        1,
        F(-1, 3),
        F(-1, 3),
    ]
    everyone = Part("nat", F(2), Key(marks_to_all=True))
    assert [grade_part(everyone, response).marks for response in ("7", "")] == [2, 2]
    assert grade_part(everyone, "", Scheme(marks_to_all_includes_blank=False)).marks == 0


def test_only_what_is_shown_is_rounded():
    assert [show_marks(marks) for marks in (F(-2, 3) * 2, F(100), F(1, 2), F(0), F(1, 8))] == [
        "-1.33",
        "100",
        "0.5",
        "0",
        "0.13",
    ]


def test_an_unknown_scheme_is_named(load):
    with pytest.raises(GatesmithError, match="Did you mean 'no-penalty'"):
        load(QUESTION % ("mcq", "false")).variant(1).grade("A", "nopenalty")


@pytest.mark.parametrize("share", [0.25, "1/4", "0.25", F(1, 4)])
def test_a_schemes_numbers_become_exact(share):
    marks = Scheme(mcq_penalty=share, marks_each=3).for_wrong("mcq", F(3))
    assert (type(marks), marks) == (F, F(-3, 4))


@pytest.mark.parametrize("share", [1 / 3, F(-1, 3), "-1", "a third", "1/0", None, True])
def test_a_scheme_refuses_what_is_no_exact_share(share):
    with pytest.raises(GatesmithError):
        Scheme(mcq_penalty=share)
