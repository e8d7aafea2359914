"""How a unit is printed: in Unicode and in LaTeX."""

from collections.abc import Callable

from gatesmith.quantities.characters import SUPERSCRIPTS
from gatesmith.quantities.dimensions import Exponent, quotient
from gatesmith.quantities.table import PRINTED
from gatesmith.quantities.vocabulary import Atom, Terms
from gatesmith.quantities.vocabulary import atom as table_atom

_TO_SUPERSCRIPT = str.maketrans("0123456789+-", SUPERSCRIPTS)
_SYMBOL_LATEX = str.maketrans(
    {"µ": r"\mu ", "Ω": r"\Omega ", "°": r"{}^{\circ}", "%": r"\%", " ": r"\ ", "Å": r"\text{Å}"}
)
_LABEL_LATEX = str.maketrans({"$": r"\$", "_": r"\_"})


def unicode_of(terms: Terms) -> str:
    return "°" if _is_only(terms, "deg") else _laid_out(terms, _unicode_term, "·")


def latex_of(terms: Terms) -> str:
    if not terms:
        return ""
    if _is_only(terms, "deg"):
        return r"{}^{\circ}"
    if _is_only(terms, "%"):
        return r"\%"
    body = _laid_out(terms, _latex_term, r"\cdot ")
    return rf"\mathrm{{{body}}}"


def _is_only(terms: Terms, symbol: str) -> bool:
    return terms == ((table_atom(symbol), 1),)


def _laid_out(terms: Terms, write: Callable[[Atom, Exponent], str], times: str) -> str:
    above = [write(atom, power) for atom, power in terms if power > 0]
    if not above:
        # "5 s⁻¹" reads better than "5 1/s".
        return times.join(write(atom, power) for atom, power in terms)
    return quotient(above, [write(atom, -power) for atom, power in terms if power < 0], times)


def _printed(atom: Atom) -> str:
    return atom.symbol if isinstance(atom.kind, str) else PRINTED.get(atom.symbol, atom.symbol)


def _unicode_term(atom: Atom, power: Exponent) -> str:
    symbol = _printed(atom)
    if power == 1:
        return symbol
    return symbol + (str(power).translate(_TO_SUPERSCRIPT) if power.denominator == 1 else f"^({power})")


def _latex_term(atom: Atom, power: Exponent) -> str:
    if isinstance(atom.kind, str):
        symbol = rf"\text{{{atom.symbol.translate(_LABEL_LATEX)}}}"
    else:
        symbol = _printed(atom).translate(_SYMBOL_LATEX).rstrip()
    return symbol if power == 1 else f"{symbol}^{{{power}}}"
