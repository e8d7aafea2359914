"""Read a whole question file."""

import re
from hashlib import blake2b
from pathlib import Path

from gatesmith.quantities.written import parse_quantity
from gatesmith.questions.documents import Entry, parse_document, read_text
from gatesmith.questions.model import FORMAT, WARNINGS, Definition, Example
from gatesmith.questions.reading.context import Context, by_id
from gatesmith.questions.reading.outline import is_blueprint, read_outline
from gatesmith.questions.reading.parts import PART_KEYS, read_parts
from gatesmith.questions.reading.steps import read_lets, read_mistakes
from gatesmith.questions.reading.values import read_givens, read_rows, read_variables

MAX_EXAMPLES = 50
MAX_CONDITIONS = 50
KEYS = (
    *("format", "title", "topic", "difficulty", "given", "pick", "variables", "units", "let", "symbols"),
    *("require", *PART_KEYS, "parts", "follow", "mistakes", "solution", "examples", "waive", "apart_from"),
)


def read_definition(path: Path, bank: Path) -> Definition:
    source = read_text(path)
    root = parse_document(source, str(path))
    _refuse_newer_format(root)
    if is_blueprint(root):
        raise root.error("This is a blueprint, not a question.", "Give it to 'gatesmith paper'.")
    keys = root.mapping(KEYS)
    context = Context(path.parent, bank, _read_labels(keys.get("units")))
    givens = read_givens(keys.get("given"), context)
    variables = read_variables(keys.get("variables"), context)
    rows = read_rows(keys.get("pick"), context)
    lets, step_symbols = read_lets(keys.get("let"), context)
    parts = read_parts(root, context)
    if "text" not in keys and not all(part.text or part.ask for part in parts):
        raise root.error("The file needs 'text'.", "Word the question under 'text: |'.")
    conditions = keys["require"].items() if "require" in keys else []
    if len(conditions) > MAX_CONDITIONS:
        raise keys["require"].error(f"'require' may have at most {MAX_CONDITIONS} conditions.")
    solution = _solution_keys(keys.get("solution"))
    symbols = (keys["symbols"].mapping() if "symbols" in keys else {}) | step_symbols
    return Definition(
        outline=read_outline(root),
        revision=blake2b(source.strip().encode(), digest_size=6).hexdigest(),
        label_units=context.labels,
        givens=givens,
        rows=rows,
        variables=variables,
        lets=lets,
        symbols={context.known(name, e): e.text().strip("$") for name, e in symbols.items()},
        require=tuple(map(context.condition, conditions)),
        text=context.template(keys.get("text")),
        figure=context.figure(keys.get("figure")),
        parts=parts,
        follow=keys["follow"].one_of("none", "carry", "linked") if "follow" in keys else "none",
        mistakes=read_mistakes(keys.get("mistakes"), context),
        solution=context.template(solution.get("text")),
        solution_figure=context.figure(solution.get("figure")),
        examples=tuple(_read_example(e, context) for e in by_id(keys.get("examples"), MAX_EXAMPLES).values()),
        waive={
            code: e.text() for code, e in (keys["waive"].mapping(WARNINGS) if "waive" in keys else {}).items()
        },
        key_lines={key: entry.line for key, entry in keys.items()},
        name_lines=context.names,
        symbol_lines={name: entry.line for name, entry in symbols.items()},
    )


def _refuse_newer_format(root: Entry) -> None:
    entry = root.mapping().get("format")
    if entry and entry.integer(1, 10**6) > FORMAT:
        raise entry.error(
            f"This file has format {entry.text()}; this release reads {FORMAT}.", "Upgrade Gatesmith."
        )


def _read_labels(entry: Entry | None) -> tuple[str, ...]:
    labels = []
    for item in entry.items() if entry else []:
        for label in item.text().replace(",", " ").split():
            if not re.fullmatch(r"[^\W\d_]{1,30}", label):
                raise item.error(f"'{label[:40]}' cannot be a unit.", "Use one word of letters, such as INR.")
            labels.append(label)
    return tuple(labels)


def _solution_keys(entry: Entry | None) -> dict[str, Entry]:
    if entry is None:
        return {}
    return entry.mapping(("text", "figure")) if entry.is_mapping else {"text": entry}


def _read_example(entry: Entry, context: Context) -> Example:
    keys = entry.mapping(("given", "expect"), required=("expect",))
    given = keys["given"].mapping() if "given" in keys else {}
    expect = {}
    for name, child in keys["expect"].mapping().items():
        with child.blamed():
            expect[context.known(name, child)] = (*parse_quantity(child.text(), context.labels), child.line)
    if not expect:
        raise keys["expect"].error("'expect' is empty.", "Give the value that a step should have.")
    texts = {
        context.known(name, child): (
            child.mapping(("formula",), required=("formula",))["formula"] if child.is_mapping else child
        ).text()
        for name, child in given.items()
    }
    return Example(entry.key, texts, expect, entry.line)
