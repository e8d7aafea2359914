"""Simulated classes, in which abler students are more often right, with faults planted in the key."""

import math
import random
import re
from fractions import Fraction

import numpy as np
import pytest
from msgspec.structs import replace
from scipy import stats

from gatesmith.grading.grader import grade_part
from gatesmith.grading.keys import Key
from gatesmith.grading.parts import Option, Part
from gatesmith.render.results.class_report import class_report, histogram
from gatesmith.results.exams import key_exam, open_exam
from gatesmith.results.key_files import KeyRow, parse_key
from gatesmith.results.outcome import Outcome
from gatesmith.results.responses import Responses
from gatesmith.results.scripts import AS_TYPED, Notation, Script
from gatesmith.results.suspect_keys import KeyWatch
from results.classes import answers, area, label, write_paper


def outcome_of(exam, scripts):
    return Outcome(exam, Responses(scripts, AS_TYPED))


def key_class(truths=None, students=120, seed=0):
    """Twenty MCQs with the key B and ten numbers near 10. `truths` are what is really right, by position."""
    chance = random.Random(seed)
    keys = [("mcq", "B")] * 20 + [("nat", "9.85 to 10.15")] * 10
    rows = [
        KeyRow(n, f"Q{n}", kind, n, "", kind, Fraction(1), parse_key(key), n)
        for n, (kind, key) in enumerate(keys, 1)
    ]
    scripts = []
    for roll in range(students):
        ability, own = chance.gauss(0, 1), []
        for at, (kind, _) in enumerate(keys):
            if chance.random() < 1 / (1 + math.exp(-1.5 * (ability - (at % 5 - 2) / 2))):
                own.append((truths or {}).get(at, "B" if kind == "mcq" else "10"))
            else:
                # Those who do not know mostly fall for C.
                own.append(chance.choice("ABCCCD") if kind == "mcq" else f"{chance.uniform(1, 40):.2f}")
        scripts.append(Script(str(roll), "", "", 1, tuple(own)))
    return outcome_of(key_exam(rows, "Mock"), scripts)


def test_statistics_agree_with_scipy_on_marks_worked_out_apart():
    outcome = key_class()
    marks = np.array(
        [
            [
                (1 if text == "B" else -1 / 3) if text.isalpha() else 9.85 <= float(text) <= 10.15
                for text in script.answers
            ]
            for script in outcome.responses.scripts
        ]
    )
    totals, analysis = marks.sum(axis=1), outcome.analysis
    for question, own in zip(analysis.questions, marks.T, strict=True):
        assert question.difficulty == pytest.approx(np.mean(own == 1))
        assert question.correlation == pytest.approx(stats.pearsonr(own, totals - own).statistic)
    covariance = np.cov(marks.T)
    assert analysis.alpha == pytest.approx(30 / 29 * (1 - np.trace(covariance) / covariance.sum()))
    assert (analysis.everyone.mean, analysis.everyone.deviation) == pytest.approx(
        (stats.tmean(totals), stats.tstd(totals))
    )
    assert [each.rank for each in outcome.cohort.standings] == list(stats.rankdata(-totals.round(6), "min"))
    assert {each.topic: each.share for each in analysis.topics} == pytest.approx(
        {"mcq": marks[:, :20].mean(), "nat": marks[:, 20:].mean()}
    )
    assert analysis.questions[0].choices["C"].chosen == sum(
        s.answers[0] == "C" for s in outcome.responses.scripts
    )


@pytest.mark.parametrize("seed", range(3))
def test_planted_keys_are_flagged_and_traps_are_not(seed):
    suspects = key_class({2: "D", 21: "25", 22: "10.25"}, seed=seed).analysis.suspects
    remedies = {each.name: each.suspicions[0].remedy for each in suspects}
    flag, reach = remedies.pop("Q23")
    assert flag == "--tolerance" and 2.5 <= float(reach.removesuffix("%")) < 4
    assert remedies == {"Q3": ("--key", "D"), "Q22": ("--key", "24.62 to 25.37")}


def test_estimates_by_sitting_and_category():
    outcome = key_class(students=60)
    scripts = [
        replace(s, sitting="12"[at % 2], category=["GEN", "OBC-NCL", "SC"][at % 3])
        for at, s in enumerate(outcome.responses.scripts)
    ]
    cohort = outcome_of(outcome.exam, scripts).cohort
    totals = np.array([float(each.total) for each in outcome.marked])
    anchors = [own.mean() + own.std() for own in (totals, totals[::2])]
    expected = (totals.max() - anchors[0]) / (totals[::2].max() - anchors[1]) * (
        totals[::2] - anchors[1]
    ) + anchors[0]
    assert [float(each.normalised) for each in cohort.standings[::2]] == pytest.approx(list(expected))
    assert cohort.qualifying["General"] == 12
    needed = [12, Fraction(54, 5), 8] * 20
    assert [each.qualifies for each in cohort.standings] == [
        each.normalised >= mark for each, mark in zip(cohort.standings, needed, strict=True)
    ]


