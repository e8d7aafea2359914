"""A table of responses as scripts, with an account of every row that did not become one."""

from collections import Counter
from collections.abc import Mapping, Sequence

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.papers.paper import Candidate, Column, PaperSet
from gatesmith.quantities.responses import is_blank
from gatesmith.results.exams import Exam
from gatesmith.results.findings import Absentee, Problem, problem_at, refusal
from gatesmith.results.option_texts import labels_for
from gatesmith.results.response_cells import attendance, decimals_used, says_absent, says_not_answered
from gatesmith.results.response_columns import QuestionFinder, rename_columns, renumber_by_section
from gatesmith.results.response_layouts import Entry, Layout
from gatesmith.results.scan_flags import set_flags_aside
from gatesmith.results.scripts import Decimals, Notation, Script, is_plain_number, written_marks
from gatesmith.results.seating import Seating
from gatesmith.tables.cells import damage_message
from gatesmith.tables.headers import Field
from gatesmith.tables.limits import check_cells
from gatesmith.tables.roster import comparable_roll
from gatesmith.tables.table import Table, listed, shortened


class Given(Struct, frozen=True):
    """What the user says beside the file. `set` and `revision` are for rows that give none."""

    roster: Sequence[Candidate] = ()
    set: str = ""
    revision: str = ""
    columns: Mapping[str, str] = {}
    decimals: Decimals | None = None


class Responses(Struct, frozen=True):
    """A student with a problem has no script. Show `notes` to the user."""

    scripts: list[Script]
    notation: Notation
    absent: list[Absentee] = []
    problems: list[Problem] = []
    notes: list[str] = []


def read_responses(table: Table, exam: Exam, given: Given | None = None) -> Responses:
    """Raises only where no row can be trusted, as when a column names a question that the paper lacks."""
    given = given or Given()
    rename_columns(table, given.columns)
    set_flags_aside(table)
    renumber_by_section(table, exam.key_rows)
    check_cells(len(table.rows) if table.question_columns() else 0, len(exam.paper.items))
    return _Reader(table, exam, given).read()


