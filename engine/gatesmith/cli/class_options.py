"""The options by which `grade` and `regrade` read a file of responses."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, NamedTuple

from typer import Argument, Option

from gatesmith.cli.options import read_pairs
from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.results.exams import Exam
    from gatesmith.results.responses import Given, Responses

_READING = "Reading the responses"

PaperArgument = Annotated[
    Path,
    Argument(
        metavar="PAPER_DIR|KEY_FILE",
        help="A folder from 'gatesmith paper', a key in GATE's form, or an export.",
    ),
]
SchemeOption = Annotated[
    str | None,
    Option("--scheme", help="For a key file: gate (the default), no-penalty, +4/-1 or partial-msq."),
]
RosterOption = Annotated[
    Path | None,
    Option(
        "--roster",
        metavar="FILE",
        help="A class list, for names, sets and absentees.",
        rich_help_panel=_READING,
    ),
]
RevisionOption = Annotated[
    str,
    Option(
        "--revision",
        metavar="CODE",
        help="The print that was sat, for rows that do not say.",
        rich_help_panel=_READING,
    ),
]
ColumnOption = Annotated[
    list[str] | None,
    Option(
        "--column",
        metavar="TITLE=MEANING",
        help="What a column holds: roll, set, Q3, ignore, ...",
        rich_help_panel=_READING,
    ),
]
SheetOption = Annotated[
    str | None,
    Option("--sheet", metavar="NAME", help="The sheet of a workbook to read.", rich_help_panel=_READING),
]
DecimalOption = Annotated[
    Literal["point", "comma"] | None,
    Option(
        "--decimal",
        help="The decimal mark. By default the file's own numbers show it.",
        rich_help_panel=_READING,
    ),
]
KeepGoingOption = Annotated[
    bool,
    Option(
        "--keep-going",
        help="List the students who cannot be marked, and mark the rest.",
        rich_help_panel=_READING,
    ),
]


@contextmanager
def without_collection() -> Iterator[None]:
    """A large class is millions of objects that stay in use, and seeking garbage among them is slow."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


class Reading(NamedTuple):
    roster: Path | None
    code: str
    revision: str
    columns: list[str] | None
    sheet: str | None
    decimals: Literal["point", "comma"] | None
    keep_going: bool

    def responses(self, path: Path, exam: "Exam", notes: list[str]) -> "Responses":
        from gatesmith.results.responses import read_responses
        from gatesmith.tables.reading import read_table

        given = self._given('"Your code=roll"', notes)
        return self._accepted(path, read_responses(read_table(path, sheet=self.sheet), exam, given), notes)

    def moodle_class(
        self, record: Path, report: Path, scheme: str | None, notes: list[str]
    ) -> tuple["Exam", "Responses"]:
        """Those who sat an export in Moodle, and what each was asked."""
        from gatesmith.exports.moodle_reports import read_report
        from gatesmith.tables.reading import read_table

        if scheme or self.code or self.revision:
            message = "An export's record gives the scheme, and the report each student's variants."
            raise GatesmithError(message, hint="Leave out --scheme, --set and --revision.")
        given = self._given('"Antwort 1=Q1"', notes, with_sets=False)
        exam, responses = read_report(read_table(report, sheet=self.sheet), record, given)
        return exam, self._accepted(report, responses, notes)

    def _given(self, example_column: str, notes: list[str], with_sets: bool = True) -> "Given":
        from gatesmith.papers.paper import Candidate
        from gatesmith.results.responses import Given
        from gatesmith.tables.roster import read_roster

        students = read_roster(self.roster, notes) if self.roster else []
        roster = [Candidate(s.roll, s.name, s.set if with_sets and s.set else "", s.email) for s in students]
        columns = read_pairs(self.columns, "--column", example_column)
        return Given(roster, self.code, self.revision, columns, self.decimals)

    def _accepted(self, path: Path, responses: "Responses", notes: list[str]) -> "Responses":
        from gatesmith.results.findings import refusal

        if responses.problems and not (self.keep_going and responses.scripts):
            others = ", or add --keep-going to mark the other students" * bool(responses.scripts)
            messages = [problem.message for problem in responses.problems]
            raise refusal(str(path), messages, f"Put them right{others}.")
        responses.notes[:0] = notes
        return responses
