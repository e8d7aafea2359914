"""Questions that should not share a paper: near twins, or one that gives the other's answer away."""

from collections.abc import Iterable

from gatesmith.papers.paper import Paper
from gatesmith.questions.bank import Bank
from gatesmith.questions.reading.outline import Outline


def clashes_among(outlines: Iterable[Outline]) -> dict[str, set[str]]:
    """For each question, those of the others that it clashes with. Either one's `apart_from` may say so."""
    by_id = {outline.id: outline for outline in outlines}
    clashes: dict[str, set[str]] = {name: set() for name in by_id}
    for name, outline in by_id.items():
        for other in (by_id.keys() & outline.apart_from) - {name}:
            clashes[name].add(other)
            clashes[other].add(name)
    return clashes


def outlines_of(names: Iterable[str], bank: Bank) -> list[Outline]:
    """Of those that are still in the bank, and can be read."""
    wanted = set(names)
    return [outline for outline in bank.outlines() if outline.id in wanted]


def clash_warnings(paper: Paper, bank: Bank) -> list[str]:
    items = {item.question: item.id for item in paper.items}
    clashes = clashes_among(outlines_of(items, bank))
    order = list(items)
    return [
        f"'{name}' ({items[name]}) and '{other}' ({items[other]}) should not share a paper: "
        "they are much alike, or one gives the other's answer away."
        for index, name in enumerate(order)
        for other in order[index + 1 :]
        if other in clashes.get(name, ())
    ]
