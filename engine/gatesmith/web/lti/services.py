"""The platform's services: scores, gradebook columns and the class list."""

import re
import time
from collections.abc import Iterator
from datetime import datetime
from fractions import Fraction
from typing import Annotated, Any
from urllib.parse import urlencode, urljoin, urlsplit

import msgspec
from msgspec import Meta, Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.verdicts import show_marks
from gatesmith.web.core import rates
from gatesmith.web.lti import claims, platforms, signing
from gatesmith.web.lti.claims import Id, Url, one_line
from gatesmith.web.lti.models import Activity, Course, Grade, Platform
from gatesmith.web.lti.transport import PlatformError, Reply, exchange

MAX_PAGES = 200
MAX_ROWS = 20_000
_LISTING_SECONDS = 45
_MEDIA = "application/vnd.ims."
_NEXT_PAGE = re.compile(r'<([^<>]*)>[^<]*?;\s*rel="?next\b', re.IGNORECASE)
_ADVICE_BY_STATUS = {
    400: "Check that the student is still enrolled in the course as a student.",
    404: "The activity or its grade column may have been deleted.",
    410: "The activity or its grade column may have been deleted.",
    422: "Check that the assignment is published and that the student is enrolled.",
}

# By issuer, client id, token URL and scope: the token, and when to stop using it.
_tokens: dict[tuple[str, ...], tuple[str, float]] = {}


class _Grant(Struct):
    access_token: Annotated[str, Meta(pattern=r"\A[!-~]+\Z")]
    expires_in: Any = None


class _Column(Struct, rename="camel"):
    id: Url
    resource_link_id: str | int | None = None


class _Member(Struct):
    user_id: Id | int
    roles: list[str] = []
    status: str | None = None
    name: str | None = None
    lis_person_sourcedid: str | None = None
    ext_user_username: str | None = None


class _Members(Struct):
    members: list[_Member]


def post_score(grade: Grade, line_item: str, stamp: datetime) -> None:
    """Always a number, and always `FullyGraded`: anything else erases the grade that the student has."""
    platform, total, out_of = grade.activity.course.platform, Fraction(grade.total), Fraction(grade.out_of)
    score: dict[str, object] = {
        "userId": grade.person.subject,
        "scoreGiven": float(grade.score),
        "scoreMaximum": float(out_of),
        "comment": f"Total: {show_marks(total)} out of {show_marks(out_of)}.",
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "timestamp": stamp.isoformat(timespec="milliseconds"),
    }
    if platform.kind == Platform.Kind.CANVAS:
        # Or each regrade would use up one of the student's attempts.
        score["https://canvas.instructure.com/lti/submission"] = {"new_submission": False}
    # Moodle's line item ends in a query.
    parts = urlsplit(line_item)
    url = parts._replace(path=f"{parts.path.rstrip('/')}/scores").geturl()
    reply = _call(platform, claims.SCORE_SCOPE, url, "lis.v1.score+json", score)
    try:
        reply.accepted("the score")
    except PlatformError as error:
        error.hint, error.is_final = (
            _ADVICE_BY_STATUS.get(reply.status, ""),
            reply.status in _ADVICE_BY_STATUS,
        )
        raise


def column_of(activity: Activity, out_of: Fraction) -> str:
    """The line item that the launch named, or else one that is found or made."""
    if activity.line_item:
        return activity.line_item
    if not activity.line_items:
        hint = "Let the activity accept grades from the tool, and then open it once."
        raise PlatformError("The LMS gave this activity no grade column.", hint=hint, is_final=True)
    # Two sweeps must not each make one.
    lock = f"line item {activity.pk}"
    if rates.spend(lock, 1, 2 * _LISTING_SECONDS):
        raise PlatformError("The grade column is being made.")
    try:
        line_item = _find_or_make_column(activity, out_of)
        Activity.objects.filter(pk=activity.pk, line_item="").update(line_item=line_item)
    finally:
        rates.forget(lock)
    return line_item


