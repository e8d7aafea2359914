"""Rate limits, counted in the database so that all copies of the server share them."""

import time
from hashlib import sha256

from django.db import connection

from gatesmith.web.core.models import RateCounter
from gatesmith.web.core.plain_sql import rows

_COUNT = """
INSERT INTO core_ratecounter AS old ("key", ends, used) VALUES (%(key)s, %(ends)s, %(cost)s)
ON CONFLICT ("key") DO UPDATE SET
    used = CASE WHEN old.ends > %(now)s THEN old.used + excluded.used ELSE excluded.used END,
    ends = CASE WHEN old.ends > %(now)s THEN old.ends ELSE excluded.ends END
RETURNING used, ends
"""
_OVER = 'SELECT 1 FROM core_ratecounter WHERE "key" = %s AND used > %s AND ends > %s'


def spend(key: str, limit: int, seconds: int, cost: int = 1) -> int:
    """Count one use. Returns 0 if it is within the limit, or else the seconds until the window ends.

    A window starts with its first use. A negative `cost` gives a use back.
    """
    now = int(time.time())
    with connection.cursor() as cursor:
        cursor.execute(_COUNT, {"key": _hashed(key), "ends": now + seconds, "cost": cost, "now": now})
        [(used, ends)] = cursor.fetchall()
    return 0 if used <= limit else int(ends - now)


def is_used_up(key: str, limit: int) -> bool:
    """Whether a use has been refused in this window. It writes nothing."""
    return bool(rows(_OVER, _hashed(key), limit, int(time.time())))


def forget(key: str) -> None:
    RateCounter.objects.filter(key=_hashed(key)).delete()


def _hashed(key: str) -> str:
    return sha256(key.encode(errors="replace")).hexdigest()
