"""Heavy work, and all reading of users' files, in a process of its own.

There it cannot hold the interpreter that stores students' answers, and it can be stopped at any point.

    findings = offload(partial(check, folder), "Checking the questions")
"""

import gc
import os
import pickle
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from django.conf import settings
from django.db import connection

from gatesmith.errors import GatesmithError

_MOST_BYTES = 2 * 2**30
_NICENESS = 5
# Each occupies one of a server process's few threads while it runs, so any more are turned away, not queued.
_turns = threading.BoundedSemaphore(2)

_Result = TypeVar("_Result")


def offload(work: Callable[[], _Result], doing: str, seconds: float = 120) -> _Result:
    """For a request. `work` and its result must pickle, and it sees only what has been committed."""
    with _turn():
        return run_apart(work, doing, seconds)


@contextmanager
def _turn() -> Iterator[None]:
    if not _turns.acquire(blocking=False):
        raise GatesmithError("The server is busy with other instructors' work.", hint="Try again shortly.")
    try:
        yield
    finally:
        _turns.release()


def run_apart(work: Callable[[], _Result], doing: str, seconds: float) -> _Result:
    shared = {
        "DATABASES": {"default": connection.settings_dict},
        "DATA_FOLDER": settings.DATA_FOLDER,
        "BANK_FOLDERS": settings.BANK_FOLDERS,
    }
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        task, answer = Path(scratch, "task"), Path(scratch, "answer")
        task.write_bytes(pickle.dumps(shared) + pickle.dumps(work))
        # Its own temporary files then go with this folder, even if it is killed.
        environment = os.environ | {"TMPDIR": scratch, "OPENBLAS_NUM_THREADS": "1"}
        command = [sys.executable, "-P", "-m", __name__, str(task), str(answer)]
        with subprocess.Popen(command, stdin=subprocess.PIPE, env=environment) as process:
            try:
                process.wait(seconds)
            except subprocess.TimeoutExpired:
                message = f"{doing} took more than {seconds:g} seconds, and was stopped."
                raise GatesmithError(message, hint="Try with less at a time.") from None
            finally:
                process.kill()
        if process.returncode:
            message = f"{doing} failed, perhaps for want of memory."
            raise GatesmithError(
                message, hint="Try with less at a time. The server's log may have the cause."
            )
        outcome: _Result | GatesmithError = pickle.loads(answer.read_bytes())
    if isinstance(outcome, GatesmithError):
        raise outcome
    return outcome


def _work(task: Path, answer: Path) -> None:
    from gatesmith.web import settings as defaults
    from gatesmith.web.startup import set_up_django

    _hold_back()
    with task.open("rb") as file:
        vars(defaults).update(pickle.load(file))
        set_up_django()
        work = pickle.load(file)
    # Marking makes millions of objects with no cycles, and the usual setting looks through them too often.
    gc.set_threshold(200_000)
    try:
        outcome = work()
    except GatesmithError as error:
        outcome = GatesmithError(error.message, hint=error.hint, path=error.path, line=error.line)
    answer.write_bytes(pickle.dumps(outcome))


def _hold_back() -> None:
    if sys.platform == "win32":
        return
    import resource

    threading.Thread(target=_end_with_server, daemon=True).start()
    os.nice(_NICENESS)
    with suppress(ValueError, OSError):  # The limit is lower already, or macOS refuses it.
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))


def _end_with_server() -> None:
    """Nothing is ever written to the pipe: it only closes. On Windows, waiting on it would block imports."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__":
    _work(*map(Path, sys.argv[1:]))
