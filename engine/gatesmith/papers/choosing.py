"""From a blueprint and a seed to a paper: which question stands in each place."""

import secrets
from collections import Counter
from collections.abc import Sequence, Set
from fractions import Fraction
from functools import partial

from gatesmith.errors import GatesmithError
from gatesmith.grading.parts import Kind
from gatesmith.grading.schemes import Scheme
from gatesmith.grading.verdicts import show_marks
from gatesmith.papers.blueprint import Blueprint, Request
from gatesmith.papers.clashes import clashes_among
from gatesmith.papers.matching import Matching
from gatesmith.papers.paper import Item, Paper, fingerprint
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import Chance, Seed
from gatesmith.questions.reading.outline import Outline
from gatesmith.questions.topics import lineage

_ID_LENGTH = 16
_ATTEMPTS = 8


def secret_seed() -> str:
    """128 random bits. The prefix keeps it from being read back as a number."""
    return f"s{secrets.token_hex(16)}"


def choose_paper(blueprint: Blueprint, bank: Bank, seed: Seed) -> Paper:
    """The same blueprint, bank and seed give the same paper, with the same id.

    Questions that clash share it only if the blueprint names both, or no other way to meet it is found.
    """
    try:
        chosen = _Chooser(blueprint.requests, bank, Chance(seed, "#choice")).choose()
        items: list[Item] = []
        for request, outlines in zip(blueprint.requests, chosen, strict=True):
            if request.written and request.marks:
                item_id, code = _item_id(len(items)), request.section.code
                items.append(Item(item_id, code, "written", request.marks, written=request.written))
            for outline in outlines:
                items.append(make_item(_item_id(len(items)), request, outline, bank, blueprint.scheme))
    except GatesmithError as error:
        raise error.locate(blueprint.path, None) from None
    # All that bears on a key is in the id, so answers to another paper never pass for answers to this one.
    paper_id = fingerprint((str(seed), blueprint.scheme, blueprint.sections, items), _ID_LENGTH)
    return Paper(paper_id, seed, blueprint.cover, blueprint.scheme, blueprint.sections, tuple(items))


def _item_id(index: int) -> str:
    return f"item-{index + 1}"


def make_item(item_id: str, request: Request, outline: Outline, bank: Bank, scheme: Scheme) -> Item:
    marks = worth(outline, scheme)
    if request.question and request.marks is not None and request.marks != marks:
        if outline.part_marks or scheme.marks_each:
            cause = "the scheme's" if scheme.marks_each else "the sum of its parts'"
            raise GatesmithError(
                f"'{outline.id}' cannot be worth {show_marks(request.marks)}: "
                f"its marks are {cause}, {show_marks(marks)}.",
                line=request.line,
            )
        marks = request.marks
    return Item(
        item_id,
        request.section.code,
        _kinds(request, outline)[0],
        marks,
        outline.id,
        bank[outline.id].revision,
        outline.title,
        outline.topic,
        len(outline.part_marks),
        topics=request.topics,
        difficulties=request.difficulties,
    )


def worth(outline: Outline, scheme: Scheme) -> Fraction:
    return sum(map(scheme.worth, outline.part_marks or (outline.marks,)), Fraction(0))


def candidates(request: Request, bank: Bank) -> list[Outline]:
    """The questions that could meet a request."""
    try:
        if request.question:
            outline = bank[request.question].definition.outline
        else:
            return (
                [] if request.written else [o for o in bank.outlines(*request.topics) if _suits(request, o)]
            )
    except GatesmithError as error:
        if error.path:
            raise
        hint = f"{error.hint} Questions and topics of your own need --bank DIR."
        raise GatesmithError(error.message, hint=hint, line=request.line) from None
    if not _kinds(request, outline):
        raise GatesmithError(
            f"'{outline.id}' cannot be asked as {' or '.join(request.kinds)}.",
            hint=f"It can be asked as {' or '.join(outline.kinds)}.",
            line=request.line,
        )
    return [outline]


def _kinds(request: Request, outline: Outline) -> list[Kind]:
    return [kind for kind in outline.kinds if kind in request.kinds or not request.kinds]


def _suits(request: Request, outline: Outline) -> bool:
    return (
        bool(_kinds(request, outline))
        and request.marks in (None, outline.marks)
        and (not request.difficulties or outline.difficulty in request.difficulties)
        and request.parts in (None, bool(outline.part_marks))
    )


