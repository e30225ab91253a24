"""Sharing work with the computer's other cores.

Only the commands do so. A library may not, since a new process runs its caller's script again.
Processes are always spawned, as on Windows and macOS, so that every platform behaves alike.
"""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cached_property
from importlib import import_module
from queue import LifoQueue
from typing import Any, Generic, TypeVar

from cloudpickle import dumps, loads

from reporter.cache import store

T = TypeVar("T")
_Process = tuple[ProcessPoolExecutor, Future[bytes]]  # with its first job

_MOST_PROCESSES = 4  # beyond this, starting them costs more than they save
_FEEDERS = 2  # for each process, so that its next job is waiting as it finishes the last


class Task(Generic[T]):
    """A job with no effect but its result, which another process may do in the meantime.

    The newest is taken first. A caller who asks for results in order therefore works towards the
    other processes, and older tasks fill any time that they have left.
    """

    def __init__(self, job: Callable[[], T], shared: bool = True) -> None:
        self.job, self.is_cached = job, store.is_on()
        self.elsewhere: Future[T | None] = Future()
        if shared and (helpers := _HELPERS.get()) and helpers.started:
            helpers.has_worked = True
            helpers.waiting.put(self)

    def done_elsewhere(self) -> T | None:
        """None if no other process has begun it, and none now will. Also None if it failed there,
        so that the caller meets its error just as if there were no other process."""
        return None if self.elsewhere.cancel() else self.elsewhere.result()

    @cached_property
    def result(self) -> T:
        done = self.done_elsewhere()
        return self.job() if done is None else done


class FreshProcess:
    """For one job that needs much memory, which would otherwise come on top of the valuation's.

    It does `first_job` while it waits. On one core there is no such process. Unless the job
    `is_large`, a process that has had tasks will serve, which saves starting another.
    """

    def __init__(self, first_job: Callable[[], object], is_large: bool = True) -> None:
        self._process = None
        if (helpers := _HELPERS.get()) and helpers.count > 0:
            self._process = helpers.fresh(first_job, is_large)

    def start(self, job: Callable[[], T]) -> Callable[[], T]:
        """The function waits for the result. A job that failed there is done again here."""
        if self._process is None:
            return job
        try:
            done = self._process[0].submit(_run, dumps(job), store.is_on())
        except BrokenExecutor:
            return job
        return lambda: job() if done.exception() else loads(done.result())


class _Helpers:
    """They start when they are first wanted."""

    def __init__(self, count: int, set_up: Callable[[], object] | None) -> None:
        self.count, self._set_up = count, set_up
        self.has_worked = False
        self.started: list[_Process] = []
        self._pools: list[ProcessPoolExecutor] = []
        self.waiting: LifoQueue[Task[Any] | None] = LifoQueue()

    def start(self, first_job: Callable[[], object]) -> None:
        for pool, _ in self.started:
            _hand(pool, first_job)
        while len(self.started) < self.count and (process := self._spawn(first_job)):
            self.started.append(process)
            for _ in range(_FEEDERS):
                threading.Thread(target=self._feed, args=process, daemon=True).start()

    def fresh(self, first_job: Callable[[], object], is_large: bool) -> _Process | None:
        if not self.started or (is_large and self.has_worked):
            return self._spawn(first_job)
        _hand(self.started[0][0], first_job)
        return self.started[0]

    def _spawn(self, first_job: Callable[[], object]) -> _Process | None:
        with suppress(OSError, NotImplementedError):  # some systems allow no further process
            spawning = multiprocessing.get_context("spawn")
            pool = ProcessPoolExecutor(1, spawning, _settle_in, (self._set_up,))
            self._pools.append(pool)
            return pool, pool.submit(_run, dumps(first_job), store.is_on())
        return None

    def stop(self) -> None:
        for child in multiprocessing.active_children() if self._pools else ():
            child.kill()
        for pool in self._pools:
            pool.shutdown(cancel_futures=True)
        for _ in range(_FEEDERS * len(self.started)):
            self.waiting.put(None)

    def _feed(self, pool: ProcessPoolExecutor, ready: Future[bytes]) -> None:
        with suppress(Exception):  # the process has gone
            ready.result()
            while task := self.waiting.get():
                if task.elsewhere.set_running_or_notify_cancel():
                    result = None
                    with suppress(Exception):
                        result = loads(pool.submit(_run, dumps(task.job), task.is_cached).result())
                    task.elsewhere.set_result(result)


_HELPERS: ContextVar[_Helpers | None] = ContextVar("helpers", default=None)


@contextmanager
def every_core(set_up: Callable[[], object] | None = None) -> Iterator[None]:
    """Meanwhile, a `Task` may use other processes. `REPORTER_PROCESSES` limits them.

    Each starts with `set_up`.
    """
    given = os.environ.get("REPORTER_PROCESSES", "")
    count = int(given) if given.isdecimal() else min(os.process_cpu_count() or 1, _MOST_PROCESSES)
    helpers = _Helpers(count - 1, set_up)
    token = _HELPERS.set(helpers)
    try:
        yield
    finally:
        _HELPERS.reset(token)
        helpers.stop()


def get_ready(job: Callable[[], object]) -> None:
    """Start the other processes, unless they have started. Each does `job` next."""
    if helpers := _HELPERS.get():
        helpers.start(job)


def importing(*modules: str) -> Callable[[], object]:
    """A job for `get_ready`."""
    return lambda: [import_module(name).__name__ for name in modules]


def _hand(pool: ProcessPoolExecutor, job: Callable[[], object]) -> None:
    with suppress(BrokenExecutor):
        pool.submit(_run, dumps(job), store.is_on())


def _run(job: bytes, is_cached: bool) -> bytes:
    """Python's own pickling cannot carry a function made within another, as a trend is."""
    with store.caching(is_cached):
        return bytes(dumps(loads(job)()))


def _settle_in(set_up: Callable[[], object] | None) -> None:
    """Ctrl+C is the first process's to deal with. If that one is killed, this one goes too."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if set_up:
        set_up()

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
