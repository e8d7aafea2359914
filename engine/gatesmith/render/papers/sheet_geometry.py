"""Where everything is on an answer sheet, in millimetres from the top left of its frame.

The frame is centred on A4 or Letter. Printed sheets outlive releases, and their code names `VERSION`: to move
anything, add a version and keep this one for reading.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from string import ascii_uppercase, digits
from typing import Literal, NamedTuple

from gatesmith.papers.paper import PaperSet

VERSION = 1

WIDTH, HEIGHT = 190.0, 260.0
CORNER_SIDE = 6.0
# Centres, clockwise from the top left.
CORNERS = ((3.0, 3.0), (187.0, 3.0), (187.0, 257.0), (3.0, 257.0))
RADIUS = 1.7
PITCH = 4.4

ROLL = "roll"
ROLL_LENGTH = 12
ROLL_SYMBOLS = digits + ascii_uppercase
NUMBER_LENGTH = 6
NUMBER_SYMBOLS = "." + digits
MINUS = "-"

_ACROSS, _CELL_WIDTH = 6, 31.6
_BODY_TOP, _BODY_BOTTOM = 72.4, 253.0
_CHOICE_PITCH, _CHOICE_HEIGHT, _CAPTION_HEIGHT = 5.0, 6.0, 5.0
_NUMBER_HEIGHT = 60.0

FieldKind = Literal["roll", "mcq", "msq", "nat"]


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


CODE_BOX = Box(168.6, 18.0, 21.0, 21.0)


class Bubble(NamedTuple):
    """A centre, and what is printed in it."""

    x: float
    y: float
    symbol: str


class Field(NamedTuple):
    """One answer, or the roll number. Each of its `groups` is one choice; `boxes` are for handwriting.

    A number's first group is its minus sign.
    """

    label: str
    kind: FieldKind
    area: Box
    groups: tuple[tuple[Bubble, ...], ...]
    boxes: tuple[Box, ...] = ()


class Slot(NamedTuple):
    """All that the sheet knows of a question, so that its shape can give nothing away."""

    label: str
    kind: FieldKind
    options: str = ""


# The roll number comes first on every page, since pages may be scanned in any order.
SheetPage = tuple[Field, ...]


def slots_of(paper_set: PaperSet) -> tuple[Slot, ...]:
    return tuple(
        Slot(
            column.label,
            column.kind,
            "".join(option.label for option in paper_set.variants[column.item].answers[column.part].options),
        )
        for column in paper_set.columns
        if column.kind != "written"
    )


def sheet_pages(slots: Sequence[Slot]) -> tuple[SheetPage, ...]:
    """Questions with options first, down each column; then the numbers, along each row."""
    choices = [slot for slot in slots if slot.kind != "nat"]
    numbers = [slot for slot in slots if slot.kind == "nat"]
    pages: list[SheetPage] = []
    while choices or numbers or not pages:
        fields, top = [_roll_field()], _BODY_TOP
        if choices:
            top += _CAPTION_HEIGHT
            rows = min(-(-len(choices) // _ACROSS), int((_BODY_BOTTOM - top) / _CHOICE_HEIGHT))
            here, choices = choices[: rows * _ACROSS], choices[rows * _ACROSS :]
            fields += _choice_fields(here, rows, top)
            top += rows * _CHOICE_HEIGHT + 1
        while numbers and top + _NUMBER_HEIGHT <= _BODY_BOTTOM:
            here, numbers = numbers[:_ACROSS], numbers[_ACROSS:]
            fields += (
                _number_field(at * _CELL_WIDTH, top)._replace(label=slot.label)
                for at, slot in enumerate(here)
            )
            top += _NUMBER_HEIGHT
        pages.append(tuple(fields))
    return tuple(pages)


@cache
def _roll_field() -> Field:
    rows = [20.0 + row * PITCH for row in range(ROLL_LENGTH)]
    return Field(
        ROLL,
        "roll",
        Box(0.0, 7.0, 166.0, 64.0),
        tuple(tuple(Bubble(9.4 + at * PITCH, y, s) for at, s in enumerate(ROLL_SYMBOLS)) for y in rows),
        tuple(Box(0.0, y - PITCH / 2, 6.0, PITCH) for y in rows),
    )


def _choice_fields(slots: Sequence[Slot], rows: int, top: float) -> Iterator[Field]:
    for at, slot in enumerate(slots):
        x, y = at // rows * _CELL_WIDTH, top + at % rows * _CHOICE_HEIGHT
        bubbles = (Bubble(x + 12.2 + n * _CHOICE_PITCH, y + 3.0, s) for n, s in enumerate(slot.options))
        yield Field(slot.label, slot.kind, Box(x, y, _CELL_WIDTH, _CHOICE_HEIGHT), (tuple(bubbles),))


@cache
def _number_field(x: float, y: float) -> Field:
    columns = [x + 4.8 + at * PITCH for at in range(NUMBER_LENGTH)]
    places = (
        tuple(Bubble(centre, y + 13.0 + row * PITCH, s) for row, s in enumerate(NUMBER_SYMBOLS))
        for centre in columns
    )
    return Field(
        "",
        "nat",
        Box(x, y, _CELL_WIDTH, _NUMBER_HEIGHT),
        ((Bubble(columns[-1], y + 2.2, MINUS),), *places),
        tuple(Box(centre - PITCH / 2, y + 5.2, PITCH, 4.6) for centre in columns),
    )


def roll_symbols(roll: str) -> str:
    """As much of a roll number as the grid can show: `21/cs/07` is `21CS07`."""
    return "".join(symbol for symbol in roll.upper() if symbol in ROLL_SYMBOLS)[-ROLL_LENGTH:]
