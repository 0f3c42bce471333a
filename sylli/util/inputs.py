"""Remembers the files that a run reads, so that the writer can refuse to replace any of them.

A run is one command, or one call of a function that reads and writes files. Every file is opened
through `files.open_binary`, which records it here, and written through `files.write_atomically`,
which asks here. So no command keeps a list of its inputs.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar

#: A path, or the descriptor of an open file.
_File = str | os.PathLike[str] | int


class Inputs:
    """The files that one run has read, or is going to read."""

    def __init__(self) -> None:
        # A device and an inode identify a file under all its names and links.
        self._files: dict[tuple[int, int], _File] = {}
        self._expected: list[Iterable[_File]] = []

    def __iter__(self) -> Iterator[_File]:
        return iter(self._files.values())

    def add(self, file: _File) -> None:
        """Record a file. One that does not exist cannot be overwritten, and is ignored."""
        with suppress(OSError, ValueError):
            self._files[_identify(file)] = file

    def expect(self, files: Iterable[_File]) -> None:
        """Record files that are slow to list. They are listed only if an output exists already."""
        self._expected.append(files)

    def includes(self, file: _File) -> bool:
        """Return whether an existing file is one of the inputs."""
        while self._expected:
            for expected in self._expected.pop():
                self.add(expected)
        return _identify(file) in self._files


def _identify(file: _File) -> tuple[int, int]:
    status = os.stat(file)
    return status.st_dev, status.st_ino


_CURRENT: ContextVar[Inputs | None] = ContextVar("the inputs of this run", default=None)


def get_inputs() -> Inputs:
    """Return the inputs of the current run. Outside a run, nothing is remembered."""
    return _CURRENT.get() or Inputs()


@contextmanager
def track_inputs(separately: bool = False) -> Iterator[Inputs]:
    """Start a run. Inside another run it goes on with that one, unless `separately` is set."""
    inputs = Inputs() if separately else get_inputs()
    token = _CURRENT.set(inputs)
    try:
        yield inputs
    finally:
        _CURRENT.reset(token)
