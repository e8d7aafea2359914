from datetime import UTC, datetime, timedelta
from fractions import Fraction

import pytest
from django.utils import timezone

from gatesmith.papers.blueprint import load_blueprint, parse_blueprint
from gatesmith.web.accounts.people import create_account
from gatesmith.web.desk import classes, stored_marks
from gatesmith.web.desk.uploads import add_questions
from gatesmith.web.exams import marking, setting, sitting
from gatesmith.web.exams.models import Exam, LateAnswer
from gatesmith.web.exams.sets import read_set
from web import sample
from web.desk_sample import body, fields, sit, words

TIMES = {"opens_at": "2999-03-01T10:00", "closes_at": "2999-03-01T12:00", "minutes": 90, "candidates": 2}


def total(attempt):
    return marking.mark(attempt).total


def regrade(desk, exam, **wish):
    """The preview's page, after it has been confirmed."""
    address, wish = f"/desk/exam/{exam.pk}/regrade/", wish | {"reason": "A slip"}
    shown = desk.post(address, wish)
    assert shown.status_code == 200, words(shown)
    assert desk.post(address, wish | {"confirm": shown.context["preview"].digest}).status_code == 302
    return words(shown)


def test_the_form_opens_an_exam_in_the_instructors_zone_with_extra_time(desk, stored, student):
    form = TIMES | {
        "opens_at_offset": 330,
        "closes_at_offset": 330,
        "extra_time": "21me001, 30 min\n\nX 9\t5",
    }
    page = words(desk.post(f"/desk/paper/{stored.pk}/open/", form, follow=True))
    exam = Exam.objects.get()
    assert exam.opens_at == datetime(2999, 3, 1, 4, 30, tzinfo=UTC)
    assert sitting.deadline_for(exam, student, exam.opens_at) == datetime(2999, 3, 1, 6, 30, tzinfo=UTC)
    assert exam.code in page
    assert "Extra time is set for x9, but nobody has signed up" in page
    assert fields(desk.get(f"/desk/exam/{exam.pk}/times/"))["extra_time"] == "21ME001 30\nx9 5"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"closes_at": "2999-03-01T09:00"}, "closes before it opens"),
        ({"opens_at": "2020-03-01T09:00", "closes_at": "2020-03-01T10:00"}, "has passed"),
        ({"opens_at": "0001-01-01T00:00", "opens_at_offset": "330"}, "out of range"),
        ({"extra_time": "21ME001"}, "Line 1 needs a roll number, then minutes"),
        ({"extra_time": "21ME001 -5"}, "Line 1 needs a roll number, then minutes"),
        ({"extra_time": "007 5\n7 10"}, "Line 2 names 7 a second time"),
    ],
)
def test_a_refused_window_keeps_what_was_typed(desk, stored, change, message):
    response = desk.post(f"/desk/paper/{stored.pk}/open/", TIMES | change)
    assert message in words(response)
    assert change.items() <= fields(response).items()
    assert not Exam.objects.exists()


def test_the_form_warns_of_public_questions_and_only_of_them(desk, stored):
    assert "public" not in words(desk.get(f"/desk/paper/{stored.pk}/open/"))
    form = fields(desk.get("/desk/paper/new/?q=private-choice&q=pressure-drop")) | {"title": "Mixed"}
    address = desk.post("/desk/paper/new/", form)["Location"]
    assert "1 of the 2 questions is public." in words(desk.get(f"{address}open/"))


@pytest.mark.both_databases
def test_watching_tells_writing_from_submitted_from_abandoned(desk, exam, student, other_student):
    sit(exam, student, Q1="B", Q2="A", Q3="")
    sit(exam, other_student, submit=False, Q1="A")
    gone = sit(exam, create_account("21ME003"), submit=False)
    exam.attempts.filter(pk=gone.pk).update(deadline=timezone.now() - timedelta(seconds=1))
    page = words(desk.get(f"/desk/exam/{exam.pk}/watch/"))
    assert "Started3 Writing1 Submitted2" in page
    for row in ("Student One Submitted 2 / 5", "Student Two Writing 1 / 5", "21ME003 Time ran out 0 / 5"):
        assert row in page
    assert "Student One" not in words(desk.get(f"/desk/exam/{exam.pk}/?find=two"))


