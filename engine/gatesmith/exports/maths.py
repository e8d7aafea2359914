"""Maths as each target takes it: TeX for MathJax in Moodle and Canvas, and MathML 2 in QTI 2.1."""

import re
from xml.etree.ElementTree import Element

from gatesmith.markup.mathml import latex_to_tree

# Question files follow KaTeX, which has these and MathJax does not.
_RESPELT = {"bm": r"\boldsymbol", "bold": r"\mathbf", "degree": r"{}^{\circ}", "textdegree": r"{}^{\circ}"}
_COMMAND = re.compile(r"\\([a-zA-Z]+|.)", re.DOTALL)
_TEXT = re.compile(r"(\\text(?:rm|bf|it)?)\{((?:[^\\{}$]|\\[%&#_$,; {}])*)\}")
_SIGN = re.compile(r"\\[%&#_$,; {}]")

_SIDE = re.compile(r"text-align: *(left|center|right)")
_TOKEN = {"mathvariant", "mathsize", "mathcolor"}
_OPERATOR = "accent fence form largeop lspace maxsize minsize movablelimits rspace stretchy symmetric"
# What MathML 2, and so the schema of QTI 2.1, allows of the attributes that newer MathML has anywhere.
_ATTRIBUTES = {
    "math": {"display"},
    "mi": _TOKEN,
    "mn": _TOKEN,
    "mtext": _TOKEN,
    "mo": _TOKEN | set(_OPERATOR.split()),
    "mspace": {"width", "height", "depth"},
    "mpadded": {"width", "height", "depth", "lspace"},
    "mfrac": {"linethickness"},
    "mover": {"accent"},
    "munder": {"accentunder"},
    "munderover": {"accent", "accentunder"},
    "mtable": {"displaystyle"},
    "menclose": {"notation"},
    "mstyle": {"displaystyle", "scriptlevel"},
}


def for_mathjax(latex: str, display: bool) -> str:
    """Refuses what will not typeset. In `\\text`, MathJax would print the backslash of `\\%`."""
    latex_to_tree(latex, display)

    def signs_outside(text: re.Match[str]) -> str:
        words = _SIGN.sub(lambda sign: f"}}{sign[0]}{text[1]}{{", text[2])
        return text[0] if words == text[2] else f"{{{text[1]}{{{words}}}}}"

    return _COMMAND.sub(lambda found: _RESPELT.get(found[1], found[0]), _TEXT.sub(signs_outside, latex))


def as_mathml(latex: str, display: bool) -> Element:
    tree = latex_to_tree(latex, display)
    for element in list(tree.iter()):
        if element.tag == "mtext" and len(element):
            _flatten(element)
        if not (written := element.attrib):
            continue
        if element.tag == "mrow" and written.keys() & _ATTRIBUTES["mstyle"]:
            element.tag = "mstyle"
        allowed = _ATTRIBUTES.get(element.tag, ())
        element.attrib = {
            name: text.replace("rem", "em") for name, text in written.items() if name in allowed
        }
        if element.tag == "mtd" and (side := _SIDE.search(written.get("style", ""))):
            element.set("columnalign", side[1])
    tree.set("xmlns", "http://www.w3.org/1998/Math/MathML")
    return tree


def _flatten(words: Element) -> None:
    """Text in MathML 2 holds no elements, so its bold or italic becomes an attribute."""
    styles = [style for tag, style in (("b", "bold"), ("i", "italic")) if words.find(f".//{tag}") is not None]
    words.text = "".join(words.itertext())
    del words[:]
    if styles:
        words.set("mathvariant", "-".join(styles))