class _Reader:
    def __init__(self, table: Table, exam: Exam, given: Given) -> None:
        self._table = table
        self._exam = exam
        self._given = given
        self._absent: dict[int, Absentee] = {}
        self._notes = list(table.notes)
        self._layout = Layout(table)
        self._seating = Seating(exam, self._layout, given.roster or exam.students, given.set, given.revision)
        self._problems = [
            problem_at(table, row.number, column, self._seating.roll(row), cause)
            for row, column, cause in self._layout.clashes
        ]
        self._is_form = any(column.field is Field.TIMESTAMP for column in table.columns)
        self._found: set[int] = set()
        self._strays: dict[int, str] = {}
        self._missing: dict[str, None] = {}
        self._numbers: Counter[str] = Counter()
        self._blank_rows: list[int] = []
        self._unmarked_rows: list[int] = []

    def read(self) -> Responses:
        groups: dict[tuple[str, int], list[tuple[Script, Entry]]] = {}
        for entry in self._attending():
            if script := self._seating.seat(entry.row, self._problems):
                groups.setdefault((script.set, script.revision), []).append((script, entry))
        scripts = [
            script for key, own in groups.items() for script in self._read_set(self._exam.read_set(*key), own)
        ]
        self._check_headings()
        held = {comparable_roll(problem.roll) for problem in self._problems}
        scripts = sorted(
            (s for s in scripts if not held or comparable_roll(s.roll) not in held), key=lambda s: s.row
        )
        absent = [each for _, each in sorted(self._absent.items()) if comparable_roll(each.roll) not in held]
        decimals = self._given.decimals or decimals_used(self._numbers, self._table.decimal_comma)
        self._add_notes(decimals)
        problems = sorted(self._problems, key=lambda problem: problem.row)
        return Responses(scripts, Notation(decimals, True), absent + self._unseen(), problems, self._notes)

    def _attending(self) -> list[Entry]:
        """Without those who are plainly absent, since they need no set."""
        layout, seating = self._layout, self._seating
        first_rows: dict[str, int] = {}
        entries = []
        for entry in layout.entries:
            row, roll = entry.row, seating.roll(entry.row)
            if not roll and not layout.name(row) and not any(entry.answers):
                continue
            if roll and (first := first_rows.setdefault(comparable_roll(roll), row.number)) != row.number:
                cause = f"'{shortened(roll)}' is also in {self._table.row_word} {first}. Keep one of them."
                self._problems.append(problem_at(self._table, row.number, layout.identity, roll, cause))
            distinct = set(entry.answers)
            is_empty = len(distinct) <= 3 and all(is_blank(text) or says_absent(text) for text in distinct)
            if (
                is_empty
                and roll
                and any(map(says_absent, {*row.cells, *distinct} - {roll, layout.name(row)}))
            ):
                self._note_absent(entry, "marked absent")
            elif is_empty and roll and not any(distinct) and self._is_expected(entry):
                self._note_absent(entry, "no answers")
            else:
                entries.append(entry)
        return entries

    def _is_expected(self, entry: Entry) -> bool:
        """Whether the row was there before the exam, so that its being empty says nothing of a script."""
        return bool(self._seating.listed(entry.row)) or (
            len(self._exam.codes) > 1 and not (self._layout.detail(entry.row, Field.SET) or self._given.set)
        )

    def _note_absent(self, entry: Entry, why: str) -> None:
        row = entry.row
        why = f"{why} in {self._table.row_word} {row.number}"
        self._absent[row.number] = Absentee(self._seating.roll(row), self._seating.name(row), why)

    def _unseen(self) -> list[Absentee]:
        if not self._seating.roster:
            return []
        seen = {comparable_roll(self._seating.roll(entry.row)) for entry in self._layout.entries}
        return [
            Absentee(s.roll, s.name, "not in the file")
            for roll, s in self._seating.roster.items()
            if roll not in seen
        ]

    def _read_set(self, paper_set: PaperSet, seated: list[tuple[Script, Entry]]) -> list[Script]:
        columns = paper_set.columns
        sources = self._sources(paper_set, seated)
        present, rows = [], []
        for script, entry in seated:
            answers = tuple(map((*entry.answers, "").__getitem__, sources))
            state = attendance(answers, columns)
            if state == "absent":
                self._note_absent(entry, "marked absent")
                continue
            if state == "doubtful":
                at = next(at for at, text in enumerate(answers) if not is_blank(text))
                cause = (
                    f"'{shortened(answers[at])}' is all that this student has, and may mean absent. "
                    "Write 'absent'; or, for answers, A;B or (A)."
                )
                self._refuse(script, entry, sources[at], cause)
            elif state == "empty" and self._is_expected(entry):
                self._note_absent(entry, "no answers")
                continue
            elif state == "empty":
                self._blank_rows.append(script.row)
            present.append((script, entry))
            rows.append(answers)
        if not rows:
            return []
        cleaned = [
            self._read_column(paper_set, column, cells, present, source)
            for column, cells, source in zip(columns, zip(*rows, strict=True), sources, strict=True)
        ]
        return [
            replace(script, answers=own)
            for (script, _), own in zip(present, zip(*cleaned, strict=True), strict=True)
        ]

    def _sources(self, paper_set: PaperSet, seated: list[tuple[Script, Entry]]) -> list[int]:
        """For each of the set's columns, the heading that answers it, or -1."""
        finder, headings = QuestionFinder(self._exam, paper_set), self._layout.headings
        sources = [-1] * len(paper_set.columns)
        for at, heading in enumerate(headings):
            position = finder.find(heading.title, heading.question)
            if position is not None and sources[position] < 0:
                sources[position] = at
                self._found.add(at)
                continue
            filled = [(script, entry) for script, entry in seated if not is_blank(entry.answers[at])]
            cause = finder.why_not(heading.title, heading.question)
            if position is not None:
                label, other = paper_set.columns[position].label, headings[sources[position]].title
                cause = f"'{shortened(other)}' and '{shortened(heading.title)}' are both {label}. Keep one."
            if position is not None or self._layout.is_by_answer:
                for script, entry in filled:
                    self._refuse(script, entry, at, cause)
            elif filled:
                self._strays.setdefault(at, cause)
        self._missing |= {
            column.label: None for column, at in zip(paper_set.columns, sources, strict=True) if at < 0
        }
        return sources

    def _read_column(
        self,
        paper_set: PaperSet,
        column: Column,
        cells: tuple[str, ...],
        seated: list[tuple[Script, Entry]],
        source: int,
    ) -> Sequence[str]:
        counts = Counter(cells)
        changed: dict[str, str] = {}
        faults: dict[str, str] = {}
        if column.kind in ("mcq", "msq"):
            part = paper_set.variants[column.item].answers[column.part]
            for text, labels in labels_for(part, counts, self._is_form).items():
                changed[text] = labels or text
                if labels is None:
                    faults[text] = (
                        f"'{shortened(text)}' is a label, and another option's text. "
                        "Give the label that is meant as in 'option B'."
                    )
        else:
            self._numbers.update(counts)
        for text in counts.keys() - changed.keys():
            if is_plain_number(text) and column.kind != "written":
                continue
            if says_not_answered(text):
                changed[text] = ""
            elif fault := damage_message(text) or _written_fault(text, column):
                faults[text] = fault
        if column.kind == "written":
            self._unmarked_rows += [
                script.row for (script, _), text in zip(seated, cells, strict=True) if not text
            ]
        for (script, entry), text in zip(seated, cells, strict=True) if faults else ():
            if text in faults:
                self._refuse(script, entry, source, faults[text])
        return [changed.get(text, text) for text in cells] if changed else cells

    def _refuse(self, script: Script, entry: Entry, heading: int, cause: str) -> None:
        self._problems.append(
            problem_at(self._table, *self._layout.place(entry, heading), script.roll, cause)
        )

    def _check_headings(self) -> None:
        layout, faults = self._layout, []
        missing = list(self._missing)
        some = ", ".join(missing[:12]) + f" and {len(missing) - 12} more" * (len(missing) > 12)
        for at, cause in self._strays.items():
            title, question, column, _ = layout.headings[at]
            row = next(entry.row.number for entry in layout.entries if not is_blank(entry.answers[at]))
            place = self._table.place(row, column)
            if question and (missing or not question.section):
                faults.append(f"In {place}: {cause}")
            elif missing:
                faults.append(f"In {place}: This column matches no question, and no column holds {some}.")
            else:
                self._notes.append(
                    f"Column {column.letter} ({shortened(title)}) matches no question, and was not read."
                )
        if faults:
            letter = layout.headings[next(iter(self._strays))].column.letter
            advice = f"Retitle it, or say what it holds: --column {letter}=Q1, or --column {letter}=ignore."
            raise refusal(self._table.path, faults + [problem.message for problem in self._problems], advice)
        if missing and not self._found and not self._problems:
            hint = "Give columns called Q1, Q2, ..., or the columns question and response."
            raise GatesmithError("No answers were found in the file.", hint=hint, path=self._table.path)
        if missing and not layout.is_by_answer:
            self._notes.append(f"No column holds {some}, so nobody is taken to have answered.")

    def _add_notes(self, decimals: Decimals) -> None:
        identity = self._layout.identity
        if identity and identity.field is not Field.ROLL:
            self._notes.append(
                f"There is no roll number column, so students go by '{shortened(identity.title)}'."
            )
        if decimals == "comma" and not self._given.decimals and any("," in text for text in self._numbers):
            self._notes.append(
                "Numbers were read with decimal commas: 1,250 is 1.25. If not, add --decimal point."
            )
        if self._blank_rows:
            rows = listed(sorted(self._blank_rows))
            self._notes.append(
                f"No answers are in {rows}: marked as a blank paper. Write 'absent' there if it was not sat."
            )
        if rows_waiting := sorted(set(self._unmarked_rows) - set(self._blank_rows)):
            self._notes.append(
                f"A written question has no marks entered in {listed(rows_waiting)}, and counts as 0."
            )
        self._notes += self._seating.remarks


def _written_fault(text: str, column: Column) -> str:
    if column.kind != "written" or is_blank(text):
        return ""
    try:
        written_marks(text, column.marks)
    except GatesmithError as error:
        return str(error)
    return ""
