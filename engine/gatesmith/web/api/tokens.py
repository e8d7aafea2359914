"""Store what was drawn under a random token, and find it again for the key that drew it."""

import re
import secrets
from typing import Any

import msgspec
from django.db import transaction

from gatesmith.grading.records import from_json, to_json
from gatesmith.grading.schemes import Scheme
from gatesmith.papers.paper import PaperSet
from gatesmith.questions.variant import Variant
from gatesmith.web.api.errors import Refusal
from gatesmith.web.api.keys import Caller
from gatesmith.web.api.models import DrawnPaper, DrawnVariant
from gatesmith.web.core.plain_sql import rows

_TOKEN = re.compile(r"[0-9a-f]{32}")
# Plain SQL, since the ORM would cost more than grading does.
_FIND = "SELECT record FROM api_drawnvariant WHERE token = %s AND key_id = %s"


class Drawn(msgspec.Struct, frozen=True):
    token: str
    variant: Variant
    scheme: Scheme


def store_variant(caller: Caller, variant: Variant, scheme: Scheme) -> Drawn:
    row = _row(caller, variant, scheme)
    row.save(force_insert=True)
    return Drawn(row.token, variant, scheme)


def store_paper(caller: Caller, drawn: PaperSet) -> DrawnPaper:
    cover, scheme = drawn.paper.cover, drawn.paper.scheme
    paper = DrawnPaper(
        token=secrets.token_hex(16), key_id=caller.key_id, title=cover.title, minutes=cover.minutes
    )
    titles = {section.code: section.title for section in drawn.paper.sections}
    questions = [
        _row(caller, variant, scheme, paper=paper, number=number, section=titles[item.section])
        for number, item, variant in drawn.numbered()
        if variant
    ]
    with transaction.atomic():
        paper.save(force_insert=True)
        DrawnVariant.objects.bulk_create(questions)
    return paper


def find_variant(caller: Caller, token: str) -> Drawn:
    found = rows(_FIND, token, caller.key_id) if _TOKEN.fullmatch(token) else []
    return read_record(token, found[0][0] if found else None)


def find_paper(caller: Caller, token: str) -> DrawnPaper:
    if _TOKEN.fullmatch(token) and (
        paper := DrawnPaper.objects.filter(token=token, key=caller.key_id).first()
    ):
        return paper
    raise Refusal(404, "This key has drawn no paper with that token.")


def read_record(token: str, text: str | None) -> Drawn:
    if text is None:
        raise Refusal(404, "This key has drawn no variant with that token.")
    record = msgspec.json.decode(text)
    return Drawn(token, Variant.from_dict(record["variant"]), from_json(record["scheme"], Scheme, "scheme"))


def _row(caller: Caller, variant: Variant, scheme: Scheme, **place: Any) -> DrawnVariant:
    record = msgspec.json.encode({"variant": variant.to_dict(), "scheme": to_json(scheme)}).decode()
    return DrawnVariant(token=secrets.token_hex(16), key_id=caller.key_id, record=record, **place)
