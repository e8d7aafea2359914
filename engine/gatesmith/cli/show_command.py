"""`gatesmith show`."""

from typing import Annotated

from typer import Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, say, width


def run(
    question: options.QuestionArgument,
    seed: options.SeedOption = None,
    fixed: options.SetOption = None,
    kind: options.KindOption = None,
    solution: Annotated[bool, Option(help="Print the worked solution and key too.")] = True,
    bank: options.BankOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Print one variant of a question, with its worked solution and key."""
    variant = options.draw_variant(question, bank, seed, fixed, kind)
    if as_json:
        print_json(variant.to_dict(public=not solution))
        return
    from gatesmith.render.terminal import heading_text, solution_text, variant_text

    say(heading_text(variant, variant.marks, width()))
    say(f"{variant.question}, seed {variant.seed}\n\n{variant_text(variant, width())}")
    if solution:
        say(f"\nSolution\n\n{solution_text(variant, width())}")
