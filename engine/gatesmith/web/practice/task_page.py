"""What the question page shows. Its template is given the key and solution only once they are earned."""

from typing import Any

from gatesmith.grading.parts import Part
from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.practice.sets import formula_sheet
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.solution import part_letter
from gatesmith.render.practice.progress_report import day_text
from gatesmith.web.exams.banks import public_bank
from gatesmith.web.practice.answering import objection, verdict_of
from gatesmith.web.practice.histories import progress_of
from gatesmith.web.practice.models import Round, Task

_LOOKS = {
    Status.CORRECT: ("Correct", "success"),
    Status.WRONG: ("Wrong", "error"),
    Status.PARTIAL: ("Partly right", "warning"),
    Status.CARRIED: ("Carried forward", "warning"),
    Status.BLANK: ("Not answered", "warning"),
}
_KINDS = {"nat": "Numerical", "mcq": "One right option", "msq": "One or more right options"}


def look_of(status: Status | None) -> dict[str, str]:
    word, tone = _LOOKS[status] if status else ("Skipped", "")
    return {"word": word, "tone": tone}


def task_page(task: Task) -> dict[str, Any]:
    variant, bank = task.variant, public_bank()
    verdict = verdict_of(task) if task.checked and not task.is_refused else None
    verdicts = (verdict.parts or {"": verdict}) if verdict else {}
    first = task.first_try
    return {
        "task": task,
        "round": task.round,
        "steps": _steps(task.round),
        "is_last": task.position == len(task.round.questions) - 1,
        "variant": variant,
        "topic": bank.topics.get(variant.topic),
        "kind": f"{len(variant.parts)} parts" if variant.parts else _KINDS[variant.kind],
        "parts": [
            _part(task, index, part, verdicts.get(name))
            for index, (name, part) in enumerate(variant.answers.items())
        ],
        "verdict": verdict,
        "look": verdict and look_of(verdict.status),
        "is_retry": first is not None and first.responses != task.by_part(task.checked),
        "hints": variant.hints[: task.hints],
        "hint_count": len(variant.hints),
        "formulas": formula_sheet(bank, variant.topic),
        "solved": variant if task.is_over else None,
        "comes_back": _comes_back(task) if task.is_over else "",
    }


def _part(task: Task, index: int, part: Part, verdict: Verdict | None) -> dict[str, Any]:
    typed = task.typed[index]
    options = [
        {
            "label": option.label,
            "option": option,
            "is_chosen": option.label in typed.split(";"),
            "is_key": task.is_over and option.label in part.key.labels,
        }
        for option in part.options
    ]
    has_band = part.kind == "nat" and part.key.ranges != ((part.key.value, part.key.value),)
    return {
        "index": index,
        "letter": part_letter(index) if task.variant.parts else "",
        "part": part,
        "unit": parse_unit(part.unit, part.label_units).unicode,
        "typed": typed,
        "options": options,
        "objection": objection(part, typed) if task.is_refused else "",
        "verdict": verdict,
        "look": verdict and look_of(verdict.status),
        "accepted": str(part.key) if task.is_over and has_band else "",
    }


def _steps(round_: Round) -> list[str]:
    """For each position, the tone of the first answer given there."""
    tones = [""] * len(round_.questions)
    for task in reversed(round_.tasks.defer("variant_json")):
        if first := task.first_try:
            tones[task.position] = _LOOKS[first.status][1]
    return tones


def _comes_back(task: Task) -> str:
    progress = progress_of(task.round.user)
    memory = progress.memories.get(task.variant.question)
    return day_text(max(memory.due, progress.today), progress.today) if memory else ""
