import csv
import json
import re
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from gatesmith.papers.record import read_record
from results.classes import area, label, row, write_paper, write_rows

OFFICIAL_KEYS = Path(__file__).parents[3] / "shared" / "gate-keys"
NAME = '=1+1 <script>alert("x")</script>'


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def files(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


@pytest.fixture
def sat(tmp_path):
    sets = write_paper(tmp_path / "paper")
    blanks = dict.fromkeys(["plot", "choice", "sizes", "face", "whole"], "")
    rows = [
        row("007", sets["A"]) | {"name": NAME},
        row("../../CON", sets["B"], plot=area(sets["B"]) / 2, face="no idea"),
        row("@3", sets["C"], unit=label(sets["C"], "item-3", "joule"), sketch=0, **blanks),
        {"roll": "4", "set": "absent"},
    ]
    return tmp_path / "paper", write_rows(tmp_path / "r.csv", rows)


def test_the_table_and_what_needs_attention(cli, sat):
    done = cli("grade", *sat)
    assert done.code == 0
    assert re.search(r"@3 +C +0 +2 +5 +-0\.33 +3 +33\.3", done.out)
    assert "4 (marked absent in row 5)" in done.out
    assert re.search(r"CON Q\da 'no idea': Type one number", done.out)


def test_json_has_exact_totals_and_each_verdict(cli, sat):
    document = json.loads(cli("grade", *sat, "--json").out)
    students = document["students"]
    assert [(each["roll"], each["total"], each["rank"]) for each in students] == [
        ("007", "14", 1),
        ("../../CON", "11", 2),
        ("@3", "-1/3", 3),
    ]
    assert students[0]["name"] == NAME and document["absent"][0]["roll"] == "4"
    plot = next(answer for answer in students[1]["answers"].values() if answer["item"] == "item-1")
    assert (plot["status"], plot["mistake"], plot["marks"], plot["max_marks"]) == (
        "wrong",
        "halved",
        "0",
        "2",
    )


def test_marks_files_keep_text_as_text_and_numbers_as_numbers(cli, sat, tmp_path):
    cli("grade", *sat, "-o", tmp_path / "out")
    header, first, _, third, absent = read_csv(tmp_path / "out" / "marks.csv")
    assert header[8:] == ["item-1", "item-2", "item-3", "item-4", "item-5 face", "item-5 whole", "item-6"]
    assert first[:2] + first[8:] == ["007", "'" + NAME, "2", "1", "1", "2", "1", "2", "5"]
    assert (third[0], third[4], third[10]) == ("'@3", "-0.33", "-0.3333")
    assert absent[3:5] == ["absent", ""]
    sheet = openpyxl.load_workbook(tmp_path / "out" / "marks.xlsx")["Marks"]
    cells = [(sheet[place].value, sheet[place].data_type) for place in ("A2", "B2", "A4", "E4")]
    assert cells == [("007", "s"), (NAME, "s"), ("@3", "s"), (-0.33, "n")]


def test_gradebooks(cli, sat, tmp_path):
    cli("grade", *sat, "-o", tmp_path / "out", "--only", "gradebooks")
    moodle, canvas = (read_csv(tmp_path / "out" / name) for name in ("moodle.csv", "canvas.csv"))
    assert moodle[0] == ["ID number", "Email address", "Class test (out of 14)", "Class test (%)"]
    assert (moodle[2], len(moodle)) == (["../../CON", "", "11", "78.57"], 4)
    assert canvas[0] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Class test"]
    assert (canvas[1], canvas[2][2:]) == (["Points Possible", "", "", "", "", "14"], ["007", "", "", "14"])


def test_a_feedback_sheet_is_the_students_own(cli, sat, tmp_path):
    cli(
        "regrade",
        *sat,
        "--student",
        "007",
        "--item",
        "item-1",
        "--marks",
        "1",
        "--reason",
        "Private matter",
        "-y",
    )
    cli("grade", *sat, "-o", tmp_path / "out")
    folder = tmp_path / "out" / "feedback"
    assert files(folder) == ["feedback-007.html", "feedback-3.html", "feedback-CON.html"]
    first, second = (
        (folder / f"feedback-{stem}.html").read_text(encoding="utf-8") for stem in ("007", "CON")
    )
    assert "&lt;script&gt;alert" in first and "<script>alert" not in first and "Private matter" in first
    own = area(read_record(sat[0]).read_set("B"))
    assert (
        f">{own / 2}<" in second
        and "That is the area of a triangle." in second
        and f"Answer: {own}" in second
    )
    assert "Private matter" not in second and "alert(" not in second


def test_a_folder_keeps_the_users_files_and_nothing_stale(cli, sat, tmp_path):
    out = tmp_path / "out"
    out.mkdir()
    (out / "report.html").write_text("mine")
    cli("grade", *sat, "-o", out)
    (out / "feedback" / "notes.txt").write_text("mine too")
    (out / "moodle.csv").write_text("edited")
    assert "kept as moodle.kept-1.csv" in cli("grade", *sat, "-o", out, "--only", "csv").err
    assert files(out)[1:] == [
        "feedback/notes.txt",
        "marks.csv",
        "moodle.kept-1.csv",
        "report.kept-1.html",
        "to-check.csv",
    ]
    assert [(out / name).read_text() for name in ("moodle.kept-1.csv", "report.kept-1.html")] == [
        "edited",
        "mine",
    ]


def test_a_file_that_cannot_be_replaced_leaves_the_old_results_whole(cli, sat, tmp_path, monkeypatch):
    out, rename = tmp_path / "out", Path.rename
    cli("grade", *sat, "-o", out)
    before = {name: (out / name).read_bytes() for name in files(out)}

    def locked(path, target):
        if path == out / "marks.xlsx":
            raise PermissionError(13, "In use")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", locked)
    assert "close any of its files" in cli("grade", *sat, "-o", out, "--only", "csv").err
    assert {name: (out / name).read_bytes() for name in files(out)} == before


def test_the_responses_are_never_written_over(cli, sat, tmp_path):
    responses = sat[1].rename(tmp_path / "marks.csv")
    assert "take this file's place" in cli("grade", sat[0], responses, "-o", tmp_path).err


def test_problems_stop_the_run_unless_it_is_told_to_keep_going(cli, sat, tmp_path):
    sat[1].write_text(sat[1].read_text().replace("007,A", "007,Z").replace("no idea", "3-Apr"))
    done = cli("grade", *sat, "-o", tmp_path / "out")
    assert (done.code, done.out, (tmp_path / "out").exists()) == (2, "", False)
    assert "row 2, column B (set)" in done.err and "'3-Apr' is a date" in done.err
    assert cli("grade", *sat, "-o", tmp_path / "out", "--keep-going").code == 0
    statuses = {each[0]: each[3] for each in read_csv(tmp_path / "out" / "marks.csv")[1:]}
    assert statuses == {"'@3": "marked", "4": "absent", "007": "not marked", "../../CON": "not marked"}


def test_the_blank_sheet_and_the_key_that_paper_writes(cli, tmp_path):
    (tmp_path / "roster.csv").write_text("roll,name\n001,Asha\n002,Ravi\n")
    paper = tmp_path / "quiz"
    assert cli("paper", "quiz", "-o", paper, "--roster", tmp_path / "roster.csv", "--seed", "1").code == 0
    assert "all 2 would be absent" in cli("grade", paper, paper / "responses.csv").err
    header, first, second = read_csv(paper / "responses.csv")
    keys = read_csv(paper / "keys" / "key-001.csv")[1:]
    first[4:] = [key[3].lstrip("'").split(" to ")[0].split(" OR ")[0] for key in keys]
    write_rows(paper / "responses.csv", [dict(zip(header, each, strict=True)) for each in (first, second)])
    for source in (paper, paper / "keys" / "key-001.csv"):
        done = cli("grade", source, paper / "responses.csv", "--json", "--keep-going")
        [student] = json.loads(done.out)["students"]
        assert (student["roll"], Fraction(student["total"])) == ("001", sum(Fraction(key[4]) for key in keys))


@pytest.mark.skipif(not OFFICIAL_KEYS.is_dir(), reason="GATE's own keys are not part of the project")
@pytest.mark.parametrize("suffix", [".csv", ".pdf"])
def test_official_keys(cli, tmp_path, suffix):
    for key in OFFICIAL_KEYS.glob(f"*{suffix}"):
        with key.with_suffix(".csv").open(encoding="utf-8") as file:
            printed = [each["key_as_printed"].replace("‐", "-") for each in csv.DictReader(file)]
        right = {
            f"Q{n}": re.split(" to | ?: ?| OR ", text)[0].replace("MTA", "")
            for n, text in enumerate(printed, 1)
        }
        responses = write_rows(tmp_path / "r.csv", [{"roll": "1", **right}, {"roll": "2"}])
        students = json.loads(cli("grade", key, responses, "--json").out)["students"]
        assert students[0]["total"] == "100", key.name
        assert (students[1]["total"] == "0") == ("MTA" not in printed), key.name


def test_two_tests_of_one_course_get_columns_of_their_own(cli, tmp_path):
    blueprint, folder = tmp_path / "test.yaml", tmp_path / "paper"
    blueprint.write_text(
        "title: Fluids\nsubtitle: Test 2\nsections: [{questions: [flow-regime]}]", encoding="utf-8"
    )
    cli("paper", blueprint, "-o", folder)
    (folder / "responses.csv").write_text("roll,Q1\n1,A\n", encoding="utf-8")
    cli("grade", folder, folder / "responses.csv", "-o", tmp_path / "out", "--only", "gradebooks")
    assert read_csv(tmp_path / "out" / "canvas.csv")[0][-1] == "Fluids: Test 2"
    assert read_csv(tmp_path / "out" / "moodle.csv")[0][-1] == "Fluids: Test 2 (%)"
    amended = cli("regrade", folder, "--item", "Q1", "--marks-to-all", "--reason", "Unclear", "--yes")
    assert "The files in keys/ stay as they were printed" in amended.out
