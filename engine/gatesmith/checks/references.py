"""Do the ids in a file name anything? `unknown-id`, for `apart_from` and for a misspelt `topic`."""

from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches
from functools import cache
from pathlib import Path

from gatesmith.checks.findings import Problem
from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.questions import topics
from gatesmith.questions.bank import SUFFIXES, load_bank, shipped_folder, yaml_files
from gatesmith.questions.question import Question

# An author may name a new topic without declaring it, so only a near miss is taken for a slip.
_NEARLY_THE_SAME = 0.88


def unknown_ids(question: Question, bank: Path | None, others: Collection[str]) -> Iterator[Problem]:
    """Known are the shipped questions, those in `bank`, those beside the file, and `others`."""
    folder, lines = Path(question.path).parent, question.definition.key_lines
    named = question.definition.outline.apart_from
    if unsure := [name for name in named if name == question.id or name not in others]:
        beside = (path.stem for path in folder.iterdir() if path.suffix.lower() in SUFFIXES)
        known = {*others, *beside, *load_bank(*filter(None, [bank]))} - {question.id}
        for name in (name for name in unsure if name not in known):
            yield Problem(
                "unknown-id",
                f"'apart_from' names '{name[:80]}', and there is no other question with that id.",
                did_you_mean(name, sorted(known)) or "Give its file's name, without '.yaml'.",
                lines["apart_from"],
            )
    if question.topic and question.topic not in _shipped_topics():
        near = get_close_matches(question.topic[:80].lower(), _shipped_topics(), 1, _NEARLY_THE_SAME)
        files = _topic_files(bank) if bank else [folder / name for name in topics.FILE_NAMES]
        if near and not _is_declared(question.topic, files):
            yield Problem(
                "unknown-id",
                f"There is no topic '{question.topic[:80]}', so this question would start a new one.",
                f"Did you mean '{near[0]}'? If not, declare yours in topics.yaml.",
                lines["topic"],
            )


def _topic_files(folder: Path) -> list[Path]:
    return [Path(path) for name, path in yaml_files(folder) if name in topics.FILE_NAMES]


@cache
def _shipped_topics() -> list[str]:
    return list(topics.read_topics(_topic_files(shipped_folder())))


def _is_declared(topic: str, files: Iterable[Path]) -> bool:
    try:
        return topic in topics.read_topics([*_topic_files(shipped_folder()), *filter(Path.is_file, files)])
    except GatesmithError:  # A faulty topics file has a finding of its own.
        return True
