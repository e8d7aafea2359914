"""Checks on what a template passes to the kit.

A question's value is a float that counts as shown to the student once `str` is called on it, so only
`text` does that, and messages quote plain floats.
"""

import re
from collections.abc import Callable, Collection, Sequence
from typing import TypeVar

from gatesmith.errors import GatesmithError, did_you_mean

T = TypeVar("T")

LONGEST_LABEL = 120
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def refuse(name: str, need: str, value: object) -> GatesmithError:
    if isinstance(value, bool) or value is None:
        found = repr(value)
    elif isinstance(value, int | float):
        found = f"{float(value):g}" if not abs(value) > 1e300 else "an infinite or huge number"
    elif isinstance(value, str):
        found = repr(value[:30])
    elif isinstance(value, list | tuple):
        found = f"a list of {len(value)}"
    else:
        found = "an undefined name" if "Undefined" in type(value).__name__ else f"a {type(value).__name__}"
    return GatesmithError(f"'{name}' must be {need}, not {found}.")


def number(value: object, name: str, low: float = -1e15, high: float = 1e15) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise refuse(name, "a number", value)
    if not low <= value <= high:
        raise refuse(name, f"a number from {low:g} to {high:g}", value)
    return float(value)


def positive(value: object, name: str) -> float:
    return number(value, name, 1e-15)


def pixels(value: object, name: str) -> float:
    return number(value, name, -2000, 2000)


def extent(value: object, name: str) -> float:
    return number(value, name, 1, 2000)


def fraction(value: object, name: str) -> float:
    return number(value, name, 0, 1)


def flag(value: object, name: str) -> bool:
    if not isinstance(value, bool):
        raise refuse(name, "true or false", value)
    return value


def choice(value: object, name: str, options: Collection[str]) -> str:
    if isinstance(value, str) and value in options:
        return value
    error = refuse(name, "one of " + ", ".join(f"'{option}'" for option in options), value)
    error.hint = did_you_mean(value, options) if isinstance(value, str) else ""
    raise error


def items(value: object, name: str, least: int, most: int) -> Sequence[object]:
    if not isinstance(value, list | tuple) or not least <= len(value) <= most:
        count = least if least == most else f"{least} to {most}"
        raise refuse(name, f"a list of {count} items", value)
    return value


def each(check: Callable[[object, str], T], value: object, name: str, least: int, most: int) -> list[T]:
    return [check(item, f"{name}[{i}]") for i, item in enumerate(items(value, name, least, most))]


def padded(value: object, name: str, count: int, least: int = 0) -> list[object]:
    """A list whose last items may be left out; they become None."""
    given = () if value is None and not least else items(value, name, least, count)
    return [*given, *[None] * (count - len(given))]


def rows(value: object, name: str, most: int, least_cells: int, cells: int) -> list[list[object]]:
    """An optional list of tuples, each padded with None to `cells` items."""
    given = () if value is None else items(value, name, 0, most)
    return [padded(row, f"{name}[{i}]", cells, least_cells) for i, row in enumerate(given)]


def point(value: object, name: str) -> tuple[float, float]:
    x, y = each(number, value, name, 2, 2)
    return x, y


def text(value: object, name: str) -> str:
    """A label's text, or "" for none. A list gives one line for each item."""
    if isinstance(value, list | tuple):
        return _single_text("\n".join(filter(None, each(_single_text, value, name, 0, 6))), name)
    return _single_text(value, name)


def _single_text(value: object, name: str) -> str:
    if value is None or isinstance(value, bool):
        return ""
    if isinstance(value, int | float):
        amount = number(value, name, -1e300, 1e300)
        printed = f"{amount:.10g}".replace("-", "−") if type(value) in (int, float) else str(value)
    elif isinstance(value, str):
        printed = str(value)
    else:
        raise refuse(name, "a label (a value, a string, a list of these, or none)", value)
    if len(printed) > LONGEST_LABEL or printed.count("\n") > 5:
        raise GatesmithError(
            f"'{name}' is longer than {LONGEST_LABEL} characters or six lines.",
            hint="Move the words into the question's text.",
        )
    if _UNPRINTABLE.search(printed):
        raise GatesmithError(
            f"'{name}' holds a control character.", hint="Labels are not LaTeX: type symbols such as β."
        )
    return "\n".join(" ".join(line.split()) for line in printed.strip().split("\n"))


def texts(value: object, name: str, count: int) -> list[str]:
    return [text(item, f"{name}[{i}]") for i, item in enumerate(padded(value, name, count))]


def mark(value: object, name: str) -> str | None:
    """For something optional: None leaves it out, "" draws it bare, and other text labels it."""
    return None if value is None or value is False else text(value, name)


def marks(value: object, name: str, count: int) -> list[str | None]:
    return [mark(item, f"{name}[{i}]") for i, item in enumerate(padded(value, name, count))]
