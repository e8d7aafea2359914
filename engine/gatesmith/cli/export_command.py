"""`gatesmith export`."""

import signal
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from msgspec.structs import replace
from typer import Argument, Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, progress_bar, say, warn, width
from gatesmith.errors import GatesmithError
from gatesmith.grading.schemes import scheme_named
from gatesmith.grading.verdicts import marks_text
from gatesmith.questions.bank import Bank, load_bank
from gatesmith.questions.question import Question

if TYPE_CHECKING:
    from gatesmith.exports.plans import Plan
    from gatesmith.exports.writing import Summary

MAX_VARIANTS = 1000


def run(
    target: Annotated[str, Argument(metavar="moodle|qti21|canvas", help="The format to write.")],
    path: Annotated[Path, Option("-o", "--out", metavar="FILE", help="The file to write.")],
    questions: Annotated[
        list[str] | None,
        Argument(metavar="[QUESTION]...", help="Ids or files. With nothing chosen, the whole bank."),
    ] = None,
    blueprint: Annotated[
        str | None,
        Option("--blueprint", metavar="BLUEPRINT", help="A YAML file, or quiz, midterm or gate-mock."),
    ] = None,
    topic: options.TopicOption = None,
    variants: Annotated[int, Option(min=1, max=MAX_VARIANTS, help="How many of each question.")] = 20,
    kind: options.KindOption = None,
    scheme: Annotated[
        str | None, Option(help="gate (the default), no-penalty, +4/-1 or partial-msq.")
    ] = None,
    title: Annotated[str | None, Option(help="The name of the quiz, or of Moodle's category.")] = None,
    seed: options.SeedOption = None,
    bank: options.BankOption = None,
    force: Annotated[bool, Option("--force", help="Replace FILE and its record.")] = False,
    as_json: options.JsonOption = False,
) -> None:
    """Write pools of variants for Moodle, Canvas or any LMS that reads QTI 2.1."""
    from gatesmith.exports.plans import plan_blueprint, plan_questions
    from gatesmith.exports.writing import check_destination, target_named, write_export
    from gatesmith.papers.blueprint import load_blueprint
    from gatesmith.papers.choosing import secret_seed

    target, kind = target.lower(), kind and kind.lower()
    suffix = target_named(target).suffix
    if kind not in (None, "nat", "mcq"):
        raise GatesmithError(f"Cannot read '--as {kind!s:.40}'.", hint="Write --as nat or --as mcq.")
    if blueprint and (questions or topic or kind or scheme):
        message = "A blueprint chooses the questions, their kinds and the scheme."
        raise GatesmithError(
            message, hint="Leave out either --blueprint, or QUESTION, --topic, --as and --scheme."
        )
    check_destination(path, force)
    source, given = load_bank(*bank or []), options.read_seed(seed or None)
    own_seed = secret_seed() if given is None else given
    if blueprint:
        plan = plan_blueprint(load_blueprint(blueprint), source, own_seed)
    else:
        chosen = _chosen(source, questions or [], topic or [])
        plan = plan_questions(chosen, _plain(path.stem), scheme_named(scheme or "gate"), own_seed, kind)
    if title := _plain(title or ""):
        plan = plan._replace(paper=replace(plan.paper, cover=replace(plan.paper.cover, title=title)))
    for problem in source.problems if blueprint or topic else ():
        warn(f"Left out {problem}")
    # So that `kill`, like Ctrl-C, clears the draft away.
    handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with progress_bar("Exporting", len(plan.questions)) as advance:
            summary = write_export(path, target, plan, variants, force, advance)
    finally:
        signal.signal(signal.SIGTERM, handler)
    if path.suffix.lower() != suffix:
        warn(f"{target_named(target).title} expects a file whose name ends in {suffix}.")
    (_report_json if as_json else _report)(path, target, plan, summary, variants)


def _plain(title: str) -> str:
    from gatesmith.markup.escaping import strip_controls
    from gatesmith.tables.table import shortened

    return shortened(strip_controls(title), 200)


def _chosen(bank: Bank, names: list[str], topics: list[str]) -> list[Question]:
    if not names and not topics:
        if bank.problems:
            raise bank.problems[0]
        return [bank[outline.id] for outline in bank.outlines()]
    on_topic = [bank[outline.id] for outline in bank.outlines(*topics)] if topics else []
    return [*map(bank.find, names), *on_topic]


def _report(path: Path, target: str, plan: "Plan", summary: "Summary", wanted: int) -> None:
    from gatesmith.exports.records import record_path
    from gatesmith.exports.writing import target_named

    paper, count, total = plan.paper, len(plan.questions), summary.sizes.total()
    say(
        f"{paper.cover.title}: {count} question{'s' * (count > 1)}, {marks_text(paper.marks)}, "
        f"{total:,} variant{'s' * (total > 1)}."
    )
    say(f"  {path}  to import")
    say(f"  {record_path(path)}  holds the seed and the keys: keep it, and keep it private")
    if short := [f"{name} ({size})" for name, size in summary.sizes.items() if size < wanted]:
        say(_wrapped(f"Fewer than {wanted} distinct variants were found of {_some(short)}.", ""))
    say(f"\nWhat {target_named(target).title} does not keep:")
    for sentence in plan.left_out:
        say(_wrapped(sentence, "  - "))
    for loss, names in summary.losses.items():
        say(_wrapped(loss if len(names) == count else f"{loss} ({_some(list(names))})", "  - "))
    if target == "moodle":
        say("\nFor exact marks, download the quiz's Responses report with the question text, and run:")
        say(f"  gatesmith grade {record_path(path)} REPORT.csv")


def _some(names: list[str]) -> str:
    return ", ".join(names[:3]) + f" and {len(names) - 3} more" * (len(names) > 3)


def _wrapped(text: str, lead: str) -> str:
    indent = " " * len(lead)
    return textwrap.fill(text, width(), initial_indent=lead, subsequent_indent=indent, break_on_hyphens=False)


def _report_json(path: Path, target: str, plan: "Plan", summary: "Summary", wanted: int) -> None:
    from gatesmith.exports.records import record_path

    paper = plan.paper
    losses = dict.fromkeys(plan.left_out, ()) | {loss: list(names) for loss, names in summary.losses.items()}
    print_json(
        {
            "target": target,
            "file": str(path),
            "record": str(record_path(path)),
            "title": paper.cover.title,
            "marks": str(paper.marks),
            "variants": wanted,
            "pools": [
                {"id": i.id, "question": i.question, "kind": i.kind, "marks": str(i.marks)}
                | {"variants": summary.sizes[i.question]}
                for i in paper.items
            ],
            "not_kept": [{"rule": loss, "questions": names} for loss, names in losses.items()],
        }
    )
