"""The page that `check --html` writes: findings, sample variants and plots."""

import math

from gatesmith.checks.findings import percent
from gatesmith.checks.runner import Report
from gatesmith.formulas.numerals import as_prose, round_figures, trimmed
from gatesmith.grading.keys import exact
from gatesmith.render.pages import render_page

# Distances beyond this many half-widths of the band are drawn at the edge of the plot.
_FURTHEST = 1000


def _position(distance: float) -> float:
    """From -1 to 1: nearly linear inside the band and logarithmic far from it."""
    return math.asinh(max(-_FURTHEST, min(_FURTHEST, distance))) / math.asinh(_FURTHEST)


def _short(value: float) -> str:
    return as_prose(trimmed(round_figures(exact(value), 3)))


def check_report(reports: list[Report]) -> str:
    ordered = sorted(reports, key=lambda report: not report.findings)
    findings = [finding for report in ordered for finding in report.findings]
    return render_page(
        "check.html", reports=ordered, findings=findings, position=_position, short=_short, percent=percent
    )
