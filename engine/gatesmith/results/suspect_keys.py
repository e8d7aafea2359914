"""Keys that look wrong: strong students agree on another answer, many just miss, or few are right."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
from msgspec import Struct

from gatesmith.grading.grader import value_given
from gatesmith.grading.parts import Part
from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.results.amending import centre
from gatesmith.results.scripts import Notation, is_plain_number
from gatesmith.results.statistics import Matrix

_STRONG_SHARE = 0.27
_FEWEST = 4
# Of the strong students who answered, in the whole class and in one set.
_AGREEING_SHARE, _AGREEING_SHARE_IN_SET = 0.4, 0.7
# Numbers agree if they span no more than this share of their size.
_AGREEMENT = 0.03
# Just outside is within half the range's width of it, or this share of the key.
_NEAR = 0.02
_NEAR_SHARE = 0.15
# Hardly anyone is this share, of at least so many who answered.
_HARDLY_ANYONE, _FEWEST_ANSWERS, _FEWEST_ANSWERS_IN_SET = 0.05, 20, 10
_CORRECT, _NO_VIEW = Status.CORRECT, (Status.BLANK, Status.INVALID, Status.CARRIED)
_UNTELLING = ("ruling", "earlier-part-missed", "several-options")

# A wrong answer, its verdict, whether those who gave it are strong, and how many they are.
_Miss = tuple[str, Verdict, bool, int]


class Suspicion(Struct, frozen=True):
    """`remedy` holds the options of `gatesmith regrade` that would accept those answers."""

    code: Literal["other-answer", "near-miss", "few-right"]
    message: str
    remedy: tuple[str, ...]


class _Rival(NamedTuple):
    words: str
    remedy: tuple[str, ...]
    strong: int
    others: int


@dataclass
class _Tally:
    """Of students who answered, counted apart by whether they are strong."""

    answered: Counter[bool] = field(default_factory=Counter)
    right: Counter[bool] = field(default_factory=Counter)
    named: Counter[tuple[str, bool]] = field(default_factory=Counter)
    numbers: dict[bool, list[float]] = field(default_factory=lambda: {False: [], True: []})
    near: list[float] = field(default_factory=list)
    ratios: list[float] = field(default_factory=list)
    mistakes: set[str | None] = field(default_factory=set)

    def is_unmatched(self, fewest: int) -> bool:
        answered = self.answered.total()
        return answered >= fewest and self.right.total() <= _HARDLY_ANYONE * answered

    def backs(self, rival: _Rival, share: float) -> bool:
        """A trap catches weak students more than strong ones. A wrong key does the opposite."""
        strong, others = self.answered[True], self.answered[False]
        return (
            rival.strong >= max(_FEWEST, share * strong)
            and rival.strong > self.right[True]
            and rival.strong * others >= rival.others * strong
        )


class KeyWatch:
    """Is shown each set's answers to each question, and then says which keys it doubts."""

    def __init__(self, totals: Matrix, notation: Notation) -> None:
        self._is_strong: list[bool] = (totals >= np.quantile(totals, 1 - _STRONG_SHARE)).tolist()
        self._comma = notation.decimals == "comma"
        # Across sets, options go by id and numbers by their ratio to the key. Within one, as written.
        self._across: dict[Hashable, _Tally] = defaultdict(_Tally)
        self._within: dict[Hashable, dict[str, _Tally]] = defaultdict(lambda: defaultdict(_Tally))
        self._computed: set[Hashable] = set()

    def observe(
        self,
        question: Hashable,
        code: str,
        part: Part,
        students: Sequence[int],
        texts: Sequence[str],
        verdicts: Sequence[Verdict],
    ) -> None:
        """`students` are positions among the totals, each with its answer and that answer's verdict."""
        across, within = self._across[question], self._within[question][code]
        if part.step:
            self._computed.add(question)
        distinct = dict(zip(map(id, verdicts), verdicts, strict=True))
        counts = Counter(
            zip(texts, map(id, verdicts), map(self._is_strong.__getitem__, students), strict=True)
        )
        answered, right, missed = [0, 0], [0, 0], []
        for (text, key, strong), count in counts.items():
            verdict = distinct[key]
            if verdict.status in _NO_VIEW or verdict.reason in _UNTELLING:
                continue
            answered[strong] += count
            if verdict.status is _CORRECT:
                right[strong] += count
            else:
                missed.append((text, verdict, strong, count))
        for tally in (across, within):
            tally.answered.update({False: answered[False], True: answered[True]})
            tally.right.update({False: right[False], True: right[True]})
        within.mistakes.update(verdict.mistake for _, verdict, _, _ in missed)
        if part.kind != "nat":
            _tally_options(part, missed, across, within)
        elif missed:
            _tally_numbers(part, missed, across, within, self._comma)

    def suspicions(self, question: Hashable) -> list[Suspicion]:
        across, sets = self._across[question], self._within[question]
        found = _too_narrow(across) + _other_answers(across, sets)
        is_computed = question in self._computed
        remedy = ("--recompute", "CORRECTED_FILE") if is_computed else ("--key", "ANSWER")
        if across.is_unmatched(_FEWEST_ANSWERS):
            # A wrong formula is off by another factor in each set, so a cure for some would fail the rest.
            found = [each for each in found if not is_computed or _cures_all(each, across, sets)]
            return found or [_few_right(across, "", remedy)]
        odd = {code: tally for code, tally in sets.items() if tally.is_unmatched(_FEWEST_ANSWERS_IN_SET)}
        elsewhere = across.answered.total() - sum(tally.answered.total() for tally in odd.values())
        if odd and not found and 0 < _AGREEING_SHARE * elsewhere <= across.right.total():
            return [
                _few_right(tally, f" in set {code}", remedy + ("--set", code) * (not is_computed))
                for code, tally in sorted(odd.items())
            ]
        return found


