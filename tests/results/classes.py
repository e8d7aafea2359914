"""A small paper of known questions, and students who sit it. Right answers come from the printed values."""

import csv
from textwrap import dedent

from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.papers.paper import Candidate
from gatesmith.papers.record import Header, write_record
from gatesmith.papers.sets import draw_set
from gatesmith.questions.bank import load_bank

PRODUCT = """
    title: Area of a plot
    topic: areas
    given:
      a: 11 to 99 step 1 m
      b: 11 to 99 step 1 m
    let:
      A: a * b
    text: A plot is << a >> by << b >>.
    ask: its area
    answer: A in m^2
    tolerance: 1 %
    mistakes:
      halved:
        A: a * b / 2
        say: That is the area of a triangle.
      doubled:
        A: 2 * a * b
        say: That is twice the area.
"""
QUESTIONS = {
    "plot": PRODUCT,
    "plot-choice": PRODUCT.replace("plot", "field"),
    "unit": """
        title: Unit of force
        topic: units
        text: Which of these is a unit of force?
        options:
          newton: {text: "The newton, N", correct: true}
          joule: {text: The joule, why: That is energy.}
          watt: {text: The watt}
          dyne: {text: The dyne}
    """,
    "sizes": """
        title: A length
        topic: units
        kind: msq
        given:
          x: one of 2, 8 m
        text: A rod is << x >> long. What is true of it?
        options:
          short:
            text: It is short; under 5 m
            correct: x < 5 [m]
          long:
            text: It is long, over 5 m
            correct: x > 5 [m]
          real: {text: It has a length, correct: true}
          flat: {text: It has no length}
    """,
    "cube": """
        title: A cube
        topic: areas
        given:
          s: 3 to 30 step 1 m
        let:
          face: s^2
          whole: 6 * face
        text: A cube has sides of << s >>.
        follow: carry
        parts:
          face:
            ask: the area of one face
            answer: face in m^2
          whole:
            ask: the whole area
            answer: whole in m^2
            marks: 2
        mistakes:
          two-faces:
            face: 2 * s^2
            say: That is two faces.
    """,
}
# Items 1 to 6, worth 2 + 1 + 1 + 2 + (1 + 2) + 5 = 14.
BLUEPRINT = """
    title: Class test
    sections:
      - code: A
        questions:
          - {id: plot, kind: nat, marks: 2}
          - {id: plot-choice, kind: mcq, marks: 1}
          - {id: unit, marks: 1}
          - {id: sizes, marks: 2}
          - {id: cube}
          - {written: Sketch a cube., marks: 5}
"""


def write_bank(folder, **replaced):
    folder.mkdir(exist_ok=True)
    for name, text in (QUESTIONS | replaced).items():
        (folder / f"{name}.yaml").write_text(dedent(text), encoding="utf-8")
    return load_bank(folder)


def write_paper(folder, codes="ABC", rolls=(), seed=1):
    """Returns the sets by code. Students are dealt them in turn."""
    folder.mkdir(exist_ok=True)
    bank = write_bank(folder.parent / "bank")
    paper = choose_paper(parse_blueprint(dedent(BLUEPRINT)), bank, seed)
    students = tuple(
        Candidate(roll, f"Student {roll}", codes[at % len(codes)], f"{roll}@example.org")
        for at, roll in enumerate(rolls)
    )
    sets = {code: draw_set(paper, bank, code) for code in codes}
    write_record(
        folder / "record.json", Header(paper, students, (str(folder.parent / "bank"),)), sets.values()
    )
    return sets


def given(paper_set, item, name):
    return int(paper_set.variants[item].given[name].split()[0])


def area(paper_set, item="item-1"):
    return given(paper_set, item, "a") * given(paper_set, item, "b")


def label(paper_set, item, *ids):
    return ";".join(option.label for option in paper_set.variants[item].options if option.id in ids)


def answers(paper_set, **others):
    """Full marks by label, but for the answers named: plot, choice, unit, sizes, face, whole, sketch."""
    side = given(paper_set, "item-5", "s")
    options = paper_set.variants["item-2"].options
    own = {
        "plot": area(paper_set),
        "choice": next(option.label for option in options if option.value == area(paper_set, "item-2")),
        "unit": label(paper_set, "item-3", "newton"),
        "sizes": label(
            paper_set, "item-4", "real", "short" if given(paper_set, "item-4", "x") < 5 else "long"
        ),
        "face": side**2,
        "whole": 6 * side**2,
        "sketch": 5,
    } | others
    places = sorted(paper_set.columns, key=lambda column: column.item)
    by_label = {column.label: str(text) for column, text in zip(places, own.values(), strict=True)}
    return {column.label: by_label[column.label] for column in paper_set.columns}


def row(roll, paper_set, **others):
    return {"roll": roll, "set": paper_set.code, **answers(paper_set, **others)}


def write_rows(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for each in rows for name in each)))
        writer.writeheader()
        writer.writerows(rows)
    return path
