"""MathML as Typst maths.

Every symbol is escaped and no white space is written unless two names would fuse, so Typst's own syntax
(fractions from `/`, calls from `(`, gaps round text) never comes into play.
"""

import re
from collections.abc import Iterable
from unicodedata import category
from xml.etree.ElementTree import Element

from gatesmith.errors import GatesmithError
from gatesmith.markup import characters
from gatesmith.markup.escaping import typst_string

_NOTHING = '""'
_BRACES = {"⏞": "overbrace", "⏟": "underbrace", "⎴": "overbracket", "⎵": "underbracket"}
_TEXT_STYLES = {
    "b": "bold({})",
    "i": "italic({})",
    "em": "italic({})",
    "code": "mono({})",
    "u": "underline({})",
}
_SPAN_STYLES = {"math-core-serif-font": "{}", "math-core-sans-serif-font": "sans({})"}
_ENCLOSURES = {
    "updiagonalstrike": "cancel({})",
    "downdiagonalstrike": "cancel({},inverted:#true)",
    "updiagonalstrike downdiagonalstrike": "cancel({},cross:#true)",
    "box": 'class("normal",#box(stroke:0.5pt,inset:0.3em,[#set par(leading:0pt);$display({})$]))',
}
_SCRIPT_SIZES = {"1": "script", "2": "sscript"}
_PLACED = {"left": "&{}", "right": "{}&", "center": "{}"}
_COLOUR = re.compile("color:(#[0-9A-Fa-f]{6})")
_PADDING = re.compile(r"padding-(left|right):([0-9.]+)em")


def write_equation(math: Element) -> str:
    """What goes between the dollar signs."""
    table = math[0] if len(math) == 1 and math[0].tag == "mtable" else None
    if (
        table is not None
        and math.get("display") == "block"
        and _size(table) == "display"
        and not _is_ruled(table)
    ):
        # Typst's own rows can break across pages.
        rows = characters.table_rows(table)
        return " \\ ".join("&".join(_cells(row, in_equations=True)) for row in rows) or _NOTHING
    return _row(math)


def _unhandled(what: str) -> GatesmithError:
    return GatesmithError(
        f"This maths cannot be set in a PDF: it needs {what}.", hint="Write it another way.", code="latex"
    )


def _join(parts: Iterable[str]) -> str:
    text = ""
    for part in parts:
        text += " " + part if text[-1:].isalnum() and part[:1].isalnum() else part
    return text


def _row(nodes: Iterable[Element]) -> str:
    return _join(map(_node, nodes)) or _NOTHING


def _node(node: Element) -> str:
    match node.tag:
        case "mi":
            return _identifier(node)
        case "mn":
            number = node.text or ""
            return number if re.fullmatch(r"[0-9]+(\.[0-9]+)?", number) else _symbols(number)
        case "mo":
            return _operator(node)
        case "mrow":
            return _styled(node, _fenced(node) if characters.is_fenced(node) else _join(map(_node, node)))
        case "mspace":
            return _space(characters.width_in_em(node))
        case "mtext":
            return _words(node)
        case "mfrac":
            return _styled(node, _fraction(node))
        case "msqrt":
            return f"sqrt({_row(node)})"
        case "mroot":
            return f"root({_row(node[1:])},{_row(node[:1])})"
        case "mover" | "munder" if node.get("accent") or node.get("accentunder"):
            return _accented(node)
        case "msub" | "msup" | "msubsup" | "munder" | "mover" | "munderover":
            return _scripted(node)
        case "mtable":
            return _table(node)
        case "mphantom":
            return f'class("normal",#hide(${_row(node)}$))'
        case "mpadded":
            return _padded(node)
        case "menclose" if node.get("notation") in _ENCLOSURES:
            return _ENCLOSURES[node.attrib["notation"]].format(_row(node))
        case _:
            raise _unhandled(f"<{node.tag}>")


