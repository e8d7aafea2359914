"""A value keeps its meaning wherever in maths it is put."""

import pytest

from gatesmith import load_question
from gatesmith.markup.terminal import to_terminal

QUESTION = """\
given: {n: 12, m: -3, p: 0.25}
pick:
  - f: {formula: n + m}
    g: {formula: n}
    w: $\\sin$
let: {d: n * m * p * f * g}
text: |
  TEXT
ask: The result
answer: d
"""


@pytest.mark.parametrize("tags", ["", "<% if n %><% endif %>"], ids=["plain", "jinja"])
@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("$10^<< n >>$, $e^ << m >>$, $x_<< n >>^2$", "10¹², e⁻³, x₁₂²"),
        (r"$\sqrt<< n >>$, $\sqrt[3]<< n >>$", "√12, ∛12"),
        (r"$\frac<< n >><< n >>$, $\frac{x^{2}}<< n >>$, $\frac\pi<< n >>$", "12/12, x²/12, π/12"),
        (r"$\frac{1}{2} << n >>$, $x^{2} << m.signed >>$", "(1/2) 12, x² − 3"),
        ("$2^<< p.fraction >>$, $<< p.fraction >>^2$", "2^(1/4), (1/4)²"),
        ("$<< f >>^2$, $<< g >>^2$, $<< w >>^2 x$", "(n + m)², n², sin² x"),
        (r"$3 - << f >>$, $2 \times << f >>$, $1/<< f >>$", "3 − (n + m), 2 × (n + m), 1/(n + m)"),
        ("$2<< f >>$, $<< f >>x$, $<< f >><< f >>$", "2 (n + m), (n + m) x, (n + m) (n + m)"),
        (r"$y = << f >> - 1$, $1 + << f >> \le 2$, $f(<< f >>)$", "y = n + m − 1, 1 + n + m ≤ 2, f(n + m)"),
        ("$1 - << g >>$, $1 + << m >>$, $<< m >>x$", "1 − n, 1 + (−3), −3x"),
        ("<< n >>*<< n >>*<< n >>", "12*12*12"),
        ("<< n.signed >> is it", "+ 12 is it"),
    ],
)
def test_a_value_is_printed_whole(tmp_path, text, shown, tags):
    path = tmp_path / "placed.yaml"
    path.write_text(QUESTION.replace("TEXT", text + tags), encoding="utf-8")
    assert to_terminal(load_question(path).variant(1).text).split("\n")[0] == shown
