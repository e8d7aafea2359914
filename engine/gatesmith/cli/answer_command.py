"""`gatesmith answer`."""

from typing import Annotated

from typer import Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, say, warn, width
from gatesmith.errors import GatesmithError


def run(
    question: options.QuestionArgument,
    responses: Annotated[
        list[str], Option("--response", metavar="TEXT", help="The answer. With parts: part=TEXT, repeated.")
    ],
    seed: options.SeedOption = None,
    fixed: options.SetOption = None,
    kind: options.KindOption = None,
    scheme: options.SchemeOption = "gate",
    bank: options.BankOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Mark one response to a variant, and say what went wrong."""
    variant = options.draw_variant(question, bank, seed, fixed, kind)
    if seed is None:
        other = options.draw_variant(question, bank, None, fixed, kind) if fixed else None
        if other is None or (other.text, other.options) != (variant.text, variant.options):
            warn(
                f"Without --seed this is a fresh variant (seed {variant.seed}), not one that you were shown."
            )
    if variant.parts:
        example = f"{next(iter(variant.parts))}=12.5 for each of {', '.join(variant.parts)}"
        verdict = variant.grade(options.read_pairs(responses, "--response", example), scheme)
    elif len(responses) > 1:
        raise GatesmithError("This question takes one --response.", hint="Join several options, as in 'A,C'.")
    else:
        verdict = variant.grade(responses[0], scheme)
    if as_json:
        print_json(verdict.to_dict())
        return
    from gatesmith.render.terminal import verdict_text

    say(verdict_text(verdict, width()))
