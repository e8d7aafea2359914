from fractions import Fraction

import pytest

from gatesmith.quantities.dimensions import DIMENSIONLESS, LENGTH, MASS, NAMED, TEMPERATURE, TIME
from gatesmith.quantities.units import parse_unit, si_unit


def test_a_root_of_a_square_is_the_same_key():
    assert {LENGTH: "found"}[(LENGTH * LENGTH) ** Fraction(1, 2)] == "found"
    assert TEMPERATURE / TEMPERATURE == LENGTH**0 == DIMENSIONLESS


@pytest.mark.parametrize(
    ("dimension", "words"),
    [
        (MASS / LENGTH / TIME**2, "pressure (Pa)"),
        (DIMENSIONLESS, "a pure number"),
        (MASS * LENGTH**3 / TIME**3, "kg m^3/s^3"),
        (TIME / LENGTH ** Fraction(1, 3), "s/m^(1/3)"),
        ((MASS * TIME) ** -1, "1/(kg s)"),
    ],
)
def test_descriptions(dimension, words):
    assert dimension.describe() == words


@pytest.mark.parametrize("dimension", [*NAMED, DIMENSIONLESS, TIME / LENGTH ** Fraction(1, 3), MASS**-2])
def test_an_si_unit_has_its_dimension_and_size_one(dimension):
    unit = parse_unit(si_unit(dimension).text)
    assert (unit.dimension, unit.factor, unit.offset) == (dimension, 1, 0)
    assert unit.unicode == si_unit(dimension).unicode


@pytest.mark.parametrize(
    ("written", "shown"),
    [("N/mm^2", "Pa"), ("kJ/h", "W"), ("cP", "Pa·s"), ("L/min", "m³/s"), ("V/mA", "Ω"), ("degC", "K")],
)
def test_si_units_are_the_textbook_ones(written, shown):
    assert si_unit(parse_unit(written).dimension).unicode == shown


def test_a_formula_may_reach_powers_that_cannot_be_typed():
    assert si_unit(LENGTH**20).unicode == "m²⁰"
