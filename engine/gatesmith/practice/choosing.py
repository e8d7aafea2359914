"""Choose what a student should meet next, given their history."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from gatesmith.errors import GatesmithError
from gatesmith.practice.progress import Progress
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import Chance, Seed

# A longer queue is taken in several sittings.
LONGEST_REVIEW = 20


def by_need(progress: Progress, topics: Sequence[str], seed: Seed) -> list[str]:
    """The topics' questions: those not yet tried, in random order, then the others as they fall due."""
    ids = Chance(seed, "#practice").shuffled((o.id for o in progress.bank.outlines(*topics)), "#order")
    known = progress.memories
    return sorted(ids, key=lambda name: known[name].due if name in known else date.min)


def loadable(bank: Bank, ids: Iterable[str], problems: list[GatesmithError]) -> Iterator[str]:
    """Leaves out the questions whose files are broken, and adds the reasons to `problems`."""
    for question_id in ids:
        try:
            bank[question_id]
        except GatesmithError as problem:
            problems.append(problem)
        else:
            yield question_id
