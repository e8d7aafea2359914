"""A practice set as one file: a PDF with the answers at the back, or a page that marks itself offline."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import combinations
from math import lcm
from pathlib import Path
from uuid import uuid4

from gatesmith.errors import GatesmithError
from gatesmith.grading.grader import grade_part
from gatesmith.grading.parts import Part
from gatesmith.grading.schemes import Scheme
from gatesmith.papers.paper import Cover, Item, Paper, PaperSet, Section
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.variant import Variant
from gatesmith.render.marking_rules import exact_marks, marking_rules


def as_paper_set(variants: Sequence[Variant], cover: Cover, scheme: Scheme) -> PaperSet:
    """The variants in the order given. Each item's id is its number."""
    section = Section("P", "", shuffle=False)
    items = tuple(
        Item(
            str(number),
            section.code,
            variant.kind,
            sum((scheme.worth(part.marks) for part in variant.answers.values()), Fraction(0)),
            variant.question,
            title=variant.title,
        )
        for number, variant in enumerate(variants, start=1)
    )
    order = tuple(item.id for item in items)
    paper = Paper("", 0, cover, scheme, (section,), items)
    return PaperSet(paper, "", order, dict(zip(order, variants, strict=True)))


def write_practice_file(
    path: Path, paper_set: PaperSet, layouts: Mapping[str, str], fonts: Sequence[str]
) -> list[str]:
    """Write the kind of file that the name asks for, whole or not at all. Returns any warnings."""
    if path.suffix.lower() == ".pdf":
        content, warnings = _pdf(paper_set, layouts, fonts)
    elif path.suffix.lower() in (".html", ".htm"):
        content, warnings = practice_page(paper_set).encode(), []
    else:
        raise GatesmithError("A practice set's name must end in .pdf or .html.", path=str(path))
    draft = path.with_name(f".gatesmith-{uuid4().hex[:12]}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        hint = "Close it in any program that has it open, or choose another name."
        message = f"The file cannot be written: {error.strerror}."
        raise GatesmithError(message, hint=hint, path=str(path)) from None
    return warnings


def _pdf(paper_set: PaperSet, layouts: Mapping[str, str], fonts: Sequence[str]) -> tuple[bytes, list[str]]:
    from gatesmith.render.glyphs import glyph_warnings
    from gatesmith.render.papers.paper_documents import practice_source
    from gatesmith.render.typesetter import Typesetter, layout_folder

    source = practice_source(paper_set)
    with layout_folder(layouts) as folder:
        typesetter = Typesetter(folder, fonts)
        return typesetter.pdf(source), glyph_warnings(typesetter.missing_glyphs(source), paper_set)


def practice_page(paper_set: PaperSet) -> str:
    from gatesmith.render.pages import render_page

    scheme = paper_set.paper.scheme
    outcomes = {
        (column.item, column.part): _outcomes(paper_set.variants[column.item].answers[column.part], scheme)
        for column in paper_set.columns
    }
    # The page adds marks as whole numbers of this fraction, so that thirds stay exact.
    unit = lcm(*(marks.denominator for each in outcomes.values() for marks in each.values()))

    def marking(item_id: str, part_id: str) -> dict[str, object]:
        part = paper_set.variants[item_id].answers[part_id]
        return {
            "worth": int(scheme.worth(part.marks) * unit),
            "marks": {response: int(marks * unit) for response, marks in outcomes[item_id, part_id].items()},
            "ranges": [[str(low), str(high)] for low, high in part.key.ranges],
            "mistakes": [[str(low), str(high), str(m.value)] for low, high, m in part.mistake_bands],
        }

    return render_page(
        "practice.html",
        paper=paper_set.paper,
        questions=list(paper_set.numbered()),
        rules=marking_rules(paper_set, carrying=False),
        unit=unit,
        marking=marking,
        marks=lambda marks: f"{exact_marks(marks)} mark{'s' * (marks > 1)}",
        unit_of=lambda part: parse_unit(part.unit, part.label_units).unicode,
    )


def _outcomes(part: Part, scheme: Scheme) -> dict[str, Fraction]:
    """The marks for each choice of options, from the grader itself; or for a number inside or outside."""
    if part.kind == "nat":
        worth = scheme.worth(part.marks)
        return {"inside": worth, "outside": scheme.for_wrong("nat", worth)}
    labels = [option.label for option in part.options]
    sizes = range(1, len(labels) + 1) if part.kind == "msq" else (1,)
    choices = (";".join(chosen) for size in sizes for chosen in combinations(labels, size))
    return {choice: grade_part(part, choice, scheme).marks for choice in choices}
