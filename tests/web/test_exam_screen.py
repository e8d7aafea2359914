"""A student's main journeys, in Chromium."""

import json
import math
import re
from datetime import timedelta

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from gatesmith.web.exams import setting, sitting
from gatesmith.web.exams.models import Attempt, Exam
from web import sample
from web.browsing import check_page
from web.serving import wait_until

expect.set_options(timeout=30_000)


def saved(page):
    expect(page.locator("#saving")).to_have_text("All answers saved")


def go_to(page, section, number):
    page.get_by_role("button", name=section).click()
    page.get_by_role("button", name=f"Question {number}:").click()


def states(page):
    return page.locator("#palette button").evaluate_all("all => all.map(button => button.ariaLabel)")


def answers():
    return dict(Attempt.objects.get().answers.exclude(response="").values_list("label", "response"))


def test_a_student_signs_up_sits_an_exam_and_reviews_it(server, open_page, exam):
    page = open_page(server)
    page.goto("/exams/")
    check_page(page, "sign-in")
    page.get_by_role("link", name="Make an account").click()
    for label, text in {
        "Roll number": "21ME042",
        "Full name": "Student",
        "Password": "a long phrase",
    }.items():
        page.get_by_label(label).fill(text)
    page.keyboard.press("Enter")
    expect(page.locator(".code")).to_be_visible()
    check_page(page, "recovery-code")
    page.get_by_role("link", name="written it down").click()
    page.get_by_label("Enter the code").fill(exam.code.lower())
    page.keyboard.press("Enter")
    page.wait_for_url(f"**/{exam.code}/")
    check_page(page, "lobby")
    page.get_by_role("button", name="Start the exam").click()
    expect(page.locator("#number")).to_be_focused()
    expect(page.locator("#clock")).to_have_text(re.compile("00:5"))
    assert states(page) == ["Question 1: Not answered", "Question 2: Not visited"]

    for key in ("Tab", "ArrowDown", "ArrowDown", "Tab", "Enter"):
        page.keyboard.press(key)
    page.get_by_label("Two").check()
    page.get_by_label("Five").check()
    assert states(page) == ["Question 1: Answered and marked", "Question 2: Answered"]
    page.click("#save")
    distance = sample.distance(page.inner_text("#stem"))
    for key in ["9", "clear", *distance[1:], "7", "back", *["left"] * 3, distance[0], "sign", "sign"]:
        page.click(f"#keypad [value='{key}']")
    saved(page)
    check_page(page, "exam-number")
    expect(page.locator("#more-below")).to_be_hidden()
    page.set_viewport_size({"width": 1280, "height": 450})
    expect(page.locator("#more-below")).to_be_visible()
    page.set_viewport_size({"width": 1280, "height": 800})
    page.click("#save")
    page.fill("#value", "99")
    page.click("#clear")
    page.click("#mark")
    assert states(page)[1] == "Question 4a: Marked for review"
    page.click("#submit")
    check_page(page, "exam-submit")
    page.click("#really-submit")
    expect(page.get_by_text("The server holds 3 answers")).to_be_visible()
    check_page(page, "submitted")
    assert answers() == {"Q1": "C", "Q2": "A;C", "Q3": distance}

    Exam.objects.update(closes_at=timezone.now())
    setting.release(exam, marks=True, solutions=True)
    page.reload()
    expect(page.locator(".score")).to_have_text("3.67 out of 7")
    expect(page.locator("#penalties")).to_have_text("0.33")
    page.get_by_role("button", name="Unanswered").click()
    expect(page.locator("article:visible")).to_have_count(2)
    page.get_by_role("button", name="Wrong").click()
    page.locator("article:visible summary").click()
    expect(page.locator("article:visible")).to_contain_text("Halving it leaves nothing over.")
    check_page(page, "review")
    page.set_viewport_size({"width": 360, "height": 740})
    check_page(page, "review")


