"""Work that `serve` repeats in the background. An app declares its own in a module named `sweeps`:

    @every(seconds=5)
    def send_grades() -> None: ...

Each has a thread of its own in every copy of the server, and may be killed at any point. So it must claim
its rows (a lease, or a conditional UPDATE) and keep its transactions short. An exception is logged.
"""

import logging
import threading
import time
from collections.abc import Callable

from django.db import close_old_connections, connection
from django.utils.module_loading import autodiscover_modules

from gatesmith.web.core.models import RateCounter

Sweep = Callable[[], object]

_sweeps: dict[Sweep, float] = {}


def every(seconds: float) -> Callable[[Sweep], Sweep]:
    def register(sweep: Sweep) -> Sweep:
        _sweeps[sweep] = seconds
        return sweep

    return register


def start_sweeps() -> None:
    autodiscover_modules("sweeps")
    for sweep, seconds in _sweeps.items():
        threading.Thread(target=_repeat, args=(sweep, seconds), daemon=True).start()


def _repeat(sweep: Sweep, seconds: float) -> None:
    while True:
        try:
            close_old_connections()
            sweep()
        except Exception:
            logging.getLogger(__name__).exception("%s failed, and will be tried again.", sweep.__name__)
        time.sleep(seconds)


@every(seconds=1)
def flush_sqlite() -> None:
    """This bounds what a power cut can take."""
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute("PRAGMA wal_checkpoint(PASSIVE)")


@every(seconds=3600)
def drop_expired_counters() -> None:
    RateCounter.objects.filter(ends__lt=time.time()).delete()
