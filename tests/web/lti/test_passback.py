"""The sample exam is out of 7. A wrong Q1 costs 1/3."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.utils import timezone

from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.results.amendments import Amendment, Drop, MarksToAll, version_of
from gatesmith.web.exams import marking, setting, sitting
from gatesmith.web.lti import choosing, delivery, transport
from gatesmith.web.lti.models import Activity, Grade
from web import sample
from web.lti.lms import CLASSMATE, SPEC, STUDENT, TEACHER
from web.lti.visitor import Visitor, close, close_and_release
from web.serving import wait_until

GRADE_SERVICE = f"{SPEC}lti-ags/claim/endpoint"
Q1_WRONG = sample.RIGHT | {"Q1": "A"}


@pytest.fixture
def queued(linked, learner):
    """A released mark of 11/3, not yet sent."""
    learner.sit(linked, Q1_WRONG)
    close_and_release(linked)
    return linked


def amend(exam, change, question="private-choice"):
    [item] = [each for each in exam.paper.items if each.question == question]
    marking.amend(exam, Amendment(change, item.id, version_of(item)), seen=exam.amendments.count())


def regrade(exam):
    """It takes 11/3 to 5."""
    amend(exam, MarksToAll())
    marking.settle(exam)


def sweep_later():
    Grade.objects.update(due_at=timezone.now())
    delivery.send_due()


def on_scores(lms, instead):
    lms.interfere = lambda request, serve: (
        instead(request, serve) if request.path.endswith("/scores") else serve()
    )


def statuses(lms):
    return [status for status, _ in lms.posted]


def in_own_connection(work):
    try:
        return work()
    finally:
        connection.close()


@pytest.mark.parametrize("lms", ["moodle", "canvas", "other"], indirect=True)
def test_marks_zero_and_a_negative_total_all_arrive(lms, linked, teacher):
    for subject, answers in [
        (STUDENT, Q1_WRONG),
        (CLASSMATE, {}),
        ("8", {"Q1": "A"}),
        (TEACHER, sample.RIGHT),
    ]:
        Visitor(lms, subject).sit(linked, answers)
    lms.people["9"] = ("Absent", "student", "22CE004")
    Visitor(lms, "9").launch()
    close_and_release(linked)
    delivery.send_due()
    sweep_later()
    assert {
        score["userId"]: (score["scoreGiven"], score["scoreMaximum"], score["comment"])
        for _, score in lms.posted
    } == {
        STUDENT: (11 / 3, 7, "Total: 3.67 out of 7."),
        CLASSMATE: (0, 7, "Total: 0 out of 7."),
        "8": (0, 7, "Total: -0.33 out of 7."),
    }
    assert (statuses(lms), lms.grade(STUDENT), lms.grade(CLASSMATE)) == ([200] * 3, 11 / 3, 0)
    extension = lms.posted[0][1].get("https://canvas.instructure.com/lti/submission")
    assert extension == ({"new_submission": False} if lms.kind == "canvas" else None)
    assert len(lms.assertions) == 1
    assert teacher.launch().context["counts"] == {"sent": 3, "unmarked": 1}


def test_nothing_leaves_before_the_release_and_the_last_deadline(lms, linked, learner, teacher):
    learner.sit(linked, Q1_WRONG)
    setting.release(linked, marks=True, solutions=False)
    delivery.send_due()
    window = setting.Window(linked.opens_at, linked.opens_at + timedelta(seconds=1), 60, {"22CE002": 30})
    setting.change_window(linked, window)
    delivery.send_due()
    setting.release(linked, marks=False, solutions=False)
    close(linked)
    delivery.send_due()
    page = teacher.launch().text
    assert (lms.posted, "Held until release" in page, "3.67" in page) == ([], True, False)
    setting.release(linked, marks=True, solutions=False)
    delivery.send_due()
    assert lms.grade(STUDENT) == 11 / 3


@pytest.mark.both_databases
def test_the_row_and_the_mark_are_stored_together_or_not_at_all(linked, learner):
    def fail(**arguments):
        assert Grade.objects.get().total == "11/3"
        raise RuntimeError

    marking.mark_changed.connect(fail)
    try:
        with pytest.raises(RuntimeError):
            learner.sit(linked, Q1_WRONG)
    finally:
        marking.mark_changed.disconnect(fail)
    assert (linked.attempts.get().total, Grade.objects.get().state) == ("", "unmarked")
    marking.settle(linked)
    assert (linked.attempts.get().total, Grade.objects.get().state) == ("11/3", "waiting")


@pytest.mark.both_databases
def test_regrades_within_a_second_are_each_sent(lms, queued, learner, monkeypatch):
    frozen = timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: frozen)
    delivery.send_due()
    regrade(queued)
    delivery.send_due()
    amend(queued, Drop(), "private-number")
    marking.settle(queued)
    delivery.send_due()
    learner.launch()
    delivery.send_due()
    sent = [(status, score["scoreGiven"], score["scoreMaximum"]) for status, score in lms.posted]
    assert sent == [(200, 11 / 3, 7), (200, 5, 7), (200, 5, 5)]


def test_a_mark_that_is_about_to_change_is_not_sent(lms, queued):
    amend(queued, MarksToAll())
    delivery.send_due()
    marking.settle(queued)
    delivery.send_due()
    assert [score["scoreGiven"] for _, score in lms.posted] == [5]


def test_an_outage_is_retried_ever_more_slowly_with_one_timestamp(lms, queued, teacher, monkeypatch):
    tried, pauses = [], []
    on_scores(lms, lambda request, serve: tried.append(request.body) or (503, "Back <b>soon</b>"))
    monkeypatch.setattr(delivery, "MAX_TRIES", 9)
    for _ in range(8):
        sweep_later()
        pauses.append((Grade.objects.get().due_at - timezone.now()).total_seconds())
        delivery.send_due()
    assert pauses == pytest.approx([5, 15, 45, 135, 405, 1215, 3600, 3600], abs=3)
    assert (len(tried), len(set(tried))) == (8, 1)
    page = teacher.launch()
    assert page.context["counts"] == {"retrying": 1}
    assert "HTTP 503: Back &lt;b&gt;soon" in page.text
    sweep_later()
    assert Grade.objects.get().state == "failed"


def test_a_refusal_is_shown_and_can_be_sent_again(lms, queued, teacher, client_for):
    enrolled = lms.people.pop(STUDENT)
    delivery.send_due()
    sweep_later()
    page = teacher.launch()
    assert (statuses(lms), page.context["counts"]) == ([400], {"failed": 1})
    assert "Not a student of this course" in page.text
    assert "1 with a problem" in teacher.get("/lti/").text
    assert "1 could not be sent" in client_for(queued.owner).get(f"/desk/exam/{queued.pk}/").text
    lms.people[STUDENT] = enrolled
    for form, wanted in [({}, [400, 200]), ({}, [400, 200]), ({"all": ""}, [400, 200, 200])]:
        teacher.post(page.request["PATH_INFO"], form)
        delivery.send_due()
        assert statuses(lms) == wanted


@pytest.mark.parametrize("lms", ["moodle", "canvas", "other"], indirect=True)
def test_a_score_whose_answer_was_lost_ends_as_sent(lms, queued):
    on_scores(lms, lambda request, serve: serve() and None)
    delivery.send_due()
    assert "could not be reached" in Grade.objects.get().problem
    on_scores(lms, lambda request, serve: serve())
    sweep_later()
    delivery.send_due()
    assert (
        statuses(lms) == {"moodle": [200, 409, 200], "canvas": [200, 200], "other": [200, 400, 200]}[lms.kind]
    )
    assert (Grade.objects.get().state, lms.grade(STUDENT)) == ("sent", 11 / 3)


def test_a_conflict_is_never_taken_for_success(lms, queued):
    lms.scores["1", STUDENT] = {"timestamp": (timezone.now() + timedelta(hours=1)).isoformat()}
    delivery.send_due()
    sweep_later()
    assert (statuses(lms), Grade.objects.get().state) == ([409, 409], "waiting")


def test_waiting_and_reading_are_bounded_and_no_redirect_is_followed(lms, queued, elsewhere, monkeypatch):
    def drip(start):
        def answer(request, serve):
            request.stream.write(start)
            for _ in range(100):
                time.sleep(0.05)
                request.stream.write(b"x")

        return answer

    for answer, seconds, words in [
        (lambda request, serve: (307, "", {"Location": elsewhere.url}), 10, "HTTP 307"),
        (lambda request, serve: (302, "", {"Location": elsewhere.url}), 10, "HTTP 302"),
        (lambda request, serve: (200, "x" * 5 * 2**20), 10, "larger than 4 MB"),
        (lambda request, serve: time.sleep(5), 0.3, "did not answer within"),
        (drip(b"HTTP/1.0 200 OK\r\nSlow: "), 0.3, "did not answer within"),
        (drip(b"HTTP/1.0 200 OK\r\n\r\n"), 0.3, "did not answer within"),
    ]:
        monkeypatch.setattr(transport, "SECONDS", seconds)
        on_scores(lms, answer)
        sweep_later()
        assert words in Grade.objects.get(state="waiting").problem


def test_no_token_goes_to_a_line_item_on_another_site(lms, queued, learner, elsewhere):
    learner.launch({GRADE_SERVICE: {"lineitem": f"{elsewhere.url}/lineitem"}})
    delivery.send_due()
    assert f"{elsewhere.url}, which is not registered" in Grade.objects.get(state="failed").problem


def test_a_wrong_key_is_explained_and_a_dropped_token_is_replaced(lms, queued):
    lms.interfere = lambda request, serve: (401, {"error": "invalid_client"})
    delivery.send_due()
    assert "the tool's public key" in Grade.objects.get(state="waiting").problem
    lms.interfere = lambda request, serve: serve()
    sweep_later()
    lms.key_name = "second"
    regrade(queued)
    delivery.send_due()
    assert (lms.grade(STUDENT), len(lms.assertions)) == (5, 2)


def test_schools_with_one_issuer_share_no_token_and_no_outage(new_lms, exam):
    schools = [new_lms("canvas", name, "https://canvas.instructure.com") for name in ("a", "b")]
    for lms in schools:
        Visitor(lms, TEACHER).choose(key=choosing.link_key(exam))
        for subject in (STUDENT, CLASSMATE):
            Visitor(lms, subject).sit(exam, sample.RIGHT)
    close_and_release(exam)
    on_scores(schools[0], lambda request, serve: (500, ""))
    delivery.send_due()
    tokens = [
        [each.headers["Authorization"] for each in lms.requests if each.path.endswith("/scores")]
        for lms in schools
    ]
    assert ([len(each) for each in tokens], statuses(schools[1])) == ([1, 2], [200, 200])
    assert tokens[0][0] not in tokens[1]


def test_a_missing_column_is_awaited_or_found(lms, linked, learner, teacher):
    lms.gives_columns = False
    learner.sit(linked, Q1_WRONG, change={GRADE_SERVICE: ...})
    close_and_release(linked)
    delivery.send_due()
    assert "no grade column" in Grade.objects.get(state="failed").problem
    lms.columns = {link: {"id": lms.column_url(link), "resourceLinkId": link} for link in "51"}
    teacher.launch()
    delivery.send_due()
    assert (lms.grade(STUDENT), len(lms.columns)) == (11 / 3, 2)


def test_a_second_link_gets_the_mark_and_a_changed_link_does_not(lms, queued, learner, teacher):
    teacher.choose(link="2", key=choosing.link_key(queued))
    learner.launch(link="2")
    first = f"/lti/activities/{Activity.objects.get(link_id='1').pk}/choose"
    teacher.post(first, {"topic": "fluid-mechanics"})
    delivery.send_due()
    assert (lms.grade(STUDENT, "1"), lms.grade(STUDENT, "2")) == (None, 11 / 3)
    teacher.post(first, {"key": choosing.link_key(queued)})
    delivery.send_due()
    assert (lms.grade(STUDENT, "1"), statuses(lms)) == (11 / 3, [200, 200])


def test_extending_the_exam_erases_nothing(lms, linked, learner):
    learner.launch()
    attempt = sitting.start(linked, learner.user)
    sitting.save(attempt.pk, learner.user, [sitting.Entry("Q1", "B", stamp=sitting.now_stamp())])
    close_and_release(linked)
    marking.settle(linked)
    delivery.send_due()
    setting.change_window(linked, setting.Window(linked.opens_at, timezone.now() + timedelta(hours=1), 60))
    assert learner.launch().request["PATH_INFO"] == f"/exams/attempts/{attempt.pk}/review/"
    sweep_later()
    linked.delete()
    sweep_later()
    assert (statuses(lms), lms.grade(STUDENT)) == ([200], 1)


@pytest.mark.both_databases
def test_two_sweeps_send_each_score_once_and_make_one_column(lms, linked):
    lms.gives_columns = False
    lms.people |= {str(number): ("", "student", "") for number in range(10, 18)}
    for number in range(10, 18):
        Visitor(lms, str(number)).sit(linked, {"Q4a": "20"} if number % 2 else {})
    close_and_release(linked)
    together = threading.Barrier(2)

    def sweep():
        together.wait()
        delivery.send_due()

    with ThreadPoolExecutor(2) as pool:
        for _ in range(2):
            Grade.objects.update(due_at=timezone.now())
            list(pool.map(in_own_connection, [sweep, sweep]))
    assert statuses(lms) == [200] * 8
    assert [lms.grade(str(number), "made-0") for number in range(10, 18)] == [0, 1] * 4
    assert [(each["scoreMaximum"], each["resourceLinkId"]) for each in lms.columns.values()] == [(7, "1")]


@pytest.mark.both_databases
@pytest.mark.parametrize("lease_ends", [False, True])
def test_a_post_that_is_held_up_does_not_hide_a_regrade(lms, queued, lease_ends):
    arrived, go_on = threading.Event(), threading.Event()
    on_scores(lms, lambda request, serve: (arrived.set(), go_on.wait(30), serve())[-1])
    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(in_own_connection, delivery.send_due)
        assert arrived.wait(30)
        on_scores(lms, lambda request, serve: serve())
        regrade(queued)
        if lease_ends:
            Grade.objects.update(leased_until=timezone.now())
        delivery.send_due()
        go_on.set()
        slow.result()
    delivery.send_due()
    assert statuses(lms) == ([200, 409] if lease_ends else [200, 200])
    assert (lms.grade(STUDENT), Grade.objects.get().state) == (5, "sent")


@pytest.mark.both_databases
def test_a_server_killed_in_mid_post_loses_nothing(lms, queued, serve):
    arrived, killed = threading.Event(), threading.Event()
    on_scores(lms, lambda request, serve: (arrived.set(), killed.wait(60), None)[-1])
    server = serve()
    assert arrived.wait(60)
    server.kill()
    killed.set()
    on_scores(lms, lambda request, serve: serve())
    delivery.send_due()
    left = Grade.objects.get()
    assert (left.state, left.problem, lms.posted) == ("waiting", "", [])
    # In place of waiting two minutes.
    Grade.objects.update(leased_until=left.leased_until - delivery.LEASE)
    server.start()
    wait_until(lambda: Grade.objects.get().state == "sent")
    assert (statuses(lms), lms.grade(STUDENT)) == ([200], 11 / 3)


@pytest.mark.parametrize(("remedy", "sent"), [("0", (1, 12)), (Drop(), (1, 7)), (MarksToAll(), (6, 12))])
def test_a_grade_waits_for_its_written_marks(lms, exam, teacher, learner, remedy, sent):
    text = sample.BLUEPRINT + "  - {title: Essay, questions: [{written: Discuss., marks: 5}]}\n"
    exam = setting.create_exam(
        exam.owner, parse_blueprint(text), setting.Window(exam.opens_at, exam.closes_at, 60)
    )
    teacher.choose(key=choosing.link_key(exam))
    attempt = learner.sit(exam, {"Q1": "B"})
    close_and_release(exam)
    delivery.send_due()
    assert lms.posted == [] and "A written question is not marked yet" in teacher.launch().text
    if remedy == "0":
        marking.award_written(attempt, "Q5", remedy)
    else:
        [essay] = [item for item in exam.paper.items if item.written]
        marking.amend(exam, Amendment(remedy, essay.id, version_of(essay)), seen=0)
        marking.settle(exam)
    delivery.send_due()
    assert [(score["scoreGiven"], score["scoreMaximum"]) for _, score in lms.posted] == [sent]
