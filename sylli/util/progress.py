"""Defines the callback through which long jobs report their progress."""

from collections.abc import Callable

#: Called with the steps done so far, and the steps in all.
Progress = Callable[[int, int], None]


def no_progress(done: int, total: int) -> None:
    """Ignore a progress report. This is the default callback."""
