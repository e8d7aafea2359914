import csv
import re
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.contrib.auth.hashers import PBKDF2PasswordHasher, make_password
from django.db import connection
from django.http import HttpResponse
from django.test import override_settings
from django.test.utils import CaptureQueriesContext

from gatesmith.errors import GatesmithError
from gatesmith.web.accounts import hashing, people
from gatesmith.web.accounts.models import Session, User, external_user
from gatesmith.web.core import policy, rates
from gatesmith.web.options import public_origin
from web.desk_sample import fields
from web.serving import wait_until

PASSWORD, NEW_PASSWORD = "a long first phrase", "a long second phrase"
CODE = re.compile(r"\w{4}(?:-\w{4}){4}")


@pytest.fixture
def account(db, monkeypatch):
    monkeypatch.setattr(hashing.CappedHasher, "iterations", 1)
    return people.create_account("21ME001", password=PASSWORD)


def sign_in(client, password=PASSWORD, roll="21ME001", query=""):
    return client.post(f"/accounts/sign-in/{query}", {"roll": roll, "password": password})


def is_in(client, **options):
    return client.get("/exams/attempts/0/", **options).status_code == 404


def test_the_local_user_needs_no_account_until_there_is_one(client_for):
    client = client_for()
    assert is_in(client) and User.objects.get().is_instructor
    assert is_in(client, headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"})
    assert client.get("/accounts/sign-up/").status_code == 403
    external_user("platform 1", roll="1", name="", is_instructor=False)
    assert is_in(client)
    local = User.objects.get(kind="local")
    assert people.create_account("teacher", instructor=True).pk == local.pk
    assert not is_in(client)


@pytest.mark.parametrize(
    "request_has",
    [
        {"HTTP_HOST": "rebound.example"},
        {"REMOTE_ADDR": "192.0.2.7"},
        {"HTTP_X_FORWARDED_FOR": "192.0.2.7"},
        {"HTTP_FORWARDED": "for=192.0.2.7"},
        {"SERVER_PROTOCOL": "HTTP/1.0"},
        {"HTTP_ORIGIN": "http://127.0.0.1:9"},
        {"HTTP_SEC_FETCH_SITE": "cross-site", "HTTP_SEC_FETCH_DEST": "script"},
        {"HTTP_SEC_FETCH_SITE": "same-site", "HTTP_SEC_FETCH_DEST": "iframe"},
    ],
)
def test_other_sites_and_proxies_are_not_the_local_user(client_for, request_has):
    assert not is_in(client_for(), **request_has)
    with override_settings(ALLOWED_HOSTS=["*"]):
        assert not is_in(client_for(), **request_has)


def test_a_form_from_elsewhere_is_refused(client_for):
    reply = client_for(enforce_csrf_checks=True).post("/exams/mock/", {"blueprint": "quiz"})
    assert reply.status_code == 403


def test_signing_in_and_out(account, client_for):
    client = client_for()
    assert b"is wrong" in sign_in(client, "guess").content and not is_in(client)
    assert b"is wrong" in sign_in(client, roll="nobody").content
    assert sign_in(client, roll=" 21me001", query="?next=/exams/")["Location"] == "/exams/"
    assert sign_in(client, query="?next=//elsewhere.example/")["Location"] == "/"
    assert is_in(client)
    client.post("/accounts/sign-out/")
    assert not is_in(client)


def test_an_expired_session_is_refused(account, client_for):
    client = client_for(account)
    session = client.session
    session.set_expiry(-1)
    session.save()
    assert not is_in(client)


@pytest.mark.both_databases
def test_only_a_sessions_signed_data_says_who_is_in(account, other_student, client_for):
    client = client_for(account)
    User.objects.update(password=account.password)
    assert Session.objects.filter(user_id=account.pk).update(user_id=other_student.pk) == 1
    assert client.get("/").context["user"].roll == "21ME001"
    account.delete()
    assert not is_in(client)


@pytest.mark.both_databases
def test_wrong_passwords_lock_one_account_for_a_while(account, client_for, monkeypatch):
    people.create_account("neighbour", password=PASSWORD)
    client = client_for()
    assert {sign_in(client, "guess", roll).status_code for roll in ["21ME001", "21me001"] * 5} == {200}
    assert sign_in(client).status_code == 429
    assert sign_in(client, roll="neighbour").status_code == 302
    later = time.time() + 601
    monkeypatch.setattr(time, "time", lambda: later)
    assert sign_in(client).status_code == 302


@pytest.mark.both_databases
def test_a_counter_counts_each_use_once(db):
    def spend(_):
        try:
            return rates.spend("shared", 7, 60)
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(spend, range(20))).count(0) == 7


