"""Collects the library's notices, so that a reply can carry them to the page."""

from __future__ import annotations

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_NOTICES_KEPT = 5


class _Collector(logging.Handler):
    """Keeps the notices of one request, which has a thread to itself."""

    def __init__(self) -> None:
        super().__init__()
        self.thread = threading.get_ident()
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        is_new = record.thread == self.thread and message not in self.messages
        if is_new and len(self.messages) < _NOTICES_KEPT:
            self.messages.append(message)


@contextmanager
def collect_notices() -> Iterator[list[str]]:
    """Yield a list that gets the first few different notices that are given inside the block."""
    logger = logging.getLogger("sylli")
    collector = _Collector()
    logger.addHandler(collector)
    try:
        yield collector.messages
    finally:
        logger.removeHandler(collector)
