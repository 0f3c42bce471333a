"""Holds the options that say how any file of a run is read: its encoding, and its sheet.

Files are opened in many places, and each asks here. So these options are not handed down.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple


class FileOptions(NamedTuple):
    """How the files of one run are read.

    Attributes:
        encoding: The encoding that the user named, for files that are not Unicode.
        sheet: The sheet of a workbook that the user named.
        suggest_code_page: Returns the code page of the run's language, or "". It loads a
            vocabulary, so it is called only for a file that needs it.
    """

    encoding: str | None = None
    sheet: str | int | None = None
    suggest_code_page: Callable[[], str] | None = None


_CURRENT = ContextVar("the file options of this run", default=FileOptions())  # noqa: B039 - a tuple


def get_file_options() -> FileOptions:
    """Return the options of the current run."""
    return _CURRENT.get()


@contextmanager
def use_file_options(options: FileOptions) -> Iterator[None]:
    """Read the files that are opened inside the block with these options."""
    token = _CURRENT.set(options)
    try:
        yield
    finally:
        _CURRENT.reset(token)
