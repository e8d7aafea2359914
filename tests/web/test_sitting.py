"""The server's side of an exam. Expected marks are worked out from `sample.py` and GATE's rules."""

import gzip
import json
import shutil
from concurrent.futures import ThreadPoolExecutor, wait
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.results.amendments import Amendment, MarksToAll, version_of
from gatesmith.web.accounts.people import create_account
from gatesmith.web.exams import banks, marking, sets, setting, sitting, sweeps
from gatesmith.web.exams.models import Attempt, Exam, QuestionFile
from gatesmith.web.exams.sitting import Entry
from web import sample

both = pytest.mark.both_databases


@pytest.fixture
def clock(monkeypatch):
    """It stands still. `clock(minutes=5)` moves it on."""
    now = [timezone.now()]
    monkeypatch.setattr(timezone, "now", lambda: now[0])

    def advance(**amount):
        now[0] += timedelta(**amount)

    return advance


@pytest.fixture
def attempt(exam, student, clock):
    return sitting.start(exam, student)


@pytest.fixture
def changes():
    seen = []

    def receiver(attempt, **_):
        seen.append((attempt.total, connection.in_atomic_block))

    marking.mark_changed.connect(receiver)
    yield seen
    marking.mark_changed.disconnect(receiver)


def give(attempt, stamp=1000, **responses):
    entries = [Entry(label, response, stamp=stamp) for label, response in responses.items()]
    return sitting.save(attempt.pk, attempt.student, entries)


def stored(attempt):
    return dict(attempt.answers.values_list("label", "response"))


def total(attempt):
    sweeps.mark_closed_attempts()
    attempt.refresh_from_db()
    return attempt.total


def extend(exam, extra):
    setting.change_window(exam, setting.Window(exam.opens_at, exam.closes_at, exam.minutes, extra))


def in_threads(action, items):
    def closing(item):
        try:
            return action(item)
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as pool:
        return list(pool.map(closing, items))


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
def test_a_stale_or_repeated_request_never_overwrites_a_newer_answer(attempt):
    give(attempt, 2000, Q1="B")
    for stamp, response in ((1000, "A"), (2000, "C"), (0, "")):
        assert give(attempt, stamp, Q1=response).stored == [Entry("Q1", "B", stamp=2000)]
    give(attempt, 2001, Q1="")
    give(attempt, 2000, Q1="B")
    assert stored(attempt) == {"Q1": ""}


@both
def test_a_flag_and_a_response_never_carry_each_other(attempt):
    give(attempt, 2000, Q1="B")
    sitting.save(attempt.pk, attempt.student, [Entry("Q1", "A", True, stamp=1000, flag_stamp=3000)])
    assert stored(attempt) == {"Q1": "B"}
    assert give(attempt, 4000, Q1="C").stored == [Entry("Q1", "C", True, stamp=4000, flag_stamp=3000)]


@both
def test_the_newest_of_saves_sent_together_stands(attempt):
    in_threads(lambda stamp: give(attempt, stamp, Q3=str(stamp)), [n * 7 % 31 for n in range(1, 31)])
    assert stored(attempt) == {"Q3": "30"}


@both
def test_students_who_start_together_get_one_attempt_and_one_paper_each(exam):
    Exam.objects.update(sets_wanted=3)
    sweeps.draw_spare_sets()
    assert exam.spare_sets.count() == 4
    students = [create_account(f"r{number}") for number in range(8)]
    attempts = in_threads(lambda student: sitting.start(exam, student), [s for s in students for _ in "12"])
    assert len({each.pk for each in attempts}) == len({each.set_code for each in attempts}) == 8
    texts = {sets.read_set(exam, each.set_code).variants["item-3"].text for each in attempts}
    assert len(texts) > 4


