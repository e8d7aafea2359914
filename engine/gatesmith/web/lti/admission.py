"""The rows that a verified launch makes or brings up to date."""

import json

from django.db import transaction

from gatesmith.web.accounts.models import external_user
from gatesmith.web.lti import claims, outbox
from gatesmith.web.lti.claims import Message, one_line
from gatesmith.web.lti.models import Activity, Choice, Course, Person, Platform


def person_of(platform: Platform, message: Message) -> Person:
    assert message.subject
    with transaction.atomic():
        known = platform.people.select_related("user").filter(subject=message.subject).first()
        # Extra time and rulings go by roll number, and Moodle lets students edit their own.
        has_sat = known and known.user.attempts.filter(exam__code__isnull=False).exists()
        roll = known.user.roll if known and has_sat else message.roll or stand_in_roll(message.subject)
        user = external_user(
            json.dumps(["lti", platform.issuer, platform.client_id, message.subject]),
            roll=roll,
            name=one_line(message.name),
            is_instructor=claims.teaches(message.roles),
            tag=message.subject,
        )
        fields = {"user": user}
        return Person.objects.update_or_create(platform=platform, subject=message.subject, defaults=fields)[0]


def course_of(platform: Platform, message: Message) -> Course:
    assert message.course
    course = Course.objects.defer("members").get_or_create(
        platform=platform, deployment=message.deployment, context_id=message.course.id
    )[0]
    members_url = message.members.context_memberships_url if message.members else ""
    _refresh(course, title=one_line(message.course.title), members_url=members_url)
    return course


def activity_of(course: Course, message: Message) -> Activity:
    assert message.link
    service = message.grades or claims.GradeService()
    with transaction.atomic():
        activity = Activity.objects.select_for_update().get_or_create(course=course, link_id=message.link.id)[
            0
        ]
        _refresh(activity, title=one_line(message.link.title))
        if _refresh(activity, last_token=message.token):
            outbox.rebind(activity, _choice_named(course, message.token))
        line_items = service.lineitems if claims.LINE_ITEM_SCOPE in service.scope else None
        has_no_column = not activity.line_item
        moved = _refresh(activity, line_item=service.lineitem)
        if (_refresh(activity, line_items=line_items) and has_no_column) or moved:
            outbox.queue_again(activity.grades.all())
    return activity


def stand_in_roll(subject: str) -> str:
    """For someone whose roll number the LMS does not share."""
    return f"lms-{subject[:60]}"


def _choice_named(course: Course, token: str) -> Choice | None:
    """A copy of a course keeps its practice. Its exams have to be chosen anew."""
    choice = Choice.objects.filter(token=token).first()
    return choice if choice and (choice.course_id == course.pk or choice.exam_id is None) else None


def _refresh(row: Course | Activity, **fields: str | None) -> bool:
    """Store what is new, and say whether anything was. What a launch leaves out is kept."""
    new = {name: value for name, value in fields.items() if value and value != getattr(row, name)}
    for name, value in new.items():
        setattr(row, name, value)
    row.save(update_fields=list(new))
    return bool(new)
