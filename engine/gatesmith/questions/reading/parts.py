"""Read what is asked: `answer` and its band, `options`, or `parts` that hold those."""

import re
from decimal import Decimal

from gatesmith.formulas.parser import NAME
from gatesmith.grading.keys import Tolerance, exact
from gatesmith.quantities.units import Unit, parse_unit
from gatesmith.quantities.written import parse_quantity
from gatesmith.questions.documents import Entry
from gatesmith.questions.model import Answer, OptionSpec, PartSpec
from gatesmith.questions.reading.context import Context, by_id
from gatesmith.questions.reading.outline import read_kind, read_marks

MAX_PARTS = 20
MAX_OPTIONS = 40
# Official GATE ranges have a median full width of 3 %.
DEFAULT_TOLERANCE = Tolerance(Decimal("0.015"), relative=True)

_BAND_KEYS = ("decimals", "tolerance")
_OWN_KEYS = ("answer", "accept", "possible", "options", "shuffle")
PART_KEYS = ("kind", "marks", "text", "ask", "figure", *_OWN_KEYS, *_BAND_KEYS)
OPTION_KEYS = ("text", "correct", "why", "pin", "figure")


def read_parts(root: Entry, context: Context) -> tuple[PartSpec, ...]:
    question = root.mapping()
    if "parts" not in question:
        if "follow" in question:
            raise question["follow"].error("'follow' needs 'parts'.")
        own = {key: entry for key, entry in question.items() if key not in ("text", "figure")}
        return (_read_part("", own, root, question, context),)
    for key in (*_OWN_KEYS, "ask"):
        if key in question:
            raise question[key].error(f"With 'parts', '{key}' belongs inside a part.")
    parts = by_id(question["parts"], MAX_PARTS)
    if not parts:
        raise question["parts"].error("'parts' is empty.")
    return tuple(
        _read_part(name, part.mapping(PART_KEYS), part, question, context) for name, part in parts.items()
    )


def _read_part(
    part_id: str, keys: dict[str, Entry], place: Entry, question: dict[str, Entry], context: Context
) -> PartSpec:
    if "answer" in keys and "options" in keys:
        raise keys["options"].error(
            "'answer' and 'options' cannot go together.",
            "Mark the right option with 'correct: true'. Or, for a number, keep 'answer' and set "
            "'kind: mcq': the mistakes become the options.",
        )
    if "answer" not in keys and "options" not in keys:
        raise place.error("Nothing is asked.", "Add 'answer' (such as 'answer: dp in kPa') or 'options'.")
    is_numeric = "answer" in keys
    for key in ("shuffle",) if is_numeric else ("accept", "possible", *_BAND_KEYS):
        if key in keys:
            raise keys[key].error(f"'{key}' needs '{'options' if is_numeric else 'answer'}'.")
    inherited = {key: question[key] for key in _BAND_KEYS if key in question}
    return PartSpec(
        id=part_id,
        kind=read_kind(keys, question),
        marks=read_marks(keys),
        line=keys["answer" if is_numeric else "options"].line,
        text=context.template(keys.get("text")),
        ask=context.template(keys.get("ask")),
        figure=context.figure(keys.get("figure")),
        answer=_read_answer(inherited | keys, context) if is_numeric else None,
        options=() if is_numeric else _read_options(keys["options"], context),
        shuffle=keys["shuffle"].boolean() if "shuffle" in keys else True,
    )


def _read_answer(keys: dict[str, Entry], context: Context) -> Answer:
    entry = keys["answer"]
    match = re.fullmatch(rf"({NAME.pattern})(?: in (.+))?", " ".join(entry.text().split()))
    if not match:
        raise entry.error(
            "'answer' names a step, and its unit.", "Write 'dp in kPa'; formulas go under 'let'."
        )
    with entry.blamed():
        unit = parse_unit(match[2] or "", context.labels)
    tolerance = (
        _read_tolerance(keys["tolerance"], unit, context) if "tolerance" in keys else DEFAULT_TOLERANCE
    )
    tolerance_entry = keys.get("tolerance", entry)
    if unit.offset and tolerance.relative:
        raise tolerance_entry.error(
            f"A share of a temperature in {unit.text} means nothing.", "Set an amount: 'tolerance: 0.5 K'."
        )
    accepted = keys["accept"].items() if "accept" in keys else []
    return Answer(
        step=context.known(match[1], entry),
        unit=unit,
        tolerance=tolerance,
        decimals=keys["decimals"].integer(0, 12) if "decimals" in keys else None,
        accept=tuple(
            context.known(name.strip(), item) for item in accepted for name in item.text().split(",")
        ),
        line=entry.line,
        tolerance_line=tolerance_entry.line,
        decimals_line=keys.get("decimals", entry).line,
        possible=context.condition(keys["possible"]) if "possible" in keys else None,
    )


def _read_tolerance(entry: Entry, asked: Unit, context: Context) -> Tolerance:
    text = entry.text().removeprefix("±").removeprefix("+/-").strip()
    if text.lower() == "exact":
        return Tolerance(Decimal(0))
    if not re.match(r"\.?[0-9]", text):
        raise entry.error(f"Cannot read the tolerance '{text[:40]}'.", "Write '1.5 %', '0.2 kPa' or 'exact'.")
    with entry.blamed():
        amount, unit = parse_quantity(text, context.labels)
    if unit.text in ("%", "percent"):
        if amount >= 100:
            raise entry.error("A tolerance of 100 % or more would accept zero.")
        return Tolerance(amount / 100, relative=True)
    if not unit.text:
        return Tolerance(amount)
    if unit.dimension != asked.dimension:
        message = (
            f"The tolerance is {unit.dimension.describe()}, but the answer is {asked.dimension.describe()}."
        )
        raise entry.error(message, code="dimension")
    # A tolerance is a difference, so the offset of a temperature scale plays no part.
    return Tolerance(exact(float(amount) * float(unit.factor / asked.factor)))


def _read_options(entry: Entry, context: Context) -> tuple[OptionSpec, ...]:
    if isinstance(entry.value, list):
        raise entry.error(
            "Each option needs an id in place of its dash.",
            "Write 'laminar: The flow is laminar', and for the right one 'id: {text: ..., correct: true}'.",
        )
    options = []
    for option_id, child in by_id(entry, MAX_OPTIONS).items():
        keys = child.mapping(OPTION_KEYS) if child.is_mapping else {"text": child}
        if "text" not in keys and "figure" not in keys:
            raise child.error(f"The option '{option_id}' needs 'text' or 'figure'.")
        stated = keys["correct"].as_boolean() if "correct" in keys else False
        options.append(
            OptionSpec(
                id=option_id,
                text=context.template(keys.get("text")),
                correct=context.condition(keys["correct"]) if stated is None else stated,
                why=context.template(keys.get("why")),
                pinned="pin" in keys and keys["pin"].one_of("last") == "last",
                figure=context.figure(keys.get("figure")),
                line=child.line,
            )
        )
    if len(options) < 2:
        raise entry.error("A question needs two or more options.", "Add the wrong ones.", "options")
    if all(option.correct is False for option in options):
        raise entry.error("No option is right.", "Give the right one 'correct: true'.", "options")
    return tuple(options)
