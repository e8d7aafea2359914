"""Issue, revoke and recognise API keys, and count their use."""

import secrets
from hashlib import sha256

from django.db import connection
from django.utils import timezone
from msgspec import Struct

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.web.accounts.models import User
from gatesmith.web.api.errors import Refusal
from gatesmith.web.api.models import ApiKey
from gatesmith.web.core import rates

# Every request runs this, and the ORM would take longer to build it than the database takes to answer.
_FIND = "SELECT id, per_minute, owner_id FROM api_apikey WHERE digest = %s AND revoked_at IS NULL"


class Caller(Struct, frozen=True):
    key_id: int
    per_minute: int
    owner_id: int | None

    def spend(self, points: int, already: int = 0) -> None:
        """A request that costs more than the whole allowance takes all of it, so that it can be made."""
        cost = max(0, min(points, self.per_minute - already))
        if wait := rates.spend(f"api {self.key_id}", self.per_minute, 60, cost):
            message = f"This key has used its {self.per_minute} points for the minute. Wait {wait} s."
            raise Refusal(429, message, {"Retry-After": str(wait)})


def issue(name: str, per_minute: int, owner: User | None = None) -> str:
    """Returns the key itself, which is stored nowhere."""
    if not name.strip() or len(name) > 80 or not name.isprintable():
        raise GatesmithError("A key's name needs from 1 to 80 printable characters.")
    if ApiKey.objects.filter(name=name, revoked_at=None).exists():
        raise GatesmithError(
            f"There is already a key named '{name}'.", hint="Choose another name, or rotate it."
        )
    secret = _new_secret()
    ApiKey.objects.create(name=name, digest=_digest(secret), per_minute=per_minute, owner=owner)
    return secret


def rotate(name: str) -> str:
    """Replace a key. The old one stops working, and its tokens pass to the new one."""
    secret = _new_secret()
    _change(name, digest=_digest(secret))
    return secret


def revoke(name: str) -> None:
    _change(name, revoked_at=timezone.now())


def recognise(secret: str) -> Caller | None:
    with connection.cursor() as cursor:
        cursor.execute(_FIND, [_digest(secret)])
        rows = cursor.fetchall()
    return Caller(*rows[0]) if rows else None


def _change(name: str, **fields: object) -> None:
    live = ApiKey.objects.filter(revoked_at=None)
    if not (name.isprintable() and live.filter(name=name).update(**fields)):
        hint = (
            did_you_mean(name, live.values_list("name", flat=True)) or "'gatesmith apikey list' shows them."
        )
        raise GatesmithError(f"There is no key named '{name[:80]}' in use.", hint=hint)


def _new_secret() -> str:
    return f"gsk_{secrets.token_urlsafe(32)}"


def _digest(secret: str) -> str:
    return sha256(secret.encode(errors="replace")).hexdigest()
