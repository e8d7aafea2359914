"""What must hold of any variant, and of any class, that was let in."""

import json
from collections.abc import Sequence

from gatesmith.grading.parts import Part
from gatesmith.grading.verdicts import Status
from gatesmith.papers.paper import PaperSet
from gatesmith.questions.variant import Variant
from gatesmith.render.html import solution_html, variant_html
from gatesmith.render.results.results_json import results_json
from gatesmith.render.results.results_text import class_text
from gatesmith.render.terminal import solution_text, variant_text, verdict_text
from gatesmith.results.amendments import Amendment
from gatesmith.results.exams import Exam
from gatesmith.results.outcome import Outcome
from gatesmith.results.responses import Responses
from gatesmith.results.scripts import Notation, Script


def right_answer(part: Part) -> str:
    if part.kind != "nat":
        return ";".join(part.key.labels)
    number = part.key.ranges[0][0] if part.key.value is None and part.key.ranges else part.key.value
    return str(number or 0)


def wrong_answer(part: Part) -> str:
    """Near enough to be diagnosed, and carried forward."""
    if part.kind != "nat":
        return "B"
    return str(part.mistakes[0].value if part.mistakes else (part.key.value or 1) * 2)


def check_own_key(variant: Variant) -> None:
    answers = {name: right_answer(part) for name, part in variant.answers.items()}
    verdict = variant.grade(answers.get("", answers))
    assert verdict.status is Status.CORRECT, f"the key {answers} is {verdict.status.value}: {verdict.reason}"
    assert verdict.marks == variant.marks, f"the key earns {verdict.marks} of {variant.marks}"


def check_variant(variant: Variant) -> None:
    """It prints, and grades as its stored copy does."""
    stored = json.dumps(variant.to_dict(), allow_nan=False)
    copy = Variant.from_dict(json.loads(stored))
    assert copy == variant, "a stored variant comes back changed"
    for answer in (right_answer, wrong_answer, lambda _: "0", lambda _: "-1e99 km"):
        answers = {name: answer(part) for name, part in variant.answers.items()}
        response = answers.get("", answers)
        verdict = variant.grade(response)
        assert verdict == copy.grade(response), "a stored variant grades differently"
        assert abs(verdict.marks) <= verdict.max_marks, f"{verdict.marks} marks of {verdict.max_marks}"
        verdict_text(verdict, 80).encode()
    pages = (
        variant_html(variant),
        solution_html(variant),
        variant_text(variant, 80),
        solution_text(variant, 80),
    )
    "".join(pages).encode()


def scripts_for(paper_set: PaperSet) -> list[Script]:
    scripts = []
    for roll, answer in (("right", right_answer), ("wrong", wrong_answer)):
        answers = tuple(
            "0" if column.kind == "written" else answer(paper_set.variants[column.item].answers[column.part])
            for column in paper_set.columns
        )
        code = paper_set.code
        scripts.append(Script(f"{roll}-{code}", "", code, paper_set.paper.revision, answers))
    return scripts


def check_class(exam: Exam, responses: Responses, amendments: Sequence[Amendment] = ()) -> Outcome:
    outcome = Outcome(exam, responses, amendments)
    for student in outcome.marked:
        assert student.total == sum(verdict.marks for verdict in student.verdicts), "a total is not the sum"
        assert abs(student.total) <= student.out_of, f"a total of {student.total} out of {student.out_of}"
    if outcome.marked:
        json.loads("\n".join(results_json(outcome, [])))
        "".join([*class_text(outcome), *outcome.notes]).encode()
    return outcome


def check_sitting(exam: Exam, sets: Sequence[PaperSet], amendments: Sequence[Amendment] = ()) -> Outcome:
    """For each set, one student gives the key and another goes astray."""
    scripts = [script for paper_set in sets for script in scripts_for(paper_set)]
    return check_class(exam, Responses(scripts, Notation()), amendments)
