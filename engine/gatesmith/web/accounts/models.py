from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.sessions.base_session import AbstractBaseSession
from django.db import IntegrityError, models

from gatesmith.web.core.plain_sql import rows


class User(AbstractBaseUser):
    """Everyone may practise and sit exams; an instructor also has a desk.

    `roll` is the roll number or user name as it was typed, and is what reports show. `username` is what
    is compared: `comparable_roll(roll)` for those who sign in here, and something with a space, which
    nobody can type, for the others. `roll_key` is `comparable_roll(roll)` for all but the local user. It is
    unique, since extra time, rulings and gradebooks go by roll number.
    """

    class Kind(models.TextChoices):
        PASSWORD = "password"
        # The one user of a server on loopback that has no accounts.
        LOCAL = "local"
        # Vouched for by an LMS.
        EXTERNAL = "external"

    username = models.CharField(max_length=200, unique=True)
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.PASSWORD, db_index=True)
    roll = models.CharField(max_length=100)
    roll_key = models.TextField(unique=True, null=True)
    name = models.CharField(max_length=200, blank=True)
    is_instructor = models.BooleanField(default=False)
    recovery_hash = models.CharField(max_length=64, blank=True)

    objects = BaseUserManager()
    USERNAME_FIELD = "username"

    def __str__(self) -> str:
        return self.name or self.roll

    @property
    def is_local(self) -> bool:
        return self.kind == self.Kind.LOCAL


class Session(AbstractBaseSession):
    """`user_id` repeats what the signed data says, which alone decides who is signed in."""

    user_id = models.BigIntegerField(null=True)


def accounts_exist() -> bool:
    return bool(rows("SELECT 1 FROM accounts_user WHERE kind = %s LIMIT 1", User.Kind.PASSWORD.value))


def local_user() -> User:
    fields = {"kind": User.Kind.LOCAL, "roll": "me", "is_instructor": True, "password": "!"}
    return User.objects.get_or_create(username="local user", defaults=fields)[0]


def external_user(identity: str, *, roll: str, name: str, is_instructor: bool, tag: str = "LMS") -> User:
    """The user whom another system knows as `identity`, made or brought up to date. They have no password.

    Sign them in with `django.contrib.auth.login`. They do not end the local user's mode.
    If someone else has the roll number, theirs becomes "roll (tag)".
    """
    from hashlib import sha256

    from gatesmith.markup.escaping import strip_controls
    from gatesmith.tables.roster import comparable_roll

    fields = {
        "kind": User.Kind.EXTERNAL,
        "name": strip_controls(name)[:200],
        "is_instructor": is_instructor,
        "password": "!",
    }
    username = f"external {sha256(identity.encode(errors='backslashreplace')).hexdigest()}"
    roll, tag = strip_controls(roll), strip_controls(tag)
    offered, clashes = roll[:100], 0
    while True:
        key = comparable_roll(offered)
        try:
            defaults = fields | {"roll": offered, "roll_key": key}
            return User.objects.update_or_create(username=username, defaults=defaults)[0]
        except IntegrityError:
            if not User.objects.filter(roll_key=key).exclude(username=username).exists():
                raise
        clashes += 1
        offered = f"{roll[:50]} ({tag[:40]}{f', {clashes}' if clashes > 1 else ''})"
