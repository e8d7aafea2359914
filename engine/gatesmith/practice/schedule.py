"""When each question is due again, by FSRS. The same answers always give the same schedule."""

from collections.abc import Iterable
from datetime import UTC, date, datetime, time
from enum import StrEnum

from fsrs import Card, Rating, Scheduler
from msgspec import Struct

from gatesmith.practice.events import Answer

# The queue is daily, so there are no steps of minutes; and an exam is seldom more than a year away.
_SCHEDULER = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=180, enable_fuzzing=False)
_MASTERED_STABILITY_DAYS = 7
_MASTERED_RECALL = 0.8


class Level(StrEnum):
    MASTERED = "mastered"
    LEARNING = "learning"
    MISSED = "missed"
    NEW = "new"


class Memory(Struct, frozen=True):
    """How well one question is known, after its `last` answer."""

    card: Card
    last: Answer

    @property
    def due(self) -> date:
        return self.card.due.date()

    def recall(self, today: date) -> float:
        return _SCHEDULER.get_card_retrievability(self.card, _start_of(today))

    def level(self, today: date) -> Level:
        if not self.last.is_right:
            return Level.MISSED
        is_lasting = (self.card.stability or 0) >= _MASTERED_STABILITY_DAYS
        if is_lasting and not self.last.hints and self.recall(today) >= _MASTERED_RECALL:
            return Level.MASTERED
        return Level.LEARNING


def memories(answers: Iterable[Answer]) -> dict[str, Memory]:
    """By question id, from the answers that count, in order of time."""
    known: dict[str, Memory] = {}
    for answer in answers:
        # FSRS counts whole spans of 24 hours, but last night and this morning are different days.
        moment = _start_of(answer.day)
        card = known[answer.question].card if answer.question in known else Card(card_id=0, due=moment)
        known[answer.question] = Memory(_SCHEDULER.review_card(card, _rating(answer), moment)[0], answer)
    return known


def _rating(answer: Answer) -> Rating:
    if not answer.is_right:
        return Rating.Again
    return Rating.Hard if answer.hints else Rating.Good


def _start_of(day: date) -> datetime:
    return datetime.combine(day, time(), UTC)