def test_marks_appear_only_when_released_and_after_the_exam_is_closed(desk, exam, student):
    attempt = sit(exam, student, Q1="B")

    def visible_after(page, **form):
        desk.post(f"/desk/exam/{exam.pk}/{page}/", form)
        fresh = Exam.objects.get().attempts.get(pk=attempt.pk)
        return fresh.marks_visible, fresh.solutions_visible

    assert visible_after("release", show="solutions") == (False, False)
    assert visible_after("close") == (True, True)
    assert visible_after("release", show="marks") == (True, False)
    assert visible_after("release", show="nothing") == (False, False)


def test_extra_time_reaches_a_student_who_is_writing(desk, exam, student):
    attempt, address = sit(exam, student, submit=False), f"/desk/exam/{exam.pk}/times/"
    desk.post(address, fields(desk.get(address)) | {"extra_time": "21ME001 20"})
    attempt.refresh_from_db()
    assert attempt.deadline - attempt.started_at == timedelta(minutes=80)


def test_a_late_answer_counts_only_while_it_is_accepted(desk, exam, student):
    attempt, address = sit(exam, student, Q1="A"), f"/desk/exam/{exam.pk}/late/"
    sitting.save(attempt.pk, student, [sitting.Entry("Q1", "B", stamp=sitting.now_stamp())])
    assert "1 late answer awaits your ruling" in words(desk.get(f"/desk/exam/{exam.pk}/marks/"))
    assert total(attempt) == Fraction(-1, 3)
    for ruling, marks in (("accept", 1), ("refuse", Fraction(-1, 3))):
        page = desk.post(address, {"late": LateAnswer.objects.get().pk, "ruling": ruling}, follow=True)
        assert "Student One Q1 Q1 A B" in words(page)
        assert total(attempt) == marks


def test_a_ruling_cannot_reach_into_another_exam(exam, student, other_instructor, client_for):
    attempt = sit(exam, student)
    sitting.save(attempt.pk, student, [sitting.Entry("Q1", "B", stamp=sitting.now_stamp())])
    window = setting.Window(exam.opens_at, exam.closes_at, 60)
    blueprint = parse_blueprint("{title: Other, sections: [{questions: [pressure-drop]}]}")
    theirs = setting.create_exam(other_instructor, blueprint, window)
    form = {"late": [LateAnswer.objects.get().pk, "x", "9" * 30], "ruling": "accept"}
    client_for(other_instructor).post(f"/desk/exam/{theirs.pk}/late/", form)
    assert LateAnswer.objects.get().ruling == "pending"


def test_a_regrade_is_shown_then_kept_then_withdrawn(desk, exam, student, other_student):
    right, wrong = sit(exam, student, Q1="B"), sit(exam, other_student, Q1="C")
    desk.post(f"/desk/exam/{exam.pk}/close/")
    wish = {"question": "item-1", "change": "key", "value": "five"}
    desk.post(f"/desk/exam/{exam.pk}/regrade/", wish | {"reason": "Looking"})
    assert total(right) == 1
    page = regrade(desk, exam, **wish)
    assert "Marks change for 2 of 2 students: 1 up, 1 down." in page
    assert "Student One Q1: B 1 −0.33 −1.33" in page
    assert (total(right), total(wrong)) == (Fraction(-1, 3), 1)
    regrade(desk, exam, change="undo", value="1")
    assert (total(right), total(wrong)) == (1, Fraction(-1, 3))
    assert "Withdrawn" in words(desk.get(f"/desk/exam/{exam.pk}/regrade/"))


@pytest.mark.parametrize(
    ("wish", "marks"),
    [
        ({"question": "item-2", "change": "either", "value": "five"}, 2),
        ({"question": "item-3", "change": "marks-to-all"}, 2),
        ({"question": "item-4 perimeter", "change": "tolerance", "value": "10%"}, 1),
        ({"question": "item-4 area", "change": "times", "value": "100"}, 1),
        (
            {"question": "item-4 area", "change": "marks", "value": "1/2", "student": "21me001"},
            Fraction(1, 2),
        ),
        ({"question": "item-4", "change": "drop"}, 0),
    ],
)
def test_each_kind_of_change(desk, exam, student, wish, marks):
    attempt = sit(exam, student, Q2="A", Q4a="21", Q4b="2500")
    regrade(desk, exam, **wish)
    assert total(attempt) == marks
    assert marking.mark(attempt).out_of == (5 if wish["change"] == "drop" else 7)


