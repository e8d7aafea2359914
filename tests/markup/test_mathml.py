import json
import shutil
import subprocess
from importlib.resources import files
from xml.etree.ElementTree import fromstring

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.markup import latex_vocabulary as vocabulary
from gatesmith.markup.mathml import latex_to_mathml
from gatesmith.markup.typst import latex_to_typst

KATEX_REFUSALS = """
const katex = require(process.argv[1]);
console.warn = () => {};
const refused = JSON.parse(require("fs").readFileSync(0, "utf8")).filter((latex) => {
  try {
    return katex.renderToString(latex, {displayMode: true, errorColor: "#123456"}).includes("#123456");
  } catch (error) {
    return true;
  }
});
console.log(JSON.stringify(refused));
"""
# Each command is tried in the place of the C.
USES = [
    *("a C b", "a C{x}{y}", "a C( b", r"\text{a C{o}}", "C{1em} a", "C{red}{x}", r"\sum C_a", "C= b"),
    *(r"\left( a C| b \right)", r"C( a \right)", r"\left( a C)", "a C 3mu b", "x^C{a}{b}", r"\hat C{a}{b}"),
    r"\begin{array}{c} C a \end{array}",
]


def accepts(latex):
    try:
        latex_to_mathml(latex, display=True)
    except GatesmithError:
        return False
    return True


@pytest.fixture(scope="module")
def accepted_uses():
    uses = {
        name: [use.replace("C", "\\" + name) for use in USES]
        for name in vocabulary.COMMANDS - {"begin", "end"}
    }
    for name in vocabulary.ENVIRONMENTS:
        uses[f"{{{name}}}"] = [rf"\begin{{{name}}}{{c}} a \end{{{name}}}"]
    return {name: list(filter(accepts, tried)) for name, tried in sorted(uses.items())}


def test_every_listed_command_has_a_use(accepted_uses):
    assert [name for name, uses in accepted_uses.items() if not uses] == []


def test_every_listed_command_compiles_to_pdf(accepted_uses, typeset):
    assert len(typeset("\n\n".join(latex_to_typst(uses[0], True) for uses in accepted_uses.values()))) > 10


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js to run KaTeX")
def test_katex_takes_all_that_we_take(accepted_uses, corpus):
    control = r"\iiiint"  # math-core has it and KaTeX does not
    trial = [control, *corpus, *(use for uses in accepted_uses.values() for use in uses)]
    katex = str(files("gatesmith.templates") / "static" / "katex" / "katex.min.js")
    refused = subprocess.check_output(["node", "-e", KATEX_REFUSALS, katex], input=json.dumps(trial).encode())
    assert json.loads(refused) == [control]


def test_mathml_is_xml(corpus):
    for latex in corpus:
        root = fromstring(latex_to_mathml(latex, display=True))
        assert (root.tag, root.get("display")) == ("{http://www.w3.org/1998/Math/MathML}math", "block")
    assert "".join(fromstring(latex_to_mathml(r"\sin x < 1")).itertext()) == "sin\u2061x<1"


@pytest.mark.parametrize(
    ("latex", "says"),
    [
        (r"\fraq{a}{b}", r"Did you mean '\frac'?"),
        (r"\alhpa", r"Did you mean '\alpha'?"),
        (r"\frac{a}{b", "closing"),
        (r"\frac{a}", "argument is missing"),
        ("αβ^2^3", "Look at '^3'"),
        (r"\iiiint", "not a supported command"),
        (r"\href{a}{b}", "not a supported command"),
        (r"\newcommand{\a}{b}", "macro"),
        (r"\def\a{b}", "macro"),
        ("50 % of it", r"\% for per cent"),
        (r"a \\ b", "aligned"),
        (r"\begin{matrix} a \\[b] \end{matrix}", "row spacing"),
        (r"\begin{align} a \end{align}", "Use 'aligned'"),
        (r"\begin{align*} a \end{align*}", "only in display maths"),
        (r"u_\max", "needs braces"),
        (r"\hat\vec{x}", "needs braces"),
    ],
)
def test_refusals_say_what_to_do(latex, says):
    with pytest.raises(GatesmithError) as caught:
        latex_to_mathml(latex)
    assert says in str(caught.value)
    assert caught.value.code == "latex"


# Unguarded, these overflow math-core's stack or Python's, or take time that doubles with each repeat.
@pytest.mark.parametrize(
    "unit",
    ["{", r"\sqrt", r"\left(", "(", "({)}", r"(\sqrt[3]x", "(x^)", r"\lvert", "⌜", r"^\not", r"\sin"],
)
def test_runaway_nesting_is_refused(unit):
    for repeats in (400, 4900 // len(unit)):
        assert not accepts(unit * repeats + " x")


def test_many_brackets_in_a_row_are_not_nesting():
    assert accepts(r"(a) [0, 1) \big( \sqrt[3]{x} \big) \left\{ \lvert x \rvert \right. " * 30)


def test_length_is_limited():
    assert not accepts("x" * 5001)
    assert not accepts("∑" * 4900)
