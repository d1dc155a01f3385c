"""The processes that lay parts out.

A worker is a fresh interpreter that runs `worker.serve`. Unlike a `multiprocessing` child it never imports the caller's
own script, so it behaves alike on Windows, macOS and Linux, from a notebook, and from a script with no main guard.

This module imports little, so that a command can set a worker going before it loads anything else.
"""

from __future__ import annotations

import itertools
import os
import pickle
import queue
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from contextlib import suppress
from typing import Any, NamedTuple

from calcs.errors import CalcsError
from calcs.report.pdf.scratch import sweep

Worker = subprocess.Popen[bytes]

_START = "from calcs.report.pdf.worker import serve; serve()"
# On Windows, Ctrl-C then reaches only the parent, even while a worker is starting.
_OWN_GROUP: int = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)


class Errand(NamedTuple):
    """One call for a worker to make. `purpose` completes "The process that …", and `weight` ranks its likely time."""

    call: Callable[[], Any]
    purpose: str
    weight: float = 0


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class WorkerPool:
    """The worker processes of one build at a time. `standing` of them stay between builds, with libraries and fonts loaded."""

    def __init__(self, standing: int = 0) -> None:
        self.standing = standing
        self._workers: list[Worker] = []

    def __enter__(self) -> WorkerPool:
        self.get_ready()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def get_ready(self) -> None:
        """Start the standing workers. If that fails, the build that needs them says why."""
        with suppress(OSError):
            self._start(self.standing)

    def keep_at_least(self, count: int) -> None:
        """Have this many standing workers from now on."""
        self.standing = max(self.standing, count)
        self.get_ready()

    def stop(self, keep: int = 0) -> None:
        self._workers, leaving = self._workers[:keep], self._workers[keep:]
        for worker in leaving:
            worker.kill()
        for worker in leaving:
            with suppress(OSError), worker:  # closes its pipes and waits
                pass
        if leaving:
            sweep()  # a worker that is killed cannot tidy up itself

    def _start(self, count: int) -> None:
        if any(worker.poll() is not None for worker in self._workers):  # one was ended while it waited
            self.stop()
        # It finds modules where this interpreter does.
        command = [sys.executable, "-P", "-c", f"import sys; sys.path[:] = sys.argv[1:]; {_START}", *sys.path]
        while len(self._workers) < count:
            self._workers.append(
                subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, creationflags=_OWN_GROUP)
            )

    def answers(self, errands: Iterable[Errand], jobs: int) -> Iterator[tuple[int, Any]]:
        """Each errand's number and answer, as they come. Work on the first begins while the next is being made.

        A worker that falls idle takes the heaviest that waits, so that the last to end are short.
        """
        waiting: queue.PriorityQueue[tuple[float, int, Errand]] = queue.PriorityQueue()
        self._start(jobs)
        idle: queue.SimpleQueue[Worker] = queue.SimpleQueue()
        for worker in self._workers[:jobs]:
            idle.put(worker)

        def ask() -> tuple[int, Any]:
            worker, (_, number, errand) = idle.get(), waiting.get()
            try:
                return number, _exchange(worker, errand)
            finally:
                idle.put(worker)

        def queued(number: int, errand: Errand) -> Future[tuple[int, Any]]:
            waiting.put((-errand.weight, number, errand))
            return threads.submit(ask)

        threads = ThreadPoolExecutor(jobs)
        try:
            for answer in as_completed(map(queued, itertools.count(), errands)):
                yield answer.result()
        except BaseException:  # an answer that nobody waits for must not be taken for the next errand's
            threads.shutdown(wait=False, cancel_futures=True)
            for worker in self._workers:
                worker.kill()
            threads.shutdown()
            self.stop()
            raise
        threads.shutdown()


def _exchange(worker: Worker, errand: Errand) -> Any:
    assert worker.stdin and worker.stdout
    try:
        pickle.dump(errand.call, worker.stdin)
        worker.stdin.flush()
        answer = pickle.load(worker.stdout)
    except (OSError, EOFError, pickle.UnpicklingError) as error:
        raise CalcsError(
            f"The process that {errand.purpose} stopped, perhaps for lack of memory. "
            "Any earlier output is unchanged. Run again, with --jobs 1 if it recurs."
        ) from error
    if isinstance(answer, Exception):
        raise answer
    return answer
