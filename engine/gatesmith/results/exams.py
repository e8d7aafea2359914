"""What a class is marked against: the sets of a paper, or an answer key dressed as a paper of one set."""

import os
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key
from gatesmith.grading.parts import Option, Part
from gatesmith.grading.schemes import GATE, Scheme, scheme_named
from gatesmith.papers.paper import Candidate, Column, Cover, Item, Paper, PaperSet
from gatesmith.papers.record import read_record
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.variant import Extras, Variant
from gatesmith.results.key_files import KeyRow, read_key_file

# A paper for each of 180 students stays in memory; a larger one is read again on each pass.
_VARIANTS_HELD = 12_000
_NO_EXTRAS = Extras(lambda: None, lambda: "", lambda: None, tuple)


class Exam:
    """`read_set(code, revision)` may read a file or a database. `key_rows` are a key file's, if any.

    With `sets_are_certain`, as online, nobody can have named a set other than the one that they sat.
    """

    def __init__(
        self,
        paper: Paper,
        codes: Sequence[str],
        read_set: Callable[[str, int], PaperSet],
        students: Sequence[Candidate] = (),
        key_rows: Sequence[KeyRow] = (),
        *,
        sets_are_certain: bool = False,
    ) -> None:
        self.paper = paper
        self.codes = tuple(codes)
        self.read_set = lru_cache(maxsize=max(8, _VARIANTS_HELD // len(paper.items)))(read_set)
        self.students = tuple(students)
        self.key_rows = tuple(key_rows)
        self.sets_are_certain = sets_are_certain


def open_exam(place: str | os.PathLike[str], scheme: str | None, notes: list[str]) -> Exam:
    """A paper's folder or record, or a key file. What had to be assumed is appended to `notes`."""
    path = Path(place)
    if not is_paper(path):
        return key_exam(read_key_file(path, notes), path.stem, scheme_named(scheme or "gate"))
    record = read_record(path)
    if scheme and scheme_named(scheme) != record.paper.scheme:
        raise GatesmithError(
            f"This paper was printed with the marking scheme '{record.paper.scheme.name}', and keeps it.",
            hint="--scheme is for a key file.",
            path=str(path),
        )
    return Exam(record.paper, record.codes, record.read_set, record.students)


def is_paper(path: Path) -> bool:
    if path.is_dir() or path.name == "record.json":
        return True
    if path.suffix.lower() != ".json" or not path.is_file():
        return False
    with path.open("rb") as file:
        return b'"paper"' in file.read(100)


class _KeySet(PaperSet, frozen=True, dict=True):
    """Each row of a key is an item of its own, under the label that the key gives it."""

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        return tuple(
            Column(item.id, number, item.id, "", item.kind, item.marks) for number, item, _ in self.numbered()
        )


def key_exam(rows: Sequence[KeyRow], title: str, scheme: Scheme = GATE) -> Exam:
    """Its one set has the code "", and its item ids are the labels: `Q1`, `Q12a`."""
    keys = (row.key for row in rows if row.key)
    last = max(
        ["D", *(label for key in keys for labels in (key.labels, *key.alternatives) for label in labels)]
    )
    options = tuple(Option(label, label, "") for label in "ABCDEF" if label <= last)
    items = tuple(
        Item(
            row.label,
            row.section,
            row.kind,
            scheme.worth(row.marks) if row.key else row.marks,
            question_revision=f"{row.kind} {row.key or ''}".strip(),
            title=f"{row.section} {row.number}{row.part}" if row.section else "",
            topic=row.section,
        )
        for row in rows
    )
    variants = {row.label: _variant(row, row.key, options) for row in rows if row.key}
    paper = Paper("key", 0, Cover(title), scheme, (), items)
    only_set = _KeySet(paper, "", tuple(item.id for item in items), variants)
    return Exam(paper, [""], lambda code, revision: only_set, key_rows=rows)


def _variant(row: KeyRow, key: Key, options: tuple[Option, ...]) -> Variant:
    assert row.kind != "written"
    part = Part(row.kind, row.marks, key, options=options)
    if row.kind == "nat":
        part = Part("nat", row.marks, key, row.unit if _is_unit(row.unit) else "")
    return Variant(
        row.label, "", 0, row.kind, row.marks, "", "", "", {}, {}, {"": part}, "none", None, (), _NO_EXTRAS
    )


def _is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except GatesmithError:
        return False
    return True
