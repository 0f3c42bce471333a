"""Running a function over many files, in this process or on any `concurrent.futures.Executor`."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, TypeVar

from sylli.errors import collect_warnings, record_warnings
from sylli.util.file_options import FileOptions, get_file_options, use_file_options
from sylli.util.inputs import get_inputs, track_inputs
from sylli.wording import Wording, get_wording, use_wording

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
    waiting: deque[Future[_Report[Outcome]]] = deque()
    wording, file_options = get_wording(), get_file_options()
    try:
        for task in tasks:
            waiting.append(executor.submit(_run_task, function, task, wording, file_options))
            if len(waiting) >= _IN_FLIGHT:
                yield _collect(waiting.popleft())
        while waiting:
            yield _collect(waiting.popleft())
    finally:
        for future in waiting:
            future.cancel()


@dataclass
class _Report(Generic[Outcome]):
    """A task's outcome, with what the run must know of what happened in the worker."""

    outcome: Outcome
    files_read: list[str]
    warnings: list[str]


def _run_task(
    function: Callable[[Task], Outcome], task: Task, wording: Wording, file_options: FileOptions
) -> _Report[Outcome]:
    with (
        track_inputs(separately=True) as inputs,
        collect_warnings() as warnings,
        use_wording(wording),
        use_file_options(file_options),
    ):
        outcome = function(task)
    return _Report(outcome, list(map(str, inputs)), warnings)


def _collect(future: Future[_Report[Outcome]]) -> Outcome:
    """Wait for a task, and add its inputs and warnings to those of this run."""
    report = future.result()
    for path in report.files_read:
        get_inputs().add(path)
    record_warnings(report.warnings)
    return report.outcome
