"""`gatesmith progress`."""

from datetime import date
from pathlib import Path
from typing import Annotated

from typer import Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, say, warn, width
from gatesmith.cli.serve_command import DataOption
from gatesmith.errors import GatesmithError
from gatesmith.questions.bank import load_bank


def run(
    out: Annotated[
        Path | None, Option("-o", "--out", metavar="FILE.csv", help="Write every answer as a table.")
    ] = None,
    data: DataOption = None,
    bank: options.BankOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Show your mastery by topic, the mistakes you repeat, and what is due for review."""
    from gatesmith.practice.history_file import HistoryFile
    from gatesmith.practice.progress import Progress
    from gatesmith.render.practice import progress_report as report

    if out and out.suffix.lower() != ".csv":
        raise GatesmithError("The answers are written as CSV.", hint="End the name in .csv.", path=str(out))
    history = HistoryFile(data)
    answers, unreadable = history.read()
    if unreadable:
        lines = report.count_text(len(unreadable), "line")
        warn(f"{history.path}:{unreadable[0]}: Left out {lines}, damaged or from a later Gatesmith.")
    progress = Progress(answers, load_bank(*bank or []), date.today())
    if out:
        report.write_answers_csv(out, progress.answers)
    elif absent := progress.absent:
        names = ", ".join(absent[:3]) + ", …" * (len(absent) > 3)
        warn(f"Left out what is not in the bank: {names}. Add your own questions with --bank.")
    if as_json:
        print_json(report.progress_data(progress))
    elif out:
        say(f"Wrote {report.count_text(len(progress.answers), 'answer')} to {out}.")
    else:
        say(f"{report.progress_text(progress, width())}\n\nYour history is in {history.path}")
