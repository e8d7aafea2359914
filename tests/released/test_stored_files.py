"""Files that the first release wrote or read. They are never rewritten: a new format gets a new folder."""

import json
import zipfile
from pathlib import Path

import pytest

import gatesmith
from gatesmith.papers.blueprint import load_blueprint
from gatesmith.render.html import solution_html, variant_html

pytestmark = pytest.mark.usefixtures("stored")


def document(cli, command):
    done = cli(*command.split(), "--json")
    assert done.code == 0, done.err
    return json.loads(done.out)


def totals(cli, command):
    return {student["roll"]: student["total"] for student in document(cli, command)["students"]}


def test_question_files_open_and_a_seed_gives_the_same_numbers():
    with zipfile.ZipFile("questions.zip") as archive:
        archive.extractall("old-bank")
    bank = gatesmith.load_bank("old-bank")
    for name, released in json.loads(Path("questions-seed-7.json").read_bytes()).items():
        variant = bank[name].variant(7)
        assert Path(bank[name].path).parts[0] == "old-bank"
        assert [variant.given, [str(part.key) for part in variant.parts.values() or [variant]]] == released
        assert variant_html(variant) and solution_html(variant)
    mock = load_blueprint("old-bank/blueprints/gate-mock.yaml")
    assert sum(wanted.count for wanted in mock.requests) == 65


def test_a_stored_variant_grades_diagnoses_and_carries():
    variant = gatesmith.Variant.from_dict(json.loads(Path("variant.json").read_bytes()))
    assert variant.grade({"perimeter": "2000 cm", "wire": "60"}).marks == 3
    slipped = variant.grade({"perimeter": "10", "wire": "30"}).parts
    assert (slipped["perimeter"].mistake, slipped["wire"].status) == ("two-sides", "carried")


def test_a_blueprint_and_copied_layouts_print_the_same_key(cli):
    document(cli, "paper blueprint.yaml -o again --sets 2 --seed 1 --bank bank --layouts layouts")
    assert Path("again/keys/key-A.csv").read_text("utf-8-sig") == Path("key-A.csv").read_text("utf-8-sig")


def test_a_paper_record_and_its_amendments_give_the_same_marks(cli):
    # 002: 1 + 2 + 2 + 1 by amended keys, 1/2 by ruling, 3 written. 003: -1/3 - 1/2, and 1 read as 25.
    assert totals(cli, "grade paper paper/responses.csv") == {"001": "11", "002": "19/2", "003": "1/6"}
    Path("paper/amendments.json").unlink()
    assert totals(cli, "grade paper paper/responses.csv") == {"001": "11", "002": "13/6", "003": "-5/6"}


def test_a_printed_sheet_and_an_earlier_scan_are_read(cli):
    document(cli, "scan paper sheet.jpg -o scanned.csv --corrections corrections.json")
    assert totals(cli, "grade paper scanned.csv") == {"4": "7", "5": "3"}


def test_an_exports_record_marks_moodles_report(cli):
    assert totals(cli, "grade quiz.xml.record.jsonl moodle-report.csv") == {"001": "2", "002": "0"}


def test_a_practice_history_opens_whole(cli):
    done = cli("progress", "--data", "data", "-o", "answers.csv")
    assert (done.code, done.err) == (0, "")
    _, wrong, right = Path("answers.csv").read_text("utf-8-sig").splitlines()
    assert "private-choice" in wrong and ",C,wrong," in wrong and "five" in wrong
    assert "2000 cm" in right and ",correct," in right
