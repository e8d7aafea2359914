"""Stop a computation that runs too long. Unlike an alarm signal, this works on Windows and in any thread."""

import ctypes
import threading
import time
from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")
_POLL_SECONDS = 0.02


class _Stop(BaseException):
    """Not an Exception, because libraries catch those and carry on."""


def within(seconds: float, compute: Callable[[], _Result]) -> _Result:
    """The result of `compute`, or TimeoutError once it has used this much processor time."""
    results: list[_Result] = []
    errors: list[Exception] = []

    def work() -> None:
        try:
            try:
                results.append(compute())
            except Exception as error:
                errors.append(error)
        except _Stop:
            pass

    # Processor time, so that a busy machine does not fail what an idle one would finish.
    deadline = time.process_time() + seconds
    worker = threading.Thread(target=work, daemon=True)
    worker.start()
    while worker.is_alive():
        worker.join(_POLL_SECONDS)
        # Again and again, since one that lands in a finaliser is swallowed.
        if time.process_time() > deadline and worker.is_alive() and worker.ident:
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(worker.ident), ctypes.py_object(_Stop))
    if results:
        return results[0]
    raise errors[0] if errors else TimeoutError
