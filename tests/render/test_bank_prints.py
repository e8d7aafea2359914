"""Every shipped question, through the command, to PDF and back."""

import re
import unicodedata
from collections import Counter

import pypdfium2
import pytest

from gatesmith.papers.record import read_record
from papers.samples import asking, printed_questions

SHARES = 4
# Lone digits are left out: as exponents and subscripts they run into their neighbours when text is extracted.
NUMBER = re.compile(r"[0-9]+\.[0-9]+|[0-9]{2,}")
A4_WIDTH, RIGHT_MARGIN = 595.3, 50


@pytest.mark.parametrize("share", range(SHARES))
def test_every_question_prints_with_the_numbers_of_its_record(bank, cli, tmp_path, share):
    ids = sorted(bank)[share::SHARES]
    # Every other numeric question is asked in its second form.
    requests = [f"{{id: {name}, kind: {bank[name].kinds[-(at % 2)]}}}" for at, name in enumerate(ids)]
    (tmp_path / "all.yaml").write_text(asking(*requests), encoding="utf-8")
    finished = cli("paper", tmp_path / "all.yaml", "-o", tmp_path / "out", "--seed", share)
    warnings = [line for line in finished.err.splitlines() if "should not share a paper" not in line]
    assert (finished.code, warnings) == (0, [])
    printed = printed_questions(tmp_path / "out/print/paper-A.pdf")
    assert list(printed) == list(range(1, len(ids) + 1))
    for number, item, variant in read_record(tmp_path / "out").read_set("A").numbered():
        options = [option for part in variant.answers.values() for option in part.options]
        text = " ".join(piece.text for piece in (variant, *variant.parts.values(), *options))
        wanted = Counter(NUMBER.findall(unicodedata.normalize("NFKC", text)))
        lost = [digits for digits, count in wanted.items() if printed[number].count(digits) < count]
        assert lost == [], item.question
    for name in ("print/paper-A.pdf", "keys/solutions-A.pdf"):
        with pypdfium2.PdfDocument(tmp_path / "out" / name) as document:
            overflowing = [
                page.get_textpage().get_text_bounded(left=A4_WIDTH - RIGHT_MARGIN) for page in document
            ]
        assert "".join(overflowing) == "", name
