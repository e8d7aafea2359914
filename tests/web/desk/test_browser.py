"""The instructor's two journeys, through a real server."""

from datetime import UTC, datetime

from playwright.sync_api import expect

from gatesmith.web.exams import sitting
from gatesmith.web.exams.models import Exam
from web import sample
from web.browsing import check_page
from web.desk_sample import sit


def as_file(name, text):
    return {"name": name, "mimeType": "text/plain", "buffer": text.encode()}


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def test_from_uploaded_questions_to_a_regraded_online_exam(server, open_page, instructor, student):
    page = open_page(server, instructor)
    page.context.new_cdp_session(page).send("Emulation.setTimezoneOverride", {"timezoneId": "Asia/Kolkata"})
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto("/desk/uploads/")
    files = sample.FILES | {"broken.yaml": "text: [unclosed"}
    page.get_by_label("Question files").set_input_files([as_file(*each) for each in files.items()])
    press(page, "Upload and check")
    expect(page.get_by_text("Error in broken.yaml, line 1")).to_be_visible()
    check_page(page, "desk-uploads")

    press(page, "Question bank")
    page.get_by_label("Search").fill("private even")
    expect(page.locator("tbody tr:visible")).to_have_count(1)
    page.get_by_label("Tick The even number").check()
    check_page(page, "desk-bank")
    press(page, "Make a paper of them")
    page.get_by_label("Title", exact=True).fill("Class test")
    press(page, "Add by topic")
    page.get_by_label("Count").fill("9")
    page.get_by_role("combobox", name="Topic").select_option("private-topic")
    with page.expect_navigation():
        page.get_by_label("Count").press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("is 6 short: row 2 asks for 9 questions")
    check_page(page, "desk-compose")
    press(page, "Remove row 2")
    press(page, "Choose the questions")

    press(page, "Open as an online exam")
    page.get_by_label("Closes").fill("2999-03-01T12:00")
    page.get_by_label("Students expected").fill("2")
    check_page(page, "desk-open")
    press(page, "Get a join code")
    exam = Exam.objects.get()
    assert exam.closes_at == datetime(2999, 3, 1, 6, 30, tzinfo=UTC)
    assert abs((exam.opens_at - exam.created_at).total_seconds()) < 600

    attempt = sit(exam, student, Q1="A")
    sitting.save(attempt.pk, student, [sitting.Entry("Q1", "C", stamp=sitting.now_stamp())])
    expect(page.get_by_role("row", name="Student One")).to_contain_text("Submitted", timeout=30_000)
    check_page(page, "desk-exam")
    press(page, "Close now")
    press(page, "Late answers")
    page.get_by_label("Tick all").check()
    press(page, "Accept")

    press(page, "Regrade")
    press(page, "The even number")
    page.get_by_label("Accept another answer").check()
    page.get_by_label("Value").fill("five")
    page.get_by_label("Reason").fill("Misprinted")
    press(page, "Show whose marks change")
    expect(page.get_by_role("row", name="Student One")).to_contain_text("+1.33")
    check_page(page, "desk-amend")
    press(page, "Keep this amendment")
    expect(page.get_by_role("row", name="Student One").locator("strong")).to_have_text("1")


def test_from_printing_to_the_class_report_on_a_phone(stored, server, open_page, instructor):
    page = open_page(server, instructor, phone=True)
    page.goto(f"/desk/paper/{stored.pk}/print/")
    page.get_by_label("Sets").fill("2")
    press(page, "Make the PDFs")
    with page.expect_download(timeout=90_000) as download:
        page.get_by_role("link", name="All papers in one PDF").click(timeout=90_000)
    assert download.value.path().read_bytes().startswith(b"%PDF")
    check_page(page, "desk-printing")

    responses = "roll,name,set,Q1,Q3\n1,Asha,A,B,\n2,Ravi,B,A,what\n"
    page.get_by_label("File of responses").set_input_files(as_file("class.csv", responses))
    press(page, "Upload and mark")
    expect(page.get_by_text("“what” could not be read")).to_be_visible()
    check_page(page, "desk-marks")

    press(page, "Class report")
    assert page.locator(".meter > span.right").first.bounding_box()["width"] > 0
    page.goto(page.url.replace("report/", "feedback/?roll=1"))
    expect(page.locator(".katex").first).to_be_attached()
