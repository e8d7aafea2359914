"""Sound inputs, made from the project's own files."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import yaml

from fuzz.target import BANK, ROOT
from gatesmith.papers.blueprint import parse_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.papers.paper import PaperSet
from gatesmith.papers.sets import draw_set
from gatesmith.questions.bank import Bank, load_bank
from gatesmith.questions.variant import Variant

BLUEPRINT = """
title: Quiz
sections:
  - code: FM
    questions:
      - pressure-drop
      - {id: dupuit-diameter, kind: mcq, marks: 3}
      - {count: 1, topic: fluid-mechanics, kind: msq, parts: no}
      - pump-operating-point
      - twin-mains-head-loss
      - {written: Sketch the grade lines of a siphon., marks: 5, lines: 12}
"""


@cache
def bank() -> Bank:
    return load_bank()


@cache
def question_files() -> list[bytes]:
    paths = [*sorted(BANK.glob("*/*/*.yaml")), *sorted((ROOT / "tests").glob("*/questions/*.yaml"))]
    return [path.read_bytes() for path in paths if path.name != "topics.yaml"]


def texts_under(*keys: str) -> list[str]:
    """Every text that a question file has at or below one of these keys."""

    def texts(node: Any, is_wanted: bool) -> Iterator[str]:
        if isinstance(node, dict):
            for key, child in node.items():
                yield from texts(child, is_wanted or key in keys)
        elif isinstance(node, list):
            for child in node:
                yield from texts(child, is_wanted)
        elif is_wanted:
            yield node

    return sorted(
        {text for file in question_files() for text in texts(yaml.load(file, yaml.CBaseLoader), False)}
    )


@cache
def variants() -> list[Variant]:
    return [*paper_sets()[0].variants.values(), *(bank()[name].variant(1) for name in sorted(bank())[::12])]


@cache
def paper_sets() -> list[PaperSet]:
    paper = choose_paper(parse_blueprint(BLUEPRINT), bank(), 1)
    return [draw_set(paper, bank(), code) for code in "AB"]
