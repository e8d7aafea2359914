"""The values that a question starts from: `9.81 m/s^2`, `40 to 150 step 5 mm`, `one of 15, 20, 25 mm`."""

import re
from collections.abc import Callable
from decimal import Context, Decimal
from fractions import Fraction

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.formulas.numerals import trimmed
from gatesmith.quantities.units import Unit
from gatesmith.quantities.written import parse_quantity
from gatesmith.questions.printed import Printed

MAX_VALUES = 10**9
_REMEMBERED = 2000
_EXACT = Context(prec=34)

_RANGE = re.compile(r"(.+?) to (.+?),? step (.+)")
_FORMS = "Write a value ('9.81 m/s^2'), a range ('40 to 150 step 5 mm') or a list ('one of 15, 20, 25 mm')."


class Given:
    """The `count` values that a name can take, by index."""

    def __init__(
        self, name: str, unit: Unit, count: int, digits: Callable[[int], Decimal], line: int
    ) -> None:
        self.name = name
        self.unit = unit
        self.count = count
        self.line = line
        self._digits = digits
        self._printed: dict[int, Printed] = {}

    def at(self, index: int) -> Printed:
        printed = self._printed.get(index)
        if printed is None:
            printed = Printed(self.name, self._digits(index), self.unit)
            if len(self._printed) < _REMEMBERED:
                self._printed[index] = printed
        return printed


def parse_given(name: str, text: str, labels: tuple[str, ...], line: int) -> Given:
    text = " ".join(text.split())
    if len(text) > 2000:
        raise GatesmithError(f"The value of '{name}' is longer than 2000 characters.")
    if text.lower().startswith("one of "):
        if re.search(r"[0-9],[0-9]{3}\b", text) and ", " in text:
            raise GatesmithError(
                "A comma here may group digits or part two values.", hint="Write 1000, not 1,000."
            )
        choices, unit = _in_one_unit(re.split(r",? or |,", text[len("one of ") :]), labels)
        return Given(name, unit, len(choices), choices.__getitem__, line)
    if match := _RANGE.fullmatch(text):
        (first, last, step), unit = _in_one_unit(list(match.groups()), labels)
        count = _count(first, last, step)
        return Given(name, unit, count, lambda index: trimmed(step.fma(index, first, _EXACT)), line)
    try:
        number, unit = parse_quantity(text, labels)
    except GatesmithError:
        _refuse_mistyped_range(text)
        raise
    return Given(name, unit, 1, lambda _: number, line)


def _in_one_unit(texts: list[str], labels: tuple[str, ...]) -> tuple[list[Decimal], Unit]:
    powers = [bool(re.search(r"[xX×*] ?10", text)) for text in texts]
    if powers[-1] and not all(powers):
        raise GatesmithError(
            "The power of ten here would apply to the last number only.",
            hint="Write it on each: 1e-6 to 5e-6.",
        )
    quantities = [parse_quantity(text.strip(), labels) for text in texts]
    units = {unit.text: unit for _, unit in quantities if unit.text}
    if len(units) > 1:
        raise GatesmithError(f"The values mix {' and '.join(units)}.", hint="Write one unit, at the end.")
    return [number for number, _ in quantities], next(iter(units.values()), quantities[0][1])


def _count(first: Decimal, last: Decimal, step: Decimal) -> int:
    if last < first:
        raise GatesmithError("The range runs backwards.", hint=f"Did you mean '{last} to {first}'?")
    if step <= 0:
        raise GatesmithError("The step of a range must be above zero.")
    steps = (Fraction(last) - Fraction(first)) / Fraction(step)
    if 0 < steps < 1:
        raise GatesmithError("The step is larger than the whole range.", hint="Use a smaller step.")
    if steps >= MAX_VALUES:
        raise GatesmithError(f"The range has more than {MAX_VALUES} values.", hint="Use a larger step.")
    return int(steps) + 1


def _refuse_mistyped_range(text: str) -> None:
    numbers = re.findall(r"(?:^| )[-−]?[0-9.]+", text)
    if len(numbers) < 2 and not re.match(r"[A-Za-z]|[0-9.]+ ?(-|–|\.\.|to) ?[0-9]", text):
        return
    stray = [word for word in re.findall(r"[A-Za-z]{2,}", text) if word not in ("to", "step", "one", "of")]
    hint = next(filter(None, (did_you_mean(word, ("to", "step", "one of")) for word in stray)), "")
    if not hint and " to " in text and "step" not in text:
        hint = "A range needs a step."
    raise GatesmithError(f"Cannot read '{text[:80]}' as a value.", hint=f"{hint} {_FORMS}".strip())
