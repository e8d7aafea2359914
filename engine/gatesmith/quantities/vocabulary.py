"""What one word of a unit can mean: a symbol, a name, a label, or symbols run together."""

import re
from collections.abc import Iterator
from enum import IntEnum
from fractions import Fraction
from functools import cache, lru_cache

import msgspec

from gatesmith.quantities import table
from gatesmith.quantities.characters import plain
from gatesmith.quantities.dimensions import DIMENSIONLESS, Dimension, Exponent
from gatesmith.quantities.table import Kind, Row

MAX_JOINED = 3
CURRENCIES = (("inr", "rs", "₹", "rupee", "rupees"), ("usd", "$", "dollar", "dollars"))
_IRREGULAR = (("man", "men"), ("person", "people"), ("child", "children"), ("y", "ies"))


class Atom(msgspec.Struct, frozen=True):
    """One symbol with its prefix. The `kind` of a label is the label as its author listed it."""

    symbol: str
    factor: Fraction
    dimension: Dimension
    kind: Kind | str | None = None
    zero: Fraction = Fraction(0)


Terms = tuple[tuple[Atom, Exponent], ...]


class Doubt(IntEnum):
    """How far a meaning lies from what was written. Authors are held to the first two."""

    EXACT = 0
    JOINED = 1
    OTHER_CASE = 2
    GUESSED = 3  # believed only if it gives the dimension asked


class Meaning(msgspec.Struct, frozen=True):
    terms: Terms
    doubt: Doubt
    joined: bool = False  # a power after joined symbols belongs to the last: ms^-1


class _Index(msgspec.Struct):
    """Each spelling's row and prefix."""

    symbols: dict[str, tuple[Row, str]] = {}
    names: dict[str, tuple[Row, str]] = {}
    by_lower_case: dict[str, list[str]] = {}


@cache
def _index() -> _Index:
    index = _Index()
    for row in table.ROWS:
        for prefix in ("", *row.prefixes):
            entry = row, prefix
            prefix_name = table.PREFIXES[prefix][0] if prefix else ""
            for symbol in row.symbols.split():
                index.symbols[prefix + symbol] = entry
                if prefix == "µ":
                    index.symbols["u" + symbol] = index.symbols["micro" + symbol] = entry
            for name in row.names.split():
                index.names[prefix_name + name] = entry
                if prefix and name in ("ohm", "sec", "watt", "volt", "amp", "mole", "mho"):
                    for letter in "µu" if prefix == "µ" else prefix:
                        index.symbols[letter + name] = index.symbols[f"{letter}{name}s"] = entry
    for symbol in index.symbols:
        index.by_lower_case.setdefault(symbol.lower(), []).append(symbol)
    return index


def _evaluate(size: str) -> Fraction:
    value = Fraction(1)
    for part in size.replace("pi", table.PI).split("*"):
        multiplier, *divisors = part.split("/")
        value *= Fraction(multiplier)
        for divisor in divisors:
            value /= Fraction(divisor)
    return value


@cache
def _atom(row: Row, prefix: str) -> Atom:
    scale = Fraction(10) ** table.PREFIXES[prefix][1] if prefix else 1
    symbol = prefix + row.symbols.split()[0]
    return Atom(symbol, _evaluate(row.size) * scale, row.dimension, row.kind, _evaluate(row.zero))


def atom(symbol: str) -> Atom:
    return _atom(*_index().symbols[symbol])


def known_words() -> list[str]:
    return [*_index().names, *table.SHORTHANDS, *_index().symbols]


@lru_cache(maxsize=256)
def label_spellings(labels: tuple[str, ...]) -> dict[str, str]:
    """The label meant by each lower-case spelling."""
    spellings = {form: label for label in labels for form in _forms(plain(label).lower())}
    return spellings | {plain(label).lower(): label for label in labels}


def _forms(label: str) -> Iterator[str]:
    for currency in CURRENCIES:
        if label in currency:
            yield from currency
    if len(label) < 3:
        return  # "m" and "ms" are different things
    yield from (label + "s", label + "es")
    if len(label) > 3 and label.endswith("s"):
        yield label[:-1]
        if re.search("(s|x|z|ch|sh|o)es$", label):
            yield label[:-2]
    for pair in _IRREGULAR:
        for ending, other in (pair, pair[::-1]):
            if label.endswith(ending):
                yield label.removesuffix(ending) + other


