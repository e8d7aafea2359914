"""Variants and verdicts as plain text."""

from fractions import Fraction

from gatesmith.grading.parts import Figure, Part
from gatesmith.grading.verdicts import Status, Verdict, marks_text, show_marks
from gatesmith.markup.escaping import escape_markdown
from gatesmith.markup.terminal import to_terminal
from gatesmith.questions.solution import part_letter
from gatesmith.questions.variant import Variant

_HEADLINES = {
    Status.CORRECT: "Correct",
    Status.WRONG: "Wrong",
    Status.BLANK: "Not answered",
    Status.INVALID: "Not understood",
    Status.PARTIAL: "Partly right",
    Status.CARRIED: "Carried forward",
}


def heading_text(variant: Variant, marks: Fraction, width: int) -> str:
    kind = f"{len(variant.parts)} parts" if variant.parts else variant.kind.upper()
    return to_terminal(escape_markdown(f"{variant.title} ({kind}, {marks_text(marks)})"), width)


def stem_text(variant: Variant, width: int) -> str:
    """The question up to its parts; for a plain question, with its options."""
    blocks = [to_terminal(variant.text, width), figure_text(variant.figure, width)]
    if whole := variant.answers.get(""):
        blocks.append(_options_text(whole, width))
    return _joined(blocks)


def part_text(index: int, part_id: str, part: Part, marks: Fraction, width: int) -> str:
    heading = f"({part_letter(index)}) {part_id}, {marks_text(marks)}"
    body = [to_terminal(part.text, width), figure_text(part.figure, width), _options_text(part, width)]
    return f"{heading}\n{_joined(body)}"


def variant_text(variant: Variant, width: int) -> str:
    parts = [
        part_text(i, name, part, part.marks, width) for i, (name, part) in enumerate(variant.parts.items())
    ]
    return _joined([stem_text(variant, width), *parts])


def solution_text(variant: Variant, width: int) -> str:
    ranges = [
        f"Accepted{f' for ({part_letter(index)})' if part_id else ''}: {part.key} {part.unit}".rstrip()
        for index, (part_id, part) in enumerate(variant.answers.items())
        if part.kind == "nat" and part.key.ranges != ((part.key.value, part.key.value),)
    ]
    figure = figure_text(variant.solution_figure, width)
    return _joined([to_terminal(variant.solution, width), figure, "\n".join(ranges)])


def verdict_text(verdict: Verdict, width: int) -> str:
    lines = [f"{_HEADLINES[verdict.status]}: {show_marks(verdict.marks)} of {marks_text(verdict.max_marks)}."]
    if verdict.parts:
        for index, part in enumerate(verdict.parts.values()):
            lines.append(_hanging(f"({part_letter(index)}) ", verdict_text(part, width - 4)))
        return "\n".join(lines)
    if verdict.read_as:
        lines[0] = to_terminal(escape_markdown(f"{lines[0]} Read as {verdict.read_as}."), width)
    return "\n".join(filter(None, [*lines, to_terminal(verdict.feedback, width)]))


def figure_text(figure: Figure | None, width: int) -> str:
    return to_terminal(f"\\[Figure: {figure.alt}\\]", width) if figure else ""


def _options_text(part: Part, width: int) -> str:
    lines = [
        _hanging(
            f"  ({option.label}) ",
            " ".join(
                filter(None, [to_terminal(option.text, width - 6), figure_text(option.figure, width - 6)])
            ),
        )
        for option in part.options
    ]
    return "\n".join(lines)


def _hanging(label: str, text: str) -> str:
    return label + "\n".join(
        f"{' ' * len(label) * bool(index and line)}{line}" for index, line in enumerate(text.splitlines())
    )


def _joined(blocks: list[str]) -> str:
    return "\n\n".join(block.rstrip() for block in blocks if block.strip())
