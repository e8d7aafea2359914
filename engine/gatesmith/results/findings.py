"""What is wrong with a file of responses, gathered so that all of it can be told at once."""

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.tables.headers import Column
from gatesmith.tables.table import Table

_MOST_SHOWN = 50


class Problem(Struct, frozen=True):
    """Why a student cannot be marked. `column` is a letter, and `message` names the place too."""

    row: int
    column: str
    roll: str
    message: str


class Absentee(Struct, frozen=True):
    roll: str
    name: str
    why: str


def problem_at(table: Table, row: int, column: Column | None, roll: str, cause: str) -> Problem:
    return Problem(row, column.letter if column else "", roll, f"In {table.place(row, column)}: {cause}")


def refusal(path: str, messages: list[str], advice: str = "") -> GatesmithError:
    """One error for all of them."""
    lines = messages[:_MOST_SHOWN]
    if len(messages) > _MOST_SHOWN:
        lines.append(f"... and {len(messages) - _MOST_SHOWN:,} more.")
    count = f"{len(messages):,} problem{'s' * (len(messages) > 1)}"
    text = "\n  ".join([f"Nothing was marked, because of {count}.", *lines])
    return GatesmithError(f"{text}\n{advice}".rstrip(), path=path, code="responses")
