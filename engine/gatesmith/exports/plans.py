"""What an export is to hold: its questions, and the marks and kind of each."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.schemes import Scheme
from gatesmith.papers.blueprint import Blueprint
from gatesmith.papers.choosing import choose_paper, worth
from gatesmith.papers.paper import Cover, Item, Paper, Section, fingerprint
from gatesmith.questions.bank import Bank
from gatesmith.questions.chance import Seed
from gatesmith.questions.question import Question

_SECTION = Section("S1", "", shuffle=False)
_ID_LENGTH = 16


class Plan(NamedTuple):
    """`questions` go by item id. `left_out` says in sentences what of a blueprint no export holds."""

    paper: Paper
    questions: dict[str, Question]
    left_out: tuple[str, ...] = ()


def plan_questions(
    questions: Sequence[Question], title: str, scheme: Scheme, seed: Seed, kind: str | None = None
) -> Plan:
    """`kind` is how to ask those questions that can be asked in that way."""
    by_id: dict[str, Question] = {}
    for question in questions:
        if by_id.setdefault(question.id, question).revision != question.revision:
            message = f"The id '{question.id}' is also that of {by_id[question.id].path}."
            raise GatesmithError(message, hint="Rename one of the files.", path=question.path)
    if not by_id:
        raise GatesmithError("There are no questions to export.", hint="'gatesmith list' shows them.")
    items = tuple(
        Item(
            f"item-{number}",
            _SECTION.code,
            next((own for own in question.kinds if own == kind), question.kinds[0]),
            worth(question.definition.outline, scheme),
            question.id,
            question.revision,
            question.title,
            question.topic,
            len(question.definition.outline.part_marks),
        )
        for number, question in enumerate(by_id.values(), start=1)
    )
    paper_id = fingerprint((str(seed), scheme, items), _ID_LENGTH)
    paper = Paper(paper_id, seed, Cover(title), scheme, (_SECTION,), items)
    return Plan(paper, {item.id: by_id[item.question] for item in items})


def plan_blueprint(blueprint: Blueprint, bank: Bank, seed: Seed) -> Plan:
    """The questions that `gatesmith paper` chooses with the same seed."""
    paper = choose_paper(blueprint, bank, seed)
    items = tuple(item for item in paper.items if not item.written)
    if not items:
        message = "The blueprint has only written questions, and an export holds none of those."
        raise GatesmithError(message, hint="Print it with 'gatesmith paper'.", path=blueprint.path)
    left_out = []
    if written := [item.id for item in paper.items if item.written]:
        left_out.append(f"Written questions are left out ({', '.join(written)}): add them in the LMS.")
    if paper.cover.instructions or any(section.instructions for section in paper.sections):
        left_out.append("The blueprint's instructions are left out: put them in the quiz's description.")
    questions = {item.id: bank[item.question] for item in items}
    return Plan(replace(paper, items=items), questions, tuple(left_out))
