import csv
import io
import subprocess
import sys
import zipfile
from datetime import timedelta

import pypdfium2
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from gatesmith.errors import GatesmithError
from gatesmith.results.amendments import Amendment, Drop
from gatesmith.web.desk import printing as printer
from gatesmith.web.desk.classes import PrintedClass
from gatesmith.web.desk.models import PrintedPiece, Printing
from web import sample
from web.desk_sample import body, fields, printed, words

RESPONSES = 'roll,name,set,Q1,Q2,Q3,Q4a,Q4b\n1,=1+1,A,B,"A,C",1,20,25\n2,<b>Two</b>,A,C,A,,20,abc\n'


def send(client, printing, text, **options):
    sent = {"file": SimpleUploadedFile("class.csv", text.encode()), **options}
    return client.post(f"/desk/printing/{printing.pk}/", sent, follow=True)


def totals(client, printing):
    text = body(client.get(f"/desk/printing/{printing.pk}/export/marks.csv")).decode("utf-8-sig")
    rows = [{title.lower(): cell for title, cell in row.items()} for row in csv.DictReader(io.StringIO(text))]
    return {row["roll"]: round(float(row["total"]), 2) for row in rows if row["total"]}


@pytest.fixture
def printing(desk, stored):
    return printed(stored)


@pytest.mark.both_databases
def test_each_student_is_marked_on_the_numbers_in_their_own_pdf(stored, instructor, client_for):
    client, roster = (
        client_for(instructor),
        SimpleUploadedFile("list.csv", b"roll,name\n21/1,Asha\n21/2,Ravi\n"),
    )
    address = client.post(f"/desk/paper/{stored.pk}/print/", {"roster": roster})["Location"]
    assert "Waiting for its turn" in words(client.get(address))
    assert printer.print_next()
    answers = []
    for stem in ("21-1", "21-2"):
        pdf = pypdfium2.PdfDocument(body(client.get(f"{address}files/print/paper-{stem}.pdf")))
        answers.append(sample.distance(" ".join(page.get_textpage().get_text_bounded() for page in pdf)))
    printing = Printing.objects.get()
    send(client, printing, f"roll,Q1,Q3\n21/1,B,{answers[0]}\n21/2,A,{answers[1]}\n")
    assert totals(client, printing) == {"21/1": 3, "21/2": 1.67}


