"""Ask a numeric question as an MCQ.

With mistakes alone the key is nearly always a middle value. So its rank is drawn first, and each side is
then filled with the mistakes that fall there, and with plausible values where those run out.
"""

from decimal import Context, Decimal, localcontext

from msgspec.structs import replace

from gatesmith.formulas.numerals import as_prose, round_figures, trimmed
from gatesmith.grading.keys import Key, exact, round_half_up
from gatesmith.grading.parts import Mistake, Option, Part
from gatesmith.quantities.units import Unit
from gatesmith.questions.chance import Chance
from gatesmith.questions.choices import LABELS

# A filler is this many times, or this fraction of, another option.
_LEAST_RATIO, _MOST_RATIO = 1.12, 2.0
# Fillers keep this share, and this many half-widths of the band, from the other options.
_LEAST_GAP = Decimal("0.05")
_HALF_WIDTHS = 3
_TRIES = 40


def as_mcq(part: Part, value: Decimal, unit: Unit, chance: Chance, salt: str) -> Part:
    # A context of our own, so that the calling program's precision cannot change the options.
    with localcontext(Context(prec=60)):
        return _as_mcq(part, value, unit, chance, salt)


def _as_mcq(part: Part, value: Decimal, unit: Unit, chance: Chance, salt: str) -> Part:
    maker = _Maker(part, value, unit, chance, salt)
    below = chance.below(len(LABELS), f"#rank {salt}")
    sides = {-1: below, 1: len(LABELS) - 1 - below}
    missing = {side: count - maker.add_mistakes(side, count) for side, count in sides.items()}
    for side, count in missing.items():
        for _ in range(count):
            maker.add_filler(side)
    options = []
    for label, (number, mistake) in zip(LABELS, sorted(maker.chosen.items()), strict=True):
        text = as_prose(number, unit)
        if mistake:
            options.append(Option(mistake.id, label, text, mistake.say, value=number, mistake=mistake.id))
        else:
            options.append(
                Option("#key" if number == maker.right else f"#other-{label}", label, text, value=number)
            )
    return replace(part, kind="mcq", options=tuple(options), key=replace(part.key, labels=(LABELS[below],)))


class _Maker:
    def __init__(self, part: Part, value: Decimal, unit: Unit, chance: Chance, salt: str) -> None:
        self.part = part
        self.chance = chance
        self.salt = salt
        self.decimals, self.figures = _precision(value, part.key, part.decimals)
        self.right = self.shown(value)
        self.chosen: dict[Decimal, Mistake | None] = {self.right: None}
        low, high = part.key.ranges[0]
        self.clearance = (high - low) / 2 * _HALF_WIDTHS
        self.grain = self._grain(value)
        # A share or a probability above its ceiling would be struck out at a glance.
        ceiling = {"%": 100, "": 1}.get(unit.text)
        self.ceiling = ceiling if ceiling and 0 < value < ceiling else None

    def shown(self, value: Decimal) -> Decimal:
        return (
            round_figures(value, self.figures)
            if self.decimals is None
            else round_half_up(value, self.decimals)
        )

    def _grain(self, value: Decimal) -> Decimal:
        """Fillers are as round as the key, or a key of 12.00 would stand out beside 13.57."""
        finest = Decimal(1).scaleb(int(self.right.as_tuple().exponent))
        if value != self.right:
            return finest
        grain = Decimal(1).scaleb(int(trimmed(value).as_tuple().exponent))
        while grain > finest and 0 < abs(value) < 8 * grain:
            grain /= 10
        return grain

    def add_mistakes(self, side: int, most: int) -> int:
        mistakes = {mistake.id: mistake for mistake in self.part.mistakes}
        added = 0
        for mistake_id in self.chance.shuffled(mistakes, f"#distractors {self.salt}"):
            mistake = mistakes[mistake_id]
            number = self.shown(mistake.value)
            is_lost_in_rounding = mistake.value and not number
            if added < most and self.is_free(number, side) and not is_lost_in_rounding:
                self.chosen[number] = mistake
                added += 1
        return added

    def is_free(self, number: Decimal, side: int) -> bool:
        return (
            (number - self.right) * side > 0
            and number not in self.chosen
            and not self.part.key.covers(number)
        )

    def is_clear(self, number: Decimal) -> bool:
        ends = [end for band in self.part.key.ranges for end in band]
        return all(abs(number - end) >= self.clearance / _HALF_WIDTHS for end in ends) and all(
            abs(number - other) >= max(self.clearance, _LEAST_GAP * abs(other)) for other in self.chosen
        )

    def add_filler(self, side: int) -> None:
        name = f"#filler {self.salt} {len(self.chosen)}"
        # Starting from any option, not just the key, keeps the key from being the centre of a cluster.
        anchors = [float(number) for number in self.chosen if number] or [max(float(self.clearance) * 4, 1.0)]
        for attempt in range(2 * _TRIES):
            anchor = anchors[self.chance.below(len(anchors), name + " anchor", attempt)]
            ratio = _LEAST_RATIO * (_MOST_RATIO / _LEAST_RATIO) ** self.chance.uniform(name, attempt)
            guess = anchor * ratio if self.chance.below(2, name + " way", attempt) else anchor / ratio
            number = self.on_grain(exact(guess if self.right else side * abs(guess)))
            is_plausible = attempt >= _TRIES or self.ceiling is None or number < self.ceiling
            if number and is_plausible and self.is_free(number, side) and self.is_clear(number):
                self.chosen[number] = None
                return
        # A small whole number or a wide band leaves no room, so step outwards, through zero if need be.
        ends = [*self.chosen, *(end for band in self.part.key.ranges for end in band)]
        furthest = max(ends, key=lambda end: end * side)
        step = max(self.clearance + self.grain * bool(self.clearance), self.grain, _LEAST_GAP * abs(furthest))
        self.chosen[self.on_grain(furthest + side * step)] = None

    def on_grain(self, number: Decimal) -> Decimal:
        return self.shown(round_half_up(number, -self.grain.adjusted()))


def _precision(value: Decimal, key: Key, decimals: int | None) -> tuple[int | None, int]:
    """The decimals, or else the figures, that all options are printed with: enough to show the key."""
    is_whole = value == value.to_integral_value() and abs(value) < 10**11
    if decimals is None and not is_whole:
        return None, next(
            (figures for figures in range(3, 12) if key.covers(round_figures(value, figures))), 12
        )
    decimals = decimals or 0
    while not is_whole and (
        abs(value).scaleb(decimals) < 10 or not key.covers(round_half_up(value, decimals))
    ):
        decimals += 1
    return decimals, 0
