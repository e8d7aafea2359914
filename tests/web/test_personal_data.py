"""The download of everything. The paper is that of `sample.py`, worth 7 marks."""

import json

import pytest
from django.urls import reverse
from django.utils import timezone

from gatesmith.web.accounts.models import User, external_user
from gatesmith.web.exams import setting, sitting
from gatesmith.web.exams.models import Attempt, Exam
from gatesmith.web.lti import platforms
from gatesmith.web.practice import histories, rounds
from practice.histories import answer


@pytest.fixture
def download(client_for):
    return lambda user: json.loads(client_for(user).get(reverse("practice:everything")).content)


def save(attempt, responses, **options):
    entries = [sitting.Entry(label, text, stamp=sitting.now_stamp()) for label, text in responses.items()]
    sitting.save(attempt.pk, attempt.student, entries, **options)


@pytest.mark.both_databases
def test_marks_and_keys_come_only_with_their_release(download, exam, student, other_student):
    attempt = sitting.start(exam, student)
    save(attempt, {"Q1": "C", "Q2": "A;C"})
    save(sitting.start(exam, other_student), {"Q3": "31337"})
    [running] = download(student)["exams"]
    assert {label: each["response"] for label, each in running["responses"].items()} == {
        "Q1": "C",
        "Q2": "A;C",
    }
    assert (running["title"], running["submitted_at"], running["result"]) == ("Class test", None, None)

    save(attempt, {}, then_submit=True)
    save(attempt, {"Q4a": "20"})
    setting.release(exam, marks=True, solutions=False)
    [waiting] = download(student)["exams"]
    assert waiting["submitted_at"] and waiting["result"] is None
    assert [(late["label"], late["ruling"]) for late in waiting["late_responses"]] == [("Q4a", "pending")]

    Exam.objects.update(closes_at=timezone.now())
    result = download(student)["exams"][0]["result"]
    assert (result["marks"], result["max_marks"], result["questions"]) == ("5/3", "7", None)

    setting.release(exam, marks=True, solutions=True)
    data = download(student)
    first = data["exams"][0]["result"]["questions"]["Q1"]
    assert (first["key"], first["marks"], first["options"]["B"]) == ("B", "-1/3", "Four")
    assert '"31337"' not in json.dumps(data)


def test_the_account_and_practice_without_secrets(download, student, other_student):
    User.objects.update(password="hash-of-password", recovery_hash="hash-of-code")
    student.refresh_from_db()
    histories.record(student, answer("pressure-drop", 0, "wrong"))
    histories.record(other_student, answer("flow-regime", 0, "wrong"))
    rounds.start_questions(student, ["dupuit-diameter"])
    data = download(student)
    assert (data["account"]["roll"], data["account"]["name"], data["lms"]) == ("21ME001", "Student One", None)
    assert [each["question"] for each in data["history"]] == ["pressure-drop"]
    assert data["rounds"][0]["questions"] == [
        {"question": "dupuit-diameter", "responses": {"": ""}, "hints": 0}
    ]
    assert "hash-of" not in json.dumps(data)


def test_what_an_lms_has_said(download, instructor):
    user = external_user("moodle 17", roll="21ME003", name="Student Three", is_instructor=False)
    platform = platforms.register("moodle", "client", ["http://localhost:1"], ["1"])
    course = platform.courses.create(deployment="1", context_id="2", title="Fluids")
    person = platform.people.create(subject="17", user=user)
    course.activities.create(link_id="3", title="Quiz").grades.create(person=person, total="5")
    assert download(user)["lms"] == {
        "issuer": "http://localhost:1",
        "user_id": "17",
        "activities": [{"course": "Fluids", "title": "Quiz", "mark_sent_at": None}],
    }


def test_it_is_offered_to_a_student_who_has_not_practised(client_for, student):
    assert reverse("practice:everything") in client_for(student).get(reverse("practice:progress")).text


def test_no_table_about_a_student_is_forgotten():
    """A new one goes into `personal_data`, and then here. Tables with an `owner` are an instructor's."""
    links = [link for model in (User, Attempt) for link in model._meta.get_fields(include_hidden=True)]
    tables = {
        link.related_model.__name__
        for link in links
        if link.auto_created and link.is_relation and link.field.name != "owner"
    }
    assert tables == {"Attempt", "Answer", "LateAnswer", "HistoryEntry", "Round", "Person", "Grade"}
