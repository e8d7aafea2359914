"""One page at a time: what is read, and what is flagged. Most of these marks are not the simulator's."""

from collections import Counter

import cv2
import numpy as np
import pytest

from gatesmith.render.papers.sheet_geometry import CORNERS
from gatesmith.scan.page_reader import read_page
from gatesmith.scan.readings import Reading, ScannedPage
from scan import ranges
from scan.samples import RIGHT, Sheet
from scan.scoring import score, sheets_of
from scan.students import sit

SURE = {label: Reading(text) for label, text in RIGHT.items()}


def read(folder, image):
    return read_page([np.ascontiguousarray(image)], ScannedPage("", ""), sheets_of(folder)).page


def draw(sheet, place, shape, *sizes, level=40, thickness=0.5):
    """Lines between offsets from a place, a circle, or a solid rectangle; in millimetres."""
    page, (x, y) = sheet.page, place[:2]
    at = lambda dx=0, dy=0: tuple(np.rint(page.pixel(x + dx, y + dy)).astype(int).tolist())  # noqa: E731
    width = -1 if thickness is None else round(thickness * page.scale)
    if shape == "circle":
        cv2.circle(page.image, at(), round(sizes[0] * page.scale), level, width, cv2.LINE_AA)
    elif shape == "patch":
        cv2.rectangle(page.image, at(-sizes[0], -sizes[1]), at(*sizes), level, -1)
    else:
        for dx, dy in sizes:
            cv2.line(page.image, at(-dx, -dy), at(dx, dy), level, width - 1, cv2.LINE_AA)


def test_a_seeded_sample_of_simulated_sheets(mock_paper, tmp_path):
    sheets = sheets_of(mock_paper)
    counts = sum(
        (score(sit(mock_paper, "A", seed), sheets, tmp_path)[0] for seed in range(500, 512)), Counter()
    )
    doubtful = sum(count for (kind, _), count in counts.items() if kind not in ("clear", "page", "roll"))
    assert doubtful >= 10
    assert [key for key in counts if key[1] == "wrong"] == []
    assert counts["page", "right"] == 24
    assert counts["clear", "right"] >= 0.995 * (12 * 65 - doubtful)


@pytest.mark.parametrize("dpi", [100, 150, 200, 300, 600])
def test_a_clean_page_reads_at_any_resolution(paper, dpi):
    page = read(paper, Sheet(paper, "21WM007", code="B", dpi=dpi).page.image)
    assert (page.set, page.number, page.count, page.roll, page.answers) == (
        "B",
        1,
        1,
        Reading("21WM007"),
        SURE,
    )


@pytest.mark.parametrize("degrees", [45, 90, 180, 200, 270])
def test_any_way_up_and_small_on_a_dark_table(paper, degrees):
    turn = cv2.getRotationMatrix2D((620, 877), degrees, 1)
    turn[:, 2] += 1000, 600
    assert (
        read(paper, cv2.warpAffine(Sheet(paper, "7").page.image, turn, (3400, 2800), borderValue=30)).answers
        == SURE
    )


def test_a_mirror_image_is_not_read(paper):
    assert read(paper, Sheet(paper, "7").page.image[:, ::-1]).problem == "unrecognised"


@pytest.mark.parametrize("corner", CORNERS)
def test_one_corner_may_be_torn_off(paper, corner):
    sheet = Sheet(paper, "7")
    draw(sheet, corner, "patch", 4, 4, level=255)
    assert read(paper, sheet.page.image).answers == SURE


def test_an_untouched_sheet_is_blank_and_unflagged(mock_paper):
    for number in (1, 2):
        page = read(mock_paper, Sheet(mock_paper, "", {}, number=number).page.image)
        assert {page.roll, *page.answers.values()} == {Reading()}


