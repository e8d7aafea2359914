"""One question's key, type and marks, as official and retyped answer keys spell them."""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key, Range
from gatesmith.quantities.numerals import is_in_range, out_of_range
from gatesmith.quantities.responses import ROUNDED
from gatesmith.tables.cells import clean, damage_message
from gatesmith.tables.table import shortened

Kind = Literal["nat", "mcq", "msq", "written"]

NUMBER = r"[-+]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d{1,3})?"
MARKS_TO_ALL = r"mta|marks?\s+to\s+all"

_DASHES = str.maketrans("‐‑‒–—−", "------")
_RANGE = re.compile(rf"({NUMBER})(?: ?(to|:|-|±|\+/-) ?({NUMBER}))?")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_MARKS = re.compile(r"(\d{1,4}(?:,\d\d?|/[1-9]\d?|(?:\.\d{1,15})?(?:e[-+]?0?\d)?)|\.\d\d?)(?: ?marks?| ?m)?")
_MAX_LENGTH = 2000
_EXAMPLES = "Write it like B, A;C, 0.24 to 0.27, A OR D, or MTA."
_KINDS: dict[Kind, str] = {
    "nat": "nat numeric numerical numericalanswer numericalanswertype",
    "mcq": "mcq multiplechoice multiplechoicequestion",
    "msq": "msq multipleselect multipleselectquestion",
    "written": "written descriptive subjective essay",
}


def plain(text: str) -> str:
    """Text with ordinary spaces and minus signs. A raised digit is kept apart: 10³ is not 103."""
    narrow = (c if unicodedata.category(c) == "No" else unicodedata.normalize("NFKC", c) for c in clean(text))
    return "".join(narrow).translate(_DASHES)


def _unreadable(text: str, cause: str = "cannot be read", hint: str = _EXAMPLES) -> GatesmithError:
    return GatesmithError(f"The key '{shortened(text)}' {cause}.", hint=hint, code="key")


def parse_key(text: str, *, decimal_comma: bool = False) -> Key:
    """The inverse of `str(key)`, which also reads other spellings. Raises GatesmithError, with no place.

    Options, A to F: `B`, `(b)`, `A;C`, `A, C`, `AC`, `A and C`. Numbers: `0.24 to 0.27`, `8.2 : 8.3`,
    `8.2-8.3`, `5.6 ± 0.1`, `96`. `OR` joins accepted answers, as does the slash in `A/C`. `MTA` and
    `Marks to All` give the marks to everyone. `Key.value` is always None.
    """
    if len(text) > _MAX_LENGTH:
        raise _unreadable(text, f"is longer than {_MAX_LENGTH} characters")
    if spoilt := damage_message(text.strip()):
        raise GatesmithError(spoilt, code="key")
    words = " ".join(plain(text).lower().split())
    if not words:
        raise GatesmithError("The key is missing.", hint=_EXAMPLES, code="key")
    if re.fullmatch(rf"(?:{MARKS_TO_ALL})\*?", words):
        return Key(marks_to_all=True)
    choices = [choice.strip() for choice in re.split(r"(?<![a-z])or(?![a-z])", words)]
    if re.search(r"\d", words):
        return Key(ranges=tuple(_range(choice, text, decimal_comma) for choice in choices))
    sets = [_labels(labels, text) for choice in choices for labels in choice.split("/")]
    if "/" in words and any(len(labels) > 1 for labels in sets):
        raise _unreadable(text, "is ambiguous", "Join whole answers with OR, as in A;B OR A;C.")
    first, *others = dict.fromkeys(sets)
    return Key(labels=first, alternatives=tuple(others))


def _labels(choice: str, text: str) -> tuple[str, ...]:
    letters = re.sub(r"\b(?:and|options?)\b|[ ,;&+().]", "", choice).upper()
    if not re.fullmatch("[A-F]+", letters) or len(set(letters)) < len(letters):
        raise _unreadable(text)
    return tuple(sorted(letters))


def _range(choice: str, text: str, decimal_comma: bool) -> Range:
    found = _RANGE.fullmatch(choice[1:-1].strip() if choice[:1] + choice[-1:] in ("()", "[]") else choice)
    if not found:
        raise _unreadable(text)
    ends = found[1], found[3] or found[1]
    # Alone, 1,3 may be two options; in a range only a comma before three digits is in doubt.
    if not decimal_comma and any(_THOUSANDS.fullmatch(end) if found[2] else "," in end for end in ends):
        hint = "Write numbers with a decimal point and no thousands separator."
        raise _unreadable(text, "has an ambiguous comma", hint)
    low, high = (Decimal(end.replace(",", ".")) for end in ends)
    if found[2] in ("±", "+/-"):
        low, high = low - high, low + high
    elif high < low < 0:
        # Negative ranges are often written by size.
        low, high = high, low
    if high < low:
        raise _unreadable(text, "runs from high to low", "Put the lower end first.")
    if not all(map(is_in_range, (low, high))):
        raise _unreadable(text, "could never be typed as an answer", out_of_range().message)
    # Answers are rounded so, and a spreadsheet's 0.333333333333333 must still equal itself.
    return ROUNDED.plus(low), ROUNDED.plus(high)


def parse_kind(text: str) -> Kind:
    word = re.sub("[^a-z]", "", plain(text).lower())
    for kind, spellings in _KINDS.items():
        if word in spellings.split():
            return kind
    hint = "Write MCQ, MSQ, NAT or written."
    raise GatesmithError(f"'{shortened(text)}' is not a type of question.", hint=hint, code="key")


def kind_of(key: Key) -> Literal["nat", "mcq", "msq"]:
    """The type that a key implies. One option may be an MSQ too, and MTA fits any type: both give `mcq`."""
    if key.ranges:
        return "nat"
    return "msq" if any(len(labels) > 1 for labels in (key.labels, *key.alternatives)) else "mcq"


def check_kind(key: Key, kind: Kind) -> None:
    """Refuse a key that no answer to a question of this type could meet."""
    implied = kind_of(key)
    if key.marks_to_all or implied == kind or (implied, kind) == ("mcq", "msq"):
        return
    hint = "Correct the type or the key."
    if (implied, kind) == ("msq", "mcq"):
        hint = f"If any one of them counts, write {' OR '.join(key.labels)}; if all are needed, it is an MSQ."
    raise _unreadable(str(key), f"does not suit a question of type {kind.upper()}", hint)


def parse_marks(text: str) -> Fraction:
    """`2`, `1.5`, `1,5`, `1/2` or `2 marks`."""
    found = _MARKS.fullmatch(plain(text).lower())
    if not found:
        message = f"'{shortened(text)}' is not a number of marks." if text else "The marks are missing."
        raise GatesmithError(message, hint="Give every question its marks, such as 1 or 2.", code="key")
    return Fraction(found[1].replace(",", "."))
