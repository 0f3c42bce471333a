"""Tells the user, in one notice, of the sounds that a conversion could not write exactly."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from sylli.errors import list_first, notice

_CHANGES_SHOWN = 60
#: For each target alphabet, the changes so far, in the order in which they were met.
_GATHERED: ContextVar[dict[str, list[str]] | None] = ContextVar("changes so far", default=None)


def note_change(target: str, change: str) -> None:
    """Record a change such as `əʊ → OW`. It is reported when the outermost gathering ends."""
    with gather_changes() as gathered:
        changes = gathered.setdefault(target, [])
        if change not in changes:
            changes.append(change)


@contextmanager
def gather_changes() -> Iterator[dict[str, list[str]]]:
    """Give one notice for all the changes that are made inside the block."""
    gathered = _GATHERED.get()
    if gathered is not None:
        yield gathered
        return
    gathered = {}
    token = _GATHERED.set(gathered)
    try:
        yield gathered
    finally:
        _GATHERED.reset(token)
        for target, changes in gathered.items():
            listed = list_first(changes, _CHANGES_SHOWN)
            notice(f"Some sounds are not written exactly in {target}: {listed}.")
