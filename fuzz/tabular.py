"""Tables in each format, and what is read from them: keys, rosters and a class's responses."""

import csv
import io
import json
from collections.abc import Iterator, Sequence
from datetime import date, time
from functools import cache

import xlsxwriter

from fuzz.mutators import mutate_words, mutate_zip, zipped
from fuzz.oracles import check_class, check_sitting, scripts_for
from fuzz.samples import paper_sets
from fuzz.target import ROOT, Target, saved, unless_refused
from gatesmith.render.papers.paper_tables import key_table
from gatesmith.results.exams import Exam, key_exam
from gatesmith.results.key_files import read_key_file
from gatesmith.results.key_spellings import parse_key
from gatesmith.results.responses import read_responses
from gatesmith.tables.reading import parse_table, read_table
from gatesmith.tables.roster import read_roster
from gatesmith.tables.writing import write_csv

_ODS = """<o:document-content xmlns:o="{0}office:1.0" xmlns:t="{0}table:1.0" xmlns:x="{0}text:1.0"><o:body>
<t:table t:name="Quiz"><t:table-row><t:table-cell><x:p>roll</x:p></t:table-cell>
<t:table-cell t:number-columns-repeated="2"><x:p>Q<x:s x:c="2"/>1</x:p></t:table-cell></t:table-row>
<t:table-row t:number-rows-repeated="2"><t:table-cell o:value-type="float" o:value="7"><x:p>007</x:p>
</t:table-cell><t:table-cell o:value-type="time" o:time-value="PT1H30M0S"/>
<t:table-cell o:value-type="percentage" o:value="0.5"/>
<t:table-cell o:value-type="date" o:date-value="2026-10-03"/></t:table-row></t:table>
</o:body></o:document-content>""".format("urn:oasis:names:tc:opendocument:xmlns:")
_TYPED_KEYS = (
    b"1 B\n2 A;C\n3 0.24 to 0.27\n4 MTA\n5 A OR D\n",
    b"Q.No Session Type Section Key Marks\n1 3 MCQ GA B 1\n2 3 NAT GA 5.6 \xc2\xb1 0.1 2\n1 3 MSQ ME A,C 2\n",
    b"1. (b)  2. (c)  3. 8.2 : 8.3\n",
    b"Q1;Q2a;Q2b\nB;1,5 to 1,6;AC\n",
)


def check_key(data: bytes) -> bool:
    rows = unless_refused(read_key_file, saved("key", data))
    if rows is None:
        return False
    assert len({row.label for row in rows}) == len(rows), "two rows have one label"
    for row in rows:
        assert row.key is None or parse_key(str(row.key)) == row.key, f"{row.key} does not read as itself"
    exam = key_exam(rows, "Key")
    right = check_sitting(exam, [exam.read_set("", 1)]).marked[0]
    assert right.total == sum(row.marks for row in rows if row.key), "a key does not earn its own marks"
    return True


def check_table(data: bytes) -> bool:
    table = unless_refused(parse_table, data, "table")
    if table is None:
        return False
    assert all(len(row.cells) == len(table.columns) for row in table.rows), "a table is ragged"
    numbers = [row.number for row in table.rows]
    assert numbers == sorted(set(numbers)), "the rows' numbers do not rise"
    if len(table.rows) * len(table.columns) > 10_000:
        return True
    unless_refused(read_roster, saved("roster", data))
    cells = list(dict.fromkeys(cell for row in table.rows for cell in row.cells if len(cell) < 10_000))
    copy = saved("copy.csv", b"")
    write_csv(copy, [("roll", "name", "Q1"), *((str(at), "x", cell) for at, cell in enumerate(cells))])
    assert [row.cells[2] for row in read_table(copy).rows] == cells, "a cell changes when written and read"
    return True


def check_responses(data: bytes) -> bool:
    table = unless_refused(parse_table, data, "responses")
    responses = unless_refused(read_responses, table, _exam()) if table else None
    return responses is not None and bool(check_class(_exam(), responses).marked)


@cache
def _exam() -> Exam:
    sets = {each.code: each for each in paper_sets()}
    return Exam(sets["A"].paper, list(sets), lambda code, revision: sets[code])


def _delimited(rows: Sequence[Sequence[str]], delimiter: str = ",", encoding: str = "utf-8") -> bytes:
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows(rows)
    return stream.getvalue().encode(encoding)


def _class_rows(at: int = 0) -> list[list[str]]:
    own = paper_sets()[at]
    header = ["Roll No.", "name", "set", *(column.label for column in own.columns)]
    return [header, *([script.roll, "Asha Rao", script.set, *script.answers] for script in scripts_for(own))]


def _texts() -> Iterator[bytes]:
    header, *rows = whole = _class_rows()
    yield from (_delimited(whole), _delimited(_class_rows(1), ";"), _delimited(whole, "\t", "utf-16"))
    yield _delimited([["Quiz 1"], *whole, ["7", "Ravi", "A", "absent"], header, ["Total", "", "", "2"]])
    answers = [[row[0], row[2], *pair] for row in rows for pair in zip(header[3:], row[3:], strict=True)]
    yield _delimited([["roll", "set", "question", "response"], *answers])
    yield json.dumps(whole).encode()
    yield json.dumps([dict(zip(header, row, strict=True)) for row in rows]).encode()
    yield json.dumps({"students": [{"roll": 7, "set": "A", "answers": rows[0][3:]}]}).encode()


def _workbooks() -> Iterator[bytes]:
    for in_line in (False, True):
        path = saved("seed.xlsx", b"")
        with xlsxwriter.Workbook(path, {"constant_memory": in_line}) as book:
            book.set_properties({"created": date(2026, 1, 1)})
            sheet = book.add_worksheet()
            for number, row in enumerate(_class_rows()):
                sheet.write_row(number, 0, row)
            formats = ("000", "0%", "d-mmm", "h:mm", "General", "General")
            for at, value in enumerate((7, 0.5, date(2026, 10, 3), time(1, 30), True, "=1/0")):
                sheet.write(3, at, value, book.add_format({"num_format": formats[at]}))
            book.add_worksheet().write(0, 0, "Notes")
        yield path.read_bytes()
    yield zipped({"content.xml": _ODS.encode()})
    yield zipped({"form.csv": _delimited(_class_rows())})
    yield (ROOT / "tests" / "tables" / "responses.xls").read_bytes()


def _keys() -> list[bytes]:
    return [*_TYPED_KEYS, _delimited(list(key_table(paper_sets()[0])))]


KEYS = Target(check_key, _keys, ("results/key_*.py", "tables/headers.py"), mutate_words)
TABLES = Target(check_table, _texts, ("tables/*.py",), mutate_words)
WORKBOOKS = Target(check_table, _workbooks, ("tables/xlsx.py", "tables/ods.py"), mutate_zip, 16_000)
CLASSES = Target(check_responses, _texts, ("results/response*.py", "tables/headers.py"), mutate_words)
