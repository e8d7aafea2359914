"""Can the question be drawn and solved? `unsatisfiable`, `non-finite`, `mistake-accepted`, `zero-key`."""

from collections.abc import Iterator

import numpy as np

from gatesmith.checks.cases import draw_case
from gatesmith.checks.findings import Case, Problem, percent
from gatesmith.checks.sweep import Sweep
from gatesmith.errors import GatesmithError
from gatesmith.formulas.evaluation import compile_formula, varying
from gatesmith.formulas.numerics import sign_changes
from gatesmith.formulas.tree import Apply

# Below this, finding a draw is slow, and those found are few and alike.
LEAST_PASS_RATE = 0.02
_CONFIRMATIONS = 10
# A key of either sign that comes this close to zero, beside its usual size, has next to no band.
_NEAR_ZERO = 1e-3


def unsatisfiable(sweep: Sweep) -> Iterator[Problem]:
    rate = sweep.share(sweep.permitted, sweep.is_draw)
    if rate >= LEAST_PASS_RATE:
        return
    rates = [sweep.share(truth != 0, sweep.is_draw) for truth in sweep.conditions]
    tightest = int(np.argmin(rates))
    condition = sweep.definition.require[tightest]
    message = f"'{condition.text}' holds in {percent(rates[tightest])} of {sweep.draws} draws"
    if len(rates) > 1:
        message += f", and all the conditions together in {percent(rate)}"
    fix = "Loosen it, or move the ranges under 'given' towards it."
    yield Problem(
        "unsatisfiable", f"{message}.", fix, condition.line, sweep.first(sweep.conditions[tightest] == 0)
    )


def rows_never_drawn(sweep: Sweep) -> Iterator[Problem]:
    for index, (row, _) in enumerate(sweep.question.rows):
        points = sweep.indices[:, -1] == index
        if (points & sweep.fair).any():
            continue
        hiding = [name for name, hidden in sweep.hidden.items() if (hidden & points & sweep.allowed).any()]
        if hiding:
            message = f"This row is never drawn, because the mistake '{hiding[0]}' gives the key itself."
            fix = "Move the row to a question of its own, or change the mistake."
            yield Problem("mistake-accepted", message, fix, row.line, sweep.first(points & sweep.allowed))
        elif not (points & sweep.permitted).any():
            message = "This row is never drawn: it meets 'require' in 0 % of draws."
            yield Problem(
                "unsatisfiable",
                message,
                "Loosen 'require', or remove the row.",
                row.line,
                sweep.first(points),
            )


def non_finite(sweep: Sweep) -> Iterator[Problem]:
    broken = sweep.permitted & ~sweep.allowed
    # Arrays cannot tell that an integral diverges, so a few points that look sound are solved properly too.
    suspects = [*np.flatnonzero(broken)[:_CONFIRMATIONS], *np.flatnonzero(sweep.allowed)[:_CONFIRMATIONS]]
    for point in suspects:
        case = sweep.case(point, pinned=True)
        try:
            draw_case(sweep.question, case)
        except GatesmithError as error:
            share = sweep.share(broken, sweep.permitted)
            where = f"in {percent(share)} of the allowed draws" if share else "for some allowed values"
            fix = "Narrow the ranges, rule those draws out with 'require', or move 'between'."
            yield Problem(
                error.code, f"{error.message.rstrip('.')} {where}.", error.hint or fix, error.line, case
            )
            return


def several_roots(sweep: Sweep) -> Iterator[Problem]:
    if not any(step.between for plan in sweep.plans for step in plan.program.steps):
        return
    for case in sweep.samples(_CONFIRMATIONS):
        draw = draw_case(sweep.question, case)
        for step in draw.plan.program.steps:
            if step.between and isinstance(step.formula, Apply):
                residual = varying(
                    compile_formula(Apply("-", step.formula.args)), step.name, dict(draw.values)
                )
                low, high = (compile_formula(end)(draw.values) for end in step.between)
                if len(sign_changes(residual, low, high)) > 1:
                    message = f"The bracket of '{step.name}' holds several roots, so the key is arbitrary."
                    yield Problem(
                        "non-finite", message, "Narrow 'between' to the one meant.", step.line, case
                    )
                    return


def mistakes_accepted(sweep: Sweep) -> Iterator[Problem]:
    for mistake in sweep.definition.mistakes:
        landings, hidden = sweep.landings[mistake.id], sweep.hidden[mistake.id]
        if not landings:
            message = f"The mistake '{mistake.id}' changes no numeric answer, so it earns full marks."
            yield Problem(
                "mistake-accepted", message, "Replace a step that leads to the answer.", mistake.line, Case()
            )
            continue
        if (share := sweep.share(hidden, sweep.allowed)) > 0.5:
            yield Problem(
                "mistake-accepted",
                f"The mistake '{mistake.id}' lands inside the accepted range in {percent(share)} of draws.",
                "Tighten 'tolerance', choose ranges in which the mistake matters, or remove it.",
                mistake.line,
                sweep.first(hidden & sweep.allowed),
            )
        undefined = np.any([np.isnan(values) for values in landings.values()], axis=0) & sweep.allowed
        if sweep.share(undefined, sweep.allowed) == 1:
            message = f"The mistake '{mistake.id}' never has a finite value, so no student can be told of it."
            yield Problem(
                "non-finite", message, "Mend its formula or bracket.", mistake.line, sweep.first(undefined)
            )


def zero_keys(sweep: Sweep) -> Iterator[Problem]:
    for bands in sweep.bands.values():
        keys = bands.key[sweep.allowed]
        if not bands.answer.tolerance.relative or not len(keys):
            continue
        smallest = _NEAR_ZERO * np.median(np.abs(keys)) if keys.min() < 0 < keys.max() else 0.0
        zeros = sweep.allowed & (bands.key == 0)
        vanishing = zeros if zeros.any() else sweep.allowed & (np.abs(bands.key) <= smallest)
        if vanishing.any():
            yield Problem(
                "zero-key",
                f"'{bands.answer.step}' can be zero{'' if zeros.any() else ', or all but zero'}, "
                "and a share of zero leaves no room for rounding.",
                "Give 'tolerance' as an amount, or keep the key from zero with 'require'.",
                bands.answer.tolerance_line,
                sweep.first(vanishing),
            )
