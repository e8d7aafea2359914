"""The worked solution: for each step its reason, formula, numbers put in, and result."""

import math
import re
from collections.abc import Mapping
from decimal import Decimal

from gatesmith.formulas.dimensions import Special
from gatesmith.formulas.evaluation import Values, compile_formula
from gatesmith.formulas.latex import to_latex
from gatesmith.formulas.numerals import as_latex, as_prose, trimmed
from gatesmith.formulas.solver import NotFinite, Program, Step
from gatesmith.formulas.tree import Apply, Name, Node, Number, names_in, uses
from gatesmith.grading.keys import exact, round_half_up
from gatesmith.grading.parts import Part
from gatesmith.quantities.units import Unit, parse_unit, si_unit
from gatesmith.questions.drawing import Draw
from gatesmith.questions.plans import Plan
from gatesmith.questions.printed import Printed, readable

# A student who redoes a line with the numbers shown must get its result to within this share.
_AGREEMENT = 1e-3
_FIGURES = range(4, 10)
# About as many characters as a phone shows on a line.
_LINE_WIDTH = 26


def write_solution(draw: Draw, parts: Mapping[str, Part]) -> str:
    definition = draw.plan.definition
    blocks = [definition.solution.render(draw.lookup)] if definition.solution else []
    if steps := steps_shown(draw.plan):
        blocks += _Working(draw, steps).blocks()
    for index, (part_id, part) in enumerate(parts.items()):
        blocks += _conclusion(part, f"Answer ({part_letter(index)})" if part_id else "Answer")
    return "\n\n".join(blocks)


def write_hints(draw: Draw) -> tuple[str, ...]:
    """Each step's reason and formula, without its numbers."""
    symbols = draw.plan.definition.symbols
    hints = []
    for step in steps_shown(draw.plan):
        formula = to_latex(step.formula, symbols)
        if not step.between and draw.plan.kinds[step.name] is not Special.TRUTH:
            formula = f"{to_latex(Name(step.name), symbols)} = {formula}"
        hints.append(f"{_reason(step, draw)}\n\n$${formula}$$".lstrip())
    return tuple(hints)


def _reason(step: Step, draw: Draw) -> str:
    let = draw.plan.definition.lets.get(step.name)
    if let is None:
        return "In this case:"
    why = let.why.render(draw.lookup) if let.why else ""
    return why + "." * (bool(why) and why[-1] not in ".:?!")


def part_letter(index: int) -> str:
    return chr(ord("a") + index)


def steps_shown(plan: Plan) -> list[Step]:
    """The steps that lead to an answer, and those with a reason that do not merely feed a printed value."""
    written = plan.solver.written

    def leading_to(names: set[str]) -> set[str]:
        for step in reversed(written.values()):
            if step.name in names and not step.rounding:
                names |= step.inputs
        return names

    feeders = leading_to({name for step in written.values() if step.rounding for name in step.inputs})
    wanted = {name for name, let in plan.definition.lets.items() if let.why and name not in feeders}
    wanted |= {name for answer in plan.answers for name in (answer.step, *answer.accept)}
    wanted |= names_in(*(test.condition.formula for test in plan.option_tests.values()))
    wanted = leading_to(wanted)
    return [step for step in written.values() if step.name in wanted and not step.rounding]


def _conclusion(part: Part, heading: str) -> list[str]:
    if part.key.value is None:
        reasons = [
            f"- ({option.label}) is {'right' if option.label in part.key.labels else 'wrong'}. {option.why}"
            for option in part.options
            if option.why
        ]
        labels = ", ".join(f"({label})" for label in part.key.labels)
        return ["\n".join(reasons)] * bool(reasons) + [f"**{heading}: {labels}**"]
    for option in part.options:
        if option.label in part.key.labels:
            return [f"**{heading}: ({option.label}) {option.text}**"]
    value = part.key.value
    candidates = [] if part.decimals is None else [round_half_up(value, part.decimals)]
    shown = next((n for n in (*candidates, readable(float(value))) if part.key.covers(n)), value)
    return [f"**{heading}: {as_prose(shown, parse_unit(part.unit, part.label_units))}**"]


