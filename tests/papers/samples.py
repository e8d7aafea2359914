"""A small bank whose answers can be worked out in the head, and ways to read what is printed from it."""

import re
import unicodedata
from textwrap import dedent

import pypdfium2

from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.questions.bank import Bank

TOPICS = """
sums: {title: Sums}
adding: {title: Adding, parent: sums}
doubling: {title: Doubling, parent: sums}
words: {title: Words}
"""
NUMERIC = """
title: Secret title {name}
topic: {topic}
marks: {marks}
difficulty: {difficulty}
given:
  a: 101 to 899 step 1 m
  b: 11 to 99 step 1 m
let:
  c: b - a
text: Rod {tag} of << b >> is cut back by << a >>.
ask: What is left
answer: c in m
decimals: 0
tolerance: exact
mistakes:
  added:
    c: a + b
    say: Take it away.
"""
CHOICE = """
title: Secret title {name}
topic: words
kind: {kind}
marks: {marks}
text: Which of list {tag} is good?
options:
  one: {{text: Good one, correct: true}}
  two: {{text: {second}}}
  three: {{text: Bad three, why: Three is bad.}}
  four: {{text: Bad four}}
"""
PARTS = """
title: Secret title {name}
topic: doubling
given:
  a: 101 to 899 step 1
let:
  twice: 2*a
  fourfold: 2*twice
text: Start from << a >>.
figure: {{file: box.svg, alt: A box}}
follow: {follow}
parts:
  first: {{ask: Twice that, answer: twice, decimals: 0}}
  second: {{ask: Twice again, answer: fourfold, decimals: 0, marks: 2}}
"""
BOX = '<svg viewBox="0 0 90 60"><rect x="5" y="5" width="80" height="50" fill="none" stroke="#123456"/></svg>'
BLUEPRINT = """
title: Test paper
duration: 1 h
sections:
  - title: Words
    code: WD
    questions: [pick-one, pick-two, pick-some]
  - title: Sums
    code: SM
    questions:
      - {count: 2, topic: adding, kind: nat, marks: 1}
      - {count: 1, topic: adding, kind: mcq, marks: 2}
      - chain
      - {written: Sketch $y = x^2$., marks: 5, lines: 3, solution: A parabola.}
"""


def write_bank(folder):
    """Four 1-mark and three 2-mark questions on adding, one on doubling, two with parts, three on words."""
    folder.mkdir(parents=True, exist_ok=True)
    files = {"topics": TOPICS}
    for tag, marks in zip("PQRSTUV", (1, 1, 1, 1, 2, 2, 2), strict=True):
        name, difficulty = f"rod-{tag.lower()}", "hard" if tag in "SV" else "easy"
        files[name] = NUMERIC.format(name=name, tag=tag, topic="adding", marks=marks, difficulty=difficulty)
    files["rod-w"] = NUMERIC.format(name="rod-w", tag="W", topic="doubling", marks=1, difficulty="easy")
    for name, tag, kind, marks, second in (
        ("pick-one", "X", "mcq", 1, "Bad two"),
        ("pick-two", "Y", "mcq", 1, "Bad two"),
        ("pick-some", "Z", "msq", 2, "Good two, correct: true"),
    ):
        files[name] = CHOICE.format(name=name, tag=tag, kind=kind, marks=marks, second=second)
    files["chain"] = PARTS.format(name="chain", follow="carry")
    files["linked"] = PARTS.format(name="linked", follow="linked")
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    (folder / "box.svg").write_text(BOX, encoding="utf-8")
    return Bank([folder])


def paper_of(bank, text=BLUEPRINT, seed=1):
    return choose_paper(parse_blueprint(dedent(text).lstrip("\n")), bank, seed)


def asking(*requests):
    """A blueprint of one section, whose requests start on line 5."""
    lines = "".join(f"      - {request}\n" for request in requests)
    return f"title: T\nsections:\n  - title: Only\n    questions:\n{lines}"


def page_texts(pdf):
    """Each page's text, with mathematical italics as plain letters and all white space as one space."""
    with pypdfium2.PdfDocument(pdf) as document:
        texts = [page.get_textpage().get_text_range() for page in document]
    return [" ".join(unicodedata.normalize("NFKC", text).split()) for text in texts]


def printed_questions(pdf):
    """The text under each question's number, from the pages after the cover."""
    pieces = re.split(r"Q\.(\d+)(?![\da-z]| –| carr)", " ".join(page_texts(pdf)[1:]))
    return dict(zip(map(int, pieces[1::2]), pieces[2::2], strict=True))
