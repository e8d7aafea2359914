"""A question with parts as one Moodle cloze question, so that all its parts have the same numbers."""

import math
import re

from gatesmith.exports.content import Content
from gatesmith.exports.elements import as_html
from gatesmith.exports.forms import Band, Field, Form, number_text

# `{1:NUMERICAL:` opens a box, and `{#1}` is what Moodle leaves in its place.
_OPENS_A_BOX = re.compile(r"\{(?=[0-9]*:|#)")
_ENDS_FEEDBACK = re.compile(r"[{}~]|(?<=\\)#")


def question_text(form: Form, content: Content) -> str:
    # Weights are whole numbers, and only their ratios count once the slot has its marks.
    scale = math.lcm(*(field.marks.denominator for field in form.fields))
    pieces = [_inert(as_html(content.stem(form)))]
    for field in form.fields:
        pieces.append(_inert(as_html(content.part(field), content.listed_options(field))))
        pieces.append(f"<p>Answer: {{{field.marks * scale}:{_box(field, content)}}}</p>")
    return "".join(pieces)


def _inert(html: str) -> str:
    return _OPENS_A_BOX.sub("&#123;", html)


def _box(field: Field, content: Content) -> str:
    if field.part.kind == "nat":
        kind = "NUMERICAL"
        answers = [(100, _range(band), "") for band in field.right]
        answers += [(0, _range(band), band.feedback) for band in field.mistakes]
    else:
        # Some versions of Moodle would show a percentage with decimals to the student, as part of the choice.
        kind = "MULTICHOICE"
        answers = [
            (round(100 * each.marks / field.marks), each.text, each.feedback) for each in field.choices
        ]
    written = (
        f"{'=' if percent == 100 else f'%{percent}%'}{text}{_feedback(feedback, content)}"
        for percent, text, feedback in answers
    )
    return f"{kind}:{'~'.join(written)}"


def _range(band: Band) -> str:
    return f"{number_text(band.middle)}:{number_text(band.half_width)}"


def _feedback(markdown: str, content: Content) -> str:
    """Moodle decodes entities once and then drops the backslash of `\\}`, so signs are encoded twice."""
    html = _ENDS_FEEDBACK.sub(lambda sign: f"&#{ord(sign[0])};", as_html(content.prose(markdown)))
    return f"#{html.replace('&', '&amp;')}" if html else ""
