import re

import pytest

from papers.samples import page_texts, write_bank
from web.browsing import find_chromium

QUESTIONS = ("rod-p", "rod-q", "rod-r", "pick-one", "pick-two", "pick-some", "linked", "rod-s")


@pytest.fixture
def practice(cli, tmp_path):
    write_bank(tmp_path / "bank")

    def run(name, *more):
        return cli(
            "practice", *QUESTIONS, "--bank", tmp_path / "bank", "--seed", 1, "-o", tmp_path / name, *more
        )

    return run


def what_is_left(text):
    length, cut = re.search(r"of (\d+) m is cut back by (\d+) m", text).groups()
    return int(length) - int(cut)


def test_a_pdf_has_its_answers_at_the_back(practice, tmp_path):
    assert practice("set.pdf").code == 0
    pages = page_texts(tmp_path / "set.pdf")
    back = next(number for number, text in enumerate(pages) if "Key/Range" in text)
    front, left = " ".join(pages[:back]), what_is_left(pages[0])
    assert "Q.8" in front
    assert "Secret title" not in front
    assert "Key/Range" not in front
    assert f"1 NAT {left} to {left} m" in pages[back].replace("−", "-")
    assert f"Answer: −{-left} m" in pages[back]


def test_another_kind_of_file_is_refused(practice, tmp_path):
    finished = practice("set.docx")
    assert finished.code == 2
    assert ".pdf or .html" in finished.err
    assert not (tmp_path / "set.docx").exists()


@pytest.fixture
def phone():
    playwright = pytest.importorskip("playwright.sync_api")
    if not find_chromium():
        pytest.skip("needs Chromium")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=find_chromium(), args=["--disable-gpu"])
        yield browser.new_context(offline=True, viewport={"width": 360, "height": 640}).new_page()
        browser.close()


def test_a_page_marks_itself_offline(practice, tmp_path, phone):
    assert practice("set.html").code == 0
    seen = []
    phone.on("request", lambda request: seen.append(request.url))
    phone.on("pageerror", lambda error: seen.append(str(error)))
    phone.goto((tmp_path / "set.html").as_uri())

    def answer(number, *typed, choose=()):
        form = phone.locator(f"#q{number}")
        for index, text in enumerate(typed):
            form.locator("[type=text]").nth(index).fill(str(text))
        for words in choose:
            form.get_by_label(words).check()
        form.locator(".check").click()
        return form.locator(".verdict").all_inner_texts()

    def text(number):
        return phone.locator(f"#q{number}").inner_text()

    assert "Solution" not in text(1)
    assert answer(1) == ["Give an answer first, or skip."]
    assert "plain decimal" in answer(1, "1,5")[0]
    phone.locator("#q1 [type=text]").fill(f"{-what_is_left(text(1))}.0")
    phone.locator("#q1 .sign").click()
    assert answer(1) == ["Correct: 1 of 1."]
    assert phone.locator("#q1 .solution .katex").first.is_visible()
    assert answer(2, f"{what_is_left(text(2))}.001") == ["Wrong: 0 of 1."]
    assert "Take it away" not in text(2)
    assert answer(3, sum(map(int, re.findall(r"(\d+) m\b(?!a)", text(3))))) == ["Wrong: 0 of 1."]
    assert "Take it away" in text(3)
    assert answer(4, choose=["Bad three"]) == answer(5, choose=["Bad two"]) == ["Wrong: −0.33 of 1."]
    assert answer(6, choose=["Good one", "Good two"]) == ["Correct: 2 of 2."]
    start = int(re.search(r"Start from (\d+)", text(7))[1])
    assert answer(7, 0, 4 * start)[1] == "This counts only when the earlier parts are right: 0 of 2."
    phone.locator("#q8 .skip").click()
    assert "Not answered" in text(8)
    assert phone.locator("#score").inner_text() == "Score: 2.33 of 11. Done: 8 of 8."
    assert phone.evaluate("document.documentElement.scrollWidth") <= 360
    assert [url for url in seen if not url.startswith(("file:", "data:"))] == []
