"""Starts, deadlines, extra time and late answers."""

from concurrent.futures import ThreadPoolExecutor, wait
from datetime import timedelta

import pytest
from django.utils import timezone

from gatesmith.errors import GatesmithError
from gatesmith.web.accounts.people import create_account
from gatesmith.web.exams import marking, sets, setting, sitting, sweeps
from gatesmith.web.exams.models import Exam
from gatesmith.web.exams.sitting import Entry
from web.exams.steps import both, extend, give, in_threads, stored, total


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
