import base64
import hashlib
import re
import shutil
import subprocess

import pytest

from gatesmith.markup.html import to_html
from gatesmith.markup.katex import inline_assets


def test_assets_fetch_nothing_and_can_sit_inside_a_page():
    style, script = inline_assets()
    sources = re.findall(r"url\(([^)]*)\)", style)
    assert len(sources) == style.count("@font-face") > 0
    assert all(source.startswith("data:font/woff2;base64,d09GMg") for source in sources)
    assert not re.search("</style|</script|<!--", style + script, re.IGNORECASE)


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_a_page_typesets_under_a_strict_policy(tmp_path):
    style, script = inline_assets()
    allowed = [base64.b64encode(hashlib.sha256(part.encode()).digest()).decode() for part in (style, script)]
    policy = "default-src 'none'; font-src data:; style-src 'sha256-{}'; script-src 'sha256-{}'".format(
        *allowed
    )
    page = tmp_path / "page.html"
    page.write_text(
        f'<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">'
        f"<style>{style}</style><script>{script}</script><main>"
        + to_html(r"$\vec{V}$ $$\frac{1}{2}$$ $\fraq$ $\href{a}{b}$"),
        encoding="utf-8",
    )
    options = ["--no-sandbox", "--headless", "--disable-gpu", "--disable-background-networking", "--dump-dom"]
    command = ["chromium", *options, "--enable-logging=stderr", f"--user-data-dir={tmp_path}", page.as_uri()]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True)
    body = run.stdout.partition("<main>")[2]
    classes = ["math typeset", "math display typeset", "math math-error", "math typeset"]
    assert re.findall(r'class="(math(?: [^"]*)?)"', body) == classes
    assert re.search(r'<svg[^>]* style="width: 0\.471em', body)
    assert "<a " not in body
    assert "Content Security Policy" not in run.stderr
