import csv
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pypdfium2
import pytest
import typst
from hypothesis import given, settings
from hypothesis import strategies as st

from gatesmith.errors import GatesmithError
from gatesmith.grading.grader import grade_part
from gatesmith.grading.keys import Key
from gatesmith.grading.parts import Part
from gatesmith.results.key_files import find_row, parse_key, read_key_file
from gatesmith.tables.headers import match_question
from gatesmith.tables.writing import write_xlsx

OFFICIAL = Path(__file__).parents[3] / "shared" / "gate-keys"
ROWS = [
    ("1", "MCQ", "GA", "B", "1"),
    ("2", "NAT", "GA", "6 to 6", "2"),
    ("1", "MSQ", "DA", "A;C OR A", "2"),
    ("2", "NAT", "DA", "-3.7 to -3.5 OR 13.5 to 13.5", "1"),
    ("3", "MCQ", "DA", "MTA", "2"),
]
HEADER = ("Q. No.", "Type", "Section", "Key/Range", "Marks")


@pytest.fixture
def read(tmp_path):
    def read(content, notes=None):
        path = tmp_path / "key"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_key_file(path, notes)

    return read


def printed(rows):
    return [(f"{r.number}{r.part}", r.kind.upper(), r.section, str(r.key), str(r.marks)) for r in rows]


def joined(rows, separator):
    return "\n".join(separator.join(row) for row in rows)


SPELLINGS = {
    "B": ["b", "(B)", "Option B"],
    "A;B;C": ["A,B,C", "A, B, C", "ABC", "c;b;a", "A B C", "A, B and C", "(A), (B) & (C)"],
    "A OR D": ["A or D", "A/D"],
    "A;B;D OR A;B": ["A,B,D OR A, B"],
    "MTA": ["mta", "Marks to All"],
    "0.52 to 0.57": ["0.52 TO 0.57", "0.52 : 0.57", "0.52-0.57", ".52–.57", "0,52 to 0,57"],
    "-3.7 to -3.5": ["\u20103.7 to\u00a0\u20103.5", "−3.5 to −3.7", "-3.6 ± 0.1"],
    "96 to 96": ["96", "+96"],
    "13.3 to 13.3 OR 13.5 to 13.5": ["13.3 to 13.3 OR 13.5 to 13.5", "13.3 or 13.5"],
}


@pytest.mark.parametrize(("text", "key"), [(t, key) for key, texts in SPELLINGS.items() for t in texts])
def test_spellings(text, key):
    assert str(parse_key(text)) == key


@pytest.mark.parametrize(
    "text",
    ["", "X", "AA", "A or", "B or 5", "5 to", "9 to 3", "1,3", "1,100 to 1,300", "03-Oct", "10³", "1e99999"],
)
def test_what_is_no_key_is_refused(text):
    with pytest.raises(GatesmithError):
        parse_key(text)


@pytest.mark.parametrize("text", ["1e-320", "5 to 1e101", "-1e999 to 0"])
def test_a_key_that_no_answer_could_be_typed_for_is_refused(text):
    with pytest.raises(GatesmithError, match="could never be typed"):
        parse_key(text)


@pytest.mark.parametrize("third", ["0.333333333333333", "0.666666666666667"])
def test_a_key_with_all_a_spreadsheets_figures_accepts_itself(third):
    assert grade_part(Part("nat", Fraction(1), parse_key(third)), third).marks == 1


LABELS = st.sets(st.sampled_from("ABCD"), min_size=1).map(lambda labels: tuple(sorted(labels)))
NUMBERS = st.builds(Decimal.scaleb, st.integers(-(10**12), 10**12).map(Decimal), st.integers(-30, 30))
KEYS = st.lists(LABELS, min_size=1, max_size=3, unique=True).map(
    lambda sets: Key(labels=sets[0], alternatives=tuple(sets[1:]))
) | st.lists(st.tuples(NUMBERS, NUMBERS), min_size=1, max_size=3).map(
    lambda pairs: Key(ranges=tuple(tuple(sorted(pair)) for pair in pairs))
)


@settings(derandomize=True, deadline=None, database=None)
@given(KEYS)
def test_parsing_inverts_printing(key):
    assert parse_key(str(key)) == key


