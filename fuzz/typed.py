"""One line of text: a response, a unit or a formula."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal

import yaml

from fuzz.mutators import mutate_words
from fuzz.samples import texts_under
from fuzz.target import ROOT, Target, text_of, unless_refused
from gatesmith.errors import GatesmithError
from gatesmith.formulas.dimensions import Special, kind_of
from gatesmith.formulas.latex import to_latex
from gatesmith.formulas.parser import parse
from gatesmith.formulas.solver import NotFinite, Program, Solver, Step
from gatesmith.formulas.tree import Node, names_in, to_source
from gatesmith.grading.labels import read_labels
from gatesmith.markup.mathml import latex_to_mathml
from gatesmith.quantities.dimensions import DIMENSIONLESS
from gatesmith.quantities.numerals import MAX_EXPONENT
from gatesmith.quantities.responses import Outcome, ResponseReader, reader_for
from gatesmith.quantities.units import parse_unit, related_units, si_unit
from gatesmith.quantities.written import parse_quantity

_ASKED = ("", "kPa", "m^3/s", "degC", "K", "%", "deg", "rpm", "INR", "dB", "N m", "J/(kg K)", "mm", "Hz")
_LABELS = ("INR", "books")
_VARIABLES = ("x", "y", "t")


def check_response(data: bytes) -> bool:
    """The first byte chooses the unit asked and the decimal mark."""
    comma, at = divmod(sum(data[:1]) % (2 * len(_ASKED)), len(_ASKED))
    asked, text = _ASKED[at], text_of(data[1:])
    if labels := read_labels(text, "ABCD"):
        assert read_labels(";".join(labels), "ABCD") == labels
    reading = reader_for(asked, _LABELS, bool(comma)).read(text)
    fresh = ResponseReader(parse_unit(asked, _LABELS), _LABELS, bool(comma))
    assert reading == fresh.read(text) == fresh.read(text), "a reading depends on what was read before"
    if reading.outcome is Outcome.UNREADABLE:
        assert reading.reason and reading.message
    # A conversion may carry a value out of the range in which it could be typed.
    if reading.value is None or abs(reading.value.adjusted()) >= MAX_EXPONENT:
        return False
    *typed, converted = reading.read_as.split(" = ")
    again = reader_for(asked, _LABELS).read(converted).value
    assert again == reading.value, f"{text!r} was read as {converted!r}, which reads as {again}"
    # A fraction is shown rounded, and a unit may be shown longer than one may be typed.
    if typed and (again := reader_for(asked, _LABELS).read(typed[0]).value) is not None:
        slack = abs(reading.value) / 10**10 + Decimal("1e-8") * (asked in ("K", "degC"))
        assert abs(again - reading.value) <= slack, f"{text!r} as {reading.read_as!r} reads as {again}"
    return True


def _responses() -> Iterator[bytes]:
    source = (ROOT / "tests" / "grading" / "responses.yaml").read_bytes()
    for number, group in enumerate(yaml.load(source, yaml.CBaseLoader)):
        unit = group["key"].partition(" ")[2]
        first = bytes([_ASKED.index(unit) if unit in _ASKED else number])
        for verdict in ("correct", "wrong", "invalid"):
            yield from (first + str(text).encode() for text in group.get(verdict, ()))


def check_unit(data: bytes) -> bool:
    text = text_of(data)
    unless_refused(parse_quantity, text, _LABELS)
    unit = unless_refused(parse_unit, text, _LABELS)
    if unit is None:
        return False
    latex_to_mathml(f"1 {unit.latex}")
    related_units(unit)
    unless_refused(si_unit, unit.dimension)
    assert math.isclose(unit.from_si(unit.to_si(Decimal("2.5"))), 2.5), "SI and back changes a value"
    for spelling in (unit.text, unit.unicode):
        reading = ResponseReader(unit, _LABELS).read(f"2.5 {spelling}")
        assert reading.outcome is not Outcome.OTHER_DIMENSION, f"{spelling!r} is not of its own dimension"
        assert reading.value in (None, Decimal("2.5")), f"2.5 {spelling!r} in {text!r} is {reading.value}"
    return True


def _units() -> list[bytes]:
    found = (re.fullmatch(r"(?:.*\d|\w+ in) (\D.*)", text) for text in texts_under("given", "answer"))
    return sorted({match[1].encode() for match in found if match})


def check_formula(data: bytes) -> bool:
    tree = unless_refused(parse, text_of(data), _LABELS)
    if tree is None:
        return False
    # A variant that carries an error forward stores this text, or is refused if it is past a limit.
    source = to_source(tree)
    try:
        assert to_source(parse(source, _LABELS)) == source, f"{source!r} does not parse as itself"
    except GatesmithError as error:
        if not re.search(r"(more than \d+ deep|longer than \d+ characters)\.$", error.message):
            raise
    kind = unless_refused(kind_of, tree, dict.fromkeys(names_in(tree), DIMENSIONLESS))
    if kind not in (None, Special.TRUTH):
        unless_refused(latex_to_mathml, to_latex(tree, {}))
        with suppress(GatesmithError, NotFinite):
            _check_value(tree)
    return True


def _check_value(tree: Node) -> None:
    names = sorted(names_in(tree) - set(_VARIABLES))
    solver = Solver(_VARIABLES)
    solver.add(Step("#", tree))
    values = Program(solver.computed).run(
        {name: (at - 1) * 1.5 for at, name in enumerate(reversed(names), 1)}
    )
    assert all(map(math.isfinite, values.values())), f"{values} are not all finite"


def _formulas() -> list[bytes]:
    return [text.encode() for text in texts_under("let", "require") if not re.search(r"\w \w+ \w|\$", text)]


RESPONSES = Target(check_response, _responses, ("quantities/*.py", "grading/labels.py"), longest=256)
UNITS = Target(check_unit, _units, ("quantities/*.py",), longest=128)
FORMULAS = Target(check_formula, _formulas, ("formulas/*.py",), mutate_words, longest=2100)
