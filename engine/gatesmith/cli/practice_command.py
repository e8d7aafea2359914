"""`gatesmith practice`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from gatesmith.cli import options
from gatesmith.cli.output import say, warn
from gatesmith.cli.print_options import FontsOption, LayoutsOption, PageOption, read_folders, read_page
from gatesmith.cli.quiz import Quiz
from gatesmith.grading.schemes import scheme_named
from gatesmith.practice.sets import practice_set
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
    seed: options.SeedOption = None,
    kind: options.KindOption = None,
    scheme: options.SchemeOption = "gate",
    bank: options.BankOption = None,
    out: Annotated[
        Path | None,
        Option("-o", "--out", metavar="FILE", help="Write the set as a PDF, or as a page that marks itself."),
    ] = None,
    page: PageOption = None,
    layouts: LayoutsOption = None,
    fonts: FontsOption = None,
) -> None:
    """Practise with fresh numbers. Each answer is marked and explained."""
    marking = scheme_named(scheme)
    source = load_bank(*bank or [])
    given_seed = options.read_seed(seed)
    set_seed = fresh_seed() if given_seed is None else given_seed
    variants = practice_set(source, questions or [], topic or [], count, set_seed, kind and kind.lower())
    for problem in source.problems if topic or not questions else []:
        warn(f"Left out {problem}")
    if out is None:
        Quiz(variants, marking).run()
        return
    from gatesmith.papers.paper import Cover
    from gatesmith.render.practice_files import as_paper_set, write_practice_file
    from gatesmith.render.typesetter import read_layouts

    subtitle = ", ".join(source.topics[name].title for name in topic or [])
    cover = Cover("Practice set", subtitle=subtitle, page=read_page(page or "a4"))
    own_layouts = read_layouts(layouts) if layouts else {}
    paper_set = as_paper_set(variants, cover, marking)
    for warning in write_practice_file(out, paper_set, own_layouts, read_folders(fonts)):
        warn(warning)
    say(f"Wrote {out}. For the same set again, add --seed {set_seed}.")
