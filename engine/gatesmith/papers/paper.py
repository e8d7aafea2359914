"""A paper and its sets, as plain data.

A `Paper` is what all its sets share. A `PaperSet` is one order of its items, with one variant of each.
"""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cached_property
from hashlib import blake2b
from string import ascii_lowercase
from typing import Literal

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.parts import Figure, Kind
from gatesmith.grading.records import to_json
from gatesmith.grading.schemes import Scheme
from gatesmith.questions.chance import Seed
from gatesmith.questions.variant import Variant

ItemKind = Kind | Literal["written"]
PageSize = Literal["a4", "letter"]

# Without the letters and digits that are mistaken for each other.
_CODE_ALPHABET = "34679ACDEFGHJKMNPQRTWXY"
_REVISION = re.compile(r"(?:REV(?:ISION)?\.?|R)?([0-9]{1,4})(?:\.0+)?(?:-([0-9A-Z]+))?")


class Cover(Struct, frozen=True):
    """What the first page says. `instructions` are Markdown; the rest is plain text."""

    title: str
    institution: str = ""
    subtitle: str = ""
    minutes: int | None = None
    instructions: tuple[str, ...] = ()
    logo: Figure | None = None
    page: PageSize = "a4"


class Section(Struct, frozen=True):
    """`code` is the short name that keys print, such as `GA`."""

    code: str
    title: str
    instructions: str = ""
    shuffle: bool = True


class Written(Struct, frozen=True):
    """A question that the instructor marks. `text` and `solution` are Markdown; `lines` is room to write."""

    text: str
    solution: str = ""
    figure: Figure | None = None
    lines: int = 0


class Item(Struct, frozen=True):
    """One place in the paper. Its `id` is the same in every set and every revision; its number is not.

    `marks` are the whole item's, under the paper's scheme. `question` is "" for a written item. `since` is
    the revision in which it was last redrawn or swapped: whatever amends an item's key holds for one
    `(id, since)` only. `topics` and `difficulties` are what the blueprint asked for, which a swap keeps to.
    """

    id: str
    section: str
    kind: ItemKind
    marks: Fraction
    question: str = ""
    question_revision: str = ""
    title: str = ""
    topic: str = ""
    part_count: int = 0
    written: Written | None = None
    since: int = 1
    topics: tuple[str, ...] = ()
    difficulties: tuple[str, ...] = ()


class Paper(Struct, frozen=True, dict=True):
    """`id` may be printed; `seed` never. `earlier` holds the items that later revisions replaced."""

    id: str
    seed: Seed
    cover: Cover
    scheme: Scheme
    sections: tuple[Section, ...]
    items: tuple[Item, ...]
    revision: int = 1
    earlier: tuple[Item, ...] = ()

    @cached_property
    def marks(self) -> Fraction:
        return sum((item.marks for item in self.items), Fraction(0))

    @cached_property
    def by_id(self) -> dict[str, Item]:
        return {item.id: item for item in self.items}

    @cached_property
    def revision_code(self) -> str:
        """The revision as it is printed: `R2-K7XQ`. Its letters tell it from revision 2 of another paper."""
        versions = [(item.question, item.question_revision, item.kind, item.since) for item in self.items]
        return f"R{self.revision}-{fingerprint((self.id, versions), 4)}"

    def item(self, name: str) -> Item:
        """The item with this id, or that asks this question."""
        names = {item.question: item for item in self.items if item.question} | self.by_id
        if name not in names:
            hint = f"{did_you_mean(name, names)} A key's CSV gives the item id of each question."
            raise GatesmithError(f"The paper has no item '{name[:80]}'.", hint=hint.strip())
        return names[name]

    def at(self, revision: int) -> "Paper":
        """The paper as it was printed in this or an earlier revision."""
        if revision == self.revision:
            return self
        if not 1 <= revision < self.revision:
            raise GatesmithError(f"This paper has no revision {revision}; its latest is {self.revision}.")
        versions = sorted(
            (item for item in (*self.earlier, *self.items) if item.since <= revision), key=lambda i: i.since
        )
        latest = {item.id: item for item in versions}
        return replace(
            self,
            revision=revision,
            items=tuple(latest[item.id] for item in self.items),
            earlier=tuple(item for item in self.earlier if item.since < latest[item.id].since),
        )

    def revision_named(self, text: str) -> int:
        """The revision that a response names, as `R2-K7XQ`, `R2` or `2`.

        Another paper's code is refused. So is "", once there is more than one revision that it could mean.
        """
        written = "".join(text.upper().split())
        if not written and self.revision == 1:
            return 1
        match = _REVISION.fullmatch(written)
        if match and 1 <= (number := int(match[1])) <= self.revision:  # noqa: SIM102
            if not match[2] or f"R{number}-{match[2]}" == self.at(number).revision_code:
                return number
        codes = ", ".join(self.at(number).revision_code for number in range(1, self.revision + 1))
        raise GatesmithError(
            f"The revision '{text[:40]}' is not one of this paper's."
            if written
            else "The paper has been revised, and these answers do not say which print they belong to.",
            hint=f"Give the revision at the foot of the student's paper. This record holds {codes}.",
            code="revision",
        )


class Column(Struct, frozen=True):
    """One answer of a set: `label` is `Q12` or `Q12a`, and `part` is its key in `Variant.answers`."""

    label: str
    number: int
    item: str
    part: str
    kind: ItemKind
    marks: Fraction


class PaperSet(Struct, frozen=True, dict=True):
    """`order` holds item ids as printed. `variants` go by item id; a written item has none."""

    paper: Paper
    code: str
    order: tuple[str, ...]
    variants: Mapping[str, Variant]

    def numbered(self) -> Iterator[tuple[int, Item, Variant | None]]:
        for number, item_id in enumerate(self.order, start=1):
            yield number, self.paper.by_id[item_id], self.variants.get(item_id)

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        columns = []
        for number, item, variant in self.numbered():
            if variant is None:
                columns.append(Column(f"Q{number}", number, item.id, "", "written", item.marks))
                continue
            for letter, (name, part) in zip(ascii_lowercase, variant.answers.items(), strict=False):
                label = f"Q{number}{letter if name else ''}"
                worth = self.paper.scheme.worth(part.marks)
                columns.append(Column(label, number, item.id, name, part.kind, worth))
        return tuple(columns)


class Candidate(Struct, frozen=True):
    """A student of the roster. With a paper each, `set` is the roll number."""

    roll: str
    name: str
    set: str
    email: str = ""


def fingerprint(value: object, length: int) -> str:
    """A one-way code for a value, in characters that are easy to copy by hand."""
    number = int.from_bytes(blake2b(msgspec.json.encode(to_json(value)), digest_size=32).digest())
    base = len(_CODE_ALPHABET)
    return "".join(_CODE_ALPHABET[number // base**place % base] for place in range(length))
