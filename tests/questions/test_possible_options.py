from collections import Counter

import pytest
from scipy.stats import chisquare


def efficiency(values, rest="possible: 0 < eta < 1"):
    return (
        f"given: {{a: {values} %}}\nlet: {{eta: a}}\ntext: x\nanswer: eta in %\ndecimals: 1\n{rest}\n"
        "mistakes: {inverted: {eta: 1 / a}, lost: {eta: 1 - a}}"
    )


def as_mcqs(question, count=300):
    return [question.variant(seed, kind="mcq") for seed in range(count)]


def test_options_are_possible_and_the_rank_is_uniform_near_a_bound(load):
    variants = as_mcqs(load(efficiency("70.1 to 88 step 0.3")))
    assert all(0 < option.value < 100 for variant in variants for option in variant.options)
    ranks = Counter(variant.key.labels[0] for variant in variants)
    assert chisquare([ranks[label] for label in "ABCD"]).pvalue > 0.001


def test_without_room_the_rank_gives_way_and_the_key_stays_closest(load):
    question = load(efficiency("93 to 99.5 step 0.1"))
    for seed, variant in enumerate(as_mcqs(question, 100)):
        values = {option.label: option.value for option in variant.options}
        assert len(set(values.values())) == 4 and max(values.values()) < 100
        for end in question.variant(seed).key.ranges[0]:
            nearest = min(abs(value - end) for value in values.values())
            assert abs(values[variant.key.labels[0]] - end) == nearest


def test_fillers_for_a_share_stay_under_100_unasked(load):
    variants = as_mcqs(load(efficiency("70.1 to 86 step 0.3", rest="")))
    assert all(option.value < 100 for v in variants for option in v.options if not option.mistake)


def test_a_key_that_breaks_the_condition_still_gets_four_options(load):
    variant = load(efficiency("70 to 80 step 1")).variant(1, {"a": "120 %"}, "mcq")
    assert [option.value for option in variant.options if option.label in variant.key.labels] == [120]
    assert len(variant.options) == 4


@pytest.mark.parametrize(
    ("name", "bound"),
    [
        ("transmission-efficiency", lambda _: 100),
        ("weld-flagged-by-a-scanner", lambda _: 1),
        ("parallel-pipe-split", lambda variant: float(variant.given["Q"].removesuffix(" L/s"))),
    ],
    ids=["efficiency", "probability", "branch"],
)
def test_shipped_questions_offer_nothing_impossible(bank, name, bound):
    for variant in as_mcqs(bank[name], 100):
        assert all(0 < option.value < bound(variant) for option in variant.options)
