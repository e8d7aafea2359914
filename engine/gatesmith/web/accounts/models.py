from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models


class User(AbstractBaseUser):
    """Everyone may practise and sit exams; an instructor also has a desk.

    `roll` is the roll number or user name as it was typed, and is what reports show. `username` is what
    is compared: `comparable_roll(roll)` for those who sign in here, and something with a space, which
    nobody can type, for the others.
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


def accounts_exist() -> bool:
    return User.objects.filter(kind=User.Kind.PASSWORD).exists()


def local_user() -> User:
    fields = {"kind": User.Kind.LOCAL, "roll": "me", "is_instructor": True, "password": "!"}
    return User.objects.get_or_create(username="local user", defaults=fields)[0]


def external_user(identity: str, *, roll: str, name: str, is_instructor: bool) -> User:
    """The user whom another system knows as `identity`, made or brought up to date. They have no password.

    Sign them in with `django.contrib.auth.login`. They do not end the local user's mode.
    """
    from hashlib import sha256

    from gatesmith.markup.escaping import strip_controls

    fields = {
        "kind": User.Kind.EXTERNAL,
        "roll": strip_controls(roll)[:100],
        "name": strip_controls(name)[:200],
        "is_instructor": is_instructor,
        "password": "!",
    }
    username = f"external {sha256(identity.encode(errors='backslashreplace')).hexdigest()}"
    return User.objects.update_or_create(username=username, defaults=fields)[0]
