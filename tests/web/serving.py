"""A real `gatesmith serve`, as a child process on a free loopback port."""

import os
import re
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest
from django.db import connections

from gatesmith.web.options import database_settings


def lacking(what):
    if os.environ.get("GATESMITH_REQUIRE_SERVICES") == "1":
        pytest.fail(f"GATESMITH_REQUIRE_SERVICES is set, and {what}.", pytrace=False)
    pytest.skip(what)


def wait_until(condition, seconds=60):
    """Its first true value."""
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, "It did not happen in time."
        time.sleep(0.05)
    return value


class LiveServer:
    """`url` has no trailing slash. After `kill`, `start` brings it back on the same port."""

    def __init__(self, data, database_url, arguments):
        self.command = [
            sys.executable,
            "-m",
            "gatesmith",
            "serve",
            "--data",
            data,
            "--workers",
            1,
            *arguments,
        ]
        self.environment = os.environ | {"DATABASE_URL": database_url}
        self.logs = Path(data).parent
        self.port = 0

    def start(self, wait=True):
        handle, self.log_path = tempfile.mkstemp(".log", dir=self.logs)
        command = [*map(str, self.command), "--port", str(self.port)]
        self.process = subprocess.Popen(command, env=self.environment, stdout=handle, stderr=handle)
        os.close(handle)
        return self.wait() if wait else self

    def wait(self):
        def address():
            assert self.process.poll() is None, self.log
            return re.search(r"http://127\.0\.0\.1:(\d+)", self.log)

        found = wait_until(address)
        self.url, self.port = found[0], int(found[1])
        return self

    @property
    def log(self):
        return Path(self.log_path).read_text(encoding="utf-8")

    def kill(self):
        """As `kill -9` does."""
        if self.process.poll() is None:
            self.process.kill()
            self.process.wait()
            wait_until(lambda: not self.port or not self._is_listening())

    def _is_listening(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


def use_database(folder, url=""):
    connections.close_all()
    connections.settings.update(connections.configure_settings({"default": database_settings(folder, url)}))
    connections["default"] = connections.create_connection("default")
