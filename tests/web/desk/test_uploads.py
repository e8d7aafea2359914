import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from gatesmith.errors import GatesmithError
from gatesmith.web.desk import archives
from gatesmith.web.desk.uploads import add_questions
from gatesmith.web.exams.banks import bank_of, public_bank
from web import sample
from web.desk_sample import fields, words

GOOD = sample.FILES["private-number.yaml"]
BROKEN = GOOD.replace("v * t", "v + t")
FIGURED = sample.FILES["private-choice.yaml"] + "figure: {file: figures/box.svg, alt: A box}\n"
BOX = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90"><rect width="50" height="50"/></svg>'


def upload(client, files):
    sent = [SimpleUploadedFile(n, c if isinstance(c, bytes) else c.encode()) for n, c in files.items()]
    return client.post("/desk/uploads/", {"files": sent}, follow=True)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def stored_names(owner):
    return sorted(owner.question_files.values_list("name", flat=True))


@pytest.mark.both_databases
def test_a_file_with_errors_is_held_back_with_its_findings_and_the_rest_are_added(instructor, client_for):
    page = words(upload(client_for(instructor), {"jet.yaml": GOOD, "sum.yaml": BROKEN, "x.yaml": "a\0"}))
    assert "Added 1 question." in page
    assert "Error in sum.yaml, line 8 dimension" in page
    assert "U+0000" in page
    assert stored_names(instructor) == ["jet.yaml"]


def test_a_held_question_cannot_go_into_a_paper_until_it_is_mended(desk):
    upload(desk, {"sum.yaml": BROKEN})
    paper_form = fields(desk.get("/desk/paper/new/?q=sum")) | {"title": "Test"}
    assert "Row 1: Your question 'sum' has errors." in words(desk.post("/desk/paper/new/", paper_form))
    editor = fields(desk.get("/desk/uploads/edit/?id=sum"))
    assert editor == {"name": "sum.yaml", "text": BROKEN}
    desk.post("/desk/uploads/edit/", editor | {"text": GOOD.replace("\n", "\r\n")})
    assert desk.post("/desk/paper/new/", paper_form).status_code == 302


def test_a_broken_revision_leaves_the_earlier_one_in_the_bank(desk, instructor):
    upload(desk, {"jet.yaml": GOOD})
    assert "The earlier version is still in your bank." in words(upload(desk, {"jet.yaml": BROKEN}))
    assert bytes(instructor.question_files.get().content) == GOOD.encode()


def test_uploads_are_private(desk, other_instructor, client_for):
    upload(desk, {"jet.yaml": GOOD, "sum.yaml": BROKEN})
    assert "A jet flies at" in words(desk.get("/desk/bank/jet/"))
    colleague = client_for(other_instructor)
    for path in ("bank/jet/", "uploads/edit/?id=jet", "uploads/edit/?id=sum"):
        assert colleague.get(f"/desk/{path}").status_code == 404
    for path in ("bank/", "uploads/", "paper/new/"):
        assert "Distance at a steady" not in words(colleague.get(f"/desk/{path}"))
    form = fields(colleague.get("/desk/paper/new/?q=jet")) | {"title": "Test"}
    assert "There is no question 'jet'" in words(colleague.post("/desk/paper/new/", form))
    colleague.post("/desk/uploads/remove/", {"name": "jet.yaml"})
    assert desk.get("/desk/bank/jet/").status_code == 200
    assert "jet" not in public_bank()


def test_students_cannot_practise_an_upload(desk, student, client_for):
    upload(desk, {"jet.yaml": GOOD})
    assert "private-topic" in desk.get("/desk/paper/new/").content.decode()
    assert "private-topic" not in client_for(student).get("/practice/", follow=True).content.decode()


def test_a_question_waits_for_its_figure_which_then_cannot_be_deleted_or_spoilt(desk, instructor):
    assert "There is no figure 'figures/box.svg'" in words(upload(desk, {"box.yaml": FIGURED}))
    upload(desk, {"more.zip": zipped({"figures/box.svg": BOX})})
    assert "<rect" in bank_of(instructor)["box"].variant(1).figure.svg
    refused = desk.post("/desk/uploads/remove/", {"name": "figures/box.svg"}, follow=True)
    assert "box.yaml needs figures/box.svg" in words(refused)
    assert "box.yaml would stop working" in words(upload(desk, {"box.svg": "<svg><< nothing >></svg>"}))
    upload(desk, {"box.svg": BOX.replace("50", "60")})
    assert 'width="60"' in bank_of(instructor)["box"].variant(1).figure.svg
    for name in ("box.yaml", "figures/box.svg"):
        desk.post("/desk/uploads/remove/", {"name": name})
    assert stored_names(instructor) == []


