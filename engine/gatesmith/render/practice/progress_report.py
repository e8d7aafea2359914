"""A student's progress as plain text or JSON, and their answers as a table."""

from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from textwrap import indent
from typing import Any

from gatesmith.grading.records import to_json
from gatesmith.markup.terminal import to_terminal
from gatesmith.practice.events import Answer
from gatesmith.practice.progress import Branch, Mastery, Progress

_BAR_CELLS = 16
_MISTAKES_SHOWN = 5
_COLUMNS = ("time", "question", "title", "topic", "seed", "response", "status", "marks", "max_marks", "hints")


def count_text(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def day_text(day: date, today: date) -> str:
    days = (day - today).days
    near = {-1: "yesterday", 0: "today", 1: "tomorrow"}
    return near.get(days) or (f"in {days} days" if days > 0 else f"{-days} days ago")


def queue_text(progress: Progress, topics: list[str]) -> str:
    if due := progress.due(topics):
        same_topics = "".join(f" --topic {topic}" for topic in topics)
        return f"{count_text(len(due), 'question')} to review today: gatesmith practice --due{same_topics}"
    for day, count in progress.upcoming(topics).items():
        return f"Nothing is due today. Next: {count_text(count, 'question')} {day_text(day, progress.today)}."
    return "Nothing is due. A question joins the review queue when you answer it in 'gatesmith practice'."


def progress_text(progress: Progress, width: int) -> str:
    if not progress.answers:
        return "No answers yet. Start with: gatesmith practice"
    summary = f"{count_text(len(progress.answers), 'answer')}, {progress.right} right."
    if progress.streak > 1:
        summary += f" You have practised {progress.streak} days in a row."
    lines = [summary, queue_text(progress, [])]
    if rows := list(_rows(progress.topics, "")):
        room = max(20, min(max(len(label) for label, _ in rows), width - _BAR_CELLS - 21))
        lines += ["", "Mastery  (█ mastered  ▒ learning  × missed  · new)"]
        for label, mastery in rows:
            fitted = label if len(label) <= room else label[: room - 1] + "…"
            tried = f"{mastery.tried}/{mastery.questions} tried"
            lines.append(f"{fitted:<{room}} {_bar(mastery)} {mastery.percent:>3}%  {tried}")
    if progress.mistakes:
        lines += ["", "Mistakes that you repeat"]
    for mistake in progress.mistakes[:_MISTAKES_SHOWN]:
        when = day_text(mistake.last, progress.today)
        lines.append(f"{mistake.name}: {mistake.times} times, last made {when}")
        for instance in mistake.instances:
            lines += [f"  {instance.question}", indent(to_terminal(instance.say, width - 4), "    ")]
    if hidden := progress.mistakes[_MISTAKES_SHOWN:]:
        lines.append(f"And {len(hidden)} more, which --json lists.")
    return "\n".join(lines)


def _rows(branches: Iterable[Branch], margin: str) -> Iterator[tuple[str, Mastery]]:
    for branch in branches:
        if branch.mastery.tried:
            yield margin + branch.title, branch.mastery
            yield from _rows(branch.branches, margin + "  ")


def _bar(mastery: Mastery) -> str:
    bar, so_far = "", 0
    for cell, count in (("█", mastery.mastered), ("▒", mastery.learning), ("×", mastery.missed)):
        so_far += count
        bar = bar.ljust(round(_BAR_CELLS * so_far / mastery.questions), cell)
    return bar.ljust(_BAR_CELLS, "·")


def progress_data(progress: Progress) -> dict[str, Any]:
    def flat(branches: Iterable[Branch], parent: str | None) -> Iterator[dict[str, Any]]:
        for branch in branches:
            names = {"id": branch.id, "title": branch.title, "parent": parent}
            yield names | to_json(branch.mastery) | {"percent": branch.mastery.percent}
            yield from flat(branch.branches, branch.id)

    return {
        "today": str(progress.today),
        "answers": len(progress.answers),
        "right": progress.right,
        "streak": progress.streak,
        "due": progress.due(),
        "upcoming": {str(day): count for day, count in progress.upcoming().items()},
        "topics": list(flat(progress.topics, None)),
        "mistakes": to_json(progress.mistakes),
    }


def write_answers_csv(path: Path, answers: Iterable[Answer]) -> None:
    from gatesmith.tables.writing import write_csv

    rows = [
        [
            answer.at.isoformat(),
            answer.question,
            answer.title,
            answer.topic,
            answer.seed,
            "; ".join(f"{part}: {text}" if part else text for part, text in answer.responses.items()),
            answer.status.value,
            answer.marks,
            answer.max_marks,
            answer.hints,
            "; ".join(fault.id for fault in answer.mistakes),
        ]
        for answer in answers
    ]
    write_csv(path, [[*_COLUMNS, "mistakes"], *rows])
