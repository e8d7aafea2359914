"""Sessions whose row names their user, so that one query finds both."""

from typing import Any

from django.contrib import auth
from django.contrib.auth.backends import BaseBackend
from django.contrib.sessions.backends import db
from django.db import DEFAULT_DB_ALIAS, connection
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from gatesmith.web.accounts.models import Session, User
from gatesmith.web.core.plain_sql import rows

# In the model's order. Any other field is fetched when it is read.
_USER_FIELDS = ("id", "password", "username", "kind", "roll", "name", "is_instructor")
_SESSION_AND_USER = f"""
SELECT session_data, {", ".join(_USER_FIELDS)} FROM accounts_session LEFT JOIN accounts_user ON id = user_id
WHERE session_key = %s AND expire_date > %s
"""


class SessionStore(db.SessionStore):
    _user: User | None = None

    @classmethod
    def get_model_class(cls) -> type[Session]:
        return Session

    def create_model_instance(self, data: dict[str, Any]) -> Session:
        row = super().create_model_instance(data)
        assert isinstance(row, Session)
        row.user_id = data.get(auth.SESSION_KEY)
        return row

    def load(self) -> dict[str, object]:
        key, now = self.session_key or "", connection.ops.adapt_datetimefield_value(timezone.now())
        found = rows(_SESSION_AND_USER, key, now) if key.isalnum() else []
        if not found:
            self._session_key = None
            return {}
        [(data, *user)] = found
        if user[0] is not None:
            self._user = User.from_db(DEFAULT_DB_ALIAS, _USER_FIELDS, (*user[:-1], bool(user[-1])))
        return self.decode(data)

    def signed_in_user(self) -> User | None:
        """None leaves the question to `auth.get_user`, which also ends a session whose password is old."""
        named, proof = self.get(auth.SESSION_KEY), self.get(auth.HASH_SESSION_KEY, "")
        if self._user is None or named != str(self._user.pk):
            return None
        return self._user if constant_time_compare(proof, self._user.get_session_auth_hash()) else None


class Backend(BaseBackend):
    def get_user(self, user_id: int) -> User | None:
        return User.objects.filter(pk=user_id).first()
