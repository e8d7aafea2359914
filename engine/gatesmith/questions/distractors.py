"""Ask a numeric question as an MCQ.

With mistakes alone the key is nearly always a middle value. So its rank is drawn first, and each side is
then filled with the mistakes that fall there, and with plausible values where those run out.
Near a bound, such as 100 % for an efficiency, options stand closer on both sides of the key, so that their
spacing does not tell its rank. Only a rank that leaves no room at all is given up.
"""

from collections.abc import Callable
from decimal import Context, Decimal, localcontext
from itertools import product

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
# Near a bound the steps shrink. At two half-widths, a value in the band is still closest to the key.
_CROWDED_RATIOS = (1.6, 1.35, 1.2, 1.12, 1.07)
_CROWDED_HALF_WIDTHS = 2
_CROWDED_GAP = Decimal("0.01")
_TRIES = 40
_FRESH_STARTS = 3
_STEP_LENGTHS = (1, 2, 4, 32)
# An answer in one of these units, and below this, is most likely a share or a probability.
_CEILINGS = {"%": 100, "": 1}

IsPossible = Callable[[Decimal], bool]


def as_mcq(
    part: Part, value: Decimal, unit: Unit, chance: Chance, salt: str, is_possible: IsPossible | None
) -> Part:
    """`is_possible` is the author's word on which values the answer could have."""
    # A context of our own, so that the calling program's precision cannot change the options.
    with localcontext(Context(prec=60)):
        drawn = chance.below(len(LABELS), f"#rank {salt}")
        ceiling = _CEILINGS.get(unit.text)
        plans: list[tuple[_Maker, list[int]]] = []
        if is_possible and is_possible(value):
            others = [int(rank) for rank in chance.shuffled("0123", f"#ranks {salt}") if int(rank) != drawn]
            plans.append((_Maker(part, value, chance, salt, is_possible, is_possible), [drawn, *others]))
        elif ceiling and 0 < value < ceiling:
            # Only a guess, as a rise can pass 100 %, so it neither bars a mistake nor moves the key's rank.
            plans.append((_Maker(part, value, chance, salt, lambda n: n < ceiling, _anything), [drawn]))
        for maker, ranks in plans:
            for below in ranks:
                if maker.fill(below):
                    return _with_options(part, maker, below, unit)
        maker = _Maker(part, value, chance, salt, _anything, _anything)
        maker.fill(drawn)
        return _with_options(part, maker, drawn, unit)


def _anything(_: Decimal) -> bool:
    return True


def _with_options(part: Part, maker: "_Maker", below: int, unit: Unit) -> Part:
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
    def __init__(
        self, part: Part, value: Decimal, chance: Chance, salt: str, filler: IsPossible, mistake: IsPossible
    ) -> None:
        self.part = part
        self.chance = chance
        self.salt = salt
        self.is_possible = filler
        self.is_possible_mistake = mistake
        self.decimals, self.figures = _precision(value, part.key, part.decimals)
        self.right = self.shown(value)
        self.chosen: dict[Decimal, Mistake | None] = {}
        self.most_ratio = next(filter(self._has_room, (_MOST_RATIO, *_CROWDED_RATIOS)), _CROWDED_RATIOS[-1])
        is_crowded = self.most_ratio < _LEAST_RATIO**3
        self.grain = self._grain(value, 40 if is_crowded else 8)
        self.least_ratio = self.most_ratio ** (1 / 3) if is_crowded else _LEAST_RATIO
        self.least_gap = _CROWDED_GAP if is_crowded else _LEAST_GAP
        low, high = part.key.ranges[0]
        self.half_width = (high - low) / 2
        self.clearance = self.half_width * (_CROWDED_HALF_WIDTHS if is_crowded else _HALF_WIDTHS)

    def _has_room(self, ratio: float) -> bool:
        reach = exact(ratio**1.5)
        return self.is_possible(self.right * reach) and self.is_possible(self.right / reach)

    def fill(self, below: int) -> bool:
        """Choose the options, with so many below the key. False if there is no room for that."""
        sides = {-1: below, 1: len(LABELS) - 1 - below}
        for attempt in range(_FRESH_STARTS):
            self.chosen = {self.right: None}
            missing = {side: count - self.add_mistakes(side, count) for side, count in sides.items()}
            # Fillers placed at random can leave no room for the next, so the last start packs them.
            tries = _TRIES if attempt < _FRESH_STARTS - 1 else 0
            wanted = [side for side, count in missing.items() for _ in range(count)]
            if all(
                self.add_filler(side, range(attempt * _TRIES, attempt * _TRIES + tries)) for side in wanted
            ):
                return True
        return False

    def shown(self, value: Decimal) -> Decimal:
        return (
            round_figures(value, self.figures)
            if self.decimals is None
            else round_half_up(value, self.decimals)
        )

    def _grain(self, value: Decimal, fewest_grains: int) -> Decimal:
        """Fillers are as round as the key, or a key of 12.00 would stand out beside 13.57."""
        finest = Decimal(1).scaleb(int(self.right.as_tuple().exponent))
        if value != self.right:
            return finest
        grain = Decimal(1).scaleb(int(trimmed(value).as_tuple().exponent))
        while grain > finest and 0 < abs(value) < fewest_grains * grain:
            grain /= 10
        return grain

    def add_mistakes(self, side: int, most: int) -> int:
        mistakes = {mistake.id: mistake for mistake in self.part.mistakes}
        added = 0
        for mistake_id in self.chance.shuffled(mistakes, f"#distractors {self.salt}"):
            mistake = mistakes[mistake_id]
            number = self.shown(mistake.value)
            is_lost_in_rounding = mistake.value and not number
            is_usable = self.is_possible_mistake(number) and not is_lost_in_rounding
            if added < most and self.is_free(number, side) and is_usable:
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
        return all(abs(number - end) >= self.half_width for end in ends) and all(
            abs(number - other) >= max(self.clearance, self.least_gap * abs(other)) for other in self.chosen
        )

    def suits_a_filler(self, number: Decimal, side: int) -> bool:
        return self.is_free(number, side) and self.is_clear(number) and self.is_possible(number)

    def add_filler(self, side: int, attempts: range) -> bool:
        name = f"#filler {self.salt} {len(self.chosen)}"
        # Starting from any option, not just the key, keeps the key from being the centre of a cluster.
        anchors = [float(number) for number in self.chosen if number] or [max(float(self.clearance) * 4, 1.0)]
        for attempt in attempts:
            anchor = anchors[self.chance.below(len(anchors), name + " anchor", attempt)]
            ratio = self.least_ratio * (self.most_ratio / self.least_ratio) ** self.chance.uniform(
                name, attempt
            )
            guess = anchor * ratio if self.chance.below(2, name + " way", attempt) else anchor / ratio
            number = self.on_grain(exact(guess if self.right else side * abs(guess)))
            if number and self.suits_a_filler(number, side):
                self.chosen[number] = None
                return True
        return not attempts and self.step_outwards(side)

    def step_outwards(self, side: int) -> bool:
        """Where room is short, take the first clear place on this side, through zero if need be."""
        starts = sorted([*self.chosen, *(band[side > 0] for band in self.part.key.ranges)], reverse=side < 0)
        # Rounding can pull a step back too near, so longer ones are tried too.
        for length, start in product(_STEP_LENGTHS, starts):
            gap = max(self.clearance, self.least_gap * abs(start))
            number = self.on_grain(start + side * (length * gap + self.grain))
            if self.suits_a_filler(number, side):
                self.chosen[number] = None
                return True
        return False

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