def class_list(course: Course) -> list[dict[str, str]]:
    """The course's active students."""
    if not course.members_url:
        hint = "The administrator can turn on Names and Role Provisioning for the tool."
        raise GatesmithError("The LMS does not offer this course's class list.", hint=hint)
    members: list[_Member] = []
    for page in _pages(
        course.platform, claims.MEMBERS_SCOPE, course.members_url, "lti-nrps.v2.membershipcontainer+json"
    ):
        members += page.read("the request for the class list", _Members).members
        if len(members) > MAX_ROWS:
            raise PlatformError(f"The class list has more than {MAX_ROWS:,} members.")
    students = {
        str(each.user_id): each
        for each in members
        if claims.studies(each.roles) and each.status in (None, "Active")
    }
    return [
        {
            "subject": subject,
            "roll": one_line(each.lis_person_sourcedid or each.ext_user_username, 64),
            "name": one_line(each.name),
        }
        for subject, each in students.items()
    ]


def _find_or_make_column(activity: Activity, out_of: Fraction) -> str:
    platform, scope, url = activity.course.platform, claims.LINE_ITEM_SCOPE, activity.line_items
    search = f"{url}{'&' if '?' in url else '?'}{urlencode({'resource_link_id': activity.link_id})}"
    for page in _pages(platform, scope, search, "lis.v2.lineitemcontainer+json"):
        for column in page.read("the request for its grade columns", list[_Column]):
            if str(column.resource_link_id) == activity.link_id:
                return column.id
    wanted = {
        "label": activity.title or "Gatesmith",
        "scoreMaximum": float(out_of),
        "resourceLinkId": activity.link_id,
    }
    return _call(platform, scope, url, "lis.v2.lineitem+json", wanted).read("a new grade column", _Column).id


def _pages(platform: Platform, scope: str, url: str, media: str) -> Iterator[Reply]:
    end, first = time.monotonic() + _LISTING_SECONDS, platforms.origin(url)
    for _ in range(MAX_PAGES):
        reply = _call(platform, scope, url, media)
        yield reply
        if not (following := _NEXT_PAGE.search(reply.links[:16_000])):
            return
        try:
            url = urljoin(url, following[1])
        except ValueError:
            url = ""
        if platforms.origin(url) != first:
            raise PlatformError("The LMS's list goes on at another site, so it was not followed.")
        if time.monotonic() > end:
            break
    raise PlatformError(
        f"The LMS's list did not end within {MAX_PAGES} pages and {_LISTING_SECONDS} seconds."
    )


def _call(platform: Platform, scope: str, url: str, media: str, body: object = None) -> Reply:
    platforms.require_own(platform, url)
    headers = {"Accept": _MEDIA + media} if body is None else {"Content-Type": _MEDIA + media}
    payload = None if body is None else msgspec.json.encode(body)
    key = (platform.issuer, platform.client_id, platform.token_url, scope)
    token, good_until = _tokens.get(key, ("", 0.0))
    if time.time() < good_until:
        reply = exchange(url, headers | {"Authorization": f"Bearer {token}"}, payload)
        # A platform may drop a token early.
        if reply.status not in (401, 403):
            return reply
    token, _ = _tokens[key] = _new_token(platform, scope)
    return exchange(url, headers | {"Authorization": f"Bearer {token}"}, payload)


def _new_token(platform: Platform, scope: str) -> tuple[str, float]:
    assertion = {"iss": platform.client_id, "sub": platform.client_id, "aud": platform.token_audience}
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": signing.signed(assertion),
        "scope": scope,
    }
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
    reply = exchange(platform.token_url, headers, urlencode(form).encode())
    try:
        grant = reply.read("the request for an access token", _Grant)
    except PlatformError as error:
        hint = "Check that the LMS has the tool's public key, and that the service is turned on."
        raise PlatformError(error.message, hint=hint if reply.status < 500 else "") from None
    life = min(grant.expires_in, 3600) if isinstance(grant.expires_in, int) else 300
    return grant.access_token, time.time() + life - 30
