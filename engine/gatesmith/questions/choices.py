"""Choose, order and label the options that an author wrote."""

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key
from gatesmith.grading.parts import Option
from gatesmith.questions.chance import Chance
from gatesmith.questions.drawing import Draw
from gatesmith.questions.model import Condition, OptionSpec, PartSpec

LABELS = "ABCD"


def right_options(part: PartSpec, draw: Draw) -> set[str]:
    return {
        option.id
        for option in part.options
        if (
            draw.holds(draw.plan.option_tests[part.id, option.id])
            if isinstance(option.correct, Condition)
            else option.correct
        )
    }


def appearance(option: OptionSpec, draw: Draw) -> tuple[str, str]:
    """What a student sees of an option: its text, and its drawing."""
    text = option.text.render(draw.lookup) if option.text else ""
    return " ".join(text.split()), option.figure.render(draw.lookup).svg if option.figure else ""


def choose_options(part: PartSpec, draw: Draw, chance: Chance) -> tuple[tuple[Option, ...], Key]:
    right = right_options(part, draw)
    if not right or (part.kind == "mcq" and len(right) > 1):
        raise GatesmithError(
            f"This draw has {len(right)} right options, but an {part.kind} needs "
            f"{'exactly one' if part.kind == 'mcq' else 'at least one'}.",
            hint="Mend the 'correct' conditions, or rule such draws out with 'require'.",
            line=part.line,
            code="options",
        )
    specs = {option.id: option for option in part.options}
    drawn = chance.shuffled(specs, f"#options {part.id}")
    surely_right = next(option_id for option_id in drawn if option_id in right)
    drawn.sort(key=lambda option_id: (option_id != surely_right, not specs[option_id].pinned))
    # Of two that print alike only one is offered, and a right one comes first.
    looks = {option_id: appearance(specs[option_id], draw) for option_id in drawn}
    offered: dict[tuple[str, str], str] = {}
    for option_id in sorted(drawn, key=lambda option_id: option_id not in right):
        offered.setdefault(looks[option_id], option_id)
    chosen = [option_id for option_id in drawn if offered[looks[option_id]] == option_id][: len(LABELS)]
    order = (
        chance.shuffled(chosen, f"#order {part.id}") if part.shuffle else [i for i in specs if i in chosen]
    )
    order = [i for i in order if not specs[i].pinned] + [i for i in specs if i in chosen and specs[i].pinned]
    options = tuple(
        _option(specs[option_id], label, draw) for option_id, label in zip(order, LABELS, strict=False)
    )
    return options, Key(labels=tuple(option.label for option in options if option.id in right))


def _option(spec: OptionSpec, label: str, draw: Draw) -> Option:
    return Option(
        spec.id,
        label,
        text=spec.text.render(draw.lookup) if spec.text else "",
        why=spec.why.render(draw.lookup) if spec.why else "",
        figure=spec.figure.render(draw.lookup) if spec.figure else None,
    )
