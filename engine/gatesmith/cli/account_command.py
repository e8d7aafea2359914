"""`gatesmith account`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from gatesmith.cli.output import say, warn
from gatesmith.cli.serve_command import DataOption
from gatesmith.errors import GatesmithError

_HOW_TO_USE = "On the sign-in page, choose 'Use a recovery code' to set the password."


class Action(StrEnum):
    ADD = "add"
    RESET = "reset"
    PROMOTE = "promote"
    LIST = "list"


def run(
    action: Annotated[Action, Argument(metavar="add|reset|promote|list")],
    roll: Annotated[str, Argument(metavar="[NAME]", help="A roll number or user name.")] = "",
    name: Annotated[str, Option("--name", metavar="TEXT", help="The full name.")] = "",
    instructor: Annotated[bool, Option("--instructor", help="Give the account a desk.")] = False,
    roster: Annotated[Path | None, Option(metavar="FILE", help="Add each student of a class list.")] = None,
    codes: Annotated[
        Path | None, Option("-o", "--out", metavar="FILE", help="A CSV file for their codes.")
    ] = None,
    data: DataOption = None,
) -> None:
    """Add the server's accounts, reset a password, or make someone an instructor."""
    from gatesmith.web.options import Options
    from gatesmith.web.startup import open_database

    if (roster or codes) and (action is not Action.ADD or roll or instructor or not (roster and codes)):
        hint = "Write: gatesmith account add --roster FILE -o codes.csv"
        raise GatesmithError("A roster adds students, and needs a file for their codes.", hint=hint)
    if not roll and not roster and action is not Action.LIST:
        raise GatesmithError("Name the account.", hint=f"Write: gatesmith account {action} NAME")
    open_database(Options(str(data or "")))

    from gatesmith.web.accounts import people
    from gatesmith.web.accounts.models import User

    if action is Action.LIST:
        for each in User.objects.filter(kind=User.Kind.PASSWORD).order_by("username"):
            say(f"{each.roll}\t{'instructor' if each.is_instructor else 'student'}\t{each.name}")
    elif roster and codes:
        _add_class(roster, codes)
    elif action is Action.ADD:
        code = people.issue_recovery_code(people.create_account(roll, name, instructor=instructor))
        say(f"Added '{roll}', with the recovery code {code}\n{_HOW_TO_USE}")
    elif (user := people.find_account(roll)) is None:
        raise GatesmithError(
            f"There is no account '{roll[:80]}'.", hint="'gatesmith account list' shows them."
        )
    elif action is Action.RESET:
        say(f"The new recovery code of '{user.roll}' is {people.issue_recovery_code(user)}\n{_HOW_TO_USE}")
    else:
        User.objects.filter(pk=user.pk).update(is_instructor=True)
        say(f"'{user.roll}' is now an instructor.")


def _add_class(roster: Path, codes: Path) -> None:
    from django.db import transaction

    from gatesmith.tables.roster import read_roster
    from gatesmith.tables.writing import write_csv
    from gatesmith.web.accounts import people

    if codes.exists():
        raise GatesmithError(
            "This file exists, and may hold codes.", hint="Choose another -o.", path=str(codes)
        )
    notes: list[str] = []
    students = read_roster(roster, notes)
    for note in notes:
        warn(note)
    rows = []
    # If the codes cannot be written, no account is made.
    with transaction.atomic():
        for student in students:
            if people.comes_by_lms(student.roll):
                warn(f"'{student.roll}' signs in through an LMS, and so gets no code.")
            elif people.find_account(student.roll) is None:
                try:
                    user = people.create_account(student.roll, student.name)
                except GatesmithError as error:
                    raise error.locate(str(roster), student.row) from None
                rows.append([user.roll, user.name, people.issue_recovery_code(user)])
        write_csv(codes, [["Roll", "Name", "Recovery code"], *rows])
    say(f"Added {len(rows)} accounts; {len(students) - len(rows)} were there already.")
    say(f"Give each student their code from {codes}. {_HOW_TO_USE}")
