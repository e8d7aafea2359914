"""Django's password hash at full strength, one at a time in each process.

A hash takes a core for about 0.4 s. Uncapped, a class that signs in together would take every thread and
core from those who are saving answers.
"""

import os
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from django.contrib.auth.hashers import PBKDF2PasswordHasher

# The request threads that may be hashing or waiting to. The rest stay free for other requests.
PLACES = 3
_NICENESS = 10


class Busy(Exception):
    """Too many passwords are waiting to be hashed. Ask the browser to try again."""


def _give_way() -> None:
    # Only Linux gives each thread a priority of its own.
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _NICENESS)


_places = threading.BoundedSemaphore(PLACES)
_hasher = ThreadPoolExecutor(max_workers=1, initializer=_give_way)


def check_for_a_place() -> None:
    """So that a request that would only be turned away writes nothing first."""
    if not _places.acquire(blocking=False):
        raise Busy
    _places.release()


class CappedHasher(PBKDF2PasswordHasher):
    def encode(self, password: str, salt: str, iterations: int | None = None) -> str:
        if not _places.acquire(blocking=False):
            raise Busy
        try:
            return _hasher.submit(super().encode, password, salt, iterations).result()
        finally:
            _places.release()
