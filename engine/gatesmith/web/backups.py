"""Backups. One is an SQLite file, whichever database it came from, so it can be restored into either.

It holds every table of every app, the secret key included, and the data folder's practice history.
"""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connection, connections, transaction
from django.db.models import Model

from gatesmith.errors import GatesmithError
from gatesmith.practice.history_file import HistoryFile
from gatesmith.web.options import DATABASE_FILE, database_settings
from gatesmith.web.startup import migrate, migrations_due

_COPY = "copy"
_ROWS_AT_ONCE = 200
# Migrating fills these, and nothing of ours refers to them.
_SELF_FILLING_APPS = ("auth", "contenttypes")
# A mere visitor leaves rows in these.
_PASSING_TABLES = ("core.RateCounter", "accounts.Session")


def back_up(target: Path) -> None:
    """One consistent moment of a database that may be in use. It changes nothing there."""
    if target.exists():
        raise GatesmithError("This file exists.", hint="Choose a new name for the backup.", path=str(target))
    if not target.parent.is_dir():
        raise GatesmithError("There is no such folder.", path=str(target.parent))
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch, _blaming(None):
        draft = Path(scratch) / DATABASE_FILE
        draft.touch(mode=0o600)
        if connection.vendor == "sqlite":
            _copy_file(draft)
        else:
            _copy_from_postgresql(draft)
        with closing(sqlite3.connect(draft)) as finished:
            finished.execute("PRAGMA journal_mode=DELETE")
            finished.execute("CREATE TABLE IF NOT EXISTS history_file (content BLOB)")
            finished.execute(
                "INSERT INTO history_file VALUES (?)", [HistoryFile(settings.DATA_FOLDER).read_bytes()]
            )
            finished.commit()
        draft.rename(target)


def restore(source: Path) -> None:
    """All or nothing, into a database that holds nothing yet. An older version's backup is upgraded."""
    if any(map(_holds_records, _copied_models())):
        hint = "Restore into a new --data folder, or a new PostgreSQL database."
        raise GatesmithError("This database is in use, and a restore would overwrite it.", hint=hint)
    with tempfile.TemporaryDirectory() as scratch, _blaming(source):
        draft = shutil.copyfile(source, Path(scratch) / DATABASE_FILE)
        with closing(sqlite3.connect(draft)) as unchecked:
            unchecked.execute("SELECT 1 FROM core_secret")
            if (problem := unchecked.execute("PRAGMA integrity_check(1)").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(problem)
            history = _history_in(unchecked)
        with _opened(draft), transaction.atomic():
            _copy_rows(_COPY, DEFAULT_DB_ALIAS)
            HistoryFile(settings.DATA_FOLDER).merge(history)


def _history_in(backup: sqlite3.Connection) -> bytes:
    """A plain copy of the database file has none."""
    if not backup.execute("SELECT 1 FROM sqlite_master WHERE name = 'history_file'").fetchone():
        return b""
    return b"\n".join(content for (content,) in backup.execute("SELECT content FROM history_file"))


def _copy_file(draft: Path) -> None:
    live = Path(connection.settings_dict["NAME"])
    if not live.is_file():
        raise GatesmithError("There is no database here.", hint="Check --data.", path=str(live.parent))
    with closing(sqlite3.connect(live, timeout=20)) as source, closing(sqlite3.connect(draft)) as copy:
        source.backup(copy)


def _copy_from_postgresql(draft: Path) -> None:
    if migrations_due(DEFAULT_DB_ALIAS):
        hint = "Back it up with the version that serves it, or with pg_dump."
        raise GatesmithError("The database is empty, or from an older Gatesmith.", hint=hint)
    with _opened(draft), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        _copy_rows(DEFAULT_DB_ALIAS, _COPY)


@contextmanager
def _opened(file: Path) -> Iterator[None]:
    wanted = connections.configure_settings({DEFAULT_DB_ALIAS: database_settings(file.parent)})
    connections.settings[_COPY] = wanted[DEFAULT_DB_ALIAS]
    try:
        migrate(_COPY)
        yield
    finally:
        connections[_COPY].close()
        del connections[_COPY], connections.settings[_COPY]


def _copied_models() -> list[type[Model]]:
    models = apps.get_models(include_auto_created=True)
    return [model for model in models if model._meta.app_label not in _SELF_FILLING_APPS]


def _holds_records(model: type[Model]) -> bool:
    rows = model._base_manager.all()
    if model._meta.label == "core.Secret":
        rows = rows.exclude(pk="django")  # Opening a database makes this one.
    return model._meta.label not in _PASSING_TABLES and rows.exists()


def _copy_rows(source: str, target: str) -> None:
    """Foreign keys are checked only at the commit, so the tables may go in any order."""
    models = _copied_models()
    with transaction.atomic(using=target), connections[target].cursor() as cursor:
        for model in models:
            _copy_table(model, source, target)
        for statement in connections[target].ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


def _copy_table(model: type[Model], source: str, target: str) -> None:
    """By SQL, since saving a model would set its automatic times afresh."""
    database, fields = connections[target], model._meta.concrete_fields
    table = database.ops.quote_name(model._meta.db_table)
    columns = ", ".join(database.ops.quote_name(str(field.column)) for field in fields)
    insert = f"INSERT INTO {table} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
    stored = model._base_manager.using(source).values_list(*(field.attname for field in fields))
    rows = (
        [field.get_db_prep_save(value, database) for field, value in zip(fields, row, strict=True)]
        for row in stored.iterator(_ROWS_AT_ONCE)
    )
    with database.cursor() as cursor:
        cursor.execute(f"DELETE FROM {table}")
        while batch := list(islice(rows, _ROWS_AT_ONCE)):
            cursor.executemany(insert, batch)


@contextmanager
def _blaming(backup: Path | None) -> Iterator[None]:
    try:
        yield
    except (DatabaseError, sqlite3.Error) as error:
        cause = " ".join(str(error).split())[:200]
        if backup is None:
            raise GatesmithError(f"The backup failed: {cause}.") from None
        hint = "Give a whole file that 'gatesmith backup' wrote."
        raise GatesmithError(f"Nothing was restored: {cause}.", hint=hint, path=str(backup)) from None
