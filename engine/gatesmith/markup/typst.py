"""Markdown as Typst markup. Text is written only as string literals, so none of it can act as markup."""

import re
from functools import lru_cache
from itertools import zip_longest
from typing import assert_never
from xml.etree.ElementTree import Element

from gatesmith.errors import GatesmithError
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

# Lone digits are mostly exponents, and a long number must count for its own width.
_NUMBER = re.compile(r"(?<![0-9.])(?=[0-9.]{2,8}(?![0-9.]))([0-9]+(?:\.[0-9]+)?)(?![0-9.])")
_FIRST_STAND_IN = 9_870_000
# A line must not end between a number and its unit. Any short word after a number is taken for one.
_BEFORE_UNIT = re.compile(r"(?<=[0-9⁰¹²³⁴-⁹]) (?=[A-Za-zµμ°]{1,3}(?![A-Za-z]))")
_BLANK = "#box(width: 5em, baseline: 0.15em, stroke: (bottom: 0.5pt));"
# Typst lets a wide equation run off the page. Measuring is slow, so only long ones are shrunk to fit.
_SYMBOLS_THAT_FIT = 50
_SHRINK_TO_FIT = (
    "#layout(room => {{ let body = {}; let wide = measure(body).width; "
    "if wide <= room.width {{ block(width: 100%, body) }} "
    "else {{ scale(room.width / wide * 100%, reflow: true, box(width: wide, body)) }} }});"
)


@lru_cache(maxsize=4096)
def to_typst(markdown: str) -> str:
    """Markup for a content block. It needs no imports or definitions."""
    return _blocks(parse(markdown))


def latex_to_typst(latex: str, display: bool = False) -> str:
    """An equation as markup, dollar signs included."""
    # Variants of a question differ only in their numbers, so one conversion serves them all.
    parts = _NUMBER.split(latex)
    template = _template(tuple(parts[::2]), display)
    return template.format(*parts[1::2]) if template else _equation(latex_to_tree(latex, display), display)


@lru_cache(maxsize=4096)
def _template(between_numbers: tuple[str, ...], display: bool) -> str | None:
    """The markup with a field for each number, if each passes through whole: not so in `x^12`."""
    stand_ins = [str(_FIRST_STAND_IN + index) for index in range(len(between_numbers) - 1)]
    latex = "".join(text + number for text, number in zip(between_numbers, [*stand_ins, ""], strict=True))
    try:
        tree = latex_to_tree(latex, display)
    except GatesmithError:
        return None
    numbers = {node.text for node in tree.iter("mn")}
    markup = _equation(tree, display).replace("{", "{{").replace("}", "}}")
    for index, stand_in in enumerate(stand_ins):
        if stand_in not in numbers or markup.count(stand_in) != 1:
            return None
        markup = markup.replace(stand_in, f"{{{index}}}")
    return markup


def _equation(tree: Element, display: bool) -> str:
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
    return "\n\n".join(
        f"#block(sticky: true)[{_block(block)}];" if _heads_a_formula(block, following) else _block(block)
        for block, following in zip_longest(blocks, blocks[1:])
    )


def _heads_a_formula(block: Block, following: Block | None) -> bool:
    """As "Step 3." does, which must not be left at the foot of a page."""
    match block, following:
        case Paragraph(content=[Emphasis(), *_]), Paragraph(content=[Maths(display=True), *_]):
            return True
    return False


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
    header = ", ".join(f"[{_inlines(cell, 'strong({})')}]" for cell in table.header)
    cells = "".join(f", [{_inlines(cell)}]" for row in table.rows for cell in row)
    alignments = "".join(f"{side} + horizon, " for side in table.alignments)
    return (
        "#align(center, { set par(justify: false); "
        f"table(columns: {len(table.header)}, align: ({alignments}), stroke: 0.5pt, "
        f"inset: (x: 0.7em, y: 0.55em), table.header({header}){cells}) }});"
    )


def _stands_alone(piece: Inline) -> bool:
    return isinstance(piece, LineBreak) or (isinstance(piece, Maths | Code) and piece[1])


def _inlines(content: list[Inline], style: str = "{}") -> str:
    """The pieces, with `style` applied to words only: a bold letter in maths would be a vector."""
    parts = []
    for index, piece in enumerate(content):
        match piece:
            case str():
                # Unlike a space in markup, one in a string would show beside a displayed equation.
                text = piece.lstrip(" ") if index and _stands_alone(content[index - 1]) else piece
                text = text.rstrip(" ") if any(map(_stands_alone, content[index + 1 : index + 2])) else text
                text = _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", text)
                parts.append(f"#{style.format(typst_string(text))};" if text else "")
            case Maths():
                parts.append(latex_to_typst(piece.latex, piece.display))
            case Code():
                parts.append(f"#raw({typst_string(piece.text)}{', block: true' * piece.fenced});")
            case Blank():
                parts.append(_BLANK)
            case LineBreak():
                parts.append("#linebreak();")
            case Emphasis():
                parts.append(
                    _inlines(piece.content, style.format("strong({})" if piece.strong else "emph({})"))
                )
            case _:
                assert_never(piece)
    return "".join(parts)