@both
@pytest.mark.parametrize("has_spare", [True, False])
def test_a_start_goes_by_the_times_as_they_now_are(exam, student, other_student, has_spare):
    if not has_spare:
        exam.spare_sets.all().delete()
    stale, staler = Exam.objects.get(), Exam.objects.get()
    setting.change_window(exam, setting.Window(exam.opens_at, exam.closes_at, 10))
    attempt = sitting.start(stale, student)
    assert attempt.deadline - attempt.started_at == timedelta(minutes=10)
    setting.change_window(exam, setting.Window(exam.opens_at, timezone.now(), 10))
    with pytest.raises(GatesmithError, match="has closed"):
        sitting.start(staler, other_student)


@both
def test_a_change_of_times_waits_for_a_start_that_is_under_way(exam, student, monkeypatch):
    def shorten(minutes):
        setting.change_window(Exam.objects.get(), setting.Window(exam.opens_at, exam.closes_at, minutes))

    def begin_slowly(*arguments):
        wait([pool.submit(in_threads, shorten, [10])], timeout=0.5)
        return begin(*arguments)

    begin = sitting._begin
    monkeypatch.setattr(sitting, "_begin", begin_slowly)
    with ThreadPoolExecutor(1) as pool:
        attempt = sitting.start(exam, student)
    attempt.refresh_from_db()
    assert attempt.deadline - attempt.started_at == timedelta(minutes=10)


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


@both
def test_an_abandoned_attempt_counts_as_submitted_at_its_deadline(attempt, clock):
    clock(minutes=60)
    assert give(attempt, Q1="B").is_open
    assert total(attempt) == ""
    clock(milliseconds=1)
    assert total(attempt) == "1"
    assert attempt.submitted_at == attempt.started_at + timedelta(minutes=60)


@both
def test_a_late_answer_is_kept_unmarked_until_it_is_ruled_on(attempt, clock, changes):
    give(attempt, 1000, Q1="A", Q2="A;C")
    clock(minutes=60, milliseconds=1)
    for _ in range(2):
        assert not give(attempt, 2000, Q1="B").is_open
        give(attempt, 1000, Q1="A", Q2="A;C")
    [late] = attempt.late_answers.all()
    assert (late.label, late.response, total(attempt)) == ("Q1", "B", "5/3")
    for accept in (True, True, False):
        marking.rule_on(late, accept=accept)
    assert [each for each, _ in changes] == ["5/3", "3", "5/3"]


@both
def test_an_accepted_late_answer_outranks_an_older_one_after_a_reopening(attempt, clock):
    give(attempt, 1000, Q1="A")
    clock(minutes=61)
    give(attempt, 3000, Q1="B")
    late = attempt.late_answers.get()
    marking.rule_on(late, accept=True)
    extend(attempt.exam, {"21ME001": 10})
    assert give(attempt, 2000, Q1="C").stored == [Entry("Q1", "B", stamp=3000)]
    for accept, response in ((False, "A"), (True, "B")):
        marking.rule_on(late, accept=accept)
        assert stored(attempt) == {"Q1": response}
    give(attempt, 4000, Q1="D")
    marking.rule_on(late, accept=False)
    assert stored(attempt) == {"Q1": "D"}


def test_an_answer_that_came_in_time_counts_though_the_sweep_was_quicker(attempt, clock):
    clock(minutes=61)
    assert total(attempt) == "0"
    clock(minutes=-2)
    give(attempt, Q1="B")
    clock(minutes=2)
    assert total(attempt) == "1"


def test_nothing_changes_after_submitting(attempt):
    give(attempt, Q1="A")
    sitting.submit(attempt)
    give(attempt, 2000, Q1="B")
    extend(attempt.exam, {"21ME001": 30})
    assert (total(attempt), attempt.is_open, attempt.late_answers.count()) == ("-1/3", False, 1)


def test_the_window_and_extra_time_set_the_deadline(exam, student, other_student, instructor, clock):
    extend(exam, {"21 me 001": 30})
    clock(minutes=-5)
    with pytest.raises(GatesmithError, match="not opened"):
        sitting.start(exam, student)
    clock(minutes=105)
    assert sitting.start(exam, other_student).deadline == exam.closes_at
    clock(minutes=25)
    assert sitting.start(exam, student).deadline == exam.closes_at + timedelta(minutes=30)
    with pytest.raises(GatesmithError, match="has closed"):
        sitting.start(exam, instructor)


