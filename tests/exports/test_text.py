"""Text, maths and figures in each format."""

import re
from html import unescape
from io import BytesIO
from pathlib import Path

import pytest
from lxml import etree, html
from PIL import Image

from exports import qti_rules
from exports.exporting import AWKWARD, Export
from gatesmith.exports.elements import as_xml
from gatesmith.exports.maths import as_mathml, for_mathjax
from gatesmith.exports.pictures import picture_of
from gatesmith.markup.svg import embed_image, sanitise_svg


def test_an_authors_signs_stay_text(awkward):
    page = html.fromstring(awkward.first("signs").html)
    literal = r"<script>alert(1)</script> ]]> &amp; {1:SHORTANSWER:=x} {#1} @@PLUGINFILE@@/x \(prose\) $$ and"
    assert literal in page.text_content()
    assert "{2:NUMERICAL:=9} Four is" in page.text_content()
    assert not page.xpath("//script")
    assert awkward.first("signs").score(["3", "4"]) == 2


def test_only_maths_is_marked_as_maths(awkward):
    source = awkward.first("signs").html
    if awkward.target == "qti21":
        assert "<mi>a</mi><mo>&lt;</mo><mi>b</mi>" in source
        assert "3. third" in source and "4. fourth" in source
    else:
        assert re.findall(r"\\\(.*?\\\)|\$\$|@@", source) == [r"\(a&lt;b\)"]
        assert '<ol start="3">' in source


def test_feedback_keeps_its_signs(awkward):
    page = html.fromstring(awkward.first("signs").feedback(["6", ""]))
    assert "Not ~=6:1} nor #2 nor <i>, but " in page.text_content()
    assert awkward.target == "qti21" or r"\(\{x\} \# \frac{1}{2}\) & so on." in page.text_content()


def test_displayed_maths_uses_the_targets_own_delimiters(awkward):
    opening = {"moodle": r"<span>\[", "canvas": "<span>$$", "qti21": 'display="block"'}[awkward.target]
    assert opening in awkward.first("carried").solution


def test_titles_stay_within_one_level_of_a_category(tmp_path):
    export = Export(tmp_path, "moodle", *AWKWARD, "--variants", 1, "--title", "/Fluids/2\x07 <i>")
    course, top, quiz, pool = map(unescape, export.first("signs").category)
    assert (course, top) == ("$course$", "top")
    assert re.fullmatch(r"/Fluids/2 <i> \(\w{6}\)", quiz)
    assert re.fullmatch(r'Q\d /<b>R&D</b> ]]> "a/b"// \(2 marks\)', pool)
    assert "<" not in export.first("signs").name


@pytest.mark.parametrize(
    ("written", "wanted"),
    [
        (r"\text{5\% of it}", r"{\text{5}\%\text{ of it}}"),
        (r"x_\text{a\_b}", r"x_{\text{a}\_\text{b}}"),
        (r"\bm{v} \bmod 30\degree", r"\boldsymbol{v} \bmod 30{}^{\circ}"),
        (r"\text{as it is} \%", r"\text{as it is} \%"),
    ],
)
def test_tex_is_spelt_for_mathjax(written, wanted):
    assert for_mathjax(written, False) == wanted


def test_all_known_maths_is_valid_in_qti():
    schema = qti_rules.schema("w3/mathml2/mathml2.xsd")
    lines = (Path(__file__).parents[1] / "markup" / "maths.txt").read_text(encoding="utf-8").splitlines()
    for latex in filter(None, lines):
        assert schema.validate(etree.XML(as_xml(as_mathml(latex, True)))), (latex, schema.error_log)


def test_a_drawing_becomes_a_picture_of_twice_its_size():
    svg = '<svg viewBox="0 0 100 40"><rect width="50" height="40" fill="red"/></svg>'
    picture = picture_of(sanitise_svg(svg))
    image = Image.open(BytesIO(picture.png)).convert("RGB")
    assert (picture.width, image.size) == (100, (200, 80))
    assert (image.getpixel((50, 40)), image.getpixel((150, 40))) == ((255, 0, 0), (255, 255, 255))


def test_a_large_photograph_is_scaled_down():
    photograph = BytesIO()
    Image.new("RGB", (1000, 4000), "blue").save(photograph, "PNG")
    image = Image.open(BytesIO(picture_of(embed_image(photograph.getvalue())).png)).convert("RGB")
    assert (image.size, image.getpixel((200, 800))) == ((400, 1600), (0, 0, 255))
