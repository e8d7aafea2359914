"""What an administrator gives the LMS. None of it is secret."""

import json

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from gatesmith.web.lti import claims, signing
from gatesmith.web.options import public_origin


def own_origin(request: HttpRequest) -> str:
    return str(settings.PUBLIC_URL) or public_origin(f"{request.scheme}://{request.get_host()}")


def own_url(request: HttpRequest, route: str) -> str:
    return own_origin(request) + reverse(route)


@require_safe
def keys(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"keys": [signing.public_jwk()]}, headers={"Cache-Control": "max-age=3600"})


@require_safe
def registration(request: HttpRequest) -> HttpResponse:
    urls = {name: own_url(request, f"lti:{name}") for name in ("login", "launch", "keys")}
    context = urls | {
        "pem": signing.public_pem(),
        "canvas": json.dumps(_canvas_key(own_origin(request), urls["login"], urls["launch"]), indent=2),
        "is_secure": own_origin(request).startswith("https:"),
    }
    return render(request, "lti/registration.html", context)


def _canvas_key(origin: str, login: str, launch: str) -> dict[str, object]:
    """It holds the key itself, so Canvas never needs to reach this server."""
    placements = [
        {"placement": name, "message_type": "LtiDeepLinkingRequest", "target_link_uri": launch}
        for name in ("assignment_selection", "link_selection")
    ]
    extension = {
        "platform": "canvas.instructure.com",
        "domain": origin.partition("://")[2],
        # It gives the name and the SIS ID, which is the roll number, but no e-mail address.
        "privacy_level": "name_only",
        "settings": {
            "text": "Gatesmith",
            "selection_width": 800,
            "selection_height": 640,
            "placements": placements,
        },
    }
    return {
        "title": "Gatesmith",
        "description": "GATE-style exams and practice",
        "oidc_initiation_url": login,
        "target_link_uri": launch,
        "scopes": [claims.SCORE_SCOPE, claims.LINE_ITEM_SCOPE, claims.MEMBERS_SCOPE],
        "extensions": [extension],
        "public_jwk": signing.public_jwk(),
    }
