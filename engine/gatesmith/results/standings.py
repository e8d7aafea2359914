"""Where each student stands in the class, with GATE's estimates for a cohort."""

import re
from collections.abc import Sequence
from fractions import Fraction

from msgspec import Struct

from gatesmith.results.cohort import gate_scores, normalised_marks, percentiles, qualifying_marks, ranks
from gatesmith.results.marking import Marked

SMALLEST_COHORT = 10

_CATEGORIES = {
    "General": {"", "general", "gen", "gn", "ur", "open", "oc"},
    "OBC/EWS": {"obc", "ews"},
    "SC/ST/PwD": {"sc", "st", "pwd"},
}


class Standing(Struct, frozen=True):
    """Rank and percentile go by the total. The rest are estimates, and None where there is no basis."""

    rank: int
    percentile: float
    normalised: Fraction | None = None
    score: float | None = None
    qualifies: bool | None = None


class Cohort(Struct, frozen=True):
    """`standings` are in the order of the students. `qualifying` goes by category."""

    standings: list[Standing]
    qualifying: dict[str, Fraction]
    notes: list[str]


def place_class(marked: Sequence[Marked]) -> Cohort:
    totals = [each.total for each in marked]
    places = list(zip(ranks(totals), percentiles(totals), strict=True))
    if len(marked) < SMALLEST_COHORT:
        return Cohort([Standing(*place) for place in places], {}, [])
    notes: list[str] = []
    normalised = _normalised(marked, notes)
    out_of = max(each.out_of for each in marked)
    compared = normalised or totals
    qualifying, scores = qualifying_marks(compared, out_of), gate_scores(compared, out_of)
    marks_needed = {
        text: qualifying.get(_category(text)) for text in {each.script.category for each in marked}
    }
    if unknown := sorted(text for text, mark in marks_needed.items() if mark is None):
        notes.append(
            f"No qualifying mark is known for the category '{unknown[0][:40]}'. "
            "Use GEN, OBC, EWS, SC, ST or PwD."
        )
    standings = []
    for at, each in enumerate(marked):
        needed = marks_needed[each.script.category]
        estimates = normalised[at] if normalised else None, scores[at] if scores else None
        standings.append(
            Standing(*places[at], *estimates, None if needed is None else compared[at] >= needed)
        )
    return Cohort(standings, qualifying, notes)


def _category(text: str) -> str:
    """Of two that a student belongs to, the one with the lower mark."""
    words = set(re.findall("[a-z]+", text.casefold())) or {text}
    return next((name for name in reversed(_CATEGORIES) if words & _CATEGORIES[name]), "")


def _normalised(marked: Sequence[Marked], notes: list[str]) -> list[Fraction] | None:
    names = [each.script.sitting.casefold() for each in marked]
    sittings: dict[str, list[Fraction]] = {}
    for name, each in zip(names, marked, strict=True):
        sittings.setdefault(name, []).append(each.total)
    if len(sittings) < 2:
        return None
    is_sound = "" not in sittings and min(map(len, sittings.values())) >= SMALLEST_COHORT
    moved = normalised_marks(sittings) if is_sound else None
    if moved is None:
        notes.append(
            f"The sittings were not normalised: every student needs one, and each sitting needs "
            f"{SMALLEST_COHORT} students with a spread of marks."
        )
        return None
    in_turn = {name: iter(totals) for name, totals in moved.items()}
    return [next(in_turn[name]) for name in names]
