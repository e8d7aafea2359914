"""Option labels as people type them: `b`, `(B)`, `A, C`, `A;C`, `ac`, `A and C`."""

import re
import unicodedata
from functools import lru_cache

MAX_LENGTH = 200

_LEAD_IN = re.compile(r"^(?:(?:OPTIONS?|CHOICES?|ANSWERS?|ANS|BOTH|ONLY)\b[\s.:=-]*)+")
_SEPARATORS = re.compile(r"\bAND\b|[\s,;&+.|()\[\]{}'\"\u200b-\u200f\ufeff]")


@lru_cache(maxsize=1024)
def read_labels(text: str, offered: str) -> tuple[str, ...] | None:
    """The labels named, in order, or None if the text is anything but distinct labels from `offered`."""
    spelled = _LEAD_IN.sub("", unicodedata.normalize("NFKC", text).upper().strip())
    letters = _SEPARATORS.sub("", spelled)
    chosen = set(letters)
    if not chosen or len(chosen) < len(letters) or not chosen <= set(offered):
        return None
    return tuple(sorted(chosen))