def _symbols(text: str) -> str:
    return _join(
        symbol if category(symbol) in ("Ll", "Lu") or symbol in "0123456789" else f"\\u{{{ord(symbol):x}}}"
        for symbol in text
    )


def _identifier(node: Element) -> str:
    text = node.text or ""
    if len(text) == 1 and node.get("mathvariant") != "normal":
        return _symbols(text)
    if len(text) == 1:
        return f"upright({_symbols(text)})"
    return typst_string(text.rstrip("\ufe00\ufe01"))


def _space(em: float) -> str:
    # A bare h() would switch off the spacing that Typst gives to an operator beside it.
    return f"{_NOTHING}#h({em:.3f}em){_NOTHING}" if em else ""


def _side(node: Element, name: str) -> str:
    return _space(float(node.get(name, "0").removesuffix("em")))


def _operator(node: Element) -> str:
    text = node.text or ""
    if text == characters.APPLY_FUNCTION:
        return _side(node, "lspace")
    if text == characters.NO_FENCE:
        return _NOTHING
    symbol = _symbols(text)
    if size := node.get("minsize"):
        return f'class("normal",stretch({symbol},size:#{float(size.removesuffix("em"))}em))'
    if text in characters.LARGE_OPERATORS or text in characters.OPENING or text in characters.CLOSING:
        return symbol
    if text in ("⋯", "…"):
        return f'{_side(node, "lspace")}class("normal",{symbol}){_side(node, "rspace")}'
    if node.get("stretchy") == "true" and text in characters.BARS:
        return f'class("normal",mid({symbol}))'
    if node.get("rspace") == "0" and (text == "," or node.get("lspace") == "0"):
        return f'class("normal",{symbol})'
    return symbol


def _words(node: Element) -> str:
    parts = [typst_string(node.text.replace("\xa0", " "))] if node.text else []
    for child in node:
        style = _SPAN_STYLES.get(child.get("class", "")) or _TEXT_STYLES.get(child.tag)
        if style is None:
            raise _unhandled(f"<{child.tag}>")
        parts.append(style.format(_words(child)))
        parts += [typst_string(child.tail)] if child.tail else []
    return _join(parts) or _NOTHING


def _styled(node: Element, body: str) -> str:
    if not node.attrib:
        return body
    body = body or _NOTHING
    if colour := _COLOUR.search(node.get("style", "")):
        return f'#text(fill:rgb("{colour[1]}"),${body}$);'
    return f"{_size(node)}({body})" if node.get("displaystyle") else body


def _size(node: Element) -> str:
    full_size = "display" if node.get("displaystyle") == "true" else "inline"
    return _SCRIPT_SIZES.get(node.get("scriptlevel", ""), full_size)


def _fenced(node: Element) -> str:
    left, right = (
        _NOTHING if end.text == characters.NO_FENCE else _symbols(end.text or "")
        for end in (node[0], node[-1])
    )
    return f"{_side(node[0], 'lspace')}lr({left}{_row(node[1:-1])}{right}){_side(node[-1], 'rspace')}"


def _fraction(node: Element) -> str:
    above, below = _row(node[:1]), _row(node[1:])
    if node.get("linethickness") == "0":
        return f"vec(delim:#none,gap:#0.4em,{above},{below})"
    return f"frac({above},{below})"


def _accented(node: Element) -> str:
    base, mark = _row(node[:1]), node[1].text or ""
    if mark in _BRACES:
        return f"{_BRACES[mark]}({base})"
    if mark == characters.LOW_LINE:
        return f"{'overline' if node.tag == 'mover' else 'underline'}({base})"
    mark = characters.COMBINING_ACCENTS.get(mark, mark)
    if node.tag == "munder" or len(mark) != 1 or category(mark) != "Mn":
        raise _unhandled(f"the accent {mark}")
    size = {"false": ",size:#0.5em", "true": ",size:#130%"}.get(node[1].get("stretchy", ""), "")
    return f'accent({base},"\\u{{{ord(mark):x}}}"{size})'


