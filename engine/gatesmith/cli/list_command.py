"""`gatesmith list`."""

from typing import Annotated

from typer import Option

from gatesmith.cli import options
from gatesmith.cli.output import print_json, say, warn, width
from gatesmith.grading.records import to_json
from gatesmith.questions.bank import load_bank


def run(
    topic: options.TopicOption = None,
    formulas: Annotated[bool, Option("--formulas", help="Print each topic's formula sheet too.")] = False,
    bank: options.BankOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """List the questions, as a tree of topics."""
    questions = load_bank(*bank or [])
    outlines = questions.outlines(*topic or [])
    for problem in questions.problems:
        warn(f"Left out {problem}")
    if as_json:
        fields = ("id", "title", "topic", "kinds", "marks", "path", "difficulty")
        print_json([{field: to_json(getattr(outline, field)) for field in fields} for outline in outlines])
        return
    from gatesmith.render.topic_tree import topic_tree

    say(topic_tree(outlines, questions.topics, width(), with_formulas=formulas))
