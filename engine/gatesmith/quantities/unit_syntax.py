"""The grammar of units: text to words and their powers. It does not know what the words mean."""

import re
from fractions import Fraction
from functools import cache

import msgspec

from gatesmith.errors import GatesmithError
from gatesmith.quantities.characters import plain, quoted
from gatesmith.quantities.dimensions import Exponent
from gatesmith.quantities.table import PREFIXES
from gatesmith.quantities.vocabulary import label_spellings

MAX_LENGTH = 100
MAX_WORDS = 8
MAX_POWER = 12
MAX_POWER_DENOMINATOR = 1000


class Word(msgspec.Struct, frozen=True):
    text: str
    power: Exponent  # written straight after it
    outer: Exponent = 1  # from the slash and brackets round it


Words = list[Word]

_POWER_BEFORE = {"sq": 2, "square": 2, "cu": 3, "cubic": 3}
_POWER_AFTER = {"square": 2, "squared": 2, "sq": 2, "cube": 3, "cubed": 3}
_CLOSERS = {"(": ")", "[": "]"}
_PREFIX_NAMES = "|".join(name for name, _ in PREFIXES.values())

# Units of several words become one. Each comes with words to look for first, so that a plain unit never
# pays for compiling the pattern.
_PHRASES = (
    (("cent",), r"\bper cent\b", "%"),
    (("p.", "r.p"), r"\b(r?)\.?p\.([msu])\b\.?", r"\1p\2"),
    (("per unit",), r"^per unit$", "pu"),
    (("metric",), r"\bmetric (?=ton)", ""),
    (("horse",), r"\bhorse[ -]power\b", "hp"),
    (("refrig",), r"\bton(?:ne)?s? of refrigeration\b", "TR"),
    (("force", "kg-f", "kg f", "kg(f"), r"\b(?:kg|kilograms?)(?:[ -]f(?:orce)?\b|\(f\))", "kgf"),
    (("electron",), r"\belectron[ -]volt", "electronvolt"),
    (("turn",), r"\b(?:ampere|amp|A)[ -]turns?\b", "A"),
    (tuple(_PREFIX_NAMES.split("|")), rf"\b({_PREFIX_NAMES})[ -](?=[^\W\d])", r"\1"),
    (("°", "deg"), r"(?:°|(?<!_)deg(?:ree)?s?\.?) ?(?:c|celsius|celcius|centigrade)\b", "°C"),
    (("°", "deg"), r"(?:°|(?<!_)deg(?:ree)?s?\.?) ?(?:f|fahrenheit)\b", "°F"),
    (("°", "deg"), r"(?:°|(?<!_)deg(?:ree)?s?\.?) ?(?:k|kelvin)\b", " K"),
)
_COLUMN = (
    r"(?i)\b(mm|millimet(?:re|er)|cm|centimet(?:re|er)|m|met(?:re|er))s? ?(?:of )?"
    r"(?:(water|h2o|wc|wg)|hg|mercury)(?: column| head)?\b"
)
_SIGNED = r"[+-]?[0-9]+(?:\.[0-9]+)?"


def words_of(text: str, labels: tuple[str, ...]) -> Words:
    """The words of a unit, each with its power. What follows a slash is all below it."""
    if len(text) > MAX_LENGTH:
        raise GatesmithError(f"The unit {quoted(text)} is over {MAX_LENGTH} characters long.", code="unit")
    parser = _Parser(_join_phrases(plain(text)), text, labels)
    return parser.product("") if parser.text else []


def _join_phrases(text: str) -> str:
    lower = text.lower()
    if any(liquid in lower for liquid in ("water", "h2o", "wc", "wg", "hg", "mercury")):
        text = re.sub(_COLUMN, _column_symbol, text)
    for clues, pattern, replacement in _PHRASES:
        if any(clue in lower for clue in clues):
            text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    return text


def _column_symbol(match: re.Match[str]) -> str:
    height = match[1].lower()
    prefix = "c" if height[0] == "c" else "m" if height[:2] in ("mm", "mi") else ""
    return prefix + ("mH2O" if match[2] else "mHg")


@cache
def _power_pattern() -> re.Pattern[str]:
    return re.compile(rf" ?(?:\^|\*\*) ?(?:[({{] ?({_SIGNED}(?:/[0-9]+)?) ?[)}}]|({_SIGNED}))")


