"""Run tasks in other processes, where a file that hangs or crashes a decoder costs only its own pages.

The standard library's pools cannot end one task, nor say which task a dead process held.
"""

import multiprocessing
import os
import signal
import time
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, TypeVar

Shared = TypeVar("Shared")
Task = TypeVar("Task")
Result = TypeVar("Result")

PATIENCE_SECONDS = 90.0
_TASKS_AHEAD = 4
_GONE = EOFError, OSError


class Workers(Generic[Shared]):
    """Use it in a `with`. With no `processes`, tasks run in this one. Each is also given `shared`."""

    def __init__(self, shared: Shared, processes: int, patience: float = PATIENCE_SECONDS) -> None:
        self._shared = shared
        self._processes = processes
        self._patience = patience
        self._idle: list[_Worker] = []
        # The number of each one's task, and when it is to be given up.
        self._busy: dict[_Worker, tuple[int, float]] = {}

    def __enter__(self) -> "Workers[Shared]":
        return self

    def __exit__(self, *_: object) -> None:
        for worker in (*self._idle, *self._busy):
            worker.stop()

    def map(
        self, work: Callable[[Shared, Task], Result], tasks: Sequence[Task]
    ) -> Iterator[tuple[Task, Result | None]]:
        """In order, with only a few in hand at a time. A task that never finishes gives None."""
        if not self._processes:
            yield from ((task, work(self._shared, task)) for task in tasks)
            return
        assert not self._busy, "An earlier map was not read to its end."
        done: dict[int, Result | None] = {}
        given = 0
        for number, task in enumerate(tasks):
            while True:
                ahead = min(len(tasks), number + _TASKS_AHEAD * self._processes)
                while given < ahead and len(self._busy) < self._processes:
                    self._give(given, work, tasks[given])
                    given += 1
                if number in done:
                    break
                done |= self._finished()
            yield task, done.pop(number)

    def _give(self, number: int, work: Callable[[Shared, Task], object], task: Task) -> None:
        if not self._idle:
            # All are started before any is waited for, and starting is not counted against a task.
            self._idle += (_Worker() for _ in range(self._processes - len(self._busy)))
            for worker in self._idle:
                worker.send(self._shared)
            for worker in self._idle:
                with suppress(*_GONE):
                    worker.pipe.recv()
        worker = self._idle.pop()
        self._busy[worker] = number, time.monotonic() + self._patience
        worker.send((work, task))

    def _finished(self) -> dict[int, Any]:
        """Wait for a task to end or be given up."""
        soonest = min(deadline for _, deadline in self._busy.values())
        ready = wait([worker.pipe for worker in self._busy], max(0, soonest - time.monotonic()))
        results: dict[int, Any] = {}
        for worker, (number, deadline) in list(self._busy.items()):
            if worker.pipe not in ready and time.monotonic() < deadline:
                continue
            outcome = worker.receive()
            del self._busy[worker]
            if outcome is None:
                worker.stop()
            else:
                self._idle.append(worker)
            if isinstance(outcome, Exception):
                raise outcome
            results[number] = outcome
        return results


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self._process.start()
        far_end.close()

    def send(self, message: object) -> None:
        with suppress(*_GONE):
            self.pipe.send(message)

    def receive(self) -> object:
        """None if it has died, or has not answered."""
        with suppress(*_GONE):
            if self.pipe.poll():
                return self.pipe.recv()
        return None

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


def _serve(pipe: Connection) -> None:
    # Ctrl-C reaches every process; it is the parent's to clear up.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The processes fill the cores already. These are read when the libraries are first imported.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OPENCV_FOR_THREADS_NUM="1")
    # Once glibc has freed so large a block it keeps smaller ones, and a page's memory is not mapped anew.
    bytes(30_000_000)
    with suppress(*_GONE):
        shared = pipe.recv()
        pipe.send("ready")
        while True:
            work, task = pipe.recv()
            try:
                outcome = work(shared, task)
            except Exception as error:
                error.add_note(traceback.format_exc())
                outcome = error
            pipe.send(outcome)
