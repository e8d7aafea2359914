"""Run the application on granian: worker processes answer requests, and their parent runs the sweeps."""

import gc
import multiprocessing
import os
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from typing import cast
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from gatesmith.errors import GatesmithError
from gatesmith.web.startup import load_secret_key, set_up_django
from gatesmith.web.static_files import with_static_files

# Each has a database connection of its own.
THREADS = 8
# granian counts idle keep-alive connections against its limit, and every candidate holds one or more.
_CONNECTIONS = 16384
_LARGEST_PIECE = 2**20
# A thread that holds a database lock waits this long for the interpreter after each statement.
_SWITCH_SECONDS = 0.0005


def application() -> WSGIApplication:
    """Called in each worker."""
    from django.db import connection
    from django.urls import reverse

    threading.Thread(target=_follow_parent, daemon=True).start()
    sys.setswitchinterval(_SWITCH_SECONDS)
    set_up_django()
    load_secret_key()
    connection.close()
    reverse("home")  # Imports every view now, not during the first request.
    handler = WSGIHandler()
    gc.freeze()  # Or each full collection would stall the requests to look through all that was imported.
    return with_static_files(_in_one_piece(handler), settings.STATIC_URL, settings.STATIC_ROOT)


def _in_one_piece(handler: WSGIHandler) -> WSGIApplication:
    """granian sends a list in one go, but keeps a thread on anything else until a slow reader has it all."""

    def respond(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        response = handler(environ, start_response)
        pieces = cast("Iterable[bytes]", response)
        if response.streaming and not 0 <= int(response.get("Content-Length", "-1")) <= _LARGEST_PIECE:
            return pieces
        with closing(response):
            return list(pieces)

    return respond


def _follow_parent() -> None:
    """A worker that outlived a killed parent would keep the port, and answer beside the next server."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def free_port(host: str, port: int) -> int:
    """`port`, or any free one for 0. granian itself would share a port that another copy is using."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        with socket.create_server((host, port), family=family) as probe:
            return int(probe.getsockname()[1])
    except OSError as error:
        reason = (error.strerror or "").partition(" (while")[0].rstrip(".")
        cause = reason if error.errno and error.errno > 0 else "No such address"
        raise GatesmithError(
            f"Cannot listen on {host[:80]}, port {port}: {cause}.", hint="Choose another --port or --host."
        ) from None


def serve(host: str, port: int, workers: int, when_ready: Callable[[], None], factory: str = "") -> None:
    """Returns when the server is stopped. `factory` names another function like `application`."""
    raise_file_limit()
    sys.setswitchinterval(_SWITCH_SECONDS)
    # A forked worker would inherit the sweeps' locks and connections.
    multiprocessing.set_start_method("spawn", force=True)
    threading.Thread(target=_await_listening, args=(host, port, when_ready), daemon=True).start()
    server = Granian(
        factory or f"{__name__}:application",
        factory=True,
        address=host,
        port=port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        websockets=False,
        workers=workers,
        blocking_threads=THREADS,
        blocking_threads_idle_timeout=600,
        backlog=4096,
        backpressure=_CONNECTIONS,
        respawn_failed_workers=True,
        workers_kill_timeout=3,
        log_level=LogLevels.error,
    )
    if sys.platform == "win32":
        # There no Python handler runs while granian waits, so Ctrl+C would do nothing. The worker follows.
        server.on_startup(lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    server.serve()


def _await_listening(host: str, port: int, then: Callable[[], None]) -> None:
    own_address = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    while True:
        try:
            socket.create_connection((own_address, port), timeout=1).close()
        except OSError:
            time.sleep(0.05)
        else:
            return then()


def raise_file_limit() -> None:
    """The usual 1,024 open files are fewer than the connections of a large exam."""
    if sys.platform == "win32":
        return
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _CONNECTIONS if hard == resource.RLIM_INFINITY else min(hard, _CONNECTIONS)
    if 0 <= soft < wanted:
        with suppress(ValueError, OSError):  # macOS may refuse.
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
