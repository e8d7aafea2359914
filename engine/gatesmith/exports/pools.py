"""Drawing each question's pool of distinct variants, and the code that each one prints."""

import re
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from msgspec.structs import replace

from gatesmith.exports.forms import Form, make_form
from gatesmith.exports.plans import Plan
from gatesmith.papers.paper import Item, fingerprint
from gatesmith.questions.chance import Chance

CODE = re.compile(r"GS-[0-9A-Z]{8}")

# After this many draws in a row that bring nothing new, a question is taken to have no more variants.
_PATIENCE = 120
# Exact as a JSON number in any language.
_SEEDS = 10**15


class Pool(NamedTuple):
    """`forms` can be read once. Each is drawn when it is reached, so no export is ever held whole."""

    number: int
    item: Item
    forms: Iterator[Form]


def draw_pools(plan: Plan, size: int) -> Iterator[Pool]:
    """At most `size` variants of each question. A larger size only adds to each pool."""
    codes: set[str] = set()
    for number, item in enumerate(plan.paper.items, start=1):
        yield Pool(number, item, _draw_forms(plan, item, size, codes))


def _draw_forms(plan: Plan, item: Item, size: int, codes: set[str]) -> Iterator[Form]:
    chance, scheme = Chance(plan.paper.seed, "#pool"), plan.paper.scheme
    found, last_new = 0, 0
    for attempt in count():
        if found == size or attempt - last_new > _PATIENCE:
            return
        variant = plan.questions[item.id].variant(
            chance.below(_SEEDS, item.question, attempt), kind=item.kind
        )
        if not variant.parts and scheme.worth(variant.marks) != item.marks:
            whole = replace(variant.answers[""], marks=item.marks)
            variant = replace(variant, marks=item.marks, answers={"": whole})
        # Made only of what the student sees, so it can tell nothing more, however weak the seed.
        code = f"GS-{fingerprint((item.question, variant.to_dict(public=True)), 8)}"
        if code not in codes:
            codes.add(code)
            found, last_new = found + 1, attempt
            yield make_form(code, variant, scheme)
