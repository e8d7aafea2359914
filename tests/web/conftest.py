"""Fixtures for the server. Every test that asks for `db` has a database of its own.

It is SQLite. A test marked `both_databases` runs on PostgreSQL too, if GATESMITH_TEST_DATABASE_URL names one
in which databases may be created. With GATESMITH_REQUIRE_SERVICES=1 a missing service fails, not skips.
"""

import os
import shutil
import subprocess
import sys
import uuid
from datetime import timedelta
from urllib.parse import urlsplit

import pytest

from gatesmith.web.startup import load_secret_key, migrate, set_up_django

os.environ.pop("DATABASE_URL", None)
set_up_django()

from django.conf import settings as django_settings  # noqa: E402
from django.db import connections  # noqa: E402
from django.test import Client, override_settings  # noqa: E402
from django.test.utils import setup_test_environment  # noqa: E402
from django.utils import timezone  # noqa: E402

from gatesmith.papers.blueprint import parse_blueprint  # noqa: E402
from gatesmith.web.accounts.people import create_account  # noqa: E402
from gatesmith.web.exams import banks, setting  # noqa: E402
from gatesmith.web.options import DATABASE_FILE  # noqa: E402
from web import sample  # noqa: E402
from web.browsing import Watched, find_chromium  # noqa: E402
from web.serving import LiveServer, lacking, use_database  # noqa: E402

setup_test_environment()


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("both_databases"):
        metafunc.parametrize("db", ["sqlite", "postgresql"], indirect=True)


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    folder = tmp_path_factory.mktemp("template")
    use_database(folder)
    migrate()
    connections.close_all()
    return folder / DATABASE_FILE


@pytest.fixture(scope="session")
def new_postgresql():
    """A function that makes a database, empty or a copy of the one at a URL, and gives its URL."""
    address = os.environ.get("GATESMITH_TEST_DATABASE_URL")
    if not address:
        lacking("PostgreSQL is not tested: GATESMITH_TEST_DATABASE_URL is not set")
    import psycopg

    names = []
    with psycopg.connect(address, autocommit=True) as admin:

        def create(like=None):
            names.append(f"gatesmith_test_{uuid.uuid4().hex}")
            admin.execute(f"CREATE DATABASE {names[-1]} TEMPLATE {urlsplit(like or '/template0').path[1:]}")
            return urlsplit(address)._replace(path=f"/{names[-1]}").geturl()

        yield create
        for name in names:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def postgresql_template(new_postgresql):
    url = new_postgresql()
    use_database(None, url)
    migrate()
    connections.close_all()
    return url


@pytest.fixture
def data_folder(tmp_path):
    (tmp_path / "data").mkdir()
    return tmp_path / "data"


@pytest.fixture
def db(request, data_folder):
    """Its value is what DATABASE_URL would be: "" for SQLite."""
    url = ""
    if getattr(request, "param", "sqlite") == "postgresql":
        url = request.getfixturevalue("new_postgresql")(request.getfixturevalue("postgresql_template"))
    else:
        shutil.copy(request.getfixturevalue("sqlite_template"), data_folder)
    use_database(data_folder, url)
    with override_settings(DATA_FOLDER=data_folder):
        load_secret_key()
        yield url
    connections.close_all()


@pytest.fixture
def student(db):
    return create_account("21ME001", "Student One")


@pytest.fixture
def other_student(db):
    return create_account("21ME002", "Student Two")


@pytest.fixture
def instructor(db):
    return create_account("teacher", "Instructor One", instructor=True)


@pytest.fixture
def other_instructor(db):
    return create_account("colleague", "Instructor Two", instructor=True)


@pytest.fixture
def client_for(db):
    """`client_for(user)` is signed in. `client_for()` is the local user until an account exists."""

    def make(user=None, **options):
        client = Client(SERVER_NAME="127.0.0.1", **options)
        if user:
            client.force_login(user)
        return client

    return make


@pytest.fixture
def exam(instructor):
    """Open now, for an hour, on the private questions of `sample.py`."""
    banks.store_files(instructor, {name: text.encode() for name, text in sample.FILES.items()})
    now = timezone.now()
    window = setting.Window(now - timedelta(minutes=1), now + timedelta(hours=2), 60)
    return setting.create_exam(instructor, parse_blueprint(sample.BLUEPRINT), window)


@pytest.fixture
def serve(db, data_folder):
    """`serve(*arguments)` starts `gatesmith serve` on the database that this test queries."""
    servers = []

    def start(*arguments, data=data_folder, database_url=db, wait=True):
        servers.append(LiveServer(data, database_url, arguments))
        return servers[-1].start(wait)

    yield start
    for server in servers:
        server.kill()


@pytest.fixture
def run(db, data_folder):
    """`run("backup", file)` runs a command on this test's database, in a process of its own."""

    def run_command(*arguments, data=data_folder, database_url=db):
        command = [sys.executable, "-m", "gatesmith", *map(str, arguments), "--data", str(data)]
        environment = os.environ | {"DATABASE_URL": database_url}
        return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=300)

    return run_command


@pytest.fixture
def server(serve):
    return serve()


@pytest.fixture(scope="module")
def browser():
    path = find_chromium()
    if not path:
        lacking("no browser is tested: Chromium or Chrome is not installed")
    from playwright.sync_api import sync_playwright

    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright runs an event loop in this thread, which Django takes for asynchronous code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        chromium = playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
        yield chromium
        chromium.close()


@pytest.fixture
def open_page(browser, client_for):
    """`open_page(server, user, phone=True)` gives a page on a device of its own; `goto` takes paths.

    The test fails on a script error, a breach of the content security policy or a request to another site.
    """
    watched = []

    def make(server, user=None, phone=False):
        size = {"width": 360, "height": 740} if phone else {"width": 1280, "height": 800}
        context = browser.new_context(base_url=server.url, viewport=size, has_touch=phone, locale="en-GB")
        context.set_default_timeout(30_000)
        if user:
            name = django_settings.SESSION_COOKIE_NAME
            context.add_cookies(
                [{"name": name, "value": client_for(user).cookies[name].value, "url": server.url}]
            )
        watched.append(Watched(context))
        return context.new_page()

    yield make
    for each in watched:
        each.context.close()
    assert [problem for each in watched for problem in each.problems] == []
