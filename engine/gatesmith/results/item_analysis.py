"""How each question, topic and set did, and which mistakes the class made."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from operator import truediv

import numpy as np
from msgspec import Struct

from gatesmith.grading.labels import read_labels
from gatesmith.grading.parts import Option, Part
from gatesmith.grading.slips import WRONG_SIGN, WRONG_UNIT
from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.papers.paper import Column, Item
from gatesmith.results import statistics
from gatesmith.results.amending import AmendedSet
from gatesmith.results.amendments import Drop
from gatesmith.results.marking import Marked
from gatesmith.results.scripts import Notation
from gatesmith.results.suspect_keys import KeyWatch, Suspicion

_SLIPS = {
    WRONG_SIGN: "The right size with the wrong sign.",
    WRONG_UNIT: "The right digits in the wrong unit.",
}


@dataclass
class Choice:
    """An option over all the sets that `offered` it. `right` counts the students for whom it was right."""

    id: str
    label: str
    text: str
    offered: int = 0
    chosen: int = 0
    right: int = 0


@dataclass(eq=False)
class QuestionResult:
    """One item, or part of one, as one print asked it. `labels` are its numbers by set.

    `says` explains each of `mistakes`, in Markdown and with the numbers of one of the sets.
    """

    item: Item
    part: str
    kind: str
    marks: Fraction
    labels: dict[str, str] = field(default_factory=dict)
    keys: dict[str, str] = field(default_factory=dict)
    students: int = 0
    is_dropped: bool = False
    is_numeric: bool = False
    statuses: Counter[Status] = field(default_factory=Counter)
    choices: dict[str, Choice] = field(default_factory=dict)
    mistakes: Counter[str] = field(default_factory=Counter)
    says: dict[str, str] = field(default_factory=dict)
    difficulty: float | None = None
    discrimination: float | None = None
    correlation: float | None = None
    suspicions: list[Suspicion] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.item.id} {self.part}".strip()


class Group(Struct, frozen=True):
    """The totals of a set's students, or of all. `deviation` is the sample's, and None for one student."""

    name: str
    students: int
    mean: float
    deviation: float | None
    median: float
    lowest: float
    highest: float


class TopicResult(Struct, frozen=True):
    """The marks `earned`, after penalties, and `offered` are summed over the class."""

    topic: str
    questions: int
    earned: float
    offered: float

    @property
    def share(self) -> float:
        return self.earned / self.offered


class Analysis(Struct, frozen=True):
    everyone: Group
    sets: list[Group]
    topics: list[TopicResult]
    questions: list[QuestionResult]
    alpha: float | None
    standard_error: float | None

    @property
    def suspects(self) -> list[QuestionResult]:
        return [question for question in self.questions if question.suspicions]


def analyse(
    marked: Sequence[Marked], sets: Iterable[tuple[AmendedSet, list[int]]], notation: Notation
) -> Analysis:
    """For one student or more. `sets` gives each set's students by their positions in `marked`."""
    totals = np.array([float(each.total) for each in marked])
    watch = KeyWatch(totals, notation)
    results: dict[tuple[str, int, str], QuestionResult] = {}
    earned: dict[tuple[str, int, str], statistics.Matrix] = {}
    order: dict[str, int] = {}
    by_code: dict[str, list[int]] = {}
    for amended, positions in sets:
        paper, code = amended.printed.paper, amended.printed.code
        order = {item.id: at for at, item in enumerate(paper.items)}
        by_code.setdefault(code, []).extend(positions)
        answers = zip(*(marked[at].script.answers for at in positions), strict=True)
        verdicts = zip(*(marked[at].verdicts for at in positions), strict=True)
        for column, texts, own in zip(amended.printed.columns, answers, verdicts, strict=True):
            item = paper.by_id[column.item]
            slot = item.id, item.since, column.part
            if slot not in results:
                results[slot] = QuestionResult(item, column.part, column.kind, column.marks)
                earned[slot] = np.full(len(marked), np.nan)
            distinct = dict(zip(map(id, own), own, strict=True))
            as_float = {key: truediv(*verdict.marks.as_integer_ratio()) for key, verdict in distinct.items()}
            earned[slot][positions] = list(map(as_float.__getitem__, map(id, own)))
            counted = [(distinct[key], count) for key, count in Counter(map(id, own)).items()]
            _count(results[slot], amended, column, counted, texts)
            if (part := amended.part(column)) and not results[slot].is_dropped:
                watch.observe(slot, code, part, positions, texts, own)
    for slot, result in results.items():
        _measure(result, earned[slot], totals)
        result.suspicions = watch.suspicions(slot)
    slots = sorted(results, key=lambda slot: (order[slot[0]], slot[1]))
    counted_slots = [slot for slot in slots if not results[slot].is_dropped]
    # Parts hang together, so reliability takes each item whole.
    items: dict[str, statistics.Matrix] = {}
    for slot in counted_slots:
        items[slot[0]] = items.get(slot[0], 0) + np.nan_to_num(earned[slot])
    matrix = np.array(list(items.values())).reshape(len(items), len(marked)).T
    return Analysis(
        _group("", totals),
        [_group(code, totals[by_code[code]]) for code in sorted(by_code, key=lambda code: (len(code), code))],
        _topics([(results[slot], float(np.nansum(earned[slot]))) for slot in counted_slots]),
        [results[slot] for slot in slots],
        statistics.cronbach_alpha(matrix),
        statistics.standard_error_of_measurement(matrix),
    )


