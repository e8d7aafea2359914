"""Who a row of responses belongs to, and which set and revision it answers."""

import re
from collections.abc import Sequence

from gatesmith.errors import GatesmithError
from gatesmith.papers.paper import Candidate
from gatesmith.results.exams import Exam
from gatesmith.results.findings import Problem, problem_at
from gatesmith.results.response_layouts import Layout
from gatesmith.results.scripts import Script
from gatesmith.tables.headers import Field
from gatesmith.tables.roster import comparable_roll, roll_problem
from gatesmith.tables.table import Row, shortened

_SET_WORD = re.compile(r"^(?:set|series|paper)[\s:._-]*|[()]", re.IGNORECASE)


def set_named(codes: Sequence[str], text: str) -> str:
    """The set that is written as `A`, `a` or `Set A`."""
    return _set_among({comparable_roll(code): code for code in codes}, text)


def _set_among(codes: dict[str, str], text: str) -> str:
    code = codes.get(comparable_roll(text)) or codes.get(comparable_roll(_SET_WORD.sub("", text)))
    if code is None:
        some = ", ".join(list(codes.values())[:8]) + ", ..." * (len(codes) > 8)
        raise GatesmithError(f"The paper has no set '{shortened(text)}'.", hint=f"Its sets are {some}.")
    return code


class Seating:
    """`code` and `revision` stand in where a row gives none."""

    def __init__(
        self, exam: Exam, layout: Layout, roster: Sequence[Candidate], code: str, revision: str
    ) -> None:
        self._exam = exam
        self._layout = layout
        self._codes = {comparable_roll(code): code for code in exam.codes}
        self._defaults = {Field.SET: code, Field.REVISION: revision}
        self.roster = {comparable_roll(student.roll): student for student in roster}
        self._by_email = {student.email.casefold(): student for student in roster if student.email}
        self._revisions: dict[str, int] = {}
        self._mixed = {
            field
            for field in self._defaults
            if len(set(map(_spelling, {layout.detail(entry.row, field) for entry in layout.entries} - {""})))
            > 1
        }
        self.remarks: list[str] = []

    def listed(self, row: Row) -> Candidate | None:
        roll = self._layout.roll(row)
        return self.roster.get(comparable_roll(roll)) or self._by_email.get(roll.casefold())

    def roll(self, row: Row) -> str:
        """As the roster spells it, since a spreadsheet drops leading zeros."""
        student = self.listed(row)
        return student.roll if student else self._layout.roll(row)

    def name(self, row: Row) -> str:
        student = self.listed(row)
        return self._layout.name(row) or (student.name if student else "")

    def seat(self, row: Row, problems: list[Problem]) -> Script | None:
        """The row's script, as yet without answers; None if its set or revision is not known."""
        layout, student, roll = self._layout, self.listed(row), self.roll(row)
        place = layout.table.place(row.number)
        if cause := roll_problem(roll):
            problems.append(problem_at(layout.table, row.number, layout.identity, roll, cause))
        code = revision = None
        for field in (Field.SET, Field.REVISION):
            text = layout.detail(row, field)
            try:
                if self._exam.key_rows:
                    self._check_against_key(field, text or self._defaults[field])
                    code, revision = "", 1
                elif field is Field.SET:
                    code = self._set(text, student)
                else:
                    revision = self._revision(text or self._defaults[field])
            except GatesmithError as error:
                problems.append(
                    problem_at(layout.table, row.number, layout.details.get(field), roll, str(error))
                )
        if code is None or revision is None:
            return None
        if self.roster and not student and roll:
            self.remarks.append(f"'{shortened(roll)}' in {place} is not on the roster.")
        elif student and code and student.set and self._codes.get(comparable_roll(student.set)) != code:
            self.remarks.append(
                f"'{shortened(roll)}' was dealt set {student.set}, "
                f"but is marked against set {code}, as {place} says."
            )
        email = layout.detail(row, Field.EMAIL) or (student.email if student else "")
        sitting, category = layout.detail(row, Field.SESSION), layout.detail(row, Field.CATEGORY)
        return Script(roll, self.name(row), code, revision, (), email, sitting, category, row.number)

    def _set(self, text: str, student: Candidate | None) -> str:
        if text := text or (student.set if student else "") or self._defaults[Field.SET]:
            return _set_among(self._codes, text)
        if len(self._codes) == 1:
            return self._exam.codes[0]
        cause = "the roll number is not on the roster" if self.roster else f"the paper has {len(self._codes)}"
        raise GatesmithError(f"No set is given, and {cause}.", hint="Enter it in a column called set.")

    def _revision(self, text: str) -> int:
        if text not in self._revisions:
            try:
                self._revisions[text] = self._exam.paper.revision_named(text)
            except GatesmithError as error:
                error.hint += "" if text else " Use a column called revision, or --revision for all."
                raise
        return self._revisions[text]

    def _check_against_key(self, field: Field, text: str) -> None:
        """One key is for one set and one print, whether or not it says which."""
        first = self._exam.key_rows[0]
        own = (first.set if field is Field.SET else first.revision) or self._defaults[field]
        if not text:
            return
        if not own:
            if field in self._mixed:
                hint = f"Say which it is for with --{field}."
                raise GatesmithError(f"The file has more than one {field}, and a key is for one.", hint=hint)
        elif _spelling(text) not in (_spelling(own), _spelling(own).partition("-")[0]):
            hint = "Give the paper's folder, or that key."
            raise GatesmithError(
                f"This is {field} '{shortened(text)}', and the key is for '{own}'.", hint=hint
            )


def _spelling(text: str) -> str:
    """`Set A` is `a`; `R2`, `rev 2` and `2` are `2`."""
    return re.sub(r"^r(?:ev(?:ision)?\.?)?(?=[0-9])", "", comparable_roll(_SET_WORD.sub("", text)))
