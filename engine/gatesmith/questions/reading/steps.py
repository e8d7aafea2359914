"""Read `let` and `mistakes`."""

import re

from gatesmith.errors import did_you_mean
from gatesmith.formulas.parser import parse
from gatesmith.formulas.solver import Step
from gatesmith.formulas.tree import Apply, names_in
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.documents import Entry
from gatesmith.questions.model import Let, MistakeSpec, Precision
from gatesmith.questions.reading.context import Context, by_id

MAX_MISTAKES = 30
FORMULA_KEYS = ("is", "solve", "between")
STEP_KEYS = (*FORMULA_KEYS, "why", "in", "symbol", "print")


def read_lets(entry: Entry | None, context: Context) -> tuple[dict[str, Let], dict[str, Entry]]:
    """The steps, and the symbols that they set."""
    entries = entry.mapping() if entry else {}
    for child in entries.values():
        context.define(child)
    lets = {}
    symbols = {}
    for name, child in entries.items():
        keys = child.mapping(STEP_KEYS) if child.is_mapping else {}
        unit = None
        if "in" in keys:
            with keys["in"].blamed():
                unit = parse_unit(keys["in"].text(), context.labels)
        if "symbol" in keys:
            symbols[name] = keys["symbol"]
        precision = _read_precision(keys["print"]) if "print" in keys else None
        lets[name] = Let(_read_step(child, context), context.template(keys.get("why")), unit, precision)
    return lets, symbols


def _read_step(entry: Entry, context: Context) -> Step:
    name = entry.key
    keys = entry.mapping() if entry.is_mapping else {"is": entry}
    if ("is" in keys) == ("solve" in keys):
        raise entry.error(f"'{name}' needs either 'is' or 'solve'.", "Write 'is: formula'.")
    if ("solve" in keys) != ("between" in keys):
        raise entry.error("'solve' and 'between' go together.", "Bracket the root: 'between: 0 to Q'.")
    if "is" in keys:
        return Step(name, context.formula(keys["is"]), line=keys["is"].line)
    equation = context.formula(keys["solve"])
    if not (isinstance(equation, Apply) and equation.op == "=="):
        raise keys["solve"].error("'solve' needs one equation.", "Write it as 'left = right'.")
    if name not in names_in(equation):
        raise keys["solve"].error(f"The equation does not hold '{name}', the step that it solves for.")
    ends = re.split(r"\sto\s", keys["between"].text())
    if len(ends) != 2:
        raise keys["between"].error("'between' needs two ends.", "Write it as '0 to Q'.")
    with keys["between"].blamed():
        bracket = tuple(parse(end, context.labels) for end in ends)
    return Step(name, equation, bracket, line=keys["solve"].line)


def _read_precision(entry: Entry) -> Precision:
    match = re.fullmatch(
        r"([0-9]{1,2}) (?:(?:significant )?(figure)s?|decimals?|decimal places?)", entry.text()
    )
    if not match or not bool(match[2]) <= int(match[1]) <= 12:
        raise entry.error(f"Cannot read 'print: {entry.text()[:40]}'.", "Write '3 figures' or '2 decimals'.")
    return Precision(int(match[1]), bool(match[2]))


def read_mistakes(entry: Entry | None, context: Context) -> tuple[MistakeSpec, ...]:
    mistakes = []
    for mistake_id, child in by_id(entry, MAX_MISTAKES).items():
        keys = dict(child.mapping())
        say = context.template(keys.pop("say", None))
        for name, replacement in keys.items():
            if name not in context.names and did_you_mean(name, ["say"]):
                raise replacement.error(f"'{name}' is not a known key.", "Did you mean 'say'?", "unknown-key")
            context.known(name, replacement)
            if replacement.is_mapping:
                replacement.mapping(FORMULA_KEYS)
        if not keys:
            raise child.error(f"The mistake '{mistake_id}' replaces no step.", "Add 'step: wrong formula'.")
        steps = {name: _read_step(replacement, context) for name, replacement in keys.items()}
        mistakes.append(MistakeSpec(mistake_id, steps, say, child.line))
    return tuple(mistakes)
