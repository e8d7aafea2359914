"""LaTeX as text that reads well in a terminal."""

import re
from collections.abc import Iterable
from functools import lru_cache
from unicodedata import category, normalize
from xml.etree.ElementTree import Element

from gatesmith.errors import GatesmithError
from gatesmith.markup import characters
from gatesmith.markup.characters import display_width, pad
from gatesmith.markup.escaping import strip_controls
from gatesmith.markup.mathml import latex_to_tree
from gatesmith.markup.terms import Kind, Term, Typesetter, bracket, is_product, is_single, visible

_COMMAND = re.compile(r"\\(?:[A-Za-z]+|.)")
# Letters and digits that the author wrote side by side (Re, 2x, 1,000) stay so.
_TOUCHING = re.compile(r"(?=([^\W_][^\W_]|(?<=\d),\d{3}(?!\d)|(?<=\d),\d\d,\d{3}))")
_DERIVATIVE_BELOW = re.compile(r"(?:[dD]|(?:∂[^\s/]+ )*∂)[A-Za-zΑ-Ωα-ω][^\s(/]*")
_OPERATOR_KINDS = {
    **dict.fromkeys(characters.OPENING, Kind.OPEN),
    **dict.fromkeys(characters.CLOSING, Kind.CLOSE),
    **dict.fromkeys("|‖", Kind.BAR),
    **dict.fromkeys(characters.LARGE_OPERATORS, Kind.LARGE_OPERATOR),
    **dict.fromkeys([*characters.PRIMES, "!", "%", ".", "°"], Kind.POSTFIX),
    **dict.fromkeys("∂∇Δ¬∀∃∠$₹", Kind.PREFIX),
    **dict.fromkeys(",;", Kind.PUNCTUATION),
    **dict.fromkeys("⋯…⋮⋱", Kind.NAME),
    "/": Kind.SLASH,
}
_MARKS = "′″‴⁗*†"  # superscripts that sit high already
_ROOT_SIGNS = {"2": "√", "3": "∛", "4": "∜"}
# The top, middle and bottom pieces of tall brackets.
_TALL = {"(": "⎛⎜⎝", ")": "⎞⎟⎠", "[": "⎡⎢⎣", "]": "⎤⎥⎦", "{": "⎧⎨⎩", "}": "⎫⎬⎭", "|": "│││"}


@lru_cache(maxsize=1024)
def latex_to_unicode(latex: str, display: bool = False) -> str:
    """The maths on one line; with `display`, rows of equations, cases and matrices get a line each.

    Maths that will not typeset comes back as it was written.
    """
    try:
        tree = latex_to_tree(latex, display=True)
    except GatesmithError:
        return " ".join(strip_controls(latex).split())
    touching = frozenset(pair[:2] for pair in _TOUCHING.findall(_COMMAND.sub(" ", latex.replace("{,}", ","))))
    writer = _Writer(touching)
    terms = writer.row(tree)
    return _side_by_side(writer.spaced(terms)) if display else writer.join(terms)


def _side_by_side(spaced: list[tuple[str, Term]]) -> str:
    height = max((len(term.lines) for _, term in spaced), default=0) or 1
    lines = [""] * height
    for gap, term in spaced:
        block = term.lines or (term.text,)
        top = (height - 1) // 2 - (len(block) - 1) // 2
        width = max(map(display_width, block))
        for index in range(height):
            lines[index] += gap + pad(block[index - top] if 0 <= index - top < len(block) else "", width)
    return "\n".join(line.rstrip() for line in lines)


def _tall(fence: str, index: int, height: int) -> str:
    top, middle, bottom = tuple(_TALL.get(fence, [fence] * 3))
    if index in (0, height - 1):
        return bottom if index else top
    return "⎪" if fence in ("{", "}") and index != (height - 1) // 2 else middle


def _script(text: str, small: dict[str, str], sign: str) -> str:
    # Words in small letters are hard to read, and few of them have every letter.
    if all(character in small for character in text) and not re.search("[A-Za-z]{2}", text):
        return "".join(small[character] for character in text)
    if len(text) == 1 or (sign == "_" and re.fullmatch(r"[\w,]+", text)):
        return sign + text
    return f"{sign}({text})"


def _superscript(text: str) -> str:
    if text == "∘":
        return "°"
    exponent = text.lstrip(_MARKS)
    return text.removesuffix(exponent) + _script(exponent.strip(), characters.SUPERSCRIPTS, "^")


