"""The page that says what went wrong. It shows any `GatesmithError` that a view lets through, as a 400."""

from collections.abc import Callable

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string

from gatesmith.errors import GatesmithError


def failure(request: HttpRequest, status: int, title: str, explanation: str) -> HttpResponse:
    return render(request, "failure.html", {"title": title, "explanation": explanation}, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        advice = "This server does not answer to that name. Behind a proxy, start it with --url.\n"
        return HttpResponse(advice, content_type="text/plain", status=400)
    return failure(request, 400, "That could not be read", "The request is damaged or too large.")


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return failure(request, 403, "Not allowed", str(exception) or "Your account cannot open this page.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return failure(request, 404, "Not found", "There is no such page, or it belongs to someone else.")


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = "Go back, reload the page and try again. Cookies must be allowed for this site."
    return failure(request, 403, "The form has expired", advice)


def server_error(request: HttpRequest) -> HttpResponse:
    """Rendered without the request, since the database may be what failed."""
    page = {"title": "Something went wrong", "explanation": "Try again. The server's log has the cause."}
    return HttpResponse(render_to_string("failure.html", page), status=500)


class FailureMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        # PostgreSQL cannot hold this character, or even search for it.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return bad_request(request, ValueError())
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, GatesmithError):
            return failure(request, 400, "That did not work", str(exception))
        return None