@pytest.mark.parametrize("style", ["filled", "tick"])
def test_the_same_answer_everywhere(mock_paper, style):
    fields = Sheet(mock_paper, "", {}).fields.values()
    answers = {
        field.label: "-111111" if field.kind == "nat" else "A" for field in fields if field.kind != "roll"
    }
    page = read(mock_paper, Sheet(mock_paper, "AAAAAAAAAAA1", answers, style=style).page.image)
    assert page.roll == Reading("AAAAAAAAAAA1")
    assert page.answers == {label: Reading(text) for label, text in answers.items()}


SPOILT = {
    "circled": lambda sheet, at: draw(sheet, at, "circle", 2.3),
    "a dot": lambda sheet, at: draw(sheet, at, "circle", 0.5, thickness=None),
    "a large cross": lambda sheet, at: draw(sheet, at, "lines", (2.2, 2.2), (2.2, -2.2)),
    "faint": lambda sheet, at: sheet.hand.faint(sheet.page, at),
    "erased": lambda sheet, at: sheet.hand.erased(sheet.page, at),
    "crossed out": lambda sheet, at: sheet.hand.crossed_out(sheet.page, at),
    "struck aslant": lambda sheet, at: (
        sheet.hand.mark(sheet.page, at),
        draw(sheet, at, "lines", (2.3, 2.3)),
    ),
    "struck through": lambda sheet, at: (sheet.hand.mark(sheet.page, at), draw(sheet, at, "lines", (4, 0))),
    "blotted": lambda sheet, at: draw(sheet, at, "circle", 3, thickness=None),
    "whited out": lambda sheet, at: draw(sheet, at, "patch", 2.2, 2.2, level=255),
    "under a thumb": lambda sheet, at: draw(sheet, at, "patch", 9, 7, level=110),
}


@pytest.mark.parametrize("spoil", SPOILT.values(), ids=SPOILT)
@pytest.mark.parametrize(("label", "symbol", "group"), [("Q2", "B", 0), ("Q3", "4", 5)])
def test_a_bubble_that_is_neither_marked_nor_empty_is_flagged(paper, spoil, label, symbol, group):
    sheet = Sheet(paper, "7", RIGHT | {"Q2": "D"})
    spoil(sheet, sheet.bubble(label, symbol, group))
    assert read(paper, sheet.page.image).answers[label].doubt


MISSED = {
    "a wide ring": ((0, 0), "circle", (3.0,), 0.4),
    "a fill to the side": ((2.8, 0), "circle", (1.4,), None),
    "a fill below": ((0, 2.6), "circle", (1.4,), None),
    "a stroke to the side": ((2.2, 0), "lines", ((1, 1.3),), 0.5),
}


@pytest.mark.parametrize("level", [40, 120], ids=["pen", "pencil"])
@pytest.mark.parametrize("missed", MISSED)
def test_a_mark_that_misses_an_options_bubble_is_flagged(paper, missed, level):
    (across, down), shape, sizes, thickness = MISSED[missed]
    sheet = Sheet(paper, "7")
    x, y, _ = sheet.bubble("Q2", "D")
    draw(sheet, (x + across, y + down), shape, *sizes, level=level, thickness=thickness)
    assert read(paper, sheet.page.image).answers == SURE | {"Q2": Reading("A;C", "stray")}


@pytest.mark.parametrize(
    ("label", "marked", "reading"),
    [
        ("Q1", "A;D", Reading("A;D", "doubled")),
        ("Q3", "1 5", Reading("1_5", "gap")),
        ("Q3", "1.2.3", Reading("1.2.3", "malformed")),
        ("Q3", "-", Reading("-", "malformed")),
        ("Q3", ".", Reading(".", "malformed")),
        ("Q3", "   2.5", Reading("2.5")),
        ("Q3", "-.00125", Reading("-0.00125")),
        ("Q3", "012.", Reading("12")),
        ("Q3", "0", Reading("0")),
    ],
)
def test_what_marks_spell(paper, label, marked, reading):
    assert read(paper, Sheet(paper, "7", {label: marked}).page.image).answers[label] == reading


def test_a_digit_written_but_not_bubbled_is_flagged(paper):
    sheet = Sheet(paper, "7", {})
    sheet.hand.write(sheet.page, sheet.fields["Q3"].boxes[0], "4")
    assert read(paper, sheet.page.image).answers["Q3"] == Reading("", "unfilled")


