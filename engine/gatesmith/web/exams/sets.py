"""Each candidate's own paper: drawn, stored, and read back with no bank."""

import gzip
from typing import Any

import msgspec
from django.db import transaction
from django.db.models import F

from gatesmith.grading.verdicts import show_marks
from gatesmith.markup.html import to_html
from gatesmith.papers.paper import Column, PaperSet
from gatesmith.papers.sets import draw_set
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.bank import Bank
from gatesmith.questions.variant import Variant
from gatesmith.render.html import figure_html, option_html, stem_html
from gatesmith.web.accounts.people import random_code
from gatesmith.web.core.plain_sql import row_lock, rows
from gatesmith.web.exams.banks import exam_bank
from gatesmith.web.exams.models import DrawnSet, Exam, SpareSet

_CODE_LENGTH = 10
_CLAIM = """
DELETE FROM exams_spareset WHERE id = (SELECT id FROM exams_spareset WHERE exam_id = %s LIMIT 1 {lock})
RETURNING code
"""


def draw(exam: Exam, bank: Bank) -> DrawnSet:
    """A new set, not yet saved. It takes about a millisecond a question, so call it outside a transaction."""
    paper_set = draw_set(exam.paper, bank, random_code(_CODE_LENGTH))
    variants = {item: variant.to_dict() for item, variant in paper_set.variants.items()}
    return DrawnSet(
        exam=exam,
        code=paper_set.code,
        variants=_packed({"order": paper_set.order, "variants": variants}),
        screen=_packed([_on_screen(paper_set, column) for column in paper_set.columns]),
    )


def read_set(exam: Exam, code: str) -> PaperSet:
    """As it was drawn, before any amendment."""
    packed = DrawnSet.objects.values_list("variants", flat=True).get(exam=exam, code=code)
    stored = msgspec.json.decode(gzip.decompress(packed))
    variants = {item: Variant.from_dict(data) for item, data in stored["variants"].items()}
    return PaperSet(exam.paper, code, tuple(stored["order"]), variants)


def draw_spare(exam: Exam) -> bool:
    """Draw one of the sets that are wanted ahead of time. False if no more are."""
    drawn = draw(exam, exam_bank(exam))
    with transaction.atomic():
        if not Exam.objects.filter(pk=exam.pk, sets_wanted__gt=0).update(sets_wanted=F("sets_wanted") - 1):
            return False
        drawn.save()
        SpareSet.objects.create(exam=exam, code=drawn.code)
    return True


def claim_spare(exam: Exam) -> str | None:
    """The code of a set that is now the caller's, if there is one. Call it inside a transaction."""
    claimed = rows(_CLAIM.format(lock=row_lock("FOR UPDATE SKIP LOCKED")), exam.pk)
    return claimed[0][0] if claimed else None


def _packed(data: object) -> bytes:
    return gzip.compress(msgspec.json.encode(data), compresslevel=5, mtime=0)


def _on_screen(paper_set: PaperSet, column: Column) -> dict[str, Any]:
    """All that the browser learns of a question before the release: no id, title, key or seed."""
    item, variant = paper_set.paper.by_id[column.item], paper_set.variants.get(column.item)
    shown = {
        "label": column.label,
        "section": item.section,
        "kind": column.kind,
        "marks": show_marks(column.marks),
    }
    if item.written:
        stem = to_html(item.written.text) + figure_html(item.written.figure)
        return shown | {"stem": stem, "options": [], "penalty": "0", "unit": ""}
    assert variant is not None
    part = variant.answers[column.part]
    # A linked question's later parts are never penalised.
    is_spared = variant.follow == "linked" and column.part != next(iter(variant.answers))
    return shown | {
        "stem": stem_html(variant) + (stem_html(part) if column.part else ""),
        "options": [[option.label, option_html(option)] for option in part.options],
        "penalty": "0" if is_spared else str(-paper_set.paper.scheme.for_wrong(part.kind, column.marks)),
        "unit": parse_unit(part.unit, part.label_units).unicode if part.kind == "nat" else "",
    }
