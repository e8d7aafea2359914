"""Writing to the terminal."""

import json
import re
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def width() -> int:
    return max(40, min(100, shutil.get_terminal_size((88, 24)).columns - 1))


def printable(text: str) -> str:
    """Without the control characters by which a user's text could drive the terminal."""
    return _CONTROL.sub("?", text)


def say(text: str = "") -> None:
    print(printable(text))


def print_json(document: object) -> None:
    say_json(json.dumps(document, indent=2, ensure_ascii=False))


def say_json(text: str) -> None:
    """On Windows, what reads a pipe decodes it in a code page of its own, in which only ASCII survives."""
    if sys.platform == "win32" and not text.isascii() and not sys.stdout.isatty():
        text = re.sub(r"[^\x00-\x7f]+", lambda run: json.dumps(run[0])[1:-1], text)
    print(text)


def complain(message: str) -> None:
    print(f"error: {printable(message)}", file=sys.stderr)


def warn(message: str) -> None:
    print(f"warning: {printable(message)}", file=sys.stderr)


@contextmanager
def progress_bar(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Yields a function to call as each item is done. The bar shows only on a terminal."""
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task(label, total=total)
        yield lambda: progress.advance(task)
