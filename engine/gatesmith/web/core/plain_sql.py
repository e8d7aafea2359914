"""Queries for the routes that a whole class calls at once, where building one costs more than running it."""

from typing import Any, TypeVar

from django.db import connection
from django.db.models import Model

# SQLite cannot even compare a larger number.
LARGEST_ID = 2**63 - 1

_Row = TypeVar("_Row", bound=Model)


def rows(sql: str, *values: Any) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(sql, values)
        return list(cursor.fetchall())


def first(model: type[_Row], condition: str, *values: Any, columns: str = "*") -> _Row | None:
    """`condition` and `columns` are SQL, and never a user's text."""
    sql = f"SELECT {columns} FROM {model._meta.db_table} WHERE {condition}"
    return next(iter(model._default_manager.raw(sql, values)), None)


def row_lock(clause: str) -> str:
    """SQLite has no such clause, and needs none: it lets in one writer at a time."""
    return clause if connection.vendor == "postgresql" else ""
