"""A small paper whose key is known, and neatly filled sheets of it."""

import csv

import numpy as np
import pytest
from PIL import Image

from gatesmith.cli import main
from scan.pens import Hand, Page
from scan.students import fill, layout, rendered

QUESTIONS = {
    "even": """\
text: Which number is even?
shuffle: no
options: {a: {text: Three}, b: {text: Four, correct: true}, c: {text: Five}, d: {text: Seven}}
""",
    "primes": """\
kind: msq
marks: 2
text: Which numbers are prime?
shuffle: no
options: {a: {text: Two, correct: true}, b: {text: Four}, c: {text: Five, correct: true}, d: {text: Nine}}
""",
    "difference": """\
marks: 2
given: {a: 1.25 m, b: 13.75 m}
let: {d: a - b}
text: Take << b >> from << a >>.
ask: The result
answer: d in m
""",
}
BLUEPRINT = """\
title: Class test
sections:
  - shuffle: no
    questions: [even, primes, difference, {written: Explain., marks: 4}]
"""
ROSTER = "roll,name\n21/CS/007,Meena Iyer\n21ME007,<b>Ravi</b>\n0042,Asha Rao\n"
RIGHT = {"Q1": "B", "Q2": "A;C", "Q3": "-12.5"}
DPI = 150


def print_paper(folder, *arguments):
    (folder / "bank").mkdir()
    for name, text in QUESTIONS.items():
        (folder / "bank" / f"{name}.yaml").write_text(text, encoding="utf-8")
    (folder / "test.yaml").write_text(BLUEPRINT, encoding="utf-8")
    with pytest.raises(SystemExit) as stopped:
        main(
            [
                str(each)
                for each in (
                    "paper",
                    folder / "test.yaml",
                    "-o",
                    folder / "paper",
                    "--bank",
                    folder / "bank",
                    *arguments,
                )
            ]
        )
    assert not stopped.value.code
    return folder / "paper"


class Sheet:
    """One page, filled in with a pen. `page.image` may be spoilt further before it is saved."""

    def __init__(
        self, folder, roll="", answers=RIGHT, *, code="A", pdf=None, number=1, dpi=DPI, style="filled"
    ):
        self.hand = Hand(np.random.default_rng(1), "pen", style)
        self.page = Page(rendered(folder / "print" / (pdf or f"sheet-{code}.pdf"), dpi)[number - 1], dpi)
        self.fields = {field.label: field for field in layout(folder, code)[number - 1]}
        for label, text in {"roll": roll, **answers}.items():
            fill(self.hand, self.page, self.fields[label], text)

    def bubble(self, label, symbol, group=0):
        return next(bubble for bubble in self.fields[label].groups[group] if bubble.symbol == symbol)

    def picture(self):
        return Image.fromarray(self.page.image)

    def save(self, path, **options):
        self.picture().save(path, **{"compress_level": 1} | options)
        return path


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["roll"]: row for row in csv.DictReader(file)}
