"""The form on which a teacher says what a link opens, and the deep link that tells the platform."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.core import signing as django_signing
from django.db.models import QuerySet

from gatesmith.errors import GatesmithError
from gatesmith.questions.topics import lineage
from gatesmith.web.accounts.models import User
from gatesmith.web.exams.banks import public_bank
from gatesmith.web.exams.models import Exam
from gatesmith.web.lti import signing
from gatesmith.web.lti.claims import CUSTOM_PARAMETER, DEEP_LINKING, LTI
from gatesmith.web.lti.models import Choice, Course, new_token

_KEY_LIFE = timedelta(days=1)
_KEY_SALT = "lti exam key"


def exams_of(teacher: User) -> QuerySet[Exam]:
    return teacher.exams.filter(code__isnull=False).defer("paper_data").order_by("-opens_at")


def link_key(exam: Exam) -> str:
    """It lets someone else put this exam in a course. The join code cannot, since students know it."""
    return django_signing.TimestampSigner(salt=_KEY_SALT).sign(str(exam.code))


def topic_groups() -> list[tuple[str, list[tuple[str, str, int]]]]:
    """For each subject, the id, title and number of questions of every topic that has any."""
    bank = public_bank()
    groups: dict[str, list[tuple[str, str, int]]] = {}
    for topic in bank.topics.values():
        if count := len(bank.outlines(topic.id)):
            subject = bank.topics[lineage(topic.id, bank.topics)[-1]]
            groups.setdefault(subject.title, []).append((topic.id, topic.title, count))
    return list(groups.items())


def choice_from(form: Mapping[str, Any], teacher: User, course: Course) -> Choice:
    if "topic" in form:
        bank = public_bank()
        bank.outlines(form["topic"])
        return course.choices.create(
            topic=form["topic"], title=f"Practice: {bank.topics[form['topic']].title}"
        )
    exam = _exam_by_key(form["key"]) if "key" in form else _own_exam(form.get("exam", ""), teacher)
    return course.choices.create(exam=exam, title=exam.title)


def deep_link(choice: Choice, launch_url: str, data: object) -> str:
    item: dict[str, object] = {
        "type": "ltiResourceLink",
        "title": choice.title,
        "url": launch_url,
        "custom": {CUSTOM_PARAMETER: choice.token},
    }
    if choice.exam:
        item["lineItem"] = {"scoreMaximum": float(choice.exam.paper.marks), "label": choice.title}
    response = {
        "iss": choice.course.platform.client_id,
        "aud": choice.course.platform.issuer,
        "nonce": new_token(),
        f"{LTI}deployment_id": choice.course.deployment,
        f"{LTI}message_type": "LtiDeepLinkingResponse",
        f"{LTI}version": "1.3.0",
        f"{DEEP_LINKING}content_items": [item],
    }
    return signing.signed(response if data is None else response | {f"{DEEP_LINKING}data": data})


def _own_exam(code: str, teacher: User) -> Exam:
    if not (exam := code.isalnum() and exams_of(teacher).filter(code=code).first()):
        raise GatesmithError("You have no such exam.", hint="Choose one from the list.")
    return exam


def _exam_by_key(key: str) -> Exam:
    try:
        code = django_signing.TimestampSigner(salt=_KEY_SALT).unsign("".join(key.split()), max_age=_KEY_LIFE)
        return Exam.objects.get(code=code)
    except (django_signing.BadSignature, Exam.DoesNotExist):
        hint = "The exam's owner finds a new one on their LMS page."
        raise GatesmithError("That link key is wrong, or is more than a day old.", hint=hint) from None
