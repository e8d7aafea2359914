"""Quantities as authors write them in question files."""

from decimal import Decimal
from itertools import pairwise

from gatesmith.errors import GatesmithError
from gatesmith.quantities.characters import plain, quoted
from gatesmith.quantities.numerals import MAX_LENGTH, Refusal, read_numeral
from gatesmith.quantities.units import Unit, parse_unit


def parse_quantity(text: str, labels: tuple[str, ...] = ()) -> tuple[Decimal, Unit]:
    """The number, with the digits written (a fraction to 34 figures), and its unit."""
    problem = f"{quoted(text)} is not a number with a unit."
    if len(text) > MAX_LENGTH:
        raise GatesmithError(problem, hint=f"It is over {MAX_LENGTH} characters long.")
    cleaned = plain(text)
    if "," in cleaned:
        raise GatesmithError(problem, hint="Leave out commas: write 125000, and 0.5 with a point.")
    try:
        numeral = read_numeral(cleaned)
    except Refusal as refusal:
        raise GatesmithError(problem, hint=refusal.message) from None
    number_text = cleaned.removesuffix(numeral.rest)
    if not numeral.is_fraction and any(
        left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(number_text.split(" "))
    ):
        raise GatesmithError(problem, hint="Leave out spaces inside a number, and put commas in a list.")
    return numeral.decimal, parse_unit(_as_written(numeral.rest, text), labels)


def _as_written(unit_text: str, text: str) -> str:
    """The end of `text` that `plain` turned into `unit_text`."""
    if text.endswith(unit_text):
        return unit_text
    endings = (text[start:] for start in range(len(text)))
    return next((ending.strip() for ending in endings if plain(ending) == unit_text), unit_text)
