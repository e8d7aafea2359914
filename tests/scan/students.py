"""Simulated students: each takes a sheet from the real PDF, fills it in, and has it scanned."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pypdfium2

from gatesmith.papers.record import read_record
from gatesmith.render.papers.sheet_geometry import MINUS, NUMBER_LENGTH, sheet_pages, slots_of
from scan import ranges
from scan.cameras import degrade
from scan.pens import Hand, Page, weighted


class Sat(NamedTuple):
    """`answers` are what the student meant, and `doubts` say which of them must be flagged, and why."""

    roll: str
    set: str
    answers: dict[str, str]
    doubts: dict[str, str]
    scans: list[bytes]
    about: str


@lru_cache(maxsize=24)
def rendered(pdf, dpi):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(dpi / 72, grayscale=True).to_numpy().copy() for page in document]


@lru_cache(maxsize=8)
def layout(folder, code):
    return sheet_pages(slots_of(read_record(folder).read_set(code)))


def bubbles_for(field, text):
    """The bubbles that spell an answer or a roll number."""
    if field.kind in ("mcq", "msq"):
        return [bubble for bubble in field.groups[0] if bubble.symbol in text]
    sign = list(field.groups[0]) if text.startswith(MINUS) else []
    places = zip(field.groups[field.kind == "nat" :], text.removeprefix(MINUS), strict=False)
    return sign + [bubble for group, symbol in places for bubble in group if bubble.symbol == symbol]


def any_answer(rng, field):
    if field.kind != "nat":
        labels = [bubble.symbol for bubble in field.groups[0]]
        count = 1 if field.kind == "mcq" else rng.integers(1, len(labels), endpoint=True)
        return ";".join(sorted(rng.choice(labels, count, replace=False)))
    symbols = [str(digit) for digit in rng.integers(0, 10, rng.integers(1, NUMBER_LENGTH, endpoint=True))]
    if len(symbols) > 2 and rng.random() < 0.8:
        symbols[rng.integers(0, len(symbols) - 1)] = "."
    return MINUS * (rng.random() < 0.1) + "".join(symbols)


def fill(hand, page, field, text, leaving=None):
    for bubble in bubbles_for(field, text):
        if bubble != leaving:
            hand.mark(page, bubble)
    if hand.rng.random() < ranges.WRITES_IN_BOXES:
        for box, symbol in zip(field.boxes, text.removeprefix(MINUS), strict=False):
            hand.write(page, box, symbol)


def fill_doubtfully(hand, page, field, text):
    """Spoil one bubble of the answer. Returns the kind of doubt."""
    rng, chosen = hand.rng, bubbles_for(field, text)
    bubble = chosen[rng.integers(len(chosen))]
    others = [other for group in field.groups if bubble in group for other in group if other not in chosen]
    doubt = weighted(rng, ranges.DOUBTS)
    if doubt == "doubled" and (field.kind == "msq" or not others):
        doubt = "crossed-out"
    fill(hand, page, field, text, leaving=bubble)
    spoil = {
        "faint": hand.faint,
        "erased": hand.erased,
        "crossed-out": hand.crossed_out,
        "doubled": hand.mark,
    }
    spoil[doubt](page, bubble)
    if others and (doubt == "doubled" or (doubt != "faint" and rng.random() < ranges.MARKS_ANOTHER)):
        hand.mark(page, others[rng.integers(len(others))])
    return doubt


def sit(folder, code, seed):
    """One student's sheet of a lettered set, with a roll number made from the seed."""
    rng = np.random.default_rng(seed)
    hand, source, dpi = Hand(rng), weighted(rng, ranges.SOURCES), int(rng.choice(ranges.DPI))
    roll = f"{rng.integers(20, 27)}{rng.choice(['CS', 'ME', 'XE', ''])}{seed:03}"
    pages = [Page(image, dpi) for image in rendered(folder / "print" / f"sheet-{code}.pdf", dpi)]
    answers, doubts = {}, {}
    for page, (roll_field, *fields) in zip(pages, layout(folder, code), strict=True):
        fill(hand, page, roll_field, roll)
        for field in fields:
            answers[field.label] = text = "" if rng.random() < ranges.LEFT_BLANK else any_answer(rng, field)
            if text and rng.random() < ranges.DOUBTFUL:
                doubts[field.label] = fill_doubtfully(hand, page, field, text)
            else:
                fill(hand, page, field, text)
    backs = [pages[at ^ 1].image if at ^ 1 < len(pages) else None for at in range(len(pages))]
    scans = [degrade(rng, page.image, dpi, source, back) for page, back in zip(pages, backs, strict=True)]
    return Sat(roll, code, answers, doubts, scans, f"{source} {dpi} {hand.instrument} {hand.style}")
