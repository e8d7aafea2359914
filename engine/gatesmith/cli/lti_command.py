"""`gatesmith lti`."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from gatesmith.cli.output import say, warn
from gatesmith.cli.serve_command import DataOption
from gatesmith.errors import GatesmithError, did_you_mean

if TYPE_CHECKING:
    from gatesmith.web.lti.models import Platform


class Action(StrEnum):
    ADD = "add"
    LIST = "list"
    REMOVE = "remove"


def run(
    action: Annotated[Action, Argument(metavar="add|list|remove")],
    lms: Annotated[
        str, Argument(metavar="LMS", help="To add: moodle, canvas or other. To remove: its number.")
    ] = "",
    site: Annotated[
        list[str] | None, Option(metavar="URL", help="The LMS's address. Repeat it for each one.")
    ] = None,
    client_id: Annotated[str, Option(metavar="ID", help="From the LMS.")] = "",
    deployment: Annotated[
        list[str] | None, Option(metavar="ID", help="From the LMS. May be repeated.")
    ] = None,
    issuer: Annotated[str, Option(metavar="URL", help="Known for Moodle and hosted Canvas.")] = "",
    auth_url: Annotated[str, Option(metavar="URL", help="The authentication request URL; likewise.")] = "",
    token_url: Annotated[str, Option(metavar="URL", help="The access token URL; likewise.")] = "",
    keys_url: Annotated[str, Option(metavar="URL", help="The public keyset URL; likewise.")] = "",
    token_audience: Annotated[str, Option(metavar="TEXT", help="If it is not the access token URL.")] = "",
    data: DataOption = None,
) -> None:
    """Connect Moodle, Canvas or another LMS by LTI 1.3."""
    from gatesmith.web.options import Options
    from gatesmith.web.startup import open_database

    open_database(Options(data=str(data.resolve()) if data else ""))

    from gatesmith.web.lti import platforms
    from gatesmith.web.lti.models import Platform

    if action is Action.ADD:
        if lms not in Platform.Kind.values:
            hint = did_you_mean(lms, Platform.Kind.values) or "Write: gatesmith lti add moodle|canvas|other"
            raise GatesmithError("Say which kind of LMS to add.", hint=hint)
        addresses = {"issuer": issuer, "auth_url": auth_url, "token_url": token_url, "keys_url": keys_url}
        added = platforms.register(
            lms, client_id, site or [], deployment or [], token_audience=token_audience, **addresses
        )
        _show(added)
        if not added.deployments:
            warn("Launches are refused until you run this again with --deployment. The refusal names the id.")
    elif action is Action.REMOVE:
        if not (lms.isdecimal() and len(lms) < 10):
            raise GatesmithError("Give the number of the LMS to remove.", hint="See: gatesmith lti list")
        platforms.retire(int(lms))
        say(f"LMS {lms} is no longer trusted. Its people, exams and marks are kept.")
    elif not (active := Platform.objects.filter(is_active=True).order_by("pk")):
        say("No LMS is connected. The server's page /lti/registration says how to add one.")
    else:
        for platform in active:
            _show(platform)


def _show(platform: "Platform") -> None:
    say(f"{platform.pk}. {platform.kind} at {', '.join(platform.sites)}")
    for name in ("issuer", "client_id", "auth_url", "token_url", "keys_url"):
        say(f"   {name.replace('_', ' '):<12} {getattr(platform, name)}")
    say(f"   {'deployments':<12} {', '.join(platform.deployments) or 'none'}")
