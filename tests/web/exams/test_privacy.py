"""What a student may see and change, and when."""

import gzip
import json
import shutil

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.web.accounts.people import create_account
from gatesmith.web.exams import banks, sets, setting, sitting
from gatesmith.web.exams.models import Attempt, QuestionFile
from web import sample
from web.exams.steps import extend, give, stored, total


def test_an_exam_keeps_the_questions_that_it_was_made_from(exam, instructor, student, data_folder):
    exam.spare_sets.all().delete()
    banks.store_files(instructor, {"private-choice.yaml": b"not a question"})
    shutil.rmtree(data_folder / "cache")
    drawn = sets.read_set(exam, sitting.start(exam, student).set_code)
    assert drawn.variants["item-1"].text == "Which number is even?"


def test_uploads_are_private(exam, instructor, other_instructor):
    assert "private-choice" in banks.bank_of(instructor)
    assert "private-choice" not in banks.bank_of(other_instructor)
    assert "private-choice" not in banks.public_bank()


@pytest.mark.parametrize(
    "name", ["../a.yaml", "/a.yaml", "a\\b.yaml", "C:a.yaml", "nul.yaml", "a.py", "a.yaml\n"]
)
def test_an_upload_cannot_name_a_place_outside_its_bank(instructor, name):
    with pytest.raises(GatesmithError, match="cannot be used"):
        banks.store_files(instructor, {"good.yaml": b"", name: b""})
    assert not QuestionFile.objects.exists()


def test_nobody_else_can_save_or_submit(attempt, client_for, other_student, instructor):
    body = json.dumps({"entries": [{"label": "Q1", "response": "B", "stamp": 1}], "submit": True})
    for user in (other_student, instructor):
        reply = client_for(user).post(f"/exams/attempts/{attempt.pk}/save", body, "application/json")
        assert reply.status_code == 404
    assert stored(attempt) == {} and Attempt.objects.get().is_open


def test_nothing_secret_shows_before_the_last_extended_deadline_and_the_release(attempt, client_for, clock):
    exam, client = attempt.exam, client_for(attempt.student)
    variant = sets.read_set(exam, attempt.set_code).variants["item-3"]
    secrets = [exam.paper.seed, str(variant.seed), "private-", "Halving", "remainder", "The even number"]

    def everything():
        pages = [f"/exams/attempts/{attempt.pk}/{page}" for page in ("", "paper", "review/")]
        pages += ["/exams/", f"/exams/join/{exam.code}/"]
        return "".join(client.get(page, follow=True).content.decode() for page in pages)

    def leaked():
        text = everything()
        return [secret for secret in secrets if secret in text]

    packed = client.get(f"/exams/attempts/{attempt.pk}/paper", headers={"Accept-Encoding": "gzip"}).content
    questions = json.loads(gzip.decompress(packed))
    assert set(questions[2]) == {"label", "section", "kind", "marks", "penalty", "stem", "options", "unit"}
    assert sample.distance(variant.text) not in questions[2]["stem"]
    assert [question["penalty"] for question in questions] == ["1/3", "0", "0", "0", "0"]
    give(attempt, Q1="C")
    assert leaked() == []
    sitting.submit(attempt)
    total(attempt)
    extend(exam, {"21ME002": 30})
    setting.release(exam, marks=True, solutions=True)
    clock(minutes=149)
    assert leaked() == [] and "0.33" not in everything()
    setting.release(exam, marks=False, solutions=False)
    clock(minutes=2)
    assert leaked() == [] and "0.33" not in everything()
    setting.release(exam, marks=True, solutions=False)
    assert leaked() == [] and "−0.33" in everything()
    setting.release(exam, marks=True, solutions=True)
    assert leaked() == secrets[2:]


def test_names_titles_and_answers_stay_text(exam, instructor, client_for, clock):
    hostile = "<img src=x onerror=alert(1)></script>"
    student = create_account("x", hostile)
    blueprint = parse_blueprint(sample.BLUEPRINT.replace("Class test", hostile).replace("Choices", hostile))
    exam = setting.create_exam(instructor, blueprint, setting.Window(exam.opens_at, exam.closes_at, 60))
    client = client_for(student)
    pages = [client.get(f"/exams/join/{exam.code}/")]
    attempt = sitting.start(exam, student)
    give(attempt, Q3=hostile)
    pages.append(client.get(f"/exams/attempts/{attempt.pk}/"))
    clock(hours=3)
    give(attempt, Q4a=hostile)
    setting.release(exam, marks=True, solutions=True)
    pages += [client.get(f"/exams/attempts/{attempt.pk}/review/"), client.get("/exams/")]
    for page in pages:
        assert b"&lt;img src=x" in page.content and b"<img src=x" not in page.content


def test_a_join_code_is_read_as_typed_and_cannot_be_guessed_at(exam, student, client_for):
    client, typed = client_for(student), f" {exam.code[:4].lower()}-{exam.code[4:]}"
    assert b"Start the exam" in client.get("/exams/join/", {"code": typed}, follow=True).content
    assert b"No exam has that code" in client.get("/exams/join/", {"code": "ü/?"}, follow=True).content
    for _ in range(30):
        client.get("/exams/join/WRONG/")
    assert b"too many wrong codes" in client.get(f"/exams/join/{exam.code}/").content
