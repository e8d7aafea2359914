"""What one more amendment would do: to each set's key, and to each student's marks."""

from collections.abc import Sequence

from msgspec import Struct

from gatesmith.results.amending import amend_set
from gatesmith.results.amendments import (
    Accept,
    Amendment,
    EitherWay,
    Recompute,
    Ruling,
    Undo,
    Widen,
    version_of,
)
from gatesmith.results.exams import Exam
from gatesmith.results.marking import Marked, mark_class
from gatesmith.results.responses import Responses


class KeyChange(Struct, frozen=True):
    set: str
    label: str
    before: str
    after: str


class MarkChange(Struct, frozen=True):
    before: Marked
    after: Marked

    @property
    def moved(self) -> list[int]:
        """The positions of the answers whose marks differ."""
        pairs = enumerate(zip(self.before.verdicts, self.after.verdicts, strict=True))
        return [at for at, (old, new) in pairs if old.marks != new.marks]


class Effects(Struct, frozen=True):
    """An amendment that `matters` may change no more than a solution. `after` is the whole class."""

    keys: list[KeyChange]
    marks: list[MarkChange]
    matters: bool
    after: list[Marked]
    notes: list[str]


def effects_of(new: Amendment, exam: Exam, amendments: Sequence[Amendment], responses: Responses) -> Effects:
    amended = [*amendments, new]
    subject = amendments[new.change.number - 1] if isinstance(new.change, Undo) else new
    prints = (exam.paper.at(number) for number in range(exam.paper.revision, 0, -1))
    keys, matters = [], isinstance(new.change, Ruling | Undo)
    for paper in prints:
        item = paper.by_id.get(subject.item)
        codes = [code for code in exam.codes if item and subject.concerns(item, code)]
        for code in codes:
            printed = exam.read_set(code, paper.revision)
            old, now = amend_set(printed, amendments), amend_set(printed, amended)
            if isinstance(new.change, Recompute) and code in new.change.sets:
                matters = matters or old.bases[new.item].to_dict() != now.bases[new.item].to_dict()
            keys += [
                KeyChange(code, column.label, old.key_text(column), now.key_text(column))
                for column in printed.columns
                if column.item == subject.item and old.key_text(column) != now.key_text(column)
            ]
        if codes:
            break
    before, after = (
        mark_class(exam, responses.scripts, each, responses.notation) for each in (amendments, amended)
    )
    marks = [change for change in map(MarkChange, before, after) if change.moved]
    notes = []
    if isinstance(new.change, Accept | Recompute) and (
        keyless := [key.set for key in keys if key.after == "MTA"]
    ):
        some = ", ".join(keyless[:8]) + ", ..." * (len(keyless) > 8)
        notes.append(f"No printed option is right in set {some}, so everyone there gets the marks.")
    if isinstance(new.change, Accept | Widen | EitherWay) and new.set and len(exam.codes) > 1:
        notes.append(f"Only set {new.set} is amended. For all sets leave out --set, and name options by id.")
    if not isinstance(new.change, Ruling | Undo):
        for number in sorted({script.revision for script in responses.scripts}):
            paper = exam.paper.at(number)
            if version_of(paper.by_id[new.item]) != new.version:
                notes.append(
                    f"{new.item} was another question in {paper.revision_code}, which is not amended. "
                    "Name that print with --revision."
                )
    return Effects(keys, marks, matters or bool(keys or marks), after, notes)
