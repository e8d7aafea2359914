import io
import zipfile
from datetime import date, time
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from gatesmith.errors import GatesmithError
from gatesmith.tables.cells import damage
from gatesmith.tables.headers import Field
from gatesmith.tables.reading import parse_table, read_table


def read(data, **options):
    return parse_table(data, "in.csv", [Field.ROLL], **options)


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


@pytest.mark.parametrize(
    ("value", "number_format", "text", "spoilt"),
    [
        (0.1 + 0.2, "General", "0.3", None),
        (42.0, "General", "42", None),
        (-5.678, "0.0", "-5.678", None),
        (1e-7, "0.00E+00", "0.0000001", None),
        (210010012345, "General", "210010012345", None),
        (2100100123456780000, "General", "2.10010012345678E+18", None),
        (7, "000", "007", None),
        (0.07, "0%", "7%", None),
        (7, '0"%"', "7", None),
        (7, '[Red]0.0 "days"', "7", None),
        (True, "General", "TRUE", None),
        ("=1+2", "General", "=1+2", None),
        ('="007"', "General", "007", None),
        (date(2026, 10, 3), "d-mmm", "2026-10-03", "date"),
        (date(2026, 10, 3), "[$-409]mmmm", "2026-10-03", "date"),
        (time(1, 30), "h:mm", "01:30:00", "time"),
        (1.25, "[h]:mm:ss", "30:00:00", "time"),
        ("#NAME?", "General", "#NAME?", "error"),
    ],
)
def test_xlsx_cells(value, number_format, text, spoilt):
    book = workbook(Quiz=[[], [None, "roll", "Q1"], [], [None, "R1", value]])
    book["Quiz"]["C4"].number_format = number_format
    table = read(saved(book))
    assert table.rows == [(4, ("", "R1", text))]
    assert damage(text) == spoilt


@pytest.mark.parametrize("inline", [False, True])
def test_a_long_xlsx_agrees_with_calamine(inline):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": inline, "date_1904": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["roll", *(f"Q{n}" for n in range(1, 30))])
        for row in range(1, 300):
            sheet.write_row(row, 0, [f"R<{row}>", *(row + 0.5 if (row + n) % 3 else None for n in range(27))])
            sheet.write_rich_string(row, 28, "ré", book.add_format({"bold": True}), "el")
            sheet.write_datetime(row, 29, date(2026, 3, 4), book.add_format({"num_format": 14}))
    rows = CalamineWorkbook.from_filelike(io.BytesIO(stream.getvalue())).get_sheet_by_index(0).to_python()
    assert [row.cells for row in read(stream.getvalue()).rows] == [tuple(map(str, row)) for row in rows[1:]]


def test_the_sheet_with_the_header_is_chosen():
    answers = [["roll", "Q1"], [1, "B"]]
    book = workbook(Help=[["Fill in the sheet"]], Class=[["roll", "name"], [1, "Asha"]], A=answers, B=answers)
    with pytest.raises(GatesmithError, match="'A' and 'B' could each"):
        read(saved(book))
    assert read(saved(book), sheet="b").place(2) == "sheet 'B', row 2"
    with pytest.raises(GatesmithError, match="no sheet 'C'"):
        read(saved(book), sheet="C")
    book["B"].sheet_state = "hidden"
    table = parse_table(saved(book), "in", [Field.ROLL])
    assert table.notes == ["Sheet 'A' was read, and not 'Help', 'Class'."]


@pytest.mark.parametrize("address", ["XFD1048576", "A1048576", "XFD2"])
def test_a_far_cell_is_refused_unless_it_is_only_formatted(address):
    book = workbook(Quiz=[["roll"], [1]])
    book["Quiz"][address].number_format = "0.0"
    assert len(read(saved(book)).rows) == 1
    book["Quiz"][address] = "x"
    with pytest.raises(GatesmithError, match="too large"):
        read(saved(book))


def ods(rows, prologue=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"{prologue}<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Quiz">{ods_row(ods_cell("roll"), ods_cell("Q1"))}{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()


def ods_row(*cells, times=1):
    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    return (
        f'<table:table-row table:number-rows-repeated="{times}">{"".join(cells)}{padding}</table:table-row>'
    )


def ods_cell(shown, kind="string", more=""):
    comment = "<office:annotation><text:p>a comment</text:p></office:annotation>"
    return (
        f'<table:table-cell office:value-type="{kind}" {more}>{comment}<text:p>{shown}</text:p>'
        "</table:table-cell>"
    )


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (ods_cell("A<text:s/><text:span>and</text:span> C"), "A and C"),
        (ods_cell("5,7", "float", 'office:value="5.678"'), "5.678"),
        (ods_cell("007", "float", 'office:value="7"'), "007"),
        (ods_cell("7 %", "percentage", 'office:value="0.07"'), "7%"),
        (ods_cell("3 Okt", "date", 'office:date-value="2026-10-03"'), "2026-10-03"),
        (ods_cell("1:30", "time", 'office:time-value="PT01H30M00S"'), "01:30:00"),
        (ods_cell("#DIV/0!", "string", 'office:string-value=""'), "#DIV/0!"),
    ],
)
def test_ods_cells(cell, text):
    rows = ods_row(times=3) + ods_row(ods_cell("R1"), cell, times=2) + ods_row(times=1_048_000)
    assert read(ods(rows)).rows == [(5, ("R1", text)), (6, ("R1", text))]


def test_long_and_outsize_ods():
    rows = read(ods("".join(ods_row(ods_cell(n)) for n in range(500)))).rows
    assert rows == [(n + 2, (str(n), "")) for n in range(500)]
    with pytest.raises(GatesmithError, match="too large"):
        read(ods(ods_row(ods_cell("x"), times=10**9)))
    with pytest.raises(GatesmithError, match="document type"):
        read(ods("", prologue='<!DOCTYPE x [<!ENTITY a "b">]>'))


def test_xls():
    table = read_table(Path(__file__).with_name("responses.xls"))
    assert table.column(Field.ROLL).letter == "B"
    assert table.rows == [
        (5, ("", "007", "José", "0.3", "2026-10-03")),
        (6, ("", "210010012345", "Ravi", "42", "A;C")),
    ]


@pytest.mark.parametrize(
    "row",
    [
        ods_row(ods_cell("7"), ods_cell("B"), times=0),
        ods_row(ods_cell("7"), ods_cell("B", more='table:number-columns-repeated="-1"')),
    ],
    ids=["rows", "columns"],
)
def test_an_ods_count_below_one_is_damage_and_loses_no_answer(row):
    with pytest.raises(GatesmithError, match="damaged"):
        read(ods(row))


def test_an_ods_time_too_long_to_show():
    clock = ods_cell("", "time", f'office:time-value="PT{"9" * 400}H0M0S"')
    assert read(ods(ods_row(ods_cell("7"), clock))).rows[0].cells == ("7", "#####")
