"""Variants, solutions and verdicts in the shapes of `schemas`."""

from fractions import Fraction
from functools import lru_cache
from typing import Any

from msgspec.structs import asdict

from gatesmith.grading.parts import Part
from gatesmith.grading.records import to_json
from gatesmith.grading.verdicts import Verdict
from gatesmith.markup.html import to_html
from gatesmith.questions.solution import part_letter
from gatesmith.questions.variant import Variant
from gatesmith.render.html import option_html, solution_html, stem_html
from gatesmith.web.api.tokens import Drawn

Json = dict[str, Any]
# A class makes the same few mistakes.
_feedback_html = lru_cache(maxsize=2048)(to_html)


def worth(drawn: Drawn) -> Fraction:
    return sum((drawn.scheme.worth(part.marks) for part in drawn.variant.answers.values()), Fraction(0))


def variant_json(drawn: Drawn) -> Json:
    """Only what a student may see before answering."""
    variant = drawn.variant
    # A list, since many languages lose the order of an object.
    parts = [
        {"id": name, "label": part_letter(at), **_shown(part, drawn.scheme.worth(part.marks))}
        for at, (name, part) in enumerate(variant.parts.items())
    ]
    return {
        "token": drawn.token,
        "question": variant.question,
        **_shown(variant, worth(drawn)),
        "parts": parts,
    }


def _shown(holder: Variant | Part, marks: Fraction) -> Json:
    return {
        "kind": holder.kind,
        "marks": str(marks),
        "text": holder.text,
        "html": stem_html(holder),
        "unit": holder.unit,
        "options": [{"label": o.label, "text": o.text, "html": option_html(o)} for o in holder.options],
    }


def solution_json(variant: Variant) -> Json:
    def key_of(holder: Variant | Part) -> Json:
        key = {field: to_json(getattr(holder.key, field)) for field in ("value", "ranges", "labels")}
        return {"key": key, "unit": holder.unit}

    parts = {name: key_of(part) for name, part in variant.parts.items()}
    return {"text": variant.solution, "html": solution_html(variant), **key_of(variant), "parts": parts}


def verdict_json(verdict: Verdict) -> Json:
    return asdict(verdict) | {
        "marks": str(verdict.marks),
        "max_marks": str(verdict.max_marks),
        "score": float(verdict.marks),
        "feedback_html": _feedback_html(verdict.feedback),
        "parts": {name: verdict_json(part) for name, part in verdict.parts.items()},
    }


def columns(number: int, variant: Variant) -> dict[str, str]:
    """Each of a question's columns (`Q12`, or `Q12a` and `Q12b`), and the id of its part."""
    return {f"Q{number}{part_letter(at) if name else ''}": name for at, name in enumerate(variant.answers)}
