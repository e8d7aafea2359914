"""The Typst source of each printed document. docs/papers.md lists the data that a layout is given."""

import re
from fractions import Fraction
from itertools import groupby
from typing import Any, NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.grading.parts import Figure, Option, Part
from gatesmith.markup.typst import to_typst
from gatesmith.papers.paper import Candidate, Item, PaperSet, Section
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.solution import part_letter
from gatesmith.questions.variant import Variant
from gatesmith.render.marking_rules import exact_marks, marking_rules
from gatesmith.render.papers.paper_tables import key_rows
from gatesmith.render.typesetter import Markup, document_source

Data = dict[str, Any]

_NUMBER_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_VIEW_BOX = re.compile(r'viewBox="([^"]*)"')
_LATEX_SYNTAX = re.compile(r"\\(?:math[a-z]+|text|left|right|[dt]?frac)\b|[${}^_]|\\[a-zA-Z]+(?=[a-zA-Z])")
_STARTS_WITH_BLOCK = re.compile(r"\s*(?:\$\$|\||```|[-*] )")
# Options side by side, and the most characters that each may then have.
_OPTIONS_ACROSS = ((4, 14), (2, 36))
# A cautious count of the lines that a question takes; a page holds about fifty.
_LINES_THAT_FIT = 36
_CHARACTERS_A_LINE = 70
_FIGURE_LINES = 18


class Copy(NamedTuple):
    """A set as one person gets it. With a paper each, the set has no code but the roll number."""

    paper_set: PaperSet
    student: Candidate | None = None
    lettered: bool = True


def paper_source(copy: Copy) -> str:
    """A student's document: its data hold no key, solution, title, id or seed for a layout to print."""
    return document_source("paper", front_matter(copy) | {"sections": _sections(copy.paper_set, False)})


def key_source(copy: Copy) -> str:
    key = _key(copy.paper_set, ("Q. No.", "Question Type", "Section", "Key/Range", "Marks"))
    return document_source("key", front_matter(copy) | {"key": key})


def solutions_source(copy: Copy) -> str:
    return document_source("solutions", front_matter(copy) | {"sections": _sections(copy.paper_set, True)})


def practice_source(paper_set: PaperSet) -> str:
    key = _key(paper_set, ("Q. No.", "Question Type", "Key/Range", "Unit", "Marks"))
    own = {"revision": None, "sections": _sections(paper_set, True), "key": key}
    return document_source("practice", front_matter(Copy(paper_set, lettered=False)) | own)


def front_matter(copy: Copy) -> Data:
    """What every layout is given."""
    paper, student = copy.paper_set.paper, copy.student
    cover = paper.cover
    return {
        "title": cover.title,
        "subtitle": cover.subtitle or None,
        "institution": cover.institution or None,
        "logo": _figure(cover.logo),
        "page": cover.page,
        "duration": _duration(cover.minutes) if cover.minutes else None,
        "count": len(paper.items),
        "marks": exact_marks(paper.marks),
        "set_code": copy.paper_set.code if copy.lettered else None,
        "revision": paper.revision_code,
        "student": {"roll": student.roll, "name": student.name} if student else None,
        "instructions": [_markup(text) for text in cover.instructions],
        "rules": [_markup(text) for text in marking_rules(copy.paper_set)],
    }


def _markup(markdown: str) -> Markup:
    return Markup(to_typst(markdown))


def _figure(figure: Figure | None) -> Data | None:
    box = _VIEW_BOX.search(figure.svg) if figure else None
    if figure is None or box is None:
        return None
    width, height = map(float, box[1].replace(",", " ").split()[2:])
    return {"svg": figure.svg, "alt": figure.alt, "width": width, "height": height}


def _duration(minutes: int) -> str:
    return (
        f"{minutes} minute{'s' * (minutes > 1)}"
        if minutes % 60
        else f"{minutes // 60} hour{'s' * (minutes > 60)}"
    )


def _marks(marks: Fraction, in_words: bool = False) -> str:
    spelt = in_words and marks.denominator == 1 and marks <= len(_NUMBER_WORDS)
    return f"{_NUMBER_WORDS[int(marks) - 1] if spelt else exact_marks(marks)} mark{'s' * (marks > 1)}"


def _span(first: int, last: int) -> str:
    return f"Q.{first}" if first == last else f"Q.{first} – Q.{last}"


