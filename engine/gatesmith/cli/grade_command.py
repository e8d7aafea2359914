"""`gatesmith grade`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from gatesmith.cli import class_options, options
from gatesmith.cli.output import progress_bar, say, say_json, warn
from gatesmith.errors import GatesmithError, did_you_mean

if TYPE_CHECKING:
    from gatesmith.results.outcome import Outcome


@class_options.without_collection()
def run(
    paper: class_options.PaperArgument,
    responses: Annotated[Path, Argument(metavar="RESPONSES", help="CSV, TSV, XLSX, ODS or JSON.")],
    folder: Annotated[
        Path | None,
        Option("-o", "--out", metavar="DIR", help="Write marks, gradebooks, a report and feedback."),
    ] = None,
    only: Annotated[
        list[str] | None,
        Option(metavar="OUTPUTS", help="Write just these: csv, xlsx, gradebooks, report, feedback."),
    ] = None,
    scheme: class_options.SchemeOption = None,
    code: Annotated[
        str, Option("--set", metavar="SET", help="The set that was sat, for rows that do not say.")
    ] = "",
    revision: class_options.RevisionOption = "",
    roster: class_options.RosterOption = None,
    columns: class_options.ColumnOption = None,
    sheet: class_options.SheetOption = None,
    decimal: class_options.DecimalOption = None,
    keep_going: class_options.KeepGoingOption = False,
    as_json: options.JsonOption = False,
) -> None:
    """Mark a class, or your own answers to a past paper."""
    from gatesmith.exports.records import find_record
    from gatesmith.render.results.results_json import results_json
    from gatesmith.render.results.results_text import class_text
    from gatesmith.results.amendment_files import amendments_path, read_amendments
    from gatesmith.results.exams import open_exam
    from gatesmith.results.outcome import Outcome

    asked = _outputs_named(only or [], folder)
    notes: list[str] = []
    reading = class_options.Reading(roster, code, revision, columns, sheet, decimal, keep_going)
    if record := find_record(paper):
        exam, sat = reading.moodle_class(record, responses, scheme, notes)
    else:
        exam = open_exam(paper, scheme, notes)
        sat = reading.responses(responses, exam, notes)
    outcome = Outcome(exam, sat, read_amendments(amendments_path(record or paper), exam.paper.id))
    if not outcome.marked:
        absent = len(outcome.responses.absent)
        message = "No student in the file has an answer" + f": all {absent:,} would be absent" * (absent > 1)
        raise GatesmithError(f"{message}.", hint="Fill it in, and save it.", path=str(responses))
    remarks: list[str] = []
    inputs = [path for path in (paper, responses, roster) if path]
    written = _write(folder, outcome, asked, remarks, inputs) if folder else []
    if as_json:
        for line in results_json(outcome, written):
            say_json(line)
    else:
        say("\n".join(class_text(outcome)))
        say(
            f"\n{_wrote(folder, written)}"
            if folder
            else "\nAdd -o DIR for marks files, a report and feedback sheets."
        )
    for note in [*outcome.notes, *remarks]:
        warn(note)
    if as_json and outcome.responses.problems:
        warn("Some students were not marked: see 'problems'.")


def _outputs_named(texts: list[str], folder: Path | None) -> list[str]:
    from gatesmith.render.results.results_folder import OUTPUTS

    names = [name.strip().lower() for text in texts for name in text.split(",")]
    for name in names:
        if name not in OUTPUTS:
            hint = f"{did_you_mean(name, OUTPUTS)} They are {', '.join(OUTPUTS)}."
            raise GatesmithError(f"There is no output '{name[:40]}'.", hint=hint.strip())
    if names and folder is None:
        raise GatesmithError("--only chooses among the files of -o.", hint="Add -o DIR.")
    return names


def _write(
    folder: Path, outcome: "Outcome", asked: list[str], remarks: list[str], inputs: list[Path]
) -> list[str]:
    from gatesmith.render.results.results_folder import MOST_UNASKED, OUTPUTS, write_results

    students = len(outcome.marked)
    outputs = asked or [name for name in OUTPUTS if students <= MOST_UNASKED.get(name, students)]
    if not asked and (skipped := [name for name in OUTPUTS if name not in outputs]):
        remarks.append(
            f"Not written for so large a class: {', '.join(skipped)}. Ask with --only {','.join(OUTPUTS)}."
        )
    if "feedback" not in outputs:
        return write_results(folder, outcome, outputs, remarks, inputs)
    with progress_bar("Writing feedback", students) as advance:
        return write_results(folder, outcome, outputs, remarks, inputs, advance)


def _wrote(folder: Path, written: list[str]) -> str:
    names = [name for name in written if "/" not in name]
    if sheets := len(written) - len(names):
        names.append(f"feedback ({sheets:,} sheet{'s' * (sheets != 1)})")
    return f"Wrote in {folder}: {', '.join(names)}."
