import csv
import json

import pytest
from django.core import signing

from gatesmith.cli import main
from gatesmith.errors import GatesmithError
from gatesmith.web import startup
from gatesmith.web.exams.models import Exam
from gatesmith.web.lti import choosing, platforms, services
from gatesmith.web.lti.models import Activity, Choice, Course, Platform
from web.lti.lms import COLLEAGUE, LTI, ROLE, SPEC
from web.lti.visitor import Visitor


def test_a_deep_link_names_the_exam_and_its_marks(lms, exam, teacher):
    name = f"{SPEC}lti-dl/claim/deep_linking_settings"
    empty = {f"{LTI}resource_link": {"id": None}, f"{SPEC}lti-nrps/claim/namesroleservice": {}}
    picker = teacher.launch(lambda claims: empty | {name: claims[name] | {"data": "opaque"}}, deep=True)
    Exam.objects.update(owner=teacher.user)
    path = picker.request["PATH_INFO"]
    assert path in teacher.get("/lti/").text
    claims = lms.take_deep_link("1", teacher.post(path, {"exam": exam.code}).context["token"])
    assert claims[f"{SPEC}lti-dl/claim/data"] == "opaque"
    assert (lms.items["1"]["title"], lms.items["1"]["lineItem"]["scoreMaximum"]) == ("Class test", 7)
    assert teacher.get(path).status_code == 404


def test_a_practice_link_has_no_grade_and_survives_a_course_copy(lms, teacher, learner):
    teacher.choose(topic="fluid-mechanics")
    assert "lineItem" not in lms.items["1"]
    for course in ("2", "9"):
        assert learner.launch(course=course).redirect_chain[-1][0] == "/practice/topics?topic=fluid-mechanics"
    assert "Practice sends no grade" in teacher.launch().text


def test_a_plain_link_is_set_up_when_its_teacher_opens_it(exam, teacher, learner):
    assert "Not ready yet" in learner.launch().text
    picker = teacher.launch().request["PATH_INFO"]
    assert "no topic" in teacher.post(picker, {"topic": "alchemy"}).text
    teacher.post(picker, {"key": f" {choosing.link_key(exam)}\n"})
    assert "Start the exam" in learner.launch().text


def test_a_choice_made_here_stands_until_the_lms_makes_another(linked, teacher, learner):
    teacher.post(teacher.launch().request["PATH_INFO"] + "/choose", {"topic": "fluid-mechanics"})
    assert learner.launch().request["PATH_INFO"] == "/practice/topics"
    teacher.choose(key=choosing.link_key(linked))
    assert "Start the exam" in learner.launch().text


def test_a_teacher_cannot_reach_another_instructors_exam(lms, linked, teacher, learner, monkeypatch):
    Exam.objects.update(owner=teacher.user)
    learner.launch()
    activity, course = Activity.objects.get(), Course.objects.get()
    stranger = Visitor(lms, COLLEAGUE)
    # Their course has a copy of the link, custom parameter and all.
    lms.items["1"]["title"] = "A copy"
    picker = stranger.launch(course="9")
    assert picker.request["PATH_INFO"].endswith("/choose")
    assert linked.title not in picker.text + stranger.get("/lti/").text
    assert "Not ready yet" in learner.launch(course="9").text
    with monkeypatch.context() as patch:
        patch.setattr(signing.TimestampSigner, "timestamp", lambda self: signing.b62_encode(1))
        old_key = choosing.link_key(linked)
    for form in (
        {"exam": linked.code},
        {"key": linked.code},
        {"key": lms.items["1"]["custom"]["gatesmith"]},
        {"key": old_key},
    ):
        assert "message error" in stranger.post(picker.request["PATH_INFO"], form).text
    assert Choice.objects.count() == 1
    own = [
        f"/lti/activities/{activity.pk}",
        f"/lti/activities/{activity.pk}/choose",
        f"/desk/exam/{linked.pk}/",
    ]
    own += [f"/lti/courses/{course.pk}/class", f"/lti/courses/{course.pk}/roster.csv"]
    assert [teacher.get(path).status_code for path in own] == [200] * 5
    assert [stranger.get(path).status_code for path in own] == [404] * 5
    assert [learner.get(path).status_code for path in own] == [403] * 5
    # Teaching one course does not make them a teacher in one where they study.
    stranger.launch({f"{LTI}roles": [f"{ROLE}membership#Learner"]})
    stranger.launch(course="9")
    assert [stranger.get(path).status_code for path in own] == [404] * 5
    stranger.launch()
    assert [stranger.get(path).status_code for path in own] == [200, 200, 404, 200, 200]


