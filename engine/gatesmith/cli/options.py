"""Options that several commands share."""

import glob
import re
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from gatesmith.cli.output import warn
from gatesmith.errors import GatesmithError
from gatesmith.questions.bank import load_bank
from gatesmith.questions.chance import Seed
from gatesmith.questions.variant import Variant

QuestionArgument = Annotated[
    str, Argument(metavar="QUESTION", help="A question's id, or the path of its file.")
]
BankOption = Annotated[list[Path] | None, Option("--bank", metavar="DIR", help="Add a folder of questions.")]
TopicOption = Annotated[
    list[str] | None, Option("--topic", metavar="TOPIC", help="A topic, or a group of them.")
]
SeedOption = Annotated[
    str | None, Option("--seed", metavar="SEED", help="The same seed gives the same numbers.")
]
SetOption = Annotated[list[str] | None, Option("--set", metavar="NAME=VALUE", help='Fix a value: D="80 mm".')]
KindOption = Annotated[str | None, Option("--as", metavar="nat|mcq", help="How to ask a numeric question.")]
SchemeOption = Annotated[str, Option("--scheme", help="gate, no-penalty, +4/-1 or partial-msq.")]
JsonOption = Annotated[bool, Option("--json", help="Print one JSON document.")]


def expand_wildcards(arguments: list[str]) -> list[str]:
    """Windows' shells leave this to the program. What exists as it is, or matches nothing, stays."""
    expanded = []
    for argument in arguments:
        # Brackets are not wildcards on Windows, and are common in the names of its folders.
        pattern = argument.replace("[", "[[]")
        matches = sorted(glob.glob(pattern))  # noqa: PTH207
        expanded += matches if matches and argument not in matches else [argument]
    return expanded


def read_seed(text: str | None) -> Seed | None:
    return int(text) if text and re.fullmatch(r"-?[0-9]{1,40}", text) else text


def read_pairs(pairs: list[str] | None, flag: str, example: str) -> dict[str, str]:
    values: dict[str, str] = {}
    for pair in pairs or []:
        name, sign, value = (piece.strip() for piece in pair.partition("="))
        if not sign or not name:
            raise GatesmithError(f"Cannot read '{flag} {pair[:60]}'.", hint=f"Write {flag} {example}.")
        if name in values:
            raise GatesmithError(f"{flag} gives '{name}' twice.")
        values[name] = value
    return values


def draw_variant(
    question: str, banks: list[Path] | None, seed: str | None, fixed: list[str] | None, kind: str | None
) -> Variant:
    given = read_pairs(fixed, "--set", 'D="80 mm"')
    variant = load_bank(*banks or []).find(question).variant(read_seed(seed), given, kind and kind.lower())
    for warning in variant.warnings:
        warn(warning)
    return variant
