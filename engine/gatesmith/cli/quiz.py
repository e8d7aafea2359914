"""Asking a set of variants at the terminal."""

import sys
from collections import Counter
from collections.abc import Callable
from datetime import datetime
from fractions import Fraction

import typer

from gatesmith.cli.output import printable, say, width
from gatesmith.grading.grader import grade_part
from gatesmith.grading.parts import Part
from gatesmith.grading.schemes import Scheme
from gatesmith.grading.verdicts import Status, Verdict, marks_text, show_marks
from gatesmith.markup.terminal import to_terminal
from gatesmith.practice.events import Answer, answer_to
from gatesmith.questions.variant import Variant
from gatesmith.render import terminal

_QUIT = ("q", "quit", "exit")
_HINT = ("h", "hint", "?")
_FORMULAS = ("f", "formulas")
_LONGEST_LINE = 10_000
_COLOURS = {Status.CORRECT: "green", Status.WRONG: "red"}
_TALLY_WORDS = {
    Status.CORRECT: "right",
    Status.PARTIAL: "partly right",
    Status.WRONG: "wrong",
    Status.BLANK: "skipped",
}


class Quiz:
    """`formulas` gives a topic's formula sheet; `record` is handed each answer as soon as it is marked."""

    def __init__(
        self,
        variants: list[Variant],
        scheme: Scheme,
        formulas: Callable[[str], str],
        record: Callable[[Answer], None],
    ) -> None:
        self.variants = variants
        self.scheme = scheme
        self.formulas = formulas
        self.record = record
        self.verdicts: list[Verdict] = []
        self.hints_taken = 0

    def run(self) -> None:
        say("Type a number, with a unit if you like, or an option's letter.")
        say("h gives a hint and f the formulas. Enter skips to the solution; q stops.")
        try:
            for number, variant in enumerate(self.variants, start=1):
                self._ask(number, variant)
                if number < len(self.variants) and sys.stdin.isatty():
                    _read("\nPress Enter for the next question. ")
        except (EOFError, KeyboardInterrupt):
            say()
        self._report()

    def _ask(self, number: int, variant: Variant) -> None:
        worth = [self.scheme.worth(part.marks) for part in variant.answers.values()]
        typer.secho(f"\nQuestion {number} of {len(self.variants)}", bold=True)
        say(terminal.heading_text(variant, sum(worth, Fraction(0)), width()))
        say(f"\n{terminal.stem_text(variant, width())}")
        responses: dict[str, str] = {}
        self.hints_taken = 0
        try:
            for index, (part_id, part) in enumerate(variant.answers.items()):
                if part_id:
                    say(f"\n{terminal.part_text(index, part_id, part, worth[index], width())}")
                responses[part_id] = self._read_answer(variant, part)
        finally:
            # Parts already answered still count when the student stops.
            if responses:
                self._mark(variant, responses)

    def _read_answer(self, variant: Variant, part: Part) -> str:
        wanted = {"nat": part.unit, "mcq": "one option", "msq": "one or more options"}[part.kind]
        while True:
            response = _read(f"\nYour answer ({wanted}): " if wanted else "\nYour answer: ")
            if response.lower() in _HINT:
                reply = self._next_hint(variant)
            elif response.lower() in _FORMULAS:
                reply = self.formulas(variant.topic) or "This topic has no formula sheet."
            elif (verdict := grade_part(part, response, self.scheme)).status is Status.INVALID:
                reply = f"{verdict.feedback} Try again."
            else:
                return response
            say(to_terminal(reply, width()))

    def _next_hint(self, variant: Variant) -> str:
        hints = variant.hints
        if self.hints_taken == len(hints):
            return "There are no more hints." if hints else "This question has no hints."
        self.hints_taken += 1
        return f"Hint {self.hints_taken} of {len(hints)}. {hints[self.hints_taken - 1]}"

    def _mark(self, variant: Variant, responses: dict[str, str]) -> None:
        verdict = variant.grade(responses if variant.parts else responses[""], self.scheme)
        self.verdicts.append(verdict)
        now = datetime.now().astimezone()
        self.record(answer_to(variant, responses, verdict, hints=self.hints_taken, at=now, source="terminal"))
        headline, _, rest = terminal.verdict_text(verdict, width()).partition("\n")
        typer.secho(f"\n{printable(headline)}", fg=_COLOURS.get(verdict.status, "yellow"), bold=True)
        say(f"{rest}\n\nSolution".lstrip("\n") if rest else "\nSolution")
        say(f"\n{terminal.solution_text(variant, width())}")

    def _report(self) -> None:
        marks = sum((verdict.marks for verdict in self.verdicts), Fraction(0))
        most = sum((verdict.max_marks for verdict in self.verdicts), Fraction(0))
        counts = Counter(verdict.status for verdict in self.verdicts)
        tally = [f"{counts[status]} {word}" for status, word in _TALLY_WORDS.items() if counts[status]]
        if left := len(self.variants) - len(self.verdicts):
            tally.append(f"{left} not reached")
        typer.secho(f"\nScore: {show_marks(marks)} of {marks_text(most)} ({', '.join(tally)}).", bold=True)


def _read(prompt: str) -> str:
    print(printable(prompt), end="", flush=True)
    line = sys.stdin.readline(_LONGEST_LINE)
    rest = line
    while len(rest) == _LONGEST_LINE and not rest.endswith("\n"):
        rest = sys.stdin.readline(_LONGEST_LINE)
    if not line or line.strip().lower() in _QUIT:
        raise EOFError
    if not sys.stdin.isatty():
        say(line.strip()[:200])
    return line.strip().lstrip("\ufeff")
