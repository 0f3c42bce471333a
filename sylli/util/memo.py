"""Provides the bounded dictionary that Sylli's caches are made of."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from sylli.util import limits

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """A dictionary that computes a missing value on demand, so that a hit is one look-up.

    It empties itself when it is full, and does not keep the values of very long keys.
    """

    def __init__(self, compute: Callable[[Key], Value], size: int = limits.CACHE_ENTRIES) -> None:
        super().__init__()
        self._compute = compute
        self._size = size

    def __missing__(self, key: Key) -> Value:
        value = self._compute(key)
        if len(self) >= self._size:
            self.clear()
        if not isinstance(key, str | tuple) or len(key) <= limits.CACHE_KEY_LENGTH:
            self[key] = value
        return value