@both
def test_extra_time_opens_an_attempt_that_had_run_out(attempt, clock):
    clock(minutes=65)
    assert total(attempt) == "0"
    extend(attempt.exam, {"21ME001": 10})
    assert give(attempt, Q1="B").is_open
    clock(minutes=6)
    assert total(attempt) == "1"


@both
@pytest.mark.parametrize("is_withdrawn", [False, True])
def test_an_attempt_whose_results_were_shown_never_opens_again(
    exam, student, client_for, clock, is_withdrawn
):
    clock(minutes=100)
    attempt = sitting.start(exam, student)
    setting.release(exam, marks=True, solutions=False)
    clock(minutes=21)
    if is_withdrawn:
        setting.release(exam, marks=False, solutions=False)
    extend(exam, {"21ME001": 30})
    times = {name: f"{getattr(exam, name):%Y-%m-%dT%H:%M}" for name in ("opens_at", "closes_at")}
    form = times | {"minutes": 60, "extra_time": "21ME001 40"}
    page = client_for(exam.owner).post(f"/desk/exam/{exam.pk}/times/", form, follow=True)
    assert "have been shown: 21ME001." in page.text
    assert not give(attempt, Q1="B").is_open and total(attempt) == "0"


def test_a_release_that_never_took_effect_keeps_nobody_closed(attempt, clock):
    setting.release(attempt.exam, marks=True, solutions=True)
    clock(minutes=65)
    extend(attempt.exam, {"21ME001": 10})
    assert give(attempt, Q1="B").is_open


def test_results_that_appear_while_the_times_change_keep_it_closed(attempt, clock, monkeypatch):
    def slowly(*arguments):
        clock(minutes=2)
        return sitting.deadline_for(*arguments)

    setting.release(attempt.exam, marks=True, solutions=True)
    clock(minutes=119)
    monkeypatch.setattr(setting, "deadline_for", slowly)
    extend(attempt.exam, {"21ME001": 300})
    assert not give(attempt, Q1="B").is_open and Exam.objects.get().extra_minutes == {"21me001": 300}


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


@pytest.mark.parametrize(
    ("entry", "status"),
    [
        ({"label": "Q9"}, 400),
        ({"label": "Q3", "response": "1" * 201}, 400),
        ({"label": "Q3", "response": "1\0"}, 400),
        ({"label": "Q3", "response": "\ud800"}, 400),
        ({"label": "Q3", "seconds": 10**30}, 400),
        ({"label": "Q3", "stamp": 10**15}, 409),
        ({"label": "Q3", "flag_stamp": 10**30}, 409),
    ],
)
def test_a_bad_save_is_refused_whole(attempt, client_for, entry, status):
    body = json.dumps({"entries": [{"label": "Q1", "response": "B", "stamp": 1}, entry]})
    reply = client_for(attempt.student).post(f"/exams/attempts/{attempt.pk}/save", body, "application/json")
    assert (reply.status_code, stored(attempt)) == (status, {})


@both
def test_a_new_answer_can_follow_one_stored_before_the_clock_went_back(attempt, clock):
    before = sitting.now_stamp()
    give(attempt, before, Q1="A")
    clock(minutes=-1)
    with pytest.raises(sitting.ClockAhead) as refusal:
        give(attempt, before + 30_000, Q1="B")
    assert refusal.value.stored == [Entry("Q1", "A", stamp=before)]
    give(attempt, before + 1, Q1="B")
    assert stored(attempt) == {"Q1": "B"}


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


def test_the_full_mock_has_gates_pattern(client_for):
    client = client_for()
    address = client.post("/exams/mock/", {"blueprint": "gate-mock"})["Location"]
    attempt = Attempt.objects.get()
    assert attempt.deadline - attempt.started_at == timedelta(hours=3)
    assert len(client.get(f"{address}paper").json()) == 65
    sitting.submit(attempt)
    page = client.get(f"{address}review/").content.decode()
    assert "out of 100" in page and page.count("<article") == 65
