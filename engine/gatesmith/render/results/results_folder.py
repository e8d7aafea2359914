"""The folder that `grade` writes. A list kept in it tells our files from the user's, and from edited ones."""

import json
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from hashlib import blake2b, file_digest
from itertools import count
from pathlib import Path, PurePosixPath

from gatesmith.errors import GatesmithError
from gatesmith.papers.file_names import file_stems
from gatesmith.questions.bank import load_bank
from gatesmith.render.moving import draft_folder, move_all
from gatesmith.render.results import marks_tables
from gatesmith.results.outcome import Outcome
from gatesmith.tables.writing import write_csv, write_xlsx

OUTPUTS = ("csv", "xlsx", "gradebooks", "report", "feedback")
# Past these sizes an output is slow or bulky, and is written only when it is asked for by name.
MOST_UNASKED = {"xlsx": 20_000, "feedback": 500}

_LIST = ".gatesmith-results.json"
_NAMES = ("marks.csv", "to-check.csv", "marks.xlsx", "moodle.csv", "canvas.csv", "report.html")


def write_results(
    folder: Path,
    outcome: Outcome,
    outputs: Collection[str],
    notes: list[str],
    inputs: Collection[Path] = (),
    progress: Callable[[], None] = lambda: None,
) -> list[str]:
    """The names written. `progress` is called for each feedback sheet. No file of `inputs` is touched."""
    if folder.exists() and not folder.is_dir():
        raise GatesmithError("This is a file, not a folder.", hint="Choose another name.", path=str(folder))
    for path in (folder / name for name in _NAMES):
        if path.exists() and any(map(path.samefile, inputs)):
            raise GatesmithError(
                "The results would take this file's place.", hint="Choose another folder.", path=str(path)
            )
    with draft_folder(folder, "results") as draft:
        written = {
            name: _digest(draft / "new" / name) for name in _write(draft / "new", outcome, outputs, progress)
        }
        (draft / "new" / _LIST).write_text(json.dumps(written, indent=0), encoding="utf-8")
        _exchange(folder, draft, list(written), notes)
    return list(written)


def _write(
    folder: Path, outcome: Outcome, outputs: Collection[str], progress: Callable[[], None]
) -> Iterator[str]:
    tables = {
        "marks.csv": ("csv", marks_tables.marks_rows),
        "to-check.csv": ("csv", marks_tables.check_rows),
        "moodle.csv": ("gradebooks", marks_tables.moodle_rows),
        "canvas.csv": ("gradebooks", marks_tables.canvas_rows),
    }
    for name, (output, rows) in tables.items():
        if output in outputs:
            write_csv(folder / name, rows(outcome))
            yield name
    if "xlsx" in outputs:
        sheets = {
            "Marks": marks_tables.marks_rows,
            "Questions": marks_tables.question_rows,
            "To check": marks_tables.check_rows,
        }
        write_xlsx(folder / "marks.xlsx", {name: rows(outcome) for name, rows in sheets.items()})
        yield "marks.xlsx"
    if "report" in outputs:
        from gatesmith.render.results.class_report import class_report

        topics = {} if outcome.exam.key_rows else load_bank().topics
        (folder / "report.html").write_text(class_report(outcome, topics), encoding="utf-8")
        yield "report.html"
    if "feedback" in outputs:
        from gatesmith.render.results.feedback import feedback_sheets

        (folder / "feedback").mkdir()
        stems = file_stems(each.script.roll for each in outcome.marked)
        for student, page in feedback_sheets(outcome):
            name = f"feedback/feedback-{stems[student.script.roll]}.html"
            (folder / name).write_text(page, encoding="utf-8")
            progress()
            yield name


def _exchange(folder: Path, draft: Path, names: list[str], notes: list[str]) -> None:
    """All or nothing: one file that is open in a spreadsheet must not leave old marks beside new ones."""
    earlier = _earlier(folder)
    moves, kept = [], []
    for name in dict.fromkeys([*earlier, *names]):
        path = folder / name
        if path.is_file() and _digest(path) == earlier.get(name):
            moves.append((path, draft / "old" / name))
        elif path.exists():
            others = (path.with_stem(f"{path.stem}.kept-{number}") for number in count(1))
            moves.append((path, next(other for other in others if not other.exists())))
            kept.append(f"{path} was not as 'gatesmith grade' left it, so it is kept as {moves[-1][1].name}.")
    if (folder / _LIST).exists():
        moves.append((folder / _LIST, draft / "old" / _LIST))
    moves += [(draft / "new" / name, folder / name) for name in (_LIST, *names)]
    move_all(moves)
    notes += kept
    if any(name.startswith("feedback/") for name in earlier):
        with suppress(OSError):
            (folder / "feedback").rmdir()


def _earlier(folder: Path) -> dict[str, str]:
    try:
        listed = dict(json.loads((folder / _LIST).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}
    return {name: digest for name, digest in listed.items() if _is_ours(str(name))}


def _is_ours(name: str) -> bool:
    path = PurePosixPath(name)
    return name in _NAMES or (
        len(path.parts) == 2 and path.match("feedback/feedback-*.html") and "\\" not in name
    )


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return file_digest(file, lambda: blake2b(digest_size=16)).hexdigest()
