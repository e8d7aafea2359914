"""Finding the system's browser, and the checks that every page must pass in it."""

import os
import shutil
from pathlib import Path
from urllib.parse import urlsplit

_BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)


def find_chromium():
    return next(filter(None, map(shutil.which, _BROWSERS)), None)


class Watched:
    def __init__(self, context):
        self.context, self.problems = context, []
        context.on("weberror", lambda failure: self.problems.append(str(failure.error)))
        context.on("console", self._on_console)
        context.on("request", self._on_request)

    def _on_console(self, message):
        if "Content Security Policy" in message.text:
            self.problems.append(message.text)

    def _on_request(self, request):
        if urlsplit(request.url).hostname not in (None, "127.0.0.1", "localhost"):
            self.problems.append(f"A request went to {request.url}")


def check_page(page, name=""):
    """No axe violation, no sideways scroll and no maths left untypeset.

    If GATESMITH_SCREENSHOTS names a folder, a picture of each named page is saved there.
    """
    from axe_playwright_python.sync_playwright import Axe

    page.wait_for_load_state()
    if name and (folder := os.environ.get("GATESMITH_SCREENSHOTS")):
        page.screenshot(path=Path(folder) / f"{name}-{page.viewport_size['width']}.png", full_page=True)
    assert page.locator(".math:not(.typeset)").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth - innerWidth") <= 0
    violations = Axe().run(page).response["violations"]
    assert [(found["id"], [node["html"][:200] for node in found["nodes"][:3]]) for found in violations] == []
