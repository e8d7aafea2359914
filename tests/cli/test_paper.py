import csv
import json
import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pypdfium2
import pytest

from gatesmith.errors import GatesmithError
from gatesmith.papers.record import read_record
from gatesmith.results.key_files import read_key_file
from gatesmith.tables.roster import read_roster
from papers.samples import BLUEPRINT, asking, page_texts, printed_questions, write_bank

AWKWARD = '#read("x") $a$ _b_ *c* @d <e> \\f ../g'


@pytest.fixture
def paper(cli, tmp_path, monkeypatch):
    """Run the command beside a small bank and a blueprint, `exam.yaml`, and insist on its exit status."""
    monkeypatch.chdir(tmp_path)
    write_bank(tmp_path / "bank")
    Path("exam.yaml").write_text(BLUEPRINT, encoding="utf-8")

    def run(*arguments, code=0):
        new = not {"--redraw", "--swap", "--copy-layouts"} & set(arguments)
        finished = cli("paper", *(["exam.yaml", "-o", "out", "--bank", "bank"] * new), *arguments)
        assert finished.code == code, finished.err
        return finished

    return run


def contents(folder="out"):
    paths = sorted(path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def write_roster(*rows):
    with Path("roster.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("Roll No.", "Name"), *rows])
    return "--roster", "roster.csv"


def test_the_folder_of_two_sets(paper):
    report = json.loads(paper("--sets", 2, "--json").out)
    assert (report["sets"], report["marks"], len(report["items"])) == (["A", "B"], "16", 8)
    each = (
        "keys/key-{}.csv",
        "keys/key-{}.pdf",
        "keys/solutions-{}.pdf",
        "print/paper-{}.pdf",
        "print/sheet-{}.pdf",
    )
    names = {name.format(code) for name in each for code in "AB"}
    assert set(contents()) == names | {"print/all.pdf", "record.json", "responses.csv"}
    header = "roll,name,set,revision,Q1,Q2,Q3,Q4,Q5,Q6,Q7a,Q7b,Q8"
    assert Path("out/responses.csv").read_text(encoding="utf-8-sig").split() == [header]
    pages = page_texts("out/print/paper-B.pdf")
    for number, text in enumerate(pages, start=1):
        assert "Set B" in text
        assert f"Revision {report['revision']} Page {number} of {len(pages)}" in text
    for words in (
        "Duration: 1 hour",
        "Maximum marks: 16",
        "1/3 mark in a 1-mark question and 2/3 mark in a 2",
    ):
        assert words in pages[0]
    for words in ("Q.1 – Q.2 carry one mark each", "Q.3 carries two marks", "Q.7b", "Sketch y = x"):
        assert words in " ".join(pages)
    assert "A parabola." in page_texts("out/keys/solutions-B.pdf")[-1]


@pytest.mark.parametrize("suffix", ["csv", "pdf"])
def test_the_key_answers_the_paper_as_it_is_printed(paper, suffix):
    paper("--sets", 3, "--seed", 5)
    kinds = ["mcq", "mcq", "msq", "nat", "nat", "mcq", "nat", "nat", "written"]
    for code in "ABC":
        rows = {row.label: row for row in read_key_file(f"out/keys/key-{code}.{suffix}")}
        printed = printed_questions(f"out/print/paper-{code}.pdf")
        assert [row.marks for row in rows.values()] == [1, 1, 2, 1, 1, 2, 1, 2, 5]
        assert [row.kind for row in rows.values()] == kinds
        for number in (1, 2, 3):
            assert rows[f"Q{number}"].key.labels == tuple(re.findall(r"\((.)\) Good", printed[number]))
        left = {}
        for number in (4, 5, 6):
            length, cut = re.search(r"of (\d+) m is cut back by (\d+) m", printed[number]).groups()
            left[number] = Decimal(length) - Decimal(cut)
        for number in (4, 5):
            assert rows[f"Q{number}"].key.ranges == ((left[number], left[number]),)
        assert f"({rows['Q6'].key.labels[0]}) −{-left[6]} m" in printed[6]
        start = int(re.search(r"Start from (\d+)", printed[7])[1])
        assert rows["Q7a"].key.covers(2 * start)
        assert rows["Q7b"].key.covers(4 * start)


def test_a_students_paper_gives_nothing_away(paper):
    report = paper("--json").out
    record = read_record("out")
    assert record.paper.seed not in report
    variants = record.read_set("A").variants.values()
    secrets = [record.paper.seed, "Secret title", "item-", "parabola", "is bad", "Take it away"]
    secrets += [text for variant in variants for text in (variant.question, str(variant.seed))]
    for name in ("out/print/paper-A.pdf", "out/print/all.pdf"):
        everything = " ".join(page_texts(name)) + Path(name).read_bytes().decode("latin-1")
        assert [secret for secret in secrets if secret in everything] == []
    paper("--force")
    assert read_record("out").paper.seed != record.paper.seed


def test_the_records_seed_gives_the_same_bytes_in_other_processes(paper):
    paper("--sets", 5, *write_roster(("1", "Asha"), ("2", "Ravi")))
    again = [
        "exam.yaml",
        "-o",
        "again",
        "--bank",
        "bank",
        "--sets",
        "5",
        "--roster",
        "roster.csv",
        "--jobs",
        "2",
    ]
    command = [sys.executable, "-m", "gatesmith", "paper", *again, "--seed", read_record("out").paper.seed]
    subprocess.run(command, check=True, capture_output=True)
    assert contents("again") == contents()


def test_a_paper_for_each_student_with_text_that_stays_text(paper):
    Path("exam.yaml").write_text(BLUEPRINT.replace("Test paper", f"'{AWKWARD}'"), encoding="utf-8")
    rows = [("007", AWKWARD), ("../21/CS", "=1+1")]
    paper(*write_roster(*rows))
    assert {name for name in contents() if name.startswith("print/paper")} == {
        "print/paper-007.pdf",
        "print/paper-21-CS.pdf",
    }
    cover = page_texts("out/print/paper-007.pdf")[0]
    assert f"Name {AWKWARD} Roll number 007" in cover
    assert cover.count(AWKWARD) == 3
    assert all("Roll no. ../21/CS" in text for text in page_texts("out/print/paper-21-CS.pdf"))
    assert [student[:3] for student in read_roster("out/responses.csv")] == [(*row, row[0]) for row in rows]
    assert (
        printed_questions("out/print/paper-007.pdf")[7] != printed_questions("out/print/paper-21-CS.pdf")[7]
    )


def test_students_are_dealt_the_sets_and_each_starts_a_fresh_sheet(paper):
    paper("--sets", 2, "--seed", 1, *write_roster(("3", "Asha"), ("1", "Ravi"), ("2", "Meena")))
    pages = page_texts("out/print/all.pdf")
    covers = {number: text for number, text in enumerate(pages) if "Maximum marks" in text}
    assert [re.search(r"Set (.) Name (\w+)", text).groups() for text in covers.values()] == [
        ("A", "Asha"),
        ("B", "Ravi"),
        ("A", "Meena"),
    ]
    assert [number % 2 for number in covers] == [0, 0, 0]
    named, plain = (printed_questions(f"out/print/{name}.pdf") for name in ("students/paper-1", "paper-B"))
    assert [named[number].split("Revision")[0] for number in named] == [
        plain[number].split("Revision")[0] for number in plain
    ]


def test_indian_scripts_have_their_fonts_and_a_missing_glyph_is_reported(paper):
    names = {
        "Devanagari": "प्रियंका",
        "Tamil": "கார்த்திக்",
        "Telugu": "లక్ష్మి",
        "Bengali": "সৌমিত্র",
        "Kannada": "ಶ್ರೀನಿವಾಸ",
        "Malayalam": "കൃഷ്ണന്\u200d",
        "Gujarati": "પટેલ",
        "Gurmukhi": "ਗੁਰਪ੍ਰੀਤ",
        "Oriya": "ଶ୍ରୀକାନ୍ତ",
        "Arabic": "علی",
    }
    (warning,) = paper(*write_roster(("1", " ".join(names.values())), ("2", "Li 明"))).err.splitlines()
    assert re.search(r"No font has 明 \(U\+660E.* student 2", warning)
    pdf = Path("out/print/paper-1.pdf").read_bytes()
    assert [script for script in names if f"NotoSans{script}".encode() not in pdf] == []


def test_a_duplicate_roll_number_is_refused_with_both_lines(paper):
    message = paper(*write_roster(("07", "Asha"), ("8", "Ravi"), ("7", "Meena")), code=2).err
    assert re.search(r"row 4.*also in row 2", message)
    assert not Path("out").exists()


@pytest.mark.parametrize(("arguments", "size"), [((), (595, 842)), (("--page", "Letter"), (612, 792))])
def test_page_sizes(paper, arguments, size):
    paper(*arguments)
    for name in ("print/all.pdf", "keys/key-A.pdf"):
        with pypdfium2.PdfDocument(f"out/{name}") as document:
            assert {tuple(map(round, page.get_size())) for page in document} == {size}


def test_no_question_is_split_unless_no_page_could_hold_it(paper):
    heights = (14, 22, 30, 9, 70, 25)
    texts = [r"\n\n".join(f"Line {n}.{line}." for line in range(lines)) for n, lines in enumerate(heights)]
    Path("exam.yaml").write_text(
        asking(*(f'{{written: "{text}", marks: 1}}' for text in texts)), encoding="utf-8"
    )
    paper()
    pages = page_texts("out/print/paper-A.pdf")
    for number, lines in enumerate(heights):
        found = [text.count(f"Line {number}.") for text in pages if f"Line {number}." in text]
        assert (sum(found), len(found) > 1) == (lines, lines == 70)


def test_nothing_is_overwritten_unasked(paper):
    paper("--sets", 2)
    before = contents()
    assert "--force" in paper(code=2).err
    assert contents() == before
    filled = before["responses.csv"] + b"1,Asha,A,1,B\r\n"
    Path("out/responses.csv").write_bytes(filled)
    Path("out/keys/notes.txt").write_text("mine", encoding="utf-8")
    paper("--force")
    after = contents()
    assert (after["responses.csv"], after["keys/notes.txt"]) == (filled, b"mine")
    assert "responses-2.csv" in after
    assert "print/paper-B.pdf" not in after


def test_a_failed_run_leaves_nothing_and_spoils_nothing(paper):
    Path("layouts").mkdir()
    Path("layouts/key.typ").write_text(
        '#let main(data) = if data.set-code == "B" {\n  panic("no B") }', encoding="utf-8"
    )
    failing = ("--sets", 2, "--layouts", "layouts")
    assert re.search(r"key\.typ:2: .*no B", paper(*failing, code=2).err)
    assert sorted(path.name for path in Path().iterdir()) == ["bank", "exam.yaml", "layouts"]
    paper()
    before = contents()
    paper(*failing, "--force", code=2)
    assert contents() == before


def test_a_file_that_cannot_be_moved_puts_the_others_back(paper, monkeypatch):
    paper()
    before, rename = contents(), Path.rename

    def locked(path, target):
        if path == Path("out/print/all.pdf"):
            raise PermissionError(13, "The file is open in another program")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", locked)
    assert "open in another program" in paper("--force", code=2).err
    assert contents() == before


def test_layouts_can_be_overridden_and_last_through_a_revision(paper):
    paper("--copy-layouts", "mine")
    layout = Path("mine/paper.typ")
    layout.write_text(
        layout.read_text(encoding="utf-8").replace("END OF THE", "BEST OF LUCK"), encoding="utf-8"
    )
    assert "already exists" in paper("--copy-layouts", "mine", code=2).err
    paper("--layouts", "mine")
    layout.unlink()
    paper("out", "--redraw", "chain")
    assert "BEST OF LUCK" in page_texts("out/print/paper-A.pdf")[-1].upper()


def test_a_revision_changes_only_its_items_and_keeps_the_old_keys(paper):
    paper("--sets", 2, "--seed", 3, *write_roster(("1", "Asha")))
    first = list(read_record("out").sets())
    redrawn = first[1].order[3]
    paper("out", "--redraw", "b:Q4")
    second = list(read_record("out").sets())
    paper("out", "--swap", "item-6", "--swap", "pick-one=rod-w", "--redraw", redrawn)
    record = read_record("out")
    third = list(record.sets())
    for olds, news, changed in ((first, second, {redrawn}), (second, third, {redrawn, "item-6", "item-1"})):
        for old, new in zip(olds, news, strict=True):
            assert new.order == old.order
            same = {name for name in new.variants if new.variants[name] == old.variants[name]}
            assert new.variants.keys() - same == changed
            assert new.variants[redrawn].key != old.variants[redrawn].key
    swapped = record.paper.item("item-6")
    assert swapped.question != first[0].paper.item("item-6").question
    assert (swapped.topic, swapped.kind, swapped.marks, record.paper.marks) == ("adding", "mcq", 2, 16)
    codes = [sets[0].paper.revision_code for sets in (first, second, third)]
    assert [list(record.sets(record.paper.revision_named(code))) for code in codes] == [first, second, third]
    with pytest.raises(GatesmithError, match="do not say which print"):
        record.paper.revision_named("")
    for name, data in contents().items():
        if name != "record.json":
            text = page_texts(data)[0] if name.endswith(".pdf") else data.decode()
            assert [code in text for code in codes] == [False, False, True], name


def test_a_redraw_takes_up_a_corrected_file(paper):
    paper()
    path = Path("bank/pick-one.yaml")
    path.write_text(path.read_text(encoding="utf-8").replace("is good", "is sound"), encoding="utf-8")
    paper("out", "--redraw", "pick-one")
    assert "list X is sound" in page_texts("out/print/paper-A.pdf")[1]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("--redraw", "Q3"), "as in A:Q3"),
        (("--redraw", "A:9"), "the paper has 8"),
        (("--redraw", "Z:1"), "no set 'Z'"),
        (("--redraw", "item-99"), "no item 'item-99'"),
        (("--redraw", "item-8"), "gatesmith paper BLUEPRINT -o DIR --redraw item-8"),
        (("--swap", "item-8"), "gatesmith paper BLUEPRINT -o DIR --redraw item-8"),
        (("--redraw", "item-1", "--swap", "pick-one"), "named twice"),
        (("--swap", "pick-some"), "nothing to swap for item-3"),
        (("--swap", "item-1=pick-two"), "already in the paper"),
        (("--swap", "item-1=linked"), "cannot be worth 1"),
    ],
)
def test_revisions_that_are_refused(paper, arguments, words):
    paper("--sets", 2)
    before = contents()
    assert words in paper("out", *arguments, code=2).err
    assert contents() == before


