"""What a student learns from a marked attempt."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from fractions import Fraction

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.grading.parts import Option, Part
from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.papers.paper import Column, Item
from gatesmith.questions.topics import lineage
from gatesmith.questions.variant import Variant
from gatesmith.results.amending import amend_set
from gatesmith.results.amendments import Ruling
from gatesmith.web.exams.banks import public_bank
from gatesmith.web.exams.marking import amendments_of, mark
from gatesmith.web.exams.models import Answer, Attempt
from gatesmith.web.exams.sets import read_set

_OUTCOMES = {Status.CORRECT: "right", Status.CARRIED: "right", Status.BLANK: "unanswered"}
_SUMMARIES = {Status.INVALID: "Unreadable", Status.PARTIAL: "Partly right", Status.CARRIED: "Carried"}
_SLOWEST = 5


class Choice(Struct, frozen=True):
    option: Option
    chosen: bool
    right: bool


class Line(Struct, frozen=True):
    """One column. `outcome` is `right`, `wrong` or `unanswered`; `notes` say how its marking was amended."""

    column: Column
    item: Item
    variant: Variant | None
    part: Part | None
    answer: Answer
    verdict: Verdict
    outcome: str
    key: str
    choices: list[Choice]
    notes: list[str]

    @property
    def tone(self) -> str:
        return {"right": "success", "wrong": "error"}.get(self.outcome, "")

    @property
    def summary(self) -> str:
        if self.verdict.reason == "dropped":
            return "Not counted"
        if self.variant is None and self.verdict.status is Status.BLANK:
            return "Not marked yet"
        return _SUMMARIES.get(self.verdict.status, self.outcome.capitalize())


class Tally(Struct, frozen=True):
    """`topic` is the id of a topic that can be practised, or ""."""

    title: str
    marks: Fraction
    out_of: Fraction
    penalties: Fraction
    outcomes: dict[str, int]
    seconds: int
    topic: str = ""

    @property
    def percent(self) -> int:
        return round(100 * max(self.marks, Fraction(0)) / self.out_of) if self.out_of else 0


class Review(Struct, frozen=True):
    """`topics` has the one in which most marks were missed first."""

    whole: Tally
    sections: list[Tally]
    topics: list[Tally]
    lines: list[Line]
    slowest: list[Line]
    flagged: int
    seconds_taken: float


def review_of(attempt: Attempt) -> Review:
    marked = mark(attempt)
    paper = attempt.exam.paper
    amended = amend_set(read_set(attempt.exam, attempt.set_code), amendments_of(attempt.exam))
    answers = {answer.label: answer for answer in attempt.answers.all()}
    lines = []
    for column, verdict in zip(marked.columns, marked.verdicts, strict=True):
        part, chosen = amended.part(column), verdict.read_as.split(";")
        choices = [
            Choice(option, option.label in chosen, option.label in part.key.labels)
            for part in filter(None, [part])
            for option in part.options
        ]
        # A ruling names a student, who may be someone else.
        notes = [
            each.summary for each in amended.amendments_to(column) if not isinstance(each.change, Ruling)
        ]
        lines.append(
            Line(
                column,
                paper.by_id[column.item],
                amended.variants.get(column.item),
                part,
                answers.get(column.label) or Answer(response=""),
                verdict,
                _OUTCOMES.get(verdict.status, "wrong"),
                amended.key_text(column),
                choices,
                notes,
            )
        )
    sections = {section.code: section.title or section.code for section in paper.sections}
    topics = [_named(tally) for tally in _grouped(lines, lambda line: _group_of(line.item.topic))]
    return Review(
        _tally("", lines),
        _grouped(lines, lambda line: sections[line.item.section]),
        sorted(topics, key=lambda tally: tally.marks - tally.out_of),
        lines,
        sorted((line for line in lines if line.answer.seconds), key=lambda line: -line.answer.seconds)[
            :_SLOWEST
        ],
        sum(line.answer.flagged for line in lines),
        ((attempt.submitted_at or attempt.deadline) - attempt.started_at).total_seconds(),
    )


def _group_of(topic: str) -> str:
    """The group just below the subject, since a paper seldom asks one topic twice."""
    known = public_bank().topics
    return lineage(topic, known)[-2:][0] if topic in known else topic or "Other"


def _named(tally: Tally) -> Tally:
    """A tally that is titled by a topic's id, with the topic's own title if the public bank has it."""
    topic = public_bank().topics.get(tally.title)
    return replace(tally, title=topic.title, topic=topic.id) if topic else tally


def _grouped(lines: Iterable[Line], title_of: Callable[[Line], str]) -> list[Tally]:
    groups: dict[str, list[Line]] = defaultdict(list)
    for line in lines:
        groups[title_of(line)].append(line)
    return [_tally(title, own) for title, own in groups.items()]


def _tally(title: str, lines: list[Line]) -> Tally:
    zero, counts = Fraction(0), Counter(line.outcome for line in lines)
    return Tally(
        title,
        sum((line.verdict.marks for line in lines), zero),
        sum((line.verdict.max_marks for line in lines), zero),
        -sum((min(line.verdict.marks, zero) for line in lines), zero),
        {outcome: counts[outcome] for outcome in ("right", "wrong", "unanswered")},
        sum(line.answer.seconds for line in lines),
    )
