"""Refusing LaTeX that math-core would take but should not.

That is: what KaTeX cannot typeset, what math-core would silently drop, and nesting that would overflow
its stack or, with unclosed brackets, double its time at each level.
"""

import re
from dataclasses import dataclass
from unicodedata import category

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.markup import latex_vocabulary as vocabulary

MAX_LATEX_CHARACTERS = 5000
MAX_OPERATORS = 800
MAX_GROUP_DEPTH = 48
MAX_OPEN_BRACKETS = 8

_TOKEN = re.compile(
    r"\\(?P<edge>begin|end)\s*\{(?P<environment>[^{}]*)\}|\\(?P<command>[A-Za-z]+|\\\[|.)|\S", re.DOTALL
)
_NOT_ARGUMENTS = frozenset({"^", "_", "&", "}", "\\\\", "\\right"})


@dataclass
class _Level:
    bracket: bool = False
    has_rows: bool = False
    fenced: bool = False
    arguments_due: int = 0


def vet(latex: str, display: bool) -> None:
    """Raise an error whose message is the cause alone; the caller names the maths."""
    if len(latex) > MAX_LATEX_CHARACTERS:
        raise GatesmithError(f"it is over {MAX_LATEX_CHARACTERS:,} characters long.", hint="Split it up.")
    # math-core goes one call deeper for each operator in a chain such as "∑∑∑".
    if sum(character == "\\" or category(character) == "Sm" for character in latex) > MAX_OPERATORS:
        raise GatesmithError(f"it has over {MAX_OPERATORS} commands and operators.", hint="Split it up.")
    if latex.count("\\not") > MAX_GROUP_DEPTH:  # Each of these takes far more of its stack.
        raise GatesmithError(f"it has over {MAX_GROUP_DEPTH} uses of \\not.", hint="Split it up.")
    levels = [_Level()]
    previous = ""
    for match in _TOKEN.finditer(latex):
        token, command, level = match[0], match["command"], levels[-1]
        if match["edge"]:
            _vet_environment(match["environment"], display)
        elif command:
            _vet_command(command, levels, previous)
        elif token == "%":
            raise GatesmithError("% would hide the rest of the line.", hint="Write \\% for per cent.")
        elif token in ("^", "_") and previous in ("\\over", "\\choose"):
            raise GatesmithError(f"{token} has nothing to attach to.", hint="Put {} before it.")
        is_delimiter = previous[1:] in vocabulary.TAKE_A_DELIMITER
        is_argument = level.arguments_due > 0
        if is_argument and (token in _NOT_ARGUMENTS or match["edge"]):
            raise GatesmithError(f"an argument is missing before {token}.", hint="Give it in braces.")
        if is_argument and not (token == "[" and previous.startswith(("\\sqrt", "\\x"))):
            level.arguments_due -= 1
        if token in ("{", "\\left") or match["edge"] == "begin":
            has_rows = bool(match["edge"]) or previous == "\\substack"
            levels.append(_Level(has_rows=has_rows, fenced=token == "\\left"))
        elif token in ("}", "\\right") or match["edge"] == "end":
            while len(levels) > 1 and levels.pop().bracket:
                pass
        elif is_delimiter or command in vocabulary.TAKE_A_DELIMITER:
            pass
        elif command in vocabulary.OPENING_BRACKETS or category(token[0]) == "Ps" or token in "⌜⌞⎰":
            levels.append(_Level(bracket=True))
        elif command in vocabulary.CLOSING_BRACKETS or category(token[0]) == "Pe":
            if level.bracket and not is_argument:
                levels.pop()
        elif token in ("^", "_") or command in vocabulary.TAKE_ARGUMENTS:
            level.arguments_due = 2 if command in vocabulary.TAKE_TWO_ARGUMENTS else 1
        if len(levels) > MAX_OPEN_BRACKETS and levels[-1] is not level:
            _vet_depth(levels)
        previous = token
    if levels[-1].arguments_due:
        raise GatesmithError("an argument is missing at its end.", hint="Give it in braces.")


def _group(levels: list[_Level]) -> _Level:
    return next(level for level in reversed(levels) if not level.bracket)


def _vet_depth(levels: list[_Level]) -> None:
    if len(levels) > MAX_GROUP_DEPTH:
        raise GatesmithError(f"it is nested more than {MAX_GROUP_DEPTH} deep.", hint="Split it up.")
    if sum(level.bracket for level in levels) > MAX_OPEN_BRACKETS:
        hint = "Close them, or use \\left( and \\right)."
        raise GatesmithError(f"more than {MAX_OPEN_BRACKETS} brackets are open at once.", hint=hint)


def _vet_environment(name: str, display: bool) -> None:
    if name not in vocabulary.ENVIRONMENTS:
        numbered = name in ("align", "equation", "eqnarray", "eqnarray*", "gather", "multline")
        hint = "Use 'aligned'." if numbered else did_you_mean(name, vocabulary.ENVIRONMENTS)
        raise GatesmithError(f"the environment '{name}' is not supported.", hint=hint)
    if name in vocabulary.DISPLAY_ENVIRONMENTS and not display:
        raise GatesmithError(f"'{name}' works only in display maths.", hint="Put it between $$ and $$.")


def _vet_command(name: str, levels: list[_Level], previous: str) -> None:
    if name in vocabulary.DEFINITIONS:
        raise GatesmithError(
            f"\\{name} defines a macro, which is not supported.", hint="Write it out in full."
        )
    if name == "\\[":
        raise GatesmithError("the [ after \\\\ is read as a row spacing.", hint="Put a space before it.")
    if name not in vocabulary.COMMANDS and not name.isspace():
        hint = did_you_mean(
            f"\\{name}", (f"\\{known}" for known in sorted(vocabulary.COMMANDS, key=str.islower))
        )
        raise GatesmithError(f"\\{name} is not a supported command.", hint=hint)
    if name == "\\":
        if not _group(levels).has_rows:
            hint = "Put the rows between \\begin{aligned} and \\end{aligned}, or use a single backslash."
            raise GatesmithError("\\\\ starts a new row, but there are no rows here.", hint=hint)
        return
    if name == "middle" and not _group(levels).fenced:
        raise GatesmithError("\\middle is not between \\left and \\right.", hint="Use \\big instead.")
    if previous in ("^", "_"):
        needs_braces = name in vocabulary.BRACED_IN_SCRIPTS
    else:
        needs_braces = levels[-1].arguments_due > 0 and name in vocabulary.TAKE_ARGUMENTS
    if needs_braces:
        raise GatesmithError(
            f"\\{name} needs braces round it after {previous}.", hint=f"Write {{\\{name} ...}}."
        )
