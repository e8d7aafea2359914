"""Set `request.user`: whoever is signed in, or else the local user where that is safe."""

from collections.abc import Callable
from typing import cast

from django.conf import settings
from django.contrib import auth
from django.contrib.auth.models import AnonymousUser
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.utils.functional import SimpleLazyObject

from gatesmith.web.accounts.models import User, accounts_exist, local_user
from gatesmith.web.accounts.sessions import SessionStore
from gatesmith.web.options import is_loopback

_PROXY_HEADERS = ("forwarded", "x-forwarded-", "via", "x-real-ip", "cf-connecting-ip", "true-client-ip")


class IdentityMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        request.user = SimpleLazyObject(lambda: _identify(request))  # type: ignore[assignment]
        return self.get_response(request)


def _identify(request: HttpRequest) -> User | AnonymousUser:
    user = cast(SessionStore, request.session).signed_in_user() or auth.get_user(request)
    if (
        not user.is_authenticated
        and settings.LOCAL_USER_ALLOWED
        and _is_own(request)
        and not accounts_exist()
    ):
        return local_user()
    return user


def _is_own(request: HttpRequest) -> bool:
    """Whether the request comes from this computer's user, and not from a site or proxy that can reach it."""
    host = request.get_host()
    # After DNS rebinding, another site's scripts reach this port under that site's own name.
    if not is_loopback(request.META.get("REMOTE_ADDR", "")) or not is_loopback(split_domain_port(host)[0]):
        return False
    # nginx adds no header unless it is told to, but then it speaks HTTP/1.0, which no browser does.
    if request.META.get("SERVER_PROTOCOL") in ("HTTP/1", "HTTP/1.0"):
        return False
    if any(name.lower().startswith(_PROXY_HEADERS) for name in request.headers):
        return False
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        return False
    follows_link = request.method == "GET" and request.headers.get("Sec-Fetch-Dest") == "document"
    return follows_link or request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
