"""An export marks as the grader does, but for the rules that it says it cannot keep."""

import re
from decimal import Decimal
from itertools import combinations, product

import pytest
from msgspec.structs import replace

from exports import qti_rules
from exports.exporting import AWKWARD, Export
from exports.moodle_rules import as_text
from gatesmith.grading.schemes import SCHEMES


@pytest.fixture(scope="module")
def whole_bank(target, tmp_path_factory):
    return Export(tmp_path_factory.mktemp("bank"), target, "--variants", 1, "--seed", 1)


def responses_to(part):
    """Every choice of options; or each end of each range, a hair outside it, and each mistake."""
    labels = [option.label for option in part.options]
    for size in range(1, 1 + (len(labels) if part.kind == "msq" else 1)):
        yield from map(";".join, combinations(labels, size))
    if part.kind == "nat":
        for low, high in part.key.ranges:
            hair = (max(abs(low), abs(high)) or Decimal(1)).scaleb(-9)
            yield from (f"{number:E}" for number in (low - hair, low, high, high + hair))
        yield from (f"{mistake.value:E}" for mistake in part.mistakes)


def attempts_at(variant):
    """Each response to each part, with the other parts blank, and with them right."""
    parts = list(variant.answers.values())
    right = [";".join(part.key.labels) or f"{part.key.ranges[0][0]:E}" for part in parts]
    others = [[""] * len(parts), right]
    return {
        (*rest[:at], response, *rest[at + 1 :])
        for at, part in enumerate(parts)
        for response, rest in product(["", *responses_to(part)], others)
    }


def expected(export, variant, responses, scheme):
    """Our marks, less only what the export has said that it loses for this question."""

    def lost(words):
        return variant.question in export.touched_by(words)

    is_linked = variant.follow == "linked"
    if lost("carried forward") or lost("linked"):
        variant = replace(variant, follow="none")
    if lost("no negative marking"):
        scheme = replace(scheme, mcq_penalty=0, msq_penalty=0, nat_penalty=0)
    if lost("wrong number costs nothing"):
        scheme = replace(scheme, nat_penalty=0)
    if lost("partly right multi-select"):
        scheme = replace(scheme, partial_msq=False)
    response = dict(zip(variant.parts, responses, strict=True)) if variant.parts else responses[0]
    slack = 0.005 * float(variant.marks) if lost("whole per cent") else 1e-6
    verdict = variant.grade(response, scheme)
    first, *later = (each.marks for each in verdict.parts.values() or [verdict])
    return pytest.approx(float(first + sum(max(m, 0) if is_linked else m for m in later)), abs=slack)


def compare(export, scheme=SCHEMES["gate"]):
    assert len(export.variants) == len(export.questions) == sum(p["variants"] for p in export.report["pools"])
    for code, variant in export.variants.items():
        question = export.questions[code]
        assert question.marks == sum(scheme.worth(part.marks) for part in variant.answers.values())
        for responses in attempts_at(variant):
            ours = expected(export, variant, responses, scheme)
            assert question.score(responses) == ours, (variant, responses)


def test_the_whole_bank_marks_as_the_grader_does(whole_bank, bank):
    assert {variant.question for variant in whole_bank.variants.values()} == set(bank)
    compare(whole_bank)


def test_the_record_holds_what_the_bank_draws(whole_bank, bank):
    for variant in list(whole_bank.variants.values())[::10]:
        assert variant == bank[variant.question].variant(variant.seed)


def test_every_figure_and_solution_is_there(whole_bank):
    for code, variant in whole_bank.variants.items():
        question, parts = whole_bank.questions[code], variant.answers.values()
        holders = [variant, *parts, *(option for part in parts for option in part.options)]
        figures = {figure.svg for figure in (variant.solution_figure, *(h.figure for h in holders)) if figure}
        assert len(set(question.pictures)) == len(figures), variant
        assert all(picture.startswith(b"\x89PNG") for picture in question.pictures)
        assert set(long_words(variant.solution)) <= set(re.findall("[a-z]+", as_text(question.solution)))


def test_every_mistake_is_explained(whole_bank):
    for code, variant in whole_bank.variants.items():
        parts = list(variant.answers.values())
        for at, part in enumerate(parts):
            for response in responses_to(part):
                responses = [response * (at == other) for other in range(len(parts))]
                verdict = variant.grade({list(variant.parts)[at]: response} if variant.parts else response)
                verdict = list(verdict.parts.values())[at] if variant.parts else verdict
                if verdict.reason in ("known-mistake", "wrong-option", "missing-option"):
                    shown = re.findall("[a-z]+", as_text(whole_bank.questions[code].feedback(responses)))
                    assert set(long_words(verdict.feedback)) <= set(shown), (variant, response)


