"""Saves that are stale, repeated, simultaneous or bad."""

import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from gatesmith.web.exams import sitting
from gatesmith.web.exams.sitting import Entry
from web.exams.steps import both, extend, give, in_threads, stored, total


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


def test_nothing_changes_after_submitting(attempt):
    give(attempt, Q1="A")
    sitting.submit(attempt)
    give(attempt, 2000, Q1="B")
    extend(attempt.exam, {"21ME001": 30})
    assert (total(attempt), attempt.is_open, attempt.late_answers.count()) == ("-1/3", False, 1)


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


@both
def test_a_save_takes_three_queries(attempt, client_for):
    client, body = client_for(attempt.student), {"entries": [{"label": "Q1", "response": "B", "stamp": 1}]}
    with CaptureQueriesContext(connection) as queries:
        client.post(f"/exams/attempts/{attempt.pk}/save", body, content_type="application/json")
    assert len(queries) == 3
    assert stored(attempt) == {"Q1": "B"}
