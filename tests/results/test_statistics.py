from fractions import Fraction

import numpy as np
import pytest
from scipy import stats

from gatesmith.results.statistics import (
    cronbach_alpha,
    difficulty,
    discrimination,
    item_total_correlation,
    standard_error_of_measurement,
)

STAIRS = [[1, 1, 1], [1, 1, 0], [1, 0, 0], [0, 0, 0]]


def test_a_case_worked_on_paper():
    # Item variances 1/4, 1/3, 1/4 and total variance 5/3, so alpha = 3/2 × (1 − 1/2).
    assert difficulty(STAIRS, [1, 1, 1]) == [0.75, 0.5, 0.25]
    assert discrimination(STAIRS, [1, 1, 1], share=0.5) == [0.5, 1, 0.5]
    assert cronbach_alpha(STAIRS) == pytest.approx(0.75)
    assert standard_error_of_measurement(STAIRS) == pytest.approx((5 / 12) ** 0.5)


def test_against_scipy():
    draw = np.random.default_rng(1)
    marks = (1 + draw.normal(size=(100, 1)) / 3 + draw.normal(size=(100, 8)) / 3).clip(0, 2)
    rest = [np.delete(marks, item, axis=1).sum(axis=1) for item in range(8)]
    expected = [stats.pearsonr(marks[:, item], rest[item]).statistic for item in range(8)]
    assert item_total_correlation(marks) == pytest.approx(expected)
    # Hoyt's analysis of variance is another route to alpha.
    residuals = marks - marks.mean(axis=0) - marks.mean(axis=1, keepdims=True) + marks.mean()
    error, students = (residuals**2).sum() / (99 * 7), 8 * stats.tvar(marks.mean(axis=1))
    assert cronbach_alpha(marks) == pytest.approx(1 - error / students)
    assert standard_error_of_measurement(marks) == pytest.approx((8 * error) ** 0.5)
    place = stats.rankdata(marks.sum(axis=1))
    gap = marks[place > 73].mean(axis=0) - marks[place <= 27].mean(axis=0)
    assert discrimination(marks, [2] * 8) == pytest.approx(gap / 2)


def test_penalties_count_as_zero_and_ties_share_places():
    assert difficulty([[2], [Fraction(-2, 3)]], [2]) == [0.5]
    assert discrimination([[1, 0], [0, 1], [0, 0], [0, 0]], [1, 1]) == [0.5, 0.5]


@pytest.mark.parametrize("marks", [[], [[1, 0]], [[0.1, -1 / 3]] * 7])
def test_no_spread_gives_none(marks):
    assert not any(value is not None for value in item_total_correlation(marks))
    assert discrimination(marks, [1, 1]) == [None, None]
    assert cronbach_alpha(marks) is None
    assert standard_error_of_measurement(marks) is None


def test_a_dropped_question_or_no_students_have_no_difficulty():
    assert difficulty([[0, 1]], [0, 1]) == [None, 1]
    assert difficulty([], [1]) == [None]
