"""Habits of hand calculation that are dimensionally sound, yet give a wrong key when units are automatic."""

import re
from collections.abc import Mapping

from gatesmith.errors import GatesmithError
from gatesmith.formulas.solver import Step
from gatesmith.formulas.tree import Apply, Name, Node, Number, walk
from gatesmith.quantities.units import Unit

_NAMES_A_CHANGE = re.compile(r"(?i)(d|delta_?)(t|theta|temp)([0-9_].*)?")


def refuse_change_on_a_scale(name: str, unit: Unit, step: Step | None, units: Mapping[str, Unit]) -> None:
    """A rise of 15 degC would be computed as 288.15 K."""
    if not unit.offset:
        return
    is_change = _NAMES_A_CHANGE.fullmatch(name) is not None
    match step:
        case Step(formula=Apply("-", (Name(first), Name(second)))):
            is_change = is_change or bool(units[first].offset and units[second].offset)
    if is_change:
        raise GatesmithError(
            f"'{name}' is a difference, but {unit.text} is a point on a temperature scale.",
            hint="Use delta_degC or K.",
            code="dimension",
        )


def refuse_conversion_by_hand(step: Step, units: Mapping[str, Unit]) -> None:
    """`2*pi*N/60` and `100*a/b` would be converted twice."""
    own_unit = units[step.name]
    for node in walk(step.formula):
        factors = _factors(node)
        literals = {f.value for f in factors if isinstance(f, Number) and f.unit is None}
        involved = [units[f.id] for f in factors if isinstance(f, Name) and f.id in units]
        involved += [own_unit] * (node is step.formula)
        if literals & {60, 120} and any(map(_is_revolutions_a_minute, involved)):
            raise GatesmithError(
                "A speed in rpm is converted to rad/s for you, so this formula would convert it twice.",
                hint="Leave out the 60: N is 2*pi*N/60 already, and a frequency f is a speed of 2*pi*f.",
                code="dimension",
            )
    if own_unit.text == "%" and Number("100", 100.0) in _factors(step.formula, above_only=True):
        raise GatesmithError(
            f"'{step.name}' is shown in %, which multiplies it by 100 already.",
            hint="Leave out the 100.",
            code="dimension",
        )


def _is_revolutions_a_minute(unit: Unit) -> bool:
    return unit.text.lower() in ("rpm", "rev/min")


def _factors(node: Node, above_only: bool = False) -> list[Node]:
    if not (isinstance(node, Apply) and node.op in ("*", "/")):
        return [node]
    args = node.args[:1] if above_only and node.op == "/" else node.args
    return [factor for arg in args for factor in _factors(arg, above_only)]
