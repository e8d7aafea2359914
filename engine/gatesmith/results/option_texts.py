"""Cells that hold an option's text, as an online form saves them, turned into labels."""

import re
import unicodedata
from collections.abc import Collection

from gatesmith.grading.labels import read_labels
from gatesmith.grading.parts import Option, Part
from gatesmith.markup.terminal import to_terminal
from gatesmith.quantities.responses import is_blank, reader_for

_RAISED = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")
_LETTERED = re.compile(r"(?:^|[;,]\s*)(?:\(([A-F])\)|([A-F])[.)])\s")
_ONE_LINE = 10_000


def as_shown(markdown: str) -> str:
    return to_terminal(markdown, _ONE_LINE)


def squeezed(text: str) -> str:
    """Without spaces or a closing full stop, and with powers spelt one way: 10³ is not 103."""
    plain = unicodedata.normalize("NFKC", _RAISED.sub(r"^\g<0>", text)).replace("−", "-")
    return "".join(plain.split()).removesuffix(".")


def labels_for(part: Part, cells: Collection[str], from_form: bool) -> dict[str, str | None]:
    """For each cell that is options' text, their labels; None where it could be labels just as well."""
    offered = "".join(option.label for option in part.options)
    as_labels = {cell: read_labels(cell, offered) for cell in cells if not is_blank(cell)}
    unread = [cell for cell, labels in as_labels.items() if labels is None]
    if not unread and not from_form:
        return {}
    matcher = _Matcher(part, from_form)
    as_text = {
        cell: labels for cell in (as_labels if from_form else unread) if (labels := matcher.read(cell))
    }
    # An option's text may itself be "A and C". The other cells of its column show which is meant.
    some_text, some_labels = (
        any(cell in as_text for cell in unread),
        any(labels and cell not in as_text for cell, labels in as_labels.items()),
    )
    found: dict[str, str | None] = {}
    for cell, labels in as_text.items():
        if as_labels[cell] in (None, labels) or (some_text and not some_labels):
            found[cell] = ";".join(labels)
        elif some_text or not some_labels:
            found[cell] = None
    return found


class _Matcher:
    def __init__(self, part: Part, from_form: bool) -> None:
        self._part = part
        self._from_form = from_form
        self._spellings = [(text, option.label) for option in part.options for text in _spellings(option)]

    def read(self, cell: str) -> tuple[str, ...] | None:
        if not self._spellings:
            # A key file knows no texts, but a form's options may begin with their letters.
            letters = [found[1] or found[2] for found in _LETTERED.finditer(cell)]
            in_order = letters == sorted(set(letters)) and _LETTERED.match(cell)
            return tuple(letters) if in_order and (self._part.kind == "msq" or len(letters) == 1) else None
        # Where labels are typed, 2 may mean the second option.
        if not self._from_form and cell in ("1", "2", "3", "4"):
            return None
        text = squeezed(cell)
        readings = (
            _splittings(text, self._spellings, frozenset())
            or _splittings(
                text.lower(), [(own.lower(), label) for own, label in self._spellings], frozenset()
            )
            or self._by_value(cell)
        )
        return tuple(sorted(next(iter(readings)))) if len(readings) == 1 else None

    def _by_value(self, cell: str) -> set[frozenset[str]]:
        value = reader_for(self._part.unit, self._part.label_units).read(cell).value
        options = () if value is None else self._part.options
        return {frozenset(option.label) for option in options if option.value == value}


def _spellings(option: Option) -> set[str]:
    texts = {squeezed(option.text), squeezed(as_shown(option.text))} - {""}
    label = option.label
    return {lead + text for text in texts for lead in ("", f"({label})", f"{label})", f"{label}.")}


def _splittings(text: str, spellings: list[tuple[str, str]], used: frozenset[str]) -> set[frozenset[str]]:
    """Every way to read the text as options joined by `;` or `,`, both of which options may hold too."""
    found = set()
    for spelling, label in spellings:
        if label not in used and text.startswith(spelling):
            rest = text[len(spelling) :].removeprefix(".")
            if not rest:
                found.add(used | {label})
            elif rest[0] in ";,":
                found |= _splittings(rest[1:], spellings, used | {label})
    return found
