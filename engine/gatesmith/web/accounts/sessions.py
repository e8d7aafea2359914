"""The two look-ups that begin every request, in plain SQL: building them took longer than a whole save."""

from django.contrib.auth.backends import BaseBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from gatesmith.web.accounts.models import User


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, object]:
        key = self.session_key or ""
        if key.isalnum():
            for row in Session.objects.raw("SELECT * FROM django_session WHERE session_key = %s", [key]):
                if row.expire_date > timezone.now():
                    return self.decode(row.session_data)
        self._session_key = None
        return {}


class Backend(BaseBackend):
    def get_user(self, user_id: int) -> User | None:
        return next(iter(User.objects.raw("SELECT * FROM accounts_user WHERE id = %s", [user_id])), None)
