import random
from fractions import Fraction

import pytest
from scipy import stats

from gatesmith.results.cohort import (
    CohortRules,
    gate_scores,
    normalised_marks,
    percentiles,
    qualifying_marks,
    ranks,
)


def cohort(size, mean, seed):
    draw = random.Random(seed)
    return [Fraction(round(3 * draw.gauss(mean, 12)), 3) for _ in range(size)]


def test_ranks_and_percentiles_against_scipy():
    totals = cohort(200, 20, 1)
    floats = [float(total) for total in totals]
    assert ranks(totals) == list(stats.rankdata([-total for total in floats], method="min"))
    assert percentiles(totals) == pytest.approx(stats.percentileofscore(floats, floats, kind="weak"))


@pytest.mark.parametrize(
    ("totals", "out_of", "general"),
    [([10, 30], 100, 30), ([-9, 30], 100, 30), ([1, 2], 100, 25), ([70, 90], 100, 40), ([9, 10], 10, 4)],
)
def test_qualifying_marks(totals, out_of, general):
    assert qualifying_marks(totals, out_of) == {
        "General": general,
        "OBC/EWS": Fraction(9 * general, 10),
        "SC/ST/PwD": Fraction(2 * general, 3),
    }


def test_scores_worked_on_paper():
    # The qualifying mark is at its ceiling of 40, and the top ten average 80.
    totals = [98, *[78] * 9, 60, 40, 32]
    assert gate_scores(totals) == [1000, *[872.5] * 9, 625, 350, 240]
    assert gate_scores(totals, rules=CohortRules(top_count=1))[0] == 900


def test_a_large_cohort_takes_its_top_thousandth():
    totals = [90] * 10 + [70] * 10 + [0] * 19_980
    assert gate_scores(totals)[10] == 350 + 550 * (70 - 25) / (80 - 25)


def test_normalisation_against_scipy():
    sittings = {"hard": cohort(2000, 25, 1), "easy": cohort(1000, 35, 2)}

    def anchors(totals):
        floats = sorted(map(float, totals))
        return stats.tmean(floats) + stats.tstd(floats, ddof=0), stats.tmean(floats[-len(floats) // 1000 :])

    low_all, top_all = anchors(sittings["hard"] + sittings["easy"])
    for name, marks in normalised_marks(sittings).items():
        low, top = anchors(sittings[name])
        expected = [(top_all - low_all) / (top - low) * (total - low) + low_all for total in sittings[name]]
        assert list(map(float, marks)) == pytest.approx(expected)


@pytest.mark.parametrize("totals", [[Fraction(100, 3)], [Fraction(100, 3)] * 7])
def test_one_student_or_all_equal(totals):
    assert (set(ranks(totals)), set(percentiles(totals))) == ({1}, {100})
    assert qualifying_marks(totals)["General"] == totals[0]
    assert gate_scores(totals) is None
    assert normalised_marks({1: totals, 2: []}) == {1: totals, 2: []}
    assert normalised_marks({1: totals, 2: cohort(50, 30, 1)}) is None


def test_no_students():
    assert (ranks([]), percentiles([]), qualifying_marks([]), gate_scores([])) == ([], [], {}, None)
