"""The symbol that a textbook would print for a name: `rho_w`, `D1`, `hf`, `umax`, `Re`."""

import re
from functools import lru_cache

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi "
    "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_NUMBER_GROUPS = "Re Pr Nu Fr Ma We Gr Bi Sc Sh Pe St Ra Fo Eu"
_WHOLE_NAMES = (
    {name: "\\" + name for name in _GREEK.split()}
    | {name: rf"\mathrm{{{name}}}" for name in _NUMBER_GROUPS.split()}
    | {f"d{letter}": rf"\Delta {letter}" for letter in "pPTzhH"}
    | {"eps": r"\varepsilon", "epsilon": r"\varepsilon"}
)
_DECORATIONS = {"bar": r"\bar{%s}", "dot": r"\dot{%s}", "hat": r"\hat{%s}", "star": "%s^{*}", "prime": "%s'"}
_STEM = "|".join(sorted(_WHOLE_NAMES, key=len, reverse=True))
_JOINED = re.compile(rf"({_STEM}|[A-Za-z])([A-Za-z]?[0-9]*|max|min|avg|atm|crit|eq|star|bar|dot)")
# Words that would otherwise be read as a letter or Greek name with a subscript.
_WORDS = frozenset({"in", "up", "no", "pie", "chip", "mud", "nut", "num", "mug"})


@lru_cache(maxsize=4096)
def symbol_for(name: str) -> str:
    stem, *suffixes = [piece for piece in name.split("_") if piece]
    if stem not in _WHOLE_NAMES and stem not in _WORDS and (joined := _JOINED.fullmatch(stem)):
        stem, suffixes = joined[1], [joined[2], *suffixes] if joined[2] else suffixes
    elif numbered := re.fullmatch(r"([A-Za-z]+)([0-9]+)", stem):
        stem, suffixes = numbered[1], [numbered[2], *suffixes]
    symbol = _piece(stem)
    # A prime must come before a star, or LaTeX sees two superscripts.
    for suffix in sorted(set(suffixes), key=lambda suffix: (suffix == "star", suffix == "prime", suffix)):
        if suffix in _DECORATIONS:
            symbol = _DECORATIONS[suffix] % symbol
    subscripts = [_piece(suffix) for suffix in suffixes if suffix not in _DECORATIONS]
    return f"{symbol}_{{{','.join(subscripts)}}}" if subscripts else symbol


def _piece(text: str) -> str:
    if text in _WHOLE_NAMES:
        return _WHOLE_NAMES[text]
    return text if re.fullmatch(r"[A-Za-z]?[0-9]*", text) else rf"\mathrm{{{text}}}"
