import ctypes
import random
import re
from xml.etree.ElementTree import fromstring

import pypdfium2.raw
import pytest

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import escape_markdown
from gatesmith.markup.mathml import latex_to_tree
from gatesmith.markup.typst import latex_to_typst, to_typst, typst_string
from gatesmith.markup.typst_maths import write_equation


def text_of(pdf):
    return "".join("".join(page.get_textpage().get_text_range().split()) for page in pdf)


def boxes(pdf):
    """The left, bottom, right and top of each character on the first page."""
    page = pdf[0].get_textpage()
    return [(page.get_text_range(index, 1), page.get_charbox(index)) for index in range(page.count_chars())]


def test_text_stays_text(typeset):
    rng = random.Random(1)
    pieces = [*"#$_*@<>\\\"'=-+[](){};.~`/|& a1", "//", "/*", "--", "...", "#panic()", "1. ", "\\u{41}"]
    texts = ["".join(rng.choices(pieces, k=6)) + "z" for _ in range(300)]
    expected = "".join("".join(texts).split())
    assert (
        text_of(typeset("\n\n".join(f"#block[{to_typst(escape_markdown(text))}]" for text in texts)))
        == expected
    )
    assert text_of(typeset("\n\n".join(f"#{typst_string(text)}" for text in texts))) == expected


def test_what_follows_cannot_extend_the_markup(typeset):
    assert text_of(typeset(to_typst("a") + ".len()" + to_typst("*b*") + "(1)")) == "a.len()b(1)"


def test_blocks_keep_their_content(typeset):
    markdown = "a **b** `#c`\n\n3. d\n   - e\n\n| f | g |\n|---|---|\n| $|1|$ | ____ h |\n\n```\n$i\n```"
    assert text_of(typeset(to_typst(markdown))) == "ab#c3.d•efg|1|h$i"


def test_the_corpus_compiles_with_all_its_digits(typeset, corpus):
    for latex in corpus:
        digits = re.findall("[0-9]", re.sub(r"\[4pt\]|\{1cm\}", "", latex))
        printed = text_of(typeset(to_typst(f"$${latex}$$")))
        assert sorted(re.findall("[0-9]", printed)) == sorted(digits), latex


@pytest.mark.parametrize(
    ("latex", "printed"),
    [
        (r"-1.5\ \mathrm{kg/m^{3}}", "−1.5kg/m3"),
        ("a/b // c", "𝑎/𝑏//𝑐"),
        ("pi <= sqrt(2)", "𝑝𝑖<=𝑠𝑞𝑟𝑡(2)"),
        (r"\sqrt{1, 2; 3)}", "√1,2;3)"),
        (r"\text{\#panic() \$}", "#panic()$"),
        (r"20\,{}^{\circ}\mathrm{C}", "20°C"),
    ],
)
def test_maths_is_never_read_as_typst_syntax(typeset, latex, printed):
    assert text_of(typeset(latex_to_typst(latex))) == printed


def test_reusing_a_conversion_never_changes_a_number(corpus):
    rng = random.Random(1)
    awkward = [
        "x^12",
        r"\frac12",
        "1 000",
        "12.5.3",
        "12. 5",
        r"\text{12} 34",
        r"\mathbf{12}",
        "9870000 + 12",
    ]
    awkward += [
        r"\sqrt[10]{20}",
        "x^{10}_{20}",
        r"\hspace{12pt} 12",
        "9 8 7 0 0 0 0 + 12",
        r"\phantom{12} 34",
    ]
    for latex in awkward + [line for line in corpus if "align*" not in line]:
        for variant in (latex, *(re.sub("[0-9]", lambda _: str(rng.randrange(10)), latex) for _ in range(3))):
            assert latex_to_typst(variant) == f"${write_equation(latex_to_tree(variant))}$"


def test_aligned_rows_share_their_equals_sign(typeset):
    pdf = typeset(latex_to_typst(r"\begin{aligned} a + b &= 1 \\ &= 234 \end{aligned}", display=True))
    first, second = (box for character, box in boxes(pdf) if character == "=")
    assert first[0] == pytest.approx(second[0], abs=0.01)
    assert second[3] < first[1]


def test_a_wide_equation_stays_on_the_page(typeset):
    pdf = typeset("#set page(width: 400pt, margin: 20pt)\n" + latex_to_typst("12.34 + " * 25 + "1", True))
    assert text_of(pdf) == "12.34+" * 25 + "1"
    assert all(box[0] > 19 and box[2] < 381 for character, box in boxes(pdf) if character.strip())


def test_what_cannot_be_set_is_refused():
    with pytest.raises(GatesmithError, match="mmultiscripts") as caught:
        write_equation(fromstring("<math><mmultiscripts/></math>"))
    assert caught.value.code == "latex"
    with pytest.raises(GatesmithError, match="fraq"):
        to_typst(r"$\fraq{12}{3}$")


@pytest.mark.parametrize(
    ("script", "letter"),
    {
        "Devanagari": "क",
        "Bengali": "ক",
        "Tamil": "க",
        "Telugu": "క",
        "Kannada": "ಕ",
        "Malayalam": "ക",
        "Gujarati": "ક",
        "Gurmukhi": "ਕ",
        "Oriya": "କ",
        "Arabic": "ے",
        "OlChiki": "ᱠ",
        "MeeteiMayek": "ꯀ",
    }.items(),
)
def test_each_script_has_a_bundled_font(typeset, script, letter):
    pdf = typeset(to_typst(letter))
    page = pdf[0].get_textpage()
    name = ctypes.create_string_buffer(100)
    pypdfium2.raw.FPDFText_GetFontInfo(page.raw, 0, name, len(name), None)
    assert f"NotoSans{script}" in name.value.decode()
