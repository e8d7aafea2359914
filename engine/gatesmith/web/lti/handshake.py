"""The OpenID Connect exchange that starts every launch, and the checks on the platform's token.

A login stores nothing: its `state` is the platform and a nonce, signed. A launch uses the nonce up.
"""

import json
from collections.abc import Mapping
from datetime import timedelta
from secrets import token_hex
from typing import Any, NamedTuple
from urllib.parse import urlencode

import jwt
import msgspec
from django.core import signing
from django.db import IntegrityError, transaction
from django.utils import timezone

from gatesmith.errors import GatesmithError
from gatesmith.web.lti import claims, platforms, transport
from gatesmith.web.lti.claims import Message, one_line
from gatesmith.web.lti.models import Launch, Platform
from gatesmith.web.lti.signing import ALGORITHM

LOGIN_SECONDS = 600
AGAIN = "Go back to the course and open the link again."
_LEEWAY_SECONDS = 60
_KEYS_LIFE = timedelta(hours=1)
_KEYS_LIFE_IN_AN_OUTAGE = timedelta(days=1)
# Anyone can name an unknown key, and must not make us flood the platform.
_KEYS_PAUSE = timedelta(seconds=5)
_SALT = "lti state"
_CLOCKS = "If it happens again, check the clocks of both servers."
_COMPLAINTS: dict[type[Exception], tuple[str, str]] = {
    jwt.ExpiredSignatureError: ("The launch has expired.", f"{AGAIN} {_CLOCKS}"),
    jwt.ImmatureSignatureError: ("The launch is dated in the future.", f"{AGAIN} {_CLOCKS}"),
    jwt.InvalidAudienceError: ("The launch is meant for another tool.", "Check the registered client id."),
    jwt.InvalidIssuerError: ("The launch comes from another issuer.", "Check the registered issuer."),
    jwt.InvalidSignatureError: ("The launch does not bear the LMS's signature.", AGAIN),
}


class Login(NamedTuple):
    platform: Platform
    nonce: str

    @property
    def state(self) -> str:
        return signing.dumps([self.platform.pk, self.nonce], salt=_SALT)


class _KeySet(msgspec.Struct):
    keys: list[dict[str, Any]]


def begin(asked: Mapping[str, Any], own_origin: str) -> Login:
    platforms.require_accounts()
    issuer, client_id = one_line(asked.get("iss"), 300), one_line(asked.get("client_id"), 300)
    if not issuer or not asked.get("login_hint"):
        raise GatesmithError("This address is only for an LMS to call.", hint="Open the link in your course.")
    known = Platform.objects.filter(issuer=issuer, is_active=True)
    found = list(known.filter(client_id=client_id) if client_id else known)
    if len(found) != 1:
        raise GatesmithError(
            f"No LMS is registered with the issuer '{issuer}' and the client id '{client_id}'.",
            hint="The administrator can add it with: gatesmith lti add",
        )
    _require_our_target(asked.get("target_link_uri", ""), own_origin)
    return Login(found[0], token_hex(16))


def resume(state: str) -> Login:
    platforms.require_accounts()
    try:
        number, nonce = signing.loads(state, salt=_SALT, max_age=LOGIN_SECONDS)
        return Login(Platform.objects.get(pk=number, is_active=True), nonce)
    except (signing.BadSignature, Platform.DoesNotExist):
        raise GatesmithError("This launch was not started here, or took too long.", hint=AGAIN) from None


def authorisation_url(login: Login, hints: Mapping[str, str], redirect_uri: str) -> str:
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": login.platform.client_id,
        "redirect_uri": redirect_uri,
        "state": login.state,
        "nonce": login.nonce,
        **{name: hints[name] for name in ("login_hint", "lti_message_hint") if name in hints},
    }
    return f"{login.platform.auth_url}{'&' if '?' in login.platform.auth_url else '?'}{urlencode(query)}"


def accept(login: Login, id_token: str, own_origin: str) -> None:
    """Check the token, use up its nonce, and keep its message for `collect`."""
    try:
        message = msgspec.json.decode(json.dumps(_verified(login, id_token)), type=Message)
    except msgspec.MsgspecError as error:
        raise GatesmithError(f"The launch is not valid LTI 1.3: {one_line(str(error), 300)}.") from None
    _check_message(login.platform, message, own_origin)
    try:
        with transaction.atomic():
            text = msgspec.json.encode(message).decode()
            Launch.objects.create(nonce=login.nonce, platform=login.platform, message=text)
    except IntegrityError:
        raise GatesmithError("This launch has already been used.", hint=AGAIN) from None


