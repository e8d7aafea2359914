"""Text as it is typed and pasted, brought to the plain characters that the parsers expect."""

import re
import unicodedata

DASHES = "-‐‑‒–—―−﹣－"
# Zero-width and direction marks that come along with copied text. Those that reverse the order of what is
# shown are not among them: such text does not say what it seems to, so it is left to be refused.
INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\u2066\u2068\u2069\ufeff"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"

_FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789+-")
_LOOKALIKES = {
    **dict.fromkeys(DASHES, "-"),
    **dict.fromkeys(INVISIBLE, ""),
    **dict.fromkeys("×✕·⋅∙•∗", "*"),
    **dict.fromkeys("⁄∕÷", "/"),
    **dict.fromkeys("º˚", "°"),
    **dict.fromkeys("µμ", "µ"),
    "∆": "Δ",
    "ˆ": "^",
}


def plain(text: str) -> str:
    """`text` with ASCII digits and operators, "^(2)" for "²", and single spaces."""
    if not text.isascii():
        text = text.replace("₂O", "2O")
        text = re.sub(f"[{SUPERSCRIPTS}]+", lambda run: f"^({run[0].translate(_FROM_SUPERSCRIPT)})", text)
        text = "".join(map(_plain_character, text))
    text = text.strip()
    return re.sub("  +", " ", text) if "  " in text else text


def _plain_character(character: str) -> str:
    if character in _LOOKALIKES:
        return _LOOKALIKES[character]
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    folded = unicodedata.normalize("NFKC", character)
    if "⁄" in folded:
        return " " + folded.replace("⁄", "/")  # the space keeps 1½ from becoming 11/2
    if character.isnumeric() or folded[0].isdigit():
        return character  # a subscript or circled digit must not join the number
    return "".join(_LOOKALIKES.get(part, part) for part in folded)


def quoted(text: str) -> str:
    """A short, printable quotation of `text` for a message."""
    shown = "".join(character if character.isprintable() else "?" for character in text[:40])
    return f"'{shown}…'" if len(text) > 40 else f"'{shown}'"
