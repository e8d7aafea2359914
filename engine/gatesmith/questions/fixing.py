"""Values fixed by hand, with `--set` or in an example."""

from collections.abc import Mapping

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.formulas.parser import parse
from gatesmith.formulas.tree import to_source
from gatesmith.grading.keys import exact
from gatesmith.quantities.units import Unit
from gatesmith.quantities.written import parse_quantity
from gatesmith.questions.model import Definition, Row
from gatesmith.questions.plans import Plan
from gatesmith.questions.printed import Phrase, Printable, Printed

Rows = list[tuple[Row, Plan]]


def fix_values(
    definition: Definition, rows: Rows, given: Mapping[str, object]
) -> tuple[dict[str, Printable], Rows]:
    """The fixed values, and the rows of `pick` that go with them."""
    first_row, first_plan = rows[0]
    printed_steps = [name for name, let in definition.lets.items() if let.precision]
    formulas = [step.name for step in first_row.formulas]
    fixable = [*definition.givens, *first_row.cells, *formulas, *printed_steps]
    fixed: dict[str, Printable] = {}
    for name, value in given.items():
        text = str(value).strip()
        if name in definition.lets and name not in fixable:
            raise GatesmithError(f"'{name}' is worked out, so it cannot be set.", hint=_offer(fixable))
        if name not in fixable:
            hint = did_you_mean(str(name), fixable) or _offer(fixable)
            raise GatesmithError(f"'{name}' is not a given of this question.", hint=hint, code="unknown-name")
        if name in formulas:
            rows = _rows_that_say(name, to_source(parse(text, definition.label_units)), rows)
        elif isinstance(first_row.cells.get(name), Phrase):
            rows = _rows_that_say(name, text, rows)
        else:
            fixed[name] = _read_value(name, text, first_plan.units[name], definition.label_units)
    agreeing = [
        (row, plan) for row, plan in rows if all(_agrees(row, name, value) for name, value in fixed.items())
    ]
    return fixed, agreeing or rows


def _offer(names: list[str]) -> str:
    return f"These can be set: {', '.join(names)}." if names else "It has no values to set."


def _read_value(name: str, text: str, own_unit: Unit, labels: tuple[str, ...]) -> Printed:
    try:
        number, unit = parse_quantity(text, labels)
    except GatesmithError as error:
        error.message = f"Cannot set '{name}': {error.message}"
        raise
    unit = unit if unit.text else own_unit
    if unit.dimension != own_unit.dimension:
        message = f"'{name}' is {own_unit.dimension.describe()}, but '{text}' is {unit.dimension.describe()}."
        raise GatesmithError(message, code="dimension")
    return Printed(name, number, unit)


def _agrees(row: Row, name: str, value: Printable) -> bool:
    cell = row.cells.get(name)
    return not (isinstance(cell, Printed) and isinstance(value, Printed)) or exact(cell) == exact(value)


def _rows_that_say(name: str, text: str, rows: Rows) -> Rows:
    def cell_text(row: Row) -> str:
        formulas = (to_source(step.formula) for step in row.formulas if step.name == name)
        return row.cells[name].prose if name in row.cells else next(formulas)

    matching = [(row, plan) for row, plan in rows if cell_text(row) == text]
    matching = matching or [(row, plan) for row, plan in rows if cell_text(row).lower() == text.lower()]
    if not matching:
        choices = dict.fromkeys(cell_text(row) for row, _ in rows)
        hint = did_you_mean(text, choices) or f"Choose from: {'; '.join(choices)}."
        raise GatesmithError(f"No row of 'pick' has '{text[:60]}' for '{name}'.", hint=hint)
    return matching