class _Working:
    """Numbers go in as SI, unless every step comes out right in the question's own units (days, say)."""

    def __init__(self, draw: Draw, steps: list[Step]) -> None:
        self.draw = draw
        self.plan = plan = draw.plan
        self.steps = steps
        self.symbols = plan.definition.symbols
        shown = {step.name for step in steps}
        self.computed = {step.name: step for step in plan.solver.computed if step.name in shown}
        used = {name for step in self.computed.values() for name in step.inputs}
        self.givens = [name for name in draw.values if name in used and name not in shown]
        self.own_units = {name: self._own_unit(name) for name in (*self.givens, *self.computed)}
        self.units = self.own_units
        # With mm beside m, a line could come out right by luck.
        scales = {(unit.dimension, unit.factor) for unit in self.units.values() if not _is_degrees(unit)}
        is_mixed = len(scales) > len({dimension for dimension, _ in scales})
        if is_mixed or not self._comes_out_right(figures=12, within=1e-8):
            self.units = {name: self._si_unit(unit) for name, unit in self.own_units.items()}
        self.figures = next(filter(self._comes_out_right, _FIGURES), _FIGURES[0])
        self.numbers = {name: self._numeral(name) for name in self.units}

    def _own_unit(self, name: str) -> Unit:
        printed = self.draw.printed.get(name)
        return printed.in_unit if isinstance(printed, Printed) else self.plan.units[name]

    @staticmethod
    def _si_unit(unit: Unit) -> Unit:
        is_kept = (unit.factor == 1 and not unit.offset) or _is_degrees(unit)
        return unit if is_kept else si_unit(unit.dimension)

    def _digits(self, name: str, unit: Unit, figures: int) -> Decimal:
        printed = self.draw.printed.get(name)
        if isinstance(printed, Printed) and printed.in_unit == unit:
            return printed.digits
        value = unit.from_si(self.draw.values[name])
        return readable(value, figures) if name in self.computed else trimmed(exact(value))

    def _comes_out_right(self, figures: int, within: float = _AGREEMENT) -> bool:
        # An angle is written with its degree sign, so it stands for its value in radians.
        def put_in(name: str, unit: Unit) -> float:
            digits = self._digits(name, unit, figures)
            return unit.to_si(digits) if _is_degrees(unit) else float(digits)

        shown: Values = {name: put_in(name, unit) for name, unit in self.units.items()}
        for name, step in self.computed.items():
            try:
                redone = Program([step]).run(dict(shown))[name]
            except NotFinite:
                return False
            if not math.isclose(redone, shown[name], rel_tol=within):
                return False
        return True

    def _numeral(self, name: str) -> str:
        if self.plan.kinds[name] is Special.TRUTH:
            return _truth(self.draw.values[name])
        unit = self.units[name]
        return as_latex(self._digits(name, unit, self.figures), unit if _is_degrees(unit) else None)

    def _quantity(self, name: str, unit: Unit) -> str:
        return as_latex(self._digits(name, unit, self.figures), unit)

    def _symbol(self, name: str) -> str:
        return to_latex(Name(name), self.symbols)

    def blocks(self) -> list[str]:
        converted = [
            f"${self._symbol(name)} = {self._quantity(name, self.own_units[name])} = "
            f"{self._quantity(name, self.units[name])}$"
            for name in self.givens
            if self.units[name] != self.own_units[name]
        ]
        blocks = [f"In SI units: {', '.join(converted)}."] if converted else []
        if any(unit.factor != self._si_unit(unit).factor for unit in self.units.values()):
            blocks.append("The values go in as they are given; no unit needs converting.")
        for number, step in enumerate(self.steps, start=1):
            why = _reason(step, self.draw)
            blocks.append(f"**Step {number}.** {why}".rstrip() if len(self.steps) > 1 else why)
            blocks += self._implicit(step) if step.between else self._explicit(step)
        return [block for block in blocks if block]

    def _forms(self, step: Step) -> list[str]:
        """The formula as written, then with its calculus done, then with the numbers put in."""
        if step.name not in self.computed:
            expanded = self.plan.solver.functions[step.name]
            nodes = [step.formula, *[expanded] * uses(step.formula, "diff")]
            return [to_latex(node, self.symbols) for node in nodes]
        nodes = [step.formula, self.computed[step.name].formula]
        if uses(nodes[-1], "integral") and not step.between and (closed := self._closed_form(step.name)):
            nodes.append(closed)
        numbers = {name: numeral for name, numeral in self.numbers.items() if name != step.name}
        forms = [to_latex(node, self.symbols) for node in nodes]
        if names_in(nodes[-1]) & numbers.keys():
            forms.append(to_latex(nodes[-1], self.symbols, numbers))
        return list(dict.fromkeys(forms))

    def _closed_form(self, name: str) -> Node | None:
        from gatesmith.formulas.calculus import closed_form

        closed = closed_form(self.computed[name].formula)
        try:
            value = compile_formula(closed)(self.draw.values) if closed else math.nan
        except (ArithmeticError, ValueError):
            return None
        return closed if math.isclose(value, self.draw.values[name], rel_tol=1e-9, abs_tol=1e-300) else None

    def _results(self, name: str) -> list[str]:
        """The result in the working's unit and in its own, an answer with all the decimals that are asked."""
        results = {unit.text: self._quantity(name, unit) for unit in (self.units[name], self.own_units[name])}
        for answer in self.plan.answers:
            if answer.step == name:
                digits = self._digits(name, answer.unit, self.figures)
                value = exact(answer.unit.from_si(self.draw.values[name]))
                if (
                    answer.decimals is not None
                    and digits != value
                    and -int(digits.as_tuple().exponent) < answer.decimals
                ):
                    digits = round_half_up(value, answer.decimals)
                results[answer.unit.text] = as_latex(digits, answer.unit)
        return list(results.values())

    def _explicit(self, step: Step) -> list[str]:
        forms = self._forms(step)
        if self.plan.kinds[step.name] is Special.TRUTH and step.name in self.computed:
            return [f"$${forms[0]}$$", rf"$${forms[-1]} \quad \text{{is }} {self.numbers[step.name]}$$"]
        if step.name in self.computed:
            # "V = 2 = 2 m/s" says the same thing twice.
            is_repeated = forms[-1] == self.numbers[step.name] and not isinstance(step.formula, Number)
            forms = list(dict.fromkeys([*forms[: len(forms) - is_repeated], *self._results(step.name)]))
        return [_chain(self._symbol(step.name), forms)]

    def _implicit(self, step: Step) -> list[str]:
        blocks = [f"$${form}$$" for form in self._forms(step)]
        equation = self.computed[step.name].formula
        if isinstance(equation, Apply) and _width(blocks[-1]) > 1.5 * _LINE_WIDTH:
            blocks[-1] = _chain("", blocks[-1].strip("$").split(" = ", 1), first_sign="")
        return [
            *blocks,
            rf"$$\Rightarrow\ {self._symbol(step.name)} = {' = '.join(self._results(step.name))}$$",
        ]


def _is_degrees(unit: Unit) -> bool:
    return unit.unicode == "°"


def _truth(value: float) -> str:
    return r"\text{true}" if value else r"\text{false}"


def _width(latex: str) -> int:
    """A rough count of the characters that maths takes on the page."""
    return len(re.sub(r"\\(?:left|right|frac|mathrm|text|[, ])|[{}^_$ ]", "", re.sub(r"\\times", "x", latex)))


def _chain(symbol: str, forms: list[str], first_sign: str = "=") -> str:
    """`symbol = a = b = c`, on as few lines as fit a phone."""
    lines = [forms[0]]
    for form in forms[1:]:
        if _width(f"{lines[-1]} = {form}") <= _LINE_WIDTH:
            lines[-1] += f" = {form}"
        else:
            lines.append(form)
    if len(lines) == 1:
        return f"$${symbol} = {lines[0]}$$"
    rows = r" \\ &= ".join(lines)
    return rf"$$\begin{{aligned}} {symbol} &{first_sign} {rows} \end{{aligned}}$$"
