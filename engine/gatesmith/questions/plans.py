"""Check a question's dimensions and compile its formulas, once for each set of formulas in `pick`."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.formulas.dimensions import Kind, Special, fits, kind_of
from gatesmith.formulas.evaluation import Compiled, compile_formula
from gatesmith.formulas.solver import Program, Solver, Step, still_varies
from gatesmith.formulas.tree import Apply, Name, Node, names_in
from gatesmith.quantities.dimensions import DIMENSIONLESS, Dimension
from gatesmith.quantities.units import Unit, si_unit
from gatesmith.questions.conventions import refuse_change_on_a_scale, refuse_conversion_by_hand
from gatesmith.questions.model import Answer, Condition, Definition, Let, MistakeSpec, Precision, Row
from gatesmith.questions.printed import Printed


class Test(Struct, frozen=True):
    """A condition, with its calculus worked out and compiled."""

    condition: Condition
    expanded: Node
    holds: Compiled


class Detour(Struct, frozen=True):
    """The steps that someone who makes a mistake does differently, and the names whose values change."""

    mistake: MistakeSpec
    program: Program
    changes: frozenset[str]


@contextmanager
def _at(line: int | None, subject: str = "") -> Iterator[None]:
    try:
        yield
    except GatesmithError as error:
        if subject and error.line is None and error.code == "dimension":
            error.message = f"In {subject}: {error.message}"
        raise error.locate(None, line) from None


class Plan:
    def __init__(self, definition: Definition, row: Row) -> None:
        self.definition = definition
        self.solver = Solver(definition.variables)
        # The unit in which each name is shown.
        self.units: dict[str, Unit] = {name: given.unit for name, given in definition.givens.items()}
        self.units |= definition.variables
        self.units |= {name: cell.in_unit for name, cell in row.cells.items() if isinstance(cell, Printed)}
        self.kinds: dict[str, Kind] = dict.fromkeys(row.cells, Special.WORDS)
        self.kinds |= {name: unit.dimension for name, unit in self.units.items()}
        for name, unit in self.units.items():
            with _at(definition.name_lines[name]):
                refuse_change_on_a_scale(name, unit, None, self.units)
        self._add_steps(row)
        self.program = Program(self.solver.computed)
        self.requirements = [self._test(condition) for condition in definition.require]
        self.option_tests = {
            (part.id, option.id): self._test(option.correct)
            for part in definition.parts
            for option in part.options
            if isinstance(option.correct, Condition)
        }
        self.answers = [part.answer for part in definition.parts if part.answer]
        for answer in self.answers:
            with _at(answer.line):
                self._check_answer(answer)
        self.possible = {
            part.id: self._test_of(part.answer.step, part.answer.possible)
            for part in definition.parts
            if part.answer and part.answer.possible
        }
        self.detours = [self._detour(mistake) for mistake in definition.mistakes]

    def _add_steps(self, row: Row) -> None:
        """Add the steps in order. A formula from `pick` goes in just before its first use."""
        waiting = {step.name: step for step in row.formulas}

        def add(let: Let) -> None:
            for name in [name for name in waiting if name in let.step.inputs]:
                if name in waiting:
                    add(Let(waiting.pop(name)))
            with _at(let.step.line, f"'{let.step.name}'"):
                self._add_step(let)

        for let in self.definition.lets.values():
            add(let)
        while waiting:
            add(Let(waiting.pop(next(iter(waiting)))))

    def _add_step(self, let: Let) -> None:
        step = let.step
        kind = self._kind_of_step(step, self.kinds, let.unit.dimension if let.unit else None)
        if let.unit and not fits(kind, let.unit.dimension):
            raise _wrong_unit(step.name, kind, let.unit)
        answers = (part.answer for part in self.definition.parts if part.answer)
        asked = next(
            (a.unit for a in answers if step.name in (a.step, *a.accept) and fits(kind, a.unit.dimension)),
            None,
        )
        unit = let.unit or asked or si_unit(kind if isinstance(kind, Dimension) else DIMENSIONLESS)
        self.kinds[step.name], self.units[step.name] = kind, unit
        refuse_change_on_a_scale(step.name, unit, step, self.units)
        refuse_conversion_by_hand(step, self.units)
        if let.precision:
            step = replace(step, rounding=partial(_as_printed, let.precision, unit))
        self.solver.add(step)

    def _kind_of_step(self, step: Step, known: dict[str, Kind], expected: Dimension | None) -> Kind:
        if not step.between:
            return kind_of(step.formula, known)
        kind = kind_of(Apply("max", step.between), known)
        if expected is not None and not fits(kind, expected):
            raise GatesmithError(
                f"The ends of 'between' are {kind.describe()}, but the step is {expected.describe()}.",
                hint="Give a number its unit in square brackets, as in 2 [m].",
                code="dimension",
            )
        try:
            kind_of(step.formula, known | {step.name: kind})
        except GatesmithError as error:
            if error.code == "dimension":
                error.hint += f" '{step.name}' is {kind.describe()}, like the ends of 'between'."
            raise
        return kind

    def _test(self, condition: Condition) -> Test:
        with _at(condition.line, "this condition"):
            if kind_of(condition.formula, self.kinds) is not Special.TRUTH:
                raise GatesmithError(
                    f"'{condition.text}' is not a condition.", hint="Compare with <, > or ==."
                )
            expanded = self.solver.expand(condition.formula)
            if free := names_in(expanded) & self.solver.variables:
                raise still_varies(condition.text, free)
            return Test(condition, expanded, compile_formula(expanded))

    def _test_of(self, step: str, condition: Condition) -> Test:
        test = self._test(condition)
        if step not in names_in(test.expanded):
            raise GatesmithError(
                f"'possible' says nothing of the answer, '{step}'.",
                hint=f"Write a condition such as '{step} > 0'.",
                line=condition.line,
            )
        return test

    def _check_answer(self, answer: Answer) -> None:
        for name in (answer.step, *answer.accept):
            kind = kind_of(Name(name), self.kinds)
            if not fits(kind, answer.unit.dimension):
                raise _wrong_unit(name, kind, answer.unit)
            self._refuse_function(name, self.solver)
            refuse_change_on_a_scale(name, answer.unit, self.solver.written.get(name), self.units)

    @staticmethod
    def _refuse_function(name: str, solver: Solver) -> None:
        if free := names_in(solver.expand(Name(name))) & solver.variables:
            raise still_varies(name, free)

    def _detour(self, mistake: MistakeSpec) -> Detour:
        order = list(self.solver.written)
        for name, step in mistake.steps.items():
            with _at(step.line, f"the mistake '{mistake.id}'"):
                if name in self.solver.variables or (step.between and name not in order):
                    raise GatesmithError(
                        f"A mistake cannot replace '{name}' in this way.", hint="Replace a step."
                    )
                later = order[order.index(name) + 1 :] if name in order else order
                if too_early := step.inputs.intersection(later):
                    raise GatesmithError(
                        f"'{min(too_early)}' is worked out after '{name}', so its replacement cannot use it.",
                        hint="Write the formula out, or move the step up.",
                        code="unknown-name",
                    )
                right, wrong = kind_of(Name(name), self.kinds), self._kind_of_step(step, self.kinds, None)
                if not fits(wrong, right):
                    raise GatesmithError(
                        f"'{name}' is {right.describe()}, but its replacement is {wrong.describe()}.",
                        hint="If the mistake drops a dimension, restore it with a factor such as 1 [m].",
                        code="dimension",
                    )
        with _at(mistake.line):
            solver = self.solver.reworked(mistake.steps)
            for answer in self.answers:
                self._refuse_function(answer.step, solver)
            for step in solver.computed:
                if free := step.inputs & solver.variables:
                    raise still_varies(step.name.partition("#")[0], free)
        # A step that feeds no answer (a figure's, say) must not decide whether the mistake has a value.
        steps = solver.leading_to(answer.step for answer in self.answers)
        return Detour(mistake, Program(steps), frozenset(step.name for step in steps))


def _as_printed(precision: Precision, unit: Unit, value: float) -> float:
    return unit.to_si(precision.apply(unit.from_si(value)))


def _wrong_unit(name: str, kind: Kind, unit: Unit) -> GatesmithError:
    if not unit.text and isinstance(kind, Dimension):
        message, hint = (
            "but no unit is given",
            f"Write '{name} in {si_unit(kind).text}', or check its formula.",
        )
    else:
        message = f"but {unit.text or 'the answer'} is {unit.dimension.describe()}"
        hint = "Check the unit, and the exponents in the formulas that lead to it."
    return GatesmithError(f"'{name}' is {kind.describe()}, {message}.", hint=hint, code="dimension")


def plan_rows(definition: Definition) -> list[tuple[Row, Plan]]:
    """Each row of `pick` with its plan. A question without `pick` has one empty row."""
    plans: dict[tuple[Node, ...], Plan] = {}
    planned = []
    for row in definition.rows or (Row({}, (), 1),):
        formulas = tuple(step.formula for step in row.formulas)
        if formulas not in plans:
            plans[formulas] = Plan(definition, row)
        planned.append((row, plans[formulas]))
    return planned
