"""Bring Django and the database up. Commands call `open_database` before they import any model."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from importlib.util import find_spec

import django
from django.conf import settings
from django.core.management import call_command
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connection, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.executor import MigrationExecutor

from gatesmith.errors import GatesmithError
from gatesmith.extras import missing_extra
from gatesmith.web.options import Options

_MIGRATION_LOCK = 0x6A7E5
_LONGEST_MIGRATION_SECONDS = 600


def set_up_django() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "gatesmith.web.settings"
    if os.environ.get("DATABASE_URL") and not find_spec("psycopg"):
        raise missing_extra("postgres", "DATABASE_URL is set, and the PostgreSQL driver is missing.")
    django.setup()


def open_database(options: Options) -> None:
    """Set Django up, and create or upgrade the tables. Any number of processes may do so at once."""
    options.export()
    set_up_django()
    options.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    try:
        migrate()
        load_secret_key()
    except (DatabaseError, sqlite3.Error) as error:
        on_file = connection.vendor == "sqlite"
        raise GatesmithError(
            f"The database cannot be opened: {' '.join(str(error).split())}.",
            hint="Restore it from a backup, or choose another --data." if on_file else "Check DATABASE_URL.",
            path=connection.settings_dict["NAME"] if on_file else None,
        ) from None


def migrate(alias: str = DEFAULT_DB_ALIAS) -> None:
    database = connections[alias]
    with _one_at_a_time(database):
        if database.vendor == "sqlite":
            with database.cursor() as cursor:
                cursor.execute("PRAGMA journal_mode=WAL")
        if migrations_due(alias):
            call_command("migrate", database=alias, verbosity=0, skip_checks=True)


def migrations_due(alias: str) -> bool:
    executor = MigrationExecutor(connections[alias])
    if executor.loader.applied_migrations.keys() - executor.loader.disk_migrations.keys():
        raise GatesmithError("The database was written by a newer Gatesmith.", hint="Upgrade Gatesmith.")
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def load_secret_key() -> None:
    from gatesmith.web.core.secrets import shared_secret

    settings.SECRET_KEY = shared_secret("django")


@contextmanager
def _one_at_a_time(database: BaseDatabaseWrapper) -> Iterator[None]:
    """Both locks go with the process that holds them, so a crash leaves none behind."""
    if database.vendor == "sqlite":
        path = f"{database.settings_dict['NAME']}.lock"
        with closing(sqlite3.connect(path, timeout=_LONGEST_MIGRATION_SECONDS)) as lock:
            lock.execute("BEGIN EXCLUSIVE")
            yield
        return
    with database.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
    try:
        yield
    finally:
        database.close()
