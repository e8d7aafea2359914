"""What a session may do as a teacher. It lasts as long as the session, and each launch renews or ends it."""

from typing import Any

from django.http import HttpRequest

from gatesmith.web.lti.claims import DeepLinkSettings
from gatesmith.web.lti.models import Course, new_token

_COURSES = "lti_courses"
_DEEP_LINKS = "lti_deep_links"
_DEEP_LINKS_KEPT = 5


def remember(request: HttpRequest, course: Course, teaches: bool) -> None:
    others = [each for each in courses(request) if each != course.pk]
    request.session[_COURSES] = [*others, course.pk] if teaches else others


def courses(request: HttpRequest) -> list[int]:
    return list(request.session.get(_COURSES, []))


def open_deep_link(request: HttpRequest, course: Course, settings: DeepLinkSettings) -> str:
    """Returns the key under which `deep_links` gives it back."""
    key = new_token()
    asked = {"course": course.pk, "return_url": settings.deep_link_return_url, "data": settings.data}
    request.session[_DEEP_LINKS] = dict([*deep_links(request).items(), (key, asked)][-_DEEP_LINKS_KEPT:])
    return key


def deep_links(request: HttpRequest) -> dict[str, dict[str, Any]]:
    taught = courses(request)
    return {
        key: asked for key, asked in request.session.get(_DEEP_LINKS, {}).items() if asked["course"] in taught
    }


def close_deep_link(request: HttpRequest, key: str) -> None:
    request.session[_DEEP_LINKS] = {each: asked for each, asked in deep_links(request).items() if each != key}