class _Parser:
    def __init__(self, text: str, written: str, labels: tuple[str, ...]) -> None:
        self.text = text
        self.written = written
        self.at = 0
        self.count = 0
        # Labels such as "man-hours" and "₹" are not runs of letters, so they are looked for by name.
        odd_labels = [label for label in label_spellings(labels) if label and not label.isalpha()]
        self.odd_words = sorted(["mmh2o", "cmh2o", "mh2o", *odd_labels], key=len, reverse=True)

    def product(self, closer: str) -> Words:
        words: Words = []
        sign = 1
        self.take(" ")
        if self.take("1/") or self.take("1 /") or self.slash():
            sign = -1
        while True:
            words += self.under(self.factor(), sign)
            self.take(" ")
            if self.take(closer) if closer else self.at == len(self.text):
                return words
            if self.slash():
                sign = -1
            else:
                _ = self.take("*") or self.take(".") or self.take("-") or self.take("x ")

    def factor(self) -> Words:
        self.take(" ")
        opener = self.text[self.at : self.at + 1]
        if opener in _CLOSERS:
            self.at += 1
            words = self.product(_CLOSERS[opener])
            return self.under(words, self.marked_power() or 1)
        word = self.word()
        if word.lower() in _POWER_BEFORE:
            self.take(".")
            self.take(" ")
            return [Word(self.word(), _POWER_BEFORE[word.lower()])]
        return [Word(word, self.marked_power() or self.bare_power(word) or self.spoken_power())]

    def under(self, words: Words, power: Exponent) -> Words:
        for word in words:
            self.checked(word.power * word.outer * power)
        return [Word(word.text, word.power, word.outer * power) for word in words]

    def word(self) -> str:
        self.count += 1
        if self.count > MAX_WORDS:
            raise self.error(f"It has more than {MAX_WORDS} parts.")
        start = self.at
        self.at = self.end_of_word(start)
        if self.at == start:
            rest = self.text[start:]
            raise self.error(f"A unit should stand at {quoted(rest)}." if rest else "It is unfinished.")
        return self.text[start : self.at]

    def end_of_word(self, start: int) -> int:
        text = self.text
        for word in self.odd_words:
            end = start + len(word)
            if text[start:end].lower() == word and not text[end : end + 1].isalpha():
                return end
        if text.startswith("%", start):
            return start + 1
        end = start + text.startswith("°", start)
        while end < len(text) and (text[end].isalpha() or text[end] == "_"):
            end += 1
        return end

    def marked_power(self) -> Exponent | None:
        if not self.text[self.at :].lstrip(" ").startswith(("^", "**")):
            return None
        match = _power_pattern().match(self.text, self.at)
        if not match:
            raise self.error("Write powers as m^2, m^-2, m^0.5 or m^(1/3).")
        self.at = match.end()
        above, _, below = (match[1] or match[2]).partition("/")
        if below and not int(below):
            raise self.error("Its power divides by zero.")
        return self.checked(Fraction(above) / int(below or 1))

    def bare_power(self, word: str) -> int | None:
        """The 3 of "m3/s" and the -2 of "N m-2"."""
        for power in (2, 3, 4, -1, -2, -3, -4):
            if self.take(str(power)):
                if self.text[self.at :].strip() == word:
                    raise self.error("It looks like a range.")  # 2m-3m
                return power
        return None

    def spoken_power(self) -> int:
        """The 2 of "second squared"."""
        if not self.text.startswith(" ", self.at):
            return 1
        end = self.end_of_word(self.at + 1)
        word = self.text[self.at + 1 : end].lower()
        following = self.text[end:].lstrip(". ")
        belongs_to_next = word in _POWER_BEFORE and following[:1].isalpha() and following[:4] != "per "
        if word not in _POWER_AFTER or belongs_to_next:
            return 1
        self.at = end
        return _POWER_AFTER[word]

    def slash(self) -> bool:
        if self.text[self.at : self.at + 4].lower() == "per ":
            self.at += 4
            return True
        return self.take("/")

    def take(self, expected: str) -> bool:
        found = self.text.startswith(expected, self.at)
        if found:
            self.at += len(expected)
        return found

    def checked(self, power: Exponent) -> Exponent:
        if not power or not -MAX_POWER <= power <= MAX_POWER or power.denominator > MAX_POWER_DENOMINATOR:
            raise self.error(f"A power must be a simple number from -{MAX_POWER} to {MAX_POWER}, and not 0.")
        return power.numerator if power.denominator == 1 else power

    def error(self, hint: str) -> GatesmithError:
        return GatesmithError(f"{quoted(self.written)} is not a unit.", hint=hint, code="unit")
