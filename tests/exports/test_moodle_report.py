"""`gatesmith grade` on Moodle's Responses report. The reports are built from the exported file alone."""

import csv
import json

import pytest

from exports.exporting import AWKWARD, Export
from exports.moodle_rules import as_text

QUIZ = ("either-root", "carried", "linked", "pressure-drop")
TITLES = ["Last name", "First name", "Email address", "State", "Started on", "Completed", "Time taken"]
WHEN = "24 December 2026  7:38 PM"


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    others = "pressure-drop", "tile-turned-and-mirrored", "facts-about-a-kind-of-matrix"
    return Export(tmp_path_factory.mktemp("quiz"), "moodle", *AWKWARD, *others, "--variants", 12, "--seed", 3)


def pool(export, question_id):
    return [code for code, variant in export.variants.items() if variant.question == question_id]


def attempt(export, student, *slots, state="Finished"):
    """Each slot is a question's id or a variant's code, and then the response to each part."""
    cells = [student.title(), "S", f"{student}@example.invalid", state, WHEN, WHEN, "now"]
    cells.append("1.00" if state == "Finished" else "-")
    for name, *responses in slots:
        question = export.questions.get(name) or export.first(name)
        cells += [as_text(question.html), question.summary(responses), "the right answer"]
    return cells


@pytest.fixture
def grade(cli, export, tmp_path):
    def run(rows, *arguments, titles=None, record=None):
        slots = range(1, (len(rows[0]) - len(TITLES)) // 3 + 1)
        header = [f"{word} {number}" for number in slots for word in ("Question", "Response", "Right answer")]
        with (tmp_path / "report.csv").open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file).writerows([titles or [*TITLES, "Grade/7.00", *header], *rows])
        return cli("grade", record or export.record, tmp_path / "report.csv", "--json", *arguments)

    return run


def totals(done):
    assert done.code == 0, done.err
    return {
        student["roll"].partition("@")[0]: student["total"] for student in json.loads(done.out)["students"]
    }


def test_marks_follow_our_rules_where_moodles_cannot(export, grade):
    answers = {
        "right": (["-4"], ["20", "25"], ["A", "20", "A;C"]),
        "carries": (["8/2"], ["22", "27"], ["", "", ""]),
        "unlinked": (["16"], ["", "27"], ["B", "20", "A;C"]),
        "blank": ([""], ["", ""], ["A", "", ""]),
    }
    rows = [
        attempt(export, student, *((name, *own) for name, own in zip(QUIZ, slots, strict=False)))
        for student, slots in answers.items()
    ]
    done = grade(rows)
    assert totals(done) == {"right": "9", "carries": "4", "unlinked": "-1/3", "blank": "1"}
    assert json.loads(done.out)["out_of"] == "9"
    assert json.loads(done.out)["students"][2]["answers"]["Q1"]["mistake"] == "squared"


def test_each_student_is_marked_against_their_own_variants(export, grade, tmp_path):
    names = "pressure-drop", "tile-turned-and-mirrored", "facts-about-a-kind-of-matrix"
    rows, wanted = [], {}
    for at, codes in enumerate(zip(*(pool(export, name) for name in names), strict=True)):
        number, single, several = (export.variants[code] for code in codes)
        label = single.key.labels[0] if at % 2 else next(x for x in "AB" if x not in single.key.labels)
        responses = f"{number.key.value} {number.unit}", label, ";".join(several.key.labels)
        rows.append(attempt(export, f"s{at}", *zip(codes, responses, strict=True)))
        wanted[f"s{at}"] = str(number.marks + several.marks + (single.marks if at % 2 else -single.marks / 3))
    done = grade(rows, "-o", tmp_path / "results", record=export.path)
    assert totals(done) == wanted and len(wanted) == 12
    assert [question["students"] for question in json.loads(done.out)["questions"]] == [12, 12, 12]
    assert any("report" in path.name for path in (tmp_path / "results").iterdir())


