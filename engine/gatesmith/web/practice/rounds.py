"""Starting a round, and moving through it. A request that is sent twice does its work once."""

import json
import logging
from collections.abc import Sequence
from itertools import cycle, islice

from django.db import transaction

from gatesmith.errors import GatesmithError
from gatesmith.practice.choosing import LONGEST_REVIEW, by_need, loadable
from gatesmith.questions.chance import fresh_seed
from gatesmith.questions.topics import lineage
from gatesmith.questions.variant import Variant
from gatesmith.web.accounts.models import User
from gatesmith.web.exams.banks import public_bank
from gatesmith.web.practice.histories import progress_of
from gatesmith.web.practice.models import Round, Task

ROUNDS_KEPT = 10
_DRAWS_FOR_A_CHANGE = 8
_log = logging.getLogger(__name__)


def topmost(topic_ids: Sequence[str]) -> list[str]:
    """Without those that lie inside another. Refuses an id that is not a topic."""
    bank = public_bank()
    bank.outlines(*topic_ids)
    chosen = dict.fromkeys(topic_ids)
    return [name for name in chosen if not chosen.keys() & lineage(name, bank.topics)[1:]]


def title_of(topic_ids: Sequence[str]) -> str:
    titles = [public_bank().topics[name].title for name in topic_ids]
    if len(titles) > 2:
        return f"{titles[0]} and {len(titles) - 1} more topics"
    return " · ".join(titles) or "All topics"


def start_topics(user: User, topic_ids: Sequence[str], count: int) -> Task | None:
    topics = topmost(topic_ids)
    questions = _askable(by_need(progress_of(user), topics, fresh_seed()), count)
    return _start(user, title_of(topics), list(islice(cycle(questions), count)), topics)


def start_review(user: User) -> Task | None:
    return _start(user, "Today's review", _askable(progress_of(user).due(), LONGEST_REVIEW), is_review=True)


def start_questions(user: User, ids: Sequence[str]) -> Task | None:
    return _start(user, "Chosen questions", _askable(list(dict.fromkeys(ids)), LONGEST_REVIEW))


def _askable(order: list[str], count: int) -> list[str]:
    problems: list[GatesmithError] = []
    bank = public_bank()
    questions = list(islice(loadable(bank, (name for name in order if name in bank), problems), count))
    for problem in problems:
        _log.warning("Left out of practice: %s", problem)
    return questions


def _start(
    user: User, title: str, questions: list[str], topics: Sequence[str] = (), is_review: bool = False
) -> Task | None:
    """The first task, or None if there is nothing to ask."""
    if not questions:
        return None
    own = Round.objects.filter(user=user)
    with transaction.atomic():
        own.filter(pk__in=list(own.order_by("-pk").values_list("pk", flat=True)[ROUNDS_KEPT - 1 :])).delete()
        started = own.create(user=user, title=title, topics=topics, questions=questions, is_review=is_review)
    return task_from(started, 0)


def task_from(round_: Round, first: int) -> Task | None:
    """The task at this position, or at the next one whose question can still be drawn."""
    for position, question_id in islice(enumerate(round_.questions), first, None):
        if drawn := round_.tasks.filter(position=position).last():
            return drawn
        try:
            return _store(round_, position, 0, public_bank()[question_id].variant())
        except GatesmithError as problem:
            _log.warning("Left out of practice: %s", problem)
    return None


def again(task: Task) -> Task:
    """The same question with other numbers, if it has any."""
    question = public_bank()[task.variant.question]
    for _ in range(_DRAWS_FOR_A_CHANGE):
        variant = question.variant()
        if variant.given != task.variant.given:
            break
    return _store(task.round, task.position, task.repeat + 1, variant)


def _store(round_: Round, position: int, repeat: int, variant: Variant) -> Task:
    fields = {"variant_json": json.dumps(variant.to_dict()), "typed": [""] * len(variant.answers)}
    return Task.objects.get_or_create(fields, round=round_, position=position, repeat=repeat)[0]


def unfinished(user: User) -> Task | None:
    """Where the user left their latest round, unless they reached its end."""
    task = Task.objects.filter(round__user=user).select_related("round").order_by("round", "pk").last()
    if task is None or (task.checked and task.position == len(task.round.questions) - 1):
        return None
    return task
