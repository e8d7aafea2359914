"""A bank's questions as a plain-text tree of topics."""

from collections import Counter
from collections.abc import Iterator
from textwrap import indent

from gatesmith.grading.verdicts import marks_text
from gatesmith.markup.terminal import to_terminal
from gatesmith.questions.reading.outline import Outline
from gatesmith.questions.topics import Topic, lineage


def topic_tree(outlines: list[Outline], topics: dict[str, Topic], width: int, *, with_formulas: bool) -> str:
    topics = topics | {"": Topic("", "No topic")}
    counts = Counter(topic_id for outline in outlines for topic_id in lineage(outline.topic, topics))

    def branches(parent: str | None, margin: str) -> Iterator[str]:
        for topic in topics.values():
            if topic.parent == parent and counts[topic.id]:
                yield f"{margin}{topic.title} [{topic.id}] ({counts[topic.id]})".replace(" []", "")
                inner = margin + "  "
                if with_formulas and topic.formulas:
                    yield indent(
                        to_terminal(topic.formulas, width - len(inner) - 2), f"{inner}│ ", lambda _: True
                    )
                yield from (inner + _line(outline) for outline in outlines if outline.topic == topic.id)
                yield from branches(topic.id, inner)

    return "\n".join([*branches(None, ""), "", f"{len(outlines)} question{'s' * (len(outlines) != 1)}"])


def _line(outline: Outline) -> str:
    kind = f"{len(outline.part_marks)} parts" if outline.part_marks else outline.kinds[0].upper()
    return f"· {outline.id}: {outline.title} ({kind}, {marks_text(outline.marks)}, {outline.difficulty})"
