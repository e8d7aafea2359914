"""`gatesmith scan`, from files to marks."""

import json
import shutil
import struct
import zlib

import numpy as np
import pytest
from PIL import Image

from gatesmith.scan import batch
from scan.samples import RIGHT, Sheet, print_paper, rows_of
from scan.students import rendered


@pytest.fixture
def scan(cli, tmp_path):
    """Gives the report, with the open flags as (kind, title), and standard error as `err`."""

    def run(folder, *arguments):
        done = cli("scan", folder, *arguments, "-o", tmp_path / "out.csv", "--json")
        assert done.code == 0, done.err
        report = json.loads(done.out)
        report["open"] = [(flag["kind"], flag["title"]) for flag in report["flags"] if not flag["settled"]]
        return report | {"err": done.err, "rows": rows_of(tmp_path / "out.csv")}

    return run


@pytest.fixture
def settle(scan, tmp_path):
    def run(folder, report, by_title):
        corrections = {
            flag["key"]: by_title[flag["title"]] for flag in report["flags"] if flag["title"] in by_title
        }
        assert len(corrections) == len(by_title)
        (tmp_path / "fix.json").write_text(
            json.dumps({"paper": report["id"], "corrections": corrections}), encoding="utf-8"
        )
        return scan(folder, "--corrections", tmp_path / "fix.json")

    return run


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def totals(cli, folder):
    done = cli("grade", folder, "out.csv", "--json")
    return {student["roll"]: student["total"] for student in json.loads(done.out)["students"]}, done.err


def answers(row):
    return {label: row[label] for label in RIGHT}


def test_every_format_in_any_order_and_any_way_up(cli, scan, paper):
    pictures = [
        Sheet(paper, f"R{n}", code="AB"[n % 2]).picture().rotate(90 * n, expand=True) for n in range(10)
    ]
    pictures[0].save("a.pdf", save_all=True, append_images=[pictures[1], Image.new("L", (1240, 1754), 250)])
    pictures[2].save(
        "b.tiff", save_all=True, append_images=[pictures[3].convert("RGB")], compression="tiff_lzw"
    )
    pictures[4].convert("RGB").save("c.JPG")
    pictures[5].convert("CMYK").save("d.jpeg")
    Image.fromarray(np.asarray(pictures[6], np.uint16) * 257).save("deep.png", compress_level=1)
    Image.merge("LA", [pictures[7].point(lambda _: 0), pictures[7].point(lambda v: 255 - v)]).save(
        "clear.png"
    )
    pictures[8].point(lambda v: 255 * (v > 170), "1").save("fax.pdf", resolution=150)
    pictures[9].save("really a jpeg.png", "JPEG")
    report = scan(paper, ".")
    assert (report["pages"], report["open"]) == ({"read": 10, "blank": 1}, [])
    assert [row["set"] for row in report["rows"].values()] == list("AB" * 5)
    assert totals(cli, paper)[0] == {f"R{n}": "5" for n in range(10)}


def test_a_flagged_answer_has_no_marks_and_no_penalty_until_it_is_settled(cli, scan, settle, paper):
    sheet = Sheet(paper, "7", RIGHT | {"Q1": "A;B"})
    sheet.hand.erased(sheet.page, sheet.bubble("Q3", "9", 1))
    report = scan(paper, sheet.save("one.png"))
    assert answers(report["rows"]["7"]) == {"Q1": "?flagged", "Q2": "A;C", "Q3": "?flagged"}
    marks, said = totals(cli, paper)
    assert marks == {"7": "2"}
    assert "Flags from scanning remain" in said
    report = settle(paper, report, {"7, Q1": "b", "7, Q3": "1_2"})
    assert report["open"] == [("answer", "7, Q3")]
    assert "7, Q3: '1_2' cannot be used. Type a number" in report["err"]
    assert settle(paper, report, {"7, Q3": "-12.5"})["open"] == []
    marks, said = totals(cli, paper)
    assert (marks, "Flags" in said) == ({"7": "5"}, False)
    shutil.move("one.png", "renamed.png")
    for more in ([Sheet(paper, "8").save("two.png")], ["two.png", "--fresh"]):
        report = scan(paper, "renamed.png", *more)
        assert (report["open"], [answers(row) for row in report["rows"].values()]) == ([], [RIGHT, RIGHT])


