"""Write files out of sight, and put them in place all or none."""

import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from gatesmith.errors import GatesmithError

# Windows' "access denied" and "sharing violation": a file, or one in the folder, is open elsewhere.
_HELD_OPEN = (5, 32)
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)


@contextmanager
def draft_folder(destination: Path, what: str) -> Iterator[Path]:
    """A scratch folder with an empty `new` in it, on the destination's disk so that moving is renaming."""
    base = next(place for place in (destination, *destination.absolute().parents) if place.is_dir())
    # Not by tempfile: on Windows, files moved out of its private folders stay closed to other users.
    draft = base / f".gatesmith-{uuid4().hex[:12]}"
    try:
        (draft / "new").mkdir(parents=True)
        yield draft
    except OSError as error:
        raise GatesmithError(
            f"The {what} cannot be written: {error.strerror or error}.",
            hint="Check that there is room and permission, and close any of its files that are open.",
            path=str(destination),
        ) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def move_all(moves: Iterable[tuple[Path, Path]]) -> None:
    """Rename each source to its target. If one fails or is interrupted, those already moved go back."""
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            _rename(source, target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            _rename(target, source)
        raise


def _rename(source: Path, target: Path) -> None:
    """Virus scanners and OneDrive open each new file for a moment, and Windows will not move it meanwhile."""
    for pause in _PAUSES:
        try:
            source.rename(target)
            return
        except PermissionError as error:
            if getattr(error, "winerror", None) not in _HELD_OPEN:
                raise
        time.sleep(pause)
    source.rename(target)
