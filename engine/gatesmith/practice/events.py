"""A history is a list of answers that only grows. Everything else is worked out from it."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime
from fractions import Fraction
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.parts import Kind, Part
from gatesmith.grading.records import from_json, to_json
from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.markup.escaping import strip_controls
from gatesmith.questions.variant import Variant

FORMAT = 1
LONGEST_RESPONSE = 200
# Starts the id of a mistake that is the choice of a wrong option, and so belongs to one question.
OPTION = "option:"
_YEARS = range(2000, 3000)

Source = Literal["terminal", "browser"]


class Fault(Struct, frozen=True):
    """A mistake that was recognised, and what the student was told, in Markdown."""

    id: str
    say: str


class Answer(Struct, frozen=True):
    """`at` has the student's own offset from UTC, so its date is the student's day."""

    at: Annotated[datetime, Meta(tz=True)]
    question: str
    seed: str
    status: Status
    marks: Fraction
    max_marks: Fraction
    hints: Annotated[int, Meta(ge=0)] = 0
    mistakes: tuple[Fault, ...] = ()
    responses: dict[str, str] = {}
    kind: Kind = "nat"
    revision: str = ""
    title: str = ""
    topic: str = ""
    source: Source = "terminal"

    @property
    def day(self) -> date:
        return self.at.date()

    @property
    def is_right(self) -> bool:
        return self.status is Status.CORRECT

    def to_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, **to_json(self), "at": self.at.isoformat(timespec="seconds")}

    @classmethod
    def from_dict(cls, data: object) -> "Answer":
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise GatesmithError(f"This is not an answer of format {FORMAT}.")
        answer = from_json(data, cls, "answer")
        if answer.at.year not in _YEARS:
            raise GatesmithError(f"This answer is dated {answer.day}.")
        return answer


def answer_to(
    variant: Variant,
    responses: Mapping[str, str],
    verdict: Verdict,
    *,
    hints: int,
    at: datetime,
    source: Source,
) -> Answer:
    """`responses` are by part id, as in `Variant.answers`."""
    verdicts = verdict.parts or {"": verdict}
    faults = {f.id: f for name, part in variant.answers.items() for f in _faults(part, verdicts[name])}
    return Answer(
        at.replace(microsecond=0),
        variant.question,
        str(variant.seed),
        verdict.status,
        verdict.marks,
        verdict.max_marks,
        hints,
        tuple(faults.values()),
        {name: strip_controls(text)[:LONGEST_RESPONSE] for name, text in responses.items()},
        variant.kind,
        variant.revision,
        variant.title,
        variant.topic,
        source,
    )


def _faults(part: Part, verdict: Verdict) -> list[Fault]:
    if verdict.mistake:
        return [Fault(verdict.mistake, verdict.feedback)]
    if verdict.reason != "wrong-option":
        return []
    wrong = set(verdict.read_as.split(";")) - set(part.key.labels)
    return [
        Fault(OPTION + option.id, f"You chose: {option.text}\n\n{option.why}" if option.text else option.why)
        for option in part.options
        if option.label in wrong and option.why
    ]


def counted(answers: Iterable[Answer]) -> list[Answer]:
    """In order of time, the first graded try of each variant. A later one has seen the solution."""
    first: dict[tuple[str, str], Answer] = {}
    for answer in sorted(answers, key=lambda answer: answer.at):
        if answer.status is not Status.INVALID:
            first.setdefault((answer.question, answer.seed), answer)
    return list(first.values())
