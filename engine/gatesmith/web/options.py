"""How a server is set up. It travels in the environment, so that worker processes read the same."""

import ipaddress
import os
from pathlib import Path
from typing import Any, cast
from urllib.parse import urlsplit

import msgspec
from msgspec import Struct

from gatesmith.errors import GatesmithError

DATABASE_FILE = "gatesmith.sqlite3"
_VARIABLE = "GATESMITH_SERVER_OPTIONS"


class Options(Struct, frozen=True):
    """`url` is the address that people type, when a reverse proxy stands in front."""

    data: str = ""
    host: str = "127.0.0.1"
    url: str = ""
    banks: tuple[str, ...] = ()
    sign_up: bool = True

    @property
    def folder(self) -> Path:
        from platformdirs import user_data_path

        return Path(self.data) if self.data else user_data_path("gatesmith", appauthor=False)

    @property
    def is_private(self) -> bool:
        """Whether only this computer is meant to reach the server."""
        return is_loopback(self.host) and not self.url

    def export(self) -> None:
        os.environ[_VARIABLE] = msgspec.json.encode(self).decode()


def exported_options() -> Options:
    return msgspec.json.decode(os.environ.get(_VARIABLE, "{}"), type=Options)


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return False


def public_origin(url: str) -> str:
    """`https://exams.example.edu`, as a browser writes it in the Origin header."""
    try:
        parts = urlsplit(url.strip().lower())
        port = parts.port
    except ValueError:
        parts, port = urlsplit(""), None
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.path.strip("/") or parts.username:
        hint = "Give a scheme and a host with no path, as in https://exams.example.edu."
        raise GatesmithError(f"Cannot serve at '{url[:80]}'.", hint=hint)
    usual = port == {"http": 80, "https": 443}[parts.scheme]
    return f"{parts.scheme}://{parts.netloc.rpartition(':')[0] if usual else parts.netloc}"


def database_settings(folder: Path, url: str = "") -> dict[str, Any]:
    """PostgreSQL at `url`, or else SQLite in `folder`."""
    if not url:
        return {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": str(folder / DATABASE_FILE),
            "CONN_MAX_AGE": None,
            "OPTIONS": {
                # A deferred transaction that goes on to write fails at once when another has the lock.
                "transaction_mode": "IMMEDIATE",
                "timeout": 20,
                # A commit survives a crash without waiting for the disk, which a sweep flushes every second.
                "init_command": "PRAGMA synchronous=NORMAL",
            },
        }
    import dj_database_url

    try:
        if url.startswith(("postgres://", "postgresql://")):
            found = dict(dj_database_url.parse(url, conn_max_age=None))
            # This touches only the queries of `core.plain_sql`.
            return found | {"OPTIONS": {"prepare_threshold": 0, **cast(Any, found.get("OPTIONS", {}))}}
    except ValueError:
        pass
    hint = "Write it as postgresql://USER:PASSWORD@HOST/NAME, or unset it to use SQLite."
    raise GatesmithError("DATABASE_URL is not the address of a PostgreSQL database.", hint=hint)
