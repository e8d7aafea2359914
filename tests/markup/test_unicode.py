import math
import random
import re

import pytest

from gatesmith.markup.unicode import latex_to_unicode

CASES = r"""
\frac{Q}{\frac{\pi D^{2}}{4}}                     ==> Q/(π D²/4)
\frac{a}{\text{m s}} + \frac{a}{\text{kg}}        ==> a/(m s) + a/kg
\frac{1}{2} x                                     ==> (1/2) x
\frac{a + b}{c - d} + \frac{\frac{a}{b}}{c}       ==> (a + b)/(c − d) + (a/b)/c
\left(\frac{a}{b}\right)^{2} + \frac{a}{b}^2      ==> (a/b)² + (a/b)²
\frac{\sin x}{x} + \sin\frac{x}{2}                ==> (sin x)/x + sin(x/2)
\frac{1}{2}\,\mathrm{m}                           ==> (1/2) m
\frac{\partial u}{\partial y} + \frac{D}{D h}     ==> ∂u/∂y + D/(D h)
\frac{\mathrm{d}}{\mathrm{d}Q} P                  ==> (d/dQ) P
\frac{d_3}{d h} + \frac{d}{d_1 d_2}               ==> d₃/(d h) + d/(d₁ d₂)
\frac{du}{dy} + \frac{\partial}{\partial x \partial y} ==> du/dy + ∂/∂x ∂y
\sqrt{2 g h} + \sqrt{2} g + \sqrt[3]{x}           ==> √(2 g h) + (√2) g + ∛x
1.2 \times 10^{-6}\ \mathrm{kg/m^{3}}             ==> 1.2 × 10⁻⁶ kg/m³
x^{0.25} + e^{-kt} + {x^2}^3                      ==> x^(0.25) + e^(−kt) + (x²)³
u_{\max} + h_f k + x_1 + u_* + \delta^*           ==> u_max + h_f k + x₁ + u_* + δ*
Re \le 2000 \Rightarrow f(x) \ne -1               ==> Re ≤ 2000 ⇒ f(x) ≠ −1
20\,{}^{\circ}\mathrm{C}, 30^\circ, 5\,\%         ==> 20 °C, 30°, 5 %
1,000 + 1{,}000 + (1, 2) + .5                     ==> 1,000 + 1,000 + (1, 2) + .5
\log_{10} x + \sin^{-1}\left(x\right) + a \bmod b ==> log₁₀ x + sin⁻¹(x) + a mod b
\int_{0}^{\delta} u \,\mathrm{d}y                 ==> ∫₀^δ u dy
\left. a + y \right|_{y = 0}                      ==> (a + y)|_(y=0)
\left| -x \right| + \lfloor x \rfloor + |a - b|   ==> |−x| + ⌊x⌋ + |a − b|
\binom{n}{k} + n! + 1, \ldots, 9                  ==> C(n, k) + n! + 1, …, 9
\dot{m} + \bar{u} + f''(x)                        ==> ṁ + ū + f″(x)
\text{5\% of it}                                  ==> 5% of it
\begin{bmatrix} 1 & -2 \\ 3 & 4 \end{bmatrix}     ==> [1, −2; 3, 4]
\begin{aligned} a &= b \\[4pt] &= c \end{aligned} ==> a = b = c
\begin{cases} 1 & \text{ if } x \\ 0 & \text{otherwise} \end{cases} ==> {1 if x; 0 otherwise}
"""


@pytest.mark.parametrize(("latex", "text"), [line.split(" ==> ") for line in CASES.strip().splitlines()])
def test_reads_as(latex, text):
    assert latex_to_unicode(latex) == text


def test_a_displayed_matrix_is_drawn():
    text = latex_to_unicode(r"A = \begin{bmatrix} 1 & 2 \\ 3 & 4 \\ 5 & 6 \end{bmatrix}", display=True)
    assert text.splitlines() == ["    ⎡ 1  2 ⎤", "A = ⎢ 3  4 ⎥", "    ⎣ 5  6 ⎦"]


def test_no_latex_is_left_in_the_corpus(corpus):
    assert [latex for latex in corpus if "\\" in latex_to_unicode(latex)] == []


VALUES = {"a": 1.3, "b": 2.9, "c": 0.7}
SUM, PRODUCT, FACTOR, ATOM = range(4)


def random_formula(rng, depth, least=SUM):
    """LaTeX and its value, in brackets if it binds less tightly than `least`."""
    if not depth or rng.random() < 0.15:
        name = rng.choice("abc")
        return name, VALUES[name]

    def pair(first, second):
        return *random_formula(rng, depth - 1, first), *random_formula(rng, depth - 1, second)

    match rng.randrange(8):
        case 0:
            left, x, right, y = pair(SUM, PRODUCT)
            latex, value, binds = f"{left} + {right}", x + y, SUM
        case 1 | 2:
            left, x, right, y = pair(PRODUCT, FACTOR)
            latex, value, binds = left + rng.choice([" ", r" \times ", r"\,"]) + right, x * y, PRODUCT
        case 3:
            inner, x = random_formula(rng, depth - 1)
            latex, value, binds = rf"\sqrt{{{inner}}}", math.sqrt(x), FACTOR
        case 4:
            inner, x = random_formula(rng, depth - 1, ATOM)
            latex, value, binds = f"{inner}^{{2}}", x**2, FACTOR
        case _:
            left, x, right, y = pair(SUM, SUM)
            latex, value, binds = rf"\frac{{{left}}}{{{right}}}", x / y, FACTOR
    return (rf"\left({latex}\right)" if binds < least else latex), value


def read_back(text, slash_takes_products):
    """The value of the text, to a reader who takes a/b c as (a/b) c, or to one who takes it as a/(b c)."""
    tokens = [*re.sub(r"\s", "", text), "end"]

    def factor():
        token = tokens.pop(0)
        if token == "√":
            return math.sqrt(factor())
        value = VALUES.get(token) or total()
        if token == "(":
            assert tokens.pop(0) == ")"
        return value**2 if tokens[0] == "²" and tokens.pop(0) else value

    def product():
        value = factor()
        while tokens[0] not in ("+", ")", "end"):
            if (tokens.pop(0) if tokens[0] in "/×" else "×") == "×":
                value *= factor()
            else:
                value /= product() if slash_takes_products else factor()
        return value

    def total():
        value = product()
        return value + total() if tokens[0] == "+" and tokens.pop(0) else value

    return total()


def test_brackets_keep_the_meaning_however_a_slash_is_read():
    rng = random.Random(1)
    for _ in range(1000):
        latex, value = random_formula(rng, 4)
        text = latex_to_unicode(latex)
        assert [read_back(text, habit) for habit in (True, False)] == pytest.approx([value] * 2), (
            latex,
            text,
        )
