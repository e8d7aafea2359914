"""Queries for the routes that a whole class calls at once, where building one costs more than running it."""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model

# SQLite cannot even compare a larger number.
LARGEST_ID = 2**63 - 1

_Row = TypeVar("_Row", bound=Model)
_Conversion = tuple[int, Callable[..., object], object]


def rows(sql: str, *values: Any) -> list[tuple[Any, ...]]:
    database: Any = connections[DEFAULT_DB_ALIAS]
    if database.vendor == "postgresql":
        from psycopg import Cursor

        # Django's own cursor writes the values into the text, which PostgreSQL must then plan afresh.
        database.ensure_connection()
        with database.wrap_database_errors:
            cursor = database._prepare_cursor(Cursor(database.connection))
    else:
        cursor = database.cursor()
    with cursor:
        cursor.execute(sql, values)
        return list(cursor.fetchall())


def first(model: type[_Row], condition: str, *values: Any, without: tuple[str, ...] = ()) -> _Row | None:
    """`condition` is SQL, and never a user's text. A field in `without` is fetched if it is read."""
    database = connections[DEFAULT_DB_ALIAS]
    select, names, conversions = _plan(model, without, database.vendor)
    for found in rows(f"{select} WHERE {condition}", *values):
        row = list(found)
        for at, convert, column in conversions:
            row[at] = convert(row[at], column, database)
        return model.from_db(DEFAULT_DB_ALIAS, names, row)
    return None


@cache
def _plan(
    model: type[Model], without: tuple[str, ...], vendor: str
) -> tuple[str, list[str], list[_Conversion]]:
    """The SELECT, its fields, and how Django converts each from what `vendor`'s driver gives."""
    database, table = connections[DEFAULT_DB_ALIAS], model._meta.db_table
    fields = [field for field in model._meta.concrete_fields if field.name not in without]
    conversions: list[_Conversion] = [
        (at, convert, column)
        for at, column in enumerate(field.get_col(table) for field in fields)
        for convert in database.ops.get_db_converters(column) + column.get_db_converters(database)
    ]
    columns = ", ".join(database.ops.quote_name(str(field.column)) for field in fields)
    return f"SELECT {columns} FROM {table}", [field.attname for field in fields], conversions


def row_lock(clause: str) -> str:
    """SQLite has no such clause, and needs none: it lets in one writer at a time."""
    return clause if connections[DEFAULT_DB_ALIAS].vendor == "postgresql" else ""
