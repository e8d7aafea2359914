"""Scanned answer sheets at the desk. The paper is that of `sample.py`, worth 7 marks."""

import io
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from gatesmith.scan import batch
from gatesmith.web.desk import results
from gatesmith.web.desk.classes import PrintedClass, store_responses
from gatesmith.web.desk.printing import delete_printing, read_file
from gatesmith.web.scans import piles, reading
from gatesmith.web.scans.models import Picture, Pile, UploadPiece
from scan.samples import Sheet
from web import desk_sample, sample
from web.browsing import check_page
from web.desk_sample import fields, words


@pytest.fixture
def printing(stored, tmp_path):
    with desk_sample.in_place():
        printed = desk_sample.printed(stored)
    (tmp_path / "print").mkdir()
    for name in ("record.json", "print/sheet-A.pdf"):
        (tmp_path / name).write_bytes(b"".join(read_file(printed, name)))
    return printed


@pytest.fixture
def upload(desk, printing, tmp_path, monkeypatch):
    """Sends sheets, as {roll: answers}, and any other files; then lets the sweep run in this process."""
    monkeypatch.setattr(reading, "run_apart", lambda work, doing, seconds: work())

    def send(sheets, *others):
        files = list(others)
        for roll, answers in sheets.items():
            Sheet(tmp_path, roll, answers).picture().save(content := io.BytesIO(), "JPEG")
            files.append(SimpleUploadedFile(f"{roll}.jpg", content.getvalue()))
        response = desk.post(reverse("scans:home", args=[printing.pk]), {"scans": files})
        while reading.read_next():
            pass
        return response

    return send


def totals(printing):
    return {row.roll: row.total for row in PrintedClass(printing).compute(results.summary).students}


@pytest.mark.both_databases
def test_from_an_upload_through_its_flags_to_marks(desk, upload, printing):
    home, review = (reverse(name, args=[printing.pk]) for name in ("scans:home", "scans:review"))
    upload({"1": sample.RIGHT, "2": sample.RIGHT | {"Q1": "A;B"}}, SimpleUploadedFile("<b>bad.png", b"junk"))
    assert "Skipped <b>bad.png" in words(desk.get(home))
    assert "2 flags to settle" in words(desk.get(home))
    assert totals(printing) == {"1": 5, "2": 4}
    assert "Flags from scanning remain" in words(
        desk.get(reverse("desk:marks", args=["printing", printing.pk]))
    )
    assert not UploadPiece.objects.exists()

    form = fields(desk.get(review))
    skipped, answer = (name.removeprefix("choice ") for name in form if name.startswith("choice "))
    form |= {f"choice {skipped}": "waive", f"choice {answer}": "text", f"text {answer}": "E"}
    refused = desk.post(review, form)
    assert (refused.status_code, fields(refused)[f"text {answer}"]) == (400, "E")
    desk.post(review, fields(refused) | {f"text {answer}": "b"})
    upload({"1": sample.RIGHT, "3": {"Q2": "A;C"}})
    assert "No flags remain" in words(desk.get(home))
    assert totals(printing) == {"1": 5, "2": 5, "3": 2}
    assert printing.response_files.count() == 1

    desk.post(review, {f"choice {answer}": "open"})
    reading.read_next()
    assert totals(printing)["2"] == 4
    desk.post(reverse("scans:delete", args=[printing.pk]))
    assert (Picture.objects.count(), len(totals(printing))) == (0, 3)


def test_changes_to_the_downloaded_responses_outlast_more_scans(upload, printing):
    upload({"1": sample.RIGHT | {"Q4b": "99"}})
    edited = bytes(printing.response_files.get().content).replace(b",99", b",25")
    store_responses(printing, "edited.csv", edited)
    upload({"2": {"Q1": "B"}})
    assert totals(printing) == {"1": 5, "2": 1}
    delete_printing(printing)
    assert not Pile.objects.exists()


def test_uploads_that_are_refused(upload, monkeypatch):
    assert "Choose the files" in words(upload({}))
    monkeypatch.setattr(reading, "MAX_PAGES", 1)
    upload({"1": {}, "2": {}})
    assert (Picture.objects.count(), Pile.objects.get().notes[0][:17]) == (0, "Nothing was added")
    monkeypatch.setattr(piles, "MAX_UPLOAD_BYTES", 1000)
    assert "a few at a time" in words(upload({"1": {}}))
    monkeypatch.setattr(batch, "find_spec", lambda name: None)
    assert "opencv-python-headless" in words(upload({"1": {}}))
    assert not UploadPiece.objects.exists()


def test_work_that_a_stopped_server_had_begun_is_taken_over(upload, printing):
    pile = Pile.objects.create(
        printing=printing, run=1, tries=1, leased_until=timezone.now() + timedelta(hours=1)
    )
    upload({"1": sample.RIGHT})
    assert not pile.pages.exists()
    Pile.objects.update(leased_until=timezone.now())
    reading.read_next()
    assert totals(printing) == {"1": 5}


def test_in_a_browser(server, open_page, instructor, printing, tmp_path):
    sheet = Sheet(tmp_path, "21ME007", sample.RIGHT | {"Q1": ""})
    sheet.hand.faint(sheet.page, sheet.bubble("Q1", "B"))
    sheet.hand.crossed_out(sheet.page, sheet.bubble("Q4a", "7", 1))
    page = open_page(server, instructor)
    page.goto(reverse("desk:printing", args=[printing.pk]))
    page.click("text=Upload their scans")
    page.set_input_files("#scans", sheet.save(tmp_path / "scan.pdf"))
    page.click("text=Upload and read")
    page.wait_for_selector("text=2 flags to settle", timeout=120_000)
    check_page(page, "scans")
    page.click("text=Review the flags")
    page.wait_for_selector("text=2 of 2 not settled")
    check_page(page, "scan-review")
    assert (
        page.locator(".flag img").first.evaluate("image => image.decode().then(() => image.naturalWidth)")
        > 100
    )
    page.fill(".flag [type=text] >> nth=0", "B")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    page.click("text=Save and mark")
    page.wait_for_selector("text=No flags remain", timeout=120_000)
    assert totals(printing) == {"21ME007": 5}
