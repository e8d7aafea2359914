"""`gatesmith apikey`."""

import sys
from enum import StrEnum
from typing import Annotated

from typer import Argument, Option

from gatesmith.cli.output import say
from gatesmith.cli.serve_command import DataOption
from gatesmith.errors import GatesmithError


class Action(StrEnum):
    ADD = "add"
    ROTATE = "rotate"
    REVOKE = "revoke"
    LIST = "list"


def run(
    action: Annotated[Action, Argument(metavar="add|rotate|revoke|list")],
    name: Annotated[str, Argument(metavar="[NAME]", help="What the key is for, such as moodle.")] = "",
    per_minute: Annotated[
        int, Option(min=1, max=10**8, help="The points that it may spend a minute.")
    ] = 12_000,
    owner: Annotated[str, Option(metavar="ACCOUNT", help="Let it draw this instructor's uploads too.")] = "",
    data: DataOption = None,
) -> None:
    """Make, replace and revoke the keys of the grading API."""
    from gatesmith.web.options import Options
    from gatesmith.web.startup import open_database

    if not name and action is not Action.LIST:
        raise GatesmithError("Name the key.", hint=f"Write: gatesmith apikey {action} NAME")
    open_database(Options(str(data or "")))

    from gatesmith.web.accounts.people import find_account
    from gatesmith.web.api import keys
    from gatesmith.web.api.models import ApiKey

    match action:
        case Action.LIST:
            for key in ApiKey.objects.order_by("pk"):
                state = "revoked" if key.revoked_at else f"{key.per_minute} points a minute"
                say(f"{key.name}\t{key.created_at:%Y-%m-%d}\t{state}")
        case Action.REVOKE:
            keys.revoke(name)
            say(f"Revoked '{name}'.")
        case Action.ROTATE:
            _hand_over(keys.rotate(name))
        case Action.ADD:
            user = find_account(owner) if owner else None
            if owner and not (user and user.is_instructor):
                raise GatesmithError(
                    f"There is no instructor '{owner[:80]}'.", hint="See 'gatesmith account list'."
                )
            _hand_over(keys.issue(name, per_minute, user))


def _hand_over(secret: str) -> None:
    """The key alone goes to standard output, for a script to capture."""
    print("Copy this key now. Only its hash is kept.", file=sys.stderr)
    say(secret)
