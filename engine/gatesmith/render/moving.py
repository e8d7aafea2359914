"""Put finished files in place, all or none."""

import time
from collections.abc import Iterable
from pathlib import Path

# Windows' "access denied" and "sharing violation": a file, or one in the folder, is open elsewhere.
_HELD_OPEN = (5, 32)
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)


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