def test_answers_outlast_the_network_the_server_and_the_deadline(server, open_page, exam, student):
    address = f"/exams/attempts/{sitting.start(exam, student).pk}/"
    laptop, other = open_page(server, student), open_page(server, student)
    laptop.goto(address)
    laptop.get_by_label("Three").check()
    saved(laptop)

    server.kill()
    laptop.get_by_label("Five").check()
    laptop.click("#save")
    laptop.get_by_label("Two").check()
    expect(laptop.locator("#saving")).to_have_text("2 answers not saved")
    assert states(laptop)[0] == "Question 1: Answered, not saved"
    check_page(laptop, "exam-offline")
    laptop.context.set_offline(True)
    server.start()

    # Another device resumes, and what it says later wins over what the laptop still has to send.
    other.goto(f"{address}#Q1")
    expect(other.get_by_label("Three")).to_be_checked()
    other.get_by_label("Four").check()
    saved(other)
    other.close()
    device = laptop.context
    laptop.close()
    device.set_offline(False)
    laptop = device.new_page()
    laptop.goto(f"{address}#Q1")
    saved(laptop)
    expect(laptop.get_by_label("Four")).to_be_checked()
    assert answers() == {"Q1": "B", "Q2": "A"}

    session = device.cookies()
    device.clear_cookies(name="gatesmith_session")
    go_to(laptop, "Numbers", "4a")
    expect(laptop.locator("#trouble")).to_contain_text("You have been signed out")
    device.set_offline(True)
    device.add_cookies(session)
    laptop.fill("#value", "20")
    expect(laptop.locator("#saving")).to_have_text("1 answer not saved")
    Attempt.objects.update(deadline=timezone.now())
    device.set_offline(False)
    expect(laptop.get_by_text("Q4a: 20 (pending)")).to_be_visible()
    assert wait_until(lambda: Attempt.objects.get().total) == "1"


def test_marking_for_review_on_a_stale_device_keeps_the_newer_answer(server, open_page, exam, student):
    attempt, stale = sitting.start(exam, student), open_page(server, student)
    stale.goto(f"/exams/attempts/{attempt.pk}/")
    stale.get_by_label("Three").check()
    saved(stale)
    sitting.save(attempt.pk, student, [sitting.Entry("Q1", "B", stamp=sitting.now_stamp())])
    stale.click("#mark")
    wait_until(lambda: attempt.answers.get(label="Q1").flagged)
    assert answers() == {"Q1": "B"}
    stale.click("#previous")
    expect(stale.get_by_label("Four")).to_be_checked()


def test_a_new_answer_stands_after_the_servers_clock_has_gone_back(server, open_page, exam, student):
    attempt, page = sitting.start(exam, student), open_page(server, student)
    attempt.answers.create(label="Q1", response="A", stamp=sitting.now_stamp() + 600_000)
    page.goto(f"/exams/attempts/{attempt.pk}/#Q1")
    saved(page)
    # The page still goes by the clock as it was. In one go, or a receipt could set it right before the click.
    skew_and_click = """option => {
        const now = performance.now.bind(performance);
        performance.now = () => now() + 9e5;
        option.click();
    }"""
    with page.expect_response(lambda response: response.status == 409):
        page.get_by_label("Four").evaluate(skew_and_click)
    saved(page)
    assert answers() == {"Q1": "B"}
    held = page.evaluate("Object.entries(localStorage).filter(([key]) => key.endsWith(' Q1'))")
    assert all(json.loads(text)["stamp"] <= attempt.answers.get(label="Q1").stamp for _, text in held)

    # An answer that this page has never seen, from before the clock went back.
    attempt.answers.filter(label="Q1").update(response="A", stamp=sitting.now_stamp() + 1_200_000)
    page.get_by_label("Five").check()
    saved(page)
    assert answers() == {"Q1": "C"}


