"""A paper's next revision: some items redrawn or swapped, and the rest as they were."""

from collections.abc import Sequence

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.verdicts import show_marks
from gatesmith.papers.blueprint import Blueprint, Request
from gatesmith.papers.choosing import candidates, describe, make_item, worth
from gatesmith.papers.clashes import clashes_among
from gatesmith.papers.paper import Item, Paper, Written
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import Chance
from gatesmith.questions.topics import lineage


def revise(
    paper: Paper,
    bank: Bank,
    redraw: Sequence[str],
    swap: Sequence[tuple[str, str]],
    blueprint: Blueprint | None = None,
) -> Paper:
    """`redraw` names items to draw again, from their files as they now are. `swap` pairs an item with the
    question that takes its place, or with "" for one like it. Each item keeps its id, place and marks.
    A written item's file is the `blueprint`."""
    revision = paper.revision + 1
    items = dict(paper.by_id)
    wanted = [(paper.item(name), None) for name in redraw] + [(paper.item(n), q) for n, q in swap]
    for old, question in wanted:
        if items[old.id] is not old:
            raise GatesmithError(f"{old.id} is named twice.", hint="Redraw it or swap it, once.")
        if old.kind == "written":
            if question is not None or blueprint is None:
                raise GatesmithError(
                    f"{old.id} is a written question, so its words come from the blueprint.",
                    hint=f"Change it there, and run: gatesmith paper BLUEPRINT -o DIR --redraw {old.id}",
                )
            items[old.id] = replace(old, written=_rewritten(paper, old, blueprint), since=revision)
            continue
        section = next(section for section in paper.sections if section.code == old.section)
        like = Request(section, topics=old.topics, kinds=(old.kind,), difficulties=old.difficulties)
        if question is None:
            question = old.question
        elif not question:
            staying = {item.question for item in items.values() if item is not old}
            question = _another(
                replace(paper, items=(*paper.items, *items.values())), bank, old, like, staying
            )
        elif holder := next((item for item in items.values() if item.question == question), None):
            raise GatesmithError(f"'{question}' is already in the paper, as {holder.id}.")
        request = replace(like, question=question, kinds=(), marks=old.marks)
        (outline,) = candidates(request, bank)
        if old.kind in outline.kinds:
            request = replace(request, kinds=like.kinds)
        items[old.id] = replace(make_item(old.id, request, outline, bank, paper.scheme), since=revision)
    replaced = tuple(old for old, _ in wanted)
    return replace(paper, items=tuple(items.values()), revision=revision, earlier=paper.earlier + replaced)


def _rewritten(paper: Paper, old: Item, blueprint: Blueprint) -> Written:
    """The blueprint's written question that stands where this item does."""
    places = [item.id for item in paper.items if item.written]
    found = [(request, request.written) for request in blueprint.requests if request.written]
    if len(found) != len(places):
        message = f"The paper has {len(places)} written, and this blueprint has {len(found)}."
        hint = "A revision cannot add or remove a question. Make a new paper for that."
        raise GatesmithError(message, hint=hint, path=blueprint.path)
    request, written = found[places.index(old.id)]
    if request.marks != old.marks:
        message, hint = f"{old.id} must stay worth {show_marks(old.marks)}.", "A revision keeps the marks."
    elif written == old.written:
        message, hint = f"{old.id} is as it was printed.", "Change it here first, and save the file."
    else:
        return written
    raise GatesmithError(message, hint=hint, path=blueprint.path, line=request.line)


def _another(paper: Paper, bank: Bank, old: Item, like: Request, staying: set[str]) -> str:
    """A question new to the paper, with the old one's marks and parts, and on its topic if possible."""
    used = {item.question for item in (*paper.items, *paper.earlier)}
    topics = {item.topic for item in paper.items}
    chance = Chance(paper.seed, f"#swap\x1f{paper.revision}")
    clashes = clashes_among(bank.outlines())
    others = [
        outline
        for outline in candidates(like, bank)
        if outline.id not in used
        and staying.isdisjoint(clashes[outline.id])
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
