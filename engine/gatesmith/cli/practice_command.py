"""`gatesmith practice`."""

from itertools import islice
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from gatesmith.cli import options
from gatesmith.cli.output import say, warn
from gatesmith.cli.print_options import FontsOption, LayoutsOption, PageOption, read_folders, read_page
from gatesmith.cli.quiz import Quiz
from gatesmith.cli.serve_command import DataOption
from gatesmith.errors import GatesmithError
from gatesmith.grading.schemes import scheme_named
from gatesmith.practice.sets import DEFAULT_COUNT, formula_sheet, practice_set
from gatesmith.questions.bank import load_bank
from gatesmith.questions.chance import fresh_seed


def run(
    questions: Annotated[
        list[str] | None,
        Argument(metavar="[QUESTION]...", help="Ids or paths. By default, drawn from the bank."),
    ] = None,
    topic: options.TopicOption = None,
    count: Annotated[
        int | None, Option("-n", "--count", min=1, max=500, help="How many: by default 5, or each one named.")
    ] = None,
    due: Annotated[bool, Option("--due", help="Review what is due today, with new numbers.")] = False,
    seed: options.SeedOption = None,
    kind: options.KindOption = None,
    scheme: options.SchemeOption = "gate",
    bank: options.BankOption = None,
    data: DataOption = None,
    out: Annotated[
        Path | None,
        Option("-o", "--out", metavar="FILE", help="Write the set as a PDF, or as a page that marks itself."),
    ] = None,
    page: PageOption = None,
    layouts: LayoutsOption = None,
    fonts: FontsOption = None,
) -> None:
    """Practise with fresh numbers. Each answer is marked and explained."""
    from gatesmith.cli.logbook import Logbook
    from gatesmith.practice.choosing import LONGEST_REVIEW, by_need, loadable
    from gatesmith.render.practice.progress_report import queue_text

    if due and questions:
        raise GatesmithError(
            "--due chooses the questions itself.", hint="Name none, or narrow it with --topic."
        )
    marking = scheme_named(scheme)
    source = load_bank(*bank or [])
    given_seed = options.read_seed(seed)
    set_seed = fresh_seed() if given_seed is None else given_seed
    logbook = Logbook(data, source)
    named, topics = questions or [], topic or []
    problems = list(source.problems) if topics or not named else []
    # A seed must give the same set to everyone, so the history has no say in it.
    is_personal = due or (not named and given_seed is None and out is None)
    if is_personal:
        progress = logbook.progress()
        order = progress.due(topics) if due else by_need(progress, topics, set_seed)
        most = count or (LONGEST_REVIEW if due else DEFAULT_COUNT)
        named = list(islice(loadable(source, order, problems), most))
    for problem in problems:
        warn(f"Left out {problem}")
    if due and not named:
        say(queue_text(logbook.progress(), topics))
        return
    others = [] if is_personal and named else topics
    variants = practice_set(source, named, others, None if due else count, set_seed, kind and kind.lower())
    if out is None:
        Quiz(variants, marking, lambda name: formula_sheet(source, name), logbook.record).run()
        if logbook.has_grown:
            say(queue_text(logbook.progress(), []))
        return
    from gatesmith.papers.paper import Cover
    from gatesmith.render.practice.practice_files import as_paper_set, write_practice_file
    from gatesmith.render.typesetter import read_layouts

    subtitle = ", ".join(source.topics[name].title for name in topics)
    cover = Cover("Practice set", subtitle=subtitle, page=read_page(page or "a4"))
    own_layouts = read_layouts(layouts) if layouts else {}
    paper_set = as_paper_set(variants, cover, marking)
    for warning in write_practice_file(out, paper_set, own_layouts, read_folders(fonts)):
        warn(warning)
    say(f"Wrote {out}." if due else f"Wrote {out}. For the same set again, add --seed {set_seed}.")
