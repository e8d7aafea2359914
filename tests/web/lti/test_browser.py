"""The LMS is at localhost and the tool at 127.0.0.1, which a browser takes for two sites."""

import json
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from gatesmith.web.exams.models import Answer
from gatesmith.web.lti import choosing
from gatesmith.web.lti.models import Grade
from web import sample
from web.browsing import check_page, find_chromium
from web.lti.lms import CLASSMATE, STUDENT, TEACHER
from web.lti.visitor import Visitor, close_and_release
from web.serving import wait_until


@pytest.fixture
def tool(lms, serve):
    def start():
        server = serve()
        lms.tool_url, lms.tool_key = server.url, None
        for item in lms.items.values():
            item["url"] = f"{server.url}/lti/launch"
        return server

    return start


def framed(page, lms, **place):
    page.goto(f"{lms.url}/mod/lti/view.php?{urlencode(place)}")
    return page.frame_locator("iframe")


def press(where, name):
    where.get_by_role("button", name=name, exact=True).click()


def answer_q1(where):
    where.locator("#options label").nth(1).click()
    press(where, "Save & Next")


def submit(where):
    press(where, "Submit")
    press(where, "Yes, submit")
    where.locator(".masthead").wait_for()


def test_an_exam_and_practice_from_deep_link_to_gradebook_inside_a_frame(lms, exam, tool, open_page):
    server = tool()
    desk = open_page(server)
    picker = framed(desk, lms, user=TEACHER, deep=1)
    picker.get_by_text("An exam from another").click()
    picker.get_by_label("Link key").fill(choosing.link_key(exam))
    press(picker, "Use that exam")
    picker.get_by_text("Link added").wait_for()
    press(framed(desk, lms, user=TEACHER, deep=1, link=2), "Use this topic")
    picker.get_by_text("Link added").wait_for()

    page = open_page(server)
    screen = framed(page, lms, user=STUDENT)
    press(screen, "Start the exam")
    answer_q1(screen)
    wait_until(lambda: page.wait_for_timeout(20) or Answer.objects.filter(response="B").exists())
    cookies = {each["name"]: each for each in page.context.cookies()}
    assert cookies["gatesmith_session"]["partitionKey"] == "http://localhost"

    # A second launch, in another tab, must not spoil the saves of the first.
    practice = framed(page.context.new_page(), lms, user=STUDENT, link=2)
    practice.locator("form.card button.primary").click()
    practice.locator("button[name=solution]").click()
    practice.locator("#verdict").wait_for()

    page.bring_to_front()
    for option in (0, 2):
        screen.locator("#options label").nth(option).click()
    press(screen, "Save & Next")
    expect(screen.locator("#stem")).to_contain_text("flies at")
    for number in (sample.distance(screen.locator("#stem").inner_text()), "20", "24"):
        screen.locator("#value").fill(number)
        press(screen, "Save & Next")
    submit(screen)
    close_and_release(exam)
    wait_until(lambda: Grade.objects.get().state == "sent")
    assert lms.grade(STUDENT) == 6
    press(screen, "Sign out")
    screen.get_by_role("heading", name="You have signed out").wait_for()
    expect(framed(desk, lms, user=TEACHER).get_by_role("table")).to_contain_text("6 / 7")


def test_a_frame_without_cookies_offers_a_window(lms, linked, tool, browser, tmp_path):
    server = tool()
    # As Safari does, this profile refuses the tool's cookies while it is inside another site.
    blocked = {"http://127.0.0.1:*,http://localhost:*": {"setting": 2}}
    (tmp_path / "profile" / "Default").mkdir(parents=True)
    preferences = {"profile": {"content_settings": {"exceptions": {"cookies": blocked}}}}
    (tmp_path / "profile" / "Default" / "Preferences").write_text(json.dumps(preferences), encoding="utf-8")
    launch = browser.browser_type.launch_persistent_context
    with launch(tmp_path / "profile", executable_path=find_chromium(), args=["--disable-gpu"]) as context:
        offer = framed(context.new_page(), lms, user=STUDENT).get_by_role("link", name="Open in a new window")
        with context.expect_page() as opened:
            offer.click()
        window = opened.value
        press(window, "Start the exam")
        assert window.url.startswith(server.url)
        again = context.new_page()
        again.goto(f"{lms.url}/mod/lti/launch.php?user={STUDENT}")
        again.locator("#options label").first.wait_for()
        again.close()
        answer_q1(window)
        submit(window)
        assert [each["sameSite"] for each in context.cookies() if each["name"] == "gatesmith_session"] == [
            "Lax"
        ]
    close_and_release(linked)
    assert wait_until(lambda: lms.grade(STUDENT)) == 1


def test_the_pages_and_a_second_copy_of_the_server(lms, linked, tool, open_page, instructor):
    for subject, answers in [(STUDENT, sample.RIGHT), (CLASSMATE, {"Q1": "A"}), ("8", {"Q1": "B"})]:
        Visitor(lms, subject).sit(linked, answers)
    # This process and the server are two copies: a launch that one began, the other accepts, and only once.
    visitor = Visitor(lms, STUDENT)
    form = visitor.signed_form()
    del lms.people["8"]
    close_and_release(linked)
    server = tool()
    cookies = visitor.cookies.output(attrs=[], header="", sep=";")
    headers = {"Host": "127.0.0.1", "Cookie": cookies, "Content-Type": "application/x-www-form-urlencoded"}
    with closing(HTTPConnection("127.0.0.1", server.port)) as other_copy:
        other_copy.request("POST", "/lti/launch", urlencode(form), headers)
        assert other_copy.getresponse().status == 303
    assert "already been used" in visitor.post("/lti/launch", form).text
    wait_until(lambda: not Grade.objects.filter(state="waiting").exists())

    page = open_page(server)
    page.goto(f"{lms.url}/mod/lti/launch.php?user={TEACHER}")
    page.get_by_text("Not a student of this course").wait_for()
    check_page(page, "lti-activity")
    page.set_viewport_size({"width": 360, "height": 740})
    check_page(page, "lti-activity")
    page.get_by_role("link", name="Change what it opens").click()
    check_page(page, "lti-choose")
    page.go_back()
    page.get_by_role("link", name="Class list").click()
    press(page, "Fetch from the LMS")
    page.get_by_text("22CE002").wait_for()
    check_page(page, "lti-class-list")
    owner = open_page(server, instructor)
    for path, name in [("/lti/", "home"), ("/lti/login", "refusal"), ("/lti/registration", "registration")]:
        owner.goto(path)
        check_page(owner, f"lti-{name}")
    owner.context.grant_permissions(["clipboard-read", "clipboard-write"])
    press(owner, "Copy Initiate login URL")
    owner.get_by_text("Copied").wait_for()
    assert owner.evaluate("navigator.clipboard.readText()") == f"{server.url}/lti/login"
