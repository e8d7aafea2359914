"""The answer sheets that a paper was printed with."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from gatesmith.errors import GatesmithError
from gatesmith.papers.paper import Candidate, Paper, PaperSet
from gatesmith.render.papers.sheet_code import SheetCode, token
from gatesmith.render.papers.sheet_geometry import VERSION, SheetPage, Slot, sheet_pages, slots_of

_laid_out = lru_cache(maxsize=8)(sheet_pages)


class Sheets:
    """It is sent to other processes, so `read_set(code, revision)` must be picklable."""

    def __init__(
        self,
        paper: Paper,
        codes: Sequence[str],
        students: Sequence[Candidate],
        read_set: Callable[[str, int], PaperSet],
    ) -> None:
        self.paper = paper
        self.codes = tuple(codes)
        self.students = tuple(students)
        self.read_set = read_set
        self._codes = {token(code): code for code in codes}
        self._rolls = {token(student.roll): student.roll for student in students}
        self._slots: dict[tuple[str, str], tuple[Slot, ...]] = {}

    def slots(self, code: str, revision: str) -> tuple[Slot, ...]:
        if (code, revision) not in self._slots:
            self._slots[code, revision] = slots_of(self.read_set(code, self.paper.revision_named(revision)))
        return self._slots[code, revision]

    def pages(self, code: str, revision: str) -> tuple[SheetPage, ...]:
        return _laid_out(self.slots(code, revision))

    def identify(self, code: SheetCode) -> tuple[str, str]:
        """The set and the roll number (or "") that a page was printed for."""
        if code.version != VERSION:
            raise GatesmithError("This sheet was printed by a later release.", hint="Upgrade Gatesmith.")
        if code.paper != self.paper.id:
            raise GatesmithError(f"This sheet belongs to another paper, whose revision is {code.revision}.")
        revisions = (self.paper.at(number).revision_code for number in range(1, self.paper.revision + 1))
        if code.revision not in revisions:
            raise GatesmithError(
                f"This sheet is of revision {code.revision}, which the record does not hold."
            )
        if code.set not in self._codes or (code.student and code.student not in self._rolls):
            raise GatesmithError(
                "This sheet was printed for a set or a student that the record does not hold."
            )
        return self._codes[code.set], self._rolls.get(code.student, "")
