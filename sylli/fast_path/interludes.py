"""Remembers a local method's boundaries for each interlude."""

from __future__ import annotations

from itertools import pairwise
from operator import attrgetter
from typing import Any

from sylli.methods.base import BaseMethod, Segments
from sylli.phonology import Segment
from sylli.util.memo import Memo

#: All that a method may look at in a segment. Its form and offsets differ from word to word.
_KEY_FIELDS = ("sonority", "natural_class", "phone", "label", "syllabic", "marks", "stress")
_make_key = attrgetter(*_KEY_FIELDS)
_CACHE_SIZE = 20_000


class InterludeCache:
    """Gives a local method's boundaries, and runs it only once for each distinct interlude.

    It wraps the method alone. The options are applied afterwards, to the whole unit.
    """

    def __init__(self, method: BaseMethod) -> None:
        self._method = method
        self._boundaries_of = Memo(self._divide_interlude, _CACHE_SIZE)

    def __call__(self, segments: Segments) -> list[int]:
        keys = tuple(map(_make_key, segments))
        return [
            start + boundary
            for start, end in self._list_interludes(segments)
            for boundary in self._boundaries_of[keys[start:end]]
        ]

    def _list_interludes(self, segments: Segments) -> list[tuple[int, int]]:
        """Return slices that can be divided on their own. Neighbouring slices share a nucleus."""
        last = len(segments) - 1
        nuclei = [
            index
            for index in range(1, last)
            if segments[index].syllabic
            and self._method.ends_interlude(segments[index - 1], segments[index])
        ]
        return [(start, end + 1) for start, end in pairwise([0, *nuclei, last]) if end > start]

    def _divide_interlude(self, keys: tuple[tuple[Any, ...], ...]) -> tuple[int, ...]:
        segments = [Segment(form="", **dict(zip(_KEY_FIELDS, key, strict=True))) for key in keys]
        return tuple(self._method(segments))
