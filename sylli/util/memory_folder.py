"""Lets files that are held in memory stand for the current folder.

The workbench's uploads are then read by the same code as files on disk, with the files beside
them, and no name that comes with an upload can lead to the disk.
"""

from __future__ import annotations

import errno
import io
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

_Path = str | os.PathLike[str]
_FILES: ContextVar[Mapping[str, bytes] | None] = ContextVar("the files in memory", default=None)


@contextmanager
def use_memory_folder(files: Mapping[str, bytes]) -> Iterator[None]:
    """Look for each relative path among these files alone. Shipped files have absolute paths."""
    token = _FILES.set(files)
    try:
        yield
    finally:
        _FILES.reset(token)


def is_file(path: _Path) -> bool:
    """Return whether a file exists, in memory or else on disk."""
    files = _FILES.get()
    if files is None or os.path.isabs(path):
        return os.path.isfile(path)
    return os.fspath(path) in files


def open_file(path: _Path) -> io.BufferedReader | io.BytesIO:
    """Open a file for reading bytes, in memory or else on disk."""
    files = _FILES.get()
    if files is None or os.path.isabs(path):
        return open(path, "rb")
    if not is_file(path):
        raise FileNotFoundError(errno.ENOENT, "it was not uploaded")
    return io.BytesIO(files[os.fspath(path)])
