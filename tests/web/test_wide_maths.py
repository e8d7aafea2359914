"""Long lines of working on a phone, in a practice page opened from a file, which has the server's script."""

import pytest

from web.browsing import Watched, check_page

# The longest lines of working in the bank.
WIDEST = [
    "stepped-pipe-grade-lines",
    "tapered-riser-pressure",
    "max-power-efficiency",
    "second-order-initial-value-problem",
    "colebrook-discharge-between-reservoirs",
    "reynolds-stress-from-samples",
]
ADD_LINES = """lines => {
    for (const [at, textContent] of lines.entries()) {
        const properties = { id: `added-${at}`, className: "math display", textContent };
        document.querySelector("main").append(Object.assign(document.createElement("span"), properties));
    }
    typesetMaths(document);
}"""
SYMBOLS = r"""lines => lines.map(line => [...line.querySelectorAll(".katex-html")]
    .map(piece => piece.textContent).join("").replace(/[\s\u200b]/g, ""))"""


@pytest.fixture
def page(browser, cli, tmp_path):
    cli("practice", *WIDEST, "--seed", "1", "-o", tmp_path / "set.html")
    watched = Watched(browser.new_context(viewport={"width": 1280, "height": 800}))
    page = watched.context.new_page()
    page.goto((tmp_path / "set.html").as_uri())
    yield page
    watched.context.close()
    assert watched.problems == []


def test_lines_break_on_a_phone_and_lose_nothing(page):
    for button in page.get_by_role("button", name="Skip").element_handles():
        button.click()
    lines = page.locator(".math.display")
    whole = lines.evaluate_all(SYMBOLS)
    page.set_viewport_size({"width": 360, "height": 740})
    page.wait_for_selector(".breakable")
    assert page.locator(".math.scrolls").all_text_contents() == []
    # KaTeX writes aligned rows a column at a time, so the first column comes first either way.
    assert lines.evaluate_all(SYMBOLS) == whole
    check_page(page, "wide-maths")
    page.set_viewport_size({"width": 1280, "height": 800})
    page.wait_for_selector(".breakable", state="detached")


def test_an_authors_own_maths_is_cut_only_between_terms(page):
    wide = r"\text{a long stretch of words + more}"
    terms = [
        rf"-{wide}",
        r" + \left\{ a - b \right.",
        r" - e^{x + y}",
        r" + [0, 1 + z)",
        r" - \frac{1 + c}{2}",
    ]
    columns = rf"\begin{{aligned}} a &= {wide} & b &= {wide} \end{{aligned}}"
    page.evaluate(ADD_LINES, ["".join(terms), columns])
    page.set_viewport_size({"width": 360, "height": 740})
    page.wait_for_selector("#added-0 .breakable")
    pieces = page.locator("#added-0 annotation").all_text_contents()
    assert [piece.removeprefix(r"\displaystyle ").removeprefix("{}") for piece in pieces] == terms
    # Several columns cannot be broken, so they scroll, within reach of the keyboard.
    assert page.locator("#added-1.scrolls[tabindex='0'] > .katex-display").count() == 1
