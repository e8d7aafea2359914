"""Break a sound question mechanically, in every way of four kinds."""

import re
import shutil
from pathlib import Path

import gatesmith
from gatesmith.checks.runner import Target, check_file

OTHER_UNIT = {"m": "kg", "mm": "s", "m/s": "m/s^2", "L/s": "L", "Pa s": "Pa", "kg/m^3": "kg/m^2", "kPa": "kN"}
SEEDS = range(12)


def block(source, key):
    match = re.search(rf"^{key}:.*\n(?:(?: .*)?\n)*", source, re.MULTILINE)
    return match.span() if match else (0, 0)


def formula_spans(source):
    start, end = block(source, "let")
    pattern = re.compile(r"^(?:  \w+|    is|    solve): (.+)$", re.MULTILINE)
    return [match.span(1) for match in pattern.finditer(source, start, end)]


def mutants(source, figures):
    """Each as (kind, what was done, the broken source)."""

    def edit(kind, match, new):
        return kind, f"{match[0]!r} at {match.start()}", source[: match.start()] + new + source[match.end() :]

    for span in formula_spans(source):
        for match in re.compile(r"\^\d+(?:\.\d+)?(?![^\[]*\])").finditer(source, *span):
            yield edit("drop an exponent", match, "")
        for match in re.compile(r"(?<![\w^.])\d+(?:\.\d+)?(?![\w.])(?![^\[]*\])").finditer(source, *span):
            yield edit("change a constant", match, f"{float(match[0]) * 1.25 or 1:g}")
    units = "|".join(map(re.escape, OTHER_UNIT))
    for match in re.compile(rf"(?<=\d )(?:{units})$", re.MULTILINE).finditer(source, *block(source, "given")):
        yield edit("swap a unit", match, OTHER_UNIT[match[0]])
    for name in sorted(set(re.findall(r"<< (\w+) >>", source))):
        if not re.search(rf"\b{name}\b", figures):
            yield "delete a placeholder", name, re.sub(rf"<< {name}(\.\w+)? >>", "some", source)


def keys(question, given=None):
    return [
        [part.key.value or part.key.labels for part in question.variant(s, given).answers.values()]
        for s in SEEDS
    ]


def key_depends_on(question, name):
    for seed in SEEDS:
        variant = question.variant(seed)
        number, _, unit = variant.given.get(name, "").partition(" ")
        if not re.fullmatch(r"-?[\d.e-]+", number):
            return False
        try:
            other = question.variant(seed, variant.given | {name: f"{float(number) * 2 + 1} {unit}"})
        except gatesmith.GatesmithError:
            continue
        if [str(p.key) for p in other.answers.values()] != [str(p.key) for p in variant.answers.values()]:
            return True
    return False


def is_harmless(kind, what, sound, path):
    """Whether the change leaves every key as it was, or hides a value that no key needs."""
    if kind == "delete a placeholder":
        return not key_depends_on(sound, what)
    try:
        return keys(gatesmith.load_question(path)) == keys(sound)
    except gatesmith.GatesmithError:
        return False


def trial(sound, folder):
    """For each real break of a question: its kind, what was done, and whether `check` reports an error."""
    original = Path(sound.path)
    drawings = list(original.parent.glob("*.svg"))
    for drawing in drawings:
        shutil.copy(drawing, folder)
    source = original.read_text(encoding="utf-8")
    figures = "".join(d.read_text(encoding="utf-8") for d in drawings if d.name in source)
    path = Path(folder) / original.name
    for kind, what, broken in mutants(source, figures):
        path.write_text(broken, encoding="utf-8")
        if not is_harmless(kind, what, sound, path):
            findings = check_file(Target(str(path), None)).findings
            yield kind, what, any(finding.severity == "error" for finding in findings)
