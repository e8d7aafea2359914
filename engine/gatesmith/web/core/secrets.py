"""Secrets that are generated on first use, and are then the same for every copy of the server."""

from collections.abc import Callable
from secrets import token_urlsafe

from gatesmith.web.core.models import Secret


def shared_secret(name: str, make: Callable[[], str] = lambda: token_urlsafe(48)) -> str:
    stored = Secret.objects.filter(name=name).first()
    return (stored or Secret.objects.get_or_create(name=name, defaults={"value": make()})[0]).value