def exact_meaning(word: str, labels: tuple[str, ...]) -> Meaning | None:
    """The one meaning that `word` has when an author writes it."""
    lower = word.lower()
    index = _index()
    label = word if word in labels else label_spellings(labels).get(lower)
    # A label "pa" must not swallow the pascal.
    if label is not None and (word == label or word not in index.symbols or len(word) > 2):
        return _label(word, label, Doubt.EXACT)
    if word in index.symbols:
        return Meaning(((atom(word), 1),), Doubt.EXACT)
    for stem in (lower, lower.removesuffix("s")):
        if stem in index.names:
            return Meaning(((_atom(*index.names[stem]), 1),), Doubt.EXACT)
        if stem in table.SHORTHANDS:
            terms = tuple((atom(symbol), power) for symbol, power in table.SHORTHANDS[stem])
            # "Km" and "kgs" are misspellings: fine in an answer, but not for print.
            return Meaning(terms, Doubt.OTHER_CASE if len(stem) == 2 else Doubt.EXACT)
    joined = _joined(word, any_case=False)
    return min(joined, key=lambda meaning: (meaning.doubt, len(meaning.terms)), default=None)


def meanings(word: str, labels: tuple[str, ...]) -> list[Meaning]:
    """Everything that a student may mean by `word`."""
    lower = word.lower()
    index = _index()
    exact = exact_meaning(word, labels)
    found = [exact] if exact else []
    if lower in label_spellings(labels):
        found.append(_label(word, label_spellings(labels)[lower], Doubt.JOINED))
    symbols = index.by_lower_case.get(lower, [])
    if not (word.islower() or word.isupper()):
        # Whoever types "Mpa" has chosen the case of the prefix.
        symbols = [symbol for symbol in symbols if symbol[0] == word[0]] or symbols
    doubt = Doubt.OTHER_CASE if len(word) > 1 else Doubt.GUESSED  # "10k" is seldom ten kelvin
    found += [Meaning(((atom(symbol), 1),), doubt) for symbol in symbols]
    found += [Meaning(((atom(symbol), 1),), Doubt.GUESSED) for symbol in table.LOOSE.get(lower, ())]
    found += _joined(word, any_case=False)
    if word not in index.symbols or lower == "nm":
        found += _joined(word, any_case=True)
    least_doubtful: dict[Terms, Meaning] = {}
    for meaning in sorted(found, key=lambda meaning: meaning.doubt):
        least_doubtful.setdefault(meaning.terms, meaning)
    return list(least_doubtful.values())


def _label(word: str, label: str, doubt: Doubt) -> Meaning:
    return Meaning(((Atom(word, Fraction(1), DIMENSIONLESS, label), 1),), doubt)


def _joined(word: str, *, any_case: bool) -> Iterator[Meaning]:
    for symbols in _splits(word, any_case, MAX_JOINED):
        atoms = [atom(symbol) for symbol in symbols]
        # "mm" is never metre times metre.
        if len(atoms) > 1 and len({each.dimension for each in atoms}) == len(atoms):
            # A leading K is nearly always a mistyped kilo: KPa, KN.
            doubt = Doubt.GUESSED if any_case or word.islower() or word[0] == "K" else Doubt.JOINED
            yield Meaning(tuple((each, 1) for each in atoms), doubt, joined=True)
            if symbols[-1] == "C":
                yield Meaning(tuple((each, 1) for each in (*atoms[:-1], atom("°C"))), Doubt.GUESSED, True)


def _splits(word: str, any_case: bool, most: int) -> Iterator[tuple[str, ...]]:
    if not word:
        yield ()
    elif most:
        for symbol in table.JOINABLE.split():
            start = word[: len(symbol)]
            if start == symbol or (any_case and start.lower() == symbol.lower()):
                for rest in _splits(word[len(symbol) :], any_case, most - 1):
                    yield (symbol, *rest)