@pytest.mark.parametrize("separator", [",", "\t", " ", "\n", " | "])
@pytest.mark.parametrize("header", [[], [("Answer key, 2026",), HEADER]])
def test_one_key_in_many_forms(read, separator, header):
    rows = read(joined(header + ROWS, separator) + "\nPage 1 of 1\n")
    assert printed(rows) == ROWS
    assert [(row.position, row.label) for row in rows] == [(n, f"Q{n}") for n in range(1, 6)]


def test_spreadsheet_with_extra_columns(tmp_path):
    rows = [(*HEADER, "Unit", "Item", "Revision"), *((*row, "kPa", "pipe", "2") for row in ROWS)]
    write_xlsx(tmp_path / "key", {"Key": rows})
    assert printed(read_key_file(tmp_path / "key")) == ROWS


def test_pdf_with_wrapped_cells_and_page_numbers(read):
    cells = ", ".join(f'"{cell}"' for row in ROWS for cell in row)
    header = ", ".join(f'"{cell}"' for cell in HEADER)
    source = f"""#set page(height: 5.5cm, margin: 1.2cm, numbering: "1")
        = Answer key 2026
        #set table.cell(breakable: false)
        #table(columns: (auto, auto, auto, 2.4cm, auto), align: horizon, table.header({header}), {cells})"""
    pdf = typst.compile(source.encode(), ignore_system_fonts=True)
    assert len(pypdfium2.PdfDocument(pdf)) > 1
    assert printed(read(pdf)) == ROWS
    with pytest.raises(GatesmithError, match=r"page \d, line \d: '2 NAT GA six"):
        read(typst.compile(source.replace("6 to 6", "six").encode(), ignore_system_fonts=True))
    with pytest.raises(GatesmithError, match="no text"):
        read(typst.compile(b"#rect()", ignore_system_fonts=True))


@pytest.mark.parametrize(
    "text",
    [
        "1 B\n2 A C\n3 -5",
        "Q1. (b)\nQ2) A, C\nQ.3: −5",
        "1 (B)\n2 (A, C)\n3 -5",
        "1-B\n2 - AC\n3 = -5",
        "1 B 3 -5\n2 A;C",
        "1. B, 2. A;C, 3. -5",
        '1,B\n2,"A,C"\n3,-5',
        "3 questions\n1 B\n2 A;C\n3 -5\nGood luck",
        "Question,Answer\n3,-5\n1,B\n2,AC",
        "No.,Key,No.,Key\n1,B,3,-5\n2,AC,,",
        "S.No,Question,Key\n1,Which is it?,B\n2,Which are they?,AC\n3,How much?,-5",
        '{"1": "B", "2": ["A", "C"], "3": -5}',
        "```\n| Q | Key |\n|---|---|\n| 1.0 | B |\n| 2.0 | AC |\n| 3.0 | -5 |\n```",
        "Q1,Q2,Q3\nB,A;C,-5",
    ],
)
def test_typed_keys_and_what_is_assumed(read, text):
    notes = []
    assert printed(read(text, notes)) == [
        ("1", "MCQ", "", "B", "1"),
        ("2", "MSQ", "", "A;C", "1"),
        ("3", "NAT", "", "-5 to -5", "1"),
    ]
    assert "given 1 mark" in " ".join(notes)
    assert "taken for an MCQ" in " ".join(notes)


def test_parts_written_questions_and_decimal_commas(read):
    rows = read("Q;Type;Key;Marks\n1a;ＮＡＴ;1,250;5E-01\n1(b);MCQ;A;1/2\n2;Written;;4\n")
    assert [(r.position, r.label, r.kind, r.marks, r.line) for r in rows] == [
        (1, "Q1a", "nat", Fraction(1, 2), 2),
        (2, "Q1b", "mcq", Fraction(1, 2), 3),
        (3, "Q2", "written", 4, 4),
    ]
    assert rows[0].key.covers(Decimal("1.25"))
    assert rows[2].key is None
    assert printed(read("1a NAT 1.250 0.5\n1(b) MCQ A 1/2\n2 written 4")) == printed(rows)