def test_cells_typed_into_the_file_are_kept(scan, paper, tmp_path):
    scan(
        paper,
        Sheet(paper, "7", RIGHT | {"Q1": "A;B"}).save("a.png"),
        Sheet(paper, "80", {"Q3": "1.50"}).save("b.png"),
    )
    # As a European Excel saves it, with a roll number corrected and a student added.
    revision = rows_of(tmp_path / "out.csv")["7"]["revision"]
    rows = [
        "roll;name;set;revision;Q1;Q2;Q3;Q4",
        '7;;A;{0};B;"A;C";-12,5;3,5',
        "88;;A;{0};;;1,5;",
        "9;Late;B;{0};C;;;1",
    ]
    (tmp_path / "out.csv").write_text("\n".join(rows).format(revision), encoding="cp1252")
    for _ in range(2):
        report = scan(paper, "a.png", "b.png")
        assert (report["open"], list(report["rows"])) == ([], ["7", "88", "9"])
        assert answers(report["rows"]["7"]) == RIGHT
        assert [row["Q4"] for row in report["rows"].values()] == ["3.5", "", "1"]


def test_answers_that_were_typed_before_any_scan_are_not_overwritten(cli, paper, tmp_path):
    (tmp_path / "out.csv").write_text("roll,Q1\n7,B\n", encoding="utf-8")
    done = cli("scan", paper, Sheet(paper, "7").save("a.png"), "-o", "out.csv")
    assert (done.code, "already holds answers" in done.err) == (2, True)
    assert (tmp_path / "out.csv").read_text(encoding="utf-8") == "roll,Q1\n7,B\n"


def test_a_roster_names_the_pages_and_shows_who_is_missing(cli, scan, settle, named_paper, tmp_path):
    shutil.copy(named_paper / "responses.csv", tmp_path / "out.csv")
    Sheet(named_paper, pdf="students/sheet-21ME007.pdf").save("named.png")
    Sheet(named_paper, "21CS007").save("spare.png")
    Sheet(named_paper, "43").save("stranger.png")
    Sheet(named_paper, "    9", pdf="students/sheet-0042.pdf").save("borrowed.png")
    Sheet(named_paper, "").save("nameless.png")
    report = scan(named_paper, ".")
    rolls = [("roll", f"{name}.png") for name in ("borrowed", "nameless", "stranger")]
    assert report["open"] == [*rolls, ("absent", "0042 (Asha Rao)")]
    marks, said = totals(cli, named_paper)
    assert (marks, "4 pages or sheets" in said) == ({"21/CS/007": "5", "21ME007": "5"}, True)
    report = settle(named_paper, report, {"stranger.png": "42", "borrowed.png": None, "nameless.png": None})
    assert report["open"] == []
    assert totals(cli, named_paper)[0] == {"21/CS/007": "5", "21ME007": "5", "0042": "5"}


def test_repeated_and_foreign_pages(scan, settle, paper, named_paper):
    Sheet(paper, "7").save("first.png")
    Sheet(paper, "7", RIGHT | {"Q1": "C"}).save("second.png")
    shutil.copy(Sheet(paper, "9").save("twice.png"), "twice again.png")
    Sheet(named_paper, "7").save("other paper.png")
    Image.fromarray(rendered(paper / "print" / "paper-A.pdf", 100)[0]).save("cover.png")
    report = scan(paper, ".")
    assert sorted(kind for kind, _ in report["open"]) == ["foreign", *["repeated"] * 4, "unrecognised"]
    assert answers(report["rows"]["7"]) == RIGHT | {"Q1": "?flagged"}
    left_out = dict.fromkeys(["twice.png", "other paper.png", "cover.png"])
    report = settle(paper, report, {"second.png": "8"} | left_out)
    assert report["open"] == []
    assert {roll: row["Q1"] for roll, row in report["rows"].items()} == {"7": "B", "8": "C", "9": "B"}


def test_a_missing_page_is_flagged_until_it_comes(scan, settle, mock_paper):
    front, back = Sheet(mock_paper, "7", {"Q1": "A"}), Sheet(mock_paper, "1", {}, number=2)
    report = scan(mock_paper, front.save("front.png"))
    assert report["open"] == [("missing", "7, page 2")]
    assert {
        label for label, text in report["rows"]["7"].items() if text == "?flagged"
    } == back.fields.keys() - {"roll"}
    report = scan(mock_paper, back.save("back.png"))
    assert report["open"] == [("missing", "1, page 1"), ("missing", "7, page 2")]
    report = settle(mock_paper, report, {"back.png": "7"})
    assert (report["open"], list(report["rows"])) == ([], ["7"])
    assert [text for text in list(report["rows"]["7"].values())[4:] if text] == ["A"]


