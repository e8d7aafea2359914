"""What the characters of maths are, and how wide text is in a terminal."""

import re
from unicodedata import category, east_asian_width
from xml.etree.ElementTree import Element

APPLY_FUNCTION = "\u2061"
NO_FENCE = "\u2063"  # math-core's output for "\left." and "\right."
OPENING = frozenset("([{⌊⌈⟨⟦⟮")
CLOSING = frozenset(")]}⌋⌉⟩⟧⟯")
BARS = frozenset("|‖∣∥")
SIGNS = frozenset("+−±∓")
PRODUCTS = frozenset("×⋅·∗∘∙⊗⊙⋆")
INTEGRALS = frozenset("∫∬∭⨌∮∯∰")
LARGE_OPERATORS = INTEGRALS | frozenset("∑∏∐⋃⋂⋀⋁⨀⨁⨂⨄⨆")
PRIMES = frozenset("′″‴⁗")

SUPERSCRIPTS = dict(
    zip("0123456789+−=()abcdefghijklmnoprstuvwxyzT", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ", strict=True)
)
SUBSCRIPTS = dict(zip("0123456789+−=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))

# The combining form of each accent that math-core writes as a spacing character.
COMBINING_ACCENTS = {
    "¯": "\u0304",
    "ˆ": "\u0302",
    "˙": "\u0307",
    "¨": "\u0308",
    "˜": "\u0303",
    "~": "\u0303",
    "⇀": "\u20d1",
    "↼": "\u20d0",
    "ˇ": "\u030c",
    "˘": "\u0306",
    "´": "\u0301",
    "`": "\u0300",
    "˚": "\u030a",
    "→": "\u20d7",
    "←": "\u20d6",
    "↔": "\u20e1",
}
LOW_LINE = "\u0332"  # math-core draws both \overline and \underline with it

_FENCES = OPENING | CLOSING | BARS | {NO_FENCE}
_LENGTH = re.compile(r"(-?[0-9]*\.?[0-9]+)(r?em|ex)")
_ALIGNMENT = re.compile("text-align: (left|right)")


def is_fenced(row: Element) -> bool:
    """Whether an `mrow` is a `\\left ... \\right` pair, or the brackets of a matrix, with their content."""
    return len(row) > 1 and all(
        end.tag == "mo" and end.text in _FENCES and end.get("stretchy") != "false" and not end.get("minsize")
        for end in (row[0], row[-1])
    )


def display_width(text: str) -> int:
    """The number of terminal columns that the text takes."""
    if text.isascii():
        return len(text)
    visible = (character for character in text if category(character) not in ("Mn", "Me", "Cf"))
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in visible)


def pad(text: str, width: int, alignment: str = "left") -> str:
    """The text filled out with spaces to a number of terminal columns."""
    spare = max(width - display_width(text), 0)
    before = {"left": 0, "center": spare // 2, "right": spare}[alignment]
    return " " * before + text + " " * (spare - before)


def width_in_em(space: Element) -> float:
    """The width of an `mspace`. math-core writes a negative one as a margin."""
    length = _LENGTH.search(space.get("width") or space.get("style") or "")
    return float(length[1]) * (0.43 if length[2] == "ex" else 1) if length else 0


def cell_alignment(cell: Element) -> str:
    side = _ALIGNMENT.search(cell.get("style", ""))
    return side[1] if side else "center"


def table_rows(table: Element) -> list[list[Element]]:
    """The cells of each row that holds something, without those that only centre the table."""
    rows = [[cell for cell in row if "width: 50%" not in cell.get("style", "")] for row in table]
    return [row for row in rows if any(len(cell) for cell in row)]
