"""Markdown as Typst markup. Text is written only as string literals, so none of it can act as markup."""

from functools import lru_cache
from typing import assert_never
from xml.etree.ElementTree import Element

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
from gatesmith.markup.escaping import typst_string
from gatesmith.markup.markdown import parse
from gatesmith.markup.mathml import latex_to_tree
from gatesmith.markup.typst_maths import write_equation

__all__ = ["latex_to_typst", "to_typst", "typst_string"]

_BLANK = "#box(width: 5em, baseline: 0.15em, stroke: (bottom: 0.5pt));"
# Typst lets a wide equation run off the page. Measuring is slow, so only long ones are shrunk to fit.
_SYMBOLS_THAT_FIT = 45
_SHRINK_TO_FIT = (
    "#layout(room => {{ let body = {}; let wide = measure(body).width; "
    "if wide <= room.width {{ block(width: 100%, body) }} "
    "else {{ scale(room.width / wide * 100%, reflow: true, box(width: wide, body)) }} }});"
)


@lru_cache(maxsize=4096)
def to_typst(markdown: str) -> str:
    """Markup for a content block. It needs no imports or definitions."""
    return _blocks(parse(markdown))


@lru_cache(maxsize=4096)
def latex_to_typst(latex: str, display: bool = False) -> str:
    """An equation as markup, dollar signs included."""
    tree = latex_to_tree(latex, display)
    if not display:
        return f"${write_equation(tree)}$"
    equation = f"$ {write_equation(tree)} $"
    return _SHRINK_TO_FIT.format(equation) if _symbols_across(tree) > _SYMBOLS_THAT_FIT else equation


def _symbols_across(node: Element) -> int:
    if node.tag == "mtable":
        columns = range(max(map(len, node), default=0))
        return sum(
            max(_symbols_across(row[column]) for row in node if column < len(row)) for column in columns
        )
    widths = [_symbols_across(child) for child in node]
    return max(widths) if node.tag == "mfrac" else sum(widths) + len(node.text or "")


def _blocks(blocks: list[Block]) -> str:
    return "\n\n".join(map(_block, blocks))


def _block(block: Block) -> str:
    match block:
        case Paragraph():
            return _inlines(block.content)
        case ItemList():
            items = ", ".join(f"[{_blocks(item)}]" for item in block.items)
            return f"#list({items});" if block.start is None else f"#enum(start: {block.start}, {items});"
        case Table():
            return _table(block)
        case _:
            assert_never(block)


def _table(table: Table) -> str:
    header = ", ".join(f"strong[{_inlines(cell)}]" for cell in table.header)
    cells = "".join(f", [{_inlines(cell)}]" for row in table.rows for cell in row)
    alignments = "".join(f"{side} + horizon, " for side in table.alignments)
    return (
        f"#align(center, {{ set par(justify: false); table(columns: {len(table.header)}, align: ({alignments}), "
        f"stroke: 0.5pt, inset: (x: 0.7em, y: 0.55em), table.header({header}){cells}) }});"
    )


def _stands_alone(piece: Inline) -> bool:
    return isinstance(piece, LineBreak) or (isinstance(piece, Maths | Code) and piece[1])


def _inlines(content: list[Inline]) -> str:
    parts = []
    for index, piece in enumerate(content):
        match piece:
            case str():
                # Unlike a space in markup, one in a string would show beside a displayed equation.
                text = piece.lstrip(" ") if index and _stands_alone(content[index - 1]) else piece
                text = text.rstrip(" ") if any(map(_stands_alone, content[index + 1 : index + 2])) else text
                parts.append(f"#{typst_string(text)};" if text else "")
            case Maths():
                parts.append(latex_to_typst(piece.latex, piece.display))
            case Code():
                parts.append(f"#raw({typst_string(piece.text)}{', block: true' * piece.fenced});")
            case Blank():
                parts.append(_BLANK)
            case LineBreak():
                parts.append("#linebreak();")
            case Emphasis():
                parts.append(f"#{'strong' if piece.strong else 'emph'}[{_inlines(piece.content)}];")
            case _:
                assert_never(piece)
    return "".join(parts)
