"""What an instructor writes: question files, their figures, and blueprints."""

import re
from collections.abc import Iterator
from functools import cache

from fuzz.mutators import mutate_words, mutate_yaml
from fuzz.oracles import check_own_key, check_variant
from fuzz.samples import BLUEPRINT, bank, question_files
from fuzz.target import BANK, ROOT, Target, saved, unless_refused
from gatesmith.papers.blueprint import load_blueprint
from gatesmith.papers.choosing import choose_paper
from gatesmith.papers.record import Header, read_record, write_record
from gatesmith.questions.question import load_question


@cache
def _save_figures() -> None:
    for path in sorted(BANK.rglob("*.svg")):
        saved(path.name, path.read_bytes())


def check_question(data: bytes) -> bool:
    _save_figures()
    question = unless_refused(load_question, saved("question.yaml", data))
    if question is None:
        return False
    for kind in question.kinds:
        variant = unless_refused(question.variant, len(data), kind=kind)
        # Figures and solutions are made late, and an author's slip in one is refused only then.
        if variant is None or unless_refused(variant.to_dict) is None:
            return False
        check_own_key(variant)
        check_variant(variant)
    return True


def check_figure(data: bytes) -> bool:
    """The first line names a figure of the bank, and the rest takes its place in its question."""
    name, _, drawing = data.partition(b"\n")
    if name not in _illustrated():
        return False
    saved("fuzzed.svg", drawing)
    return check_question(_illustrated()[name].replace(name, b"fuzzed.svg"))


@cache
def _illustrated() -> dict[bytes, bytes]:
    return {name: file for file in question_files() for name in re.findall(rb"file: ([\w-]+\.svg)", file)}


def _figures() -> list[bytes]:
    named = ((path.name.encode(), path) for path in sorted(BANK.rglob("*.svg")))
    return [name + b"\n" + path.read_bytes() for name, path in named if name in _illustrated()]


def check_blueprint(data: bytes) -> bool:
    blueprint = unless_refused(load_blueprint, str(saved("blueprint.yaml", data)))
    paper = unless_refused(choose_paper, blueprint, bank(), 1) if blueprint else None
    if blueprint is None or paper is None:
        return False
    asked = [item.question for item in paper.items if item.question]
    assert len(paper.items) == sum(request.count for request in blueprint.requests), "a request is not met"
    assert len(asked) == len(set(asked)), "a question is asked twice"
    assert all(item.marks > 0 for item in paper.items), "a question is worth nothing"
    record = saved("record.json", b"")
    write_record(record, Header(paper), [])
    assert read_record(record).paper == paper, "a paper comes back changed from its record"
    return True


def _blueprints() -> Iterator[bytes]:
    yield BLUEPRINT.encode()
    yield from (path.read_bytes() for path in sorted((BANK / "blueprints").glob("*.yaml")))
    page = (ROOT / "docs" / "papers.md").read_text(encoding="utf-8")
    for example in re.findall(r"```yaml\n(.*?)```", page, re.DOTALL):
        whole = example if "sections:" in example else BLUEPRINT + example
        yield re.sub(r"(?m)^logo:.*", "", whole).encode()


QUESTIONS = Target(
    check_question, question_files, ("questions/**/*.py", "formulas/*.py"), mutate_yaml, 16_000
)
FIGURES = Target(check_figure, _figures, ("figures/*.py", "questions/sandbox.py"), mutate_words, 16_000)
BLUEPRINTS = Target(check_blueprint, _blueprints, ("papers/blueprint*.py",), mutate_yaml, 8000)
