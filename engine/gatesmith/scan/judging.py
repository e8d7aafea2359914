"""From ink to answers. Whatever is not plainly a mark or plainly empty is a doubt."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Literal

import numpy as np

from gatesmith.render.papers.sheet_geometry import MINUS, Field, SheetPage
from gatesmith.scan.ink import Ink, Surface
from gatesmith.scan.locating import Array
from gatesmith.scan.readings import Doubt, Reading

State = Literal["marked", "faint", "stray", "crossed-out", "hidden"]

# A mark's least darkness, and its least share of the darkness of the student's other marks. A thin stroke
# loses more to blur than a filled bubble does.
_FILL, _FILL_SHARE = 0.40, 0.72
_STROKE, _STROKE_SHARE = 0.30, 0.5
# A stroke leaves paper showing, yet holds more ink than a speck and is longer than a dot.
_STROKE_PAPER, _STROKE_INK, _STROKE_SPREAD = 0.25, 0.10, 0.52
_SMUDGE = 0.075
# Less than a mark, but too much to pass over. Blur can leave this little of a tick in light pencil.
_SPOT, _SPOT_SHARE, _SPOT_INK = (0.17, 0.3), 0.45, 0.05
_PAPER_NOISE = 0.015
_CIRCLED = 0.17
# Square millimetres: a mark that missed its bubble, or a wide ring round it, and not a copier's speck.
_MISSED = 0.5
_CROSSING_MILLIMETRES = 0.45
_RING, _RING_SHARE = 0.07, 0.4
# With more rings than this out of sight, those that show may well be their neighbours'.
_MOST_HIDDEN = 0.05
_WRITING = 0.3
# If there are several doubts, the first of these is told.
_DOUBTS: tuple[Doubt, ...] = ("hidden", "crossed-out", "faint", "stray")


def read_fields(surface: Surface, fields: SheetPage, printed_roll: bool) -> dict[str, Reading] | None:
    """`surface` has the fields' bubbles and boxes, in their order. None if they are not where it says."""
    ink = surface.measure()
    first_answer = sum(map(len, fields[0].groups)) if printed_roll else 0
    states = _states(surface, ink, first_answer)
    if np.median(ink.ring) < _RING or list(states.values()).count("hidden") > _MOST_HIDDEN * len(ink.ring):
        return None
    written = iter((ink.writing > _WRITING).tolist())
    waiting = sorted(states, reverse=True)
    readings, start = {}, 0
    for field in fields:
        groups = []
        for group in field.groups:
            own = {}
            while waiting and waiting[-1] < start + len(group):
                index = waiting.pop()
                own[group[index - start].symbol] = states[index]
            groups.append(own)
            start += len(group)
        readings[field.label] = read_field(field, groups, [next(written) for _ in field.boxes])
    return readings


def _states(surface: Surface, ink: Ink, first_answer: int) -> dict[int, State]:
    """Of the bubbles that are not empty. Those before `first_answer` are the printer's, not the student's."""
    own = ink.peak[(ink.inked >= first_answer) & (ink.peak > _STROKE) & (ink.mean > _STROKE_INK)]
    usual = np.percentile(own, 60) if len(own) else 0
    is_stroke = ink.quartile < _STROKE_PAPER * ink.peak
    least = np.where(is_stroke, max(_STROKE, _STROKE_SHARE * usual), max(_FILL, _FILL_SHARE * usual))
    # A wide patch with some paper showing is a partial fill, and must be as dark as a fill.
    least[ink.median > 0.7 * ink.peak] = max(_FILL, _FILL_SHARE * usual)
    is_mark = (ink.peak >= least) & (ink.mean >= _STROKE_INK) & (ink.spread >= _STROKE_SPREAD)
    marks = ink.inked[is_mark]
    # At the edge of a shadow the paper is misjudged, and a bubble's lightest part shows by how much.
    above_paper = ink.mean - np.minimum(ink.quartile + _PAPER_NOISE, 0)
    found: list[tuple[State, Array]] = [
        ("hidden", np.flatnonzero(ink.ring < _RING_SHARE * np.median(ink.ring))),
        ("stray", surface.grid.options[surface.ink_beside(marks) > _MISSED]),
        ("stray", np.flatnonzero(ink.around > _CIRCLED)),
        ("stray", ink.inked[(ink.peak > np.clip(_SPOT_SHARE * usual, *_SPOT)) & (above_paper > _SPOT_INK)]),
        ("faint", ink.inked[np.maximum(ink.median, ink.mean) > _SMUDGE]),
        ("marked", marks),
        ("crossed-out", marks[surface.strokes_through(marks, ink.peak[is_mark]) > _CROSSING_MILLIMETRES]),
    ]
    return {index: state for state, indices in found for index in indices.tolist()}


def read_field(field: Field, groups: Sequence[Mapping[str, State]], written: Sequence[bool]) -> Reading:
    """`groups` hold the state of each bubble that is not empty, by its symbol."""
    if not any(groups):
        return Reading("", "unfilled" if any(written) else "")
    seen = {state for group in groups for state in group.values()}
    doubt: Doubt = next((doubt for doubt in _DOUBTS if doubt in seen), "")
    chosen = [[symbol for symbol, state in group.items() if state == "marked"] for group in groups]
    if field.kind != "msq" and any(len(symbols) > 1 for symbols in chosen):
        return Reading(";".join(chosen[0]) if field.kind == "mcq" else "", doubt or "doubled")
    if field.kind in ("mcq", "msq"):
        return Reading(";".join(chosen[0]), doubt)
    sign = MINUS if field.kind == "nat" and chosen.pop(0) else ""
    text = "".join(symbols[0] if symbols else " " for symbols in chosen).strip()
    if " " in text:
        return Reading(sign + text.replace(" ", "_"), doubt or "gap")
    if field.kind == "nat" and (sign or text):
        if not text.replace(".", "", 1).isdigit():
            return Reading(sign + text, doubt or "malformed")
        number = f"{Decimal(sign + text):f}"
    else:
        number = text
    return Reading(number, doubt or ("unfilled" if sum(written) > len(text) else ""))