def test_marks_that_ran_into_the_range(read):
    assert printed(read(joined(ROWS, " ").replace("6 to 6 2", "6 to 62"))) == ROWS
    assert str(read("1 B\n2 6 to 62")[1].key) == "6 to 62"


@pytest.mark.parametrize(
    ("sections", "ones"),
    [
        (["GA"] * 10 + ["ME"] * 55, [*range(1, 6), *range(11, 36)]),
        (["ME"] * 55 + ["GA"] * 10, [*range(1, 26), *range(56, 61)]),
    ],
)
def test_the_official_pattern_of_marks(read, sections, ones):
    notes = []
    rows = read("\n".join(f"{n} MCQ {section} A" for n, section in enumerate(sections, 1)), notes)
    assert [row.position for row in rows if row.marks == 1] == ones
    assert sum(row.marks for row in rows) == 100
    assert "pattern was assumed" in notes[0]


def test_finding_the_row_that_a_column_names(read):
    rows = read(joined(ROWS, " ").replace("DA", "DA-1"))
    found = [find_row(rows, match_question(title)) for title in ("Q3", "GA 2", "DA 2", "GA 3", "Q6")]
    assert [row and row.position for row in found] == [3, 2, 4, None, None]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1 B\n3 C", "line 2: Question 2 is missing"),
        ("2 B\n3 C", "line 1: Question 1 is missing"),
        ("1a B\n1c C", "Question 1b is missing"),
        ("1 B\n2 C\n2 D", "line 3: Q2 is also in line 2"),
        ("1 B\n2 X", "line 2: '2 X' cannot be read"),
        ("1 B\n2 C\n3", "line 3"),
        ("1 B\n2 C\nD", "line 3"),
        ("1 B\n2\n3 C", "line 2"),
        ("1 B\n2 5 kPa", "line 2"),
        ("1 B 1\n2 C\n3 D 1\n4 A 2", "line 2"),
        ("GA 1 B\nGA 2 C\nCS 1 A\nCS 2 ?", "line 4"),
        ("GA 1 B\nGA 2 C\nCS 2 A", "line 3"),
        ("Q,Key\n1,B\n2,", "row 3: The key is missing"),
        ("Q,Key\n1,B\n,C", "row 3: The question number is missing"),
        ("Q,Key\n1,02-Jan", "row 2: '02-Jan' is a date"),
        ("Q,Key,Marks\n1,B,1\n2,C,", "row 3: The marks are missing"),
        ("Q,Key,Type\n1,B,NAT", "row 2.*type NAT"),
        ("Q,Key,Type\n1,A;C,MCQ", "write A OR C"),
        ("Q,Key,Type\n1,A/C,MSQ", "ambiguous"),
        ("Q,Key,Set\n1,A,A\n1,B,B", "row 3.*another set"),
        ("roll,Q1\n1,A\n2,B", "names its columns: question, key"),
        ("Q,Marks\n1,1\n2,2", "names its columns: question, key"),
        pytest.param("1 A\n" * 20_000, "too long", id="too long"),
        ("Dear class", "No answer key"),
        ("", "No answer key"),
        ("%PDF-1.7 cut short", "damaged"),
    ],
)
def test_faults_name_their_place(read, text, message):
    with pytest.raises(GatesmithError, match=message):
        read(text)


@pytest.mark.skipif(not OFFICIAL.is_dir(), reason="the official keys are not here")
@pytest.mark.parametrize("name", ["2014_CS1", "2016_CS1", "2018_PH", "2020_CS", "2022_PH", "2026_DA"])
def test_official_keys(read, name):
    table, pdf = OFFICIAL / f"{name}_key.csv", OFFICIAL / f"{name}_key.pdf"
    rows = read_key_file(table)
    assert (len(rows), sum(row.marks for row in rows)) == (65, 100)
    for row, source in zip(rows, csv.DictReader(table.read_text("utf-8").splitlines()), strict=True):
        key = source["key_as_printed"].replace(":", "to").replace(",", ";").replace("\u2010", "-")
        assert str(row.key).replace(" ", "") == "".join(key.split())
        assert (str(row.number), row.section) == (source["q_no"], source["section"])
    if pdf.exists():
        assert printed(read_key_file(pdf)) == printed(rows)
        pasted = "\n".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf))
        assert printed(read(pasted)) == printed(rows)
