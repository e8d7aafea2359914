"""Does the student see all that the key needs? `unprinted-given`, `rounded-print`, `unused-name`."""

import re
from collections.abc import Iterator

from gatesmith.checks.cases import draw_case
from gatesmith.checks.findings import Case, Problem
from gatesmith.checks.sweep import Sweep
from gatesmith.errors import GatesmithError
from gatesmith.formulas.solver import NotFinite
from gatesmith.formulas.tree import names_in
from gatesmith.grading.keys import exact
from gatesmith.questions.choices import right_options
from gatesmith.questions.drawing import Draw
from gatesmith.questions.model import Definition, Row
from gatesmith.questions.printed import Printed, names_shown
from gatesmith.questions.templates import Template

_SAMPLES = 12
_FACTORS = (1.37, 0.61, 30.0, 0.03)
_MOST_ALTERNATIVES = 8
# Maths, code and tags are matched first, so that braces inside them are passed over.
_BRACED_NAME = re.compile(
    r"\\.|\$\$[^$]*\$\$|\$[^$]*\$|`[^`]*`|<<.*?>>|<%.*?%>|\{\{? *(\w+) *\}\}?", re.DOTALL
)


def _shown(templates: list[Template], draw: Draw) -> dict[str, Template]:
    """Each name that these print, and the first that prints it."""
    found: dict[str, Template] = {}
    for template in templates:
        names: set[str] = set()
        token = names_shown.set(names)
        try:
            template.note_names_shown(draw.lookup)
        finally:
            names_shown.reset(token)
        found = dict.fromkeys(names, template) | found
    return found


def hidden_and_rounded(sweep: Sweep) -> Iterator[Problem]:
    definition = sweep.definition
    reported: set[str] = set()
    for case in sweep.samples(_SAMPLES):
        draw = draw_case(sweep.question, case)
        in_statement = _shown(definition.statement_templates(), draw)
        for name, template in in_statement.items():
            let = definition.lets.get(name)
            if let and not let.precision and name in draw.values and name not in reported:
                reported.add(name)
                yield Problem(
                    "rounded-print",
                    f"The question prints the step '{name}' rounded, but the key would use all its digits.",
                    f"Give '{name}' 'print: 3 figures', so that the key is worked from the value printed.",
                    template.names.get(name),
                    case,
                    template.path,
                )
        shown = {*in_statement, *_shown(definition.option_templates(), draw)}
        for name in _inputs_of_key(draw, set(in_statement)):
            if name not in shown | reported and _is_needed(sweep, draw, name, shown, set(in_statement)):
                reported.add(name)
                is_cell = name not in definition.givens and name not in definition.lets
                yield Problem(
                    "unprinted-given",
                    f"The key depends on '{name}', which neither the text nor a figure shows.",
                    f"Print it with << {name} >>. If students should know it, write it "
                    + (
                        "as {formula: ...} beside words that name the row."
                        if is_cell
                        else "into the formula."
                    ),
                    definition.name_lines[name],
                    case,
                )


def _inputs_of_key(draw: Draw, in_statement: set[str]) -> list[str]:
    """The givens, printed steps and cells that the answers and right options are worked from."""
    plan = draw.plan
    needed = {name for answer in plan.answers for name in (answer.step, *answer.accept)}
    needed |= names_in(*(test.condition.formula for test in plan.option_tests.values()))
    worked_out = set()
    for step in reversed(plan.solver.written.values()):
        is_printed = (
            step.name in in_statement and step.name in plan.definition.lets and step.name in draw.values
        )
        if step.name in needed and not step.rounding and not is_printed:
            needed |= step.inputs
            worked_out |= {step.name} & plan.definition.lets.keys()
    return [
        n for n in plan.definition.name_lines if n in needed - worked_out and n not in plan.solver.variables
    ]


