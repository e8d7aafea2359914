"""Markdown as plain wrapped text."""

import re
from typing import assert_never

from gatesmith.markup.characters import display_width, pad
from gatesmith.markup.document import (
    Blank,
    Block,
    Code,
    Emphasis,
    Inline,
    ItemList,
    LineBreak,
    Maths,
    Paragraph,
    Table,
)
from gatesmith.markup.markdown import parse
from gatesmith.markup.unicode import latex_to_unicode

_INDENT = "    "
_NARROWEST = 10
# Stands for a space inside short maths until the lines are broken. The parser strips it from text.
_GLUE = "\x00"
_BEFORE_OPERATOR = re.compile(r"(?<=\S) (?=[=≈+−×] )")


def to_terminal(markdown: str, width: int = 88) -> str:
    """Text in lines of `width` columns. Only code, matrices and long words run past it."""
    return "\n".join(_blocks(parse(markdown), width, tight=False)).replace(_GLUE, " ")


def _blocks(blocks: list[Block], width: int, tight: bool) -> list[str]:
    width = max(width, _NARROWEST)
    lines: list[str] = []
    for block in blocks:
        if lines and not (tight and isinstance(block, ItemList)):
            lines.append("")
        match block:
            case Paragraph():
                lines += _paragraph(block.content, width)
            case ItemList():
                lines += _item_list(block, width)
            case Table():
                lines += _table(block, width)
            case _:
                assert_never(block)
    return lines


def _paragraph(content: list[Inline], width: int) -> list[str]:
    lines: list[str] = []
    prose = ""
    for piece in _unemphasised(content):
        match piece:
            case Maths(display=True):
                own_lines = _displayed(piece.latex, width - len(_INDENT))
            case Code(fenced=True):
                own_lines = piece.text.split("\n")
            case LineBreak():
                own_lines = []
            case _:
                prose += _text([piece], width)
                continue
        lines += _wrap(prose.split(" "), width) + [(_INDENT + line).rstrip() for line in own_lines]
        prose = ""
    return lines + _wrap(prose.split(" "), width)


def _unemphasised(content: list[Inline]) -> list[Inline]:
    return [
        inner
        for piece in content
        for inner in (_unemphasised(piece.content) if isinstance(piece, Emphasis) else [piece])
    ]


def _text(content: list[Inline], width: int) -> str:
    text = ""
    for piece in content:
        match piece:
            case str():
                text += piece
            case Maths() | Code():
                unit = latex_to_unicode(piece.latex) if isinstance(piece, Maths) else piece.text
                unit = unit.replace("\n", " ")
                text += unit.replace(" ", _GLUE) if len(unit) <= width // 2 else unit
            case Blank():
                text += "______"
            case LineBreak():
                text += " "
            case Emphasis():
                text += _text(piece.content, width)
            case _:
                assert_never(piece)
    return text


def _displayed(latex: str, width: int) -> list[str]:
    """Each row of the maths. One that is too long breaks before an operator and hangs under its `=`."""
    lines = []
    for row in latex_to_unicode(latex, display=True).split("\n"):
        if display_width(row) <= width or re.search("[⎛-⎭│]", row):
            lines.append(row)
            continue
        hang = min(row.find("= ") + 2 if "= " in row else len(_INDENT), width // 3)
        words = [
            word
            for run in _BEFORE_OPERATOR.split(row)
            for word in ([run] if display_width(run) <= width - hang else re.split(r"(?<=\S) ", run))
        ]
        lines += _wrap(words, width, hang)
    return lines


def _wrap(words: list[str], width: int, hang: int = 0) -> list[str]:
    lines: list[str] = []
    used = 0
    for word in filter(None, words):
        size = display_width(word)
        if lines and used + 1 + size <= width:
            lines[-1] += " " + word
            used += 1 + size
        else:
            indent = hang if lines else 0
            lines.append(" " * indent + word)
            used = indent + size
    return lines


def _item_list(block: ItemList, width: int) -> list[str]:
    count = len(block.items)
    markers = ["•"] * count if block.start is None else [f"{block.start + n}." for n in range(count)]
    indent = len(markers[-1]) + 1
    lines = []
    for marker, item in zip(markers, block.items, strict=True):
        first, *rest = _blocks(item, width - indent, tight=True) or [""]
        lines.append(f"{marker:>{indent - 1}} {first}".rstrip())
        lines += [(" " * indent + line).rstrip() for line in rest]
    return lines


def _table(table: Table, width: int) -> list[str]:
    rows = [[_text(cell, width).split(" ") for cell in row] for row in (table.header, *table.rows)]
    columns = list(zip(*rows, strict=True))
    widths = [max(display_width(" ".join(cell)) for cell in column) for column in columns]
    least = [max(display_width(word) for cell in column for word in cell) for column in columns]
    room = width - 2 * (len(widths) - 1)
    cap = min(max(widths), width)
    fitted = widths
    while sum(fitted) > room and cap > 0:
        fitted = [max(min(natural, cap), word) for natural, word in zip(widths, least, strict=True)]
        cap -= 1
    lines = []
    for row in rows:
        cells = [_wrap(cell, size) for cell, size in zip(row, fitted, strict=True)]
        for index in range(max(1, *map(len, cells))):
            parts = zip(cells, fitted, table.alignments, strict=True)
            line = "  ".join(pad("".join(cell[index : index + 1]), size, side) for cell, size, side in parts)
            lines.append(line.rstrip())
        if row is rows[0]:
            lines.append("  ".join("─" * size for size in fitted))
    return lines
