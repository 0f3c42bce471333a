"""The labels of another tier, such as one of focus or of pitch accents, for each syllable."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from sylli.corpus.export.rows import find_part_spans
from sylli.corpus.timing import TimedSyllable
from sylli.errors import notice, quote_excerpt
from sylli.formats.recording import TOLERANCE, Tier
from sylli.util.spans import SpanFinder


def find_labels(tier: Tier, syllables: Sequence[TimedSyllable], source: str) -> list[str]:
    """Return for each syllable the label at the middle of its nucleus, or the points inside it."""
    if tier.is_points:
        return _gather_points(tier, syllables, source)
    find = SpanFinder(tier.intervals).find
    labels = []
    for timed in syllables:
        _, nucleus, _ = find_part_spans(timed)
        index = find(*(nucleus or (timed.start, timed.end)))
        labels.append("" if index is None else tier.intervals[index].label.strip())
    return labels


def _gather_points(tier: Tier, syllables: Sequence[TimedSyllable], source: str) -> list[str]:
    """A point between two syllables is the first one's, as a boundary tone or a break index is."""
    ends = [timed.end + TOLERANCE for timed in syllables]
    labels: list[list[str]] = [[] for _ in syllables]
    outside = 0
    for time, _, label in sorted(tier.intervals):
        index = bisect_left(ends, time)
        if index < len(syllables) and syllables[index].start - TOLERANCE <= time:
            labels[index] += label.split()
        elif label.strip():
            outside += 1
    if outside:
        notice(
            f"{source}: points of {quote_excerpt(tier.name)} that lie in no syllable: {outside:,}."
        )
    return list(map(" ".join, labels))
