"""What a history says on a given day: mastery by topic, repeated mistakes and the review queue."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from functools import cached_property

from msgspec import Struct

from gatesmith.practice.events import OPTION, Answer, counted
from gatesmith.practice.schedule import Level, memories
from gatesmith.questions.bank import Bank
from gatesmith.questions.reading.outline import Outline
from gatesmith.questions.topics import lineage

_CAPITAL_IN_MID_SENTENCE = re.compile(r"(?<=[a-z] )[A-Z][a-z]{2,}")


class Mastery(Struct, frozen=True):
    """How many questions stand at each level."""

    mastered: int
    learning: int
    missed: int
    new: int

    @property
    def tried(self) -> int:
        return self.mastered + self.learning + self.missed

    @property
    def questions(self) -> int:
        return self.tried + self.new

    @property
    def percent(self) -> int:
        """A question being learnt counts half. Rounded down, so that 100 means all."""
        return (100 * self.mastered + 50 * self.learning) // max(1, self.questions)


class Branch(Struct, frozen=True):
    """A topic, with all that lies under it."""

    id: str
    title: str
    mastery: Mastery
    branches: tuple["Branch", ...]


class Instance(Struct, frozen=True):
    question: str
    title: str
    say: str


class RepeatedMistake(Struct, frozen=True):
    """`instances` has the latest explanation from each question in which it was made."""

    id: str
    name: str
    times: int
    last: date
    instances: tuple[Instance, ...]


class Progress:
    """A question that is not in the bank stays in `answers`, and is left out of all else."""

    def __init__(self, history: Iterable[Answer], bank: Bank, today: date) -> None:
        self.bank = bank
        self.today = today
        self.answers = counted(history)
        self.outlines = {outline.id: outline for outline in bank.outlines()}
        self._in_bank = [answer for answer in self.answers if answer.question in self.outlines]
        self.memories = memories(self._in_bank)

    @property
    def right(self) -> int:
        return sum(answer.is_right for answer in self.answers)

    @property
    def absent(self) -> list[str]:
        return sorted({answer.question for answer in self.answers} - self.outlines.keys())

    def level(self, question_id: str) -> Level:
        memory = self.memories.get(question_id)
        return memory.level(self.today) if memory else Level.NEW

    def mastery(self, outlines: Iterable[Outline]) -> Mastery:
        counts = Counter(self.level(outline.id) for outline in outlines)
        return Mastery(**{level.value: counts[level] for level in Level})

    @cached_property
    def topics(self) -> tuple[Branch, ...]:
        """The tree of those topics that have questions."""
        topics = self.bank.topics
        members = defaultdict(list)
        for outline in self.outlines.values():
            for topic_id in lineage(outline.topic, topics):
                members[topic_id].append(outline)

        def under(parent: str | None) -> tuple[Branch, ...]:
            return tuple(
                Branch(topic.id, topic.title, self.mastery(members[topic.id]), under(topic.id))
                for topic in topics.values()
                if topic.parent == parent and topic.id in members
            )

        return under(None)

    def due(self, topics: Sequence[str] = ()) -> list[str]:
        """The ids of the questions due by today, the likeliest to be forgotten first."""
        known = [self.memories[o.id] for o in self.bank.outlines(*topics) if o.id in self.memories]
        due = [memory for memory in known if memory.due <= self.today]
        return [m.last.question for m in sorted(due, key=lambda m: (m.recall(self.today), m.last.at))]

    def upcoming(self, topics: Sequence[str] = ()) -> dict[date, int]:
        """How many fall due on each later day, in order."""
        days = (self.memories[o.id].due for o in self.bank.outlines(*topics) if o.id in self.memories)
        return dict(sorted(Counter(day for day in days if day > self.today).items()))

    @cached_property
    def activity(self) -> Counter[date]:
        return Counter(answer.day for answer in self.answers)

    @property
    def streak(self) -> int:
        """Days in a row with an answer. Today does not break it until it is over."""
        end = self.today if self.today in self.activity else self.today - timedelta(days=1)
        days = 0
        while end - timedelta(days=days) in self.activity:
            days += 1
        return days

    @cached_property
    def mistakes(self) -> list[RepeatedMistake]:
        """Those made twice or more, commonest first, until their questions are all mastered."""
        # Authors give one slip one id, such as radius-for-diameter, so it is followed across questions.
        made: dict[tuple[str, str], list[tuple[Answer, str]]] = defaultdict(list)
        for answer in self._in_bank:
            for fault in answer.mistakes:
                scope = answer.question if fault.id.startswith(OPTION) else ""
                made[fault.id, scope].append((answer, fault.say))
        repeated = []
        for (mistake_id, _), times in made.items():
            says = {answer.question: say for answer, say in times}
            if len(times) > 1 and any(self.level(question) is not Level.MASTERED for question in says):
                instances = tuple(Instance(q, self.outlines[q].title, say) for q, say in says.items())
                name = self._name(mistake_id, says.values())
                repeated.append(RepeatedMistake(mistake_id, name, len(times), times[-1][0].day, instances))
        return sorted(repeated, key=lambda mistake: (mistake.times, mistake.last), reverse=True)

    def _name(self, mistake_id: str, explanations: Iterable[str]) -> str:
        """The id in words. Darcy and Bernoulli get the capitals that the bank's own sentences give them."""
        if mistake_id.startswith(OPTION):
            return "The same wrong option"
        prose = "\n".join([*explanations, *(topic.formulas for topic in self.bank.topics.values())])
        proper: dict[str, str] = {word.lower(): word for word in _CAPITAL_IN_MID_SENTENCE.findall(prose)}
        name = " ".join(proper.get(word, word) for word in mistake_id.replace("_", "-").split("-"))
        return name[:1].upper() + name[1:]