def describe(request: Request) -> str:
    """As in: `3 hard 2-mark NAT questions on minor-losses`."""
    words = [
        str(request.count),
        " or ".join(request.difficulties),
        f"{show_marks(request.marks)}-mark" if request.marks else "",
        " or ".join(kind.upper() for kind in request.kinds),
        "question" + "s" * (request.count != 1),
        {None: "", True: "with parts", False: "without parts"}[request.parts],
        f"on {' or '.join(request.topics)}" if request.topics else "",
    ]
    return " ".join(filter(None, words))


class _Chooser:
    def __init__(self, requests: Sequence[Request], bank: Bank, chance: Chance) -> None:
        self.requests = requests
        self.bank = bank
        self.chance = chance
        found = [candidates(request, bank) for request in requests]
        self.outlines = {outline.id: outline for outlines in found for outline in outlines}
        self.matching = Matching([sorted(outline.id for outline in outlines) for outlines in found])
        self.clashes = clashes_among(self.outlines.values())
        self.groups = {name: lineage(o.topic, bank.topics)[:2][-1] for name, o in self.outlines.items()}
        self.group_sizes = Counter(self.groups.values())
        self.topics_used: Counter[str] = Counter()
        self.groups_used: Counter[str] = Counter()

    def choose(self) -> list[list[Outline]]:
        self._refuse_repeats()
        unavoidable = self._count_clashes({request.question for request in self.requests if request.question})
        best = self._match(0)
        for attempt in range(1, _ATTEMPTS):
            if self._count_clashes(best.keys()) == unavoidable:
                break
            best = min(best, self._match(attempt), key=lambda holder: self._count_clashes(holder.keys()))
        chosen: list[list[Outline]] = [[] for _ in self.requests]
        for question, index in best.items():
            chosen[index].append(self.outlines[question])
        return chosen

    def _count_clashes(self, questions: Set[str]) -> int:
        return sum(len(questions & self.clashes[question]) for question in questions)

    def _match(self, attempt: int) -> dict[str, int]:
        """Which request has each question."""
        self.matching = Matching(self.matching.candidates)
        self.topics_used.clear()
        self.groups_used.clear()
        # Those with the least choice go first, which leaves the others room to spread over the topics.
        turns = sorted(
            (index for index, request in enumerate(self.requests) if not request.written),
            key=lambda i: (not self.requests[i].question, len(self.matching.candidates[i])),
        )
        cost = partial(self._cost, attempt)
        barred: set[str] = set()
        missing: dict[int, int] = {}
        for index in turns:
            for got in range(self.requests[index].count):
                taken = self.matching.add(index, cost, barred) or self.matching.add(index, cost)
                if taken is None:
                    missing[index] = self.requests[index].count - got
                    break
                barred |= self.clashes[taken]
                self.topics_used[self.outlines[taken].topic] += 1
                self.groups_used[self.groups[taken]] += 1
        if missing:
            raise self._shortage(missing)
        return self.matching.holder

    def _cost(self, attempt: int, index: int, question: str) -> tuple[float, ...]:
        """Topics not yet asked come first, then questions in their own kind, then groups by their share.

        When a first attempt has left clashes, questions that rule out few others go before all that.
        """
        outline, group = self.outlines[question], self.groups[question]
        luck = self.chance.uniform(question, attempt)
        return (
            (len(self.clashes[question]) + 1) * (1 + luck * (attempt - 1)) if attempt else 0,
            self.topics_used[outline.topic],
            _kinds(self.requests[index], outline)[0] != outline.kinds[0],
            self.groups_used[group] / self.group_sizes[group],
            luck,
        )

    def _refuse_repeats(self) -> None:
        first: dict[str, Request] = {}
        for request in self.requests:
            if request.question and first.setdefault(request.question, request) is not request:
                message = f"'{request.question}' is already asked on line {first[request.question].line}."
                raise GatesmithError(message, hint="A paper asks each question once.", line=request.line)

    def _shortage(self, missing: dict[int, int]) -> GatesmithError:
        sentences = []
        for index in sorted(missing):
            request, have = self.requests[index], len(self.matching.candidates[index])
            name = request.section.title or request.section.code
            sentence = (
                f"Section '{name}' is {missing[index]} short: line {request.line} asks for "
                f"{describe(request)}, and the bank has {have or 'none'}"
            )
            if lines := [str(self.requests[rival].line) for rival in self.matching.rivals(index)]:
                taken = have - request.count + missing[index]
                sentence += f", less {taken} needed for line{'s' * (len(lines) > 1)} {', '.join(lines)}"
            sentences.append(f"{sentence}.")
        hint = "Ask for fewer, loosen the conditions, or add questions with --bank DIR."
        if problems := self.bank.problems:
            hint += f" {len(problems)} of the bank's files could not be read; the first is {problems[0]}"
        return GatesmithError("\n".join(sentences), hint=hint, line=self.requests[min(missing)].line)
