"""Topics, read from the `topics.yaml` files of a bank."""

from collections.abc import Iterable
from pathlib import Path

from msgspec import Struct

from gatesmith.errors import did_you_mean
from gatesmith.questions.documents import Entry, parse_document, read_text

FILE_NAMES = ("topics.yaml", "topics.yml")


class Topic(Struct, frozen=True):
    """`formulas` is a short formula sheet in Markdown."""

    id: str
    title: str
    parent: str | None = None
    formulas: str = ""


def read_topics(paths: Iterable[Path]) -> dict[str, Topic]:
    """A later file may add to the tree of an earlier one, or redefine its topics."""
    topics: dict[str, Topic] = {}
    parents: dict[str, Entry] = {}
    for path in paths:
        for topic_id, entry in parse_document(read_text(path), str(path)).mapping().items():
            keys = entry.mapping(("title", "parent", "formulas"), required=("title",))
            topics[topic_id] = Topic(topic_id, **{key: child.text() for key, child in keys.items()})
            parents.pop(topic_id, None)
            if "parent" in keys:
                parents[topic_id] = keys["parent"]
    for topic_id, entry in parents.items():
        if entry.text() not in topics:
            raise entry.error(f"There is no topic '{entry.text()}'.", did_you_mean(entry.text(), topics))
        if topic_id in lineage(entry.text(), topics):
            raise entry.error(f"The topic '{topic_id}' would lie inside itself.")
    return topics


def lineage(topic_id: str, topics: dict[str, Topic]) -> list[str]:
    """A topic's id, then its parent's, and so on up."""
    ids = [topic_id]
    while ids[-1] in topics and (parent := topics[ids[-1]].parent) and parent not in ids:
        ids.append(parent)
    return ids
