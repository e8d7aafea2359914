import re

import pytest

from gatesmith import GatesmithError

VALUES = """
given: {D: 80 mm, b: -3, two: 2, nu: 1.0e-6 m^2/s, n: 1/7, angle: 30 deg}
variables: {x: 1}
pick:
  - {fluid: Water, law: {formula: 64 / x}}
let: {p: 5/36 * b / b}
answer: p
ask: ____
"""


def text_of(load, template):
    return load(f"{VALUES}text: |\n  {template}").variant(1).text.removesuffix("\n\n____")


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("<< D >>, << nu >>, << b >>, << n >>, << angle >>", "80 mm, 1.0 × 10⁻⁶ m²/s, −3, 1/7, 30°"),
        (r"$D = << D >>$ \$ << D >>", r"$D = 80\ \mathrm{mm}$ \$ 80 mm"),
        ("<< D.number >> << D.unit >> $<< D >>$", r"80 mm $80\ \mathrm{mm}$"),
        ("$<< b >>^2 - << b >> = << b >>$", r"$\left(-3\right)^2 - (-3) = -3$"),
        ("$<< b * 2 >>^2 + << two >>^2$", r"$\left(-6\right)^2 + 2^2$"),
        ("<< two.words >> << D.words >>", "two 80 mm"),
        ("$x << b.signed >>$ << D.signed >>", "$x - 3$ + 80 mm"),
        ("<< p.fraction >> $<< p.fraction >>$ << p >>", r"5/36 $\frac{5}{36}$ 0.1389"),
        ("<< fluid >> $<< fluid >>$ << fluid|lower >>", r"Water $\text{Water}$ water"),
        ("<< law >> $$f = << law >>$$", r"$\frac{64}{x}$ $$f = \frac{64}{x}$$"),
        ("<% if D < 0.1 and fluid == 'Water' %>narrow<% else %>wide<% endif %>", "narrow"),
        ("<% if D > 1 %><% set s = 1 %><% else %><% set s = 2 %><% endif %><< s >>", "2"),
        ("<% for i in range(3) %><< i + 1 >>;<% endfor %> {{ x }} {# y #}", "1;2;3; {{ x }} {# y #}"),
    ],
)
def test_placeholders(load, template, text):
    assert text_of(load, template) == text


DOUBLING = "<% set a = 'xx' %>" + "<% set a = a ~ a %>" * 60
NESTING = "<% set a = [1] %>" + "<% set a = [a, a] %>" * 60


@pytest.mark.parametrize(
    "template",
    [
        "<< D.__class__ >>",
        "<< D['__class__'] >>",
        "<< D|attr('name') >>",
        "<< ''.join >>",
        "<< self >>",
        "<< D / 2 >> mm",
        "<% include 'x' %>",
        "<% macro f() %><< f() >><% endmacro %><< f() >>",
        "<< 'a' * 10**9 >>",
        "<< 9**(9**9) >>",
        "<< 'a'|center(1000000000) >>",
        "<% for i in range(10**9) %><% endfor %>",
        "<% for i in range(999) %><% for j in range(999) %><% endfor %><% endfor %>",
        "<< " + "(" * 2000 + "1" + ")" * 2000 + " >>",
        "<% set a = 1e999 %><< a >>",
        r"<< '\ud800' >>",
        DOUBLING,
        NESTING,
    ],
    ids=lambda template: template[:30],
)
def test_templates_are_confined(load, template):
    with pytest.raises(GatesmithError, match=r"sample.yaml:\d+"):
        text_of(load, template)


@pytest.mark.parametrize(
    ("keys", "kind", "sentence"),
    [
        ("ask: the bore\ndecimals: 2", "nat", "The bore is ____ mm (rounded off to two decimal places)."),
        ("ask: the bore\ndecimals: 1", "nat", "The bore is ____ mm (rounded off to one decimal place)."),
        ("ask: the bore\ndecimals: 0", "nat", "The bore is ____ mm (rounded off to the nearest integer)."),
        ("ask: the bore\ndecimals: 0\ntolerance: exact", "nat", "The bore is ____ mm (in integer)."),
        ("ask: the bore", "mcq", "The bore is closest to"),
        ("ask: pH times the bore", "nat", "pH times the bore is ____ mm."),
        ("ask: How wide is it?", "nat", "How wide is it? The answer is ____ mm."),
        ("ask: it is ____ mm wide\ndecimals: 2", "nat", "it is ____ mm wide"),
    ],
)
def test_the_last_sentence(load, keys, kind, sentence):
    question = load(f"given: {{D: 80 mm}}\ntext: A pipe.\nanswer: D in mm\n{keys}")
    assert question.variant(1, kind=kind).text == f"A pipe.\n\n{sentence}"


