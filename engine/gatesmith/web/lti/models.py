"""The tables. An LMS's own ids are often small numbers, so each is unique only within its platform."""

from fractions import Fraction
from secrets import token_urlsafe

from django.db import models

from gatesmith.web.accounts.models import User
from gatesmith.web.exams.models import Attempt, Exam


class Platform(models.Model):
    """One registration. All hosted Canvas sites have the same issuer, and differ by client id."""

    class Kind(models.TextChoices):
        MOODLE = "moodle"
        CANVAS = "canvas"
        OTHER = "other"

    kind = models.CharField(max_length=10, choices=Kind)
    issuer = models.TextField()
    client_id = models.TextField()
    deployments = models.JSONField(default=list)
    # The origins that may frame our pages, receive an access token or take a deep link.
    sites = models.JSONField(default=list)
    auth_url = models.TextField()
    token_url = models.TextField()
    token_audience = models.TextField()
    keys_url = models.TextField()
    keys = models.JSONField(default=list)
    keys_fetched_at = models.DateTimeField(null=True)
    is_active = models.BooleanField(default=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["issuer", "client_id"], name="one_platform_a_client"),)


class Launch(models.Model):
    """A nonce that has been used. `message` waits here until the browser comes for it, and is then ""."""

    nonce = models.CharField(primary_key=True, max_length=64)
    platform = models.ForeignKey(Platform, models.CASCADE)
    message = models.TextField()
    received_at = models.DateTimeField(auto_now_add=True, db_index=True)


class Person(models.Model):
    """`subject` is the platform's id for them."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="people")
    subject = models.TextField()
    user = models.OneToOneField(User, models.CASCADE, related_name="lms_person")

    class Meta:
        constraints = (models.UniqueConstraint(fields=["platform", "subject"], name="one_person_a_subject"),)


class Course(models.Model):
    """`members` is the class list as last fetched: a `subject`, `roll` and `name` for each student."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="courses")
    deployment = models.TextField()
    context_id = models.TextField()
    title = models.TextField(default="")
    members_url = models.TextField(default="")
    members = models.JSONField(default=list)
    members_fetched_at = models.DateTimeField(null=True)

    class Meta:
        constraints = (
            models.UniqueConstraint(
                fields=["platform", "deployment", "context_id"], name="one_course_a_context"
            ),
        )


def new_token() -> str:
    return token_urlsafe(18)


class Choice(models.Model):
    """An exam, or else a topic to practise, that a teacher picked for a course.

    The LMS keeps `token` as a custom parameter. Students can read it, so an exam's works in its course only.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="choices")
    token = models.CharField(max_length=32, unique=True, default=new_token)
    title = models.TextField()
    exam = models.ForeignKey(Exam, models.CASCADE, null=True, related_name="lms_choices")
    topic = models.TextField(default="")


class Activity(models.Model):
    """A link on a course's page. `line_item` is the URL of its column in the gradebook.

    `last_token` is the custom parameter last seen, so that a choice made here stands until that changes.
    """

    course = models.ForeignKey(Course, models.CASCADE, related_name="activities")
    link_id = models.TextField()
    title = models.TextField(default="")
    choice = models.ForeignKey(Choice, models.SET_NULL, null=True, related_name="activities")
    last_token = models.TextField(default="")
    line_item = models.TextField(default="")
    # Where columns are found and made; "" unless the platform lets us.
    line_items = models.TextField(default="")

    class Meta:
        constraints = (models.UniqueConstraint(fields=["course", "link_id"], name="one_activity_a_link"),)

    @property
    def problems(self) -> int:
        """How many of its grades have failed, or are being retried."""
        return self.grades.filter(attempt__isnull=False).exclude(problem="").count()


class Grade(models.Model):
    """The outbox: one row for each student who has opened an activity, holding only their latest mark."""

    class State(models.TextChoices):
        UNMARKED = "unmarked"
        WAITING = "waiting"
        SENT = "sent"
        FAILED = "failed"

    activity = models.ForeignKey(Activity, models.CASCADE, related_name="grades")
    person = models.ForeignKey(Person, models.CASCADE, related_name="grades")
    attempt = models.ForeignKey(Attempt, models.SET_NULL, null=True, related_name="lms_grades")
    total = models.CharField(max_length=50, default="")
    out_of = models.CharField(max_length=50, default="")
    state = models.CharField(max_length=10, choices=State, default=State.UNMARKED, db_index=True)
    # Goes up whenever it is queued, so that a sweep that was sending the last mark cannot call this one sent.
    revision = models.PositiveIntegerField(default=0)
    tries = models.PositiveIntegerField(default=0)
    due_at = models.DateTimeField(null=True)
    leased_until = models.DateTimeField(null=True)
    # The timestamp of the last score posted. The next try repeats it if `stamped_revision` is `revision`.
    stamp = models.DateTimeField(null=True)
    stamped_revision = models.PositiveIntegerField(null=True)
    problem = models.TextField(default="")
    sent_at = models.DateTimeField(null=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["activity", "person"], name="one_grade_each"),)

    @property
    def score(self) -> Fraction:
        """Canvas and Open edX refuse a negative score."""
        return max(Fraction(0), Fraction(self.total))
