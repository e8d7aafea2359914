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
_ACCENTS = {**characters.COMBINING_ACCENTS, "⇀": "\u20d1", "↼": "\u20d0"}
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
    "box": 'class("normal",#box(stroke:0.5pt,inset:(x:0.3em),outset:(y:0.3em),$display({})$))',
}
_SCRIPT_SIZES = {"1": "script", "2": "sscript"}
_COLOUR = re.compile("color:(#[0-9A-Fa-f]{6})")
_PADDING = re.compile(r"padding-(left|right):([0-9.]+)em")


def write_equation(math: Element) -> str:
    """What goes between the dollar signs."""
    if len(math) == 1 and math.get("display") == "block" and math[0].get("displaystyle") == "true":
        if math[0].tag == "mtable":
            # Typst's own rows can break across pages.
            rows = characters.table_rows(math[0])
            return " \\ ".join("&".join(_NOTHING + _row(cell) for cell in row) for row in rows) or _NOTHING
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
    return f'class("normal",#h({em:.3f}em))' if em else ""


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
    if node.get("stretchy") == "true" and text in characters.BARS:
        return f'class("normal",mid({symbol}))'
    if node.get("rspace") == "0" and (text == "," or node.get("lspace") == "0"):
        return f'class("normal",{symbol})'
    return symbol + _side(node, "rspace") if text == "." else symbol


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
    if style := node.get("displaystyle"):
        size = _SCRIPT_SIZES.get(node.get("scriptlevel", ""), "display" if style == "true" else "inline")
        return f"{size}({body})"
    return body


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
    mark = _ACCENTS.get(mark, mark)
    if node.tag == "munder" or len(mark) != 1 or category(mark) != "Mn":
        raise _unhandled(f"the accent {mark}")
    size = ",size:#0.5em" if node[1].get("stretchy") == "false" else ""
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


def _table(node: Element) -> str:
    rows = characters.table_rows(node)
    if not rows:
        return _NOTHING
    equations = node.get("displaystyle") == "true"
    size = _SCRIPT_SIZES.get(node.get("scriptlevel", ""), "display" if equations else "inline")
    first_style = rows[0][0].get("style", "")
    aligned = "padding-right: 0" in first_style and characters.cell_alignment(rows[0][0]) == "right"
    sides = {"left": "&{}", "right": "{}&", "center": "{}"}
    body = ";".join(
        ",".join(
            sides[characters.cell_alignment(cell)].format(f"{size}({_NOTHING * aligned}{_row(cell)})")
            for cell in row
        )
        for row in rows
    )
    across = [0] * ("border-top" in node.get("style", ""))
    across += [
        index
        for index, row in enumerate(node)
        if index and len(row) and "border-top" in row[0].get("style", "")
    ]
    down = [0] * ("border-left" in first_style + node.get("style", ""))
    down += [
        index + 1 for index, cell in enumerate(max(rows, key=len)) if "border-right" in cell.get("style", "")
    ]
    options = (
        f"delim:#none,column-gap:#{0 if aligned else 1}em,row-gap:#{0.1 if size == 'script' else 0.45}em"
    )
    if across or down:
        lines = (
            f"({''.join(f'{min(index, limit)},' for index in indices)})"
            for indices, limit in ((across, len(rows)), (down, max(map(len, rows))))
        )
        options += ",augment:#(hline:{},vline:{},stroke:0.5pt)".format(*lines)
    return f"mat({options},{body})"
