"""Requests to a platform: bounded in time and size, and never redirected."""

import threading
import time
import urllib.request
from concurrent.futures import Future
from contextlib import closing
from http.client import HTTPException, HTTPResponse
from typing import NamedTuple, TypeVar
from urllib.parse import urlsplit

import msgspec

from gatesmith.errors import GatesmithError
from gatesmith.web.lti.claims import one_line
from gatesmith.web.options import is_loopback

SECONDS = 10.0
MAX_BYTES = 4 * 2**20

_Shape = TypeVar("_Shape")


class PlatformError(GatesmithError):
    """`status` is 0 unless the platform answered. `is_final` says that asking again will not help."""

    def __init__(self, message: str, *, hint: str = "", status: int = 0, is_final: bool = False) -> None:
        super().__init__(message, hint=hint)
        self.status, self.is_final = status, is_final


class Reply(NamedTuple):
    status: int
    links: str
    body: bytes

    def accepted(self, what: str) -> "Reply":
        if 200 <= self.status < 300:
            return self
        words = one_line(self.body[:1000].decode(errors="replace"))
        said = f": {words.rstrip('.')}" if words and not words.startswith("<") else ""
        raise PlatformError(f"The LMS refused {what} (HTTP {self.status}{said}).", status=self.status)

    def read(self, what: str, shape: type[_Shape]) -> _Shape:
        try:
            return msgspec.json.decode(self.accepted(what).body, type=shape)
        except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
            raise PlatformError(f"The LMS's answer to {what} cannot be read: {error}.") from None


def exchange(url: str, headers: dict[str, str], body: bytes | None = None) -> Reply:
    """A GET, or a POST of `body`. The caller must know `url` to be the platform's."""
    outcome: Future[Reply] = Future()

    def run() -> None:
        try:
            outcome.set_result(_exchange(url, headers, body))
        except Exception as error:
            outcome.set_exception(error)

    # A socket's time-out bounds each read, but neither their sum nor the look-up of the name.
    threading.Thread(target=run, daemon=True).start()
    host = urlsplit(url).netloc
    try:
        return outcome.result(SECONDS)
    except TimeoutError:
        raise PlatformError(f"{host} did not answer within {SECONDS:g} seconds.") from None
    except (OSError, HTTPException, ValueError) as error:
        cause = one_line(str(getattr(error, "reason", error))).rstrip(".")
        raise PlatformError(f"{host} could not be reached: {cause}.") from None


def _exchange(url: str, headers: dict[str, str], body: bytes | None) -> Reply:
    end = time.monotonic() + SECONDS
    # Without urllib's other handlers, no redirect can carry a token away.
    opener = urllib.request.OpenerDirector()
    if not is_loopback(urlsplit(url).hostname or ""):
        opener.add_handler(urllib.request.ProxyHandler())
    opener.add_handler(
        urllib.request.HTTPSHandler() if url.lower().startswith("https:") else urllib.request.HTTPHandler()
    )
    request = urllib.request.Request(url, body, {"User-Agent": "Gatesmith", **headers})
    response: HTTPResponse = opener.open(request, timeout=SECONDS)
    received = bytearray()
    with closing(response):
        while piece := response.read1(2**16):
            received += piece
            if len(received) > MAX_BYTES:
                raise PlatformError(f"The LMS's answer is larger than {MAX_BYTES // 2**20} MB.")
            if time.monotonic() > end:
                raise TimeoutError
    return Reply(response.status, ", ".join(response.headers.get_all("Link", [])), bytes(received))
