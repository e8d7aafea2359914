"""Expected marks are worked out from `sample.py` and GATE's rules."""

import shutil
from datetime import timedelta

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.results.amendments import Amendment, MarksToAll, version_of
from gatesmith.web.exams import marking, sets, setting, sitting
from gatesmith.web.exams.models import Attempt, QuestionFile
from web import sample
from web.exams.steps import both, extend, give, total


@both
def test_an_attempt_is_marked_by_gates_rules_with_no_bank(attempt, data_folder, changes):
    text = sets.read_set(attempt.exam, attempt.set_code).variants["item-3"].text
    give(attempt, Q1="A", Q2="A", Q3=sample.distance(text), Q4a="20")
    QuestionFile.objects.all().delete()
    attempt.exam.files.all().delete()
    shutil.rmtree(data_folder / "cache")
    sitting.submit(attempt)
    assert (total(attempt), attempt.out_of) == ("8/3", "7")
    assert total(attempt) == "8/3"
    assert changes == [("8/3", True)]


@both
def test_an_amendment_marks_the_class_again(attempt, changes):
    give(attempt, Q1="A")
    sitting.submit(attempt)
    total(attempt)
    item = attempt.exam.paper.items[0]
    amendment = Amendment(MarksToAll(), item.id, version_of(item))
    marking.amend(attempt.exam, amendment, seen=0)
    total(attempt)
    assert changes == [("-1/3", True), ("1", True)]
    with pytest.raises(GatesmithError, match="meanwhile"):
        marking.amend(attempt.exam, amendment, seen=0)


def test_a_mark_is_not_stored_without_what_listens_to_it(attempt):
    def failing(**_):
        raise RuntimeError

    sitting.submit(attempt)
    marking.mark_changed.connect(failing)
    try:
        assert total(attempt) == ""
    finally:
        marking.mark_changed.disconnect(failing)
    assert total(attempt) == "0"


def test_only_the_instructor_marks_a_written_question(exam, instructor, student):
    text = sample.BLUEPRINT + "  - {title: Essay, questions: [{written: Discuss., marks: 5}]}\n"
    window = setting.Window(exam.opens_at, exam.closes_at, 60)
    attempt = sitting.start(setting.create_exam(instructor, parse_blueprint(text), window), student)
    with pytest.raises(GatesmithError, match="no question 'Q5'"):
        give(attempt, Q5="5")
    sitting.submit(attempt)
    marking.award_written(attempt, "Q5", "3.5")
    assert (total(attempt), attempt.out_of) == ("7/2", "12")


def test_written_marks_do_not_reach_a_reopened_attempt(exam, student, client_for, clock):
    text = sample.BLUEPRINT + "  - {title: Essay, questions: [{written: Discuss., marks: 5}]}\n"
    window = setting.Window(exam.opens_at, exam.closes_at, 60)
    attempt = sitting.start(setting.create_exam(exam.owner, parse_blueprint(text), window), student)
    give(attempt, Q1="B")
    clock(minutes=61)
    marking.award_written(attempt, "Q5", "3.5")
    extend(attempt.exam, {"21ME001": 10})
    state = client_for(student).get(f"/exams/attempts/{attempt.pk}/").context["state"]
    assert [entry["label"] for entry in state["entries"]] == ["Q1"]


def test_the_full_mock_has_gates_pattern(client_for):
    client = client_for()
    address = client.post("/exams/mock/", {"blueprint": "gate-mock"})["Location"]
    attempt = Attempt.objects.get()
    assert attempt.deadline - attempt.started_at == timedelta(hours=3)
    assert len(client.get(f"{address}paper").json()) == 65
    sitting.submit(attempt)
    page = client.get(f"{address}review/").content.decode()
    assert "out of 100" in page and page.count("<article") == 65