def test_a_written_question_is_redrawn_from_the_blueprint(paper):
    paper("--sets", 2)
    before = list(read_record("out").sets())
    again = ("exam.yaml", "-o", "out", "--redraw", "A:Q8")
    for text, words in (
        (BLUEPRINT, "as it was printed"),
        (BLUEPRINT.replace("marks: 5", "marks: 6"), "must stay worth 5"),
        (BLUEPRINT + "      - {written: More., marks: 1}\n", "cannot add or remove"),
    ):
        Path("exam.yaml").write_text(text, encoding="utf-8")
        assert words in paper(*again, code=2).err
    Path("exam.yaml").write_text(BLUEPRINT.replace("Sketch", "Plot"), encoding="utf-8")
    assert "item-8 is now as the blueprint has it" in paper(*again).out
    record = read_record("out")
    assert [(s.order, s.variants) for s in record.sets()] == [(s.order, s.variants) for s in before]
    assert "Plot" in printed_questions("out/print/paper-B.pdf")[8]
    assert record.paper.revision_code.startswith("R2")
    assert record.paper.at(1).item("item-8").written.text == "Sketch $y = x^2$."


def test_naming_two_questions_that_clash_gets_a_warning(paper):
    with Path("bank/pick-two.yaml").open("a", encoding="utf-8") as file:
        file.write("apart_from: pick-one\n")
    [warning] = json.loads(paper("--json").out)["warnings"]
    assert warning.startswith("'pick-one' (item-1) and 'pick-two' (item-2) should not share a paper")


