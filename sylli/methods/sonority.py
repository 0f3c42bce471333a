"""Algorithm 1 of Iacoponi and Savy (2011): a syllable begins at each sonority minimum."""

from __future__ import annotations

from collections.abc import Hashable

from sylli.methods.base import RuleMethod, Segments, describe_sonority
from sylli.phonology import Segment


def minima(sonority: list[float]) -> list[int]:
    """Return the indices at which sonority is below both neighbours', or equal to the one before.

    >>> minima([1, 5, 3, 1, 5])  # pas.ta
    [3]
    """
    last = len(sonority) - 1
    return [
        index
        for index in range(1, last + 1)
        if sonority[index] == sonority[index - 1]
        or (index < last and sonority[index - 1] > sonority[index] < sonority[index + 1])
    ]


class Sonority(RuleMethod):
    """The default method, which looks at nothing but the sonority of each segment."""

    uses_sonority = True
    is_local = True

    def __call__(self, segments: Segments) -> list[int]:
        return minima([segment.sonority for segment in segments])

    def explain(self, segments: Segments) -> dict[int, str]:
        return {boundary: _explain_minimum(segments, boundary) for boundary in self(segments)}

    def ends_interlude(self, previous: Segment, nucleus: Segment) -> bool:
        # A nucleus below the segment before it may be a minimum, which depends on what follows.
        return previous.sonority <= nucleus.sonority

    def nucleus_key(self, nucleus: Segment) -> Hashable:
        return nucleus.sonority


def _explain_minimum(segments: Segments, index: int) -> str:
    previous = describe_sonority(segments[index - 1])
    current = describe_sonority(segments[index])
    if segments[index].sonority == segments[index - 1].sonority:
        return f"{current} is as sonorous as {previous}"
    following = describe_sonority(segments[index + 1])
    return f"{current} is a minimum between {previous} and {following}"
