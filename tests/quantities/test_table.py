"""The unit table against pint, against itself, and against its page in the docs."""

import math
from pathlib import Path

import pint
import pytest

from gatesmith.quantities import table
from gatesmith.quantities.units import parse_unit

BASES = ("[mass]", "[length]", "[time]", "[current]", "[temperature]", "[substance]", "[luminosity]")

# Units that pint spells otherwise, or whose symbol it gives to something else.
IN_PINT = {
    "Å": "angstrom",
    "acre": "43560 * ft**2",
    "quintal": "100 * kg",
    "year": "common_year",
    "month": "common_year / 12",
    "rev": "revolution",
    "microstrain": "um / m",
    "ppb": "nm / m",
    "pu": "m / m",
    "MLD": "megaliter / day",
    "mH2O": "meter_H2O",
    "mHg": "1000 * mmHg",
    "cal": "cal_it",
    "Btu": "Btu_it",
    "TR": "12000 * Btu_it / hour",
    "VAr": "VA",
    "delta_K": "kelvin",
    "gauss": "1e-4 * tesla",
    "cumec": "m**3 / s",
    "cusec": "ft**3 / s",
    "kmph": "km / hour",
    "lps": "L / s",
    "lpm": "L / min",
    "lph": "L / hour",
    "lpd": "L / day",
    "ksc": "kgf / cm**2",
    "kilohm": "kiloohm",
    "megohm": "megaohm",
    "gmol": "mol",
    "kgmol": "kmol",
    "kgmole": "kmol",
    "cum": "m**3",
    **{f"sq{side}": f"{side}**2" for side in ("m", "cm", "mm", "km", "ft")},
}

# Deliberate differences, as our size over pint's.
DIFFERENT = {
    # Exam questions take g as 9.81 m/s².
    **dict.fromkeys(("kgf", "gf", "tf", "ksc", "mH2O"), 9.81 / 9.80665),
    # A count of cycles; it becomes 2π only when converted to an angle.
    "cycle": 1 / (2 * math.pi),
}
# A level in decibels is never converted, so it has no size to compare.
SYMBOLS = [row.symbols.split()[0] for row in table.ROWS if row.symbols != "dB"]


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("symbol", [*SYMBOLS, *table.SHORTHANDS])
def test_size_and_dimension_agree_with_pint(registry, symbol):
    ours = parse_unit(symbol)
    if ours.offset:
        for number in (-40, 0, 100):
            kelvin = registry.Quantity(number, symbol).to("K").magnitude
            assert float(number * ours.factor + ours.offset) == pytest.approx(kelvin, rel=1e-12)
        return
    theirs = registry.Quantity(registry.parse_expression(IN_PINT.get(symbol, symbol))).to_base_units()
    assert float(ours.factor) / theirs.magnitude == pytest.approx(DIFFERENT.get(symbol, 1), rel=1e-12)
    assert ours.dimension.exponents == tuple(theirs.dimensionality[base] for base in BASES)


@pytest.mark.parametrize("row", table.ROWS, ids=lambda row: row.symbols)
def test_every_spelling_and_prefix_means_its_own_row(registry, row):
    base = parse_unit(row.symbols.split()[0])
    for prefix in ("", *row.prefixes):
        name = table.PREFIXES[prefix][0] if prefix else ""
        scale = registry.Quantity(1, f"{prefix}m").to("m").magnitude
        assert registry.Quantity(1, f"{name}meter").to("m").magnitude == scale
        spellings = [prefix + symbol for symbol in row.symbols.split()]
        spellings += [name + word + plural for word in row.names.split() for plural in ("", "s")]
        for spelling in spellings:
            unit = parse_unit(spelling)
            assert unit.dimension == base.dimension, spelling
            assert float(unit.factor / base.factor) == pytest.approx(scale, rel=1e-12), spelling


@pytest.mark.parametrize("family", table.FAMILIES, ids=str)
def test_a_family_is_different_sizes_of_one_dimension(family):
    units = [parse_unit(text) for text in family]
    assert len({unit.dimension for unit in units}) == 1
    assert len({(unit.factor, unit.offset) for unit in units}) == len(units)


def documented_row(row):
    size = " ".join(filter(None, (row.size, row.dimension.si_text())))
    cells = (row.symbols.split(), row.names.split(), row.prefixes)
    return "| " + " | ".join(", ".join(cell) for cell in cells) + f" | `{size}` |"


def test_the_docs_list_the_table_as_it_is():
    page = (Path(__file__).parents[2] / "docs" / "units.md").read_text(encoding="utf-8")
    section = page.partition("## Unit table")[2]
    listed = [line for line in section.splitlines() if line.startswith("| ")][1:]
    assert listed == [documented_row(row) for row in table.ROWS]
    assert [word for word in table.SHORTHANDS if f"`{word}`" not in section] == []
