"""Mark a question with parts, where a later part may follow from an earlier one."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Literal

from msgspec.structs import replace

from gatesmith.grading.grader import Response, grade_part, value_given
from gatesmith.grading.keys import Key
from gatesmith.grading.parts import Part
from gatesmith.grading.schemes import Scheme
from gatesmith.grading.verdicts import NO_MARKS, Status, Verdict

Follow = Literal["none", "carry", "linked"]
# From a student's own values for earlier parts, by part id, the value that this part would then have.
Rework = Callable[[Mapping[str, Decimal], str], Decimal | None]

# Without a bound, answering 0 to every part would earn the later marks.
_CARRY_FACTOR = 3


def grade_parts(
    parts: Mapping[str, Part],
    responses: Mapping[str, Response],
    follow: Follow,
    rework: Rework,
    scheme: Scheme,
    decimal_comma: bool,
) -> Verdict:
    verdicts: dict[str, Verdict] = {}
    own_values: dict[str, Decimal] = {}
    for part_id, part in parts.items():
        response = responses.get(part_id)
        verdict = grade_part(part, response, scheme, decimal_comma)
        if follow == "linked" and verdicts:
            verdict = _linked(verdict, part, all(v.status is Status.CORRECT for v in verdicts.values()))
        elif follow == "carry" and verdict.status is Status.WRONG:
            value = value_given(part, response, decimal_comma)
            if value is not None:
                expected = rework(own_values, part_id) if own_values else None
                if expected is not None and Key(expected, (part.band_around(expected),)).covers(value):
                    verdict = _carried(verdict)
                if verdict.status is Status.CARRIED or _can_be_carried(part, value, verdict):
                    own_values[part_id] = value
        elif follow == "carry" and verdict.reason in ("in-range", "right-option"):
            # A student works on from what they wrote, right or wrong.
            value = value_given(part, response, decimal_comma)
            if value is not None:
                own_values[part_id] = value
        verdicts[part_id] = verdict
    return _combined(verdicts)


def _linked(verdict: Verdict, part: Part, earlier_parts_right: bool) -> Verdict:
    if verdict.marks > 0 and not earlier_parts_right and not part.key.marks_to_all:
        feedback = "This answer counts only when the earlier parts are right."
        return replace(
            verdict, status=Status.WRONG, reason="earlier-part-missed", marks=NO_MARKS, feedback=feedback
        )
    return replace(verdict, marks=max(verdict.marks, NO_MARKS))


def _carried(verdict: Verdict) -> Verdict:
    feedback = "This follows correctly from your earlier answer, so it earns its marks."
    marks = verdict.max_marks
    return Verdict(Status.CARRIED, "carried-forward", marks, marks, verdict.read_as, None, feedback)


def _can_be_carried(part: Part, value: Decimal, verdict: Verdict) -> bool:
    if verdict.reason == "known-mistake":
        return True
    key = part.key.value
    if not key or (key > 0) != (value > 0):
        return False
    return abs(key) <= abs(value) * _CARRY_FACTOR and abs(value) <= abs(key) * _CARRY_FACTOR


def _combined(verdicts: dict[str, Verdict]) -> Verdict:
    statuses = {verdict.status for verdict in verdicts.values()}
    if statuses == {Status.CORRECT}:
        status, reason = Status.CORRECT, "all-parts"
    elif statuses & {Status.CORRECT, Status.CARRIED, Status.PARTIAL}:
        status, reason = Status.PARTIAL, "some-parts"
    elif Status.WRONG in statuses:
        status, reason = Status.WRONG, "no-part"
    elif Status.INVALID in statuses:
        status, reason = Status.INVALID, "unreadable-part"
    else:
        status, reason = Status.BLANK, "blank"
    return Verdict(
        status,
        reason,
        marks=sum((verdict.marks for verdict in verdicts.values()), NO_MARKS),
        max_marks=sum((verdict.max_marks for verdict in verdicts.values()), NO_MARKS),
        read_as="; ".join(
            f"{name}: {verdict.read_as}" for name, verdict in verdicts.items() if verdict.read_as
        ),
        mistake=next((verdict.mistake for verdict in verdicts.values() if verdict.mistake), None),
        feedback="\n\n".join(
            f"{name}: {verdict.feedback}" for name, verdict in verdicts.items() if verdict.feedback
        ),
        parts=verdicts,
    )
