"""The lines of text in an answer key's PDF."""

from collections.abc import Iterator
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2

from gatesmith.errors import GatesmithError
from gatesmith.results.key_text import Line

MAX_PAGES = 50
_MAX_CHARACTERS_A_PAGE = 20_000


class _Run(NamedTuple):
    text: str
    middle: float


def pdf_lines(data: bytes) -> list[Line]:
    lines: list[Line] = []
    try:
        with closing(pypdfium2.PdfDocument(data)) as document:
            if len(document) > MAX_PAGES:
                raise _too_large(f"has more than {MAX_PAGES} pages")
            for page_number, page in enumerate(document, 1):
                runs = _without_page_number(list(_runs(page.get_textpage())), page_number)
                for number, run in enumerate(runs, 1):
                    lines.append(Line(len(lines) + 1, f"page {page_number}, line {number}", run.text))
    except pypdfium2.PdfiumError:
        hint = "Download it again, or paste its table into a text file."
        raise GatesmithError("The PDF is damaged or has a password.", hint=hint, code="file") from None
    if not lines:
        hint = "Type the key into a text file, a question on each line, as in '1 B'."
        raise GatesmithError("The PDF holds no text: it may be a scan.", hint=hint, code="key")
    return lines


def _too_large(cause: str) -> GatesmithError:
    return GatesmithError(f"The PDF {cause}.", hint="Give the answer key alone.", code="limit")


def _runs(text_page: Any) -> Iterator[_Run]:
    """Lines in the order in which they were drawn, which keeps a wrapped cell together.

    PDFium's own text runs some cells into the next (`6 to 61`), so gaps between letters are measured here.
    """
    count = text_page.count_chars()
    if count > _MAX_CHARACTERS_A_PAGE:
        raise _too_large(f"has a page of more than {_MAX_CHARACTERS_A_PAGE:,} characters")
    text, middle, end = "", 0.0, 0.0
    for index in range(count):
        code = pypdfium2.raw.FPDFText_GetUnicode(text_page, index)
        # PDFium gives a hyphen at the end of a line the code 2.
        character = "-" if code == 2 else chr(min(code, 0x10FFFF))
        if character.isspace():
            text += " "
            continue
        left, bottom, right, top = text_page.get_charbox(index, loose=True)
        if text.strip() and abs((top + bottom) / 2 - middle) > (top - bottom) / 2:
            yield _Run(text.strip(), middle)
            text = ""
        gap = left - end > (top - bottom) / 4
        text += " " * gap + character
        middle, end = (top + bottom) / 2, right
    if text.strip():
        yield _Run(text.strip(), middle)


def _without_page_number(runs: list[_Run], page_number: int) -> list[_Run]:
    """A wrapped row's marks can be a lone number too, but they never lie clear of all other text."""

    def is_page_number(run: _Run) -> bool:
        others = [other.middle for other in runs if other is not run]
        return not others or not min(others) - 8 < run.middle < max(others) + 8

    return [run for run in runs if run.text != str(page_number) or not is_page_number(run)]
