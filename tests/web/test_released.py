"""The released routes, and a database that the first release wrote, with its secrets taken out.

Its paper is that of `sample.py`, with marks to all for Q3.
"""

import gzip
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from django.db import connection, connections

from gatesmith.web import urls
from gatesmith.web.accounts.models import User
from gatesmith.web.options import DATABASE_FILE
from gatesmith.web.startup import migrate
from released import surface
from web import desk_sample, sample
from web.desk_sample import body, words

STORED = Path(surface.__file__).with_name("format-1")
BACKUP = gzip.decompress((STORED / "server.backup.gz").read_bytes())
# Filled by migrating, or by opening the database.
NOT_RECORDS = ("auth_", "core_secret", "django_", "history_file", "sqlite_")


def test_routes_are_kept():
    surface.assert_kept("routes", surface.route_facts(urls.urlpatterns))


def test_the_api_keeps_its_shapes(client_for):
    surface.assert_kept("api", surface.api_facts(client_for().get("/api/v1/openapi.json").json()))


def test_the_database_opens_where_it_lies(db, data_folder, client_for, tmp_path):
    connections.close_all()
    (data_folder / DATABASE_FILE).write_bytes(BACKUP)
    migrate()
    assert_whole(client_for, tmp_path)


@pytest.mark.both_databases
def test_the_backup_restores(run, client_for, tmp_path):
    (tmp_path / "backup").write_bytes(BACKUP)
    done = run("restore", tmp_path / "backup")
    assert done.returncode == 0, done.stderr
    assert_whole(client_for, tmp_path)


def assert_whole(client_for, scratch):
    assert_no_row_is_lost(scratch)
    assert_tokens_grade(client_for(headers={"Authorization": "Bearer a key for the tests"}))

    student = client_for()
    student.post("/accounts/sign-in/", {"roll": "001", "password": "a password for the tests"})
    assert "Halving it leaves nothing over." in words(student.get("/exams/attempts/1/review/"))
    assert json.loads(student.get("/practice/progress/history.jsonl").getvalue())["responses"] == {"": "1e6"}
    assert student.get("/practice/questions/1").status_code == 200

    desk = client_for(User.objects.get(roll="teacher"))
    with desk_sample.in_place():
        marks = {kind: desk.get(f"/desk/{kind}/1/marks/").context["summary"] for kind in ("exam", "printing")}
    # 002 has -1/3 + 0 + 2 + 1, and a late answer that awaits a ruling. 4's Q1 is flagged.
    assert {row.roll: str(row.total) for row in marks["exam"].students} == {"001": "7", "002": "8/3"}
    assert {row.roll: str(row.total) for row in marks["printing"].students} == {"4": "6"}
    assert body(desk.get("/desk/printing/1/files/print/all.pdf")).startswith(b"%PDF")
    assert "1 flag to settle" in words(desk.get("/desk/scans/1/"))
    assert "broken" in words(desk.get("/desk/uploads/"))
    for page in ("/desk/paper/1/edit/", "/desk/bank/private-parts/", "/desk/exam/1/", "/lti/activities/1"):
        assert desk.get(page).status_code == 200, page


def assert_no_row_is_lost(scratch):
    (scratch / "old").write_bytes(BACKUP)
    with closing(sqlite3.connect(scratch / "old")) as old, connection.cursor() as new:
        for (table,) in old.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
            if not table.startswith(NOT_RECORDS):
                count = f"SELECT count(*) FROM {table}"
                new.execute(count)
                assert new.fetchone() == old.execute(count).fetchone(), table


def assert_tokens_grade(plugin):
    def post(path, **fields):
        return plugin.post(f"/api/v1/{path}", fields, content_type="application/json").json()

    tokens = json.loads((STORED / "api-tokens.json").read_bytes())
    assert post("grade", token=tokens["variant"], response="6409 Pa")["marks"] == "2"
    assert post("grade", token=tokens["variant"], response="25.6")["mistake"] == "radius-for-diameter"
    assert post(f"papers/{tokens['paper']}/grade", responses=sample.RIGHT)["total"] == "5"
