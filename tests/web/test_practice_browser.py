"""The main journeys of practice, in a real browser."""

import json
from datetime import UTC, datetime

from playwright.sync_api import expect

from gatesmith.web.practice import histories
from gatesmith.web.practice.models import Task
from practice.histories import answer
from web.browsing import check_page


def tab_to(page, target):
    for _ in range(80):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"The Tab key never reaches {target}.")


def press(page, name):
    tab_to(page, page.get_by_role("button", name=name, exact=True))
    with page.expect_navigation():
        page.keyboard.press("Enter")


def enter(page, text):
    tab_to(page, page.get_by_label("Your answer"))
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type(text)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_practice_by_keyboard_without_an_account(server, open_page):
    page = open_page(server)
    page.goto("/practice/")
    tab_to(page, page.locator("summary", has_text="Topics in Pipe systems"))
    page.keyboard.press("Enter")
    tab_to(page, page.get_by_label("Siphon"))
    page.keyboard.press("Space")
    expect(page.get_by_role("status")).to_contain_text("Drawing from")
    check_page(page, "practice-home")
    press(page, "Start practice")
    assert Task.objects.get().variant.topic == "siphon"

    page.goto("/practice/topics?topic=hagen-poiseuille")
    check_page(page, "practice-topic")
    press(page, "Pressure drop in a laminar oil line")
    expect(page.get_by_label("Your answer")).to_be_focused()
    page.keyboard.type("1500 Pa")
    expect(page.get_by_text("Will be read as 1500 Pa = 1.5 kPa")).to_be_visible()
    press(page, "Hint")
    expect(page.locator("#hint")).to_be_focused()
    expect(page.get_by_label("Your answer")).to_have_value("1500 Pa")
    enter(page, "about six")
    expect(page.locator("[aria-invalid]")).to_be_focused()
    variant = Task.objects.latest("pk").variant
    enter(page, str(variant.mistakes[0].value))
    expect(page.locator("#verdict")).to_be_focused()
    expect(page.locator("#verdict")).to_contain_text("Wrong")
    check_page(page, "practice-wrong")
    press(page, "Show solution")
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()
    press(page, "Again with new numbers")
    enter(page, str(Task.objects.latest("pk").variant.key.value))
    page.reload()
    press(page, "Finish")
    expect(page.locator(".stats")).to_contain_text("Right1 of 2")
    check_page(page, "practice-summary")


def test_progress_and_review_on_a_phone(server, open_page, student):
    for days in (-3, -2):
        old = answer("siphon-summit-pressure", days, "wrong", mistake="wrong-sign", start=datetime.now(UTC))
        histories.record(student, old)
    page = open_page(server, student, phone=True)
    page.goto("/practice/progress")
    expect(page.get_by_role("heading", name="Wrong sign")).to_be_visible()
    check_page(page, "practice-progress")
    press(page, "Start the review")
    enter(page, str(Task.objects.get().variant.key.value))
    expect(page.locator("#verdict")).to_contain_text("Correct 2 of 2 marks")
    page.get_by_text("Formula sheet").tap()
    check_page(page, "practice-solved")
    press(page, "Finish the round")
    expect(page.get_by_role("heading", name="All correct")).to_be_visible()

    page.goto("/practice/progress")
    expect(page.get_by_text("Nothing is due.")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Practice history").tap()
    lines = download.value.path().read_text(encoding="utf-8").splitlines()
    assert [json.loads(line)["status"] for line in lines] == ["wrong", "wrong", "correct"]
