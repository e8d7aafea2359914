"""The links in the page header and on the home page, which each app declares for itself."""

from functools import cache
from typing import NamedTuple

from django.apps import AppConfig, apps
from django.http import HttpRequest
from django.urls import reverse


class Link(NamedTuple):
    """`route` is a URL name. A link with a `summary` also gets a card on the home page."""

    label: str
    route: str
    summary: str = ""
    instructors_only: bool = False


class App(AppConfig):
    """Subclass it in an app's `apps.py`, and set `name` and `links`."""

    default = False
    links: tuple[Link, ...] = ()

    def __init_subclass__(cls) -> None:
        # Django sees both classes in `apps.py`, and takes the one that says it is the default.
        cls.default = True


@cache
def _links_for(is_instructor: bool) -> list[tuple[Link, str]]:
    return [
        (link, reverse(link.route))
        for app in apps.get_app_configs()
        for link in getattr(app, "links", ())
        if is_instructor or not link.instructors_only
    ]


def navigation(request: HttpRequest) -> dict[str, object]:
    """Template context: the links that this user may follow."""
    user = getattr(request, "user", None)
    if user is None or not user.is_authenticated:
        return {}
    links = _links_for(user.is_instructor)
    here = max((url for _, url in links if request.path.startswith(url)), key=len, default=None)
    return {"navigation": [{**link._asdict(), "url": url, "current": url == here} for link, url in links]}
