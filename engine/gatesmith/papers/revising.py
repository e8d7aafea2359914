"""A paper's next revision: some items redrawn or swapped, and the rest as they were."""

from collections.abc import Sequence

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.verdicts import show_marks
from gatesmith.papers.blueprint import Request
from gatesmith.papers.choosing import candidates, describe, make_item, worth
from gatesmith.papers.paper import Item, Paper
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import Chance
from gatesmith.questions.topics import lineage


def revise(paper: Paper, bank: Bank, redraw: Sequence[str], swap: Sequence[tuple[str, str]]) -> Paper:
    """`redraw` names items to draw again, from their files as they now are. `swap` pairs an item with the
    question that takes its place, or with "" for one like it. Each item keeps its id, place and marks."""
    revision = paper.revision + 1
    items = dict(paper.by_id)
    wanted = [(paper.item(name), None) for name in redraw] + [(paper.item(n), q) for n, q in swap]
    for old, question in wanted:
        if items[old.id] is not old:
            raise GatesmithError(f"{old.id} is named twice.", hint="Redraw it or swap it, once.")
        if old.kind == "written":
            hint = "Edit the blueprint, and make the paper again with --force and the record's seed."
            raise GatesmithError(f"{old.id} is a written question, which has nothing to draw.", hint=hint)
        section = next(section for section in paper.sections if section.code == old.section)
        like = Request(section, topics=old.topics, kinds=(old.kind,), difficulties=old.difficulties)
        if question is None:
            question = old.question
        elif not question:
            question = _another(replace(paper, items=(*paper.items, *items.values())), bank, old, like)
        elif holder := next((item for item in items.values() if item.question == question), None):
            raise GatesmithError(f"'{question}' is already in the paper, as {holder.id}.")
        request = replace(like, question=question, kinds=(), marks=old.marks)
        (outline,) = candidates(request, bank)
        if old.kind in outline.kinds:
            request = replace(request, kinds=like.kinds)
        items[old.id] = replace(make_item(old.id, request, outline, bank, paper.scheme), since=revision)
    replaced = tuple(old for old, _ in wanted)
    return replace(paper, items=tuple(items.values()), revision=revision, earlier=paper.earlier + replaced)


def _another(paper: Paper, bank: Bank, old: Item, like: Request) -> str:
    """A question new to the paper, with the old one's marks and parts, and on its topic if possible."""
    used = {item.question for item in (*paper.items, *paper.earlier)}
    topics = {item.topic for item in paper.items}
    chance = Chance(paper.seed, f"#swap\x1f{paper.revision}")
    others = [
        outline
        for outline in candidates(like, bank)
        if outline.id not in used
        and (worth(outline, paper.scheme), len(outline.part_marks)) == (old.marks, old.part_count)
        # An item that was asked for by id has no topics of its own to keep to.
        and (old.topics or _subject(outline.topic, bank) == _subject(old.topic, bank))
    ]
    if not others:
        raise GatesmithError(
            f"The bank has nothing to swap for {old.id}, which needs {describe(like)} "
            f"worth {show_marks(old.marks)}.",
            hint=f"Name one: --swap {old.id}=QUESTION.",
        )
    return min(others, key=lambda o: (o.topic != old.topic, o.topic in topics, chance.uniform(o.id))).id


def _subject(topic: str, bank: Bank) -> str:
    return lineage(topic, bank.topics)[-1]
