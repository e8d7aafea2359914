"""A question worked out at thousands of points at once.

The first `draws` points are the first attempts of seeds 0, 1, 2 and so on, so shares are taken over them.
The rest are probes for rare faults: the corners of the ranges and every value of each range, or every
combination if there are few enough.
"""

import math
from collections.abc import Callable, Iterable
from itertools import product

import numpy as np
from numpy.typing import NDArray

from gatesmith.checks.arrays import Arrays
from gatesmith.checks.findings import Case
from gatesmith.formulas.evaluation import Value, Values, compile_formula, switches_in
from gatesmith.formulas.solver import Program
from gatesmith.formulas.tree import Apply, Node, to_source
from gatesmith.grading.keys import band, exact
from gatesmith.quantities.units import Unit
from gatesmith.questions.chance import Chance
from gatesmith.questions.model import Answer
from gatesmith.questions.plans import Plan
from gatesmith.questions.printed import Printed
from gatesmith.questions.question import Question

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

DRAWS = 4000
MAX_PROBES = 12_000
_MAX_CORNERS = 2048
# A piecewise integral, or one inside another or `solve`, is so costly that it gets fewer points.
_HEAVY_SHARE = 10


class Bands:
    """A part's key at each point, in its unit, and the exact ranges that would grade."""

    def __init__(self, answer: Answer, values: dict[str, Floats], wanted: Mask) -> None:
        self.answer = answer
        self.key = in_unit(values[answer.step], answer.unit)
        self.ranges = [
            self._ends(in_unit(values[name], answer.unit), wanted) for name in (answer.step, *answer.accept)
        ]

    def _ends(self, keys: Floats, wanted: Mask) -> tuple[Floats, Floats]:
        ends = np.full((len(keys), 2), np.nan)
        wanted = wanted & np.isfinite(keys)
        distinct, inverse = np.unique(keys[wanted], return_inverse=True)
        bands = [band(exact(key), self.answer.tolerance, self.answer.decimals) for key in distinct.tolist()]
        ends[wanted] = np.array(bands, dtype=float).reshape(-1, 2)[inverse]
        return ends[:, 0], ends[:, 1]

    def cover(self, responses: Floats) -> Mask:
        slack = 5e-12 * np.abs(responses)
        inside = [(low - slack <= responses) & (responses <= high + slack) for low, high in self.ranges]
        return np.asarray(np.any(inside, axis=0))

    def as_asked(self, responses: Floats) -> Floats:
        """Rounded half-up to the decimals that the question asks for."""
        if self.answer.decimals is None:
            return responses
        scale = 10.0**self.answer.decimals
        return np.asarray(
            np.sign(responses) * np.floor(np.abs(responses) * scale * (1 + 1e-12) + 0.5) / scale
        )


def in_unit(values: Floats, unit: Unit) -> Floats:
    return (values - float(unit.offset)) / float(unit.factor)


