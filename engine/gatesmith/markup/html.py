"""Markdown as HTML, with maths left as LaTeX for KaTeX. Styling is by class alone, to suit a strict CSP."""

from html import escape
from itertools import groupby
from typing import assert_never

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
from gatesmith.markup.markdown import parse, parse_inline


def to_html(markdown: str, inline: bool = False) -> str:
    """HTML blocks or, with `inline`, one run of words that can go in a label or heading."""
    return _inlines(parse_inline(markdown)) if inline else _blocks(parse(markdown))


def _blocks(blocks: list[Block]) -> str:
    return "\n".join(map(_block, blocks))


def _is_listing(piece: Inline) -> bool:
    return isinstance(piece, Code) and piece.fenced


def _block(block: Block) -> str:
    match block:
        case Paragraph():
            # A <pre> may not sit inside a <p>.
            runs = (
                (listing, _inlines(list(run)).strip()) for listing, run in groupby(block.content, _is_listing)
            )
            return "\n".join(
                f"<pre>{run}</pre>" if listing else f"<p>{run}</p>" for listing, run in runs if run
            )
        case ItemList():
            items = "".join(f"<li>{_item(item)}</li>\n" for item in block.items)
            if block.start is None:
                return f"<ul>\n{items}</ul>"
            return f"<ol>\n{items}</ol>" if block.start == 1 else f'<ol start="{block.start}">\n{items}</ol>'
        case Table():
            header = _row(block, block.header, "th")
            rows = "".join(_row(block, row, "td") for row in block.rows)
            return f"<table>\n<thead>\n{header}</thead>\n<tbody>\n{rows}</tbody>\n</table>"
        case _:
            assert_never(block)


def _item(blocks: list[Block]) -> str:
    match blocks:
        case [Paragraph(content), *rest] if not any(map(_is_listing, content)):
            return _inlines(content) + _blocks(rest)
        case _:
            return _blocks(blocks)


def _row(table: Table, cells: list[list[Inline]], tag: str) -> str:
    written = (
        f'<{tag} class="align-{side}">{_inlines(cell)}</{tag}>'
        for cell, side in zip(cells, table.alignments, strict=True)
    )
    return f"<tr>{''.join(written)}</tr>\n"


def _inlines(content: list[Inline]) -> str:
    return "".join(map(_inline, content))


def _inline(piece: Inline) -> str:
    match piece:
        case str():
            return escape(piece)
        case Maths():
            return f'<span class="{"math display" if piece.display else "math"}">{escape(piece.latex)}</span>'
        case Code():
            return f"<code>{escape(piece.text)}</code>"
        case Blank():
            return '<span class="blank">______</span>'
        case LineBreak():
            return "<br>"
        case Emphasis():
            tag = "strong" if piece.strong else "em"
            return f"<{tag}>{_inlines(piece.content)}</{tag}>"
        case _:
            assert_never(piece)