def test_keys_are_recomputed_from_the_corrected_upload(desk, exam, student, instructor):
    attempt = sitting.start(exam, student)
    doubled = 2 * int(sample.distance(read_set(exam, attempt.set_code).variants["item-3"].text))
    sit(exam, student, Q3=str(doubled))
    corrected = sample.FILES["private-number.yaml"].replace("d: v * t", "d: 2 * v * t")
    add_questions(instructor, {"private-number.yaml": corrected.encode()})
    desk.post(f"/desk/exam/{exam.pk}/close/")
    regrade(desk, exam, question="item-3", change="recompute")
    assert total(attempt) == 2


def test_a_range_that_suits_one_student_never_reaches_those_who_start_later(desk, exam, student):
    sit(exam, student, Q3="5")
    wish = {"question": "item-3", "change": "key", "value": "4 to 6"}
    response = desk.post(f"/desk/exam/{exam.pk}/regrade/", wish | {"reason": "Early"})
    assert "Close the exam first" in words(response)
    desk.post(f"/desk/exam/{exam.pk}/close/")
    regrade(desk, exam, **wish)
    times = f"/desk/exam/{exam.pk}/times/"
    reopened = desk.post(times, fields(desk.get(times)) | {"closes_at": TIMES["closes_at"]})
    assert "Withdraw it before you open the exam again" in words(reopened)


def test_a_confirmation_holds_only_for_what_was_shown(desk, exam, student, other_student):
    sit(exam, student, Q1="A")
    address, wish = (
        f"/desk/exam/{exam.pk}/regrade/",
        {"question": "item-1", "change": "drop", "reason": "Typo"},
    )
    digest = desk.post(address, wish).context["preview"].digest
    sit(exam, other_student, Q1="B")
    page = words(desk.post(address, wish | {"confirm": digest}))
    assert "nothing was kept" in page
    assert "Marks change for 2 of 2" in page
    assert not exam.amendments.exists()


@pytest.mark.parametrize(
    ("wish", "message"),
    [
        ({"question": "item-1", "change": "also", "value": "six"}, "has no option 'six'"),
        ({"question": "item-1", "change": "also"}, "needs a value"),
        ({"question": "item-1", "change": "drop", "reason": ""}, "required"),
        ({"question": "item-3", "change": "also", "value": "1 to 2"}, "Name one with “Only this set”"),
        ({"question": "item-9", "change": "drop"}, "no item 'item-9'"),
        ({"change": "undo", "value": "one"}, "no such amendment"),
        ({"question": "item-1", "change": "marks", "value": "1", "student": "nobody"}, "No student 'nobody'"),
    ],
)
def test_a_change_that_cannot_be_made_says_why(desk, exam, student, other_student, wish, message):
    for each in (student, other_student, create_account("3"), create_account("4")):
        sit(exam, each)
    response = desk.post(f"/desk/exam/{exam.pk}/regrade/", {"reason": "Because"} | wish)
    assert response.status_code == 400
    assert message in words(response)


def test_written_marks_are_entered_on_the_students_page(desk, exam, instructor, student):
    text = sample.BLUEPRINT + "  - {title: Proof, questions: [{written: Prove it., marks: 5}]}\n"
    exam = setting.create_exam(
        instructor, parse_blueprint(text), setting.Window(exam.opens_at, exam.closes_at, 60)
    )
    attempt, address = sit(exam, student, Q1="B"), f"/desk/exam/{exam.pk}/student/?roll=21ME001"
    assert "1 student has no marks entered" in words(desk.get(f"/desk/exam/{exam.pk}/marks/"))
    refused = desk.post(address, {"Q5": "6"})
    assert "more than the question carries" in words(refused)
    assert fields(refused) == {"Q5": "6"}
    assert "no marks entered" not in words(desk.post(address, {"Q5": "3.5", "Q1": "A"}, follow=True))
    assert total(attempt) == Fraction(9, 2)


