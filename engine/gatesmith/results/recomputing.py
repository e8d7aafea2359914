"""Keys worked out again from a corrected question file, with the values that each set printed."""

from collections.abc import Mapping
from decimal import Decimal

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.formulas.tree import to_source
from gatesmith.grading.keys import Key, round_half_up
from gatesmith.grading.parts import Part
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.chance import Chance
from gatesmith.questions.choices import right_options
from gatesmith.questions.drawing import Draw, draw
from gatesmith.questions.fixing import fix_values
from gatesmith.questions.model import PartSpec
from gatesmith.questions.printed import Printed
from gatesmith.questions.question import Question
from gatesmith.questions.solution import write_solution
from gatesmith.questions.variant import Variant
from gatesmith.results.amending import with_labels
from gatesmith.results.amendments import Corrected, CorrectedPart, Recompute

_AS_PRINTED = "Correct the working, and leave what students read as it was printed."


def recompute(question: Question, printed: Mapping[str, Variant], notes: list[str]) -> Recompute:
    """`printed` goes by set. What the instructor should know is appended to `notes`."""
    remarks: list[str] = []
    try:
        sets = {code: _corrected(question, variant, remarks) for code, variant in printed.items()}
    except GatesmithError as error:
        raise error.locate(question.path, None) from None
    notes += dict.fromkeys(remarks)
    return Recompute(question.revision, sets)


def _corrected(question: Question, old: Variant, notes: list[str]) -> Corrected:
    definition = question.definition
    if [spec.id for spec in definition.parts] != list(old.answers):
        raise GatesmithError("The file's parts are not those that were printed.", hint=_AS_PRINTED)
    given = _with_formulas(question, old, _stored_values(question, old, notes))
    new = question.variant(old.seed, given)
    # The same draw again, for a variant does not say whether an option that it left out is right.
    fixed, rows = fix_values(definition, question.rows, given) if given else ({}, question.rows)
    drawn = draw(definition, rows, Chance(old.seed, question.id), fixed)
    parts = {
        spec.id: _part(spec, old.answers[spec.id], new.answers[spec.id], drawn) for spec in definition.parts
    }
    solution = write_solution(drawn, {name: _for_solution(part) for name, part in parts.items()})
    stored = {
        name: CorrectedPart(
            part.key,
            part.mistakes,
            part.step,
            part.tolerance,
            part.decimals,
            {option.id: (option.why, option.mistake) for option in part.options},
        )
        for name, part in parts.items()
    }
    return Corrected(stored, new.values, new.formulas if old.follow == "carry" else None, solution)


def _stored_values(question: Question, old: Variant, notes: list[str]) -> dict[str, str]:
    definition = question.definition
    cells = question.rows[0][0].cells
    names = [*definition.givens, *cells, *(name for name, let in definition.lets.items() if let.precision)]
    for name in names:
        source = definition.givens.get(name)
        choices = {_text(row.cells[name]) for row in definition.rows} if name in cells else set()
        if source and source.count == 1:
            choices = {source.at(0).data}
        if name not in old.given and len(choices) != 1:
            message = f"The file has a new value, '{name}', and the paper stored none for it."
            raise GatesmithError(message, hint=f"Only a constant can be added. {_AS_PRINTED}")
        if name in old.given and choices and old.given[name] not in choices:
            notes.append(
                f"The file no longer has {name} = {old.given[name]}, but the paper stored that, and it is "
                "used. To correct a value that was never printed, give it a new name."
            )
    return {name: old.given[name] for name in names if name in old.given}


def _text(cell: object) -> str:
    return cell.data if isinstance(cell, Printed) else str(cell)


def _with_formulas(question: Question, old: Variant, given: dict[str, str]) -> dict[str, str]:
    """A formula from `pick` is not among the stored values, so the printed words must show which it was."""
    rows = fix_values(question.definition, question.rows, given)[1] if given else question.rows
    distinct = {tuple((step.name, to_source(step.formula)) for step in row.formulas) for row, _ in rows}
    choices = [given | dict(formulas) for formulas in distinct]
    if len(choices) > 1:
        kind = old.kind if old.kind in question.kinds else None
        choices = [each for each in choices if _words(question.variant(old.seed, each, kind)) == _words(old)]
    if len(choices) != 1:
        raise GatesmithError("It cannot be told which row of 'pick' was printed.", hint=_AS_PRINTED)
    return choices[0]


def _words(variant: Variant) -> object:
    return variant.text, variant.figure, [(part.text, part.figure) for part in variant.answers.values()]


def _part(spec: PartSpec, old: Part, new: Part, drawn: Draw) -> Part:
    if (spec.answer is None) != (old.key.value is None):
        raise GatesmithError("The file asks for another kind of answer than was printed.", hint=_AS_PRINTED)
    if spec.answer is None:
        return _with_written_options(spec, old, drawn)
    before, after = parse_unit(old.unit, old.label_units), parse_unit(new.unit, new.label_units)
    if before.unicode != after.unicode:
        message = f"The paper asked for the answer in '{old.unit}', and the file asks in '{new.unit}'."
        raise GatesmithError(message, hint=_AS_PRINTED, line=spec.answer.line)
    key = Key(new.key.value, new.key.ranges)
    part = replace(
        old, key=key, mistakes=new.mistakes, step=new.step, tolerance=new.tolerance, decimals=new.decimals
    )
    if old.kind == "nat":
        return part
    # Printed options cannot change, so the right one is whichever now holds the key. There may be none.
    options, right = [], []
    for option in old.options:
        assert option.value is not None and key.value is not None
        is_right = key.covers(option.value) or _prints_as(key.value, option.value)
        mistakes = [each for each in new.mistakes if not is_right and _prints_as(each.value, option.value)]
        mistake = max(mistakes, key=lambda each: each.id == option.id, default=None)
        options.append(
            replace(option, why=mistake.say if mistake else "", mistake=mistake.id if mistake else None)
        )
        right += [[option.label]] * is_right
    return replace(part, key=with_labels(key, right), options=tuple(options))


def _prints_as(value: Decimal, shown: Decimal) -> bool:
    return round_half_up(value, -int(shown.as_tuple().exponent)) == shown


def _with_written_options(spec: PartSpec, old: Part, drawn: Draw) -> Part:
    specs = {option.id: option for option in spec.options}
    for option in old.options:
        if option.id not in specs:
            raise GatesmithError(
                f"The printed option '{option.id}' is not in the file.", hint=_AS_PRINTED, line=spec.line
            )
    right = right_options(spec, drawn)
    labels = [option.label for option in old.options if option.id in right]
    options = tuple(
        replace(option, why=why.render(drawn.lookup) if (why := specs[option.id].why) else "")
        for option in old.options
    )
    key = with_labels(Key(), [labels] if old.kind == "msq" else [[label] for label in labels])
    return replace(old, key=key, options=options)


def _for_solution(part: Part) -> Part:
    """With no right option on the paper, the solution must still end on something."""
    return replace(part, key=replace(part.key, labels=("none of these",))) if part.key.marks_to_all else part
