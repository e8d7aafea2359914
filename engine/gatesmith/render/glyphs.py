"""Say where the characters that no font has come from."""

import unicodedata
from collections.abc import Iterator, Sequence

import msgspec

from gatesmith.papers.paper import Candidate, PaperSet

_MOST_NAMED = 5


def glyph_warnings(
    missing: Sequence[str], paper_set: PaperSet, student: Candidate | None = None
) -> list[str]:
    """A sentence for each place that holds any of the missing characters."""
    if not missing:
        return []
    found = {place: [c for c in missing if c in text] for place, text in _texts(paper_set, student)}
    placed = {character for characters in found.values() for character in characters}
    found["a formula"] = [character for character in missing if character not in placed]
    return [_warning(characters, place) for place, characters in found.items() if characters]


def _texts(paper_set: PaperSet, student: Candidate | None) -> Iterator[tuple[str, str]]:
    paper = paper_set.paper
    if student:
        yield f"the name or roll number of student {student.roll}", student.name + student.roll
    yield "the blueprint", _every_text([paper.cover, paper.sections, [item.written for item in paper.items]])
    for item_id, variant in paper_set.variants.items():
        yield f"the question '{paper.by_id[item_id].question}'", _every_text(variant.to_dict())


def _every_text(value: object) -> str:
    return msgspec.json.encode(value).decode()


def _warning(characters: Sequence[str], place: str) -> str:
    names = [f"{c} (U+{ord(c):04X} {unicodedata.name(c, 'unnamed')})" for c in characters[:_MOST_NAMED]]
    more = f" and {len(characters) - _MOST_NAMED} more" * (len(characters) > _MOST_NAMED)
    return (
        f"No font has {', '.join(names)}{more}, in {place}, so a box is printed. "
        "Respell it, or add a font with --fonts DIR."
    )
