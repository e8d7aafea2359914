"""Is the band fair? `tight-tolerance`, `coarse-decimals`, `loose-tolerance`, `guessable`, `few-variants`."""

from collections.abc import Iterator

import numpy as np

from gatesmith.checks.arrays import Arrays, FourFigures, RoughPi
from gatesmith.checks.findings import Case, Problem, percent
from gatesmith.checks.sweep import Bands, Floats, Mask, Sweep, in_unit
from gatesmith.formulas.solver import Program
from gatesmith.formulas.tree import uses
from gatesmith.quantities.dimensions import DIMENSIONLESS
from gatesmith.questions.plans import Plan

LEAST_VARIANTS = 10


def _how_often(sweep: Sweep, mask: Mask) -> str:
    share = sweep.share(mask, sweep.fair)
    return f"in {percent(share)} of variants" if share else "in a few variants"


def _student_answers(sweep: Sweep, bands: Bands, arithmetic: Arrays) -> Floats:
    answer = bands.answer

    def steps(plan: Plan, last: bool) -> Program:
        # Where decimals are asked for, the last step is rounded to those and not to four figures.
        is_exact = last and answer.decimals is not None and isinstance(arithmetic, FourFigures)
        chosen = [
            s
            for s in plan.solver.leading_to([answer.step])
            if not s.rounding and (s.name == answer.step) == last
        ]
        return Program(chosen, Arrays(sweep.levels) if is_exact else arithmetic)

    values = sweep.run(lambda plan: steps(plan, last=False), lambda plan: steps(plan, last=True))
    return bands.as_asked(in_unit(values[answer.step], answer.unit))


def unfair_rounding(sweep: Sweep) -> Iterator[Problem]:
    habits = {
        "rounds each step to four figures": FourFigures(sweep.levels),
        "takes π as 3.14": RoughPi(sweep.levels),
    }
    for bands in sweep.bands.values():
        answer = bands.answer
        rounded = bands.as_asked(bands.key)
        too_coarse = sweep.fair & ~bands.cover(rounded)
        if too_coarse.any():
            point = np.argmax(too_coarse)
            yield Problem(
                "coarse-decimals",
                f"Rounded as asked, the key falls outside its own range {_how_often(sweep, too_coarse)}: "
                f"{bands.key[point]:.6g} becomes {rounded[point]:.6g}.",
                "Ask for more decimals or a smaller unit, or keep the key large with 'require'.",
                answer.decimals_line,
                sweep.case(point),
            )
        for habit, arithmetic in habits.items():
            given = _student_answers(sweep, bands, arithmetic)
            failed = sweep.fair & ~too_coarse & np.isfinite(given) & ~bands.cover(given)
            if failed.any():
                point = np.argmax(failed)
                yield Problem(
                    "tight-tolerance",
                    f"A student who {habit} is marked wrong on '{answer.step}' {_how_often(sweep, failed)}: "
                    f"{given[point]:.8g} against a key of {bands.key[point]:.8g}.",
                    "Widen 'tolerance', ask for more decimals, or avoid subtracting nearly equal values.",
                    answer.tolerance_line,
                    sweep.case(point),
                )
                break


def _is_count(sweep: Sweep, bands: Bands) -> bool:
    """A pure whole number, and not merely a ratio of round measurements such as a Reynolds number."""
    answer, plan = bands.answer, sweep.plans[0]
    keys = bands.key[sweep.fair]
    if answer.decimals or answer.unit.dimension != DIMENSIONLESS or answer.unit.factor != 1:
        return False
    counts = any(
        uses(s.formula, "floor", "ceil", "comb", "factorial") for s in plan.solver.leading_to([answer.step])
    )
    measures = any(
        plan.kinds.get(name, DIMENSIONLESS) != DIMENSIONLESS for name in plan.solver.sources([answer.step])
    )
    is_labelled = answer.unit.text in sweep.definition.label_units
    return bool(np.allclose(keys, np.round(keys), rtol=1e-12, atol=0)) and (
        counts or is_labelled or not measures
    )


def loose_tolerance(sweep: Sweep) -> Iterator[Problem]:
    for bands in sweep.bands.values():
        low, high = bands.ranges[0]
        neighbours = sweep.fair & ((low <= np.round(bands.key) - 1) | (high >= np.round(bands.key) + 1))
        if neighbours.any() and _is_count(sweep, bands):
            yield Problem(
                "loose-tolerance",
                f"'{bands.answer.step}' is a count, yet the next whole number passes too "
                f"{_how_often(sweep, neighbours)}.",
                "Set 'tolerance: exact'.",
                bands.answer.tolerance_line,
                sweep.first(neighbours),
            )


def count_variants(sweep: Sweep) -> int:
    return len(np.unique(sweep.indices[sweep.fair], axis=0))


def fixed_guesses(sweep: Sweep) -> Iterator[Problem]:
    met = sweep.fair & sweep.is_draw
    if count_variants(sweep) < 2 or not met.any():
        return
    for bands in sweep.bands.values():
        # The number that lies in most ranges is the low end of one of them.
        lows, highs = (np.sort(ends[met]) for ends in bands.ranges[0])
        best = lows[np.argmax(np.searchsorted(lows, lows, "right") - np.searchsorted(highs, lows, "left"))]
        passes = bands.cover(np.full(sweep.size, best))
        if (share := sweep.share(passes, met)) > 0.5:
            yield Problem(
                "guessable",
                f"Answering {best:.6g} for '{bands.answer.step}' passes {percent(share)} of variants.",
                "Widen the ranges that the key depends on, or waive this if a constant answer is the point.",
                bands.answer.line,
                sweep.first(passes & met),
            )


def few_variants(sweep: Sweep) -> Iterator[Problem]:
    definition = sweep.definition
    is_meant_to_vary = sweep.bands or any(given.count > 1 for given in definition.givens.values())
    if is_meant_to_vary and (count := count_variants(sweep)) < LEAST_VARIANTS:
        yield Problem(
            "few-variants",
            f"The question has only {count} variant{'s' * (count != 1)}, so students will share numbers.",
            "Use wider ranges or smaller steps under 'given'.",
            definition.key_lines.get("given") or definition.key_lines.get("pick"),
            Case(),
        )
