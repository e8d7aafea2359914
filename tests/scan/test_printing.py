"""The sheet that `gatesmith paper` prints."""

import re
import subprocess
import sys
from decimal import Decimal
from itertools import combinations

import pypdfium2
import pytest
import zxingcpp

from gatesmith.papers.record import read_record
from gatesmith.render.papers import sheet_geometry as geometry
from gatesmith.render.papers.answer_sheet import as_bubbled
from gatesmith.render.papers.sheet_geometry import Slot, sheet_pages
from scan.students import rendered


def slots(choices, numbers):
    kinds = ["mcq"] * choices + ["nat"] * numbers
    return [Slot(f"Q{n}", kind, "ABCD" * (kind == "mcq")) for n, kind in enumerate(kinds, start=1)]


def test_the_code_names_paper_revision_set_and_page(paper, mock_paper):
    for folder, code, pages in ((paper, "B", [1]), (mock_paper, "A", [1, 2])):
        made = read_record(folder).paper
        images = rendered(folder / "print" / f"sheet-{code}.pdf", 150)
        texts = [found.text for image in images for found in zxingcpp.read_barcodes(image, zxingcpp.QRCode)]
        assert texts == [f"GS1/{made.id}/{made.revision_code}/{code}/{page}/" for page in pages]


def test_each_sheet_follows_its_paper_on_a_leaf_of_its_own(named_paper):
    with pypdfium2.PdfDocument(named_paper / "print" / "all.pdf") as pile:
        texts = [page.get_textpage().get_text_range() for page in pile]
    sheets = {at: text for at, text in enumerate(texts) if "Class test: answer sheet" in text}
    assert list(sheets) == [2, 6, 10]
    names = [re.search(r"Name (.*) Signature", text)[1] for text in sheets.values()]
    assert names == ["Meena Iyer (21/CS/007)", "<b>Ravi</b> (21ME007)", "Asha Rao (0042)"]


def test_version_one_stays_where_it_was_printed():
    """Sheets in cupboards depend on these. To move anything, add a version."""
    ((roll, choice, number),) = sheet_pages(slots(1, 1))
    bubbles = roll.groups[11][35], choice.groups[0][3], number.groups[0][0], number.groups[6][10]
    found = [(round(x, 2), round(y, 2), symbol) for x, y, symbol in bubbles]
    assert found == [(163.4, 68.4, "Z"), (27.2, 80.4, "D"), (26.8, 86.6, "-"), (26.8, 141.4, "9")]
    assert (geometry.VERSION, geometry.CORNERS[2], geometry.CODE_BOX) == (1, (187, 257), (168.6, 18, 21, 21))


@pytest.mark.parametrize(
    ("choices", "numbers", "pages"),
    [(0, 0, 1), (35, 30, 2), (54, 30, 2), (55, 30, 3), (174, 0, 1), (300, 0, 2), (0, 37, 3)],
)
def test_every_question_has_a_place_of_its_own(choices, numbers, pages):
    laid = sheet_pages(slots(choices, numbers))
    assert len(laid) == pages
    assert [field.label for page in laid for field in page[1:]] == [
        slot.label for slot in slots(choices, numbers)
    ]
    for page in laid:
        assert all(field.area.y + field.area.height <= 254 for field in page)
        for a, b in combinations((field.area for field in page), 2):
            assert (
                max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height)
                > -1e-9
            )


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("5.6", "5.6000"),
        ("-0.001234", "-.00123"),
        ("99999.96", "100000"),
        ("999999.5", None),
        ("1234.567", "1234.6"),
    ],
)
def test_rounding_to_the_grid(value, text):
    assert as_bubbled(Decimal(value)) == text


@pytest.mark.parametrize(
    ("value", "warned"), [("2500000", True), ("0.0000142", True), ("-250000", False), ("0.00142", False)]
)
def test_a_key_that_cannot_be_bubbled_is_told(cli, write_question, tmp_path, value, warned):
    (tmp_path / "bank").mkdir()
    text = "let: {b: a}\ntext: It is << a >>.\nask: It\nanswer: b in m\ndecimals: 7\n"
    write_question(f"given: {{a: {value} m}}\n{text}", "bank/length")
    (tmp_path / "test.yaml").write_text("title: T\nsections: [{questions: [length]}]", encoding="utf-8")
    done = cli(
        "paper", tmp_path / "test.yaml", "-o", tmp_path / "out", "--bank", tmp_path / "bank", "--sets", 2
    )
    assert (done.code, done.err.count("'length' (item-1) cannot be bubbled")) == (0, warned)


def test_printing_needs_no_image_library_and_gives_the_same_bytes(paper, tmp_path):
    code = "import sys; sys.modules.update(cv2=None, PIL=None, zxingcpp=None)\n"
    code += "from gatesmith.cli import main; main()"
    given = [paper.parent / "test.yaml", "--bank", paper.parent / "bank", "--seed", "private-seed"]
    subprocess.run(
        [sys.executable, "-c", code, "paper", *given, "-o", tmp_path], check=True, capture_output=True
    )
    assert (tmp_path / "print/sheet-A.pdf").read_bytes() == (paper / "print/sheet-A.pdf").read_bytes()
