"""Issue, revoke and recognise API keys, and count their use."""

import secrets
import time
from hashlib import sha256

from django.utils import timezone
from msgspec import Struct

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.web.accounts.models import User
from gatesmith.web.api.errors import Refusal
from gatesmith.web.api.models import ApiKey
from gatesmith.web.core.plain_sql import rows

# Recognises a key, counts its use and fetches a token's record: each query costs more than grading does.
_SPEND = """
UPDATE api_apikey SET
    used = CASE WHEN minute_ends > %s THEN used ELSE 0 END + %s,
    minute_ends = CASE WHEN minute_ends > %s THEN minute_ends ELSE %s END
WHERE digest = %s AND revoked_at IS NULL
RETURNING id, per_minute, owner_id, used, minute_ends,
    (SELECT record FROM api_drawnvariant WHERE token = %s AND key_id = api_apikey.id)
"""


class Caller(Struct):
    digest: str
    key_id: int
    per_minute: int
    owner_id: int | None
    # Of the token that was given to `recognise`, if this key drew it.
    record: str | None
    paid: int = 1

    def pay_in_all(self, points: int) -> None:
        """A request that costs more than the whole allowance takes all of it, so that it can be made."""
        owed = min(points, self.per_minute) - self.paid
        if owed > 0:
            _spend(self.digest, owed)
            self.paid += owed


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


def recognise(secret: str, token: str = "") -> Caller | None:
    """Whose key this is. It spends the request's first point."""
    return _spend(_digest(secret), 1, token)


def _spend(digest: str, points: int, token: str = "") -> Caller | None:
    now = int(time.time())
    found = rows(_SPEND, now, points, now, now + 60, digest, token if token.isalnum() else "")
    if not found:
        return None
    [(key_id, per_minute, owner_id, used, minute_ends, record)] = found
    if used > per_minute:
        message = f"This key has used its {per_minute} points for the minute. Wait {minute_ends - now} s."
        raise Refusal(429, message, {"Retry-After": str(minute_ends - now)})
    return Caller(digest, key_id, per_minute, owner_id, record)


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
