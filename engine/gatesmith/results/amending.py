"""A set with its amendments applied. What was printed stays; only keys and explanations change."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key, Range, Tolerance, band
from gatesmith.grading.parts import Part
from gatesmith.papers.paper import Column, PaperSet
from gatesmith.questions.variant import Extras, Variant
from gatesmith.results.amendments import (
    Accept,
    Amendment,
    Change,
    Corrected,
    Drop,
    EitherWay,
    MarksToAll,
    Recompute,
    Ruling,
    Widen,
    in_force,
)


class AmendedSet(Struct, frozen=True):
    """`variants` are marked against. `bases` are the same before any amendment but a recomputation.

    `applied` holds the amendments, rulings too, that concern each item of this set.
    """

    printed: PaperSet
    variants: dict[str, Variant]
    bases: dict[str, Variant]
    applied: dict[str, list[Amendment]]

    def part(self, column: Column) -> Part | None:
        """None for a written question."""
        variant = self.variants.get(column.item)
        return variant.answers[column.part] if variant else None

    def amendments_to(self, column: Column) -> list[Amendment]:
        return [each for each in self.applied.get(column.item, ()) if each.part in (None, column.part)]

    def has(self, column: Column, change: type[Change]) -> bool:
        return any(isinstance(each.change, change) for each in self.amendments_to(column))

    @property
    def out_of(self) -> Fraction:
        return sum((c.marks for c in self.printed.columns if not self.has(c, Drop)), Fraction(0))

    def key_text(self, column: Column) -> str:
        part = self.part(column)
        if self.has(column, Drop):
            return "dropped"
        if part is None:
            return "MTA" if self.has(column, MarksToAll) else ""
        return (
            f"{part.key} {part.unit}".strip()
            if part.kind == "nat" and not part.key.marks_to_all
            else str(part.key)
        )


def amend_set(printed: PaperSet, amendments: Sequence[Amendment]) -> AmendedSet:
    applied: dict[str, list[Amendment]] = {}
    for each in in_force(amendments):
        if (item := printed.paper.by_id.get(each.item)) and each.concerns(item, printed.code):
            applied.setdefault(item.id, []).append(each)
    bases, variants = dict(printed.variants), dict(printed.variants)
    for item_id in applied.keys() & variants.keys():
        # Recomputing comes first whenever it was done, so that it never wipes out another amendment.
        for each in applied[item_id]:
            if isinstance(each.change, Recompute) and printed.code in each.change.sets:
                with _blamed(each):
                    corrected = each.change.sets[printed.code]
                    bases[item_id] = corrected_variant(printed.variants[item_id], corrected)
        base = bases[item_id]
        answers = dict(base.answers)
        for each in applied[item_id]:
            # A dropped part must not hold back the part that is linked to it.
            change = (
                MarksToAll() if isinstance(each.change, Drop) and base.follow == "linked" else each.change
            )
            for name in answers:
                if each.part in (None, name):
                    with _blamed(each):
                        answers[name] = amend_part(answers[name], change)
                        answers[name].validate()
        variants[item_id] = base if answers == base.answers else replace(base, answers=answers)
    amended = AmendedSet(printed, variants, bases, applied)
    for column in printed.columns if applied else ():
        for each in amended.amendments_to(column):
            if isinstance(each.change, Ruling) and not 0 <= (each.change.marks or 0) <= column.marks:
                with _blamed(each):
                    raise GatesmithError(f"It gives marks that {column.label} cannot have.")
    return amended


@contextmanager
def _blamed(amendment: Amendment) -> Iterator[None]:
    try:
        yield
    except GatesmithError as error:
        message = f"Amendment {amendment.number} does not suit {amendment.item}. {error.message}"
        raise GatesmithError(message, hint="Restore the amendments from a copy.") from None


def corrected_variant(variant: Variant, corrected: Corrected) -> Variant:
    answers = {}
    for name, part in variant.answers.items():
        new = corrected.parts.get(name)
        if new is None or any(option.id not in new.options for option in part.options):
            raise GatesmithError("It lacks a part or an option that was printed.")
        options = tuple(
            replace(option, why=new.options[option.id][0], mistake=new.options[option.id][1])
            for option in part.options
        )
        fields = {field: getattr(new, field) for field in new.__struct_fields__} | {"options": options}
        answers[name] = replace(part, **fields)
        answers[name].validate()
    if corrected.formulas:
        corrected.formulas.validate()
    # The solution's figure and the hints may show the old working.
    is_same = corrected.solution == variant.solution
    extras = Extras(
        lambda: variant.figure,
        lambda: corrected.solution,
        lambda: variant.solution_figure if is_same else None,
        lambda: variant.hints if is_same else (),
    )
    return replace(
        variant, answers=answers, values=corrected.values, formulas=corrected.formulas, _extras=extras
    )


def amend_part(part: Part, change: Change) -> Part:
    key = part.key
    match change:
        case MarksToAll():
            key = replace(key, marks_to_all=True)
        case Accept():
            key = _with_number(part, change) if part.kind == "nat" else _with_options(part, change)
        case Widen():
            return _widened(part, change.tolerance)
        case EitherWay():
            label = {option.label for option in part.options if option.id == change.option}
            accepted = [set(labels) for labels in (key.labels, *key.alternatives) if labels]
            key = with_labels(key, [*accepted, *(labels ^ label for labels in accepted)])
    return replace(part, key=key)


def with_labels(key: Key, answers: Iterable[Iterable[str]]) -> Key:
    """A key that accepts each of these choices. Where none can be made, everyone gets the marks."""
    distinct = list(dict.fromkeys(filter(None, (tuple(sorted(labels)) for labels in answers))))
    if not distinct:
        return replace(key, labels=(), alternatives=(), marks_to_all=True)
    return replace(key, labels=distinct[0], alternatives=tuple(distinct[1:]))


def _with_options(part: Part, change: Accept) -> Key:
    key = part.key
    labels = [option.label for option in part.options if option.id in change.options]
    answers: list[Sequence[str]] = [labels] if part.kind == "msq" else [[label] for label in labels]
    if change.only:
        return with_labels(replace(key, marks_to_all=False), answers)
    return with_labels(key, [key.labels, *key.alternatives, *answers])


def _with_number(part: Part, change: Accept) -> Key:
    key, ranges, value = part.key, change.ranges, None
    if change.times is not None:
        ends = [(low * change.times, high * change.times) for low, high in key.ranges]
        ranges = tuple((min(pair), max(pair)) for pair in ends)
    elif change.mistake:
        # A draw leaves out a mistake that its key covers, and then there is nothing to add.
        value = next((mistake.value for mistake in part.mistakes if mistake.id == change.mistake), None)
        ranges = () if value is None else (part.band_around(value),)
    if change.only and ranges:
        return Key(sum(ranges[0], Decimal(0)) / 2 if value is None else value, ranges)
    return replace(key, ranges=tuple(dict.fromkeys((*key.ranges, *ranges))))


def centre(key: Key, ends: Range) -> Decimal:
    """The value that a range is built around."""
    low, high = ends
    return key.value if key.value is not None and low <= key.value <= high else (low + high) / 2


def _widened(part: Part, tolerance: Tolerance) -> Part:
    key = part.key
    ranges = []
    for ends in key.ranges:
        low, high = band(centre(key, ends), tolerance, part.decimals)
        ranges.append((min(low, ends[0]), max(high, ends[1])))
    # The part's own tolerance also judges a value that is carried forward.
    is_wider = tuple(ranges[:1]) != key.ranges[:1]
    return replace(
        part, key=replace(key, ranges=tuple(ranges)), tolerance=tolerance if is_wider else part.tolerance
    )
