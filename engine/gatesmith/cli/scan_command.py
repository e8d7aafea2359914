"""`gatesmith scan`."""

import os
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, progress_bar, say, warn
from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.scan.collating import Collated
    from gatesmith.scan.scan_folder import ScanFolder
    from gatesmith.scan.sheets import Sheets

_SUFFIXES = (".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".heif", ".webp", ".bmp")
_MOST_PROCESSES = 8
# Less than this is read sooner than other processes could be started.
_FEW_BYTES = 8_000_000


def run(
    paper: Annotated[Path, Argument(metavar="PAPER_DIR", help="The folder that 'gatesmith paper' wrote.")],
    scans: Annotated[
        list[Path] | None,
        Argument(metavar="SCANS...", help="PDF, JPEG, PNG or TIFF files, or folders of them."),
    ] = None,
    responses: Annotated[
        Path | None,
        Option("-o", "--out", metavar="FILE", help="The CSV to write; else PAPER_DIR/responses.csv."),
    ] = None,
    corrections: Annotated[
        Path | None, Option(metavar="FILE", help="Apply the corrections that the review page saved.")
    ] = None,
    fresh: Annotated[
        bool, Option("--fresh", help="Forget the pages of earlier runs, but not corrections.")
    ] = False,
    jobs: Annotated[int | None, Option(min=1, max=60, help="How many processes to read with.")] = None,
    as_json: options.JsonOption = False,
) -> None:
    """Read scanned or photographed answer sheets into a file for 'gatesmith grade'."""
    from gatesmith.papers.record import read_record
    from gatesmith.scan.batch import require_libraries
    from gatesmith.scan.collating import collate
    from gatesmith.scan.readings import TWO_TONE
    from gatesmith.scan.scan_folder import ScanFolder
    from gatesmith.scan.sheets import Sheets

    if scans:
        require_libraries()
    record = read_record(paper)
    sheets = Sheets(record.paper, record.codes, record.students, record.read_set)
    responses = responses or record.path.with_name("responses.csv")
    if responses.suffix.lower() != ".csv":
        raise GatesmithError(
            "The responses are written as CSV.", hint="End the name in .csv.", path=str(responses)
        )
    folder = ScanFolder(responses, record.paper.id)
    state, ledger = folder.state, folder.state.ledger
    if not scans and (fresh or not state.pages):
        require_libraries()
        raise GatesmithError("Give the scans to read.", hint=f"For example: gatesmith scan {paper} scans.pdf")
    files = _files(scans or [], folder.path)
    waiting = folder.read_corrections(corrections) if corrections else {}
    remarks = folder.keep_edits()
    if fresh:
        folder.forget_pages()
    if files:
        _read(files, sheets, folder, jobs)
    collated = collate(sheets, state.pages.values(), ledger.corrections, ledger.typed)
    # Settling whose a page is brings up the flags on its answers.
    while ledger.correct(collated.flags, waiting, remarks):
        collated = collate(sheets, state.pages.values(), ledger.corrections, ledger.typed)
    _write(folder, sheets, collated, paper)
    for flag in collated.open_flags:
        if flag.kind == "skipped":
            warn(f"Skipped {flag.title}: {flag.why}")
    if any(page.two_tone for page in state.pages.values()):
        remarks.append(TWO_TONE)
    for remark in remarks:
        warn(remark)
    (_report_json if as_json else _report)(folder, collated, paper)


def _files(scans: list[Path], own_folder: Path) -> list[Path]:
    files: list[Path] = []
    for path in map(Path, options.expand_wildcards([str(given) for given in scans])):
        if not path.exists():
            raise GatesmithError("There is no such file.", path=str(path))
        files += _files_in(path, own_folder) if path.is_dir() else [path]
    return files


def _files_in(folder: Path, own_folder: Path) -> list[Path]:
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in _SUFFIXES
        and path.is_file()
        and not path.name.startswith(".")
        and not path.resolve().is_relative_to(own_folder.resolve())
    ]
    if not files:
        raise GatesmithError("The folder holds no PDF, JPEG, PNG or TIFF file.", path=str(folder))
    return files


def _read(files: list[Path], sheets: "Sheets", folder: "ScanFolder", jobs: int | None) -> None:
    from gatesmith.scan.batch import Batch, Source
    from gatesmith.scan.workers import Workers

    sources = [Source(path, str(path).encode(errors="replace").decode()) for path in files]
    pages, names = folder.state.pages, {source.name for source in sources}
    for page in [page for page in pages.values() if page.problem == "skipped" and page.file in names]:
        del pages[page.id]
    if jobs is None:
        is_small = sum(path.stat().st_size for path in files) < _FEW_BYTES
        jobs = 1 if is_small else min(os.cpu_count() or 1, _MOST_PROCESSES)
    try:
        with Workers(sheets, jobs if jobs > 1 else 0) as workers:
            batch = Batch(sources, workers, known=pages)
            with progress_bar("Reading", batch.page_count) as advance:
                for scanned in batch.read(advance):
                    folder.add(scanned)
    finally:
        # After Ctrl-C, the next run goes on from here.
        folder.save()


def _write(folder: "ScanFolder", sheets: "Sheets", collated: "Collated", paper: Path) -> None:
    from gatesmith.render.pages import render_page
    from gatesmith.scan.response_file import response_rows
    from gatesmith.scan.scan_folder import picture_name
    from gatesmith.tables.writing import write_csv

    # First, so that corrections outlast a file that a spreadsheet has locked.
    folder.save()
    write_csv(folder.responses, response_rows(sheets, collated), guard_digits=True)
    folder.state.ledger.note_written(collated)
    folder.save()
    page = render_page(
        "scan-review.html",
        paper=sheets.paper,
        flags=collated.flags,
        picture=picture_name,
        command=f"gatesmith scan {_quoted(paper)} -o {_quoted(folder.responses)}",
    )
    folder.review.write_text(page, encoding="utf-8", errors="replace")


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


def _report(folder: "ScanFolder", collated: "Collated", paper: Path) -> None:
    problems = Counter(page.problem for page in folder.state.pages.values())
    read, students = problems[""], len(collated.rows)
    blank = f" Blank pages passed over: {problems['blank']:,}." * bool(problems["blank"])
    say(f"Wrote {folder.responses}. Students: {students:,}. Pages read: {read:,}.{blank}")
    if kinds := Counter(flag.kind for flag in collated.open_flags):
        say(
            f"Flags to settle: {kinds.total():,} ({', '.join(f'{kind} {n:,}' for kind, n in kinds.items())})."
        )
        say(f"Open {folder.review} in a browser. A flagged answer gets no marks until it is settled.")
    else:
        say(f"No flags remain. Next: gatesmith grade {_quoted(paper)} {_quoted(folder.responses)}")


def _report_json(folder: "ScanFolder", collated: "Collated", paper: Path) -> None:
    fields = ("key", "kind", "title", "why", "text", "settled")
    print_json(
        {
            "paper": str(paper),
            "id": folder.state.paper,
            "responses": str(folder.responses),
            "review": str(folder.review),
            "students": len(collated.rows),
            "pages": Counter(page.problem or "read" for page in folder.state.pages.values()),
            "flags": [{field: getattr(flag, field) for field in fields} for flag in collated.flags],
        }
    )
