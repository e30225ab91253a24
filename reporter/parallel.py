"""Sharing work with the computer's other cores.

Only the commands do so. A library may not, since a new process runs its caller's script again.
Processes are always spawned, as on Windows and macOS, so that every platform behaves alike.
"""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import TypeVar

from cloudpickle import dumps, loads

from reporter.cache import store

T = TypeVar("T")

_MOST_PROCESSES = 4  # beyond this, starting them costs more than they save


class _Helpers:
    """They start when they are first wanted."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.started: list[tuple[ProcessPoolExecutor, Future[bytes]]] = []

    def start(self, first_job: Callable[[], object]) -> None:
        context = multiprocessing.get_context("spawn")
        with suppress(OSError, NotImplementedError):  # some systems allow no further process
            while len(self.started) < self.count:
                pool = ProcessPoolExecutor(1, context, _settle_in)
                self.started.append((pool, pool.submit(_run, dumps(first_job), store.is_on())))

    def stop(self) -> None:
        for child in multiprocessing.active_children() if self.started else ():
            child.kill()
        for pool, _ in self.started:
            pool.shutdown(cancel_futures=True)


_HELPERS: ContextVar[_Helpers | None] = ContextVar("helpers", default=None)


@contextmanager
def every_core() -> Iterator[None]:
    """Meanwhile, `shared_out` may use other processes. `REPORTER_PROCESSES` limits them."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    given = os.environ.get("REPORTER_PROCESSES", "")
    helpers = _Helpers((int(given) if given.isdecimal() else min(cores or 1, _MOST_PROCESSES)) - 1)
    token = _HELPERS.set(helpers)
    try:
        yield
    finally:
        _HELPERS.reset(token)
        helpers.stop()


def get_ready(job: Callable[[], object]) -> None:
    """Start the other processes, unless they have started. Each does `job` before any other."""
    if helpers := _HELPERS.get():
        helpers.start(job)


def shared_out(jobs: Sequence[Callable[[], T]]) -> Iterator[T | None]:
    """For each job in turn, its result if another process did it, or None if the caller must.

    Other processes, once ready, work backwards from the last job. One that fails there is left to
    the caller, who then meets its error just as if there were no other process.
    """
    waiting, helpers, is_cached = deque(range(len(jobs))), _HELPERS.get(), store.is_on()
    done: list[Future[T | None]] = [Future() for _ in jobs]

    def feed(pool: ProcessPoolExecutor, ready: Future[bytes]) -> None:
        with suppress(Exception):  # nothing is left, or the process has gone
            ready.result()
            while True:
                place, result = waiting.pop(), None
                try:
                    result = loads(pool.submit(_run, dumps(jobs[place]), is_cached).result())
                finally:
                    done[place].set_result(result)

    for helper in helpers.started if helpers else ():
        threading.Thread(target=feed, args=helper, daemon=True).start()
    try:
        for place in range(len(jobs)):
            try:
                waiting.popleft()
            except IndexError:
                yield done[place].result()
            else:
                yield None
    finally:
        waiting.clear()


def each(jobs: Sequence[Callable[[], T]]) -> list[T]:
    """The results of jobs that have no other effect."""
    results = zip(jobs, shared_out(jobs), strict=True)
    return [job() if result is None else result for job, result in results]


def _run(job: bytes, is_cached: bool) -> bytes:
    """Python's own pickling cannot carry a function made within another, as a trend is."""
    with store.caching(is_cached):
        return bytes(dumps(loads(job)()))


def _settle_in() -> None:
    """Ctrl+C is the first process's to deal with. If that one is killed, this one goes too."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
