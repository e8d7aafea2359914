"""What the readers of one file share: its place, its own units and the names defined so far."""

import re
from pathlib import Path

from gatesmith.errors import did_you_mean
from gatesmith.formulas.parser import NAME, RESERVED, parse
from gatesmith.formulas.tree import Node
from gatesmith.questions.documents import Entry
from gatesmith.questions.figures import FigureTemplate
from gatesmith.questions.model import Condition
from gatesmith.questions.templates import Template

MAX_NAMES = 200
MAX_TEXT = 20_000
_ID = re.compile(r"\w[\w.-]{0,79}")


class Context:
    def __init__(self, folder: Path, bank: Path, labels: tuple[str, ...]) -> None:
        self.folder = folder
        self.bank = bank
        self.labels = labels
        self.names: dict[str, int] = {}

    def define(self, entry: Entry) -> None:
        name = entry.key
        if not NAME.fullmatch(name):
            raise entry.error(
                f"'{name[:50]}' cannot be a name.",
                "Use up to 40 letters, digits and _, starting with a letter.",
            )
        if name in RESERVED:
            raise entry.error(f"'{name}' is a word of the formula language.", "Choose another name.")
        if name in self.names:
            raise entry.error(
                f"'{name}' is already defined on line {self.names[name]}.", "Rename one of them."
            )
        if len(self.names) >= MAX_NAMES:
            raise entry.error(f"A question may define at most {MAX_NAMES} names.")
        self.names[name] = entry.line

    def known(self, name: str, entry: Entry) -> str:
        if name not in self.names:
            hint = did_you_mean(name, self.names) or "Define it under 'given' or 'let'."
            raise entry.error(f"'{name[:50]}' is not defined.", hint, "unknown-name")
        return name

    def formula(self, entry: Entry) -> Node:
        with entry.blamed():
            return parse(entry.text(), self.labels)

    def condition(self, entry: Entry) -> Condition:
        return Condition(self.formula(entry), " ".join(entry.text().split()), entry.line)

    def template(self, entry: Entry | None) -> Template | None:
        if entry is None:
            return None
        if len(entry.text()) > MAX_TEXT:
            raise entry.error(f"'{entry.key}' is longer than {MAX_TEXT} characters.")
        return Template(entry.text(), self.names, entry.path, entry.text_line)

    def figure(self, entry: Entry | None) -> FigureTemplate | None:
        if entry is not None and isinstance(entry.value, str) and entry.value:
            hint = f"Under it, indent 'file: {entry.value[:80]}' and 'alt: what the figure shows'."
            raise entry.error("'figure' takes a file and a description.", hint)
        return None if entry is None else FigureTemplate(entry, self.names, self.folder, self.bank)


def by_id(entry: Entry | None, most: int) -> dict[str, Entry]:
    """The entries under `options`, `parts`, `mistakes` or `examples`."""
    if entry is None:
        return {}
    entries = entry.mapping()
    if len(entries) > most:
        raise entry.error(f"'{entry.key}' may have at most {most} entries.")
    for name, child in entries.items():
        if not _ID.fullmatch(name):
            raise child.error(
                f"'{name[:50]}' cannot be an id.", "Use letters, digits and hyphens, without spaces."
            )
    return entries
