"""Mark one response to one part. Nothing that a student can type makes it raise."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from gatesmith.grading.labels import MAX_LENGTH, read_labels
from gatesmith.grading.parts import Option, Part
from gatesmith.grading.schemes import GATE, Scheme
from gatesmith.grading.slips import WRONG_UNIT, find_slip
from gatesmith.grading.verdicts import NO_MARKS, Status, Verdict
from gatesmith.markup.escaping import escape_markdown
from gatesmith.quantities.responses import Outcome, Reading, is_blank, reader_for

Response = str | int | float | Decimal | Fraction | Iterable[str] | None

# A key read from a file has no options of its own.
_GATE_LABELS = "ABCD"
_CORRECT, _WRONG, _VALUE = Status.CORRECT, Status.WRONG, Outcome.VALUE


def grade_part(part: Part, response: Response, scheme: Scheme = GATE, decimal_comma: bool = False) -> Verdict:
    if not isinstance(response, str):
        response, decimal_comma = _as_text(response), False
    worth = scheme.worth(part.marks)
    if part.key.marks_to_all and (scheme.marks_to_all_includes_blank or not is_blank(response)):
        shown = "" if is_blank(response) else response.strip()[:MAX_LENGTH]
        return Verdict(_CORRECT, "marks-to-all", worth, worth, shown, None, "Everyone gets these marks.")
    if part.kind != "nat":
        return _grade_choice(part, response, scheme, worth)
    reading = reader_for(part.unit, part.label_units, decimal_comma).read(response)
    if reading.outcome is _VALUE and reading.value is not None:
        if part.key.covers(reading.value):
            return Verdict(_CORRECT, "in-range", worth, worth, reading.read_as)
        if reading.as_difference is not None and part.key.covers(reading.as_difference):
            advice = "That could be a temperature or a change in one. Give it in the unit asked."
            return Verdict(Status.INVALID, "ambiguous-unit", NO_MARKS, worth, reading.read_as, None, advice)
        return _diagnose(part, reading, reading.value, scheme.for_wrong("nat", worth), worth)
    message = escape_markdown(reading.message)
    if reading.outcome is Outcome.OTHER_DIMENSION:
        cost = scheme.for_wrong("nat", worth)
        mistake = WRONG_UNIT if reading.number and part.key.covers(reading.number) else None
        return Verdict(_WRONG, "wrong-dimension", cost, worth, reading.read_as, mistake, message)
    if reading.outcome is Outcome.BLANK:
        return Verdict(Status.BLANK, "blank", NO_MARKS, worth)
    return Verdict(Status.INVALID, reading.reason, NO_MARKS, worth, reading.read_as, None, message)


def value_given(part: Part, response: Response, decimal_comma: bool = False) -> Decimal | None:
    """The number that a response stands for, in the part's unit: the one typed, or the chosen option's."""
    if not isinstance(response, str):
        response, decimal_comma = _as_text(response), False
    if part.kind == "nat":
        return reader_for(part.unit, part.label_units, decimal_comma).read(response).value
    chosen = _chosen(part, response) or ()
    return next((option.value for option in part.options if (option.label,) == chosen), None)


def _as_text(response: object) -> str:
    if response is None:
        return ""
    if isinstance(response, list | tuple | set | frozenset) and all(
        isinstance(item, str) for item in response
    ):
        return ";".join(response)
    if isinstance(response, int | float | Decimal | Fraction):
        try:
            return str(response)
        except ValueError:  # Python refuses to write out an integer of thousands of digits.
            pass
    return "?"


def _diagnose(part: Part, reading: Reading, value: Decimal, cost: Fraction, worth: Fraction) -> Verdict:
    if mistake := part.mistake_at(value):
        return Verdict(_WRONG, "known-mistake", cost, worth, reading.read_as, mistake.id, mistake.say)
    if slip := find_slip(part, reading):
        return Verdict(_WRONG, slip[0], cost, worth, reading.read_as, *slip)
    return Verdict(
        _WRONG, "outside-range", cost, worth, reading.read_as, None, "That is outside the accepted range."
    )


def _offered(part: Part) -> str:
    return "".join([option.label for option in part.options]) or _GATE_LABELS


def _chosen(part: Part, response: str) -> tuple[str, ...] | None:
    return read_labels(response, _offered(part)) if len(response) <= MAX_LENGTH else None


def _grade_choice(part: Part, response: str, scheme: Scheme, worth: Fraction) -> Verdict:
    chosen = _chosen(part, response)
    if chosen is None:
        if is_blank(response):
            return Verdict(Status.BLANK, "blank", NO_MARKS, worth)
        count = "one" if part.kind == "mcq" else "one or more"
        advice = f"Answer with {count} of the letters {', '.join(_offered(part))}."
        return Verdict(Status.INVALID, "not-an-option", NO_MARKS, worth, "", None, advice)
    read_as = ";".join(chosen)
    accepted = [set(labels) for labels in (part.key.labels, *part.key.alternatives)]
    if set(chosen) in accepted:
        return Verdict(_CORRECT, "right-option", worth, worth, read_as)
    cost = scheme.for_wrong(part.kind, worth)
    if part.kind == "mcq":
        if len(chosen) > 1:
            return Verdict(
                _WRONG, "several-options", cost, worth, read_as, None, "Only one option may be chosen."
            )
        option = next((option for option in part.options if option.label == read_as), Option("", read_as, ""))
        reason = "known-mistake" if option.mistake else "wrong-option"
        return Verdict(
            _WRONG, reason, cost, worth, read_as, option.mistake, option.why or "That option is wrong."
        )
    feedback = _explain_selection(part, chosen)
    share = max(
        (Fraction(len(chosen), len(right)) for right in accepted if set(chosen) < right), default=None
    )
    if share and scheme.partial_msq:
        return Verdict(Status.PARTIAL, "missing-option", worth * share, worth, read_as, None, feedback)
    return Verdict(
        _WRONG, "missing-option" if share else "wrong-option", cost, worth, read_as, None, feedback
    )


def _explain_selection(part: Part, chosen: tuple[str, ...]) -> str:
    reasons = {option.label: option.why for option in part.options}
    return "\n\n".join(
        f"({label}) {'is wrong' if label in chosen else 'is right too'}. {reasons.get(label, '')}".rstrip()
        for label in sorted(set(chosen) ^ set(part.key.labels))
    )
