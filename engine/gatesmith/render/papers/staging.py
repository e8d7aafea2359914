"""Write a paper's folder out of sight, and put it in place only once it is whole."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.papers.record import FILE_NAME
from gatesmith.render.moving import draft_folder, move_all

# Anything else in the folder is the user's, and stays.
_PRINTED = re.compile(
    r"(?:print|print/students|keys)/(?:all\.pdf|(?:paper|sheet|key|solutions)-[^/.]+\.(?:pdf|csv))"
)


def check_destination(folder: Path, force: bool) -> None:
    if folder.exists() and not folder.is_dir():
        raise GatesmithError("This is a file, not a folder.", hint="Choose another name.", path=str(folder))
    if not force and folder.is_dir() and any(folder.iterdir()):
        hint = "Choose another, or add --force to replace any paper in it."
        raise GatesmithError("The folder already exists and is not empty.", hint=hint, path=str(folder))


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """Yields an empty folder. If all goes well, its files replace an earlier paper's in `folder`."""
    with draft_folder(folder, "paper") as draft:
        yield draft / "new"
        if folder.exists():
            _exchange(folder, draft / "new", draft / "old")
        else:
            move_all([(draft / "new", folder)])


def _exchange(folder: Path, new: Path, old: Path) -> None:
    """The record leaves first and arrives last, so that it is never found beside another print."""
    arriving = sorted(_files(new), key=lambda name: name == FILE_NAME)
    printed = [f"{top}/{name}" for top in ("print", "keys") for name in _files(folder / top)]
    leaving = dict.fromkeys([FILE_NAME, *filter(_PRINTED.fullmatch, printed), *arriving])
    moves = [(folder / name, old / name) for name in leaving if (folder / name).is_file()]
    moves += [(new / name, folder / name) for name in arriving]
    move_all(moves)
    with suppress(OSError):
        (folder / "print" / "students").rmdir()


def _files(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
