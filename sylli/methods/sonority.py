"""Algorithm 1 of Iacoponi and Savy (2011): a boundary at each sonority minimum."""

from __future__ import annotations

from sylli.methods.base import BaseMethod, Segments, describe_sonority
from sylli.phonology import Segment


def minima(sonority: list[float]) -> list[int]:
    """Where sonority is below both neighbours', or equal to the one before.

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


class Sonority(BaseMethod):
    local = uses_sonority = True

    def stops_at(self, before: Segment, nucleus: Segment) -> bool:
        return before.sonority <= nucleus.sonority

    def nucleus_key(self, nucleus: Segment) -> object:
        return nucleus.sonority

    def __call__(self, segments: Segments) -> list[int]:
        return minima([segment.sonority for segment in segments])

    def reasons(self, segments: Segments) -> dict[int, str]:
        found = {}
        for cut in self(segments):
            before, here, *after = segments[cut - 1 : cut + 2]
            found[cut] = (
                f"{describe_sonority(here)} is as sonorous as {describe_sonority(before)}"
                if here.sonority == before.sonority
                else f"{describe_sonority(here)} is a minimum between {describe_sonority(before)} and {describe_sonority(after[0])}"
            )
        return found
