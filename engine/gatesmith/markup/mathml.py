"""LaTeX to MathML. math-core is the one LaTeX parser: the terminal and PDF writers walk its output."""

import re
from functools import cache
from xml.etree.ElementTree import Element, fromstring

import math_core

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import strip_controls
from gatesmith.markup.latex_vocabulary import ALIASES, ENVIRONMENT_ALIASES
from gatesmith.markup.vetting import vet

MAX_TREE_DEPTH = 120

_NAMESPACE = ' xmlns="http://www.w3.org/1998/Math/MathML"'
# math-core would print the length in "\\[4pt]".
_ROW_SPACING = re.compile(r"(?<=\\\\)\[ *-?[0-9.]+ *(?:pt|em|ex|mm|cm|in)\]")
_ANGLE = re.compile(r"(\\(?:left|right)) *([<>])")
_ENVIRONMENT = re.compile(rf"(\\(?:begin|end)\s*)\{{({'|'.join(ENVIRONMENT_ALIASES)})\}}")
# math-core drops the space in \text{5\% of it}.
_SPACE_AFTER_SIGN = re.compile(r"(\\\\)|(\\[%&#_$])(?= )")
_THREE_DOTS = re.compile(
    r'<mo( lspace="[^"]*")?>\.</mo><mo [^>]*>\.</mo><mo lspace="0"( rspace="[^"]*")?>\.</mo>'
)
_TAG = re.compile(r"<(/?)[^>]*?(/?)>")


def latex_to_mathml(latex: str, display: bool = False) -> str:
    """A `<math>` element that is valid XML. What KaTeX would refuse in a page is refused here too."""
    return "<math" + _NAMESPACE + _convert(latex, display).removeprefix("<math")


def latex_to_tree(latex: str, display: bool = False) -> Element:
    """The MathML as a tree whose tags have no namespace."""
    return fromstring(_convert(latex, display))


@cache
def _converter() -> math_core.LatexToMathML:
    return math_core.LatexToMathML(macros=ALIASES, fancy_error=False, allow_unreliable_rendering=True)


def _convert(latex: str, display: bool) -> str:
    source = _ROW_SPACING.sub(" ", strip_controls(latex))
    try:
        vet(source, display)
        source = _ANGLE.sub(
            lambda found: found[1] + (r"\langle " if found[2] == "<" else r"\rangle "), source
        )
        source = _ENVIRONMENT.sub(lambda found: f"{found[1]}{{{ENVIRONMENT_ALIASES[found[2]]}}}", source)
        source = _SPACE_AFTER_SIGN.sub(lambda found: found[1] or found[2] + "{}", source)
        mathml = _converter().convert_with_local_state(source, displaystyle=display)
    except GatesmithError as error:
        raise _refusal(latex, error.message, error.hint) from None
    except math_core.LatexError as error:
        position, _, cause = str(error).partition(": ")
        rest = _excerpt(source[int(position) :], 20)
        hint = f"Look at '{rest}'." if rest else "Look at its end."
        raise _refusal(latex, cause[:1].lower() + cause[1:], hint) from None
    if mathml.count("</") > MAX_TREE_DEPTH and _depth(mathml) > MAX_TREE_DEPTH:
        raise _refusal(latex, "it is nested too deeply.", "Split it up.")
    return _THREE_DOTS.sub(r"<mo\1\2>…</mo>", mathml).replace("&ApplyFunction;", "\u2061")


def _depth(mathml: str) -> int:
    depth = deepest = 0
    for closing, empty in _TAG.findall(mathml):
        depth += -1 if closing else 0 if empty else 1
        deepest = max(deepest, depth)
    return deepest


def _excerpt(latex: str, length: int) -> str:
    line = " ".join(strip_controls(latex).split())
    return line if len(line) <= length else line[:length] + "…"


def _refusal(latex: str, cause: str, hint: str) -> GatesmithError:
    return GatesmithError(
        f"The maths '{_excerpt(latex, 60)}' will not typeset: {cause}", hint=hint, code="latex"
    )
