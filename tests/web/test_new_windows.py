"""A session inside an LMS's frame has partitioned cookies, so a new window would open signed out."""

import re
from pathlib import Path

from gatesmith import templates

TEMPLATES = Path(templates.__file__).parent


def test_only_the_page_that_launches_afresh_opens_a_window():
    files = [
        *TEMPLATES.glob("web/**/*.html"),
        *TEMPLATES.glob("static/web/**/*.js"),
        *TEMPLATES.glob("static/*.js"),
    ]
    opening = re.compile(r"\b(?:form)?target=|_blank|window\.open")
    found = [path.name for path in files if opening.search(path.read_text(encoding="utf-8"))]
    assert found == ["new_window.html"]
