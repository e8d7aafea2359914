"""The instructor's report on a class, as one page with plots."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from msgspec.structs import replace

from gatesmith.grading.verdicts import Status, show_marks
from gatesmith.questions.topics import Topic
from gatesmith.render.pages import render_page
from gatesmith.render.results.marks_tables import numbers_text, rounded
from gatesmith.render.results.results_text import question_name, remedy
from gatesmith.results.amendments import in_force
from gatesmith.results.item_analysis import Choice, QuestionResult, TopicResult
from gatesmith.results.outcome import Outcome

_MOST_BARS = 25
_MOST_MISTAKES = 12
_MOST_SETS = 26
_OUTCOMES = (
    ("right", (Status.CORRECT, Status.CARRIED)),
    ("partly right", (Status.PARTIAL,)),
    ("wrong", (Status.WRONG,)),
    ("unreadable", (Status.INVALID,)),
    ("blank", (Status.BLANK,)),
)


class Histogram(NamedTuple):
    """Bar `n` holds the totals from `start + n * step` up to the next; the last includes full marks."""

    start: Fraction
    step: Fraction
    counts: list[int]


def histogram(totals: Sequence[Fraction], out_of: Fraction) -> Histogram:
    lowest = min(Fraction(0), *totals)
    steps = (Fraction(size) * 10**power for power in range(9) for size in (1, 2, 5))
    step = next(step for step in steps if (out_of - lowest) / step <= _MOST_BARS)
    start = math.floor(lowest / step) * step
    counts = [0] * max(1, math.ceil((out_of - start) / step))
    for total, count in Counter(totals).items():
        counts[min(len(counts) - 1, math.floor((total - start) / step))] += count
    return Histogram(start, step, counts)


def _topic_groups(
    results: Sequence[TopicResult], topics: Mapping[str, Topic]
) -> list[tuple[TopicResult, list[TopicResult]]]:
    """Topics under their parents, by title and weakest first: alone, most have a single question."""

    def title(name: str) -> str:
        return topics[name].title if name in topics else name or "No topic"

    groups: dict[str, list[TopicResult]] = {}
    for each in results:
        parent = topics[each.topic].parent if each.topic in topics else None
        groups.setdefault(title(parent or each.topic), []).append(replace(each, topic=title(each.topic)))
    totals = [
        (
            TopicResult(
                name,
                *(sum(getattr(each, field) for each in own) for field in ("questions", "earned", "offered")),
            ),
            own,
        )
        for name, own in groups.items()
    ]
    return sorted(totals, key=lambda pair: pair[0].share)


def _common_mistakes(questions: Sequence[QuestionResult]) -> list[tuple[float, QuestionResult, str]]:
    made = [
        (count / question.students, question, mistake)
        for question in questions
        for mistake, count in question.mistakes.items()
    ]
    return sorted(made, key=lambda each: -each[0])[:_MOST_MISTAKES]


def _choices(question: QuestionResult) -> list[Choice]:
    """In the printed order if there is one. Otherwise by popularity, with the made-up values as one."""
    choices = list(question.choices.values())
    if len(question.labels) == 1:
        return choices
    fillers = [choice for choice in choices if choice.id.startswith("#other")]
    choices = [choice for choice in choices if choice not in fillers]
    if fillers:
        chosen, right = sum(each.chosen for each in fillers), sum(each.right for each in fillers)
        choices.append(Choice("#other", "", "", question.students, chosen, min(right, question.students)))
    return sorted(choices, key=lambda choice: -choice.chosen / choice.offered)


def _outcomes(question: QuestionResult) -> list[tuple[str, float]]:
    counts = ((name, sum(question.statuses[status] for status in statuses)) for name, statuses in _OUTCOMES)
    return [(name, count / question.students) for name, count in counts if count]


def _number(value: float | Fraction | None, decimals: int = 2) -> str:
    return "–" if value is None else f"{rounded(value, decimals):.{decimals}f}".replace("-", "−")


def _percent(share: float | None) -> str:
    return "–" if share is None else f"{_number(100 * share, 0)}\u00a0%"


def _in_words(name: str) -> str:
    return name.replace("-", " ").replace("_", " ")


def class_report(outcome: Outcome, topics: Mapping[str, Topic]) -> str:
    """`topics` give titles and groups. A topic that is not among them goes by its id."""
    analysis = outcome.analysis
    return render_page(
        "class-report.html",
        outcome=outcome,
        paper=outcome.exam.paper,
        analysis=analysis,
        sets=analysis.sets if 1 < len(analysis.sets) <= _MOST_SETS else [],
        amendments=in_force(outcome.amendments),
        histogram=histogram([each.total for each in outcome.marked], outcome.out_of),
        mistakes=_common_mistakes(analysis.questions),
        topic_groups=_topic_groups(analysis.topics, topics),
        choices=_choices,
        outcomes=_outcomes,
        question_name=question_name,
        numbers_text=numbers_text,
        remedy=remedy,
        marks=show_marks,
        number=_number,
        percent=_percent,
        in_words=_in_words,
    )