def _sections(paper_set: PaperSet, with_solutions: bool) -> list[Data]:
    sections, paper = [], paper_set.paper
    for section in paper.sections:
        entries = [entry for entry in paper_set.numbered() if entry[1].section == section.code]
        bands = []
        for marks, run in groupby(entries, key=lambda entry: entry[1].marks):
            band = list(run)
            carry = f"carry {_marks(marks, True)} each" if len(band) > 1 else f"carries {_marks(marks, True)}"
            questions = [_question(paper_set, *entry, with_solutions) for entry in band]
            bands.append({"heading": f"{_span(band[0][0], band[-1][0])} {carry}", "questions": questions})
        sections.append(
            {
                "code": section.code,
                "title": _section_title(section) if len(paper.sections) > 1 else section.title or None,
                "instructions": _markup(section.instructions) if section.instructions else None,
                "span": _span(entries[0][0], entries[-1][0]),
                "marks": exact_marks(sum((item.marks for _, item, _ in entries), Fraction(0))),
                "bands": bands,
            }
        )
    return sections


def _section_title(section: Section) -> str:
    """`General Aptitude (GA)`, or `Section B: Problems`."""
    if section.title and section.code.isalpha() and len(section.code) > 1:
        return f"{section.title} ({section.code})"
    name = re.sub("^S(?=[0-9])", "", section.code)
    if section.title.lower().startswith(("section", "part ")):
        return section.title
    return f"Section {name}: {section.title}".removesuffix(": ")


def _question(paper_set: PaperSet, number: int, item: Item, variant: Variant | None, solved: bool) -> Data:
    try:
        data = _asked(paper_set, f"Q.{number}", item, variant)
        return data | _solved(item, variant) if solved else data
    except GatesmithError as error:
        raise error.locate(item.question or item.id, None) from None


def _asked(paper_set: PaperSet, label: str, item: Item, variant: Variant | None) -> Data:
    source = variant or item.written
    assert source is not None
    parts = list(variant.parts.values()) if variant else []
    options = variant.options if variant else ()
    lines = item.written.lines if item.written else 0
    shown = [source, *options, *parts, *(option for part in parts for option in part.options)]
    height = 1.5 * lines + sum(_height(piece.text, piece.figure) for piece in shown)
    return {
        "label": label,
        "tag": None if parts else variant.kind.upper() if variant else "Written",
        "marks": _marks(item.marks),
        "text": _markup(source.text),
        "figure": _figure(source.figure),
        **_options(options),
        "parts": [
            {
                "label": f"{label}{part_letter(index)}",
                "tag": part.kind.upper(),
                "marks": _marks(paper_set.paper.scheme.worth(part.marks)),
                "text": _markup(part.text),
                "figure": _figure(part.figure),
                **_options(part.options),
            }
            for index, part in enumerate(parts)
        ],
        "lines": lines,
        "long": height > _LINES_THAT_FIT,
    }


def _height(text: str, figure: Figure | None) -> float:
    breaks = text.count("\n") + text.count("$$") + 2 * text.count("\\\\")
    return 1 + breaks * 1.5 + len(text) / _CHARACTERS_A_LINE + (_FIGURE_LINES if figure else 0)


def _options(options: tuple[Option, ...]) -> Data:
    longest = max((len(_LATEX_SYNTAX.sub("", option.text)) for option in options), default=0)
    across = next((count for count, most in _OPTIONS_ACROSS if longest <= most), 1)
    return {
        "options_across": min(across, 2) if any(option.figure for option in options) else across,
        "options": [
            {
                "label": option.label,
                "text": _markup(option.text),
                "figure": _figure(option.figure),
                "prose": not (option.figure or _STARTS_WITH_BLOCK.match(option.text)),
            }
            for option in options
        ],
    }


def _solved(item: Item, variant: Variant | None) -> Data:
    source = variant or item.written
    assert source is not None
    parts = variant.answers.items() if variant else ()
    return {
        "title": item.title,
        "item": item.id,
        "question": item.question,
        "solution": _markup(source.solution),
        "solution_figure": _figure(variant.solution_figure) if variant else None,
        "accepted": [
            f"Accepted{f' for ({part_letter(index)})' if name else ''}: {_accepted(part)}"
            for index, (name, part) in enumerate(parts)
            if part.kind == "nat"
        ],
    }


def _accepted(part: Part) -> str:
    return f"{part.key} {parse_unit(part.unit, part.label_units).unicode}".rstrip()


def _key(paper_set: PaperSet, header: tuple[str, ...]) -> Data:
    return {"header": header, "rows": [[row[title] for title in header] for row in key_rows(paper_set)]}