def test_a_recovery_code_sets_a_new_password_once(account, client_for):
    first = client_for()
    fields = {"roll": "21ME009", "name": "Student Nine", "password": PASSWORD}
    code = CODE.search(first.post("/accounts/sign-up/", fields).content.decode())[0]
    assert is_in(first) and not people.find_account("21ME009").is_instructor
    assert (
        b"already an account" in client_for().post("/accounts/sign-up/", fields | {"roll": "21me009"}).content
    )

    def recover(roll, typed):
        client = client_for()
        client.post("/accounts/recover/", {"roll": roll, "code": typed, "password": NEW_PASSWORD})
        return is_in(client)

    for _ in range(11):
        sign_in(client_for(), "guess", "21ME009")
    assert not recover("21ME001", code) and not recover("21ME001", "-") and not recover("21ME009", code[:-1])
    assert recover("21ME009", code.lower().replace("-", " "))
    assert not recover("21ME009", code) and not is_in(first)
    assert sign_in(client_for(), NEW_PASSWORD, "21ME009").status_code == 302


def test_changing_a_password_needs_the_old_one_and_signs_other_devices_out(account, client_for):
    here, elsewhere = client_for(account), client_for(account)
    for current, new in (("guess", NEW_PASSWORD), (PASSWORD, "password")):
        here.post("/accounts/password/", {"current": current, "password": new})
        assert is_in(elsewhere)
    here.post("/accounts/password/", {"current": PASSWORD, "password": NEW_PASSWORD})
    assert is_in(here) and not is_in(elsewhere)


def test_sign_up_can_be_closed(account, client_for):
    with override_settings(SIGN_UP_ALLOWED=False):
        assert client_for().get("/accounts/sign-up/").status_code == 403


def test_the_hash_is_djangos_at_full_strength():
    assert make_password(PASSWORD, "a" * 22) == PBKDF2PasswordHasher().encode(PASSWORD, "a" * 22)


def test_a_rush_hashes_one_at_a_time_and_the_rest_are_asked_to_wait(account, client_for, monkeypatch):
    running, gate, real = [], threading.Event(), PBKDF2PasswordHasher.encode

    def held(*arguments):
        running.append(1)
        gate.wait(30)
        return real(*arguments)

    monkeypatch.setattr(PBKDF2PasswordHasher, "encode", held)
    with ThreadPoolExecutor(hashing.PLACES + 1) as pool:
        jobs = [pool.submit(make_password, PASSWORD) for _ in range(hashing.PLACES + 1)]
        wait_until(lambda: running and any(job.done() for job in jobs))
        replies = [sign_in(client_for()) for _ in range(12)]
        with CaptureQueriesContext(connection) as queries:
            echoed = sign_in(client_for(), '"><b>')
        at_once = len(running)
        gate.set()
    assert (at_once, len(queries), fields(echoed)["password"]) == (1, 0, '"><b>')
    assert {reply.status_code for reply in replies} == {503} and b"data-resend" in replies[0].content
    assert client_for().post("/accounts/sign-in/", fields(replies[0])).status_code == 302


def test_the_policy_widens_only_to_origins():
    response = HttpResponse()
    policy.allow(response, frame_ancestors=["https://LMS.example/course?id=1"])
    assert response["Content-Security-Policy"].endswith("; frame-ancestors https://lms.example")
    with pytest.raises(GatesmithError):
        policy.allow(response, frame_ancestors=["https://lms.example; script-src *"])


def test_the_public_address_is_an_origin():
    assert public_origin("https://Exams.example.edu:443/") == "https://exams.example.edu"
    for bad in ("exams.example.edu", "https://example.edu/exams", "https://example.edu:x"):
        with pytest.raises(GatesmithError):
            public_origin(bad)


def test_the_account_command(account, run, tmp_path):
    roster, codes = tmp_path / "class.csv", tmp_path / "codes.csv"
    roster.write_text("Roll,Name\n21me001,Student One\n21ME005,Student Five\n21ME006,Six\n", encoding="utf-8")
    external_user("platform 1", roll="21me006", name="", is_instructor=False)
    assert "2 were there already" in run("account", "add", "--roster", roster, "-o", codes).stdout
    [_, (roll, name, code)] = csv.reader(codes.read_text(encoding="utf-8-sig").splitlines())
    assert (roll, name) == ("21ME005", "Student Five") and people.recover(roll, code, PASSWORD)
    code = CODE.search(run("account", "reset", "21me001").stdout)[0]
    assert people.recover("21ME001", code, NEW_PASSWORD) == account
