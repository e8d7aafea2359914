"""What the desk shows and exports of a marked class. Each function takes `Inputs` last, for `compute`."""

import tempfile
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from gatesmith.errors import GatesmithError
from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.papers.paper import Column
from gatesmith.render.results.class_report import class_report
from gatesmith.render.results.feedback import FeedbackSheet
from gatesmith.render.results.results_folder import MOST_UNASKED, write_results
from gatesmith.render.results.results_text import question_name
from gatesmith.results.amending import amend_set
from gatesmith.results.item_analysis import Group
from gatesmith.results.marking import Marked, mark_class
from gatesmith.results.outcome import Outcome
from gatesmith.results.scripts import Script
from gatesmith.tables.roster import comparable_roll
from gatesmith.web.accounts.models import User
from gatesmith.web.desk.classes import Inputs
from gatesmith.web.exams.banks import bank_of

FEEDBACK = "feedback.zip"
# Each file's output in `gatesmith grade --only`, and its label.
EXPORTS = {
    "marks.xlsx": ("xlsx", "Excel"),
    "marks.csv": ("csv", "CSV"),
    "moodle.csv": ("gradebooks", "Moodle gradebook"),
    "canvas.csv": ("gradebooks", "Canvas gradebook"),
    "to-check.csv": ("csv", "Answers to check"),
    FEEDBACK: ("feedback", "Feedback sheets"),
}
_MOST_LISTED = 50
_MOST_ROWS = 2000


class StudentRow(NamedTuple):
    """`counts` are of the right, wrong and blank answers, if they are known."""

    roll: str
    name: str
    set: str
    total: Fraction
    rank: int
    is_unmarked: bool
    counts: tuple[int, ...] = ()


class Concern(NamedTuple):
    """`remedy` holds the regrade form's fields, if an amendment would settle it."""

    heading: str
    text: str
    remedy: dict[str, str] | None = None


class Summary(NamedTuple):
    """`students` and `concerns` may be cut short; `everyone` and `more_concerns` count the rest."""

    everyone: Group
    out_of: Fraction
    students: list[StudentRow]
    absent: list[str]
    concerns: list[Concern]
    more_concerns: int
    unmarked: int


class AnswerRow(NamedTuple):
    column: Column
    title: str
    response: str
    key: str
    verdict: Verdict


class StudentSheet(NamedTuple):
    script: Script
    total: Fraction
    out_of: Fraction
    answers: list[AnswerRow]


def summary(inputs: Inputs) -> Summary | None:
    if not inputs.responses.scripts:
        return None
    outcome = Outcome(*inputs)
    students = []
    for each, standing in zip(outcome.marked[:_MOST_ROWS], outcome.cohort.standings, strict=False):
        statuses = [verdict.status for verdict in each.verdicts if verdict.reason != "dropped"]
        right = statuses.count(Status.CORRECT) + statuses.count(Status.CARRIED)
        counts = right, statuses.count(Status.WRONG), statuses.count(Status.BLANK)
        script = each.script
        place = each.total, standing.rank, _lacks_written_marks(each)
        students.append(StudentRow(script.roll, script.name, script.set, *place, counts))
    absent = [f"{each.roll} {each.name}".strip() for each in inputs.responses.absent]
    concerns = _concerns(outcome)
    more = max(0, len(concerns) - _MOST_LISTED)
    everyone, unmarked = outcome.analysis.everyone, sum(map(_lacks_written_marks, outcome.marked))
    return Summary(everyone, outcome.out_of, students, absent, concerns[:_MOST_LISTED], more, unmarked)


def _lacks_written_marks(student: Marked) -> bool:
    return any(
        column.kind == "written" and verdict.status is Status.BLANK and verdict.reason != "dropped"
        for column, verdict in zip(student.columns, student.verdicts, strict=True)
    )


def _concerns(outcome: Outcome) -> list[Concern]:
    concerns = [
        Concern(f"{problem.roll or 'A student'} was not marked.", problem.message)
        for problem in outcome.responses.problems
    ]
    for question in outcome.analysis.suspects:
        for suspicion in question.suspicions:
            flag, value, *where = suspicion.remedy
            remedy = {"question": f"{question.item.id} {question.part}".strip(), "value": value}
            remedy |= {"change": flag.removeprefix("--"), "set": where[-1] if where else ""}
            concerns.append(
                Concern(f"Check the key of {question_name(question)}.", suspicion.message, remedy)
            )
    concerns += [Concern("", note) for note in outcome.notes]
    concerns += [Concern("Answers fit another set.", str(other)) for other in outcome.other_sets]
    for student, column, response, _ in outcome.unread:
        script = student.script
        remedy = {"question": f"{column.item} {column.part}".strip(), "change": "read-as"}
        text = f"“{response[:80]}” could not be read, and has 0 until you rule on it."
        remedy |= {"student": script.roll, "set": script.set}
        concerns.append(Concern(f"{script.roll}, {column.label}:", text, remedy))
    return concerns


def find_script(roll: str, code: str, inputs: Inputs) -> Script:
    """`code` may be "", unless two students share a roll number, as those of different LMSs can."""
    found = [
        script
        for script in inputs.responses.scripts
        if comparable_roll(script.roll) == comparable_roll(roll) and code in ("", script.set)
    ]
    if len(found) != 1:
        message = f"{'More than one' if found else 'No'} student '{roll[:40]}' was marked."
        raise GatesmithError(message, hint="Open the student from the list of marks.")
    return found[0]


def student_sheet(roll: str, code: str, inputs: Inputs) -> StudentSheet:
    script = find_script(roll, code, inputs)
    [marked] = mark_class(inputs.exam, [script], inputs.amendments, inputs.responses.notation)
    amended = amend_set(inputs.exam.read_set(script.set, script.revision), inputs.amendments)
    items = amended.printed.paper.by_id
    answers = [
        AnswerRow(column, items[column.item].title, response, amended.key_text(column), verdict)
        for column, response, verdict in zip(marked.columns, script.answers, marked.verdicts, strict=True)
    ]
    return StudentSheet(script, marked.total, marked.out_of, answers)


def feedback_page(roll: str, code: str, inputs: Inputs) -> str:
    script, outcome = find_script(roll, code, inputs), Outcome(*inputs)
    at = inputs.responses.scripts.index(script)
    sheet = FeedbackSheet(amend_set(inputs.exam.read_set(script.set, script.revision), inputs.amendments))
    return sheet.page(outcome.marked[at], outcome.cohort.standings[at], len(outcome.marked))


def report_page(owner: User, inputs: Inputs) -> str:
    return class_report(_outcome(inputs), bank_of(owner).topics)


def export(name: str, target: Path, inputs: Inputs) -> None:
    """Write one of `EXPORTS` at `target`."""
    outcome, most = _outcome(inputs), MOST_UNASKED["feedback"]
    if name == FEEDBACK and len(outcome.marked) > most:
        hint = "Open each from the list of marks."
        raise GatesmithError(f"Feedback sheets are bundled for at most {most} students.", hint=hint)
    with tempfile.TemporaryDirectory() as scratch:
        written = write_results(Path(scratch), outcome, [EXPORTS[name][0]], [])
        if name != FEEDBACK:
            target.write_bytes(Path(scratch, name).read_bytes())
            return
        with ZipFile(target, "w", ZIP_DEFLATED, compresslevel=1) as archive:
            for each in written:
                archive.write(Path(scratch, each), each)


def _outcome(inputs: Inputs) -> Outcome:
    if not inputs.responses.scripts:
        raise GatesmithError("Nobody has been marked yet.")
    return Outcome(*inputs)
