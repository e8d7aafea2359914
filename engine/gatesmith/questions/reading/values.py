"""Read `given`, `variables` and `pick`."""

import re
from collections.abc import Sequence

from gatesmith.errors import GatesmithError
from gatesmith.formulas.solver import Step
from gatesmith.formulas.tree import Apply, Node, Number
from gatesmith.quantities.units import Unit, parse_unit
from gatesmith.quantities.written import parse_quantity
from gatesmith.questions.documents import Entry
from gatesmith.questions.givens import Given, parse_given
from gatesmith.questions.model import Row
from gatesmith.questions.printed import Printable, Printed, words
from gatesmith.questions.reading.context import Context

MAX_ROWS = 200


def read_givens(entry: Entry | None, context: Context) -> dict[str, Given]:
    givens = {}
    for name, child in (entry.mapping() if entry else {}).items():
        context.define(child)
        if isinstance(child.value, list):
            raise child.error(f"'{name}' cannot be a YAML list.", "Write 'one of 15, 20, 25 mm'.")
        with child.blamed():
            givens[name] = parse_given(name, child.text(), context.labels, child.line)
    return givens


def read_variables(entry: Entry | None, context: Context) -> dict[str, Unit]:
    variables = {}
    for name, child in (entry.mapping() if entry else {}).items():
        context.define(child)
        with child.blamed():
            is_pure = child.value in ("", "1", "-", "none")
            variables[name] = parse_unit("" if is_pure else child.text(), context.labels)
    return variables


def read_rows(entry: Entry | None, context: Context) -> tuple[Row, ...]:
    if entry is None:
        return ()
    items = entry.items()
    if not 0 < len(items) <= MAX_ROWS:
        raise entry.error(f"'pick' needs from 1 to {MAX_ROWS} rows.")
    names = items[0].mapping()
    table = [item.mapping(names, required=names) for item in items]
    columns: dict[str, Sequence[Printable | Step]] = {}
    for name, first in names.items():
        context.define(first)
        columns[name] = _read_column([row[name] for row in table], context)
    rows = []
    for index, item in enumerate(items):
        cells = {name: column[index] for name, column in columns.items()}
        rows.append(
            Row(
                {name: cell for name, cell in cells.items() if not isinstance(cell, Step)},
                tuple(cell for cell in cells.values() if isinstance(cell, Step)),
                item.line,
            )
        )
    return tuple(rows)


def _read_column(cells: list[Entry], context: Context) -> Sequence[Printable | Step]:
    """A column holds formulas if any cell is one, values if all its cells start with a number, else words."""
    if any(cell.is_mapping for cell in cells):
        return [Step(cell.key, _as_formula(cell, context), line=cell.line) for cell in cells]
    values: list[Printed] = []
    errors = []
    for cell in cells:
        try:
            values.append(_as_value(cell, context))
        except GatesmithError as error:
            errors.append(error)
    if not errors:
        first = values[0].in_unit.dimension
        for cell, value in zip(cells, values, strict=True):
            if value.in_unit.dimension != first:
                found = value.in_unit.dimension.describe()
                message = f"'{cell.key}' is {found} here, but {first.describe()} in the first row."
                raise cell.error(message, "Check its unit.", "dimension")
        return values
    if values and all(re.match(r"[-+−]?\.?[0-9]", cell.text()) for cell in cells):
        raise errors[0]
    return [words(cell.key, cell.text()) for cell in cells]


def _as_value(cell: Entry, context: Context) -> Printed:
    with cell.blamed():
        return Printed(cell.key, *parse_quantity(cell.text(), context.labels))


def _as_formula(cell: Entry, context: Context) -> Node:
    if cell.is_mapping:
        return context.formula(cell.mapping(("formula",), required=("formula",))["formula"])
    value = _as_value(cell, context)
    unit = value.in_unit if value.in_unit.text else None
    if value.digits < 0 and not value.in_unit.offset:
        return Apply("neg", (Number(f"{-value.digits:f}", -value.si, unit),))
    return Number(f"{value.digits:f}", value.si, unit)
