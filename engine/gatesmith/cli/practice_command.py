"""`gatesmith practice`."""

from typing import Annotated

from typer import Argument, Option

from gatesmith.cli import options
from gatesmith.cli.output import warn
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
) -> None:
    """Practise with fresh numbers. Each answer is marked and explained."""
    marking = scheme_named(scheme)
    source = load_bank(*bank or [])
    given_seed = options.read_seed(seed)
    set_seed = fresh_seed() if given_seed is None else given_seed
    variants = practice_set(source, questions or [], topic or [], count, set_seed, kind and kind.lower())
    for problem in source.problems if topic or not questions else []:
        warn(f"Left out {problem}")
    Quiz(variants, marking).run()
