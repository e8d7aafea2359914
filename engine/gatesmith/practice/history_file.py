"""The history on one's own computer: a line of JSON for each answer, shared by terminal and browser."""

import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import msgspec

from gatesmith.errors import GatesmithError
from gatesmith.practice.events import Answer

FILE_NAME = "history.jsonl"
_LOCK_SECONDS = 5


class Contents(NamedTuple):
    """`unreadable` has the numbers of the lines that are damaged, or from a later release."""

    answers: list[Answer]
    unreadable: list[int]


def as_lines(answers: Iterable[Answer]) -> bytes:
    return "".join(f"{json.dumps(answer.to_dict())}\n" for answer in answers).encode()


class HistoryFile:
    def __init__(self, folder: Path | None = None) -> None:
        from platformdirs import user_data_path

        self.path = (folder or user_data_path("gatesmith", appauthor=False)) / FILE_NAME

    def read_bytes(self) -> bytes:
        try:
            return self.path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return b""
        except OSError as error:
            raise self._error("read", error) from None

    def read(self) -> Contents:
        contents = Contents([], [])
        for number, line in enumerate(self.read_bytes().splitlines(), start=1):
            try:
                if line.strip():
                    contents.answers.append(Answer.from_dict(msgspec.json.decode(line.decode("utf-8-sig"))))
            except (msgspec.DecodeError, UnicodeError, RecursionError, GatesmithError):
                contents.unreadable.append(number)
        return contents

    def append(self, answer: Answer) -> None:
        self._append_lines(as_lines([answer]))

    def merge(self, other: bytes) -> None:
        """Add the lines of another history file that this one lacks, whether or not they can be read."""
        known = set(self.read_bytes().splitlines())
        if new := [line for line in other.splitlines() if line not in known]:
            self._append_lines(b"\n".join(new) + b"\n")

    def _append_lines(self, lines: bytes) -> None:
        from filelock import FileLock

        try:
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            # On Windows, two processes that append at once can overwrite each other.
            with FileLock(f"{self.path}.lock", timeout=_LOCK_SECONDS), self.path.open("a+b") as file:
                file.seek(max(0, file.seek(0, os.SEEK_END) - 1))
                is_torn = file.read(1) not in (b"", b"\n")
                file.write(b"\n" * is_torn + lines)
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise self._error("save", error) from None

    def _error(self, action: str, error: OSError) -> GatesmithError:
        cause = "another program has it locked" if isinstance(error, TimeoutError) else error.strerror
        return GatesmithError(
            f"Cannot {action} your history: {cause}.",
            hint="Choose another folder with --data.",
            path=str(self.path),
        )
