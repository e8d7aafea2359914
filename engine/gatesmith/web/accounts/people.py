"""Making accounts, and the recovery codes that stand in for e-mail."""

import secrets
from hashlib import sha256

from django.db import IntegrityError, transaction
from django.dispatch import Signal

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import strip_controls
from gatesmith.tables.roster import comparable_roll
from gatesmith.web.accounts.models import User, accounts_exist

LONGEST_ROLL = 64
# Without the letters and digits that are mistaken for each other.
_ALPHABET = "34679ACDEFGHJKMNPQRTWXY"
_CODE_GROUPS = 5

# Sent with `user=` inside the transaction that makes the account which takes over from the local user.
took_over = Signal()


def random_code(length: int) -> str:
    return "".join(secrets.choice(_ALPHABET) for _ in range(length))


def plain_code(typed: str) -> str:
    """A code without the spaces, dashes and small letters that people type it with."""
    return "".join(character for character in typed.upper() if character.isascii() and character.isalnum())


def find_account(roll: str) -> User | None:
    return User.objects.filter(username=comparable_roll(roll), kind=User.Kind.PASSWORD).first()


def comes_by_lms(roll: str) -> bool:
    return User.objects.filter(roll_key=comparable_roll(roll), kind=User.Kind.EXTERNAL).exists()


def create_account(
    roll: str, name: str = "", *, password: str | None = None, instructor: bool = False
) -> User:
    """Without a password, the owner sets one with a recovery code.

    The first account, if it is an instructor's, takes over all that the local user has made.
    """
    roll, username = roll.strip(), comparable_roll(roll)
    if not roll.isprintable() or not 0 < max(len(roll), len(username)) <= LONGEST_ROLL:
        raise GatesmithError(f"A roll number or user name has 1 to {LONGEST_ROLL} printable characters.")
    takes_over = instructor and not accounts_exist()
    local = User.objects.filter(kind=User.Kind.LOCAL).first() if takes_over else None
    user = local or User()
    user.username, user.roll, user.name = username, roll, " ".join(strip_controls(name).split())[:200]
    user.roll_key, user.kind, user.is_instructor = username, User.Kind.PASSWORD, instructor
    user.set_password(password)
    try:
        with transaction.atomic():
            user.save()
            if takes_over:
                took_over.send(User, user=user)
    except IntegrityError:
        if comes_by_lms(roll):
            hint = "Open Gatesmith from the course's page there."
            raise GatesmithError(f"'{roll}' already has an account through an LMS.", hint=hint) from None
        hint = "Sign in to it, or reset its password."
        raise GatesmithError(f"There is already an account '{roll}'.", hint=hint) from None
    return user


def issue_recovery_code(user: User) -> str:
    """It replaces any earlier one. At 90 random bits, it needs no slow hash."""
    code = "-".join(random_code(4) for _ in range(_CODE_GROUPS))
    user.recovery_hash = _hashed(code)
    user.save(update_fields=["recovery_hash"])
    return code


def recover(roll: str, code: str, password: str) -> User | None:
    """Set a new password, which signs every other device out and uses the code up. None if it is wrong."""
    user = find_account(roll)
    if user is None or not secrets.compare_digest(user.recovery_hash, _hashed(code)):
        return None
    user.set_password(password)
    unused = User.objects.filter(pk=user.pk, recovery_hash=user.recovery_hash)
    return user if unused.update(password=user.password, recovery_hash="") else None


def _hashed(code: str) -> str:
    return sha256(plain_code(code).encode()).hexdigest()