def test_a_blueprint_may_lie_among_the_questions(paper, cli):
    Path("bank/test.yaml").write_text(BLUEPRINT, encoding="utf-8")
    assert "test" not in [each["id"] for each in json.loads(cli("list", "--bank", "bank", "--json").out)]
    Path("own").mkdir()
    for name in ("test.yaml", "pick-one.yaml"):
        Path("bank", name).rename(Path("own", name))
    assert "Checked 1 question: 0 errors" in cli("check", "own").out
    assert "This is a blueprint" in cli("check", "own/test.yaml").out


def test_a_number_stays_on_the_line_of_its_unit(paper):
    Path("exam.yaml").write_text(asking(f"{{written: {'It is 21 m. ' * 150}, marks: 1}}"), encoding="utf-8")
    paper()
    with pypdfium2.PdfDocument("out/print/paper-A.pdf") as document:
        lines = document[1].get_textpage().get_text_range().splitlines()
    assert sum("21" in line for line in lines) > 10
    assert not [line for line in lines if line.strip().endswith("21")]


def test_no_page_of_the_solutions_ends_with_the_heading_of_a_step(paper):
    steps = "".join(
        f"**Step {n}.** Heading\\n\\n$$y = {n}$$\\n\\n{'Words. ' * (n % 7 * 9)}\\n\\n" for n in range(70)
    )
    Path("exam.yaml").write_text(
        asking(f'{{written: Why?, marks: 1, solution: "{steps}"}}'), encoding="utf-8"
    )
    paper()
    pages = page_texts("out/keys/solutions-A.pdf")
    assert len(pages) > 5
    assert [page.count("Heading") for page in pages] == [page.count("=") for page in pages]
