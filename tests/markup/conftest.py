from importlib.resources import files
from pathlib import Path

import pypdfium2
import pytest
import typst


@pytest.fixture(scope="session")
def corpus():
    """Engineering LaTeX, one formula a line."""
    return Path(__file__).with_name("maths.txt").read_text(encoding="utf-8").splitlines()


@pytest.fixture(scope="session")
def typeset():
    """Compiles Typst markup with the bundled fonts alone, and returns the PDF."""
    folder = str(files("gatesmith.templates") / "fonts")
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[folder])
    return lambda markup: pypdfium2.PdfDocument(typst.compile(markup.encode(), font_paths=fonts))