@pytest.mark.parametrize("lms", ["moodle", "other"], indirect=True)
def test_the_class_list_has_the_active_students_of_every_page(lms, teacher):
    lms.people |= {"9": ("Gone", "suspended", "22CE004"), "10": ("=1+1 <b>", "student", "")}
    teacher.launch()
    course = f"/lti/courses/{Course.objects.get().pk}"
    assert "=1+1 &lt;b&gt;" in teacher.post(f"{course}/class", follow=True).text
    assert list(csv.reader(teacher.get(f"{course}/roster.csv").content.decode("utf-8-sig").splitlines())) == [
        ["roll", "name"],
        ["22CE001", "Student One"],
        ["22CE002", "Student Two"],
        ["22CE003", "Student Three"],
        ["lms-10", "'=1+1 <b>"],
    ]
    lms.interfere = lambda request, serve: (500, "")
    page = teacher.post(f"{course}/class", follow=True).text
    assert "class list (HTTP 500)" in page
    assert "Student Three" in page


def test_a_class_list_is_not_followed_abroad_or_for_ever(lms, teacher, elsewhere, monkeypatch):
    teacher.launch()
    platforms.register("moodle", "client-a", [lms.url, elsewhere.url], [])
    monkeypatch.setattr(services, "MAX_PAGES", 3)
    for following, words in [
        (f"{elsewhere.url}/next", "another site"),
        ("http://[", "another site"),
        ("?from=0", "did not end"),
    ]:
        link = {"Link": f'<{lms.url}/first>; rel="first", <{following}>; rel="next"'}
        lms.interfere = lambda request, serve, link=link: (*serve()[:2], link)
        with pytest.raises(GatesmithError, match=words):
            services.class_list(Course.objects.get())


def test_the_registration_page_and_keyset_hold_only_the_public_key(lms, client_for):
    [key] = client_for().get("/lti/keys").json()["keys"]
    assert key.keys() == {"kty", "kid", "alg", "use", "n", "e"}
    page = client_for().get("/lti/registration")
    assert "BEGIN PUBLIC KEY" in page.text
    assert "PRIVATE" not in page.text
    assert json.loads(page.context["canvas"])["public_jwk"] == key


@pytest.fixture
def command(db, monkeypatch, capsys):
    monkeypatch.setattr(startup, "open_database", lambda options: None)

    def run(line):
        with pytest.raises(SystemExit) as stop:
            main(["lti", *line.split()])
        return stop.value.code, "".join(capsys.readouterr())

    return run


def test_the_command_adds_lists_and_removes(command, instructor):
    moodle = "add moodle --site https://lms.example.edu/moodle/ --client-id abc"
    assert "refused until" in command(moodle)[1]
    command(f"{moodle} --deployment 1 --token-audience other")
    command(f"{moodle} --deployment 2")
    platform = Platform.objects.get()
    assert (platform.issuer, platform.sites) == (
        "https://lms.example.edu/moodle",
        ["https://lms.example.edu"],
    )
    assert (platform.deployments, platform.token_audience) == (["1", "2"], "other")
    assert platform.token_url == "https://lms.example.edu/moodle/mod/lti/token.php"
    command("add canvas --site https://example.instructure.com --client-id 10001 --deployment 7:ab")
    assert command(f"remove {platform.pk}")[0] == 0
    listing = command("list")[1]
    assert "https://sso.canvaslms.com/api/lti/authorize_redirect" in listing
    assert "moodle" not in listing


def test_the_command_explains_bad_input(command, instructor):
    for line, words in [
        ("add moodel", "Did you mean 'moodle'?"),
        ("add moodle --client-id a", "--site"),
        ("add moodle --site https://lms.example.edu", "--client-id"),
        ("add moodle --site lms.example.edu --client-id a", "https://"),
        ("add moodle --site http://lms.example.edu --client-id a", "not encrypted"),
        (
            "add moodle --site https://lms.example.edu --client-id a --keys-url file:///keys",
            "not a web address",
        ),
        ("add other --site https://lms.example.edu --client-id a", "--issuer"),
        ("remove 4", "no LMS number 4"),
        ("remove moodle", "number"),
    ]:
        status, output = command(line)
        assert (status, words in output) == (2, True), output
    instructor.delete()
    assert "gatesmith account add" in command("add moodle --site https://lms.example.edu --client-id a")[1]
    assert not Platform.objects.exists()