class Sweep:
    def __init__(self, question: Question) -> None:
        self.question = question
        self.definition = definition = question.definition
        self.plans = list(dict.fromkeys(plan for _, plan in question.rows))
        is_heavy = any(_nesting(s.formula) + bool(s.between) > 1 for p in self.plans for s in p.program.steps)
        self.levels = 2 if is_heavy else 4
        self.draws = DRAWS // _HEAVY_SHARE if is_heavy else DRAWS
        # For each point, the index of each given's value, and last that of the row of `pick`.
        self.indices = self._choose_points(MAX_PROBES // _HEAVY_SHARE if is_heavy else MAX_PROBES)
        self.size = len(self.indices)
        self.is_draw: Mask = np.arange(self.size) < self.draws
        plan_of_row = np.array([self.plans.index(plan) for _, plan in question.rows])
        self._plan_of_point = plan_of_row[self.indices[:, -1]]
        self._arrays = Arrays(self.levels)
        self.values = self._givens()
        self.values |= self.run(lambda plan: Program(plan.program.steps, self._arrays))
        self.conditions = [self._requirement(index) for index in range(len(definition.require))]
        # No condition fails at a permitted point, though some may have no value there.
        self.permitted: Mask = ~self._any(truth == 0 for truth in self.conditions)
        self.allowed: Mask = self.permitted & ~self._undefined()
        self.bands = {p.id: Bands(p.answer, self.values, self.allowed) for p in definition.parts if p.answer}
        self.landings: dict[str, dict[str, Floats]] = {}
        self.hidden: dict[str, Mask] = {}
        for index, mistake in enumerate(definition.mistakes):
            self._follow_mistake(index, mistake.id)
        fair = self.allowed & ~self._any(self.hidden.values())
        # The points that students meet: if a mistake always hides, the draw falls back on any allowed one.
        self.fair: Mask = fair if (fair & self.is_draw).any() else self.allowed

    def _any(self, masks: Iterable[Mask]) -> Mask:
        return np.asarray(np.any([np.zeros(self.size, bool), *masks], axis=0))

    def _choose_points(self, most_probes: int) -> NDArray[np.int64]:
        givens = self.definition.givens.values()
        axes = [*((given.name, given.count) for given in givens), ("#pick", len(self.question.rows))]
        chances = [Chance(seed, self.question.id) for seed in range(self.draws)]
        draws = np.zeros((self.draws, len(axes)), np.int64)
        for column, (name, count) in enumerate(axes):
            if count > 1:
                draws[:, column] = [chance.below(count, name) for chance in chances]
        counts = [count for _, count in axes]
        if math.prod(counts) <= most_probes:
            return np.vstack([draws, list(product(*map(range, counts)))])
        extremes = [
            sorted({0, g.count - 1, *_zero_index(g.at(0), g.at(g.count - 1), g.count)}) for g in givens
        ]
        extremes.append(list(range(counts[-1])))
        most_corners = min(_MAX_CORNERS, most_probes // 2)
        if math.prod(map(len, extremes)) <= most_corners:
            corners = np.array(list(product(*extremes)))
        else:
            picks = [
                [c.below(len(ends), f"#corner {i}") for i, ends in enumerate(extremes)]
                for c in chances[:most_corners]
            ]
            corners = np.array(
                [[ends[pick] for ends, pick in zip(extremes, row, strict=True)] for row in picks]
            )
        # Every value of every range at least once, beside random values of the others.
        lines = []
        for column, count in enumerate(counts):
            steps = np.unique(np.linspace(0, count - 1, min(count, most_probes // len(counts))).round())
            lines.append(draws[np.arange(len(steps)) % self.draws])
            lines[-1][:, column] = steps
        return np.vstack([draws, corners, *lines])

    def _givens(self) -> dict[str, Floats]:
        values = {}
        for column, given in enumerate(self.definition.givens.values()):
            distinct, inverse = np.unique(self.indices[:, column], return_inverse=True)
            values[given.name] = np.array([given.at(index).si for index in distinct.tolist()])[inverse]
        rows = [row for row, _ in self.question.rows]
        for name, cell in rows[0].cells.items():
            if isinstance(cell, Printed):
                values[name] = np.array([row.cells[name] for row in rows], dtype=float)[self.indices[:, -1]]
        return values

    def _by_plan(self, work: Callable[[Plan, Values], Values]) -> dict[str, Floats]:
        """Do some work on the points of each plan, and merge what it returns."""
        merged: dict[str, Floats] = {}
        with np.errstate(all="ignore"):
            for number, plan in enumerate(self.plans):
                mine = self._plan_of_point == number
                for name, value in work(plan, {name: v[mine] for name, v in self.values.items()}).items():
                    merged.setdefault(name, np.full(self.size, np.nan))[mine] = value
        return merged

    def run(self, *programs_for: Callable[[Plan], Program]) -> dict[str, Floats]:
        """All values after running these programs, in turn, on top of the right ones."""

        def work(plan: Plan, values: Values) -> Values:
            for program_for in programs_for:
                program_for(plan).run(values)
            return values

        return self._by_plan(work)

    def truth(self, formula_for: Callable[[Plan], Node]) -> Floats:
        return self._by_plan(lambda plan, v: {"": compile_formula(formula_for(plan), self._arrays)(v)})[""]

    def _requirement(self, index: int) -> Floats:
        return self.truth(lambda plan: plan.requirements[index].expanded)

    def _undefined(self) -> Mask:
        def any_nan(plan: Plan, values: Values) -> Values:
            return {"": np.any([np.isnan(values[step.name]) for step in plan.program.steps], axis=0)}

        return self._any([self._by_plan(any_nan)[""] != 0, *map(np.isnan, self.conditions)])

    def _follow_mistake(self, index: int, mistake_id: str) -> None:
        wrong = self.run(lambda plan: Program(plan.detours[index].program.steps, self._arrays))
        changes = {name for plan in self.plans for name in plan.detours[index].changes}
        self.landings[mistake_id] = landings = {
            part_id: in_unit(wrong[bands.answer.step], bands.answer.unit)
            for part_id, bands in self.bands.items()
            if bands.answer.step in changes
        }
        affects = self._by_plan(lambda plan, _: {"": bool(plan.detours[index].changes)})[""] != 0
        self.hidden[mistake_id] = affects & ~self._any(~self.bands[p].cover(v) for p, v in landings.items())

    def share(self, mask: Mask, among: Mask) -> float:
        """The share of the random draws in `among` for which `mask` holds."""
        pool = among & self.is_draw
        return float(mask[pool].mean()) if pool.any() else 0.0

    def case(self, point: Value, pinned: bool = False) -> Case:
        """What brings a point back. Its seed alone does, if the draw would keep it."""
        point = int(point)
        is_kept = self.fair[point] and not any(mask[point] for mask in self.hidden.values())
        if point < self.draws and is_kept and not pinned:
            return Case(point)
        *indices, row_index = self.indices[point].tolist()
        givens = zip(self.definition.givens.values(), indices, strict=True)
        given = {given.name: given.at(index).data for given, index in givens if given.count > 1}
        if len(self.question.rows) > 1:
            row = self.question.rows[row_index][0]
            given |= {
                n: cell.data if isinstance(cell, Printed) else cell.prose for n, cell in row.cells.items()
            }
            given |= {step.name: to_source(step.formula) for step in row.formulas}
        return Case(point if point < self.draws else 0, given)

    def first(self, mask: Mask) -> Case:
        return self.case(np.argmax(mask))

    def samples(self, count: int) -> list[Case]:
        """Fair points: one for each row of `pick`, each value's extremes, and `count` random ones."""
        fair = np.flatnonzero(self.fair)
        if not len(fair):
            return []
        points = [*fair[:count], *fair[np.unique(self.indices[fair, -1], return_index=True)[1]]]
        for values in self.values.values():
            points += [fair[np.argmin(values[fair])], fair[np.argmax(values[fair])]]
        distinct = {self.indices[point].tobytes(): point for point in reversed(points)}
        return [self.case(point) for point in sorted(distinct.values())]


def _zero_index(first: Printed, last: Printed, count: int) -> list[int]:
    """Where a range passes through zero, which is as dangerous as its ends."""
    return [round(first.si / (first.si - last.si) * (count - 1))] if first.si < 0 < last.si else []


def _nesting(node: Node) -> int:
    if not isinstance(node, Apply):
        return 0
    return (node.op == "integral" and 1 + bool(switches_in(node))) + max(map(_nesting, node.args), default=0)
