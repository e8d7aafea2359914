import codecs
import io
import json
import random
import zipfile

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.tables import limits
from gatesmith.tables.headers import Field
from gatesmith.tables.reading import parse_table, read_table

CLEAN = 'roll,name,Q1,Q2\n007,José,"A,C",5.6\n8,Ravi,A;D,\n'
CELLS = [("007", "José", "A,C", "5.6"), ("8", "Ravi", "A;D", "")]


def read(content):
    return parse_table(content.encode() if isinstance(content, str) else content, "in.dat", [Field.ROLL])


def cells(table):
    wanted = [table.column(Field.ROLL), table.column(Field.NAME), *table.question_columns().values()]
    return [tuple(row.cells[column.at] for column in wanted) for row in table.rows]


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return stream.getvalue()


NESTED = [
    {"roll": "007", "name": "José", "answers": {"Q1": "A,C", "Q2": 5.6}},
    {"name": "Ravi", "roll": 8, "answers": {"Q1": ["A", "D"]}},
]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
FORMS = {
    **{encoding: CLEAN.encode(encoding) for encoding in ENCODINGS},
    **{f"json {e}": json.dumps(NESTED, ensure_ascii=False, indent=1).encode(e) for e in ENCODINGS},
    "two marks": codecs.BOM_UTF8 * 2 + CLEAN.encode(),
    "cr": CLEAN.replace("\n", "\r"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "dos ending": CLEAN + "\x1a",
    "control codes": CLEAN.replace("Ravi", "\x1b[32mRavi\0"),
    "fenced": f"```csv\n{CLEAN}```\n",
    "tabs": "roll\tname\tQ1\tQ2\n007\tJosé\tA,C\t5.6\n8\tRavi\tA;D\t",
    "semicolons": 'Quiz 1, Monday, hall 2\nroll;name;Q1;Q2\n007;José;A,C;5.6\n8;Ravi;"A;D";\n',
    "declared": "sep=^\nroll^name^Q1^Q2\n007^José^A,C^5.6\n8^Ravi^A;D^\n",
    "titles": "Quiz 1,,,\nName:,Fluids\n,,,\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,,\n\n \u00a0\n"),
    "empty columns": ',roll,,name,Q1,Q2\n,007,,José,"A,C",5.6\n,8,,Ravi,A;D,\n',
    "trailing": CLEAN.replace("\n", ",,\n"),
    "ragged": CLEAN.replace("A;D,", "A;D"),
    "spaces": 'roll ,\u200bname, Q1,Q2\n007\u00a0, Jose\u0301, "A,C" ,5.6\u200d\n8,\ufeffRavi,A;D, \n',
    "formula guard": CLEAN.replace("007", '="007"'),
    "quoted formula guard": CLEAN.replace("007", '"=""007"""'),
    "apostrophe guard": CLEAN.replace("007", "'007"),
    "repeated header": CLEAN.replace("\n8", "\nROLL,Name,q1,q2\n8"),
    "footer": CLEAN + "Total,2,,\nGenerated on Monday\n",
    "forms zip": zipped({"Quiz.csv": CLEAN, "__MACOSX/._Quiz.csv": "\0\0"}),
    "json wrapped": json.dumps({"exam": "Quiz", "students": NESTED}),
    "json lines": "\n".join(map(json.dumps, NESTED)),
    "json lists": json.dumps([["roll", "name", "Q1", "Q2"], *CELLS]),
    "json by roll": json.dumps({r: {"name": n, "Q1": one, "Q2": two} for r, n, one, two in CELLS}),
    "json listed answers": json.dumps([{"roll": r, "name": n, "answers": rest} for r, n, *rest in CELLS]),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it_reads_like_a_clean_one(form):
    table = read(FORMS[form])
    assert cells(table) == CELLS
    assert table.decimal_comma == (form == "semicolons")
    assert {len(row.cells) for row in table.rows} == {len(table.columns)}


def test_places_are_those_of_the_file():
    table = read('sep=,\nQuiz\n\n,roll,Q1\n,1,"a\nb"\n\n,2,B\n')
    assert [row.number for row in table.rows] == [5, 8]
    assert [row.cells for row in table.titles] == [("Quiz",)]
    assert str(table.error(8, table.columns[2], "Bad.")) == "in.dat:8: In row 8, column C (Q1): Bad."


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (CLEAN.encode("cp1252"), "Windows-1252"),
        (FORMS["repeated header"], "again in row 3"),
        (FORMS["footer"], "'Total' in row 4"),
        (FORMS["ragged"], "fewer cells in row 3"),
        (CLEAN.replace("A;D", "A,D"), "more separators in row 3"),
        ("9,Uma,B,1\n" + CLEAN, "row 1 lies above the header"),
    ],
)
def test_nothing_is_passed_over_or_assumed_in_silence(content, note):
    assert read(CLEAN).notes == []
    assert note in " ".join(read(content).notes)


def test_a_student_is_not_a_footer():
    assert len(read("name,roll\nAsha,1\nMean Sothy,2\n").rows) == 2


def test_columns_that_match_nothing_are_kept_for_the_caller():
    table = read("roll,Remarks,Spare,Q1,\n1,late,,B,see me\n")
    assert [column.letter for column in table.columns if not column.field and not column.question] == [*"BCE"]
    assert table.rows[0].cells == ("1", "late", "", "B", "see me")


def test_the_best_claim_to_a_field_wins_and_equal_claims_are_refused():
    assert read("ID,Reg. No,Roll No.\n1,2,3\n").column(Field.ROLL).letter == "C"
    with pytest.raises(GatesmithError, match=r"Columns A \(roll\) and B \(Roll No\) both"):
        read("roll,Roll No\n1,2\n").column(Field.ROLL)
    with pytest.raises(GatesmithError, match="both hold Q1"):
        read("roll,Q1,q.1\n1,A,B\n").question_columns()


