"""What a student can do with the question on the screen. Each changes a task, which the caller saves."""

import json
from datetime import datetime

from gatesmith.grading.grader import grade_part
from gatesmith.grading.parts import Part
from gatesmith.grading.verdicts import Status, Verdict
from gatesmith.practice.events import answer_to
from gatesmith.web.practice.models import Task


def objection(part: Part, response: str) -> str:
    """Why a response cannot be marked, in Markdown; "" if it can."""
    verdict = grade_part(part, response)
    if verdict.status is Status.BLANK:
        return "Type an answer first." if part.kind == "nat" else "Choose an option first."
    return verdict.feedback if verdict.status is Status.INVALID else ""


def verdict_of(task: Task) -> Verdict:
    responses = task.by_part(task.checked)
    return task.variant.grade(responses if task.variant.parts else responses[""])


def check(task: Task, now: datetime) -> None:
    """Every part must be answered, so that pressing Enter too soon does not spend the try that counts."""
    task.is_refused = any(map(objection, task.variant.answers.values(), task.typed))
    if not task.is_refused:
        task.is_over = _mark(task, task.typed, now).status is Status.CORRECT


def take_hint(task: Task, number: int) -> None:
    if number == task.hints + 1 <= len(task.variant.hints):
        task.hints = number


def give_up(task: Task, now: datetime) -> None:
    """Before a first try, whatever has been answered so far is marked."""
    if not task.checked:
        parts = zip(task.variant.answers.values(), task.typed, strict=True)
        _mark(task, ["" if objection(part, response) else response for part, response in parts], now)
    task.typed, task.is_over = task.checked, True


def _mark(task: Task, responses: list[str], now: datetime) -> Verdict:
    task.checked = responses
    verdict = verdict_of(task)
    if not task.first_try_json:
        by_part = task.by_part(responses)
        answer = answer_to(task.variant, by_part, verdict, hints=task.hints, at=now, source="browser")
        task.first_try_json = json.dumps(answer.to_dict())
    return verdict
