"""The tree that Markdown is read into, and that each target writes out."""

from typing import Literal, NamedTuple, TypeAlias

Alignment: TypeAlias = Literal["left", "center", "right"]


class Maths(NamedTuple):
    latex: str
    display: bool


class Code(NamedTuple):
    text: str
    fenced: bool


class Blank:
    """Where the answer goes."""


class LineBreak:
    """A line end that the author forced."""


class Emphasis(NamedTuple):
    content: "list[Inline]"
    strong: bool


Inline: TypeAlias = str | Maths | Code | Blank | LineBreak | Emphasis


class Paragraph(NamedTuple):
    content: list[Inline]


class ItemList(NamedTuple):
    items: "list[list[Block]]"
    start: int | None  # None for bullets


class Table(NamedTuple):
    alignments: list[Alignment]
    header: list[list[Inline]]
    rows: list[list[list[Inline]]]


Block: TypeAlias = Paragraph | ItemList | Table
