"""The formulas that a variant keeps, so that it can carry an error forward without its question."""

from collections.abc import Mapping
from functools import lru_cache

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.formulas.parser import parse
from gatesmith.formulas.solver import NotFinite, Program, Solver, Step
from gatesmith.formulas.tree import Apply, to_source


class StoredStep(Struct, frozen=True):
    name: str
    formula: str
    between: tuple[str, ...] = ()


class Formulas(Struct, frozen=True):
    steps: tuple[StoredStep, ...]
    variables: tuple[str, ...] = ()
    label_units: tuple[str, ...] = ()

    def validate(self) -> None:
        """Refuse stored formulas that are damaged now, and not when some student's answer needs them."""
        _parsed(self)

    def rework(self, values: Mapping[str, float], own: Mapping[str, float], target: str) -> float | None:
        """The value of `target` for a student with these `own` values, or None if they do not bear on it."""
        program = _program(self, frozenset(own), target)
        if target not in own and not program.steps:
            return None
        try:
            return float(program.run({**values, **own})[target])
        except (NotFinite, KeyError):
            return None


def store_formulas(solver: Solver, label_units: tuple[str, ...]) -> Formulas:
    """Printed steps are left out, because to the student they are givens."""
    steps = tuple(
        StoredStep(step.name, to_source(step.formula), tuple(map(to_source, step.between)))
        for step in solver.written.values()
        if not step.rounding
    )
    formulas = Formulas(steps, tuple(sorted(solver.variables)), label_units)
    # With spaces and brackets added, a formula may pass a limit that it kept as it was typed.
    formulas.validate()
    return formulas


@lru_cache(maxsize=1024)
def _parsed(formulas: Formulas) -> list[Step]:
    steps = []
    for step in formulas.steps:
        formula, *between = (parse(text, formulas.label_units) for text in (step.formula, *step.between))
        if between and not (len(between) == 2 and isinstance(formula, Apply) and formula.op == "=="):
            raise GatesmithError(f"The stored step '{step.name[:40]}' is not an equation with two ends.")
        steps.append(Step(step.name, formula, tuple(between)))
    return steps


@lru_cache(maxsize=1024)
def _program(formulas: Formulas, own: frozenset[str], target: str) -> Program:
    solver = Solver(formulas.variables)
    for step in _parsed(formulas):
        solver.add(step)
    return Program(solver.reworked({}, own).leading_to({target}))
