"""Answer keys, and the exact arithmetic that turns a value and a tolerance into a range."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from msgspec import Struct

Range = tuple[Decimal, Decimal]

# Wide enough that sums and roundings of any two floats are exact, whatever the caller's own context is.
_EXACT = Context(prec=1000, rounding=ROUND_HALF_UP)
_STRETCH_LIMIT = Decimal("0.05")
_ZERO = Decimal(0)


class Tolerance(Struct, frozen=True):
    """Half the width of a band: a share of the key if `relative`, else an amount in the answer's unit."""

    amount: Decimal
    relative: bool = False


class Key(Struct, frozen=True):
    """What counts as right: a number in any of `ranges`, or exactly the options in `labels`.

    `alternatives` are other sets of labels that count too (GATE's OR), and `marks_to_all` is GATE's MTA.
    """

    value: Decimal | None = None
    ranges: tuple[Range, ...] = ()
    labels: tuple[str, ...] = ()
    alternatives: tuple[tuple[str, ...], ...] = ()
    marks_to_all: bool = False

    def covers(self, number: Decimal) -> bool:
        for low, high in self.ranges:  # noqa: SIM110 (a generator would double the cost of this hot call)
            if low <= number <= high:
                return True
        return False

    def __str__(self) -> str:
        """The key as GATE prints it: `B`, `A;C OR A`, `5.515 to 5.684` or `MTA`."""
        if self.marks_to_all:
            return "MTA"
        if self.labels:
            return " OR ".join(";".join(labels) for labels in (self.labels, *self.alternatives))
        return " OR ".join(f"{low:f} to {high:f}" for low, high in self.ranges)


def is_sane(*numbers: Decimal | None) -> bool:
    """Whether stored numbers are of a size and length that a float could have had."""
    return all(
        n is None or (n.is_finite() and abs(n.adjusted()) < 330 and len(str(n)) < _EXACT.prec)
        for n in numbers
    )


def exact(value: float) -> Decimal:
    """A float at 12 significant figures, which drops its binary dust."""
    return Decimal(f"{value:.12g}") if value else _ZERO


@lru_cache(maxsize=1024)
def _power_of_ten(exponent: int) -> Decimal:
    return Decimal((0, (1,), exponent))


def round_half_up(value: Decimal, decimals: int) -> Decimal:
    rounded = value.quantize(_power_of_ten(-decimals), ROUND_HALF_UP, _EXACT)
    return rounded if rounded else rounded.copy_abs()


def band(value: Decimal, tolerance: Tolerance, decimals: int | None) -> Range:
    """The inclusive range that is accepted for `value`."""
    half_width = tolerance.amount
    if tolerance.relative:
        half_width = _EXACT.multiply(value.copy_abs(), half_width)
    low = high = value
    if half_width:
        second_figure = _power_of_ten(half_width.adjusted() - 1)
        low = _EXACT.subtract(value, half_width).quantize(second_figure, ROUND_FLOOR, _EXACT)
        high = _EXACT.add(value, half_width).quantize(second_figure, ROUND_CEILING, _EXACT) or _ZERO
    if decimals is None:
        return low, high
    # A student who rounds as the question asks must not fall outside.
    rounded = round_half_up(value, decimals)
    if low <= rounded <= high:
        return low, high
    if _EXACT.subtract(rounded, value).copy_abs() <= _EXACT.multiply(value.copy_abs(), _STRETCH_LIMIT):
        return min(low, rounded), max(high, rounded)
    return low, high
