"""The command line. Each command reads its input, calls the layers below, and shows what they return."""

import errno
import io
import os
import sys
from importlib import import_module

from gatesmith.errors import GatesmithError

BAD_INPUT = 2
# Each is `run` in the module `<name>_command`, which is imported only when it is needed.
COMMANDS = (
    "practice",
    "progress",
    "list",
    "show",
    "answer",
    "new",
    "check",
    "paper",
    "scan",
    "grade",
    "regrade",
    "export",
    "serve",
    "apikey",
    "lti",
    "account",
    "backup",
    "restore",
)


def main(arguments: list[str] | None = None) -> None:
    import typer

    from gatesmith.cli.output import complain

    arguments = sys.argv[1:] if arguments is None else arguments
    _use_utf8()
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)

    @app.callback(invoke_without_command=True)
    def gatesmith(version: bool = typer.Option(False, "--version", help="Show the version.")) -> None:
        """GATE-style exam practice and auto-grading."""
        if version:
            from importlib.metadata import version as version_of

            print(f"gatesmith {version_of('gatesmith')}")
            raise typer.Exit

    for name in arguments[:1] if arguments and arguments[0] in COMMANDS else COMMANDS:
        app.command(name)(import_module(f"gatesmith.cli.{name}_command").run)
    try:
        app(arguments, prog_name="gatesmith")
    except GatesmithError as error:
        complain(str(error))
        sys.exit(BAD_INPUT)
    except OSError as error:
        if _is_closed_pipe(error):
            # The reader, such as `head`, has had enough. Python would complain again as it flushes on exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return
        complain(str(GatesmithError(f"{error.strerror or error}.", path=error.filename)))
        sys.exit(BAD_INPUT)


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports one as an invalid argument, as it does a bad file name."""
    is_windows_pipe = sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or is_windows_pipe


def _use_utf8() -> None:
    """On Windows a pipe or file is otherwise written in a code page that has no Greek."""
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
