import hmac
import json
import time
from datetime import timedelta

import jwt
import pytest
from django.test import override_settings
from django.utils import timezone
from jwt.utils import base64url_encode

from gatesmith.errors import GatesmithError
from gatesmith.web.accounts.models import User
from gatesmith.web.accounts.people import create_account
from gatesmith.web.exams import sitting
from gatesmith.web.lti import handshake, platforms
from gatesmith.web.lti.models import Grade, Launch, Person, Platform
from web.lti.lms import CLASSMATE, LTI, ROLE, SPEC, STUDENT, private_pem
from web.lti.visitor import Visitor

FOREIGN = "https://elsewhere.example/lti/launch"


def assert_refused(response, visitor, words):
    assert response.status_code == 400
    assert words in response.context["explanation"]
    assert not visitor.user.is_authenticated


def claims_in(form):
    return jwt.decode(form["id_token"], options={"verify_signature": False})


@pytest.mark.parametrize("lms", ["moodle", "canvas", "other"], indirect=True)
def test_a_student_arrives_at_the_exam(lms, linked, learner):
    page = learner.launch()
    assert page.request["PATH_INFO"] == f"/exams/join/{linked.code}/"
    assert "Start the exam" in page.text
    roll = "lms-6" if lms.kind == "other" else "22CE001"
    assert (learner.user.name, learner.user.roll, learner.user.is_instructor) == ("Student One", roll, False)
    assert page["Content-Security-Policy"].endswith(f"frame-ancestors {lms.url}")
    assert "X-Frame-Options" not in page


def test_a_bad_token_signs_nobody_in(lms, learner):
    now = int(time.time())
    for change, words in [
        ({"aud": "client-b", "azp": ...}, "another tool"),
        ({"aud": ["client-b", "client-a"], "azp": "client-b"}, "another tool"),
        ({"aud": ["client-a", "client-b"], "azp": ...}, "another tool"),
        ({"aud": ...}, "aud"),
        ({"iss": "https://elsewhere.example"}, "another issuer"),
        ({"iss": lms.issuer[:-1]}, "another issuer"),
        ({f"{LTI}deployment_id": "2"}, "deployment '2' is not registered"),
        ({"iat": now - 180, "exp": now - 120}, "expired"),
        ({"iat": now + 300, "exp": now + 360}, "future"),
        ({"exp": ...}, "exp"),
        ({"exp": [1]}, "cannot be read"),
        ({"iat": ...}, "iat"),
        ({"nonce": "0" * 32}, "another login"),
        ({"nonce": ...}, "nonce"),
        ({f"{LTI}target_link_uri": FOREIGN}, "not this server"),
        ({f"{LTI}version": "1.1"}, "not valid LTI 1.3"),
        ({f"{LTI}message_type": "LtiStartProctoring"}, "not valid LTI 1.3"),
        ({f"{LTI}resource_link": ...}, "no resource link"),
        ({f"{LTI}roles": "Instructor"}, "not valid LTI 1.3"),
        ({f"{LTI}context": ...}, "no course"),
        ({"sub": ...}, "who you are"),
        ({"sub": "6\0"}, "not valid LTI 1.3"),
        ({"name": "\ud800"}, "not valid LTI 1.3"),
    ]:
        assert_refused(learner.launch(change), learner, words)
    assert not Person.objects.exists()
    assert learner.launch({"aud": ["client-b", "client-a"], "iat": now + 20}).status_code == 200
    assert learner.user.is_authenticated


def test_only_the_platforms_rs256_signature_counts(lms, learner):
    form = learner.signed_form()
    claims, named = claims_in(form), {"kid": "first"}
    unsigned = b".".join(
        base64url_encode(json.dumps(part).encode()) for part in ({"alg": "HS256"} | named, claims)
    )
    public_key = json.dumps(lms.consumer().get_public_keyset()["keys"][0]).encode()
    for token, words in [
        (jwt.encode(claims, None, "none", named), "not signed with RS256"),
        (
            b".".join([unsigned, base64url_encode(hmac.digest(public_key, unsigned, "sha256"))]).decode(),
            "RS256",
        ),
        (jwt.encode(claims, private_pem("second"), "RS256", named), "signature"),
        (jwt.encode(claims, private_pem("second"), "RS256", {"kid": "second"}), "does not publish"),
        ("", "cannot be read"),
        ("é.é.é", "cannot be read"),
    ]:
        assert_refused(learner.post("/lti/launch", form | {"id_token": token}), learner, words)
    assert learner.post("/lti/launch", form).status_code == 303