def test_a_pool_drawn_twice_and_a_question_from_elsewhere(export, grade):
    first, second = pool(export, "pressure-drop")[:2]
    row = attempt(export, "a", (first, str(export.variants[first].key.value)), (second, "0"))
    row[8:8] = ["Write an essay.", f"I saw {first}", ""]
    done = grade([row])
    answers = json.loads(done.out)["students"][0]["answers"]
    assert {label: answer["status"] for label, answer in answers.items()} == {"Q2": "correct", "Q3": "wrong"}
    assert "Not marked, and not in the totals: Response 1." in done.err


def test_attempts_that_do_not_count(export, grade, tmp_path):
    roster = tmp_path / "roster.csv"
    roster.write_text(
        "roll,name,email\n07,Asha,a@example.invalid\n08,Dev,d@example.invalid\n", encoding="utf-8"
    )
    rows = [
        attempt(export, "a", ("zero", ""), state="Never submitted"),
        attempt(export, "a", ("zero", "0")),
        attempt(export, "b", ("zero", ""), state="In progress"),
        ["C", "S", "c@example.invalid", *["-"] * 8],
    ]
    done = grade(rows, "--roster", roster)
    assert totals(done) == {"07": "1"}
    assert {each["roll"]: each["why"] for each in json.loads(done.out)["absent"]} == {
        "08": "not in the file",
        "b@example.invalid": "attempt not submitted in row 6",
        "c@example.invalid": "no attempt in row 8",
    }


@pytest.mark.parametrize(
    ("at", "cell", "message"),
    [
        (2, "a@example.invalid", "has attempts in rows 2, "),
        (8, "GS-AAAAAAAA Take ten.", "The record has no variant GS-AAAAAAAA"),
        (8, "Take ten.", "no variant's code"),
        (9, "part 1: 20; part 2: 25; part 2: 30", "is not the answers to 2 parts"),
        (12, "An edited option", "is not one of the exported choices"),
        (15, "03-Oct", "is a date"),
    ],
)
def test_a_doubtful_row_is_never_marked(export, grade, at, cell, message):
    slots = ("carried", "20", "25"), ("tile-turned-and-mirrored", ""), ("zero", "0")
    rows = [attempt(export, student, *slots) for student in "abc"]
    rows[1][at] = cell
    refused = grade(rows)
    assert refused.code == 2 and message in refused.err
    assert totals(grade(rows, "--keep-going")) == dict.fromkeys("c" if at == 2 else "ac", "4")


def test_another_language(export, grade):
    row = attempt(export, "a", ("carried", "20", "25"), ("either-root", "-4,05"))
    row[9] = "partie 1\u00a0: 20; partie 2\u00a0: 25"
    slots = [f"{word} {number}" for number in (1, 2) for word in ("Question", "Réponse", "Réponse correcte")]
    titles = ["Nom", "Prénom", "Courriel", "État", "Commencé", "Terminé", "Durée", "Note/5,00", *slots]
    named = ["--column", "Courriel=roll", "--column", "Réponse 1=Q1", "--column", "Réponse 2=Q2"]
    assert "needs one column of responses" in grade([row], titles=titles).err
    assert totals(grade([row], *named, "--decimal", "comma", titles=titles)) == {"a": "5"}


@pytest.mark.parametrize("kept", ["Question 1", "Response 1"])
def test_a_report_without_questions_or_responses_is_refused(export, grade, kept):
    row = attempt(export, "a", ("zero", "0"))
    del row[9 if kept == "Question 1" else 8]
    done = grade([row], titles=[*TITLES, "Grade/1.00", kept, "Right answer 1"])
    assert done.code == 2 and "tick 'question text' and 'response'" in done.err


def test_a_wrong_or_damaged_record_is_refused(export, grade, tmp_path):
    rows = [attempt(export, "a", ("zero", "0"))]
    other = Export(tmp_path, "moodle", "pressure-drop", "--variants", 1)
    assert "None of the variants" in grade(rows, record=other.record).err
    lines = export.record.read_bytes().splitlines(keepends=True)
    for kept in (lines[:-1], lines[:1] + lines[2:], [b"".join(lines)[:5000]]):
        other.record.write_bytes(b"".join(kept))
        assert "damaged or cut short" in grade(rows, record=other.record).err
    other.record.write_bytes(b"\xef\xbb\xbf" + b"".join(lines).replace(b"\n", b"\r\n"))
    assert totals(grade(rows, record=other.record)) == {"a": "1"}
