"""`gatesmith paper`."""

import re
import signal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from msgspec.structs import replace
from typer import Argument, Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, progress_bar, say, warn
from gatesmith.cli.print_options import FontsOption, LayoutsOption, PageOption, read_folders, read_page
from gatesmith.errors import GatesmithError
from gatesmith.grading.verdicts import marks_text
from gatesmith.questions.bank import Bank, load_bank

if TYPE_CHECKING:
    from gatesmith.papers.record import Header, Record
    from gatesmith.render.papers.paper_folder import Outcome

MAX_PAPERS = 5000


def run(
    blueprint: Annotated[
        str | None,
        Argument(metavar="BLUEPRINT", help="A YAML file, or quiz, midterm or gate-mock. To revise: the DIR."),
    ] = None,
    folder: Annotated[Path | None, Option("-o", "--out", metavar="DIR", help="The folder to write.")] = None,
    sets: Annotated[int | None, Option(min=1, max=MAX_PAPERS, help="How many sets: A, B, ...")] = None,
    roster: Annotated[
        Path | None, Option(metavar="FILE", help="A class list. Without --sets, a paper for each student.")
    ] = None,
    seed: options.SeedOption = None,
    page: PageOption = None,
    redraw: Annotated[
        list[str] | None, Option(metavar="ITEM", help="Revise: new numbers for item-7, or for A:Q12.")
    ] = None,
    swap: Annotated[
        list[str] | None, Option(metavar="ITEM[=QUESTION]", help="Revise: another question in its place.")
    ] = None,
    bank: options.BankOption = None,
    layouts: LayoutsOption = None,
    fonts: FontsOption = None,
    copy_layouts: Annotated[
        Path | None, Option(metavar="DIR", help="Write the shipped layouts there to be edited, and stop.")
    ] = None,
    jobs: Annotated[int | None, Option(min=1, max=60, help="How many processes to print with.")] = None,
    force: Annotated[bool, Option("--force", help="Replace the paper that is already in DIR.")] = False,
    as_json: options.JsonOption = False,
) -> None:
    """Print exam papers from a blueprint, with their keys and worked solutions."""
    from gatesmith.papers.clashes import clash_warnings
    from gatesmith.papers.record import read_record
    from gatesmith.render.papers.paper_folder import papers_to_print, write_paper_folder
    from gatesmith.render.papers.staging import check_destination
    from gatesmith.render.typesetter import read_layouts

    if copy_layouts:
        _copy_layouts(copy_layouts)
        return
    previous = None
    if redraw or swap:
        if sets or roster or seed:
            warn("A revision is made from the record: --sets, --roster and --seed are not read.")
        source = blueprint if folder else None
        folder = folder or Path(blueprint or ".")
        previous = read_record(folder)
        folder, codes = previous.path.parent, list(previous.codes)
        banks = read_folders(bank) or previous.header.banks
        questions = load_bank(*banks)
        header = _revised(previous, questions, redraw or [], swap or [], source)
    elif blueprint is None or folder is None:
        hint = "For example: gatesmith paper quiz -o quiz-1 --sets 4"
        raise GatesmithError("Give a blueprint, and a folder to write with -o.", hint=hint)
    else:
        check_destination(folder, force)
        banks = read_folders(bank)
        questions = load_bank(*banks)
        header, codes = _new(blueprint, questions, seed, sets, roster)
    header = replace(
        _on_page(header, page),
        banks=banks,
        fonts=read_folders(fonts or list(map(Path, header.fonts))),
        layouts=read_layouts(layouts) if layouts else header.layouts,
    )
    # So that `kill`, like Ctrl-C, clears the draft away.
    handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with progress_bar("Printing", papers_to_print(header.students, codes)) as advance:
            outcome = write_paper_folder(
                folder, header, questions, codes, previous=previous, processes=jobs, progress=advance
            )
    finally:
        signal.signal(signal.SIGTERM, handler)
    outcome = outcome._replace(warnings=[*clash_warnings(header.paper, questions), *outcome.warnings])
    for warning in outcome.warnings:
        warn(warning)
    (_report_json if as_json else _report)(folder, header, codes, outcome)


def _new(
    blueprint: str, bank: Bank, seed: str | None, sets: int | None, roster: Path | None
) -> tuple["Header", list[str]]:
    from gatesmith.papers.blueprint import load_blueprint
    from gatesmith.papers.choosing import choose_paper, secret_seed
    from gatesmith.papers.record import Header
    from gatesmith.papers.sets import seat, set_codes
    from gatesmith.tables.roster import read_roster

    wanted = load_blueprint(blueprint)
    notes: list[str] = []
    students = read_roster(roster, notes) if roster else []
    if len(students) > MAX_PAPERS:
        message = f"The roster has {len(students):,} students, and one run prints at most {MAX_PAPERS:,}."
        raise GatesmithError(message, hint="Split it, and give each run the same --seed.", path=str(roster))
    if not sets and any(student.set for student in students):
        notes.append("The roster's sets are not used: without --sets, each student has a paper of their own.")
    codes = set_codes(sets or (0 if students else 1))
    try:
        seated = seat(students, codes)
    except GatesmithError as error:
        raise error.locate(str(roster), None) from None
    given = options.read_seed(seed or None)
    paper = choose_paper(wanted, bank, secret_seed() if given is None else given)
    for note in notes + [f"Left out {problem}" for problem in bank.problems]:
        warn(note)
    return Header(paper, seated), codes or [student.roll for student in seated]


