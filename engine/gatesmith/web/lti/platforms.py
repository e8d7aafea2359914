"""Registering a platform. It may then vouch for anyone under its name, so only the command line can."""

from collections.abc import Sequence
from urllib.parse import urlsplit

from gatesmith.errors import GatesmithError
from gatesmith.web.accounts.models import accounts_exist
from gatesmith.web.core.policy import origin_of
from gatesmith.web.lti.models import Platform
from gatesmith.web.options import is_loopback, public_origin

_HOSTED_CANVAS = {
    "issuer": "https://canvas.instructure.com",
    "auth_url": "https://sso.canvaslms.com/api/lti/authorize_redirect",
    "token_url": "https://sso.canvaslms.com/login/oauth2/token",
    "keys_url": "https://sso.canvaslms.com/api/lti/security/jwks",
}


def register(
    kind: str, client_id: str, sites: Sequence[str], deployments: Sequence[str], **given: str
) -> Platform:
    """Add a platform, or add sites and deployments to one.

    `given` has any of issuer, auth_url, token_url, keys_url and token_audience that are not the usual ones.
    """
    require_accounts()
    if not sites:
        raise GatesmithError(
            "The address of the LMS is missing.", hint="Give it as --site https://lms.example.edu."
        )
    origins = [_secure_origin(site.strip()) for site in sites]
    client_id, deployments = (
        _plain(client_id, "--client-id"),
        [_plain(each, "--deployment") for each in deployments],
    )
    given = {name: value.strip() for name, value in given.items() if value.strip()}
    fields = _usual(kind, sites[0].strip().rstrip("/")) | given
    known = Platform.objects.filter(issuer=fields.get("issuer", ""), client_id=client_id).first()
    platform = known or Platform(client_id=client_id)
    if platform.token_audience == platform.token_url:
        platform.token_audience = ""
    for name, value in (given if known else fields).items():
        setattr(platform, name, value)
    for name in ("issuer", "auth_url", "token_url", "keys_url"):
        value = _plain(getattr(platform, name), f"--{name.replace('_', '-')}")
        if name != "issuer":
            _secure_origin(value)
    platform.token_audience = platform.token_audience or platform.token_url
    platform.sites = list(dict.fromkeys([*platform.sites, *origins]))
    platform.deployments = list(dict.fromkeys([*platform.deployments, *deployments]))
    platform.kind, platform.is_active, platform.keys, platform.keys_fetched_at = kind, True, [], None
    platform.save()
    return platform


def retire(number: int) -> None:
    """Stop trusting a platform. Its people, exams and unsent grades are kept for when it is added again."""
    if not Platform.objects.filter(pk=number, is_active=True).update(
        is_active=False, sites=[], deployments=[]
    ):
        raise GatesmithError(f"There is no LMS number {number}.", hint="See: gatesmith lti list")


def require_accounts() -> None:
    """Without accounts, a browser that lost its session would be taken for the local user."""
    if not accounts_exist():
        raise GatesmithError(
            "An LMS can only be connected to a server that has accounts.",
            hint="Make the first with: gatesmith account add NAME --instructor",
        )


def origin(url: str) -> str:
    """Its origin without a usual port, or "" if it is no web address."""
    try:
        return public_origin(origin_of(url))
    except GatesmithError:
        return ""


def require_own(platform: Platform, url: str) -> None:
    if origin(url) not in platform.sites:
        raise GatesmithError(
            f"The LMS gave an address at {origin(url) or 'no site'}, which is not registered for it.",
            hint="If that is the LMS's own, the administrator can add it with: gatesmith lti add --site",
        )


def _usual(kind: str, site: str) -> dict[str, str]:
    if kind == Platform.Kind.MOODLE:
        scripts = {"auth_url": "auth", "token_url": "token", "keys_url": "certs"}
        return {"issuer": site} | {name: f"{site}/mod/lti/{script}.php" for name, script in scripts.items()}
    return _HOSTED_CANVAS if kind == Platform.Kind.CANVAS else {}


def _secure_origin(url: str) -> str:
    found = public_origin(origin_of(url))
    if found.startswith("http:") and not is_loopback(urlsplit(found).hostname or ""):
        raise GatesmithError(f"'{url[:80]}' is not encrypted.", hint="LTI needs https://.")
    return found


def _plain(text: str, option: str) -> str:
    if not (text.isprintable() and 0 < len(text.strip()) <= 255):
        raise GatesmithError(
            f"{option} is missing, or is not 1 to 255 printable characters.", hint="Copy it from the LMS."
        )
    return text.strip()
