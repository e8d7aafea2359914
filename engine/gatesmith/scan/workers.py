"""Run tasks in other processes, where a file that hangs or crashes a decoder costs only its own pages."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.pool import AsyncResult, Pool
from typing import Generic, TypeVar

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Result = TypeVar("Result")

PATIENCE_SECONDS = 90.0
_TASKS_AHEAD = 4


class Workers(Generic[Shared]):
    """Use it in a `with`. With no `processes`, tasks run in this one. Each is also given `shared`."""

    def __init__(self, shared: Shared, processes: int, patience: float = PATIENCE_SECONDS) -> None:
        self._shared = shared
        self._processes = processes
        self._patience = patience
        self._pool: Pool | None = None

    def __enter__(self) -> "Workers[Shared]":
        return self

    def __exit__(self, *_: object) -> None:
        self._stop()

    def map(
        self, work: Callable[[Shared, Task], Result], tasks: Iterable[Task]
    ) -> Iterator[tuple[Task, Result | None]]:
        """In order, with only a few in hand at a time. A task that never finishes gives None."""
        if not self._processes:
            yield from ((task, work(self._shared, task)) for task in tasks)
            return
        pending: deque[tuple[Task, AsyncResult[Result]]] = deque()

        def submit(task: Task) -> None:
            if self._pool is None:
                self._pool = multiprocessing.get_context("spawn").Pool(
                    self._processes, _start, (self._shared,)
                )
                # Starting up is not counted against the first task.
                self._pool.apply_async(int).wait(PATIENCE_SECONDS)
            pending.append((task, self._pool.apply_async(_run, (work, task))))

        def collect() -> tuple[Task, Result | None]:
            task, result = pending.popleft()
            try:
                return task, result.get(self._patience)
            except multiprocessing.TimeoutError:
                self._stop()
                for _ in range(len(pending)):
                    submit(pending.popleft()[0])
                return task, None

        for task in tasks:
            submit(task)
            if len(pending) > _TASKS_AHEAD * self._processes:
                yield collect()
        while pending:
            yield collect()

    def _stop(self) -> None:
        if self._pool:
            self._pool.terminate()
            self._pool = None


_shared: object


def _start(shared: object) -> None:
    global _shared
    _shared = shared
    # Ctrl-C reaches every process; it is the parent's to clear up.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The processes fill the cores already. These are read when the libraries are first imported.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OPENCV_FOR_THREADS_NUM="1")


def _run(work: Callable[..., Result], task: object) -> Result:
    return work(_shared, task)
