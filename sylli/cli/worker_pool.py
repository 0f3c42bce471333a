"""A pool of processes that can be stopped at any moment, and leaves nothing behind.

A worker that died at a signal could leave a partial file, or half a result for which the pool
would wait for ever. So a signal only makes its tasks fail, and the pool then ends it as usual.
"""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from sylli.cli.console import list_stop_signals

Outcome = TypeVar("Outcome")

#: A terminated worker ends itself after so long, since a broken pool may never tell it to.
_GRACE_SECONDS = 5
#: Windows cannot wait for more processes at once.
_MOST_JOBS_ON_WINDOWS = 61


class WorkerPool(ProcessPoolExecutor):
    """A process pool whose own work is never cut short by Ctrl-C or SIGTERM."""

    def __init__(self, jobs: int) -> None:
        if sys.platform == "win32":
            jobs = min(jobs, _MOST_JOBS_ON_WINDOWS)
        super().__init__(jobs, initializer=_prepare_worker)

    def submit(
        self, function: Callable[..., Outcome], /, *arguments: Any, **keywords: Any
    ) -> Future[Outcome]:
        """Hand out a task. The first one also starts the workers."""
        with _postpone_signals():
            return super().submit(_run_task, function, *arguments, **keywords)

    def close(self, abandon_tasks: bool) -> None:
        """Wait until every worker has ended. `abandon_tasks` interrupts what they are doing."""
        with _postpone_signals():
            # On Windows a terminated process has no chance to remove its partial file.
            if abandon_tasks and os.name == "posix":
                for worker in multiprocessing.active_children():
                    worker.terminate()
            self.shutdown(cancel_futures=True)


@contextmanager
def _postpone_signals() -> Iterator[None]:
    """Hold back Ctrl-C and SIGTERM until the block ends, also in a worker that it forks."""
    received: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, frame: received.append(number))
        for number in (signal.SIGINT, *list_stop_signals())
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])


class _Worker:
    """The state of this process, if it is a worker."""

    is_in_task = False
    is_terminated = False


def _prepare_worker() -> None:
    # Ctrl-C and a hang-up reach the parent too, which then terminates the workers.
    for number in (signal.SIGINT, *list_stop_signals()):
        if number != signal.SIGTERM:
            signal.signal(number, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, _interrupt_task)


def _interrupt_task(number: int, frame: object) -> None:
    if _Worker.is_terminated:
        return
    _Worker.is_terminated = True
    signal.alarm(_GRACE_SECONDS)
    if _Worker.is_in_task:
        raise KeyboardInterrupt


def _run_task(function: Callable[..., Outcome], /, *arguments: Any, **keywords: Any) -> Outcome:
    _Worker.is_in_task = True
    try:
        if _Worker.is_terminated:
            raise KeyboardInterrupt
        return function(*arguments, **keywords)
    finally:
        _Worker.is_in_task = False
