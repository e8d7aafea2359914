"""Does the solver agree with values worked out elsewhere? `example` and `no-example`."""

import math
from collections.abc import Iterator

from gatesmith.checks.findings import Case, Problem
from gatesmith.errors import GatesmithError
from gatesmith.formulas.dimensions import fits
from gatesmith.formulas.solver import NotFinite, Program
from gatesmith.questions.chance import Chance
from gatesmith.questions.drawing import Draw, draw_values
from gatesmith.questions.fixing import fix_values
from gatesmith.questions.model import Example
from gatesmith.questions.question import Question

AGREEMENT = 1e-5
_ZERO = 1e-9


def wrong_examples(question: Question) -> Iterator[Problem]:
    definition = question.definition
    expected = {name for example in definition.examples for name in example.expect.keys() - example.given}
    if definition.lets and not expected & definition.lets.keys():
        yield Problem(
            "no-example",
            "The steps have no worked example, so nothing shows that their formulas are right.",
            "Work one case out by another route, and add it under 'examples'.",
            definition.key_lines["let"],
        )
    for example in definition.examples:
        case = Case(0, example.given)
        try:
            draw, unset = solve_example(question, example)
        except NotFinite as problem:
            message = f"In the example '{example.name}', the step {problem}."
            yield Problem("example", message, "Check its givens, and the step.", example.line, case)
        except GatesmithError as error:
            message = f"In the example '{example.name}': {error.message}"
            yield Problem("example", message, error.hint or "Check its givens.", example.line, case)
        else:
            yield from _disagreements(example, draw, unset, case)


def solve_example(question: Question, example: Example) -> tuple[Draw, list[str]]:
    """The example's values, and the varying givens that bear on them but that it leaves unset."""
    definition = question.definition
    fixed, rows = fix_values(definition, question.rows, example.given)
    draw = draw_values(definition, rows, Chance(0, question.id), fixed, 0)
    # Only the steps that it expects: an example may lie where the others have no value.
    steps = draw.plan.solver.leading_to(example.expect, fixed)
    Program(steps).run(draw.values)
    inputs = {name for step in steps for name in step.inputs} - fixed.keys()
    unset = [name for name, given in definition.givens.items() if given.count > 1 and name in inputs]
    return draw, unset + [name for name in rows[0][0].cells if len(rows) > 1 and name in inputs]


def _disagreements(example: Example, draw: Draw, unset: list[str], case: Case) -> Iterator[Problem]:
    for name, (number, unit, line) in example.expect.items():
        expected = f"The example '{example.name}' expects {name} = {f'{number:g} {unit.text}'.strip()}"
        kind = draw.plan.kinds[name]
        if name not in draw.values:
            yield Problem(
                "example", f"{expected}, but '{name}' has no single value.", "Expect a step.", line, case
            )
        elif not fits(kind, unit.dimension):
            yield Problem(
                "example", f"{expected}, but '{name}' is {kind.describe()}.", "Mend the unit.", line, case
            )
        elif not math.isclose(
            draw.values[name], unit.to_si(number), rel_tol=AGREEMENT, abs_tol=0 if number else _ZERO
        ):
            found = f"{unit.from_si(draw.values[name]):.7g} {unit.text}".strip()
            fix = "One of them is wrong: rework the example to six figures, then check the formulas."
            if unset:
                fix = f"Set {', '.join(unset)} in the example's 'given'; they were drawn at random."
            yield Problem("example", f"{expected}, but the solver gives {found}.", fix, line, case)