@pytest.mark.both_databases
def test_a_launch_works_once(learner):
    form = learner.signed_form({"name": "A\0 \x1b[1mname\n"})
    cookies = learner.cookies.output(attrs=[], header="", sep=";")
    entrance = learner.post("/lti/launch", form).url
    assert learner.get(entrance).status_code == 200
    assert learner.user.name == "A name"
    again = Visitor(learner.lms, STUDENT)
    again.cookies.load(cookies)
    assert_refused(again.post("/lti/launch", form), again, "already been used")
    assert_refused(again.get(entrance), again, "already been used")
    assert_refused(
        again.post("/lti/launch", again.signed_form() | {"id_token": form["id_token"]}),
        again,
        "another login",
    )
    assert Launch.objects.get().message == ""


def test_a_launch_belongs_to_the_browser_that_began_it(lms, learner, monkeypatch):
    form, other = learner.signed_form(), Visitor(lms, CLASSMATE)
    other.signed_form()
    assert_refused(other.post("/lti/launch", form), other, "another browser")
    entrance = learner.post("/lti/launch", form).url
    assert_refused(other.get(entrance), other, "another browser")
    assert_refused(learner.post("/lti/launch", form | {"state": "x"}), learner, "not started here")
    monkeypatch.setattr(handshake, "LOGIN_SECONDS", -1)
    assert_refused(learner.get(entrance), learner, "took too long")


def test_two_launches_can_share_a_page(learner):
    forms = [learner.signed_form(link=link) for link in "12"]
    assert [learner.post("/lti/launch", form, follow=True).status_code for form in forms] == [200, 200]


def test_a_bad_login_is_sent_nowhere(lms, learner):
    for change, words in [
        ({"target_link_uri": FOREIGN}, "not this server"),
        ({"target_link_uri": "http://127.0.0.1@elsewhere.example/"}, "not this server"),
        ({"target_link_uri": "//elsewhere.example"}, "not this server"),
        ({"iss": "https://elsewhere.example"}, "No LMS is registered"),
        ({"client_id": "client-b"}, "No LMS is registered"),
        ({"login_hint": ""}, "only for an LMS"),
        ({"lti_message_hint": "x" * 5000}, "longer than"),
    ]:
        response = learner.post("/lti/login", lms.login(STUDENT) | change)
        assert_refused(response, learner, words)
        assert "Location" not in response
        assert "frame-ancestors *" in response["Content-Security-Policy"]


def test_a_deep_link_returns_only_to_the_platform(teacher, learner):
    name = f"{SPEC}lti-dl/claim/deep_linking_settings"
    foreign = teacher.launch(
        lambda claims: {name: claims[name] | {"deep_link_return_url": FOREIGN}}, deep=True
    )
    assert_refused(foreign, teacher, "https://elsewhere.example, which is not registered")
    assert_refused(learner.launch(deep=True), learner, "Only a teacher")


def test_the_platforms_own_refusal_is_shown(learner):
    form = {"state": learner.signed_form()["state"], "error": "login_required"}
    assert_refused(learner.post("/lti/launch", form), learner, "refused the launch: login_required")


def test_people_are_told_apart_by_issuer_and_client(new_lms):
    first = new_lms("canvas", "school-a", "https://canvas.instructure.com")
    second = new_lms("canvas", "school-b", "https://canvas.instructure.com")
    third = new_lms("moodle", "school-a")
    visitors = [Visitor(lms, STUDENT) for lms in (first, second, third, first)]
    for visitor in visitors:
        visitor.launch()
    users = [visitor.user.pk for visitor in visitors]
    assert len(set(users)) == 3
    assert users[0] == users[3]
    # Both schools' tokens bear the same signature.
    stranger = Visitor(first, STUDENT)
    assert_refused(stranger.launch({"aud": "school-b", "azp": "school-b"}), stranger, "another tool")
    assert_refused(stranger.post("/lti/login", first.login(STUDENT) | {"client_id": ""}), stranger, "No LMS")