def _count(
    result: QuestionResult,
    amended: AmendedSet,
    column: Column,
    verdicts: list[tuple[Verdict, int]],
    texts: Sequence[str],
) -> None:
    code, part = amended.printed.code, amended.part(column)
    result.labels[code], result.keys[code] = column.label, amended.key_text(column)
    result.is_dropped = amended.has(column, Drop)
    result.students += len(texts)
    for verdict, count in verdicts:
        result.statuses[verdict.status] += count
        if verdict.mistake:
            result.mistakes[verdict.mistake] += count
            result.says.setdefault(verdict.mistake, _SLIPS.get(verdict.mistake, verdict.feedback))
    if part and part.options:
        result.is_numeric = part.key.value is not None
        _count_choices(result.choices, part, Counter(texts))


def _count_choices(choices: dict[str, Choice], part: Part, texts: Counter[str]) -> None:
    offered = "".join(option.label for option in part.options)
    chosen: Counter[str] = Counter()
    for text, count in texts.items():
        chosen.update(dict.fromkeys(read_labels(text, offered) or (), count))
    right = {label for labels in (part.key.labels, *part.key.alternatives) for label in labels}
    for option in part.options:
        choice = choices.setdefault(option.id, Choice(option.id, option.label, _described(option)))
        choice.offered += texts.total()
        choice.chosen += chosen[option.label]
        choice.right += texts.total() * (option.label in right)


def _described(option: Option) -> str:
    return option.text or (option.figure.alt if option.figure else "")


def _measure(result: QuestionResult, earned: statistics.Matrix, totals: statistics.Matrix) -> None:
    asked = ~np.isnan(earned)
    pair = np.column_stack([earned[asked], totals[asked] - earned[asked]])
    maxima = [0 if result.is_dropped else result.marks, 0]
    result.difficulty = statistics.difficulty(pair, maxima)[0]
    result.discrimination = statistics.discrimination(pair, maxima)[0]
    result.correlation = statistics.item_total_correlation(pair)[0]


def _group(name: str, totals: statistics.Matrix) -> Group:
    deviation = float(totals.std(ddof=1)) if len(totals) > 1 else None
    spread = float(np.median(totals)), float(totals.min()), float(totals.max())
    return Group(name, len(totals), float(totals.mean()), deviation, *spread)


def _topics(questions: list[tuple[QuestionResult, float]]) -> list[TopicResult]:
    by_topic: dict[str, list[tuple[QuestionResult, float]]] = {}
    for result, earned in questions:
        by_topic.setdefault(result.item.topic, []).append((result, earned))
    topics = [
        TopicResult(
            topic, len({result.item.id for result, _ in own}), sum(earned for _, earned in own), offered
        )
        for topic, own in by_topic.items()
        if (offered := float(sum(result.marks * result.students for result, _ in own)))
    ]
    return sorted(topics, key=lambda topic: topic.share)
