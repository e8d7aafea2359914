"""The history during a sitting at the terminal. Trouble with its file never stops the practice."""

from datetime import date
from functools import cached_property
from pathlib import Path

from gatesmith.cli.output import say, warn
from gatesmith.errors import GatesmithError
from gatesmith.practice.events import Answer
from gatesmith.practice.history_file import HistoryFile
from gatesmith.practice.progress import Progress
from gatesmith.questions.bank import Bank


class Logbook:
    def __init__(self, folder: Path | None, bank: Bank) -> None:
        self._file = HistoryFile(folder)
        self._bank = bank
        self._has_warned = False
        self.has_grown = False

    @cached_property
    def _answers(self) -> list[Answer]:
        try:
            return self._file.read().answers
        except GatesmithError as error:
            self._warn(error)
            return []

    def progress(self) -> Progress:
        return Progress(self._answers, self._bank, date.today())

    def record(self, answer: Answer) -> None:
        if any((old.question, old.seed) == (answer.question, answer.seed) for old in self._answers):
            say("\nYou have met these numbers before, so this answer does not count towards your progress.")
            return
        try:
            self._file.append(answer)
        except GatesmithError as error:
            self._warn(error)
        else:
            self._answers.append(answer)
            self.has_grown = True

    def _warn(self, error: GatesmithError) -> None:
        if not self._has_warned:
            warn(f"{error} Practice goes on without it.")
        self._has_warned = True
