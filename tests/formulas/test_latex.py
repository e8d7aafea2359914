from decimal import Decimal

import pytest

from gatesmith.formulas.latex import to_latex
from gatesmith.formulas.numerals import as_data, as_latex, as_prose
from gatesmith.formulas.parser import parse
from gatesmith.formulas.symbols import symbol_for
from gatesmith.markup.mathml import latex_to_mathml
from gatesmith.quantities.units import parse_unit


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("32 * mu * V * L / D^2", r"\frac{32\,\mu\,V\,L}{D^{2}}"),
        ("Q / (pi * D^2 / 4)", r"\frac{Q}{\pi\,D^{2}/4}"),
        ("z + b - a", "z + b - a"),
        ("a - (b - c)", "a - (b - c)"),
        ("a + -b", "a + (-b)"),
        ("(a / b)^2", r"\left(\frac{a}{b}\right)^{2}"),
        ("a^(1/5)", "a^{1/5}"),
        ("-(a + b)", "-(a + b)"),
        ("(-a)^2", "(-a)^{2}"),
        ("a * 2", r"a \times 2"),
        ("2 * (1/3)", r"2 \times \frac{1}{3}"),
        ("1 / (a / b * c)", r"\frac{1}{(a/b)\,c}"),
        ("1 / (a / (b * c))", r"\frac{1}{a/(b\,c)}"),
        ("cost * n", r"\mathrm{cost} \times n"),
        ("0 < a <= 1", r"0 < a \le 1"),
        ("factorial(n - 1)", "(n - 1)!"),
        ("integral(a + y, y, 0, t)", r"\int_{0}^{t} (a + y)\,\mathrm{d}y"),
    ],
)
def test_formulas(text, latex):
    assert to_latex(parse(text), {}) == latex


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("a^2 - a", "(-3)^{2} - (-3)"),
        ("a * b", r"(-3) \times 1.5 \times 10^{-6}"),
        ("b^2", r"(1.5 \times 10^{-6})^{2}"),
        ("1 / (2 / b)", r"\frac{1}{2/(1.5 \times 10^{-6})}"),
        ("c^2", r"\left(\frac{1}{7}\right)^{2}"),
        ("2 * c", r"2 \times \frac{1}{7}"),
    ],
)
def test_numbers_put_in_are_bracketed(text, latex):
    assert to_latex(parse(text), {}, {"a": "-3", "b": r"1.5 \times 10^{-6}", "c": r"\frac{1}{7}"}) == latex


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("rho_w", r"\rho_{w}"),
        ("D1", "D_{1}"),
        ("hf", "h_{f}"),
        ("hf2", "h_{f2}"),
        ("umax", r"u_{\mathrm{max}}"),
        ("tau0", r"\tau_{0}"),
        ("Re", r"\mathrm{Re}"),
        ("Re1", r"\mathrm{Re}_{1}"),
        ("dp", r"\Delta p"),
        ("delta_star", r"\delta^{*}"),
        ("x_bar", r"\bar{x}"),
        ("eta", r"\eta"),
        ("price2", r"\mathrm{price}_{2}"),
    ],
)
def test_symbols(name, latex):
    assert symbol_for(name) == latex


@pytest.mark.parametrize(
    "name", ["a_", "a__b", "u_star_prime", "x_bar_dot_1", "Re_dp", "ustar_star", "dp_prime_2"]
)
def test_every_name_typesets_even_when_squared(name):
    assert "<math" in latex_to_mathml(to_latex(parse(f"{name}^2 * {name}"), {}))


def test_numerals():
    unit = parse_unit("m^2/s")
    assert as_data(Decimal("1.0e-6"), unit) == "1.0e-6 m^2/s"
    assert as_prose(Decimal("-1.0e-6"), unit) == "−1.0 × 10⁻⁶ m²/s"
    assert as_latex(Decimal("2.1e9")) == r"2.1 \times 10^{9}"
    assert as_prose(Decimal("479001600")) == "479001600"
