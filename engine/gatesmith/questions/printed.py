"""Values as the text of a question shows them."""

from collections.abc import Callable
from contextvars import ContextVar
from decimal import Decimal
from fractions import Fraction

from gatesmith.formulas.numerals import as_data, as_latex, as_prose, round_figures, trimmed
from gatesmith.grading.keys import exact
from gatesmith.quantities.units import Unit, parse_unit

COUNTS = (
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
)

# While this holds a set, the names that templates print are added to it.
names_shown: ContextVar[set[str] | None] = ContextVar("names_shown", default=None)


def note_shown(name: str) -> None:
    if (shown := names_shown.get()) is not None:
        shown.add(name)


class Phrase:
    """Words or maths, with one spelling for prose and one for use between dollar signs.

    One that `is_value`, such as a fraction or a formula, gets brackets where a number would.
    """

    __slots__ = ("is_value", "latex", "name", "prose")

    def __init__(self, name: str, prose: str, latex: str, is_value: bool = False) -> None:
        self.is_value = is_value
        self.name = name
        self.prose = prose
        self.latex = latex

    def __str__(self) -> str:
        note_shown(self.name)
        return self.prose

    def __eq__(self, other: object) -> bool:
        return self.prose == (other.prose if isinstance(other, Phrase) else other)

    def __hash__(self) -> int:
        return hash(self.prose)


def words(name: str, text: str) -> Phrase:
    is_maths = len(text) > 2 and text[0] == text[-1] == "$" and text.count("$") == 2
    return Phrase(name, text, text[1:-1] if is_maths else rf"\text{{{text}}}")


def maths(name: str, latex: str) -> Phrase:
    return Phrase(name, f"${latex}$", latex, is_value=True)


class Printed(float):
    """A quantity as it is printed. In a template's arithmetic it is its value in SI."""

    name: str
    si: float
    digits: Decimal
    in_unit: Unit
    prose: str
    data: str

    def __new__(cls, name: str, digits: Decimal, unit: Unit, si: float | None = None) -> "Printed":
        si = unit.to_si(digits) if si is None else si
        self = super().__new__(cls, si)
        self.name, self.si, self.digits, self.in_unit = name, si, digits, unit
        self.prose, self.data = as_prose(digits, unit), as_data(digits, unit)
        return self

    def __str__(self) -> str:
        """As plain text, for a figure's label."""
        note_shown(self.name)
        return f"{as_prose(self.digits)}{' ' * self.in_unit.spaced}{self.in_unit.unicode}"

    @property
    def latex(self) -> str:
        return as_latex(self.digits, self.in_unit)

    @property
    def number(self) -> "Printed":
        """Without the unit."""
        return Printed(self.name, self.digits, parse_unit(""))

    @property
    def unit(self) -> Phrase:
        return Phrase("", self.in_unit.unicode, self.in_unit.latex)

    @property
    def signed(self) -> Phrase:
        """With its sign in front, as a later term of a sum: `+ 3`, `− 3`."""
        size = self.digits.copy_abs()
        prose_sign, latex_sign = ("−", "-") if self.digits < 0 else ("+", "+")
        return Phrase(
            self.name,
            f"{prose_sign} {as_prose(size, self.in_unit)}",
            f"{latex_sign} {as_latex(size, self.in_unit)}",
        )

    @property
    def words(self) -> Phrase:
        """A small count spelled out: `three`."""
        if self.in_unit.text or self.digits not in range(len(COUNTS)):
            return Phrase(self.name, self.prose, self.latex)
        return words(self.name, COUNTS[int(self.digits)])

    @property
    def fraction(self) -> Phrase:
        """As a ratio of whole numbers, where it is one."""
        value = self.in_unit.from_si(self.si)
        ratio = Fraction(value).limit_denominator(100_000)
        if ratio.denominator == 1 or abs(ratio - Fraction(value)) > 1e-12 * abs(value):
            return Phrase(self.name, self.prose, self.latex, is_value=True)
        gap = " " * self.in_unit.spaced
        sign, above, below = "-" * (ratio < 0), abs(ratio.numerator), ratio.denominator
        return Phrase(
            self.name,
            f"{sign.replace('-', '−')}{above}/{below}{gap}{self.in_unit.unicode}",
            rf"{sign}\frac{{{above}}}{{{below}}}" + gap.replace(" ", r"\ ") + self.in_unit.latex,
            is_value=True,
        )


Printable = Printed | Phrase
Lookup = Callable[[str], Printable]


def readable(value: float, figures: int = 4) -> Decimal:
    """A computed value as a textbook would give it: whole if it is short, else to `figures` figures."""
    number = trimmed(exact(value))
    length = len(number.as_tuple().digits)
    if length <= max(figures, 6) or (number == number.to_integral_value() and abs(number) < 10**11):
        return number
    whole_digits = number.adjusted() + 1
    return round_figures(number, max(figures, whole_digits) if whole_digits <= 6 else figures)
