"""What a question is, read without compiling it: enough to list a bank or to choose from it."""

from fractions import Fraction
from pathlib import Path

from msgspec import Struct

from gatesmith.grading.parts import Kind
from gatesmith.grading.records import parse_fraction
from gatesmith.questions.documents import Entry

MAX_MARKS = 100
DIFFICULTIES = ("easy", "medium", "hard")


class Outline(Struct, frozen=True):
    """`kinds` are the forms in which it can be asked, its own first. `part_marks` is empty without parts.

    `apart_from` holds the ids of questions that should not share a paper with it.
    """

    id: str
    title: str
    topic: str
    difficulty: str
    kinds: tuple[Kind, ...]
    marks: Fraction
    part_marks: tuple[Fraction, ...]
    path: str
    apart_from: tuple[str, ...]


def is_blueprint(root: Entry) -> bool:
    """Instructors keep them beside their questions."""
    return root.is_mapping and "sections" in root.mapping() and "text" not in root.mapping()


def read_outline(root: Entry) -> Outline:
    keys = root.mapping()
    question_id = Path(root.path).stem
    parts = [part.mapping() for part in keys["parts"].mapping().values()] if "parts" in keys else []
    part_marks = tuple(read_marks(part) for part in parts)
    marks = sum(part_marks, Fraction(0)) if parts else read_marks(keys)
    if parts and "marks" in keys and read_marks(keys) != marks:
        raise keys["marks"].error(
            f"The parts' marks add up to {marks}.", "Remove 'marks' here, or mend theirs."
        )
    numeric = [part for part in parts or [keys] if "answer" in part]
    kind = read_kind((numeric or parts or [keys])[0], keys)
    kinds: tuple[Kind, ...] = (kind, "mcq" if kind == "nat" else "nat") if numeric else (kind,)
    title = " ".join(keys["title"].text().split()) if "title" in keys else question_id
    topic = keys["topic"].text() if "topic" in keys else ""
    difficulty, apart_from = _read_difficulty(keys), _read_ids(keys.get("apart_from"))
    return Outline(question_id, title, topic, difficulty, kinds, marks, part_marks, root.path, apart_from)


def _read_ids(entry: Entry | None) -> tuple[str, ...]:
    names = (name.strip() for item in (entry.items() if entry else []) for name in item.text().split(","))
    return tuple(dict.fromkeys(filter(None, names)))


def read_marks(keys: dict[str, Entry]) -> Fraction:
    if "marks" not in keys:
        return Fraction(1)
    with keys["marks"].blamed():
        marks = parse_fraction(keys["marks"].text())
    if not 0 < marks <= MAX_MARKS:
        raise keys["marks"].error(f"'marks' must be above 0 and at most {MAX_MARKS}.")
    return marks


def read_kind(keys: dict[str, Entry], question: dict[str, Entry]) -> Kind:
    """The kind of a part. The question's own `kind` is the default for its numeric parts."""
    entry = keys.get("kind") or (question.get("kind") if "answer" in keys else None)
    if entry is None:
        return "nat" if "answer" in keys else "mcq"
    kind: Kind = entry.one_of("nat", "mcq", "msq")
    if kind == "nat" and "options" in keys:
        raise entry.error("A question with 'options' is an mcq or an msq.")
    if kind == "msq" and "answer" in keys:
        raise entry.error("An msq needs 'options' in place of 'answer'.")
    return kind


def _read_difficulty(keys: dict[str, Entry]) -> str:
    entry = keys.get("difficulty")
    if entry is None:
        return "medium"
    return DIFFICULTIES[entry.integer(1, 3) - 1] if entry.text().isdigit() else entry.one_of(*DIFFICULTIES)
