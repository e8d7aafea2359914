"""Where totals stand in their cohort: rank, percentile, and estimates by GATE's published formulas.

Results are in the order of the totals given. The formulas are meant for tens of thousands of candidates and
the year's brochure is their authority, so label what they give as estimates. Standard deviations are those of
the population. Everything else is exact, so a total that equals a qualifying mark is never a hair below it.
"""

import heapq
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TypeVar

from msgspec import Struct

Sitting = TypeVar("Sitting")


class CohortRules(Struct, frozen=True):
    """The constants of GATE's formulas. The bounds on the qualifying mark are per 100 marks."""

    lowest_qualifying: Fraction = Fraction(25)
    highest_qualifying: Fraction = Fraction(40)
    categories: tuple[tuple[str, Fraction], ...] = (
        ("General", Fraction(1)),
        ("OBC/EWS", Fraction(9, 10)),
        ("SC/ST/PwD", Fraction(2, 3)),
    )
    qualifying_score: int = 350
    top_score: int = 900
    highest_score: int = 1000
    top_share: Fraction = Fraction(1, 1000)
    top_count: int = 10


GATE_RULES = CohortRules()


def ranks(totals: Sequence[Fraction]) -> list[int]:
    """1 for the highest. Equal totals share a rank and use up the next ones: 1, 2, 2, 4."""
    rank_of, ahead = {}, 0
    for total, count in sorted(Counter(totals).items(), reverse=True):
        rank_of[total] = ahead + 1
        ahead += count
    return [rank_of[total] for total in totals]


def percentiles(totals: Sequence[Fraction]) -> list[float]:
    """The percentage of the cohort with this total or less, so 100 for the highest."""
    return [100 * (len(totals) - rank + 1) / len(totals) for rank in ranks(totals)]


def qualifying_marks(
    totals: Sequence[Fraction], out_of: Fraction | int = 100, rules: CohortRules = GATE_RULES
) -> dict[str, Fraction]:
    """The qualifying mark of each category, or {} for no students.

    It is mean + SD, with negative totals taken as 0, kept within the rules' bounds scaled to `out_of`.
    """
    if not totals:
        return {}
    general = _qualifying_mark(totals, out_of, rules)
    return {category: general * share for category, share in rules.categories}


def gate_scores(
    totals: Sequence[Fraction], out_of: Fraction | int = 100, rules: CohortRules = GATE_RULES
) -> list[float] | None:
    """350 at the general qualifying mark and 900 at the mean of the top students, at most 1000.

    The line carries on below the qualifying mark, to below 0 in a small cohort. None if the top students'
    mean is not above the qualifying mark, as is usual in a class of under about 25: there is then no scale.
    """
    if not totals:
        return None
    qualifying = _qualifying_mark(totals, out_of, rules)
    top = _top_mean(totals, max(rules.top_count, math.ceil(rules.top_share * len(totals))))
    if top <= qualifying:
        return None
    slope = (rules.top_score - rules.qualifying_score) / (top - qualifying)
    score_of = {
        total: min(float(rules.qualifying_score + slope * (total - qualifying)), rules.highest_score)
        for total in set(totals)
    }
    return [score_of[total] for total in totals]


def normalised_marks(
    sittings: Mapping[Sitting, Sequence[Fraction]], rules: CohortRules = GATE_RULES
) -> dict[Sitting, list[Fraction]] | None:
    """Each sitting's totals, moved so that its mean + SD and its top students' mean match the whole cohort's.

    A single sitting is unchanged. None if, in some sitting or overall, the top is not above mean + SD (one or
    two students, or all equal), since the sittings cannot then be put on one scale.
    """
    attended = {sitting: totals for sitting, totals in sittings.items() if totals}
    normalised = {sitting: list(totals) for sitting, totals in sittings.items()}
    if len(attended) < 2:
        return normalised
    overall, overall_span = _anchors([total for totals in attended.values() for total in totals], rules)
    for sitting, totals in attended.items():
        anchor, span = _anchors(totals, rules)
        if min(span, overall_span) <= 0:
            return None
        moved = {total: overall_span / span * (total - anchor) + overall for total in set(totals)}
        normalised[sitting] = [moved[total] for total in totals]
    return normalised


def _anchors(totals: Sequence[Fraction], rules: CohortRules) -> tuple[Fraction, Fraction]:
    """Mean + SD, and how far above it the mean of the top students lies."""
    anchor = _mean_plus_deviation(totals)
    return anchor, _top_mean(totals, max(1, math.ceil(rules.top_share * len(totals)))) - anchor


def _qualifying_mark(totals: Sequence[Fraction], out_of: Fraction | int, rules: CohortRules) -> Fraction:
    scale = Fraction(out_of, 100)
    mark = _mean_plus_deviation([max(total, Fraction(0)) for total in totals])
    return max(rules.lowest_qualifying * scale, min(rules.highest_qualifying * scale, mark))


def _mean_plus_deviation(totals: Sequence[Fraction]) -> Fraction:
    counts = Counter(totals).items()
    mean = Fraction(sum(total * count for total, count in counts), len(totals))
    variance = Fraction(sum((total - mean) ** 2 * count for total, count in counts), len(totals))
    # Exact whenever the root is rational, and good to 15 decimals otherwise.
    scale = variance.denominator * 10**15
    return mean + Fraction(math.isqrt(int(variance * scale**2)), scale)


def _top_mean(totals: Sequence[Fraction], count: int) -> Fraction:
    top = heapq.nlargest(count, totals)
    return Fraction(sum(top), len(top))
