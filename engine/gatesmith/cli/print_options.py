"""Options of the commands that print PDFs."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.papers.paper import PageSize

PageOption = Annotated[str | None, Option("--page", metavar="a4|letter", help="The size of the paper.")]
LayoutsOption = Annotated[
    Path | None, Option("--layouts", metavar="DIR", help="Typst layouts to use in place of the shipped ones.")
]
FontsOption = Annotated[list[Path] | None, Option("--fonts", metavar="DIR", help="Add a folder of fonts.")]


def read_page(text: str) -> "PageSize":
    if text.lower() not in ("a4", "letter"):
        raise GatesmithError(f"There is no page size '{text[:40]}'.", hint="Choose a4 or letter.")
    return "a4" if text.lower() == "a4" else "letter"


def read_folders(folders: list[Path] | None) -> tuple[str, ...]:
    """As absolute paths, which hold wherever the next command is run."""
    for folder in folders or []:
        if not folder.is_dir():
            raise GatesmithError("There is no such folder.", path=str(folder))
    return tuple(str(folder.resolve()) for folder in folders or [])
