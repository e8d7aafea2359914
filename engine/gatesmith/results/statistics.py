"""Classical item analysis.

`marks` is a matrix with a row for each student and a column for each item, holding the marks earned. A
statistic that the data cannot define (too few students, no spread) is None, never NaN.
"""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float64]
Marks = Matrix | Sequence[Sequence[float | Fraction]]
Maxima = Sequence[float | Fraction]

# Thirds of a mark are not exact as floats, so equal totals can differ in their last digits.
_DECIMALS = 9
_NO_VARIANCE = 1e-14


def _matrix(marks: Marks, items: int = 0) -> Matrix:
    matrix = np.asarray(marks, dtype=np.float64)
    return matrix if matrix.ndim == 2 else matrix.reshape(0, items)


def difficulty(marks: Marks, maxima: Maxima) -> list[float | None]:
    """Each item's mean share of its maximum, so higher is easier.

    A penalty counts as 0, which makes this the share of right answers for an all-or-nothing item.
    """
    matrix = _matrix(marks, len(maxima))
    return [
        float(item.clip(min=0).mean()) / float(most) if most and len(item) else None
        for item, most in zip(matrix.T, maxima, strict=True)
    ]


def item_total_correlation(marks: Marks) -> list[float | None]:
    """Pearson's r between each item and the total of the other items."""
    matrix = _matrix(marks)
    totals = matrix.sum(axis=1)
    return [_correlation(item, totals - item) for item in matrix.T]


def _correlation(first: Matrix, second: Matrix) -> float | None:
    if len(first) < 2 or min(first.var(), second.var()) < _NO_VARIANCE:
        return None
    return float(np.corrcoef(first, second)[0, 1])


def discrimination(marks: Marks, maxima: Maxima, share: float = 0.27) -> list[float | None]:
    """Each item's `difficulty` in the top `share` of students by total, less that in the bottom `share`.

    A group has the nearest whole number of students, at least one. Students tied at its edge share the places
    left, so the order of the rows never matters.
    """
    matrix = _matrix(marks, len(maxima))
    totals = matrix.sum(axis=1).round(_DECIMALS)
    if len(totals) < 2 or totals.min() == totals.max():
        return [None] * len(maxima)
    size = max(1, int(share * len(totals) + 0.5))
    weights = _top_weights(totals, size) - _top_weights(-totals, size)
    return [
        float(weights @ item.clip(min=0)) / float(most) if most else None
        for item, most in zip(matrix.T, maxima, strict=True)
    ]


def _top_weights(totals: Matrix, size: int) -> Matrix:
    edge = np.sort(totals)[-size]
    above, tied = totals > edge, totals == edge
    weights: Matrix = (above + tied * (size - above.sum()) / tied.sum()) / size
    return weights


def cronbach_alpha(marks: Marks) -> float | None:
    """The reliability of the total. It is at most 1, and negative when items disagree."""
    matrix = _matrix(marks)
    students, items = matrix.shape
    if students < 2 or items < 2:
        return None
    total_variance = matrix.sum(axis=1).var(ddof=1)
    if total_variance < _NO_VARIANCE:
        return None
    return float(items / (items - 1) * (1 - matrix.var(axis=0, ddof=1).sum() / total_variance))


def standard_error_of_measurement(marks: Marks) -> float | None:
    """In marks: the sample deviation of the totals times √(1 − alpha), with a negative alpha taken as 0."""
    matrix = _matrix(marks)
    alpha = cronbach_alpha(matrix)
    if alpha is None:
        return None
    return float(matrix.sum(axis=1).std(ddof=1) * np.sqrt(1 - min(max(alpha, 0), 1)))
