import re

import pypdfium2
import pytest

from gatesmith.errors import GatesmithError
from gatesmith.render.papers.pile import write_pile
from gatesmith.render.typesetter import Typesetter, document_source, layout_folder
from papers.samples import page_texts


def typeset(source, layouts=None):
    with layout_folder(layouts) as folder:
        return Typesetter(folder).pdf(source)


def test_data_stay_text():
    text = '") #panic() [ \\u{41} $x$ // y'
    source = document_source("own", {"the_words": [text], "nothing": {}})
    assert page_texts(typeset(source, {"own.typ": "#let main(data) = data.the-words.first()"})) == [text]


def test_a_layout_reads_nothing_outside_its_folder():
    with layout_folder() as other, pytest.raises(GatesmithError, match="root"):
        typeset(f'#read("../{other.name}/key.typ")')


@pytest.mark.parametrize(
    ("layouts", "words"),
    [({"key.typ": '\n#import "@preview/any:1.0.0"'}, r"key\.typ:2: .*package"), ({"../key.typ": ""}, "name")],
)
def test_layouts_that_are_refused_before_typst_sees_them(layouts, words):
    with pytest.raises(GatesmithError, match=words), layout_folder(layouts):
        pass


def test_only_bundled_fonts_are_used():
    pdf = typeset('#text(font: ("DejaVu Sans", "Liberation Sans", "Arial"))[Words]')
    assert set(re.findall(rb"/FontName/[A-Z]+\+([\w-]+)", pdf)) == {b"LibertinusSerif-Regular"}


def test_a_pile_shows_the_same_pages_with_blanks_after_odd_ones(tmp_path):
    drawing = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><circle r='7' opacity='.5'/></svg>"
    page = f'#image(bytes("{drawing}"), width: 2cm) $x^2$ #link(<end>)[On] #link("mailto:a (1 0 R)")[it]'
    paths = []
    for count in (1, 2, 3, 1):
        paths.append(tmp_path / f"{len(paths)}.pdf")
        paths[-1].write_bytes(
            typeset('#set page("a7")\n' + " #pagebreak() ".join([page] * count) + " Z <end>")
        )

    def pictures(path):
        with pypdfium2.PdfDocument(path) as document:
            return [bytes(page.render().buffer) for page in document]

    assert write_pile(tmp_path / "all.pdf", paths) == 10
    one, two, three, last = map(pictures, paths)
    blank = b"\xff" * len(one[0])
    assert pictures(tmp_path / "all.pdf") == [*one, blank, *two, *three, blank, *last, blank]
    pile = (tmp_path / "all.pdf").read_bytes()
    assert b"(1 0 R)" in pile
    # Readers mend a wrong table in silence, so it is checked here.
    offsets = re.findall(rb"(\d{10}) 00000 n", pile)
    assert offsets
    assert all(pile.startswith(b"%d 0 obj" % number, int(at)) for number, at in enumerate(offsets, start=1))
    assert len(pile) < sum(path.stat().st_size for path in paths)
