"""Draw a question's numbers from a seed, again and again until they make a fair question."""

import time
from collections.abc import Mapping
from decimal import Decimal

from gatesmith.errors import GatesmithError
from gatesmith.formulas.evaluation import Values
from gatesmith.formulas.latex import to_latex
from gatesmith.formulas.solver import NotFinite
from gatesmith.formulas.tree import Name
from gatesmith.grading.keys import Key, Range, band, exact
from gatesmith.quantities.numerals import is_in_range
from gatesmith.questions.chance import Chance
from gatesmith.questions.model import Answer, Condition, Definition, MistakeSpec, Row
from gatesmith.questions.plans import Plan, Test
from gatesmith.questions.printed import Printable, Printed, maths, readable

MAX_ATTEMPTS = 2000
MAX_SECONDS = 3.0
# With values fixed by hand, `require` may be out of reach, and the nearest draw must do.
_ATTEMPTS_WHEN_FIXED = 300


class TooSlow(GatesmithError):
    """Attempts keep failing, and each is costly. `cause` is why the last one had no value, if so."""

    def __init__(self, cause: GatesmithError | None) -> None:
        super().__init__(
            f"No fair draw was found in {MAX_SECONDS:g} seconds. {cause.message if cause else ''}".rstrip(),
            hint="Loosen 'require', or make the steps simpler.",
            line=cause.line if cause else None,
            code="non-finite" if cause else "unsatisfiable",
        )


class Draw:
    """One set of values. `keys` and `landings` (where each mistake ends up) are by part id."""

    __slots__ = ("keys", "landings", "plan", "printed", "unmet", "values")

    def __init__(self, plan: Plan, printed: dict[str, Printable], values: Values) -> None:
        self.plan = plan
        self.printed = printed
        self.values = values
        self.unmet: list[Condition] = []
        self.keys: dict[str, Key] = {}
        self.landings: dict[str, list[tuple[MistakeSpec, Decimal]]] = {}

    def lookup(self, name: str) -> Printable:
        """How a template prints a name."""
        if name in self.printed:
            return self.printed[name]
        plan = self.plan
        let = plan.definition.lets.get(name)
        if let is None or name in plan.solver.functions:
            step = plan.solver.written.get(name)
            return maths(name, to_latex(step.formula if step else Name(name), plan.definition.symbols))
        unit, value = plan.units[name], self.values[name]
        return Printed(
            name, (let.precision.apply if let.precision else readable)(unit.from_si(value)), unit, value
        )

    def holds(self, test: Test) -> bool:
        try:
            return bool(test.holds(self.values))
        except (ArithmeticError, ValueError):
            condition = test.condition
            raise GatesmithError(
                f"'{condition.text}' has no value for these numbers.", line=condition.line, code="non-finite"
            ) from None

    def allows(self, test: Test, answer: Answer, number: Decimal) -> bool:
        """Whether the test would hold if the answer were this number, in its own unit."""
        try:
            return bool(test.holds(self.values | {answer.step: answer.unit.to_si(number)}))
        except (ArithmeticError, ValueError):
            return False

    def find_keys(self) -> MistakeSpec | None:
        """Work out the keys and the mistakes. Returns a mistake that no part would mark wrong, if any."""
        values = self.values
        answers = []
        for part in self.plan.definition.parts:
            if answer := part.answer:
                key = self.keys[part.id] = key_for(answer, values)
                landings = self.landings[part.id] = []
                answers.append((answer.step, answer.unit.from_si, key, landings))
        hidden = None
        for detour in self.plan.detours:
            try:
                wrong = detour.program.run(values.copy())
            except NotFinite:
                continue
            is_seen = not detour.changes
            for step, in_unit, key, landings in answers:
                if step in detour.changes:
                    value = exact(in_unit(wrong[step]))
                    if value.is_finite() and not key.covers(value):
                        landings.append((detour.mistake, value))
                        is_seen = True
            if not is_seen:
                hidden = detour.mistake
        return hidden


def key_for(answer: Answer, values: Values) -> Key:
    value = _typeable(answer, answer.step, values)
    ranges: tuple[Range, ...] = (band(value, answer.tolerance, answer.decimals),)
    for step in answer.accept:
        if (other := band(_typeable(answer, step, values), answer.tolerance, answer.decimals)) not in ranges:
            ranges += (other,)
    return Key(value, ranges)


def _typeable(answer: Answer, step: str, values: Values) -> Decimal:
    number = exact(answer.unit.from_si(values[step]))
    if not is_in_range(number):
        message = f"In its unit, '{step}' is too large or too small to be typed as an answer."
        raise GatesmithError(message, line=answer.line, code="non-finite")
    return number


def draw_values(
    definition: Definition,
    rows: list[tuple[Row, Plan]],
    chance: Chance,
    fixed: Mapping[str, Printable],
    attempt: int,
) -> Draw:
    """One attempt's givens, before any step is worked out."""
    row, plan = rows[chance.below(len(rows), "#pick", attempt) if len(rows) > 1 else 0]
    printed: dict[str, Printable] = {}
    values: Values = {}
    for name, given in definition.givens.items():
        value = printed[name] = given.at(chance.below(given.count, name, attempt) if given.count > 1 else 0)
        values[name] = value.si
    if row.cells or fixed:
        for name, cell in (*row.cells.items(), *fixed.items()):
            printed[name] = cell
            if isinstance(cell, Printed):
                values[name] = cell.si
    return Draw(plan, printed, values)


def draw(
    definition: Definition, rows: list[tuple[Row, Plan]], chance: Chance, fixed: Mapping[str, Printable]
) -> Draw:
    nearest: Draw | None = None
    failure: GatesmithError | None = None
    started = 0.0
    for attempt in range(_ATTEMPTS_WHEN_FIXED if fixed else MAX_ATTEMPTS):
        if attempt == 1 and len(rows) == 1 and _has_no_choice(definition, fixed):
            break
        if attempt == 2:
            started = time.thread_time()
        elif attempt > 2 and time.thread_time() - started > MAX_SECONDS:
            if nearest and not nearest.unmet:
                break
            raise TooSlow(failure)
        candidate = draw_values(definition, rows, chance, fixed, attempt)
        try:
            candidate.plan.program.run(candidate.values, fixed)
            candidate.unmet = [
                test.condition for test in candidate.plan.requirements if not candidate.holds(test)
            ]
            if not candidate.unmet and candidate.find_keys() is None:
                return candidate
        except NotFinite as problem:
            failure = GatesmithError(f"The step {problem}.", line=problem.step.line, code="non-finite")
        except GatesmithError as error:
            if error.code != "non-finite":
                raise
            failure = error
        else:
            if nearest is None or len(candidate.unmet) < len(nearest.unmet):
                nearest = candidate
    return _last_resort(nearest, failure, bool(fixed))


def _has_no_choice(definition: Definition, fixed: Mapping[str, Printable]) -> bool:
    return all(given.count == 1 or given.name in fixed for given in definition.givens.values())


def _last_resort(nearest: Draw | None, failure: GatesmithError | None, is_fixed: bool) -> Draw:
    """Any draw with a right key will do, though a mistake hides in its band or fixed values are odd."""
    if nearest is None:
        raise failure or GatesmithError("Nothing could be drawn.")
    if nearest.unmet and not is_fixed:
        condition = nearest.unmet[0]
        raise GatesmithError(
            f"No draw meets 'require'; the nearest fails '{condition.text}'.",
            hint="Loosen it, or change the ranges under 'given'.",
            line=condition.line,
            code="unsatisfiable",
        )
    if not nearest.keys:
        nearest.find_keys()
    return nearest
