"""The two look-ups that begin every request, in plain SQL: building them took longer than a whole save."""

from django.contrib.auth.backends import BaseBackend
from django.contrib.sessions.backends import db
from django.db import DEFAULT_DB_ALIAS, connection
from django.utils import timezone

from gatesmith.web.accounts.models import User

_SESSION = "SELECT session_data FROM django_session WHERE session_key = %s AND expire_date > %s"
# In the model's order. Any other field is fetched when it is read.
_USER_FIELDS = ("id", "password", "username", "kind", "roll", "name", "is_instructor")
_USER = f"SELECT {', '.join(_USER_FIELDS)} FROM accounts_user WHERE id = %s"


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, object]:
        key = self.session_key or ""
        if key.isalnum():
            with connection.cursor() as cursor:
                cursor.execute(_SESSION, [key, connection.ops.adapt_datetimefield_value(timezone.now())])
                if row := cursor.fetchone():
                    return self.decode(row[0])
        self._session_key = None
        return {}


class Backend(BaseBackend):
    def get_user(self, user_id: int) -> User | None:
        with connection.cursor() as cursor:
            cursor.execute(_USER, [user_id])
            row = cursor.fetchone()
        return User.from_db(DEFAULT_DB_ALIAS, _USER_FIELDS, (*row[:-1], bool(row[-1]))) if row else None