def long_words(markdown):
    return re.findall(r"\b[a-z]{4,}\b", re.sub(r"\$\$.*?\$\$|\$.*?\$", " ", markdown, flags=re.DOTALL))


@pytest.mark.parametrize("target", ["qti21"], indirect=True)
def test_the_whole_bank_is_valid_qti(whole_bank):
    qti_rules.validate(whole_bank.path)


@pytest.mark.parametrize("kind", ["nat", "mcq"])
@pytest.mark.parametrize("scheme", SCHEMES)
def test_each_scheme_and_kind(target, scheme, kind, tmp_path):
    questions = [*AWKWARD, "facts-about-a-kind-of-matrix", "twin-mains-head-loss"]
    export = Export(
        tmp_path, target, *questions, "--scheme", scheme, "--as", kind, "--variants", 2, "--seed", 2
    )
    assert {variant.kind for variant in export.variants.values()} >= {kind, "msq"}
    if (target, kind, scheme) == ("moodle", "mcq", "gate"):
        assert export.touched_by("whole per cent") >= {"carried"}
    compare(export, SCHEMES[scheme])
    if target == "qti21" and qti_rules.SCHEMAS.is_dir():
        qti_rules.validate(export.path)


@pytest.mark.parametrize(
    ("question", "marks", "right", "wrong"),
    [
        ("either-root", 2, "3.9 4.1 -4.1 -3.9", "3.8999 4.1001 -4.1001 0 16 16.4"),
        ("tiny", 1, "1.9e-18 2.1e-18", "0 1.8999e-18 2.1001e-18"),
        ("huge", 1, "-3.045e30 -2.955e30", "-3.0451e30 -2.9549e30 3e30"),
        ("small", 1, "0.000123", "0.0001 0.000124 0"),
        ("zero", 1, "0 0.0 -0", "0.0001 -0.0001"),
    ],
)
def test_ranges_worked_out_apart(awkward, question, marks, right, wrong):
    scores = {text: awkward.first(question).score([text]) for text in f"{right} {wrong}".split()}
    assert scores == dict.fromkeys(right.split(), marks) | dict.fromkeys(wrong.split(), 0)


def test_overlapping_mistakes_go_to_the_nearer(awkward):
    shown = [as_text(awkward.first("either-root").feedback([text])) for text in ("16.19", "16.21")]
    if awkward.target == "canvas":
        assert "Take the root." in shown[0] and "Add nothing." in shown[0]
    else:
        assert shown == ["Take the root.", "Add nothing."]


def test_linked_parts_are_kept_or_said_to_be_lost(awkward):
    question = awkward.first("linked")
    assert question.score(["A", "20", "A;C"]) == 4
    assert question.score(["A", "20", "A"]) == 3
    missed_first = {"qti21": -1 / 3, "moodle": 2.67, "canvas": 3}[awkward.target]
    assert question.score(["B", "20", "A;C"]) == pytest.approx(missed_first)
    assert ("linked" in awkward.touched_by("linked")) == (awkward.target != "qti21")
    assert awkward.touched_by("carried forward") >= {"carried"}


def test_a_key_too_small_for_moodle_is_told(tmp_path, write_question):
    tiny = next(path for path in AWKWARD if path.stem == "tiny")
    tinier = write_question(tiny.read_text(encoding="utf-8").replace("1e-18", "1e-30"), "tinier")
    export = Export(tmp_path, "moodle", tiny, tinier)
    assert export.first("tinier").score(["0"]) == 1
    assert export.touched_by("widens") == {"tinier"}


def test_a_penalty_that_moodle_lacks_is_replaced_and_told(tmp_path):
    blueprint = tmp_path / "odd.yaml"
    blueprint.write_text(
        "title: Odd\nscheme:\n  mcq_penalty: 2/7\nsections:\n- questions:\n"
        "  - {id: pressure-drop, kind: mcq, marks: 5}\n",
        encoding="utf-8",
    )
    export = Export(tmp_path, "moodle", "--blueprint", blueprint, "--variants", 1)
    scores = sorted(export.first("pressure-drop").score([label]) for label in "ABCD")
    assert scores == pytest.approx([-1.5, -1.5, -1.5, 5])
    assert export.touched_by("nearest") == {"pressure-drop"}