def test_the_downloaded_folder_grades_to_the_desks_own_files(desk, printing, tmp_path):
    send(desk, printing, RESPONSES)
    address = f"/desk/printing/{printing.pk}/"
    wish = {"question": "item-1", "change": "also", "value": "five", "reason": "Ambiguous"}
    digest = desk.post(f"{address}regrade/", wish).context["preview"].digest
    desk.post(f"{address}regrade/", wish | {"confirm": digest})
    assert totals(desk, printing) == {"1": 5, "2": 2}
    zipfile.ZipFile(io.BytesIO(body(desk.get(f"{address}files/folder.zip")))).extractall(tmp_path / "paper")
    (tmp_path / "class.csv").write_text(RESPONSES, encoding="utf-8")
    command = [sys.executable, "-m", "gatesmith", "grade", "paper", "class.csv", "-o", "out"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    for name in ("marks.csv", "moodle.csv", "canvas.csv", "to-check.csv"):
        assert body(desk.get(f"{address}export/{name}")) == (tmp_path / "out" / name).read_bytes()
    assert b"'=1+1" in (tmp_path / "out" / "marks.csv").read_bytes()
    sheets = zipfile.ZipFile(io.BytesIO(body(desk.get(f"{address}export/feedback.zip"))))
    assert sheets.read("feedback/feedback-2.html") == (tmp_path / "out/feedback/feedback-2.html").read_bytes()
    assert body(desk.get(f"{address}export/marks.xlsx")).startswith(b"PK")


def test_a_refused_file_leaves_the_earlier_one_counting(desk, printing):
    send(desk, printing, RESPONSES)
    faulty = "roll,set,Q1\n1,A,B\n2,Z,B\n"
    response = send(desk, printing, faulty, sheet="")
    assert "Nothing was marked, because of 1 problem" in words(response)
    assert totals(desk, printing) == {"1": 5, "2": 0.67}
    assert "2 was not marked." in words(send(desk, printing, faulty, keep_going="on"))
    assert totals(desk, printing) == {"1": 1}
    newest = f"/desk/printing/{printing.pk}/responses/{printing.response_files.last().pk}/"
    assert body(desk.get(newest)) == faulty.encode()
    desk.post(newest)
    assert totals(desk, printing) == {"1": 5, "2": 0.67}


def test_the_options_say_how_to_read_a_file(desk, printing):
    text = 'Who,Q1,Q4a\n9,B,"20,000"\n'
    send(desk, printing, text, columns="Who=roll", decimals="comma")
    assert totals(desk, printing) == {"9": 2}
    send(desk, printing, text, columns="Who=roll", decimals="point")
    assert totals(desk, printing) == {"9": 1}


@pytest.mark.parametrize(
    "text", ["roll,set,Q1\n", "\0\1\2", "roll,Q99\n1,A\n", "x" * (10 * 2**20 + 1)], ids=len
)
def test_a_file_that_cannot_be_marked_is_not_stored(desk, printing, text):
    assert send(desk, printing, text).status_code == 400
    assert not printing.response_files.exists()


def test_an_unreadable_answer_leads_to_a_ruling(desk, printing):
    page = send(desk, printing, RESPONSES)
    [address] = [remedy for heading, _, remedy in page.context["concerns"] if heading == "2, Q4b:"]
    wish = fields(desk.get(address)) | {"value": "25", "reason": "It says 25"}
    digest = desk.post(address, wish).context["preview"].digest
    desk.post(address, wish | {"confirm": digest})
    assert totals(desk, printing) == {"1": 5, "2": 1.67}


def test_no_other_instructor_reads_the_class(desk, printing, other_instructor, client_for):
    send(desk, printing, RESPONSES)
    colleague = client_for(other_instructor)
    for page in ("marks/", "report/", "export/marks.csv", "student/?roll=1", "feedback/?roll=1", "regrade/"):
        assert desk.get(f"/desk/printing/{printing.pk}/{page}").status_code == 200
        assert colleague.get(f"/desk/printing/{printing.pk}/{page}").status_code == 404
    assert "Class test" not in words(colleague.get("/desk/"))


def test_two_amendments_cannot_take_one_number(printing):
    PrintedClass(printing).amend(Amendment(Drop()), 0)
    with pytest.raises(GatesmithError, match="meanwhile"):
        PrintedClass(printing).amend(Amendment(Drop()), 0)


def test_an_order_that_a_dead_server_held_is_taken_over_when_its_lease_ends(desk, stored):
    order = printer.order_printing(stored, 1)
    Printing.objects.update(run=1, leased_until=timezone.now() + timedelta(minutes=1))
    order.pieces.create(run=1, name="record.json", number=0, content=b"half")
    assert not printer.print_next()
    Printing.objects.update(leased_until=timezone.now())
    assert printer.print_next()
    assert body(desk.get(f"/desk/printing/{order.pk}/files/print/all.pdf")).startswith(b"%PDF")
    assert set(PrintedPiece.objects.values_list("run", flat=True)) == {2}
    desk.post(f"/desk/printing/{order.pk}/delete/")
    assert not PrintedPiece.objects.exists()


def test_a_failed_order_says_why(desk, stored, instructor):
    order = printer.order_printing(stored, 1)
    instructor.question_files.filter(name="private-parts.yaml").delete()
    printer.print_next()
    page = words(desk.get(f"/desk/printing/{order.pk}/"))
    assert "It could not be printed. There is no question 'private-parts'" in page


def test_an_order_is_bounded(desk, stored):
    def order(roster, **options):
        sent = {"roster": SimpleUploadedFile("list.csv", roster.encode()), **options}
        return words(desk.post(f"/desk/paper/{stored.pk}/print/", sent))

    assert "prints at most 2,000" in order("roll\n" + "\n".join(map(str, range(1, 2002))))
    assert "list.csv" in order("roll\n1\n1\n")
    assert "Ask for more sets" in order("roll,set\n1,C\n", sets=2)
    for _ in range(3):
        printer.order_printing(stored, 1)
    assert "You have 3 papers being printed" in order("roll\n1\n")
