"""`gatesmith serve`, `backup` and `restore`, as real processes."""

import json
import os
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from itertools import count

import pytest
from django.apps import apps
from django.core.management import call_command
from django.db import connections

from gatesmith.errors import GatesmithError
from gatesmith.practice.history_file import HistoryFile
from gatesmith.web import backups
from gatesmith.web.accounts.models import local_user
from gatesmith.web.accounts.people import create_account
from gatesmith.web.api import keys
from gatesmith.web.core.models import Secret
from gatesmith.web.exams import marking, sitting
from gatesmith.web.exams.models import Attempt
from gatesmith.web.lti.models import Platform
from gatesmith.web.options import Options
from gatesmith.web.practice import histories
from practice.histories import answer
from web.serving import use_database, wait_until

TOKEN = "t" * 32


def ask(server, path, session="", body=None):
    headers = {"Cookie": f"gatesmith_session={session}; gatesmith_csrf={TOKEN}", "X-CSRFToken": TOKEN}
    connection = HTTPConnection("127.0.0.1", server.port, timeout=60)
    try:
        connection.request("POST" if body else "GET", path, body and json.dumps(body), headers)
        reply = connection.getresponse()
        return reply.status, reply.read()
    finally:
        connection.close()


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)


def test_other_commands_do_not_import_django():
    code = "import sys, gatesmith.cli\ntry: gatesmith.cli.main()\nfinally: print('django' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", code, "--help"], capture_output=True, encoding="utf-8")
    assert "serve" in done.stdout and done.stdout.split()[-1] == "False"


@pytest.mark.both_databases
def test_copies_that_start_together_on_nothing_share_one_key(db, serve, request, tmp_path):
    url, folder = db and request.getfixturevalue("new_postgresql")(), tmp_path / "new"
    other_key = Secret.objects.get(name="django").value
    copies = [each.wait() for each in [serve(data=folder, database_url=url, wait=False) for _ in range(2)]]
    assert [ask(each, "/exams/")[0] for each in copies] == [200, 200]
    assert ask(copies[0], "/static/katex/katex.min.js")[1].startswith(b"!function")
    # nginx, with nothing but proxy_pass.
    with socket.create_connection(("127.0.0.1", copies[0].port)) as proxy:
        proxy.sendall(b"GET /exams/ HTTP/1.0\r\nHost: 127.0.0.1\r\n\r\n")
        assert proxy.recv(12).endswith(b"302")
    use_database(folder, url)
    assert Secret.objects.get(name="django").value != other_key
    assert "ERROR" not in copies[0].log + copies[1].log


@pytest.mark.both_databases
def test_what_was_shown_as_saved_survives_kill_9(db, serve, exam, student, client_for):
    attempt, session = sitting.start(exam, student), client_for(student).cookies["gatesmith_session"].value
    # This process must not be what keeps the database alive.
    connections.close_all()
    server, path, acknowledged = serve(), f"/exams/attempts/{attempt.pk}/save", {}

    def keep_saving(label):
        for number in count(1):
            try:
                reply = ask(
                    server,
                    path,
                    session,
                    {"entries": [{"label": label, "response": str(number), "stamp": number}]},
                )
            except (OSError, HTTPException):
                return
            assert reply[0] == 200
            acknowledged[label] = number

    with ThreadPoolExecutor(3) as pool:
        saving = [pool.submit(keep_saving, label) for label in ("Q3", "Q4a", "Q4b")]
        try:
            wait_until(lambda: len(acknowledged) == 3 and min(acknowledged.values()) > 25)
        finally:
            server.kill()
    assert [job.exception() for job in saving] == [None] * 3
    # On PostgreSQL, another copy with a folder of its own takes over.
    server = serve(data=server.logs / "second") if db else server.start()
    resumed = {"entries": [{"label": label} for label in acknowledged], "submit": True}
    kept = {
        each["label"]: int(each["response"])
        for each in json.loads(ask(server, path, session, resumed)[1])["stored"]
    }
    assert all(kept[label] - number in (0, 1) for label, number in acknowledged.items())
    wait_until(lambda: Attempt.objects.get().total)