def test_a_large_class_is_marked_in_another_process_to_the_same_file(
    exam, student, instructor, client_for, monkeypatch
):
    sit(exam, student, **sample.RIGHT)
    client, address = client_for(instructor), f"/desk/exam/{exam.pk}/export/marks.csv"
    in_place = body(client.get(address))
    monkeypatch.setattr(classes, "_ANSWERS_MARKED_IN_PLACE", 0)
    monkeypatch.setattr(marking, "scripts_of", None)
    assert body(client.get(address)) == in_place
    assert b"21ME001" in in_place


@pytest.mark.both_databases
def test_a_large_class_lists_stored_totals_but_never_a_stale_one(
    desk, exam, student, other_student, monkeypatch
):
    monkeypatch.setattr(stored_marks, "MOST_MARKED_ANEW", 1)
    sit(exam, student, Q1="A")
    sit(exam, other_student, **sample.RIGHT)
    address = f"/desk/exam/{exam.pk}/marks/"
    marking.settle(exam)
    assert "Student One −0.33 2 21ME002 Student Two 5 1" in words(desk.get(address))
    regrade(desk, exam, question="item-1", change="drop")
    page = words(desk.get(address))
    assert "2 students are being marked" in page
    assert "Student One" not in page
    marking.settle(exam)
    assert "Mean, out of 62 Median2 Highest4 Lowest0" in words(desk.get(address))


def test_names_answers_and_titles_stay_text_on_every_page(desk, stored, instructor):
    hostile = '<img src=x onerror="alert(1)">'
    question = (
        sample.FILES["private-choice.yaml"].replace("The even number", hostile).replace("Three", hostile)
    )
    add_questions(
        instructor, {"private-choice.yaml": question.encode(), "bad.yaml": f"{hostile}: 1".encode()}
    )
    edit = f"/desk/paper/{stored.pk}/edit/"
    desk.post(edit, fields(desk.get(edit)) | {"title": hostile, "s0-title": hostile})
    desk.post(
        f"/desk/paper/{stored.pk}/open/", TIMES | {"opens_at": "2020-01-01T00:00", "extra_time": "<img 5"}
    )
    exam, student = Exam.objects.get(), create_account("<img>", hostile)
    attempt = sit(exam, student, Q3=hostile)
    sitting.save(attempt.pk, student, [sitting.Entry("Q4a", hostile, stamp=sitting.now_stamp())])
    wish = {"question": "item-3", "change": "marks-to-all", "reason": hostile}
    shown = desk.post(f"/desk/exam/{exam.pk}/regrade/", wish)
    desk.post(f"/desk/exam/{exam.pk}/regrade/", wish | {"confirm": shown.context["preview"].digest})
    pages = ["", "bank/", "bank/private-choice/", "uploads/", "uploads/edit/?id=bad"]
    pages += [f"paper/{stored.pk}/{page}" for page in ("", "edit/", "print/", "open/")]
    own = ("", "watch/", "times/", "late/", "marks/", "report/", "regrade/", "regrade/?question=item-1")
    pages += [f"exam/{exam.pk}/{page}" for page in (*own, "student/?roll=<img>", "feedback/?roll=<img>")]
    for response in [shown, *(desk.get(f"/desk/{page}") for page in pages)]:
        html = response.content.decode()
        assert response.status_code == 200
        assert "&lt;img" in html
        assert "<img src=x" not in html
        assert "<img>" not in html
    disposition = desk.get(f"/desk/exam/{exam.pk}/export/marks.csv")["Content-Disposition"]
    assert disposition == 'attachment; filename="img-src-x-onerror-alert-1-marks.csv"'


def test_only_an_exam_that_nobody_started_is_deleted_and_mocks_are_not_the_desks(
    desk, exam, student, instructor
):
    attempt = sit(exam, student)
    assert "so it is kept" in words(desk.post(f"/desk/exam/{exam.pk}/delete/"))
    attempt.delete()
    desk.post(f"/desk/exam/{exam.pk}/delete/")
    assert not Exam.objects.exists()
    mock = setting.start_mock(instructor, load_blueprint("quiz")).exam
    assert desk.get(f"/desk/exam/{mock.pk}/").status_code == 404
    assert mock.title not in words(desk.get("/desk/"))
