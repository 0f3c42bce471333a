"""Running a function over many files, in this process or on any `concurrent.futures.Executor`."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, TypeVar

from sylli.util.inputs import get_inputs, track_inputs

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

#: Tasks handed out and not yet collected: enough to keep a cluster busy, and bounded.
_IN_FLIGHT = max(64, 4 * (os.cpu_count() or 1))


def ordered_map(
    function: Callable[[Task], Outcome], tasks: Iterable[Task], executor: Executor | None
) -> Iterator[Outcome]:
    """Yield the result of each task in order, as `Executor.map` does.

    Unlike that, it submits only a few tasks ahead, so a large corpus takes little memory.
    With no executor, the tasks run in this process.
    """
    if executor is None:
        yield from map(function, tasks)
        return
    waiting: deque[Future[tuple[Outcome, list[str]]]] = deque()
    try:
        for task in tasks:
            waiting.append(executor.submit(_run_task, function, task))
            if len(waiting) >= _IN_FLIGHT:
                yield _collect(waiting.popleft())
        while waiting:
            yield _collect(waiting.popleft())
    finally:
        for future in waiting:
            future.cancel()


def _run_task(function: Callable[[Task], Outcome], task: Task) -> tuple[Outcome, list[str]]:
    """Run a task in a worker, and return also the paths of the files that it read."""
    with track_inputs(separately=True) as inputs:
        return function(task), list(map(str, inputs))


def _collect(future: Future[tuple[Outcome, list[str]]]) -> Outcome:
    """Wait for a task, and record the files that it read as inputs of this run."""
    outcome, paths = future.result()
    for path in paths:
        get_inputs().add(path)
    return outcome
