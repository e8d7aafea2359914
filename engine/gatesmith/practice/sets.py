"""Choose and draw a practice set."""

from itertools import cycle, islice

from gatesmith.errors import GatesmithError
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import Chance, Seed
from gatesmith.questions.topics import lineage
from gatesmith.questions.variant import Variant

DEFAULT_COUNT = 5


def practice_set(
    bank: Bank, named: list[str], topics: list[str], count: int | None, seed: Seed, kind: str | None = None
) -> list[Variant]:
    """The named questions, then others from the topics. None comes back until all have been asked."""
    if kind not in (None, "nat", "mcq"):
        raise GatesmithError(f"Questions cannot be asked as '{kind}'.", hint="Choose nat or mcq.")
    chance = Chance(seed, "#practice")
    pool = list(named)
    if topics or not named:
        pool += chance.shuffled((o.id for o in bank.outlines(*topics) if o.id not in named), "#order")
    if not pool:
        raise GatesmithError(f"There are no questions on {', '.join(topics)}.")
    count = count or (len(named) if named and not topics else max(len(named), min(DEFAULT_COUNT, len(pool))))
    chosen = list(islice(cycle(pool), count))
    questions = {name: bank.find(name) for name in dict.fromkeys(chosen)}
    return [
        question.variant(chance.below(10**9, "#seed", index), kind=kind if kind in question.kinds else None)
        for index, question in enumerate(questions[name] for name in chosen)
    ]


def formula_sheet(bank: Bank, topic_id: str) -> str:
    """The topic's own, or else that of the nearest topic above it that has one."""
    topics = bank.topics
    sheets = (topics[name].formulas for name in lineage(topic_id, topics) if name in topics)
    return next(filter(None, sheets), "")