def test_a_sheet_of_an_earlier_revision_is_marked_against_it(cli, scan, paper, tmp_path):
    revised = shutil.copytree(paper, tmp_path / "revised")
    assert cli("paper", revised, "--redraw", "difference").code == 0
    report = scan(revised, Sheet(paper, "1").save("old.png"), Sheet(revised, "2").save("new.png"))
    assert [row["revision"][:2] for row in report["rows"].values()] == ["R1", "R2"]
    assert totals(cli, revised)[0] == {"1": "5", "2": "5"}


def png_claiming(width, height):
    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    head = chunk(b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT" + zlib.compress(bytes(100))) + chunk(b"IEND")


@pytest.mark.parametrize("jobs", [1, 2])
def test_bad_files_are_named_and_skipped(scan, paper, tmp_path, jobs):
    picture = Sheet(paper, "7").picture()
    for name in ("good.jpg", "whole.pdf", "whole.png"):
        picture.save(name)
    pdf = (tmp_path / "whole.pdf").read_bytes()
    bad = {
        "cut.jpg": (tmp_path / "good.jpg").read_bytes()[:20_000],
        "cut.png": (tmp_path / "whole.png").read_bytes()[:20_000],
        "cut.pdf": pdf[:300],
        "empty.png": b"",
        "text.tif": b"not a picture",
        "huge.png": png_claiming(10_000, 9_000),
        "huge vast.png": png_claiming(90_000, 90_000),
        "huge.pdf": pdf.replace(b"/Width 1241", b"/Width 99999"),
    }
    for name, content in bad.items():
        (tmp_path / name).write_bytes(content)
    report = scan(paper, *bad, "good.jpg", "--jobs", jobs)
    assert answers(report["rows"]["7"]) == RIGHT
    assert sorted(report["open"]) == [("skipped", name) for name in sorted(bad)]
    for name in bad:
        assert (
            f"Skipped {name}: {'The picture has more than 80 million' * name.startswith('huge')}"
            in report["err"]
        )
    Sheet(paper, "8").save("cut.jpg")
    assert ("skipped", "cut.jpg") not in scan(paper, "cut.jpg")["open"]


def test_the_pages_before_the_damage_in_a_tiff_are_read(scan, paper, tmp_path):
    first, second = (Sheet(paper, roll).picture() for roll in "12")
    first.save("cut.tif", save_all=True, append_images=[second])
    (tmp_path / "cut.tif").write_bytes((tmp_path / "cut.tif").read_bytes()[:-100_000])
    report = scan(paper, "cut.tif")
    assert (answers(report["rows"]["1"]), report["open"]) == (RIGHT, [("skipped", "cut.tif, page 2")])


def test_without_the_extra_it_says_how_to_install_it(cli, paper, monkeypatch):
    monkeypatch.setattr(batch, "find_spec", lambda name: None)
    done = cli("scan", paper, "any.pdf")
    assert (done.code, '-m pip install "opencv-python-headless' in done.err) == (2, True)


def test_mistakes_on_the_command_line(cli, scan, paper, named_paper, tmp_path):
    scan(paper, Sheet(paper, "7").save("a.png"))
    (tmp_path / "other.json").write_text('{"paper": "X", "corrections": {}}', encoding="utf-8")
    for arguments, said in [
        ((paper, "nowhere.pdf"), "nowhere.pdf: There is no such file"),
        ((paper,), "Give the scans"),
        ((paper, "a.png", "-o", "out.xlsx"), "End the name in .csv"),
        ((named_paper, "a.png", "-o", "out.csv"), "of another paper"),
        ((paper, "-o", "out.csv", "--corrections", "a.png"), "not a file of corrections"),
        ((paper, "-o", "out.csv", "--corrections", "other.json"), "for another paper"),
    ]:
        done = cli("scan", *arguments)
        assert (done.code, said in done.err) == (2, True), done.err


def test_with_a_paper_each_the_code_alone_names_the_student(cli, scan, tmp_path, capsys):
    (tmp_path / "roster.csv").write_text(
        "roll,name\nரோல்/1,One\n2021-BTECH-CIVIL-00017,Two\n", encoding="utf-8"
    )
    own = print_paper(tmp_path, "--roster", tmp_path / "roster.csv")
    capsys.readouterr()
    for roll, pdf in zip(
        ("2021-BTECH-CIVIL-00017", "ரோல்/1"), sorted((own / "print").glob("sheet-*")), strict=True
    ):
        Sheet(own, code=roll, pdf=pdf.name).save(f"{pdf.stem}.png")
    assert scan(own, "*.png")["open"] == []
    assert totals(cli, own)[0] == {"ரோல்/1": "5", "2021-BTECH-CIVIL-00017": "5"}
