"""Markdown, LaTeX and SVG, through every writer."""

import re
import zlib
from functools import cache
from html import unescape
from pathlib import Path
from xml.etree.ElementTree import fromstring

from fuzz.mutators import mutate_words, mutate_xml
from fuzz.samples import variants
from fuzz.target import ROOT, Target, scratch_folder, text_of, unless_refused
from gatesmith.markup.escaping import escape_markdown, strip_controls
from gatesmith.markup.html import to_html
from gatesmith.markup.mathml import latex_to_mathml
from gatesmith.markup.svg import sanitise_svg
from gatesmith.markup.terminal import to_terminal
from gatesmith.markup.typst import latex_to_typst, to_typst
from gatesmith.render.typesetter import Typesetter

_OUR_TAGS = re.compile(
    r'</?(?:p|pre|ul|ol|li|table|thead|tbody|tr|th|td|span|code|br|strong|em)(?: (?:class|start)="[\w -]+")?>'
)
_TYPESET_ONE_IN = 4
_LONGEST_TEXT = 600
_STYLED = b"""<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="40mm"
viewBox="0 0 40 20"><style>.a, g > text { fill: url(#b); font: bold 4px serif }</style>
<defs><linearGradient id="b"><stop offset="0" stop-color="rgb(1,2,3)"/></linearGradient></defs>
<g id="c" style="stroke: red" transform="rotate(3)"><rect class="a" width="5" height="5"/><text>x</text></g>
<use xlink:href="#c" x="9"/></svg>"""


@cache
def _typesetter() -> Typesetter:
    return Typesetter(Path(scratch_folder().name))


def _typeset_some(source: str) -> None:
    """Typst takes far longer than our own code, so it sees a sample."""
    if zlib.crc32(source.encode()) % _TYPESET_ONE_IN == 0:
        _typesetter().pdf(source, remember=True)


def check_markdown(data: bytes) -> bool:
    text = text_of(data)
    for html in (to_html(text), to_html(text, inline=True)):
        assert "<" not in _OUR_TAGS.sub("", html), "text became HTML"
    assert not re.search(r"[\0-\x08\x0b-\x1f\x7f-\x9f]", to_terminal(text, 40)), (
        "a control character is shown"
    )
    shown = unescape(to_html(escape_markdown(text), inline=True))
    assert "".join(shown.split()) == "".join(strip_controls(text).split()), "escaped text prints otherwise"
    source = unless_refused(to_typst, text)
    if source is not None:
        _typeset_some(f"#block[{source}]")
    return source is not None


def check_latex(data: bytes) -> bool:
    latex = text_of(data)
    to_terminal(f"${latex}$")
    mathml = unless_refused(latex_to_mathml, latex)
    if mathml is None:
        return False
    fromstring(mathml)
    if source := unless_refused(latex_to_typst, latex, len(data) % 2 == 0):
        _typeset_some(source)
    return True


def check_svg(data: bytes) -> bool:
    svg = unless_refused(sanitise_svg, text_of(data))
    if svg is None:
        return False
    for element in fromstring(svg).iter():
        assert not re.search(r"script|foreignObject|style$|\}a$|animate", element.tag), element.tag
        for name, value in element.items():
            assert not name.startswith("on"), name
            assert not name.endswith("href") or value.startswith(("#", "data:image/")), value
            assert name == "aria-label" or not re.search(r"(?i)url\((?!#)", value), value
    assert sanitise_svg(svg) == svg, "a sanitised figure changes when it is sanitised again"
    return True


def _texts() -> list[bytes]:
    pages = (ROOT / "docs" / "question-files.md").read_bytes().split(b"\n\n")
    texts = (text.encode() for variant in variants() for text in (variant.text, variant.solution))
    return [text[:_LONGEST_TEXT] for text in (*texts, *pages)]


def _maths() -> list[bytes]:
    lines = (ROOT / "tests" / "markup" / "maths.txt").read_bytes().splitlines()
    return [*lines, *(found for text in _texts() for found in re.findall(rb"\$+([^$]+)\$+", text)[:1])]


def _figures() -> list[bytes]:
    return [_STYLED, *(variant.figure.svg.encode() for variant in variants() if variant.figure)]


MARKDOWN = Target(check_markdown, _texts, ("markup/markdown.py", "markup/escaping.py"), longest=_LONGEST_TEXT)
LATEX = Target(check_latex, _maths, ("markup/*.py",), mutate_words, longest=_LONGEST_TEXT)
SVG = Target(check_svg, _figures, ("markup/svg*.py", "markup/css.py"), mutate_xml, 8000)
