"""Finds the interval in which a time lies, such as the word that a phone belongs to."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence

#: A start, an end and a label.
Span = tuple[float, float, str]


class SpanFinder:
    """Looks times up in intervals that are in order."""

    def __init__(self, spans: Sequence[Span]) -> None:
        self._spans = spans
        self._starts = [start for start, _, _ in spans]

    def find(self, start: float, end: float) -> int | None:
        """Return the index of the interval that holds the middle of this one, if any does."""
        middle = (start + end) / 2
        index = bisect_right(self._starts, middle) - 1
        return index if index >= 0 and middle <= self._spans[index][1] else None
