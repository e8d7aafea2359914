"""Are an author's own options sound? `options`, and `guessable` for the key's place among them."""

import re
from collections import Counter
from collections.abc import Iterator

import numpy as np

from gatesmith.checks.cases import draw_case
from gatesmith.checks.findings import Case, Problem, percent
from gatesmith.checks.sweep import Floats, Sweep
from gatesmith.grading.parts import Option
from gatesmith.questions.chance import Chance
from gatesmith.questions.choices import appearance, choose_options
from gatesmith.questions.model import Condition, OptionSpec, PartSpec

_SAMPLES = 300
_LEAST_SAMPLES = 30
_CORNERED_SAMPLES = 40
# Blind guessing gets a half at best; a rank that is right this often is worth learning.
_PREDICTABLE = 0.7
_LONE_NUMBER = re.compile(r"[^0-9]*?([-−]?[0-9]+(?:\.[0-9]+)?)[^0-9×]*")


def unsound_options(sweep: Sweep) -> Iterator[Problem]:
    for part in sweep.definition.parts:
        if part.options:
            yield from (
                list(_wrong_count(sweep, part)) or list(_duplicates(sweep, part)) or _predictable(sweep, part)
            )


def impossible_keys(sweep: Sweep) -> Iterator[Problem]:
    for part in sweep.definition.parts:
        if part.answer and (condition := part.answer.possible):
            faulty = sweep.allowed & (_is_possible(sweep, part) != 1)
            if faulty.any():
                yield Problem(
                    "options",
                    f"The key itself can break 'possible: {condition.text}'.",
                    "Mend the condition, or rule those draws out with 'require'.",
                    condition.line,
                    sweep.first(faulty),
                )
            else:
                yield from _cornered(sweep, part, condition)


def _is_possible(sweep: Sweep, part: PartSpec) -> Floats:
    return sweep.truth(lambda plan: plan.possible[part.id].expanded)


def _cornered(sweep: Sweep, part: PartSpec, condition: Condition) -> Iterator[Problem]:
    """A key that hugs its bound leaves no room for options on that side."""
    variants = [sweep.question.variant(seed, kind="mcq") for seed in range(_CORNERED_SAMPLES)]
    for seed, variant in enumerate(variants):
        draw = draw_case(sweep.question, Case(seed))
        test, answer = draw.plan.possible[part.id], part.answer
        for option in variant.answers[part.id].options:
            if answer and option.value is not None and not draw.allows(test, answer, option.value):
                message = f"Four options do not fit '{condition.text}', so one is {option.text}."
                fix = "Widen the ranges, or write the options yourself."
                yield Problem("guessable", message, fix, condition.line, Case(seed))
                return
    label, count = Counter(variant.answers[part.id].key.labels[0] for variant in variants).most_common(1)[0]
    if count > _PREDICTABLE * len(variants):
        yield Problem(
            "guessable",
            f"Asked as an MCQ, the key is option ({label}) in {percent(count / len(variants))} of variants.",
            f"Keep the key further from the bounds of '{condition.text}', or narrow the tolerance.",
            condition.line,
        )


def _truth(sweep: Sweep, part: PartSpec, option: OptionSpec) -> Floats:
    if isinstance(option.correct, Condition):
        return sweep.truth(lambda plan: plan.option_tests[part.id, option.id].expanded)
    return np.full(sweep.size, float(option.correct))


def _wrong_count(sweep: Sweep, part: PartSpec) -> Iterator[Problem]:
    truths = {option.id: _truth(sweep, part, option) for option in part.options}
    for option in part.options:
        if (undefined := sweep.allowed & np.isnan(truths[option.id])).any():
            message = f"The condition of the option '{option.id}' has no value for some allowed draws."
            yield Problem(
                "non-finite", message, "Rule them out with 'require'.", option.line, sweep.first(undefined)
            )
            return
    counts = np.sum(list(truths.values()), axis=0)
    faulty = sweep.allowed & ((counts != 1) if part.kind == "mcq" else (counts == 0))
    if faulty.any():
        point, share = np.argmax(faulty), sweep.share(faulty, sweep.allowed)
        right = [f"'{option_id}'" for option_id, truth in truths.items() if truth[point]]
        found = f"{' and '.join(right)} are right together" if right else "no option is right"
        yield Problem(
            "options",
            f"An {part.kind} needs {'exactly' if part.kind == 'mcq' else 'at least'} one right option, but "
            f"{found} in {percent(share) + ' of' if share else 'a few'} draws.",
            "Mend 'correct', or rule those draws out with 'require'."
            + " For several, set 'kind: msq'." * bool(right),
            part.line,
            sweep.case(point),
        )


def _cases(sweep: Sweep, part: PartSpec) -> list[Case]:
    varies = any(option.text and option.text.names for option in part.options)
    return sweep.samples(_SAMPLES if varies and not any(o.figure for o in part.options) else _LEAST_SAMPLES)


def _duplicates(sweep: Sweep, part: PartSpec) -> Iterator[Problem]:
    for case in _cases(sweep, part):
        draw = draw_case(sweep.question, case)
        seen: dict[tuple[str, str], str] = {}
        for option in part.options:
            looks = appearance(option, draw)
            if seen.setdefault(looks, option.id) != option.id:
                message = f"The options '{seen[looks]}' and '{option.id}' print alike: '{looks[0][:60]}'."
                yield Problem(
                    "options", message, "Reword one, or keep them apart with 'require'.", option.line, case
                )
                return


def _rank(options: tuple[Option, ...], label: str) -> int | None:
    """The key's rank from the smallest, if each option is one number."""
    matches = {option.label: _LONE_NUMBER.fullmatch(option.text) for option in options}
    numbers = {name: float(match[1].replace("−", "-")) for name, match in matches.items() if match}
    return (
        sum(number < numbers[label] for number in numbers.values()) + 1
        if len(numbers) == len(options)
        else None
    )


def _predictable(sweep: Sweep, part: PartSpec) -> Iterator[Problem]:
    cases = _cases(sweep, part)
    if part.kind != "mcq" or len(cases) < 2:
        return
    places: Counter[str] = Counter()
    right_texts = set()
    for case in cases:
        options, key = choose_options(
            part, draw_case(sweep.question, case), Chance(case.seed, sweep.question.id)
        )
        label = key.labels[0]
        right_texts |= {option.text for option in options if option.label == label}
        if rank := _rank(options, label):
            places[f"number {rank} from the smallest"] += 1
        if not part.shuffle:
            places[f"option ({label})"] += 1
    # A fact whose right answer never changes has a fixed rank too, and that is no fault.
    if len(right_texts) > 1 and places:
        place, count = places.most_common(1)[0]
        if count > _PREDICTABLE * len(cases):
            yield Problem(
                "guessable",
                f"The key is {place} in {percent(count / len(cases))} of variants.",
                "Use 'answer' and 'mistakes' with 'kind: mcq', which spreads the rank, or add options.",
                part.line,
                cases[0],
            )