def test_printed_marks_do_not_make_pencil_look_faint(named_paper):
    sheet = Sheet(named_paper, "", {}, pdf="students/sheet-21ME007.pdf")
    draw(sheet, sheet.bubble("Q1", "C"), "circle", 1.6, level=125, thickness=None)
    page = read(named_paper, sheet.page.image)
    assert (page.student, page.roll, page.answers["Q1"]) == ("21ME007", Reading("21ME007"), Reading("C"))


def test_thin_light_ticks_in_a_blurred_photograph_are_never_taken_for_blanks(
    mock_paper, tmp_path, monkeypatch
):
    hardest = {
        "SOURCES": {"phone": 1},
        "INSTRUMENTS": {"pencil": 1},
        "STYLES": {"tick": 1},
        "DPI": [150],
        "DARKNESS": {"pencil": (0.5, 0.55)},
        "STROKE_WIDTH": {"pencil": (0.4, 0.45)},
        "BLUR": {"phone": (0.16, 0.2)},
    }
    for name, value in hardest.items():
        monkeypatch.setattr(ranges, name, value)
    for seed in (1002, 1013, 1014):
        counts, _ = score(sit(mock_paper, "A", seed), sheets_of(mock_paper), tmp_path)
        assert (counts["page", "right"], counts["clear", "wrong"]) == (2, 0)


@pytest.mark.parametrize("corner", CORNERS)
def test_a_slanted_photograph_that_lacks_a_corner_gives_no_wrong_answer(mock_paper, corner):
    labels = [label for label, field in Sheet(mock_paper, "", {}).fields.items() if field.kind == "mcq"]
    answers = {label: "ABCD"[at % 3] for at, label in enumerate(labels)}
    sheet = Sheet(mock_paper, "7", answers)
    draw(sheet, corner, "patch", 4, 4, level=255)
    for slant in (1e-5, 2e-5, 4e-5):
        image = cv2.warpPerspective(
            sheet.page.image, np.array([[1, 0, 0], [0, 1, 0], [0, slant, 1]]), (1240, 1754)
        )
        sure = {label: own.text for label, own in read(mock_paper, image).answers.items() if not own.doubt}
        assert sure == {label: answers.get(label, "") for label in sure}


def test_a_wedge_of_dark_table_is_not_taken_for_a_corner_mark(mock_paper, tmp_path):
    counts, _ = score(sit(mock_paper, "A", 1_000_282), sheets_of(mock_paper), tmp_path)
    assert counts["page", "right"] == 2


def test_a_page_in_black_and_white(paper):
    page = read(paper, np.uint8(Sheet(paper, "7", dpi=200).page.image > 150) * 255)
    assert (page.answers, page.two_tone) == (SURE, True)


@pytest.mark.parametrize("millimetres", [1.2, 2.2, 4.4, 6])
def test_a_feeder_that_slips_gives_no_wrong_answer(mock_paper, millimetres):
    answers = {
        label: "2468" for label, field in Sheet(mock_paper, "", {}).fields.items() if field.kind == "nat"
    }
    sheet = Sheet(mock_paper, "7", answers)
    top, bottom = (int(sheet.page.pixel(0, y)[1]) for y in (150, 250))
    sheet.page.image[top:bottom] = np.roll(
        sheet.page.image[top:bottom], round(millimetres * sheet.page.scale), 0
    )
    page = read(mock_paper, sheet.page.image)
    assert {
        label: own
        for label, own in page.answers.items()
        if not own.doubt and own.text != answers.get(label, "")
    } == {}
    assert page.problem or page.answers.keys() > answers.keys()


@pytest.mark.parametrize("shape", [(1, 1), (3, 5000), (60, 60), (900, 700)])
def test_noise_of_any_shape_is_no_sheet(paper, shape):
    assert read(paper, np.random.default_rng(0).integers(0, 256, shape, np.uint8)).problem == "unrecognised"
