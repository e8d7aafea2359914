"""A worksheet reads alike however its XML is laid out, and one that is damaged is refused."""

import io
import re
import zipfile

import pytest
import xlsxwriter

from gatesmith.errors import GatesmithError
from gatesmith.tables import limits, plain_rows
from gatesmith.tables.reading import parse_table

SHEET = "xl/worksheets/sheet1.xml"
ROWS = [("7", "A & B", "5.6"), ("8", "", "0.00001"), ("9", "José", "12:00:00")]


def workbook(pattern="^", new="", rows=3):
    stream, edited = io.BytesIO(), io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet, clock = book.add_worksheet(), book.add_format({"num_format": "h:mm"})
        for number, row in enumerate([("roll", "Q1", "Q2"), (7, "A & B", 5.6), (8, None, 1e-5), (9, "José")]):
            sheet.write_row(number, 0, row)
        sheet.write(3, 2, 0.5, clock)
        for number in range(4, 300):
            sheet.write(number, 0, number if number <= rows else None, clock)
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile(edited, "w") as target:
        for name in source.namelist():
            text = source.read(name).decode()
            if name == SHEET:
                text, count = re.subn(pattern, new, text)
                assert count
            target.writestr(name, text)
    return edited.getvalue()


def cells(data):
    return [row.cells for row in parse_table(data, "in.xlsx").rows]


@pytest.mark.parametrize("chunk", [700, 2**20])
@pytest.mark.parametrize(
    ("pattern", "new"),
    [
        ("^", ""),
        (r"><(c|row|/row)\b", r">\n  <\1"),
        (r'<c r="A3"', "<c"),
        (r'<row r="4"', "<row"),
        (r'<c r="C4" s="(\d)"', r'<c s="\1" r="C4"'),
        (r'<c r="A3"', "<c r='A3'"),
        (r"<v>8</v>", "<f>4*2</f><v>&#56;</v>"),
        (r"<v>8</v>", "<v><![CDATA[8]]></v>"),
        (r'<row r="4"', '<!-- </row><row r="4"><c r="A4"><v>1</v></c></row> --><row r="4"'),
        (r"<sheetData>", '<!-- <sheetData><row r="1"><c r="A1"><v>1</v></c></row> --><sheetData>'),
        (r'<c r="A3"><v>8</v>', '<c r="A3" t="inlineStr"><is><t>8</t></is>'),
    ],
)
def test_the_layout_of_the_xml_changes_nothing(monkeypatch, chunk, pattern, new):
    monkeypatch.setattr(plain_rows, "_CHUNK", chunk)
    assert cells(workbook(pattern, new)) == ROWS


@pytest.mark.parametrize(
    ("pattern", "new"),
    [
        (r'(<c r="B2" t="s"><v>)\d+', r"\g<1>-1"),
        (r'<row r="3"', '<row r="2"'),
        (r'<c r="C2"', '<c r="A2"'),
        (r"<v>8</v></c>", "<v>8</v>"),
        (r'<row r="4".*', ""),
    ],
)
def test_a_damaged_sheet_is_refused(pattern, new):
    with pytest.raises(GatesmithError, match="damaged"):
        cells(workbook(pattern, new))


def test_a_time_too_long_to_show_reads_as_a_spreadsheet_shows_it():
    assert cells(workbook("<v>0.5</v>", "<v>1e308</v>"))[2] == ("9", "José", "#####")


def test_too_many_rows_are_refused_before_they_are_read(monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELLS", 300)
    assert len(cells(workbook(rows=100))) == 100
    with pytest.raises(GatesmithError, match="over 100 rows of 3 columns"):
        cells(workbook('<c r="A90" s="1"><v>89', '<c r="A90"><v>spoilt', rows=200))