def _revised(
    record: "Record", bank: Bank, redraw: list[str], swap: list[str], blueprint: str | None
) -> "Header":
    from gatesmith.papers.blueprint import load_blueprint
    from gatesmith.papers.revising import revise

    pairs = (text.partition("=") for text in swap)
    swaps = [(_item_id(record, name), question.strip()) for name, _, question in pairs]
    items = [_item_id(record, name) for name in redraw]
    source = None
    if blueprint and any(record.paper.by_id[item].written for item in items):
        source = load_blueprint(blueprint)
    elif blueprint:
        warn("A revision is made from the record: the blueprint is read only to redraw a written question.")
    paper = revise(record.paper, bank, items, swaps, source)
    return replace(record.header, paper=paper)


def _item_id(record: "Record", name: str) -> str:
    """An item by its id, its question's id, or its number in a set."""
    name = name.strip()
    numbered = re.fullmatch(r"(?:(.+):\s*)?(?:Q\.?\s*)?([0-9]{1,4})[a-z]?", name, re.IGNORECASE)
    if not numbered or any(item.question == name for item in record.paper.items):
        return record.paper.item(name).id
    if not numbered[1] and len(record.codes) > 1:
        hint = f"Name the set too, as in {record.codes[0]}:Q{numbered[2]}, or give the item's id."
        raise GatesmithError(f"'{name}' is a different question in each set.", hint=hint)
    code = numbered[1] or record.codes[0]
    order = record.read_set(code if code in record.codes else code.upper()).order
    if not 1 <= int(numbered[2]) <= len(order):
        raise GatesmithError(f"There is no question {numbered[2]}: the paper has {len(order)}.")
    return order[int(numbered[2]) - 1]


def _on_page(header: "Header", page: str | None) -> "Header":
    if page is None:
        return header
    cover = replace(header.paper.cover, page=read_page(page))
    return replace(header, paper=replace(header.paper, cover=cover))


def _copy_layouts(folder: Path) -> None:
    from gatesmith.render.typesetter import shipped_layouts

    layouts = shipped_layouts()
    for name in layouts:
        if (folder / name).exists():
            raise GatesmithError(
                "The file already exists.", hint="Choose another folder.", path=str(folder / name)
            )
    folder.mkdir(parents=True, exist_ok=True)
    for name, source in layouts.items():
        (folder / name).write_text(source, encoding="utf-8")
    say(f"Wrote {', '.join(layouts)} in {folder}. Edit any, delete the rest, and add --layouts {folder}.")


def _report(folder: Path, header: "Header", codes: list[str], outcome: "Outcome") -> None:
    paper = header.paper
    for item in paper.items:
        if item.since == paper.revision > 1:
            source = "as the blueprint has it" if item.written else f"a new draw of '{item.question}'"
            say(f"{item.id} is now {source}.")
    say(
        f"{paper.cover.title}: {_counted(len(paper.items), 'question')}, "
        f"{marks_text(paper.marks)}, "
        f"{_counted(len(codes), 'set')}, revision {paper.revision_code}."
    )
    papers = _counted(len(header.students) or len(codes), "paper")
    lines = {
        folder / "print" / "all.pdf": f"{papers} on {outcome.pages // 2} sheets; print on both sides",
        folder / "keys": "answer keys and worked solutions",
        folder / outcome.responses: "to fill in for 'gatesmith grade'",
        folder / "record.json": "holds the seed and the keys: keep it, and keep it private",
    }
    width = max(len(str(path)) for path in lines)
    for path, purpose in lines.items():
        say(f"  {path!s:{width}}  {purpose}")
    if paper.revision > 1:
        earlier = paper.at(paper.revision - 1).revision_code
        say(f"Print again. For a student who had the last print, enter {earlier} as the revision.")


def _counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _report_json(folder: Path, header: "Header", codes: list[str], outcome: "Outcome") -> None:
    from gatesmith.grading.records import to_json

    paper = header.paper
    fields = ("id", "section", "question", "topic", "kind", "marks", "since")
    print_json(
        {
            "folder": str(folder),
            "id": paper.id,
            "title": paper.cover.title,
            "revision": paper.revision_code,
            "marks": str(paper.marks),
            "items": [{field: to_json(getattr(item, field)) for field in fields} for item in paper.items],
            "sets": codes,
            "students": to_json(header.students),
            "pages": outcome.pages,
            "responses": outcome.responses,
            "warnings": outcome.warnings,
        }
    )