class _Writer(Typesetter):
    def row(self, nodes: Iterable[Element], compact: bool = False) -> list[Term]:
        return self.group(self._flat(nodes, compact), compact)

    def _flat(self, nodes: Iterable[Element], compact: bool) -> list[Term]:
        terms: list[Term] = []
        for node in nodes:
            if node.text == characters.APPLY_FUNCTION:
                terms[-1:] = [term._replace(kind=Kind.FUNCTION) for term in terms[-1:]]
            elif node.tag == "mn" and terms and terms[-1].text == ".":
                terms[-1] = Term(Kind.NUMBER, f".{node.text}")
            else:
                terms += self._terms(node, compact)
        return terms

    def _small(self, node: Element) -> str:
        return self.join(self.row([node], compact=True), compact=True).replace("∗", "*")

    def _terms(self, node: Element, compact: bool) -> list[Term]:
        match node.tag:
            case "mi" | "mo":
                return [_symbol(node)]
            case "mn":
                return [Term(Kind.NUMBER, node.text or "")]
            case "mtext":
                words = "".join(node.itertext()).replace("\xa0", " ")
                return [Term(Kind.WORDS if words.strip() else Kind.SPACE, words)]
            case "mspace":
                return _space(node)
            case "mphantom":
                return [Term(Kind.SPACE, " ")]
            case "mfrac":
                return [self._fraction(node, compact)]
            case "msqrt":
                return [self._root(self.row(node, compact), "2", compact)]
            case "mroot":
                return [self._root(self.row(node[:1], compact), self._small(node[1]), compact)]
            case "mover" | "munder" if node.get("accent") or node.get("accentunder"):
                return self._accented(node, compact)
            case "msub" | "munder":
                return self._scripted(node[0], self._small(node[1]), "", compact)
            case "msup" | "mover":
                return self._scripted(node[0], "", self._small(node[1]), compact)
            case "msubsup" | "munderover":
                return self._scripted(node[0], self._small(node[1]), self._small(node[2]), compact)
            case "mtable":
                return [self._table(node)]
            case "mrow" if characters.is_fenced(node):
                return [self._fenced(node, compact)]
            case _:
                return self._flat(node, compact)

    def _fraction(self, node: Element, compact: bool) -> Term:
        above, below = self.row(node[:1], compact), self.row(node[1:], compact)
        top, bottom = self.join(above, compact), self.join(below, compact)
        if node.get("linethickness") == "0":
            return Term(Kind.GROUP, f"{top}, {bottom}")
        derivative = top[:1] == bottom[:1] and _DERIVATIVE_BELOW.fullmatch(bottom) is not None
        derivative = derivative and (top[0] != "D" or bottom == "Dt") and is_product(below)
        change = bottom[:1] == "Δ" and is_single(visible(below)[1:])
        if not is_product(above):
            top = f"({top})"
        if not (is_single(below) or derivative or change):
            bottom = f"({bottom})"
        return Term(Kind.FRACTION, f"{top}/{bottom}")

    def _root(self, terms: list[Term], index: str, compact: bool) -> Term:
        text, shown = self.join(terms, compact), visible(terms)
        sign = _ROOT_SIGNS.get(index) or _script(index, characters.SUPERSCRIPTS, "^") + "√"
        if sign[0] == "^":
            return Term(Kind.NAME, f"({text})^(1/{index if len(index) == 1 else f'({index})'})", raised=True)
        if len(shown) == 1 and shown[0].kind in (Kind.NAME, Kind.NUMBER) and not shown[0].raised:
            return Term(Kind.ROOT, sign + text)
        return Term(Kind.GROUP if index in _ROOT_SIGNS else Kind.ROOT, f"{sign}({text})", raised=True)

    def _accented(self, node: Element, compact: bool) -> list[Term]:
        terms = self.row(node[:1], compact)
        text, mark = self.join(terms, compact), node[1].text or ""
        mark = characters.COMBINING_ACCENTS.get(mark, mark)
        if not text:
            return [Term(Kind.NAME, "______")]
        if len(mark) != 1 or category(mark) != "Mn":  # a brace
            return [Term(Kind.NAME, text) if is_single(terms) else bracket(text)]
        if mark == characters.LOW_LINE:
            mark = "\u0305" if node.tag == "mover" else mark
            text = text.replace("′ ", "′")
            text = "".join(character + mark for character in text)
        else:
            covered = text if text.isalpha() else text[0]
            text = normalize("NFC", "".join(letter + mark for letter in covered)) + text[len(covered) :]
        return [Term(Kind.NAME, text) if is_product(terms) and " " not in text else bracket(text)]

    def _scripted(self, base: Element, below: str, above: str, compact: bool) -> list[Term]:
        *rest, last = self._terms(base, compact) or [Term(Kind.NAME, "")]
        if last.kind in (Kind.FRACTION, Kind.ROOT) or (last.raised and above):
            last = bracket(last.text)
        scripts = _script(below, characters.SUBSCRIPTS, "_") + _superscript(above)
        lines = last.lines and (last.lines[0] + scripts, *last.lines[1:])
        raised = bool(above.strip(_MARKS + "∘"))
        kind = last.kind if last.text else Kind.PREFIX if scripts != "°" else Kind.POSTFIX
        return [*rest, Term(kind, last.text + scripts, raised, lines)]

    def _fenced(self, node: Element, compact: bool) -> Term:
        left, right = ((end.text or "").replace(characters.NO_FENCE, "") for end in (node[0], node[-1]))
        terms = self.row(node[1:-1], compact)
        text = self.join(terms, compact)
        if len(node) == 3 and node[1].get("linethickness") == "0" and left == "(":
            return Term(Kind.GROUP, f"C({text})")
        if len(node) == 3 and node[1].tag == "mtable" and terms[0].lines:
            rows = terms[0].lines
            lines = tuple(
                f"{_tall(left, index, len(rows))} {row} {_tall(right, index, len(rows))}"
                for index, row in enumerate(rows)
            )
            return Term(Kind.GROUP, left + text + (right or "}" * (left == "{")), lines=lines)
        if not left and not is_single(terms):
            text = f"({text})"
        return Term(Kind.GROUP, left + text + right)

    def _table(self, node: Element) -> Term:
        equations = node.get("displaystyle") == "true"
        cells = characters.table_rows(node)
        rows = [[self._cell(cell, equations) for cell in row] for row in cells]
        columns = range(max(map(len, rows), default=0))
        rows = [row + [""] * (len(columns) - len(row)) for row in rows]
        if equations:  # They come in pairs of cells, and a gap parts one pair from the next.
            rows = [
                ["   " * bool(text and at and at % 2 == 0) + text for at, text in enumerate(row)]
                for row in rows
            ]
        widths = [max(display_width(row[column]) for row in rows) for column in columns]
        sides = [characters.cell_alignment(cell) for cell in max(cells, key=len, default=[])]
        lines = tuple(
            (" " if equations else "  ").join(
                pad(row[column], widths[column], sides[column]) for column in columns if widths[column]
            )
            for row in rows
        )
        parting = ", " if "center" in sides or "right" in sides else " "
        text = "; ".join(
            (" " if equations else parting).join(cell for cell in row if cell or not equations).strip()
            for row in rows
        )
        return Term(Kind.GROUP, text.replace("; = ", " = "), lines=lines if len(lines) > 1 else ())

    def _cell(self, cell: Element, equations: bool) -> str:
        # After an "&" in aligned equations, a leading plus or minus carries on the line above.
        text = self.join(self.row(cell))
        if equations and characters.cell_alignment(cell) == "left" and text[:1] in characters.SIGNS:
            return f"{text[0]} {text[1:]}"
        return text


def _symbol(node: Element) -> Term:
    text = (node.text or "").replace("\ufe00", "").replace("\ufe01", "")
    if text == "mod":
        return Term(Kind.INFIX, text)
    if text == "_":
        return Term(Kind.PREFIX, text)
    if text == "d" and node.get("mathvariant") == "normal":
        return Term(Kind.PREFIX, text)
    return Term(_OPERATOR_KINDS.get(text, Kind.NAME if node.tag == "mi" else Kind.INFIX), text)


def _space(node: Element) -> list[Term]:
    width = characters.width_in_em(node)
    if width >= 1:
        return [Term(Kind.GAP, "  ")]
    # math-core pads function names by exactly this much; those are spaced by their kind.
    return [Term(Kind.SPACE, " ")] if width > 0 and width != 0.1667 else []
