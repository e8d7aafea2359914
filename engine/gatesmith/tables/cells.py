"""One cell's text: cleaning it, and telling when a spreadsheet has spoilt what was typed."""

import math
import re
import unicodedata
from decimal import Decimal
from typing import Literal

from gatesmith.tables.limits import MAX_SYMBOLS, too_large

Damage = Literal["date", "time", "error"]

_SPACES = "\u00a0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_INVISIBLE = "\u00ad\u200b\u200e\u200f\u2060\ufeff\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
_PLAIN = str.maketrans(_SPACES, " " * len(_SPACES), _INVISIBLE)
# Joiners shape the letters of Indian scripts, so only those that follow no such letter are litter.
_STRAY_JOINERS = re.compile(r"(?<![^\x00-\x7f])[\u200c\u200d]+")
_SYMBOLS = re.compile(r"(?:[^\w\x00-\x7f]|[\uff9e\uff9f])+")
_CONTROLS = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1f\x7f]")
_GUARD = re.compile(r"""'(?P<quoted>[-=+@\t\r'\d].*)|="(?P<formula>[^"]*)\"""", re.DOTALL)

_MONTH = (
    "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)"
)
_DAY = r"(?:0?[1-9]|[12]\d|3[01])"
_YEAR = r"(?:18|19|20)\d\d"
_DAMAGE: dict[Damage, re.Pattern[str]] = {
    "date": re.compile(
        rf"(?:{_YEAR}([-/.]){_DAY}\1{_DAY}|{_DAY}([-/.]){_DAY}\2(?:{_YEAR}|\d\d)"
        rf"|{_DAY}[-/ ]{_MONTH}(?:[-/ ](?:{_YEAR}|\d\d))?|{_MONTH}[-/ ](?:{_YEAR}|\d\d?)(?:, {_YEAR})?"
        r"|\d{4}-\d\d-\d\d)(?:[ T]\d\d?:\d\d.*)?",
        re.IGNORECASE,
    ),
    # A bare 1:30 may be a ratio or a range as it was typed.
    "time": re.compile(r"-?\d+:\d\d:\d\d(?:\.\d+)?|0\d:\d\d|\d\d?:\d\d(?::\d\d)? ?[ap]m", re.IGNORECASE),
    "error": re.compile(r"#[A-Z][A-Z/0_]+[!?]|#N/A|#GETTING_DATA|#{3,}|Err:\d{3}"),
}


def clean(text: str) -> str:
    """The text without outer spaces, invisible characters, or a `'007` or `="007"` guard."""
    if not text.isprintable():
        text = _CONTROLS.sub("", text)
    if not text.isascii():
        text = _STRAY_JOINERS.sub("", text.translate(_PLAIN))
        # Normalising a run of accents takes time by the square of its length.
        if len(text) > MAX_SYMBOLS and any(len(run) > MAX_SYMBOLS for run in _SYMBOLS.findall(text)):
            raise too_large(f"a cell has over {MAX_SYMBOLS} accents or symbols in a row")
        text = unicodedata.normalize("NFC", text)
    text = text.strip()
    if guard := _GUARD.fullmatch(text):
        text = guard["quoted"] or guard["formula"].strip()
    return text.replace("\r\n", "\n")


def looks_guarded(text: str) -> bool:
    """Whether `clean` would take part of this text for a guard."""
    return _GUARD.fullmatch(text.strip()) is not None


def damage(text: str) -> Damage | None:
    """Whether a cell holds a date, a time or a spreadsheet's error, in place of what was typed.

    The text alone decides, so the result can be cached by text. Spreadsheet cells of these types are always
    read as text that this recognises (`2026-10-03`, `01:30:00`, `#DIV/0!`), as is what a spreadsheet leaves
    in a CSV file (`03-Oct`, `3/10/2026`). `3/4` and `1:30` are not damage.
    """
    return next((kind for kind, pattern in _DAMAGE.items() if pattern.fullmatch(text)), None)


def damage_message(text: str) -> str:
    """Two sentences for the user, cause and fix, or "" if the cell is sound."""
    kind = damage(text)
    if kind is None:
        return ""
    if kind == "error":
        return f"The cell holds the spreadsheet error '{text}'. Type the value itself."
    return (
        f"'{text}' is a {kind}: a spreadsheet may have changed what was typed. "
        "Format the column as text and type it again."
    )


def number_text(value: float) -> str:
    """A spreadsheet's number at the 15 figures that it keeps: `0.3`, `42`, or `2.1E+15` past those."""
    if not math.isfinite(value):
        return "#NUM!"
    if value == 0:
        return "0"
    if "e" not in (text := f"{value:.15g}"):
        return text
    number = Decimal(text)
    return f"{number:f}" if -15 <= number.adjusted() < 15 else f"{number:E}"


def column_letter(index: int) -> str:
    """A, B, ... Z, AA for 0, 1, ... 25, 26."""
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)
