"""`gatesmith serve`."""

import os
from pathlib import Path
from typing import Annotated

from typer import Option

from gatesmith.cli import options
from gatesmith.cli.output import warn
from gatesmith.errors import GatesmithError

DataOption = Annotated[
    Path | None,
    Option("--data", metavar="DIR", envvar="GATESMITH_DATA", help="Where the records are kept."),
]


def run(
    port: Annotated[int, Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8000,
    data: DataOption = None,
    host: Annotated[str, Option(metavar="ADDRESS", help="0.0.0.0 lets other computers in.")] = "127.0.0.1",
    bank: options.BankOption = None,
    url: Annotated[str, Option("--url", metavar="URL", help="The public address, behind a proxy.")] = "",
    workers: Annotated[
        int | None, Option(min=1, max=64, metavar="N", help="Processes; by default one a core, up to 4.")
    ] = None,
    sign_up: Annotated[bool, Option(help="Whether students may make their own accounts.")] = True,
) -> None:
    """Serve practice, mock exams and the instructor's desk to the browser."""
    from gatesmith.questions.bank import load_bank
    from gatesmith.web.options import Options, public_origin
    from gatesmith.web.server import free_port, serve
    from gatesmith.web.startup import open_database

    host = "127.0.0.1" if host == "localhost" else host.strip("[]")
    banks = tuple(str(folder.resolve()) for folder in bank or [])
    load_bank(*banks)
    chosen = Options(str(data.resolve()) if data else "", host, url and public_origin(url), banks, sign_up)
    port = free_port(host, port)
    open_database(chosen)

    from gatesmith.web.accounts.models import accounts_exist
    from gatesmith.web.core.sweeps import start_sweeps

    has_accounts = accounts_exist()
    if not chosen.is_private and not has_accounts:
        same_data = f' --data "{data}"' if data else ""
        raise GatesmithError(
            "A server that other computers can reach needs accounts, and there are none.",
            hint=f"Make the first with: gatesmith account add NAME --instructor{same_data}",
        )
    if not chosen.is_private and not chosen.url.startswith("https:"):
        warn("Without HTTPS, passwords cross the network in the clear. Add a proxy, and give its --url.")

    def when_ready() -> None:
        start_sweeps()
        print(f"Gatesmith is at http://{f'[{host}]' if ':' in host else host}:{port}/  (Ctrl+C stops it)")
        place = "PostgreSQL" if os.environ.get("DATABASE_URL") else chosen.folder
        print(f"Records are kept in {place}.", flush=True)

    serve(host, port, workers or (min(os.cpu_count() or 1, 4) if has_accounts else 1), when_ready)
