"""`gatesmith backup`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from gatesmith.cli.output import say
from gatesmith.cli.serve_command import DataOption


def run(
    file: Annotated[Path, Argument(metavar="FILE", help="The new file to write.")], data: DataOption = None
) -> None:
    """Copy all the server's records into one file. The server may keep running."""
    from gatesmith.web.backups import back_up
    from gatesmith.web.options import Options
    from gatesmith.web.startup import set_up_django

    Options(str(data or "")).export()
    set_up_django()
    back_up(file)
    say(f"Wrote {file}. It holds answer keys and the server's secrets, so keep it private.")
