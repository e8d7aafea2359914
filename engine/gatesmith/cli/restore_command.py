"""`gatesmith restore`."""

from pathlib import Path
from typing import Annotated

from typer import Argument

from gatesmith.cli.output import say
from gatesmith.cli.serve_command import DataOption


def run(
    file: Annotated[Path, Argument(metavar="FILE", help="What 'gatesmith backup' wrote.")],
    data: DataOption = None,
) -> None:
    """Load a backup into a new data folder, or a new PostgreSQL database."""
    from gatesmith.web.backups import restore
    from gatesmith.web.options import Options
    from gatesmith.web.startup import open_database

    open_database(Options(str(data or "")))
    restore(file)
    say(f"Restored {file}. Start the server on it with 'gatesmith serve'.")
