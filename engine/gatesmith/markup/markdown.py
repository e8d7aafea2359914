"""Reading Markdown with maths.

Maths, code, blanks and escaped characters are lifted out first and replaced by numbered marks. So
markdown-it never sees a `*`, `_` or `|` inside them, and plain prose does not need markdown-it at all.
"""

import re
import textwrap
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from gatesmith.errors import GatesmithError
from gatesmith.markup.document import (
    Alignment,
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
from gatesmith.markup.escaping import strip_controls

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token
    from markdown_it.tree import SyntaxTreeNode

MAX_NESTING = 6  # of lists, and of emphasis

_SAME_PARAGRAPH = r"\n(?![ \t]*\n)"
_LIFTED = re.compile(
    rf"""
      ^(?P<indent>[ \t]*+)(?P<fence>`{{3,}}+|~{{3,}}+)[^`\n]*+\n
        (?P<fenced>.*?)(?:^[ \t]*+(?P=fence)[`~]*+[ \t]*+$|\Z)
    | (?P<ticks>`++)(?:(?P<code>(?:[^`\n]++|{_SAME_PARAGRAPH}|(?!(?P=ticks)(?!`))`++)++)(?P=ticks))?
    | \\(?P<escaped>[!-/:-@\[-`{{-~])
    | \$\$(?P<display>(?:[^\\$]++|\\.|\$(?!\$))*+)\$\$
    | \$(?P<inline>(?:[^\\$\n]++|\\.|{_SAME_PARAGRAPH})++)\$
    | (?P<unclosed>\$\$?)
    | _{{4,}}+
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_BLANK_IN_MATHS = re.compile(r"(?<!\\)_{4,}")
# strip_controls removes this character, so no text can forge a mark.
_MARK = re.compile("\ufffc([0-9]+)\ufffc")
_NEEDS_PARSER = re.compile(r"[*_|]|\\\n|  \n|^[ \t]*+(?:[-+]|[0-9]++[.)])(?:\s|$)", re.MULTILINE)
# An option such as "+" or "12." is not a list with one empty item.
_LONE_LIST_MARKER = re.compile(r"[-+*]|[0-9]+[.)]")
_BULLET = re.compile(r"^[ \t]*+[-+*][ \t]++", re.MULTILINE)
# An asterisk after one of these is a sign of multiplication, as in 2*3*4, and opens no emphasis.
_ENDS_FACTOR = re.compile(r"[^\W_]|[)\]%°\ufffc]")
_PARAGRAPH_BREAK = re.compile(r"\n[ \t]*+\n")
_SPACES = re.compile(r"[ \t\n]+")
_ALIGNMENTS: dict[object, Alignment] = {"text-align:center": "center", "text-align:right": "right"}


def parse(markdown: str) -> list[Block]:
    """The blocks of a text. An unclosed `$` stays a dollar sign; `maths_in` reports it."""
    masked, lifted = _lift(markdown)
    masked = _lift_lone_sign(masked, lifted)
    if _NEEDS_PARSER.search(masked) and not _LONE_LIST_MARKER.fullmatch(masked):
        return _blocks(_block_tree(masked), masked.split("\n"), lifted)
    paragraphs = (text.strip() for text in _PARAGRAPH_BREAK.split(masked))
    return [Paragraph(_restore(text, lifted)) for text in paragraphs if text]


def parse_inline(markdown: str) -> list[Inline]:
    """A text read as one run of words, with no paragraphs, lists or tables."""
    masked, lifted = _lift(markdown)
    return _inlines(masked, lifted)


def maths_in(markdown: str) -> list[tuple[str, bool]]:
    """The LaTeX of each piece of maths, and whether it is displayed."""
    text = strip_controls(markdown)
    found = []
    for match in _LIFTED.finditer(text):
        if match["unclosed"]:
            excerpt = text[match.start() : match.start() + 30].partition("\n")[0]
            raise GatesmithError(
                f"The maths that starts at '{excerpt}' is never closed.",
                hint=f"End it with {match['unclosed']}, or write \\$ for a dollar sign.",
                code="latex",
            )
        if isinstance(piece := _piece(match), Maths):
            found.append((piece.latex, piece.display))
    return found


def _lift(markdown: str) -> tuple[str, list[Inline]]:
    lifted: list[Inline] = []

    def mark(match: re.Match[str]) -> str:
        lifted.append(_piece(match))
        return f"{match['indent'] or ''}\ufffc{len(lifted) - 1}\ufffc"

    return _LIFTED.sub(mark, strip_controls(markdown)).strip("\n").rstrip(), lifted


def _lift_lone_sign(masked: str, lifted: list[Inline]) -> str:
    """A line such as "- 5 m" or "+ $x$" starts with a sign, unless what is round it makes it a list."""
    bullets = list(_BULLET.finditer(masked))
    if len(bullets) != 1 or "*" in bullets[0][0]:
        return masked
    start, end = bullets[0].span()
    if bullets[0][0][0] in " \t" or masked[:start].rstrip().endswith(":"):
        return masked
    if not masked[end : end + 1].isdigit() and not _is_maths_at(masked, end, lifted):
        return masked
    lifted.append(bullets[0][0].strip())
    return f"{masked[:start]}\ufffc{len(lifted) - 1}\ufffc {masked[end:]}"


def _is_maths_at(masked: str, position: int, lifted: list[Inline]) -> bool:
    mark = _MARK.match(masked, position)
    return mark is not None and isinstance(lifted[int(mark[1])], Maths)


def _piece(match: re.Match[str]) -> Inline:
    match match.lastgroup:
        case "fenced":
            return Code(textwrap.dedent(match["fenced"].expandtabs(4)).rstrip(), fenced=True)
        case "code":
            code = match["code"].replace("\n", " ").replace("\t", " ")
            padded = code[0] == code[-1] == " " and code.strip()
            return Code(code[1:-1] if padded else code, fenced=False)
        case "display" | "inline" as kind:
            latex = match[kind].strip()
            if (len(latex) - len(latex.rstrip("\\"))) % 2:
                latex += " "  # The space stripped from the end belonged to a "\ ".
            return Maths(_BLANK_IN_MATHS.sub(lambda _: r"\_" * 6, latex), display=kind == "display")
        case None:
            return Blank()
        case literal:
            return match[literal]


def _restore(masked: str, lifted: list[Inline]) -> list[Inline]:
    parts = _MARK.split(_SPACES.sub(" ", masked))
    return [lifted[int(part)] if index % 2 else part for index, part in enumerate(parts) if part]


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from markdown_it.rules_block import StateBlock, list_block
    from markdown_it.rules_inline import StateInline, emphasis

    def shallow_list(state: StateBlock, start: int, end: int, silent: bool) -> bool:
        # Deeper lists stay text. At markdown-it's own limit their content would vanish.
        return state.level < 2 * MAX_NESTING and list_block(state, start, end, silent)

    def emphasis_not_product(state: StateInline, silent: bool) -> bool:
        start, known = state.pos, len(state.delimiters)
        if not emphasis.tokenize(state, silent):
            return False
        if start and _ENDS_FACTOR.match(state.src, start - 1):
            for delimiter in state.delimiters[known:]:
                delimiter.open = False
        return True

    # Inline rules run separately, in _inlines.
    parser = MarkdownIt("zero").enable(["list", "table", "emphasis", "newline", "escape"])
    parser.block.ruler.at("list", shallow_list, {"alt": ["paragraph", "blockquote"]})
    parser.inline.ruler.at("emphasis", emphasis_not_product)
    parser.core.ruler.enableOnly(["block"])
    return parser


# Worked solutions differ only in their maths, so once that is lifted out they are often the same text.
@lru_cache(maxsize=256)
def _block_tree(masked: str) -> "SyntaxTreeNode":
    from markdown_it.tree import SyntaxTreeNode

    return SyntaxTreeNode(_parser().parse(masked))


@lru_cache(maxsize=1024)
def _inline_tokens(masked: str) -> "list[Token]":
    return _parser().inline.parse(masked, _parser(), {}, [])


def _blocks(parent: "SyntaxTreeNode", lines: list[str], lifted: list[Inline]) -> list[Block]:
    blocks: list[Block] = []
    for node in parent.children:
        if node.type == "paragraph":
            blocks.append(Paragraph(_inlines(node.children[0].content, lifted)))
        elif node.type == "table":
            blocks.append(_table(node, lines, lifted))
        else:
            start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
            blocks.append(ItemList([_blocks(item, lines, lifted) for item in node.children], start))
    return blocks


def _table(node: "SyntaxTreeNode", lines: list[str], lifted: list[Inline]) -> Table:
    headings, *rows = [row for section in node.children for row in section.children]
    alignments = [_ALIGNMENTS.get(cell.attrs.get("style"), "left") for cell in headings.children]
    body = []
    for line in (lines[row.map[0]] for row in rows if row.map):
        # markdown-it drops the cells of a row that outnumber the headings; here the last cell keeps them.
        cells = line.strip().removeprefix("|").removesuffix("|").split("|", len(alignments) - 1)
        body.append([_inlines(cell, lifted) for cell in cells + [""] * (len(alignments) - len(cells))])
    return Table(alignments, [_inlines(cell.children[0].content, lifted) for cell in headings.children], body)


def _inlines(masked: str, lifted: list[Inline]) -> list[Inline]:
    masked = masked.strip()
    if not _NEEDS_PARSER.search(masked):
        return _restore(masked, lifted)
    content: list[Inline] = []
    enclosing = [content]
    for token in _inline_tokens(masked):
        if token.nesting > 0:
            inner = enclosing[-1]
            if len(enclosing) <= MAX_NESTING:
                inner = []
                enclosing[-1].append(Emphasis(inner, strong=token.tag == "strong"))
            enclosing.append(inner)
        elif token.nesting < 0:
            enclosing.pop()
        elif token.type == "hardbreak":
            enclosing[-1].append(LineBreak())
        else:
            enclosing[-1] += _restore(" " if token.type == "softbreak" else token.content, lifted)
    return content
