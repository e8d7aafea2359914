"""From the paper form to a stored paper."""

from functools import partial

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import to_json
from gatesmith.papers.choosing import choose_paper, secret_seed
from gatesmith.papers.paper import Item, Paper
from gatesmith.questions.bank import Bank
from gatesmith.questions.reading.outline import Outline
from gatesmith.web.accounts.models import User
from gatesmith.web.desk.models import StoredPaper
from gatesmith.web.desk.offload import offload
from gatesmith.web.desk.plans import Plan, PlanText
from gatesmith.web.desk.uploads import question_id
from gatesmith.web.exams.banks import bank_of, public_bank


class _OwnQuestions(Bank):
    """The whole tree of topics, with only the uploads to draw from."""

    def __init__(self, bank: Bank, own: set[str]) -> None:
        vars(self).update(vars(bank))
        self._own = own

    def outlines(self, *topic_ids: str) -> list[Outline]:
        return [outline for outline in super().outlines(*topic_ids) if outline.id in self._own]


def own_ids(owner: User) -> set[str]:
    return set(filter(None, map(question_id, owner.question_files.values_list("name", flat=True))))


def assemble(owner: User, plan: Plan, stored: StoredPaper | None = None) -> StoredPaper:
    """Choose the questions. `stored` is changed in place, unless students may have met it.

    It then keeps its seed, so that a small change to the form leaves most questions where they are.
    """
    if stored is None or is_used(stored):
        stored, seed = StoredPaper(owner=owner), secret_seed()
    else:
        seed = str(stored.paper.seed)
    return _store(stored, plan, seed)


def choose_again(stored: StoredPaper, plan: Plan) -> StoredPaper:
    return _store(StoredPaper(owner=stored.owner) if is_used(stored) else stored, plan, secret_seed())


def _store(stored: StoredPaper, plan: Plan, seed: str) -> StoredPaper:
    owner, text = stored.owner, PlanText(plan)
    bank = bank_of(owner)
    held = set(owner.checked_questions.exclude(held=None).values_list("question", flat=True))
    try:
        blueprint = text.blueprint()
        for request in blueprint.requests:
            if request.question in held and request.question not in own_ids(owner):
                message = f"Your question '{request.question}' has errors."
                raise GatesmithError(message, hint="Mend it in the question bank.", line=request.line)
        paper = choose_paper(blueprint, _OwnQuestions(bank, own_ids(owner)) if plan.own_only else bank, seed)
    except GatesmithError as error:
        raise text.refusal(error) from None
    _refuse_errors(owner, paper, bank)
    stored.title, stored.plan, stored.paper_data = paper.cover.title, to_json(plan), to_json(paper)
    stored.save()
    return StoredPaper.objects.get(pk=stored.pk)


def _refuse_errors(owner: User, paper: Paper, bank: Bank) -> None:
    """For questions that came in unchecked, as those of `serve --bank` do."""
    checked = set(owner.checked_questions.filter(held=None).values_list("question", flat=True))
    unchecked = [
        item.question
        for item in paper.items
        if item.question and item.question not in checked and bank.place(item.question)[1] != bank.folders[0]
    ]
    if unchecked:
        offload(partial(_check, owner, unchecked), "Checking the questions")


def _check(owner: User, ids: list[str]) -> None:
    from gatesmith.checks.runner import Target, check_file

    bank = bank_of(owner)
    for name in ids:
        for finding in check_file(Target(*bank.place(name))).findings:
            if finding.severity == "error":
                message = f"'{name}' has an error on line {finding.line}: {finding.message}"
                raise GatesmithError(message, hint=finding.fix)


def is_used(stored: StoredPaper) -> bool:
    owner, paper_id = stored.owner, stored.paper.id
    return (
        owner.exams.filter(paper_data__id=paper_id).exists()
        or owner.printings.filter(header_data__paper__id=paper_id).exists()
    )


def public_items(paper: Paper) -> list[Item]:
    """Those that any student can practise. An upload under a public id is likely an edit of that one."""
    return [item for item in paper.items if item.question in public_bank()]


def outdated_items(paper: Paper, bank: Bank) -> list[Item]:
    """Those whose question has been edited or deleted since it was chosen."""
    return [
        item
        for item in paper.items
        if item.question
        and (item.question not in bank or bank[item.question].revision != item.question_revision)
    ]


def check_current(stored: StoredPaper) -> None:
    for item in outdated_items(stored.paper, bank_of(stored.owner)):
        message = f"'{item.question}' has been edited or deleted since it was chosen."
        raise GatesmithError(message, hint="Edit the paper, and choose its questions again.")
