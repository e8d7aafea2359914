"""The review page of `gatesmith scan`, opened from a file. It lies here to share the browser."""

from scan.samples import RIGHT, Sheet, print_paper, rows_of
from web.browsing import Watched, check_page


def test_corrections_are_saved_from_a_file_with_no_server(browser, cli, tmp_path):
    paper, out = print_paper(tmp_path), tmp_path / "out.csv"
    Sheet(paper, "7", RIGHT | {"Q1": "A;B", "Q3": "1 2"}).save(tmp_path / "a&lt;b.png")
    (tmp_path / "bad.png").write_bytes(b"junk")
    cli("scan", paper, tmp_path / "*.png", "-o", out)
    watched = Watched(browser.new_context(viewport={"width": 360, "height": 740}))
    page = watched.context.new_page()
    page.goto((tmp_path / "out-scan" / "review.html").as_uri())
    check_page(page, "scan-review-file")
    assert "a&lt;b.png" in page.inner_text("main")
    assert page.locator("img").first.evaluate("image => image.decode().then(() => image.naturalWidth)") > 100
    page.check("text=Leave this page out")
    page.fill("[type=text] >> nth=0", "B")
    page.fill("[type=text] >> nth=1", "")
    assert page.inner_text("#flags-left") == "0 of 3 not settled"
    with page.expect_download() as saved:
        page.click("text=Save corrections")
    done = cli("scan", paper, "-o", out, "--corrections", saved.value.path())
    watched.context.close()
    assert ("No flags remain" in done.out, watched.problems) == (True, [])
    assert [rows_of(out)["7"][label] for label in RIGHT] == ["B", "A;C", ""]
