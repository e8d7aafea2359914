"""A launch, step by step: `login`, `check`, the platform, `launch`, `enter`.

`check` finds out whether cookies work before the platform is asked, since Moodle answers a login only once.
`enter` is a GET, because only then does a browser in its own window send the session that it already has.
"""

from collections.abc import Callable
from functools import wraps

from django.contrib import auth
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from gatesmith.errors import GatesmithError
from gatesmith.web.core import policy
from gatesmith.web.lti import admission, claims, handshake, outbox, teaching
from gatesmith.web.lti.claims import Message, one_line
from gatesmith.web.lti.handshake import Login
from gatesmith.web.lti.models import Course, Person
from gatesmith.web.lti.tool import own_origin, own_url

_COOKIE_PATH = "/lti/"
# An ordinary cookie. If it comes back, the session needs no other kind.
_PROBE = "gatesmith_lti_probe"
_HINTS = ("iss", "client_id", "login_hint", "lti_message_hint", "target_link_uri")
_LONGEST_HINT = 4000


def _explaining(view: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    @wraps(view)
    def explained(request: HttpRequest) -> HttpResponse:
        try:
            return view(request)
        except GatesmithError as error:
            return _notice(request, "Gatesmith could not be opened", str(error), 400)

    return explained


@csrf_exempt
@require_http_methods(["GET", "POST"])
@_explaining
def login(request: HttpRequest) -> HttpResponse:
    hints = _hints(request)
    begun = handshake.begin(hints, own_origin(request))
    response = HttpResponseRedirect(reverse("lti:check", query=hints | {"state": begun.state}), status=303)
    _set_cookie(response, begun, handshake.LOGIN_SECONDS)
    response.set_cookie(
        _PROBE, "1", handshake.LOGIN_SECONDS, path=_COOKIE_PATH, httponly=True, samesite="Lax"
    )
    return response


@require_GET
@_explaining
def check(request: HttpRequest) -> HttpResponse:
    begun, hints = handshake.resume(request.GET.get("state", "")), _hints(request)
    if _has_cookie(request, begun):
        return HttpResponseRedirect(handshake.authorisation_url(begun, hints, own_url(request, "lti:launch")))
    context = {
        "url": reverse("lti:login", query=hints),
        "in_window": request.headers.get("Sec-Fetch-Dest") == "document",
    }
    response = render(request, "lti/new_window.html", context)
    policy.allow(response, frame_ancestors=begun.platform.sites)
    return response


@csrf_exempt
@require_POST
@_explaining
def launch(request: HttpRequest) -> HttpResponse:
    state = request.POST.get("state", "")
    begun = _resume_own(request, state)
    if problem := one_line(request.POST.get("error_description") or request.POST.get("error")):
        raise GatesmithError(f"The LMS refused the launch: {problem.rstrip('.')}.", hint=handshake.AGAIN)
    handshake.accept(begun, request.POST.get("id_token", ""), own_origin(request))
    return HttpResponseRedirect(reverse("lti:enter", query={"state": state}), status=303)


@require_GET
@_explaining
def enter(request: HttpRequest) -> HttpResponse:
    begun = _resume_own(request, request.GET.get("state", ""))
    message = handshake.collect(begun)
    person, course = (
        admission.person_of(begun.platform, message),
        admission.course_of(begun.platform, message),
    )
    # Signing in again would change the CSRF token under an exam that is open in another tab.
    if request.user.pk != person.user_id:
        request.session.flush()
        auth.login(request, person.user)
    # Signing out of the LMS does not reach us, so at least closing the browser must.
    request.session.set_expiry(0)
    policy.embed_session(request, *begun.platform.sites, partitioned=_PROBE not in request.COOKIES)
    teaching.remember(request, course, claims.teaches(message.roles))
    response = _destination(request, message, person, course)
    _set_cookie(response, begun, 0)
    return response


@require_GET
def signed_out(request: HttpRequest) -> HttpResponse:
    return _notice(request, "You have signed out", "To come back, open the link in your course again.")


def _destination(request: HttpRequest, message: Message, person: Person, course: Course) -> HttpResponse:
    if message.kind == "LtiDeepLinkingRequest":
        assert message.deep_linking
        return redirect("lti:deep-link", teaching.open_deep_link(request, course, message.deep_linking))
    activity = admission.activity_of(course, message)
    if claims.teaches(message.roles):
        return redirect("lti:activity", activity.pk)
    if not activity.choice:
        return _notice(request, "Not ready yet", "Your teacher has not yet chosen what this link opens.")
    if not activity.choice.exam:
        return redirect(reverse("practice:topics", query={"topic": activity.choice.topic}))
    if not claims.studies(message.roles):
        return _notice(request, "For students only", "Only the course's students can sit this exam.", 403)
    outbox.enrol(activity, person)
    return redirect("exams:lobby", activity.choice.exam.code)


def _notice(request: HttpRequest, title: str, explanation: str, status: int = 200) -> HttpResponse:
    """It holds nothing to click, so even a site that is not registered may frame it and show the reason."""
    response = render(request, "lti/notice.html", {"title": title, "explanation": explanation}, status=status)
    policy.allow(response)
    header = "Content-Security-Policy"
    response[header] = response[header].replace("frame-ancestors 'none'", "frame-ancestors *")
    return response


def _hints(request: HttpRequest) -> dict[str, str]:
    asked = request.POST if request.method == "POST" else request.GET
    hints = {name: str(asked[name]) for name in _HINTS if name in asked}
    if any(len(hint) > _LONGEST_HINT for hint in hints.values()):
        raise GatesmithError(f"A value from the LMS is longer than {_LONGEST_HINT:,} characters.")
    return hints


def _resume_own(request: HttpRequest, state: str) -> Login:
    begun = handshake.resume(state)
    if not _has_cookie(request, begun):
        raise GatesmithError(
            "This launch was begun in another browser, or has been used.", hint=handshake.AGAIN
        )
    return begun


def _cookie(begun: Login) -> tuple[str, str]:
    """One for each login, since a page may hold several launches. No URL gives its value away."""
    return f"gatesmith_lti_{begun.nonce[:12]}", salted_hmac(
        "lti browser", begun.nonce, algorithm="sha256"
    ).hexdigest()


def _set_cookie(response: HttpResponse, begun: Login, seconds: int) -> None:
    name, value = _cookie(begun)
    response.set_cookie(name, value if seconds else "", seconds, path=_COOKIE_PATH, httponly=True)
    policy.partition_cookie(response, name)


def _has_cookie(request: HttpRequest, begun: Login) -> bool:
    name, value = _cookie(begun)
    return constant_time_compare(request.COOKIES.get(name, ""), value)
