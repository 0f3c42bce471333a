"""The bounded table that every cache is."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from sylli.util import limits

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """A bounded table of a pure function's values. A hit costs one dictionary look-up."""

    def __init__(self, compute: Callable[[Key], Value], size: int = limits.CACHE_ENTRIES) -> None:
        super().__init__()
        self._compute, self._size = compute, size

    def __missing__(self, key: Key) -> Value:
        value = self._compute(key)
        if len(self) >= self._size:
            self.clear()
        if not isinstance(key, str | tuple) or len(key) <= limits.CACHE_KEY_LENGTH:
            self[key] = value
        return value
