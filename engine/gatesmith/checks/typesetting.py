"""Will all of it typeset, in a page and in a PDF? `latex`, and figures that cannot be drawn."""

from collections.abc import Iterator

from gatesmith.checks.cases import draw_case
from gatesmith.checks.findings import Case, Problem
from gatesmith.checks.sweep import Sweep
from gatesmith.errors import GatesmithError
from gatesmith.markup.markdown import maths_in
from gatesmith.markup.mathml import latex_to_mathml
from gatesmith.markup.typst import latex_to_typst
from gatesmith.questions.drawing import Draw
from gatesmith.questions.templates import Template

_SAMPLES = 4


def untypesettable(sweep: Sweep) -> Iterator[Problem]:
    definition = sweep.definition
    sound: set[tuple[str, bool]] = set()
    problems: dict[tuple[str | None, int | None], Problem] = {}

    def note(error: GatesmithError, case: Case) -> None:
        problems.setdefault((error.path, error.line), Problem.of(error, case))

    for name, symbol in definition.symbols.items():
        try:
            _typeset(f"${symbol}$", sound)
        except GatesmithError as error:
            note(error.locate(None, definition.symbol_lines[name]), Case())
    templates = [template for template in definition.all_templates() if not template.is_drawing]
    solved = set()
    for case in sweep.samples(_SAMPLES):
        draw = draw_case(sweep.question, case)
        for template in templates:
            try:
                _typeset_template(template, draw, sound)
            except GatesmithError as error:
                note(error, case)
        try:
            for figure in definition.figures():
                figure.render(draw.lookup)
            # The engine's own maths differs only between plans, and is slow to write where it has integrals.
            if not problems and draw.plan not in solved:
                solved.add(draw.plan)
                _typeset(sweep.question.variant(case.seed, case.given).solution, sound)
        except GatesmithError as error:
            if error.code != "options":
                note(error.locate(None, definition.key_lines.get("let")), case)
    yield from problems.values()


def _typeset_template(template: Template, draw: Draw, sound: set[tuple[str, bool]]) -> None:
    markdown = template.render(draw.lookup)
    try:
        _typeset(markdown, sound)
    except GatesmithError as error:
        raise error.locate(
            template.path, template.line + _lines_before_fault(markdown, template, sound)
        ) from None


def _lines_before_fault(markdown: str, template: Template, sound: set[tuple[str, bool]]) -> int:
    """All maths before the faulty piece has just been found sound. An unclosed `$` gets the first line."""
    try:
        faulty = next(latex for latex, display in maths_in(markdown) if (latex, display) not in sound)
    except GatesmithError:
        return 0
    return min(markdown.count("\n", 0, max(markdown.find(faulty), 0)), template.source.count("\n"))


def _typeset(markdown: str, sound: set[tuple[str, bool]]) -> None:
    for maths in maths_in(markdown):
        if maths not in sound:
            try:
                latex_to_mathml(*maths)
                latex_to_typst(*maths)
            except GatesmithError as error:
                error.hint = error.hint or "Check its commands and braces."
                raise
            sound.add(maths)
