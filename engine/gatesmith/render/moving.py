"""Put finished files in place, all or none."""

from collections.abc import Iterable
from pathlib import Path


def move_all(moves: Iterable[tuple[Path, Path]]) -> None:
    """Rename each source to its target. If one fails or is interrupted, those already moved go back."""
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.rename(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.rename(source)
        raise
