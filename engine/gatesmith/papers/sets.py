"""A paper's sets: the order of each, its variants, and who gets which.

    paper_set = draw_set(paper, bank, "21CS007")     # depends on nothing but the paper and the code

`Dealer` does the same for a run of sets that are to differ from each other.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import count, islice, product
from string import ascii_uppercase

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.papers.paper import Candidate, Item, Paper, PaperSet
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import Chance
from gatesmith.questions.variant import Variant
from gatesmith.tables.roster import Student

_ATTEMPTS = 24
# Exact as a JSON number in any language.
_SEEDS = 10**15


class Deal(Struct, frozen=True):
    """A set before it is drawn: its order, and a seed for each item that is to be drawn."""

    code: str
    order: tuple[str, ...]
    seeds: dict[str, int]


def set_codes(number: int) -> list[str]:
    """A, B, ... Z, AA, AB, ..."""
    words = ("".join(word) for size in count(1) for word in product(ascii_uppercase, repeat=size))
    return list(islice(words, number))


def seat(students: Sequence[Student], codes: Sequence[str]) -> tuple[Candidate, ...]:
    """Deal the sets down the roster, keeping any that it names. Without sets, each student has their own."""
    candidates = []
    for index, student in enumerate(students):
        code = codes[index % len(codes)] if codes else student.roll
        if codes and student.set:
            code = student.set.upper().removeprefix("SET").strip(" -")
            if code not in codes:
                raise GatesmithError(
                    f"Row {student.row} asks for set '{student.set[:40]}', and the last set is {codes[-1]}.",
                    hint="Raise --sets, or change the row.",
                )
        candidates.append(Candidate(student.roll, student.name, code, student.email))
    return tuple(candidates)


def draw_set(paper: Paper, bank: Bank, code: str) -> PaperSet:
    return draw_deal(paper, bank, Dealer(paper, bank).deal(code))


def draw_deal(paper: Paper, bank: Bank, deal: Deal, kept: PaperSet | None = None) -> PaperSet:
    """Items for which the deal has no seed keep their variants from `kept`."""
    drawn = {name: _draw(paper, bank, paper.by_id[name], seed) for name, seed in deal.seeds.items()}
    return PaperSet(paper, deal.code, deal.order, {**kept.variants, **drawn} if kept else drawn)


def _draw(paper: Paper, bank: Bank, item: Item, seed: int) -> Variant:
    question = bank[item.question]
    if question.revision != item.question_revision:
        message = "The question has been edited since the paper's questions were chosen."
        raise GatesmithError(message, hint="Make the paper again, or redraw this item.", path=question.path)
    variant = question.variant(seed, kind=item.kind)
    if variant.parts or paper.scheme.worth(variant.marks) == item.marks:
        return variant
    return replace(variant, marks=item.marks, answers={"": replace(variant.answers[""], marks=item.marks)})


class Dealer:
    """Deals sets in turn. The first `distinct` differ in order and in each answer, where questions allow.

    A set depends only on those dealt before it, so asking for more sets changes none.
    """

    def __init__(self, paper: Paper, bank: Bank, distinct: int = 0) -> None:
        self.paper = paper
        self.bank = bank
        self._distinct = distinct
        self._answers: dict[str, list[Hashable]] = defaultdict(list)
        self._orders: list[Hashable] = []

    def deal(self, code: str) -> Deal:
        order = self._order(code, 0)
        if self._distinct > 0:
            order = self._order(code, _unseen(lambda attempt: self._order(code, attempt), self._orders))
        seeds = {item.id: self._seed(code, item, None) for item in self.paper.items if not item.written}
        self._distinct -= 1
        return Deal(code, order, seeds)

    def redeal(self, old: PaperSet) -> Deal:
        """New seeds for the items of the latest revision, with answers unlike those that they replace."""
        changed = [item for item in self.paper.items if item.since == self.paper.revision]
        seeds = {
            item.id: self._seed(old.code, item, old.variants[item.id]) for item in changed if not item.written
        }
        self._distinct -= 1
        return Deal(old.code, old.order, seeds)

    def _seed(self, code: str, item: Item, old: Variant | None) -> int:
        chance = Chance(self.paper.seed, f"#set\x1f{code}")

        def seed(attempt: int) -> int:
            return chance.below(_SEEDS, f"{item.id}\x1f{item.since}", attempt)

        def answer(attempt: int) -> Hashable:
            return _answer(_draw(self.paper, self.bank, item, seed(attempt)))

        if self._distinct <= 0 and old is None:
            return seed(0)
        seen = self._answers[item.id] if self._distinct > 0 else []
        return seed(_unseen(answer, seen, _answer(old) if old else None))

    def _order(self, code: str, attempt: int) -> tuple[str, ...]:
        chance = Chance(self.paper.seed, f"#order\x1f{code}")
        order: list[str] = []
        for section in self.paper.sections:
            ids = [item.id for item in self.paper.items if item.section == section.code]
            if section.shuffle:
                ids = sorted(chance.shuffled(ids, str(attempt)), key=self._band)
            order += ids
        return tuple(order)

    def _band(self, item_id: str) -> tuple[object, ...]:
        """Fewest marks first. Parts and written questions hold their places, so all sets share columns."""
        item = self.paper.by_id[item_id]
        return (1, self.paper.items.index(item)) if item.written else (0, item.marks, item.part_count)


def _answer(variant: Variant) -> Hashable:
    """What a neighbour could copy: the numbers of a numeric question, or else the options as lettered."""
    return tuple(
        tuple(option.text or option.id for option in part.options)
        if part.key.value is None
        else part.key.value
        for part in variant.answers.values()
    )


def _unseen(make: Callable[[int], Hashable], seen: list[Hashable], avoid: Hashable = None) -> int:
    """The first attempt that makes something new, or else the one seen longest ago. It is added to `seen`."""

    def tries() -> Iterator[tuple[int, int, Hashable]]:
        for attempt in range(_ATTEMPTS):
            made = make(attempt)
            recency = (
                len(seen) + 1 if made == avoid else len(seen) - seen[::-1].index(made) if made in seen else 0
            )
            yield recency, attempt, made
            if not recency:
                return

    _, attempt, made = min(tries(), key=lambda tried: tried[:2])
    seen.append(made)
    return attempt
