"""The content security policy, and the exceptions that a page inside an LMS needs."""

import re
from collections.abc import Callable
from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from gatesmith.errors import GatesmithError

_POLICY = {
    "default-src": "'none'",
    "script-src": "'self'",
    "style-src": "'self'",
    "font-src": "'self'",
    "img-src": "'self' data:",
    "connect-src": "'self'",
    "base-uri": "'none'",
    "form-action": "'self'",
    "frame-ancestors": "'none'",
}
_HEADER = "Content-Security-Policy"
_EMBEDDERS = "embedders"
_PARTITIONED = "partitioned"
_ORIGIN = re.compile(r"https?://(?:[a-z0-9.-]+|\[[0-9a-f:]+\])(?::[0-9]{1,5})?")


def allow(response: HttpResponseBase, **directives: list[str]) -> None:
    """Widen one response's policy to the origins of some URLs: `allow(page, form_action=[return_url])`."""
    policy = dict(rule.split(" ", 1) for rule in response.get(_HEADER, _STRICT).split("; "))
    for name, urls in directives.items():
        directive = name.replace("_", "-")
        sources = [*policy.get(directive, "").replace("'none'", "").split(), *map(origin_of, urls)]
        policy[directive] = " ".join(dict.fromkeys(sources)) or "'none'"
    response[_HEADER] = _written(policy)


def embed_session(request: HttpRequest, *urls: str, partitioned: bool = True) -> None:
    """Let these sites frame every page of this session. Call it after signing the user in.

    If `partitioned`, the session and CSRF cookies are then sent as `SameSite=None; Secure; Partitioned`.
    Leave it off where ordinary cookies work, or the browser will hold and send one of each kind.
    """
    request.session[_EMBEDDERS] = [origin_of(url) for url in urls]
    request.session[_PARTITIONED] = partitioned


def partition_cookie(response: HttpResponseBase, name: str) -> None:
    """Make a cookie that is already set on the response survive in a cross-site frame."""
    # Python's cookies have no Partitioned attribute before 3.14.
    response.cookies[name]["samesite"] = "None; Partitioned"
    response.cookies[name]["secure"] = True


def origin_of(url: str) -> str:
    try:
        origin = "{}://{}".format(*urlsplit(url.lower())[:2])
    except ValueError:
        origin = ""
    if not _ORIGIN.fullmatch(origin):
        raise GatesmithError(f"'{url[:80]}' is not a web address.", hint="It must start with https://.")
    return origin


def _written(policy: dict[str, str]) -> str:
    return "; ".join(f"{name} {sources}" for name, sources in policy.items())


_STRICT = _written(_POLICY)


class PolicyMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        # Django checks the Host header only when it is read.
        request.get_host()
        response = self.get_response(request)
        response.headers.setdefault(_HEADER, _STRICT)
        # The next person at a lab's computer must not find these pages in its history.
        response.headers.setdefault("Cache-Control", "no-store")
        if response.status_code < 500 and (embedders := request.session.get(_EMBEDDERS)):
            allow(response, frame_ancestors=embedders)
            for name in (settings.SESSION_COOKIE_NAME, settings.CSRF_COOKIE_NAME):
                if name in response.cookies and request.session.get(_PARTITIONED):
                    partition_cookie(response, name)
        return response