def _few_right(tally: _Tally, where: str, remedy: tuple[str, ...]) -> Suspicion:
    answered, right = tally.answered.total(), tally.right.total()
    message = f"Of the {answered} who answered{where}, {right or 'none'} gave the key's answer."
    return Suspicion("few-right", message, remedy)


def _cures_all(suspicion: Suspicion, across: _Tally, sets: dict[str, _Tally]) -> bool:
    flag, value, *where = suspicion.remedy
    sizeable = [tally for tally in sets.values() if tally.answered.total() >= _FEWEST]
    if where:
        return len(sets) == 1
    if flag == "--tolerance":
        return len(across.near) > _AGREEING_SHARE * across.answered.total() and all(t.near for t in sizeable)
    if flag == "--times":
        return all(np.isclose(t.ratios, float(value), rtol=_AGREEMENT / 2, atol=0).any() for t in sizeable)
    return all(value in tally.mistakes for tally in sizeable)


def _tally_options(part: Part, missed: list[_Miss], across: _Tally, within: _Tally) -> None:
    for _, verdict, strong, count in missed:
        within.named[verdict.read_as, strong] += count
        ids = sorted(option.id for option in part.options if option.label in verdict.read_as)
        if not any(name.startswith("#") for name in ids):
            across.named[",".join(ids), strong] += count


def _tally_numbers(part: Part, missed: list[_Miss], across: _Tally, within: _Tally, comma: bool) -> None:
    # For each range: its middle, and how far below and above it is still only just outside.
    reaches = []
    for ends in part.key.ranges:
        low, high, middle = float(ends[0]), float(ends[1]), float(centre(part.key, ends))
        margin, furthest = max((high - low) / 2, _NEAR * abs(middle)), abs(middle) / 2
        reaches.append((middle, max(low - margin, middle - furthest), min(high + margin, middle + furthest)))
    key = reaches[0][0]
    for text, verdict, strong, count in missed:
        exact = text if is_plain_number(text) else value_given(part, text, comma)
        if exact is None:
            continue
        value = float(exact)
        if near := [abs(value / middle - 1) for middle, low, high in reaches if low < value < high]:
            across.near += [min(near)] * count
            within.near.append(min(near))
            continue
        if verdict.reason == "known-mistake" and verdict.mistake:
            across.named[verdict.mistake, strong] += count
        within.numbers[strong].extend([value] * count)
        if key and value:
            across.numbers[strong].extend([value / key] * count)
            within.ratios.append(value / key)


def _too_narrow(tally: _Tally) -> list[Suspicion]:
    if len(tally.near) < max(_FEWEST, _NEAR_SHARE * tally.answered.total()):
        return []
    reach = f"{math.ceil(1000 * max(tally.near)) / 10:g}%"
    message = (
        f"{len(tally.near)} of the {tally.answered.total()} who answered are just outside the range, "
        f"within {reach} of the key."
    )
    return [Suspicion("near-miss", message, ("--tolerance", reach))]


def _other_answers(across: _Tally, sets: dict[str, _Tally]) -> list[Suspicion]:
    several = len(sets) > 1
    for rival in _rivals(across, None) if several else ():
        if across.backs(rival, _AGREEING_SHARE):
            return [_suspicion(across, rival, "")]
    return [
        _suspicion(tally, rival, f" in set {code}" * several)
        for code, tally in sets.items()
        for rival in _rivals(tally, code)
        if tally.backs(rival, _AGREEING_SHARE_IN_SET if several else _AGREEING_SHARE)
    ]


def _rivals(tally: _Tally, code: str | None) -> list[_Rival]:
    """The named answer, and the number, on which most strong students agree. `code` is None across sets."""
    where = ("--set", code) if code else ()
    rivals = []
    if names := [name for name, strong in tally.named if strong]:
        name = max(names, key=lambda name: tally.named[name, True])
        words = f"'{name}'" if code is None else f"({name})"
        rivals.append(
            _Rival(words, ("--key", name, *where), tally.named[name, True], tally.named[name, False])
        )
    if numbers := sorted(tally.numbers[True]):
        values = np.array(numbers)
        ends = np.searchsorted(values, values + _AGREEMENT * abs(values), side="right")
        start = int(np.argmax(ends - np.arange(len(values))))
        group = values[start : ends[start]]
        middle = float(np.median(group))
        low, high = sorted((middle * (1 - _AGREEMENT / 2), middle * (1 + _AGREEMENT / 2)))
        others = sum(low <= number <= high for number in tally.numbers[False])
        if code is None:
            rivals.append(
                _Rival(f"{middle:.3g} times the key", ("--times", f"{middle:.3g}"), len(group), others)
            )
        else:
            rivals.append(
                _Rival(
                    f"about {middle:.4g}", ("--key", f"{low:.4g} to {high:.4g}", *where), len(group), others
                )
            )
    return rivals


def _suspicion(tally: _Tally, rival: _Rival, where: str) -> Suspicion:
    message = (
        f"Of the {tally.answered[True]} strong students who answered{where}, {rival.strong} agree on "
        f"{rival.words} and {tally.right[True]} on the key."
    )
    return Suspicion("other-answer", message, rival.remedy)
