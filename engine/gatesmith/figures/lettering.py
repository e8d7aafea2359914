"""Labels: subscripts and superscripts, their width in Noto Sans, and line breaking."""

import re
from functools import lru_cache
from typing import NamedTuple

from gatesmith.figures.svg import escape

SIZE = 16
SMALL = 13
LEADING = 1.3

# Advance widths of Noto Sans Regular in hundredths of an em, rounded up to a multiple of four.
_CHARACTERS_BY_WIDTH = {
    24: "'′",
    28: " !,.:;Jijl·",
    32: "()`",
    36: "-I[]f²³¹⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄",
    40: "/\\t{}",
    44: '"?r°',
    48: "_cszτ",
    52: "Fvy–γεζ",
    56: "*ELSTkx|κλν",
    60: "$+0123456789<=>VXYZ^ae~×−θΔ₹",
    64: "ACKPRbdghnopquµαβδημρσ",
    68: "#Bπ",
    76: "&DGHNUφ",
    80: "OQwωΩ",
    84: "%",
    92: "@M",
    96: "Wm",
}
_EMS: dict[str, float] = {
    character: width / 100 for width, group in _CHARACTERS_BY_WIDTH.items() for character in group
}
_SCRIPT = re.compile(r"\\([_^])|([_^])\{([^{}]*)\}|(?<=[^\s_])(_)([^\W_]+)|(\^)([-−]?\d+(?:\.\d+)?|[^\W_])")
_BASELINE_SHIFT = {"": 0, "_": 4, "^": -6}
# A number and its unit count as one word.
_WORD = re.compile(r"(?:[_^]\{[^{}]*\}|(?<![\w^.])[\d.]+ (?:× )?(?!=)|\S)+")


class Line(NamedTuple):
    markup: str
    width: float


def text_width(text: str, size: float) -> float:
    return size * sum([_EMS.get(character) or (0.7 if character < "\u0900" else 1.0) for character in text])


@lru_cache(maxsize=2048)
def typeset(text: str, size: int, limit: float) -> tuple[Line, ...]:
    """The lines of a label, broken to fit `limit` where their words allow."""
    if "\n" in text:
        limit = max(limit, 125)  # Lines that the author chose are kept if they can be.
    return tuple(line for paragraph in text.split("\n") for line in _broken(paragraph, size, limit))


def _broken(text: str, size: int, limit: float) -> list[Line]:
    whole = _line(text, size)
    if whole.width <= limit:
        return [whole]
    words: list[str] = _WORD.findall(text)
    if len(words) < 2:
        # A word may overhang its place, but never the figure.
        if whole.width <= max(limit, 260):
            return [whole]
        half = len(text) // 2
        return _broken(text[:half], size, limit) + _broken(text[half:], size, limit)

    def cost(cut: int) -> int:
        imbalance = abs(len("".join(words[:cut])) - len("".join(words[cut:])))
        return imbalance - 100 * words[cut - 1].endswith((",", ";", ":"))

    cut = min(range(1, len(words)), key=cost)
    return _broken(" ".join(words[:cut]), size, limit) + _broken(" ".join(words[cut:]), size, limit)


def _line(text: str, size: int) -> Line:
    runs, position = [], 0
    for match in _SCRIPT.finditer(text):
        groups = [group for group in match.groups() if group is not None]
        runs.append(("", text[position : match.start()]))
        runs.append(("", groups[0]) if match[1] else (groups[0], groups[1].replace("-", "−")))
        position = match.end()
    runs.append(("", text[position:]))

    # Shifts are given as dy because Firefox ignores baseline-shift.
    markup, width, baseline = "", 0.0, 0
    for script, run in runs:
        if not run:
            continue
        shift = _BASELINE_SHIFT[script]
        run_size = max(SMALL, round(size * 0.75)) if script else size
        if script or baseline:
            markup += f'<tspan dy="{shift - baseline}" font-size="{run_size}">{escape(run)}</tspan>'
        else:
            markup += escape(run)
        width += text_width(run, run_size)
        baseline = shift
    return Line(markup, width)
