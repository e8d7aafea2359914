"""LaTeX to MathML. math-core is the one LaTeX parser: the terminal and PDF writers walk its output."""

import re
from functools import cache
from xml.etree.ElementTree import Element, fromstring

import math_core

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import strip_controls


@cache
def _converter() -> math_core.LatexToMathML:
    return math_core.LatexToMathML(xml_namespace=True, fancy_error=False, allow_unreliable_rendering=True)


def latex_to_mathml(latex: str, display: bool = False) -> str:
    """A `<math>` element that is valid XML."""
    try:
        mathml = _converter().convert_with_local_state(strip_controls(latex), displaystyle=display)
    except math_core.LatexError as error:
        raise GatesmithError(f"The maths '{latex}' will not typeset: {error}", code="latex") from None
    return mathml.replace("&ApplyFunction;", "\u2061")


def latex_to_tree(latex: str, display: bool = False) -> Element:
    """The MathML as a tree, its tags without their namespace."""
    return fromstring(re.sub(' xmlns="[^"]*"', "", latex_to_mathml(latex, display), count=1))
