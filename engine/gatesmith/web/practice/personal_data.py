"""All that the server keeps under a student's account, less secrets and what is not yet released."""

from typing import Any

from gatesmith.web.accounts.models import User
from gatesmith.web.exams import sitting
from gatesmith.web.exams.models import Attempt
from gatesmith.web.exams.review import Line, Tally, review_of
from gatesmith.web.lti.models import Grade, Person
from gatesmith.web.practice.histories import answers_of
from gatesmith.web.practice.models import Round, Task

FORMAT = 1
Json = dict[str, Any]


def personal_data(user: User) -> Json:
    """Times are left as datetimes, for Django's JSON encoder."""
    rounds = Round.objects.filter(user=user).prefetch_related("tasks").order_by("pk")
    person = Person.objects.filter(user=user).first()
    return {
        "format": FORMAT,
        "account": {
            "roll": user.roll,
            "name": user.name,
            "kind": user.kind,
            "is_instructor": user.is_instructor,
            "last_sign_in": user.last_login,
        },
        "history": [answer.to_dict() for answer in answers_of(user)],
        "rounds": [{"title": each.title, "questions": list(map(_task, each.tasks.all()))} for each in rounds],
        "exams": [_attempt(each, user) for each in user.attempts.select_related("exam").order_by("pk")],
        "lms": _lms(person) if person else None,
    }


def _task(task: Task) -> Json:
    return {"question": task.variant.question, "responses": task.by_part(task.typed), "hints": task.hints}


def _attempt(attempt: Attempt, student: User) -> Json:
    late = attempt.late_answers.order_by("pk")
    return {
        "title": attempt.exam.title,
        "is_mock": attempt.exam.is_mock,
        "started_at": attempt.started_at,
        "deadline": attempt.deadline,
        "submitted_at": None if attempt.is_open else attempt.submitted_at or attempt.deadline,
        "extra_minutes": round(sitting.extra_time(attempt.exam, student).total_seconds() / 60),
        "responses": {
            entry.label: {
                "response": entry.response,
                "marked_for_review": entry.flagged,
                "seconds": entry.seconds,
            }
            for entry in sitting.entries_of(attempt)
        },
        "late_responses": list(late.values("label", "response", "received_at", "ruling")),
        "result": _result(attempt) if attempt.marks_visible else None,
    }


def _result(attempt: Attempt) -> Json:
    review = review_of(attempt)
    lines = {line.column.label: _line(line) for line in review.lines} if attempt.solutions_visible else None
    sections = [{"title": section.title} | _marks(section) for section in review.sections]
    return _marks(review.whole) | {"sections": sections, "questions": lines}


def _marks(tally: Tally) -> Json:
    return {"marks": str(tally.marks), "max_marks": str(tally.out_of)}


def _line(line: Line) -> Json:
    texts = [
        line.variant.text if line.variant else "",
        line.part.text if line.part and line.column.part else "",
    ]
    return {
        "title": line.item.title,
        "text": "\n\n".join(filter(None, texts)),
        "options": {choice.option.label: choice.option.text for choice in line.choices},
        "key": line.key,
        "status": line.verdict.status.value,
        "marks": str(line.verdict.marks),
        "max_marks": str(line.verdict.max_marks),
        "feedback": line.verdict.feedback,
    }


def _lms(person: Person) -> Json:
    """The marks that go to the LMS are those under `exams`."""
    grades = Grade.objects.filter(person=person).select_related("activity__course").order_by("pk")
    return {
        "issuer": person.platform.issuer,
        "user_id": person.subject,
        "activities": [
            {"course": each.activity.course.title, "title": each.activity.title, "mark_sent_at": each.sent_at}
            for each in grades
        ],
    }
