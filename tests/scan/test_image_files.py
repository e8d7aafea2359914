"""From a file to the pictures that are read."""

import numpy as np
import pytest
from PIL import Image

from gatesmith.scan.image_files import pages_in
from gatesmith.scan.page_reader import read_page
from gatesmith.scan.readings import Reading, ScannedPage
from scan.samples import RIGHT, Sheet
from scan.scoring import sheets_of

SURE = {label: Reading(text) for label, text in RIGHT.items()}


def read(paper, path):
    """The page, and the height of each picture that was decoded for it."""
    heights = []

    def noted(images):
        for image in images:
            heights.append(len(image))
            yield image

    [read] = (read_page(noted(each), ScannedPage("", ""), sheets_of(paper)) for each in pages_in(path, [0]))
    return read.page, heights


@pytest.mark.parametrize("name", ["scan.jpg", "scan.pdf"])
def test_a_fine_scan_is_decoded_at_half_its_size(paper, tmp_path, name):
    sheet = Sheet(paper, "7", dpi=300)
    page, heights = read(paper, sheet.save(tmp_path / name))
    assert (page.answers, heights) == (SURE, [1754])


def test_a_sheet_that_is_small_in_its_picture_is_decoded_again_in_full(paper, tmp_path):
    table = Image.new("L", (2700, 3600), 60)
    table.paste(Sheet(paper, "7").picture(), (700, 900))
    table.save(tmp_path / "photo.jpg")
    page, heights = read(paper, tmp_path / "photo.jpg")
    assert (page.answers, heights) == (SURE, [1800, 3600])


def test_a_blank_side_is_decoded_once(paper, tmp_path):
    Image.new("L", (2480, 3508), 250).save(tmp_path / "back.jpg")
    page, heights = read(paper, tmp_path / "back.jpg")
    assert (page.problem, heights) == ("blank", [1754])


@pytest.mark.parametrize("dpi", [150, 200, 300, 600])
@pytest.mark.parametrize("name", ["scan.pdf", "scan.tif"])
def test_black_and_white_is_noticed_whatever_holds_it(paper, tmp_path, name, dpi):
    dots = Image.fromarray(np.asarray(Sheet(paper, "7", dpi=dpi).page.image > 150))
    dots.save(tmp_path / name, resolution=dpi)
    page, _ = read(paper, tmp_path / name)
    assert (page.answers, page.two_tone) == (SURE, True)


def test_a_light_mark_in_a_dithered_pdf_is_not_lost(paper, tmp_path):
    sheet = Sheet(paper, "7", answers={}, dpi=600)
    sheet.hand.darkness = 0.3
    sheet.hand.mark(sheet.page, sheet.bubble("Q1", "B"))
    sheet.picture().convert("1").save(tmp_path / "scan.pdf", resolution=600)
    assert read(paper, tmp_path / "scan.pdf")[0].answers["Q1"].doubt


def test_a_grey_pdf_is_not_taken_for_black_and_white(paper, tmp_path):
    Sheet(paper, "7").picture().convert("P").save(tmp_path / "scan.pdf")
    page, _ = read(paper, tmp_path / "scan.pdf")
    assert (page.answers, page.two_tone) == (SURE, False)