def _is_needed(sweep: Sweep, draw: Draw, name: str, shown: set[str], in_statement: set[str]) -> bool:
    """Whether another value of a hidden name would leave the question as it reads, yet change its key."""
    definition = sweep.definition
    rows = [row for row, _ in sweep.question.rows]
    if name not in definition.givens and name not in definition.lets:
        is_named = _is_implied(rows, name, shown | _names_that_steer(definition))
        if name not in rows[0].cells:
            return not is_named
        numbers = {float(cell) for row in rows if isinstance(cell := row.cells[name], Printed)}
        is_code = not draw.plan.units[name].text and all(number.is_integer() for number in numbers)
        bears_on_a_number = name in draw.plan.solver.sources(answer.step for answer in draw.plan.answers)
        # A switch or a code stands for the words of its row, and is no datum.
        if is_named and is_code and (numbers <= {-1, 0, 1} or not bears_on_a_number):
            return False
    held = {name} | {n for n, let in definition.lets.items() if let.precision or n in in_statement}
    wording, outcome = _wording(draw), _outcome(draw)
    for other in _alternatives(definition, draw, name):
        changed = Draw(draw.plan, draw.printed | {name: other}, draw.values | {name: other.si})
        try:
            changed.plan.program.run(changed.values, held)
            if _outcome(changed) != outcome and _wording(changed) == wording:
                return True
        except (NotFinite, GatesmithError):
            continue
    return False


def _names_that_steer(definition: Definition) -> set[str]:
    return {
        name
        for template in definition.statement_templates()
        if not template.is_drawing
        for name in template.names
    }


def _is_implied(rows: list[Row], name: str, shown: set[str]) -> bool:
    """Whether rows that show the same cells always agree on this column."""
    seen: dict[tuple[object, ...], object] = {}
    for row in rows:
        cells: dict[str, object] = {**row.cells, **{step.name: step.formula for step in row.formulas}}
        visible = tuple(cell for column, cell in cells.items() if column in shown)
        if seen.setdefault(visible, cells[name]) != cells[name]:
            return False
    return True


def _alternatives(definition: Definition, draw: Draw, name: str) -> list[Printed]:
    given = definition.givens.get(name)
    if given and given.count > 1:
        last = given.count - 1
        return [
            given.at(index)
            for index in {last * i // _MOST_ALTERNATIVES for i in range(_MOST_ALTERNATIVES + 1)}
        ]
    unit = draw.plan.units[name]
    value = unit.from_si(draw.values[name])
    return [
        Printed(name, exact(other), unit) for other in (value + 1, *(value * factor for factor in _FACTORS))
    ]


def _wording(draw: Draw) -> list[str]:
    templates = draw.plan.definition.statement_templates()
    return [template.render(draw.lookup) for template in templates if not template.is_drawing]


def _outcome(draw: Draw) -> list[object]:
    parts = draw.plan.definition.parts
    return [f"{draw.values[p.answer.step]:.9g}" if p.answer else right_options(p, draw) for p in parts]


def foreign_placeholders(sweep: Sweep) -> Iterator[Problem]:
    """Other tools write {{ D }} or {D}, which would be printed as it stands."""
    for template in sweep.definition.all_templates():
        for match in () if template.is_drawing else _BRACED_NAME.finditer(template.source):
            if match[1] in sweep.definition.name_lines:
                line = template.line + template.source.count("\n", 0, match.start())
                message = f"'{match[0]}' would be printed as it stands."
                yield Problem("syntax", message, f"Write << {match[1]} >> for its value.", line)


def unused_names(sweep: Sweep) -> Iterator[Problem]:
    definition = sweep.definition
    used = {name for template in definition.all_templates() for name in template.names}
    used |= {name for example in definition.examples for name in example.expect}
    # A step with a reason is there to be read in the solution.
    used |= {name for name, let in definition.lets.items() if let.why}
    for plan in sweep.plans:
        tests = (*plan.requirements, *plan.option_tests.values())
        used |= names_in(*(test.condition.formula for test in tests))
        used |= {name for answer in plan.answers for name in (answer.step, *answer.accept)}
        mistaken = (step for mistake in definition.mistakes for step in mistake.steps.values())
        used |= {
            name for step in (*plan.solver.written.values(), *mistaken) for name in step.inputs - {step.name}
        }
    for name, line in definition.name_lines.items():
        if name not in used:
            yield Problem(
                "unused-name", f"'{name}' is never used or printed.", "Use it, or remove it.", line, Case()
            )