def test_json_parts_and_single_students():
    table = read('{"roll": 1, "answers": {"Q12": {"a": 0.30000000000000004, "b": 2.0}, "Q13": ["A", "B"]}}')
    assert list(map(str, table.question_columns())) == ["Q12a", "Q12b", "Q13"]
    assert table.rows[0].cells == ("1", "0.3", "2", "A;B")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("1,Asha,B\n2,Ravi,C\n", "No header row"),
        (CLEAN.replace('"A,C"', "A,C"), "row 2: There are 5 cells under a header of 4"),
        (CLEAN.replace('"A,C"', '"A,C'), "row 2 opens a quotation mark"),
        ('roll,Q1,Q2\n1,"A,B', "row 2 opens a quotation mark"),
        ('roll,Q1,Q2\n1,",B\n2,",C\n', "row 2 opens a quotation mark"),
        (CLEAN + "roll,name,Q2,Q1\n9,Uma,1,B\n", "row 4: This is a second header"),
        (CLEAN + "roll,name,Q1,Q2,Q3\n9,Uma,1,B,C\n", "row 4: This is a second header"),
        ('[{"roll": 1, "Q1": "A", "Q1": "B"}]', "Item 1 gives 'Q1' twice"),
        ('[{"roll": 1}, 5]', "Item 2 is not an object"),
        ('[{"roll": 1},', "JSON cannot be read"),
        ("[" * 100_000, "JSON cannot be read"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "neither text nor"),
        (b"%PDF-1.7", "a PDF"),
        ("<html><table>", "web page"),
        (b"\xd0\xcf\x11\xe0 and no more", "password"),
        (FORMS["forms zip"][:60], "damaged"),
        (zipped({"a.csv": CLEAN, "b.csv": CLEAN}), "'a.csv' and 'b.csv' could each"),
        (zipped({"a.png": ""}), "neither an XLSX"),
        ("roll" + ",x" * 2001, "limit is 2,000"),
        ("roll\n" + "\n" * 1_000_000 + "1", "limit is 1,000,000 rows"),
        ("roll\n" + "1\n" * 2_000_001, "limit is 1,000,000 rows"),
        ("roll" + ",x" * 1999 + "\n1" * 5001, "limit of 10,000,000 cells"),
        ("x" * 2**21, "a line is over the limit"),
    ],
)
def test_refusals_name_file_and_cause(content, message):
    with pytest.raises(GatesmithError, match=message) as refusal:
        read(content)
    assert refusal.value.path == "in.dat"


def test_files_that_are_missing_or_too_large(tmp_path):
    path = tmp_path / "big.csv"
    with pytest.raises(GatesmithError, match=r"big\.csv: The file cannot be read"):
        read_table(path)
    with pytest.raises(GatesmithError, match="folder"):
        read_table(tmp_path)
    with path.open("wb") as stream:
        stream.truncate(limits.MAX_BYTES + 1)
    with pytest.raises(GatesmithError, match="128 MB"):
        read_table(path)


def test_a_zip_that_declares_too_much_is_refused_unopened():
    data = bytearray(zipped({"a.csv": CLEAN}))
    size_at = data.index(b"PK\x01\x02") + 24
    data[size_at : size_at + 4] = (2**30).to_bytes(4, "little")
    with pytest.raises(GatesmithError, match="512 MB"):
        read(bytes(data))


def test_corrupted_files_are_read_or_refused_but_never_crash():
    draw = random.Random(1)
    refused = 0
    for content in list(FORMS.values()) * 20:
        data = bytearray(content.encode() if isinstance(content, str) else content)
        for _ in range(2):
            data[draw.randrange(len(data))] = draw.choice([*b'",\n[{}\0', draw.randrange(256)])
        try:
            table = read(bytes(data))
        except GatesmithError:
            refused += 1
        else:
            assert all(len(row.cells) == len(table.columns) for row in table.rows)
    assert refused > 100


@pytest.fixture
def few_cells(monkeypatch):
    """A hundred rows of four columns."""
    monkeypatch.setattr(limits, "MAX_CELLS", 400)


@pytest.mark.parametrize("ending", ["\n", "\r", "\r\n"])
def test_too_many_rows_are_refused_before_they_are_read(few_cells, ending):
    # Read in turn, the overlong row would be the complaint.
    rows = ["roll,name,Q1,Q2", "1,Asha,A,B,C,D", *["2,Ravi,A,B"] * 200]
    with pytest.raises(GatesmithError, match="over 100 rows of 4 columns, and the limit is 400 cells"):
        read(ending.join(rows))


def test_empty_rows_and_the_lines_of_one_cell_do_not_count_towards_the_limit(few_cells):
    table = read("roll,name,Q1,Q2\n" + '1,"Asha\nof\nPune",A,B\n,,,\n"","","",""\n\n' * 100)
    assert cells(table) == [("1", "Asha\nof\nPune", "A", "B")] * 100


@pytest.mark.parametrize("marks", ["\u0301\u0316", "\u0f73\u200b", "\uff9e\u0316"])
def test_a_run_of_accents_that_would_take_seconds_to_normalise_is_refused(marks):
    with pytest.raises(GatesmithError, match=r"in\.dat:2: .* over 500 accents"):
        read(f"roll,name\n1,a{marks * 50_000}\n")


def test_a_long_text_with_many_accents_is_read():
    assert cells(read("roll,name\n1," + "e\u0301" * 2000)) == [("1", "é" * 2000)]