def collect(login: Login) -> Message:
    waiting = Launch.objects.filter(nonce=login.nonce, platform=login.platform).exclude(message="")
    text = waiting.values_list("message", flat=True).first()
    if not text or not waiting.update(message=""):
        raise GatesmithError("This launch has already been used.", hint=AGAIN)
    return msgspec.json.decode(text, type=Message)


def _verified(login: Login, id_token: str) -> dict[str, Any]:
    platform = login.platform
    try:
        header = jwt.get_unverified_header(id_token)
        if header.get("alg") != ALGORITHM:
            raise GatesmithError(f"The launch is not signed with {ALGORITHM}.")
        found = jwt.decode(
            id_token,
            _platform_key(platform, header.get("kid")),
            algorithms=[ALGORITHM],
            audience=platform.client_id,
            issuer=[platform.issuer],
            leeway=_LEEWAY_SECONDS,
            options={"require": ["exp", "iat", "nonce"]},
        )
        is_shared = isinstance(found["aud"], list) and len(found["aud"]) > 1
        if found.get("azp", None if is_shared else platform.client_id) != platform.client_id:
            raise jwt.InvalidAudienceError
    except (jwt.PyJWTError, ValueError, TypeError, OverflowError, RecursionError) as error:
        unreadable = (f"The launch cannot be read: {one_line(str(error))}.", AGAIN)
        complaint, hint = _COMPLAINTS.get(type(error), unreadable)
        raise GatesmithError(complaint, hint=hint) from None
    if found["nonce"] != login.nonce:
        raise GatesmithError("The launch answers another login.", hint=AGAIN)
    return found


def _platform_key(platform: Platform, key_id: object) -> jwt.PyJWK:
    def stored() -> dict[str, Any] | None:
        return next((key for key in platform.keys if key.get("kid") == key_id), None)

    age = timezone.now() - platform.keys_fetched_at if platform.keys_fetched_at else timedelta.max
    if age > (_KEYS_LIFE if stored() else _KEYS_PAUSE):
        try:
            _fetch_keys(platform)
        except transport.PlatformError:
            if not stored() or age > _KEYS_LIFE_IN_AN_OUTAGE:
                raise
    if not (key := stored()):
        raise GatesmithError("The launch is signed with a key that the LMS does not publish.", hint=AGAIN)
    return jwt.PyJWK(key, ALGORITHM)


def _fetch_keys(platform: Platform) -> None:
    """Open edX's keys have no `alg` or `use`."""
    reply = transport.exchange(platform.keys_url, {"Accept": "application/json"})
    platform.keys = [
        {name: key.get(name) for name in ("kty", "kid", "n", "e")}
        for key in reply.read("the request for its keys", _KeySet).keys
        if (key.get("kty"), key.get("use", "sig"), key.get("alg", ALGORITHM)) == ("RSA", "sig", ALGORITHM)
    ]
    platform.keys_fetched_at = timezone.now()
    platform.save(update_fields=["keys", "keys_fetched_at"])


def _check_message(platform: Platform, message: Message, own_origin: str) -> None:
    if message.deployment not in platform.deployments:
        raise GatesmithError(
            f"The deployment '{message.deployment}' is not registered.",
            hint="The administrator can add it with: gatesmith lti add --deployment",
        )
    if not message.subject:
        raise GatesmithError("The LMS did not say who you are.", hint="Sign in to it, and not as a guest.")
    if not message.course or not message.course.id:
        raise GatesmithError("The LMS named no course.", hint="Open Gatesmith from inside a course.")
    if message.kind == "LtiResourceLinkRequest":
        if not message.link or not message.link.id:
            raise GatesmithError("The launch is not valid LTI 1.3: it names no resource link.")
        _require_our_target(message.target or "", own_origin)
        return
    if not message.deep_linking or "ltiResourceLink" not in message.deep_linking.accept_types:
        raise GatesmithError("The LMS takes no link to a tool here.", hint="Add an activity or assignment.")
    if not claims.teaches(message.roles):
        raise GatesmithError("Only a teacher of the course can choose what a link opens.")
    platforms.require_own(platform, message.deep_linking.deep_link_return_url)


def _require_our_target(url: str, own_origin: str) -> None:
    if platforms.origin(url) != own_origin:
        raise GatesmithError(
            f"The link points to '{one_line(url, 80)}', which is not this server.",
            hint=f"In the LMS, it must start with {own_origin}/. Behind a proxy, serve with --url.",
        )
