"""File names that every system takes, and such names made from roll numbers, which may hold anything."""

import re
import unicodedata
from collections.abc import Iterable

_LONGEST = 40
_DEVICE = re.compile(r"(?i)(?:^|/)(?:con|prn|aux|nul|(?:com|lpt)[0-9¹²³]) *(?:[./]|$)")


def names_a_device(path: str) -> bool:
    """Windows takes `aux.yaml` or `con/a.svg` for a device, and git will not check such a file out there."""
    return bool(_DEVICE.search(path))


def file_stems(names: Iterable[str]) -> dict[str, str]:
    """For each name, a distinct piece of a file name that any system takes: `21/CS/07` gives `21-CS-07`.

    A name that is safe as it stands keeps its spelling. Put a prefix before it, for Windows refuses `CON`.
    """
    wanted = {name: _safe(name) for name in names}
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for name in sorted(wanted, key=lambda name: wanted[name] != name):
        stem, count = wanted[name], 1
        while stem.casefold() in taken:
            count += 1
            stem = f"{wanted[name]}-{count}"
        taken.add(stem.casefold())
        stems[name] = stem
    return stems


def _safe(name: str) -> str:
    kept = (
        character if character == "_" or unicodedata.category(character)[0] in "LNM" else "-"
        for character in unicodedata.normalize("NFC", name)
    )
    return re.sub("-+", "-", "".join(kept)).strip("-")[:_LONGEST] or "x"
