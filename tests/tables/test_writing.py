import csv
import zipfile
from decimal import Decimal
from fractions import Fraction

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gatesmith.errors import GatesmithError
from gatesmith.tables.reading import read_table
from gatesmith.tables.writing import write_csv, write_xlsx

FORMULAS = ["=1+1", "+91", "-5", "@SUM(A1)", "\t=1", "\r=1"]
TEXTS = [*FORMULAS, "007", "'007", '="007"', "அருண்", 'a,"b"\nc', "http://a.invalid", "<r>&</r>", "_x0041_"]
NUMBERS = [-2, Decimal("-0.670"), Fraction(-1, 4), Fraction(2, 3)]
WRITERS = [
    write_csv,
    lambda path, rows: write_csv(path, rows, guard_digits=True),
    lambda path, rows: write_xlsx(path, {"Marks": rows}),
]


def table(values):
    return [["roll", "name"], *([f"R{n}", value] for n, value in enumerate(values))]


def test_csv_as_another_program_sees_it(tmp_path):
    write_csv(tmp_path / "t", table([*FORMULAS, "007", *NUMBERS, None]))
    assert (tmp_path / "t").read_bytes().startswith(b"\xef\xbb\xbfroll,name\r\n")
    with (tmp_path / "t").open(encoding="utf-8-sig", newline="") as stream:
        cells = [row[1] for row in csv.reader(stream)][1:]
    assert cells == [*("'" + f for f in FORMULAS), "007", "-2", "-0.670", "-0.25", "0.666666666666667", ""]


def test_xlsx_as_another_program_sees_it(tmp_path):
    write_xlsx(tmp_path / "t.xlsx", {"Marks": table(["=1+1", "-5", "007", *NUMBERS, ""])})
    cells = openpyxl.load_workbook(tmp_path / "t.xlsx")["Marks"]["B"][1:]
    assert [cell.value for cell in cells] == [
        "=1+1",
        "-5",
        "007",
        -2,
        -0.67,
        -0.25,
        pytest.approx(2 / 3),
        None,
    ]
    assert "".join(cell.data_type for cell in cells[:7]) == "sssnnnn"
    assert cells[-1].number_format == "@"


@pytest.mark.parametrize("write", WRITERS)
def test_text_reads_back_unchanged_from_identical_bytes(tmp_path, write):
    for name in "ab":
        write(tmp_path / name, table(TEXTS))
    assert [row.cells[1] for row in read_table(tmp_path / "a").rows] == TEXTS
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def test_xlsx_holds_no_clock_time(tmp_path):
    write_xlsx(tmp_path / "t", {"Marks": table([1])})
    with zipfile.ZipFile(tmp_path / "t") as archive:
        assert {member.date_time[0] for member in archive.infolist()} == {1980}
        assert archive.read("docProps/core.xml").count(b"2000-01-01") == 2


@pytest.mark.parametrize("write", WRITERS)
@settings(derandomize=True, max_examples=25, deadline=None, database=None)
@given(st.lists(st.text("='\"+-@0a,; \n<&é", max_size=6).map(str.strip), max_size=20))
def test_any_text_reads_back(tmp_path_factory, write, texts):
    path = tmp_path_factory.mktemp("written") / "t"
    write(path, table(texts))
    assert [row.cells[1] for row in read_table(path).rows] == texts


@pytest.mark.parametrize("write", WRITERS)
def test_a_failed_write_leaves_the_old_file(tmp_path, write):
    def failing():
        yield ["roll"]
        raise GatesmithError("Stopped.")

    (tmp_path / "t").write_bytes(b"old")
    with pytest.raises(GatesmithError, match="Stopped"):
        write(tmp_path / "t", failing())
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]
    with pytest.raises(GatesmithError, match="cannot be written"):
        write(tmp_path / "missing" / "t", table([1]))
