"""`gatesmith regrade`."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from msgspec.structs import replace
from typer import Argument, Option

from gatesmith.cli import class_options, options
from gatesmith.cli.output import print_json, say, warn
from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.results.amendments import Amendment
    from gatesmith.results.effects import Effects
    from gatesmith.results.exams import Exam
    from gatesmith.results.proposals import Target
    from gatesmith.results.responses import Responses
    from gatesmith.results.scripts import Script


def _change(flag: str, metavar: str | None, help: str) -> Any:
    return Option(flag, metavar=metavar, help=help, rich_help_panel="The change: give one")


@class_options.without_collection()
def run(
    paper: class_options.PaperArgument,
    responses: Annotated[
        Path | None,
        Argument(
            metavar="[RESPONSES]", help="Whose marks to compare. By default, the folder's responses.csv."
        ),
    ] = None,
    item: Annotated[
        str | None,
        Option("--item", metavar="ITEM", help="item-7, a question's id, or A:Q12. Alone, shows its keys."),
    ] = None,
    part: Annotated[str | None, Option("--part", metavar="PART", help="One part, by letter or id.")] = None,
    code: Annotated[str, Option("--set", metavar="SET", help="Amend this set only.")] = "",
    student: Annotated[str | None, Option(metavar="ROLL", help="Whose answer to rule on.")] = None,
    key: Annotated[
        str | None, _change("--key", "ANSWER", "Replace the key: options, a range, or a mistake's id.")
    ] = None,
    also: Annotated[str | None, _change("--also", "ANSWER", "Accept this beside the key.")] = None,
    tolerance: Annotated[
        str | None, _change("--tolerance", "3%|0.2", "Widen each set's range about its own key.")
    ] = None,
    times: Annotated[
        str | None, _change("--times", "FACTOR", "Accept this multiple of each set's key too.")
    ] = None,
    either: Annotated[
        str | None, _change("--either", "OPTION", "An MSQ's option may be chosen or left.")
    ] = None,
    marks_to_all: Annotated[bool, _change("--marks-to-all", None, "Give everyone the marks.")] = False,
    drop: Annotated[bool, _change("--drop", None, "Take the question out of the total.")] = False,
    recompute: Annotated[
        str | None, _change("--recompute", "QUESTION", "Work out the keys again from the corrected file.")
    ] = None,
    read_as: Annotated[
        str | None, _change("--read-as", "TEXT", "Mark the student's answer as if it were this.")
    ] = None,
    marks: Annotated[str | None, _change("--marks", "N", "Give the student's answer these marks.")] = None,
    undo: Annotated[int | None, _change("--undo", "NUMBER", "Withdraw an amendment.")] = None,
    reason: Annotated[
        str, Option(metavar="TEXT", help="Why. It is kept, and shown on feedback sheets.")
    ] = "",
    yes: Annotated[bool, Option("--yes", "-y", help="Do not ask before keeping it.")] = False,
    dry_run: Annotated[bool, Option("--dry-run", help="Show the changes, and keep nothing.")] = False,
    show_list: Annotated[bool, Option("--list", help="List the amendments.")] = False,
    bank: options.BankOption = None,
    scheme: class_options.SchemeOption = None,
    revision: class_options.RevisionOption = "",
    roster: class_options.RosterOption = None,
    columns: class_options.ColumnOption = None,
    sheet: class_options.SheetOption = None,
    decimal: class_options.DecimalOption = None,
    keep_going: class_options.KeepGoingOption = False,
    as_json: options.JsonOption = False,
) -> None:
    """Amend a key or rule on an answer, after seeing whose marks change."""
    from gatesmith.exports.records import find_record
    from gatesmith.questions.bank import load_bank
    from gatesmith.render.results.results_json import amendment_json
    from gatesmith.render.results.results_text import amendments_text, effects_text, target_text
    from gatesmith.results import proposals
    from gatesmith.results.amendment_files import amendments_path, append_amendment, read_amendments
    from gatesmith.results.effects import effects_of
    from gatesmith.results.exams import open_exam

    notes: list[str] = []
    reading = class_options.Reading(roster, code, revision, columns, sheet, decimal, keep_going)
    sat = None
    if record := find_record(paper):
        if responses is None:
            raise GatesmithError("An export is amended with Moodle's report.", hint="Name the report too.")
        exam, sat = reading._replace(code="").moodle_class(record, responses, scheme, notes)
    else:
        exam = open_exam(paper, scheme, notes)
    path = amendments_path(record or paper)
    amendments = read_amendments(path, exam.paper.id)
    values = {"--key": key, "--also": also, "--tolerance": tolerance, "--times": times, "--either": either}
    values |= {"--recompute": recompute, "--read-as": read_as, "--marks": marks}
    values |= {"--marks-to-all": "" if marks_to_all else None, "--drop": "" if drop else None}
    values |= {"--undo": None if undo is None else "", "--list": "" if show_list else None}
    flag, value = _one_of(values, student)
    if flag == "--list" or (flag is None and item is None):
        if as_json:
            print_json({"amendments": list(map(amendment_json, amendments))})
        else:
            say("\n".join(amendments_text(amendments)))
        return
    number = exam.paper.revision_named(revision) if revision and not exam.key_rows else exam.paper.revision
    if flag is None:
        assert item is not None
        if as_json:
            raise GatesmithError("--json needs a change to make, or --list.")
        say("\n".join(target_text(proposals.find_target(exam, number, item, part, code or None), amendments)))
        return
    if not reason.strip() and not dry_run:
        raise GatesmithError(
            "An amendment is kept with its reason.", hint='Add --reason "...", or --dry-run.'
        )
    sat = sat or _responses(responses, path.parent, exam, reading, notes)
    if not revision:
        number = max((each.revision for each in sat.scripts), default=number)
    script = None if student is None else _script(sat, student)
    question = load_bank(*bank or []).find(value) if flag == "--recompute" else None
    makers: dict[str, Callable[[Target], Amendment]] = {
        "--key": lambda target: proposals.accept(target, value, only=True),
        "--also": lambda target: proposals.accept(target, value, only=False),
        "--tolerance": lambda target: proposals.widen(target, value),
        "--times": lambda target: proposals.multiple(target, value),
        "--either": lambda target: proposals.either_way(target, value),
        "--marks-to-all": proposals.marks_to_all,
        "--drop": proposals.drop,
    }
    if undo is not None:
        new = proposals.undo(amendments, undo)
    elif question:
        target = proposals.find_target(exam, number, item or question.id, part, code or None)
        new = proposals.recomputed(target, question, sat.notes)
    elif item is None:
        raise GatesmithError(f"{flag} needs the question.", hint="Add --item, with its id from a key.")
    elif script:
        target = proposals.find_target(exam, script.revision, item, part, script.set)
        new = proposals.ruling(target, script, read_as, marks)
    else:
        new = makers[flag](proposals.find_target(exam, number, item, part, code or None))
    new = replace(new, reason=" ".join(reason.split()))
    effects = effects_of(new, exam, amendments, sat)
    for note in [*sat.notes, *effects.notes]:
        warn(note)
    if not as_json:
        say("\n".join([new.summary, "", *effects_text(effects)]))
    is_kept = effects.matters and not dry_run and (yes or _agrees(as_json))
    if is_kept:
        new = append_amendment(path, exam.paper.id, amendments, new)
    if as_json:
        print_json({"amendment": amendment_json(new), "kept": is_kept, **_effects_json(effects)})
    elif is_kept:
        say(f"Kept as amendment {new.number} in {path}. Run 'gatesmith grade' again for the new results.")
        if script is None and (path.parent / "keys").is_dir():
            say("The files in keys/ stay as they were printed. The feedback sheets have the amended keys.")
    else:
        say("Nothing was kept." if effects.matters else "This changes nothing, so it was not kept.")


def _one_of(values: dict[str, str | None], student: str | None) -> tuple[str | None, str]:
    given = [(flag, value) for flag, value in values.items() if value is not None]
    if len(given) > 1:
        raise GatesmithError(
            f"{given[0][0]} and {given[1][0]} cannot go together.", hint="Make one change at a time."
        )
    if (student is not None) != any(flag in ("--read-as", "--marks") for flag, _ in given):
        raise GatesmithError("A ruling needs --student, and either --read-as or --marks.")
    return given[0] if given else (None, "")


def _responses(
    path: Path | None, folder: Path, exam: "Exam", reading: class_options.Reading, notes: list[str]
) -> "Responses":
    from gatesmith.results.responses import Responses
    from gatesmith.results.scripts import AS_TYPED

    if path is None and not exam.key_rows and (folder / "responses.csv").is_file():
        path = folder / "responses.csv"
    sat = reading.responses(path, exam, notes) if path else Responses([], AS_TYPED, notes=notes)
    if not sat.scripts:
        sat.notes.append(
            "There are no answers to compare. Name the file of responses to see whose marks change."
        )
    sat.notes.extend(f"Not marked: {problem.message}" for problem in sat.problems)
    return sat


def _script(responses: "Responses", roll: str) -> "Script":
    from gatesmith.tables.roster import comparable_roll

    for script in responses.scripts:
        if comparable_roll(script.roll) == comparable_roll(roll):
            return script
    raise GatesmithError(
        f"No student '{roll[:40]}' was marked.", hint="Give the file of responses, and a roll number in it."
    )


def _agrees(as_json: bool) -> bool:
    answer = ""
    if not as_json:
        print("Keep this amendment? [y/N] ", end="", flush=True)
        answer = sys.stdin.readline()
        print(end="" if answer and sys.stdin.isatty() else "\n")
    if not answer:
        raise GatesmithError("Nothing was kept, for there is nobody to ask.", hint="Add --yes, or --dry-run.")
    return answer.strip().lower() in ("y", "yes")


def _effects_json(effects: "Effects") -> dict[str, object]:
    from gatesmith.grading.records import to_json

    students = [
        {
            "roll": change.after.script.roll,
            "name": change.after.script.name,
            "questions": [change.after.columns[at].label for at in change.moved],
            "before": str(change.before.total),
            "after": str(change.after.total),
        }
        for change in effects.marks
    ]
    return {"keys": to_json(effects.keys), "students": students}
