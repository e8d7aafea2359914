"""What `check` reports."""

import os
import shlex
import subprocess
from typing import Literal

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.questions.model import WARNINGS

ERRORS = (
    *(
        "syntax",
        "unknown-key",
        "unknown-name",
        "dimension",
        "unprinted-given",
        "rounded-print",
        "unsatisfiable",
    ),
    *("non-finite", "mistake-accepted", "zero-key", "options", "latex", "example"),
)


class Case(Struct, frozen=True):
    """The seed, and the values to set beside it, that bring a draw back."""

    seed: int = 0
    given: dict[str, str] = {}


class Problem(Struct, frozen=True):
    """A finding as a rule states it. `path` is set when it lies in another file, such as a figure."""

    code: str
    message: str
    fix: str
    line: int | None
    case: Case = Case()
    path: str | None = None

    @classmethod
    def of(cls, error: GatesmithError, case: Case | None = None) -> "Problem":
        code = error.code if error.code in ERRORS else "syntax"
        return cls(
            code, error.message, error.hint or "Mend this line.", error.line, case or Case(), error.path
        )


class Finding(Struct, frozen=True):
    question: str
    code: str
    severity: Literal["error", "warning"]
    message: str
    fix: str
    path: str
    line: int
    seed: int
    given: dict[str, str]

    def command(self, question_file: str) -> str:
        """The command that shows the draw in which this was found."""
        settings = [word for name, value in self.given.items() for word in ("--set", f"{name}={value}")]
        words = ["gatesmith", "show", question_file, "--seed", str(self.seed), *settings]
        return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def finding_for(problem: Problem, question: str, path: str) -> Finding:
    return Finding(
        question,
        problem.code,
        "warning" if problem.code in WARNINGS else "error",
        problem.message,
        problem.fix,
        problem.path or path,
        problem.line or 1,
        problem.case.seed,
        problem.case.given,
    )


def percent(share: float) -> str:
    return f"{100 * share:.2g} %" if share < 0.1 else f"{100 * share:.0f} %"