def test_a_mock_on_a_phone_runs_by_the_servers_clock_and_the_real_rule(server, open_page):
    page = open_page(server, phone=True)
    page.add_init_script("Date.now = () => 0")
    page.goto("/exams/")
    check_page(page, "exams")
    # The clock starts at once, so the choice must come before the buttons.
    rule = page.get_by_label("real exam's rule")
    assert rule.bounding_box()["y"] < page.locator("[value=gate-mock]").bounding_box()["y"]
    rule.check()
    page.click("[value=quiz]")
    saved(page)
    expect(page.locator("#clock")).to_have_text(re.compile("00:2"))
    for button in ("#save", "#previous"):
        page.locator("#options input, #keypad [value='7']").locator("visible=true").first.click()
        expect(page.locator("#saving")).to_have_text("Not saved until Save & Next")
        page.click(button)
    expect(page.locator("#notice")).to_contain_text("Your answer to Q2 was not saved")
    saved(page)
    assert list(answers()) == ["Q1"]
    check_page(page, "exam")
    page.click("#show-palette")
    check_page(page, "exam-palette")
    page.click("#show-calculator")
    for key in ("3", "0", "sin"):
        page.click(f"#calculator [value='{key}']")
    expect(page.locator("#calculator .display")).to_have_text("0.5")
    check_page(page, "exam-calculator")
    sums = {"2*(9.81-1)/4": "4.405", "1.5e-3*2e+4": "30", "2^3-10": "-2"}
    sums |= {"10^-3": "0.001", "2*-3": "-6", "2^-(1+1)": "0.25", "5--.5": "5.5"}
    for typed, result in sums.items():
        page.keyboard.type(typed)
        page.keyboard.press("Enter")
        expect(page.locator("#calculator .display")).to_have_text(result)
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Question 10:").click()
    page.click("#save")
    page.get_by_role("button", name="Finish the exam").click()
    expect(page.get_by_role("heading", name="Submit your answers?")).to_be_visible()

    shown = page.evaluate(PRESS_EACH, list(SUMS))
    expected = [
        value if isinstance(value, str) else pytest.approx(value, rel=1e-11, abs=0) for value in SUMS.values()
    ]
    assert [text if text == "Math error" else float(text) for text in shown] == expected

    Attempt.objects.update(deadline=timezone.now() + timedelta(seconds=3))
    page.reload()
    expect(page.get_by_text("Time ran out")).to_be_visible()
    expect(page.locator("article")).to_have_count(10)
    weakest = page.get_by_role("region", name="Marks by topic").get_by_role("link").first
    topic = weakest.inner_text()
    weakest.click()
    expect(page.get_by_role("heading", level=1)).to_have_text(topic)
    expect(page.get_by_role("button", name="Start practice")).to_be_visible()


PRESS_EACH = """async sums => {
    const { Calculator } = await import("/static/web/exams/calculator.js");
    return sums.map(sum => {
        const calculator = new Calculator();
        sum.split(" ").forEach(key => calculator.press(key));
        return calculator.display;
    });
}"""
SUMS = {
    "2 + 3 × 4 =": 14,
    "( 2 + 3 ) × 4 =": 20,
    "2 ( 3 + ( 4 − 1 =": 12,
    "8 − 3 − 2 =": 3,
    "8 ÷ 4 ÷ 2 =": 1,
    "2 × 3 ^ 2 =": 18,
    "1 + 2 × − 5 =": -2,
    "1 + 1 = × 4 =": 8,
    "1 + 1 = 7": 7,
    ". 1 + . 2 − . 3 =": 0,
    "1 . 5 Exp 3 ± × 2 =": 0.003,
    "1 2 3 back ±": -12,
    "1 7 mod 5 =": 2,
    "5 0 percent × 8 =": 4,
    "4 recip": 0.25,
    "5 fact": 120,
    "3 ± abs sqr": 9,
    "2 cube cbrt": 2,
    "2 7 ± root 3 =": -3,
    "( 9 + 7 ) sqrt": 4,
    "8 1 logy 3 =": 4,
    "8 log2": 3,
    "3 pow10 log": 3,
    "e ln": 1,
    "2 exp": math.exp(2),
    "1 8 0 sin": 0,
    "6 0 cos": 0.5,
    "3 0 tan": 3**-0.5,
    "1 atan": 45,
    ". 5 asin + . 5 acos =": 90,
    "Deg π cos": -1,
    "Deg 1 sin": math.sin(1),
    "Deg 1 asin": math.pi / 2,
    "1 sinh + 1 cosh =": math.e,
    ". 5 tanh atanh + 2 asinh + 2 acosh =": 0.5 + math.asinh(2) + math.acosh(2),
    "5 MS 3 M+ 1 M− C 2 × MR =": 14,
    "5 MS MC MR": 0,
    "9 0 tan": "Math error",
    "1 ÷ 0 =": "Math error",
    "4 ± sqrt": "Math error",
    "2 . 5 fact": "Math error",
    "1 ÷ 0 = 2 + 2 =": 4,
}
