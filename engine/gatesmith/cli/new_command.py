"""`gatesmith new`."""

import re
from importlib.resources import files
from pathlib import Path
from typing import Annotated

from typer import Argument

from gatesmith.cli.output import say
from gatesmith.errors import GatesmithError
from gatesmith.papers.file_names import names_a_device
from gatesmith.questions.bank import SUFFIXES
from gatesmith.questions.topics import FILE_NAMES


def run(
    name: Annotated[str, Argument(metavar="NAME", help="The new question's id, or a path that ends in it.")],
) -> None:
    """Start a question file from a working example."""
    path = Path(name if name.lower().endswith(SUFFIXES) else f"{name}.yaml")
    if not re.fullmatch(r"\w[\w-]{0,79}", path.stem) or path.name in FILE_NAMES:
        raise GatesmithError(
            f"'{path.stem[:80]}' cannot be a question's id.",
            hint="Use letters, digits and hyphens: tank-outflow.",
        )
    if names_a_device(path.name):
        raise GatesmithError(
            f"Windows keeps the name '{path.stem}' for a device.", hint="Choose another name."
        )
    if path.exists():
        raise GatesmithError("The file already exists.", hint="Choose another name.", path=str(path))
    templates = Path(str(files("gatesmith.templates")))
    # With this line, editors that speak the YAML language server complete the keys.
    starter = f"# yaml-language-server: $schema={(templates / 'question.schema.json').as_uri()}\n"
    starter += (templates / "new-question.yaml").read_text(encoding="utf-8")
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("x", encoding="utf-8") as file:
        file.write(starter)
    shown = f'"{path}"' if " " in str(path) else path
    say(f"Wrote {path}. Edit it, then try:\n  gatesmith show {shown}\n  gatesmith check {shown}")