def test_a_launch_never_yields_a_local_or_password_account(lms, learner, instructor):
    lms.people[STUDENT] = ("Student One", "student", "teacher")
    learner.force_login(instructor)
    learner.launch()
    assert (learner.user.kind, learner.user.is_instructor) == ("external", False)
    learner.logout()
    form = learner.signed_form()
    instructor.delete()
    assert_refused(learner.post("/lti/launch", form), learner, "has accounts")
    assert_refused(learner.post("/lti/login", lms.login(STUDENT)), learner, "has accounts")


def test_only_a_role_in_the_course_counts(linked, learner):
    staff = [f"{ROLE}institution/person#Instructor", f"{ROLE}system/person#Administrator"]
    assert "Start the exam" in learner.launch({f"{LTI}roles": [*staff, f"{ROLE}membership#Learner"]}).text
    assert not learner.user.is_instructor
    Grade.objects.all().delete()
    observer = learner.launch({f"{LTI}roles": [f"{ROLE}membership#Mentor"]})
    assert (observer.status_code, linked.code in observer.text, Grade.objects.count()) == (403, False, 0)


def test_a_roll_number_cannot_be_borrowed_or_changed_after_an_exam(lms, exam, learner):
    learner.launch(
        {f"{LTI}lis": {"person_sourcedid": "$Person.sourcedId"}, f"{LTI}ext": {"user_username": "s1"}}
    )
    assert learner.user.roll == "s1"
    learner.launch()
    sitting.start(exam, learner.user)
    learner.launch({f"{LTI}lis": {"person_sourcedid": "22CE009"}})
    borrower = Visitor(lms, CLASSMATE)
    borrower.launch({f"{LTI}lis": {"person_sourcedid": "22ce001"}})
    assert (learner.user.roll, borrower.user.roll) == ("22CE001", "22ce001 (7)")


@pytest.mark.both_databases
def test_a_roll_number_has_one_holder_among_all_platforms_and_accounts(new_lms, lms, exam, learner):
    holder, namesake = create_account("22ce 001"), Visitor(new_lms("moodle", "second client"), STUDENT)
    for visitor in (learner, namesake, learner, namesake, Visitor(lms, CLASSMATE)):
        visitor.launch()
    assert (learner.user.roll, namesake.user.roll) == ("22CE001 (6)", "22CE001 (6, 2)")
    exam.extra_minutes = {"22ce001": 30}
    extras = [sitting.extra_time(exam, user).seconds for user in (holder, learner.user, namesake.user)]
    assert extras == [1800, 0, 0]
    with pytest.raises(GatesmithError, match="through an LMS"):
        create_account("22ce002")


def test_keys_are_kept_until_they_change_and_outlast_an_outage(lms, learner):
    def fetches():
        return sum(request.path.endswith("certs.php") for request in lms.requests)

    def age(**span):
        Platform.objects.update(keys_fetched_at=timezone.now() - timedelta(**span))

    assert (learner.launch().status_code, learner.launch().status_code, fetches()) == (200, 200, 1)
    lms.key_name = "second"
    age(minutes=-1)
    assert (learner.launch().status_code, fetches()) == (400, 1)
    age(minutes=1)
    assert (learner.launch().status_code, fetches()) == (200, 2)
    lms.interfere = lambda request, serve: (503, "<h1>Down</h1>")
    age(hours=2)
    assert (learner.launch().status_code, fetches()) == (200, 3)
    age(days=2)
    assert "keys (HTTP 503)." in learner.launch().context["explanation"]


def test_a_removed_platform_is_refused_and_comes_back_with_its_people(lms, learner):
    form = learner.signed_form()
    Visitor(lms, CLASSMATE).launch()
    platforms.retire(lms.platform.pk)
    assert_refused(learner.post("/lti/launch", form), learner, "not started here")
    platforms.register("moodle", "client-a", [lms.url], ["1"])
    assert Visitor(lms, CLASSMATE).launch().status_code == 200
    assert User.objects.filter(kind="external").count() == 1


def test_behind_a_proxy_the_public_address_is_used(lms, learner):
    lms.tool_url = "https://exams.example.edu"
    with override_settings(PUBLIC_URL=lms.tool_url):
        assert learner.launch().status_code == 200
        assert "https://exams.example.edu/lti/login" in learner.get("/lti/registration").text