def _scripted(node: Element) -> str:
    base, *scripts = node
    body = _row([base])
    if node.tag == "msup" and scripts[0].text == "∘":
        return body + _symbols("°")
    if node.tag in ("msub", "msup", "msubsup"):
        body = f"scripts({body})" if base.tag == "mo" else body
    elif base.tag == "mo" and node[1].tag == "mover" and node[1][1].tag == "mspace":  # \xrightarrow
        return f"attach(limits(stretch({_symbols(base.text or '')})),t:{_row(node[1][:1])})"
    elif base.text not in characters.LARGE_OPERATORS - characters.INTEGRALS or base.get("movablelimits"):
        body = f"limits({body})"
    places = {"msub": "b", "munder": "b", "msup": "t", "mover": "t"}.get(node.tag, "bt")
    attached = ",".join(f"{place}:{_row([script])}" for place, script in zip(places, scripts, strict=True))
    return f"attach({body},{attached})"


def _padded(node: Element) -> str:
    body = _row(node)
    if node.get("width") == "0":
        return f'class("normal",#box(width:0pt,${body}$))'
    padding = dict(_PADDING.findall(node.get("style", "")))
    return _join([_space(float(padding.get("left", 0))), body, _space(float(padding.get("right", 0)))])


def _cell(cell: Element, in_equations: bool) -> str:
    if not in_equations or characters.cell_alignment(cell) != "left":
        return _row(cell)
    # As in TeX, an operator just after "&" is spaced as if something stood before it.
    first = next((node for node in cell if node.tag != "mspace"), None)
    return _NOTHING + _join(
        _symbols(node.text) if node is first and node.text in characters.SIGNS else _node(node)
        for node in cell
    )


def _cells(row: list[Element], in_equations: bool) -> list[str]:
    """The cells of a row. In equations they come in pairs, and a gap parts one pair from the next."""
    gaps = (_space(1) if in_equations and index and index % 2 == 0 else "" for index in range(len(row)))
    return [gap + _cell(cell, in_equations) for gap, cell in zip(gaps, row, strict=True)]


def _is_ruled(table: Element) -> bool:
    return any("border" in part.get("style", "") for part in (table, *table.iterfind("mtr/mtd")))


def _table(node: Element) -> str:
    rows = characters.table_rows(node)
    if not rows:
        return _NOTHING
    size = _size(node)
    if _is_ruled(node):
        return _ruled_table(node, size)
    aligned = "right;justify-items: end;padding-right: 0" in rows[0][0].get("style", "")
    body = ";".join(
        ",".join(
            _PLACED[characters.cell_alignment(cell)].format(f"{size}({text})")
            for cell, text in zip(row, _cells(row, aligned), strict=True)
        )
        for row in rows
    )
    gaps = f"column-gap:#{0 if aligned else 1}em,row-gap:#{0.1 if size == 'script' else 0.45}em"
    return f"mat(delim:#none,{gaps},{body})"


def _ruled_table(node: Element, size: str) -> str:
    """An array with lines. Those that `mat` draws touch the entries, so `mat` only centres a grid."""
    rows = [list(row) for row in node]
    columns = max(map(len, rows))
    parts = ["grid.hline(stroke:0.5pt)"] * ("border-top" in node.get("style", ""))
    for row in rows:
        parts += ["grid.hline(stroke:0.5pt)"] * any("border-top" in cell.get("style", "") for cell in row)
        if any(len(cell) for cell in row):
            for cell in row:
                style = node.get("style", "") * (cell is row[0]) + cell.get("style", "")
                sides = "".join(f"{side}:0.5pt," for side in ("left", "right") if f"border-{side}" in style)
                look = f"align:{characters.cell_alignment(cell)}+horizon,stroke:({sides or ':'})"
                parts.append(f"grid.cell({look},${size}({_row(cell)})$)")
            parts += ["[]"] * (columns - len(row))
    return f"mat(delim:#none,#grid(columns:{columns},inset:(x:0.5em,y:0.4em),{','.join(parts)}))"