def test_a_zip_as_a_mac_makes_it_and_a_file_as_notepad_saves_it(desk, instructor):
    folder = {"course/jet.yaml": GOOD.encode("utf-16"), "course/notes.txt": "", "course/.DS_Store": ""}
    page = words(upload(desk, {"course.zip": zipped(folder | {"__MACOSX/course/._jet.yaml": "x"})}))
    assert "as neither question nor figure: course/notes.txt." in page
    assert fields(desk.get("/desk/uploads/edit/?id=jet"))["text"] == GOOD
    upload(desk, {"moved.zip": zipped({"week-2/JET.yml": GOOD})})
    assert stored_names(instructor) == ["week-2/JET.yml"]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.zip": zipped({"../jet.yaml": GOOD})}, "cannot be used"),
        ({"a.zip": zipped({"/jet.yaml": GOOD})}, "cannot be used"),
        ({"a.zip": zipped({"a/jet.yaml": GOOD, "b/jet.yaml": GOOD})}, "have the same id"),
        ({"a.zip": zipped({"big.svg": "0" * 3_000_000})}, "larger than 2 MB"),
        ({"a.zip": zipped({f"{n}.svg": "0" * 2_000_000 for n in range(11)})}, "at most 300 files and 20 MB"),
        ({"a.zip": zipped({f"{n}.svg": "" for n in range(301)})}, "at most 300 files"),
        ({"a.zip": zipped({"jet.yaml": GOOD}, zipfile.ZIP_BZIP2)}, "cannot be opened"),
        ({"a.zip": zipped({"jet.yaml": GOOD})[:60]}, "cannot be opened"),
        ({"a.zip": zipped({"notes.txt": ""})}, "holds no question"),
        ({"paper.docx": b"PK"}, "cannot be used"),
        (
            {"jet.yaml": GOOD, "topics.yaml": "a: {title: A, parent: b}"},
            "topics.yaml:1: There is no topic 'b'",
        ),
    ],
)
def test_a_bad_upload_is_refused_whole(desk, instructor, files, cause):
    response = upload(desk, files)
    assert response.status_code == 400
    assert cause in words(response)
    assert stored_names(instructor) == []


def test_an_upload_past_the_limit_is_not_read(desk):
    assert "at most 20 MB" in words(upload(desk, {"a.zip": bytes(archives.MAX_UPLOAD_BYTES + 1)}))


def test_the_editor_keeps_the_text_when_the_name_is_refused(desk):
    typed = {"name": "a:b.yaml", "text": "\n</textarea><b>x"}
    assert fields(desk.post("/desk/uploads/edit/", typed)) == typed


def test_the_starter_passes_and_a_public_question_becomes_a_private_copy(desk, instructor):
    response = desk.post("/desk/uploads/edit/", fields(desk.get("/desk/uploads/edit/")) | {"name": "mine"})
    assert response["Location"] == "/desk/bank/mine/"
    desk.post("/desk/uploads/edit/", fields(desk.get("/desk/uploads/edit/?id=pressure-drop")))
    assert "Private" in words(desk.get("/desk/bank/pressure-drop/"))


def test_the_preview_shows_the_key_of_the_numbers_that_it_prints(desk):
    upload(desk, {"jet.yaml": GOOD})
    page = words(desk.get("/desk/bank/jet/?seed=5"))
    assert f"Key: {sample.distance(page)} to {sample.distance(page)} m" in page
    assert "(D)" in words(desk.get("/desk/bank/jet/?seed=5&kind=mcq"))


def test_a_file_cannot_name_another_instructors_figure(desk, instructor, other_instructor):
    add_questions(other_instructor, {"figures/box.svg": BOX.encode()})
    theirs = bank_of(other_instructor).folders[-1] / "figures" / "box.svg"
    for path in (theirs.as_posix(), "../" * 12 + theirs.as_posix().lstrip("/")):
        assert "lies outside" in words(upload(desk, {"box.yaml": FIGURED.replace("figures/box.svg", path)}))
    with pytest.raises(GatesmithError):
        bank_of(instructor)["box"]