def test_a_worked_solution(bank):
    given = {"mu": "0.9 poise", "rho": "800 kg/m^3", "Q": "4.17 L/s", "D": "80 mm", "L": "15 m"}
    solution = bank["pressure-drop"].variant(1, given).solution
    expected = [
        r"D = 80\ \mathrm{mm} = 0.08\ \mathrm{m}",
        "Mean velocity",
        r"\frac{Q}{\pi\,D^{2}/4}",
        r"\frac{0.00417}{\pi \times 0.08^{2}/4}",
        r"0.8296\ \mathrm{m/s}",
        "Hagen-Poiseuille law",
        r"\frac{32\,\mu\,V\,L}{D^{2}}",
        r"\frac{32 \times 0.09 \times 0.8296 \times 15}{0.08^{2}}",
        r"5600\ \mathrm{Pa}",
        "**Answer: 5.60 kPa**",
    ]
    assert re.search(".*".join(map(re.escape, expected)), solution, re.DOTALL)


def test_hints_give_each_reason_and_formula_but_no_number(bank):
    hints = bank["pressure-drop"].variant(1).hints
    assert (len(hints), hints[0]) == (3, "Mean velocity.\n\n" r"$$V = \frac{Q}{\pi\,D^{2}/4}$$")


def test_a_fractional_power_of_a_unit_is_set_as_maths(load):
    text = load("given: {C: 50 m^0.5/s}\ntext: << C >>\nanswer: C in m^0.5/s").variant(1).text
    assert text.startswith("50 $") and text.count("$") == 4


def test_a_solution_shows_more_figures_where_they_cancel(load):
    solution = (
        load("given: {a: 10001}\nlet: {b: sqrt(a), c: b - 100}\ntext: x\nanswer: c").variant(1).solution
    )
    assert "100.005 - 100" in solution


def test_a_solution_never_mixes_units_in_a_line(load):
    text = "given: {D: 45 mm, L: 110 m}\nlet:\n  z: min(D, L) + 5 [mm]\ntext: x\nanswer: z in mm"
    assert "(0.045, 110) + 0.005" in load(text).variant(1).solution


def test_a_solution_keeps_everyday_units(load):
    text = "given: {a: 12 day, b: 24 day}\nlet: {t: 1 / (1/a + 1/b)}\ntext: x\nanswer: t in day"
    assert r"\frac{1}{1/12 + 1/24} = 8\ " in load(text).variant(1).solution


def test_a_solution_shows_the_closed_form_only_when_it_is_true(load):
    text = "given: {a: %s}\nvariables: {x: 1}\nlet:\n  s: integral(sqrt(x^2), x, 0, a)\ntext: x\nanswer: s"
    assert r"\frac{a^{2}}{2}" in load(text % 2).variant(1).solution
    variant = load(text % -2).variant(1)
    assert variant.key.value == -2
    assert r"\frac{a^{2}}{2}" not in variant.solution


def figure_question(file):
    rest = "given: {D: 80 mm}\npick: [{w: a<b}]\ntext: x\nanswer: D in mm\n"
    return f"{rest}figure: {{file: {file}, alt: A << D >> pipe}}"


def test_a_figure_is_drawn_from_the_values_and_sanitised(load, tmp_path):
    (tmp_path / "f.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99" onload="x()"><script>x()</script>'
        '<rect x="<< -D * 100 >>" width="9" height="9"/><text><< D >> << w >></text></svg>'
    )
    figure = load(figure_question("f.svg")).variant(1).figure
    assert 'x="-8"' in figure.svg
    assert "80 mm a&lt;b" in figure.svg
    assert "x()" not in figure.svg
    assert figure.alt == "A 80 mm pipe"


@pytest.mark.parametrize("file", ["../secret.svg", "link.svg", "ABSOLUTE"])
def test_a_figure_cannot_lie_outside_the_bank(load, tmp_path, file):
    secret = tmp_path / "secret.svg"
    secret.write_text("<svg/>")
    (tmp_path / "bank").mkdir()
    if file == "link.svg":
        try:
            (tmp_path / "bank" / file).symlink_to(secret)
        except OSError:
            pytest.skip("symbolic links are not available")
    with pytest.raises(GatesmithError, match="outside"):
        load(figure_question(file.replace("ABSOLUTE", secret.as_posix())), "bank/sample")
