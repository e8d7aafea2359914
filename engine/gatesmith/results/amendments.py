"""Amendments to a paper's marking, as data. The list only grows: to undo one is to add another."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key, Range, Tolerance, is_sane
from gatesmith.grading.parts import Mistake
from gatesmith.papers.paper import Item
from gatesmith.questions.carrying import Formulas


def _check_numbers(*numbers: Decimal | None) -> None:
    if not is_sane(*numbers):
        raise GatesmithError("A number in the amendment is too large, too small or not a number.")


class _Change(Struct, frozen=True, tag_field="change", forbid_unknown_fields=True):
    pass


class Accept(_Change, frozen=True, tag="accept"):
    """Another answer counts: beside the key or, with `only`, in its place.

    It is one of: `options` by id, which an MSQ needs together; a `mistake` by id, at each set's own value of
    it; each set's key `times` a factor; or `ranges`, which suit only sets with the same numbers.
    """

    options: tuple[str, ...] = ()
    mistake: str = ""
    times: Decimal | None = None
    ranges: tuple[Range, ...] = ()
    only: bool = False

    def __post_init__(self) -> None:
        _check_numbers(self.times, *(end for ends in self.ranges for end in ends))


class Widen(_Change, frozen=True, tag="widen"):
    """Each set's range grows to this tolerance about its own key. It never shrinks."""

    tolerance: Tolerance

    def __post_init__(self) -> None:
        _check_numbers(self.tolerance.amount)


class EitherWay(_Change, frozen=True, tag="either-way"):
    """This option of an MSQ may be chosen or left."""

    option: str


class MarksToAll(_Change, frozen=True, tag="marks-to-all"):
    pass


class Drop(_Change, frozen=True, tag="drop"):
    """It earns and costs nothing, and the paper is out of that much less."""


class Ruling(_Change, frozen=True, tag="ruling"):
    """One student's answer is marked as if it were `read_as`, or else given `marks`.

    It holds only while that answer is still `response`.
    """

    roll: str
    response: str
    read_as: str | None = None
    marks: Fraction | None = None


class CorrectedPart(Struct, frozen=True):
    """`options` gives each printed option's explanation and mistake, by id."""

    key: Key
    mistakes: tuple[Mistake, ...]
    step: str | None
    tolerance: Tolerance | None
    decimals: int | None
    options: dict[str, tuple[str, str | None]]

    def __post_init__(self) -> None:
        _check_numbers(
            self.key.value,
            self.tolerance.amount if self.tolerance else None,
            *(end for ends in self.key.ranges for end in ends),
            *(mistake.value for mistake in self.mistakes),
        )


class Corrected(Struct, frozen=True):
    parts: dict[str, CorrectedPart]
    values: dict[str, float]
    formulas: Formulas | None
    solution: str


class Recompute(_Change, frozen=True, tag="recompute"):
    """Keys from a corrected question file. They are kept by set, so that marking never needs that file."""

    question_revision: str
    sets: dict[str, Corrected]


class Undo(_Change, frozen=True, tag="undo"):
    number: int


Change = Accept | Widen | EitherWay | MarksToAll | Drop | Ruling | Recompute | Undo


class Amendment(Struct, frozen=True, forbid_unknown_fields=True):
    """`version` ties it to one print of the item. `part` and `set` are None where it holds for all.

    `number` counts from 1, and `summary` says in words what it does.
    """

    change: Change
    item: str = ""
    version: str = ""
    part: str | None = None
    set: str | None = None
    summary: str = ""
    reason: str = ""
    number: int = 0
    made: str = ""

    def concerns(self, item: Item, code: str) -> bool:
        return self.item == item.id and self.version == version_of(item) and self.set in (None, code)


def version_of(item: Item) -> str:
    """It changes when the item is redrawn or swapped, or its row in a key file is edited."""
    return f"{item.since} {item.question_revision}".strip()


def in_force(amendments: Sequence[Amendment]) -> list[Amendment]:
    undone = {each.change.number for each in amendments if isinstance(each.change, Undo)}
    return [each for each in amendments if each.number not in undone and not isinstance(each.change, Undo)]