def test_behind_a_proxy_it_answers_to_its_public_name_with_secure_cookies(serve, instructor):
    server = serve("--url", "https://exams.example.edu")

    def reply(method, path, host, **headers):
        with closing(HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
            headers |= {"Host": host, "Cookie": f"gatesmith_csrf={TOKEN}", "X-CSRFToken": TOKEN}
            connection.request(method, f"/accounts/{path}/", headers=headers)
            return connection.getresponse()

    assert "Secure" in reply("GET", "sign-in", "exams.example.edu").headers["Set-Cookie"]
    assert reply("GET", "sign-in", "rebound.example").status == 400
    assert reply("POST", "sign-out", "exams.example.edu", Origin="https://exams.example.edu").status == 302
    assert reply("POST", "sign-out", "exams.example.edu", Origin="https://other.example").status == 403


def test_serve_refuses_what_would_be_unsafe(db, run):
    done = run("serve", "--port", 0, "--url", "https://exams.example.edu")
    assert done.returncode == 2 and "needs accounts" in done.stderr
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = run("serve", "--port", taken.getsockname()[1])
    assert done.returncode == 2 and "another --port" in done.stderr


@pytest.mark.parametrize(
    ("host", "is_private"), [("127.0.0.1", True), ("::1", True), ("0.0.0.0", False), ("lab", False)]
)
def test_only_loopback_is_private(host, is_private):
    assert Options(host=host).is_private is is_private


def all_rows():
    models = [model for model in apps.get_models() if model._meta.app_label not in ("auth", "contenttypes")]
    return {
        model.__name__: [
            [bytes(cell) if isinstance(cell, memoryview) else cell for cell in row]
            for row in model.objects.order_by("pk").values_list()
        ]
        for model in models
    }


@pytest.mark.both_databases
def test_a_backup_restores_every_row(db, run, request, exam, student, other_student, client_for, tmp_path):
    attempt, client = sitting.start(exam, student), client_for(student)
    sitting.save(attempt.pk, student, [sitting.Entry("Q1", "B", stamp=1)], then_submit=True)
    before, backup = all_rows(), tmp_path / "monday.backup"
    assert run("backup", backup).returncode == 0
    assert os.name == "nt" or backup.stat().st_mode & 0o077 == 0
    url, folder = db and request.getfixturevalue("new_postgresql")(), tmp_path / "restored"
    assert run("restore", backup, data=folder, database_url=url).stderr == ""
    use_database(folder, url)
    assert all_rows() == before
    assert client.get(f"/exams/attempts/{attempt.pk}/review/").status_code == 200
    assert marking.mark(Attempt.objects.get()).total == 1
    assert sitting.start(exam, create_account("new")).pk > attempt.pk
    with pytest.raises(GatesmithError, match="in use"):
        backups.restore(backup)
    with pytest.raises(GatesmithError, match="exists"):
        backups.back_up(backup)


def test_a_damaged_backup_restores_nothing(db, tmp_path):
    before, backup = all_rows(), tmp_path / "backup"
    backups.back_up(backup)
    whole = backup.read_bytes()
    for damaged in (b"", b"Roll,Name\n" * 500, whole[: len(whole) // 2]):
        backup.write_bytes(damaged)
        with pytest.raises(GatesmithError, match="Nothing was restored"):
            backups.restore(backup)
    assert all_rows() == before


@pytest.mark.parametrize(
    "make",
    [
        lambda: keys.issue("a client", 60),
        lambda: Platform.objects.create(kind="moodle", issuer="issuer", client_id="client"),
        lambda: Secret.objects.create(name="lti", value="a key that an LMS knows"),
    ],
)
def test_a_restore_spares_a_server_that_has_no_users(db, tmp_path, make):
    backups.back_up(tmp_path / "backup")
    make()
    before = all_rows()
    with pytest.raises(GatesmithError, match="in use"):
        backups.restore(tmp_path / "backup")
    assert all_rows() == before


@pytest.mark.both_databases
def test_the_local_history_is_backed_up_and_restored(db, data_folder, tmp_path):
    history, earlier, later = HistoryFile(data_folder), answer(days=0), answer(days=1)
    history.append(earlier)
    backups.back_up(tmp_path / "backup")
    history.path.unlink()
    history.append(later)
    for _ in range(2):
        backups.restore(tmp_path / "backup")
    assert histories.answers_of(local_user()) == [later, earlier]


@pytest.mark.both_databases
def test_the_first_instructor_takes_over_the_local_history(db):
    first, second = answer(status="wrong", seed="1"), answer(days=1, seed="2")
    for each in (first, second, answer(days=2, seed="1")):
        histories.record(local_user(), each)
    assert histories.answers_of(create_account("teacher", instructor=True)) == [first, second]
    assert histories.answers_of(create_account("colleague", instructor=True)) == []


@pytest.mark.parametrize("db", ["postgresql"], indirect=True)
def test_a_server_recovers_when_postgresql_drops_its_connections(db, server, exam, student, client_for):
    session, attempt = client_for(student).cookies["gatesmith_session"].value, sitting.start(exam, student)

    def save(stamp):
        entries = [{"label": "Q3", "response": str(stamp), "stamp": stamp}]
        return ask(server, f"/exams/attempts/{attempt.pk}/save", session, {"entries": entries})[0]

    assert save(1) == 200
    with connections["default"].cursor() as cursor:
        cursor.execute(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity "
            "WHERE datname = current_database() AND pid <> pg_backend_pid()"
        )
    wait_until(lambda: save(2) == 200)
    assert attempt.answers.get().response == "2"
