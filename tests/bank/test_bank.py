"""What the shipped bank promises beyond `gatesmith check`, which CI runs on it too."""

import re
from collections import Counter
from pathlib import Path

import pint
import pytest
import yaml

import gatesmith
from figures.overlaps import overlapping_labels
from gatesmith.checks.examples import solve_example

BANK = gatesmith.load_bank()
SHARED = Path(__file__).parents[3] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the syllabus and reference cases are not here")


def test_the_bank_is_broad(bank):
    fluids = [bank[outline.id] for outline in bank.outlines("fluid-mechanics")]
    kinds = Counter(question.kinds[0] for question in fluids if not question.definition.parts[0].answer)
    assert len(fluids) >= 140
    assert sum("nat" in question.kinds for question in fluids) >= 90
    assert kinds["mcq"] >= 25 and kinds["msq"] >= 15
    assert sum(len(question.definition.parts) > 1 for question in fluids) >= 8
    assert sum(question.difficulty == "hard" for question in fluids) >= 25
    assert sum(question.definition.figure is not None for question in fluids) >= 35
    assert min(len(bank.outlines("general-aptitude")), len(bank.outlines("engineering-mathematics"))) >= 20
    assert len({question.title for question in bank.values()}) == len(bank)


def test_each_topic_with_questions_has_a_parent_and_a_formula_sheet(bank):
    topics = [bank.topics[outline.topic] for outline in bank.outlines()]
    assert [topic.id for topic in topics if not (topic.parent and topic.formulas)] == []


@pytest.mark.parametrize("name", BANK)
def test_every_question_teaches(bank, name):
    question = bank[name]
    definition = question.definition
    assert [m.id for m in definition.mistakes if not m.say] == []
    assert [o.id for part in definition.parts for o in part.options if not o.why] == []
    plan = question.rows[0][1]
    for answer in plan.answers:
        assert sum(answer.step in detour.changes for detour in plan.detours) >= 2
    assert not re.search(r"\*\*Step \d+\.\*\*\n", question.variant(1).solution)


@pytest.mark.parametrize("name", BANK)
def test_keys_pass_mistakes_fail_and_labels_stay_apart(bank, name):
    for seed in range(4):
        variant = bank[name].variant(seed, kind=bank[name].kinds[seed % len(bank[name].kinds)])
        right = {part_id: part.key.labels or part.key.value for part_id, part in variant.answers.items()}
        assert variant.grade(right if variant.parts else right[""]).marks == variant.marks
        for mistake in variant.mistakes if variant.kind == "nat" else ():
            assert variant.grade(mistake.value).reason == "known-mistake"
        for figure in filter(None, (variant.figure, variant.solution_figure)):
            assert overlapping_labels(figure.svg) == []


@needs_shared
def test_every_topic_of_the_syllabus_has_two_questions(bank):
    topics = set(
        re.findall(r"^\| `([a-z-]+)`", (SHARED / "syllabus.md").read_text(encoding="utf-8"), re.MULTILINE)
    )
    assert len(topics) == 45
    assert [topic for topic in topics if len(bank.outlines(topic)) < 2] == []


@needs_shared
def test_the_solver_reproduces_every_reference_case(bank):
    registry = pint.UnitRegistry()
    cases = yaml.safe_load((SHARED / "reference_cases.yaml").read_text(encoding="utf-8"))
    examples = {e.name: (question, e) for question in bank.values() for e in question.definition.examples}
    missed = []
    for case in cases:
        question, example = examples[case["id"]]
        values = solve_example(question, example)[0].values
        for name, text in case["expect"].items():
            expected = registry.Quantity(text).to_base_units().magnitude
            if not any(
                values[step] == pytest.approx(expected, rel=1e-5, abs=1e-12) for step in example.expect
            ):
                missed.append((case["id"], name))
    assert (len(cases), missed) == (72, [])
