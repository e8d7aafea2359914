"""A variant as HTML fragments, styled by templates/static/question.css. All text is escaped."""

from html import escape

from gatesmith.grading.parts import Figure, Option, Part
from gatesmith.markup.html import to_html
from gatesmith.markup.svg import svg_data_uri
from gatesmith.questions.solution import part_letter
from gatesmith.questions.variant import Variant


def figure_html(figure: Figure | None) -> str:
    """As an image, in which a browser runs no script and fetches nothing."""
    if figure is None:
        return ""
    return f'<img class="figure" src="{svg_data_uri(figure.svg)}" alt="{escape(figure.alt)}">'


def stem_html(holder: Variant | Part) -> str:
    """The text and figure of a question, or of one part."""
    return to_html(holder.text) + figure_html(holder.figure)


def option_html(option: Option) -> str:
    """What an option says, without its label."""
    return to_html(option.text, inline="\n" not in option.text.strip()) + figure_html(option.figure)


def options_html(part: Part) -> str:
    items = "".join(
        f'<li><span class="label">({escape(option.label)})</span> <div>{option_html(option)}</div></li>'
        for option in part.options
    )
    return f'<ol class="options">{items}</ol>' if items else ""


def variant_html(variant: Variant) -> str:
    """The whole question as a student sees it, with nothing that gives the key away."""
    blocks = [stem_html(variant)]
    for index, (part_id, part) in enumerate(variant.answers.items()):
        label = f'<span class="label">({part_letter(index)})</span>'
        blocks.append(
            f'<div class="part">{label} <div>{stem_html(part)}{options_html(part)}</div></div>'
            if part_id
            else options_html(part)
        )
    return f'<div class="question">{"".join(blocks)}</div>'


def solution_html(variant: Variant) -> str:
    return f'<div class="solution">{to_html(variant.solution)}{figure_html(variant.solution_figure)}</div>'