def test_a_small_class_gets_no_estimates():
    cohort = key_class(students=9).cohort
    assert not cohort.qualifying and {each.score for each in cohort.standings} == {None}


def paper_class(folder, change):
    """Sixty students over three sets. `change(set, number)` gives the answers that are not right."""
    sets = write_paper(folder / "paper")
    scripts = []
    for number in range(60):
        own = sets["ABC"[number % 3]]
        texts = answers(own, **{"sketch": number % 6, **change(own, number)})
        scripts.append(Script(str(number), "", own.code, 1, tuple(texts.values())))
    return sets, outcome_of(open_exam(folder / "paper", None, []), scripts)


def test_mistakes_and_options_are_counted_across_sets(tmp_path):
    def change(own, number):
        return {"plot": area(own) / 2, "unit": label(own, "item-3", "joule")} if number < 15 else {}

    _, outcome = paper_class(tmp_path, change)
    plot, _, unit, *_ = outcome.analysis.questions
    assert plot.mistakes == {"halved": 15}
    assert {name: each.chosen for name, each in unit.choices.items()} == {
        "newton": 45,
        "joule": 15,
        "watt": 0,
        "dyne": 0,
    }
    assert not outcome.analysis.suspects and not outcome.other_sets
    text = " ".join(re.sub("<[^>]*>", " ", class_report(outcome, {}).partition("<main>")[2]).split())
    assert "25 % halved: That is the area of a triangle." in text


@pytest.mark.parametrize(("factor", "remedy"), [(0.5, ("--key", "halved")), (3, ("--times", "3"))])
def test_a_wrong_formula_is_flagged_across_sets(tmp_path, factor, remedy):
    _, outcome = paper_class(tmp_path, lambda own, number: {"plot": area(own) * factor})
    assert [(each.name, each.suspicions[0].remedy) for each in outcome.analysis.suspects] == [
        ("item-1", remedy)
    ]
    assert "looks wrong" in class_report(outcome, {})


def test_answers_that_fit_another_set_are_flagged_and_marked_as_entered(tmp_path):
    sets, outcome = paper_class(tmp_path, lambda own, number: {})
    copied = {(c.item, c.part): answers(sets["C"])[c.label] for c in sets["C"].columns}
    by_question = tuple(copied[c.item, c.part] if c.kind == "nat" else "" for c in sets["A"].columns)
    scripts = [
        *outcome.responses.scripts,
        Script("wrong set", "", "A", 1, tuple(answers(sets["B"]).values())),
        Script("copier", "", "A", 1, by_question),
    ]
    outcome = outcome_of(outcome.exam, scripts)
    assert [(each.roll, each.fits) for each in outcome.other_sets] == [("wrong set", "B"), ("copier", "C")]
    assert outcome.marked[-2].total < 14


@pytest.mark.parametrize("students", [1, 2])
def test_a_report_on_too_few_students_has_no_nan(students):
    assert not re.search(
        r"\b(nan|inf|None)\b",
        class_report(key_class(students=students), {}).partition("<main>")[2].partition("</main>")[0],
    )


def test_the_histogram_holds_negative_totals_and_full_marks():
    totals = [Fraction(-1, 3), Fraction(0), Fraction(3), Fraction(4)]
    assert histogram(totals, Fraction(4)) == (-1, 1, [1, 1, 0, 0, 2])


@pytest.mark.parametrize("factors", [(0.97, 0.7, 0.5), (0.97, 0.97, 0.4), (0.74, 0.74, 0.9), (1.2, 1.5, 2.5)])
def test_no_cure_is_offered_that_would_mend_only_some_sets(tmp_path, factors):
    _, outcome = paper_class(tmp_path, lambda own, number: {"plot": area(own) * factors[number % 3]})
    [question] = outcome.analysis.suspects
    [suspicion] = question.suspicions
    assert (suspicion.code, suspicion.remedy[0]) == ("few-right", "--recompute")
    assert "Of the 60 who answered, none gave" in class_report(outcome, {})


def test_a_set_in_which_nobody_is_right_is_flagged(tmp_path):
    def change(own, number):
        return {"plot": area(own) * (2 + number / 3)} if own.code == "B" else {}

    [question] = paper_class(tmp_path, change)[1].analysis.suspects
    assert question.suspicions[0].message == "Of the 20 who answered in set B, none gave the key's answer."


def test_the_remedy_for_one_sets_options_names_that_set():
    part = Part("mcq", Fraction(1), Key(labels=("A",)), options=tuple(Option(x * 2, x, x) for x in "ABCD"))
    watch = KeyWatch(np.arange(24.0), Notation())
    for code, texts, students in (("A", "A" * 12, range(12)), ("B", "BCD" * 4, range(12, 24))):
        watch.observe("q", code, part, students, texts, [grade_part(part, text) for text in texts])
    assert [each.remedy for each in watch.suspicions("q")] == [("--key", "ANSWER", "--set", "B")]
