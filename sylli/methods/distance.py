"""Minimum sonority distance, as a second step after any method."""

from __future__ import annotations

from itertools import pairwise

from sylli.methods.base import Segments, describe_sonority
from sylli.phonology import Segment


def spread(segments: Segments, cuts: list[int], distance: float, initial: bool) -> dict[int, bool]:
    """Each boundary, and whether it was moved to where an onset rises too little.

    A unit's first onset has no boundary to move. It gets one only if `initial` is set.
    """
    found = {}
    for start, end in pairwise([0, *cuts, len(segments)]):
        peak = next((index for index in range(start, end) if segments[index].syllabic), start)
        shallow = (
            index
            for index in range(peak - 1, start, -1)
            if segments[index].sonority - segments[index - 1].sonority < distance
        )
        cut = next(shallow, start) if start or initial else 0
        if cut:
            found[cut] = cut != start
    return found


def reason(left: Segment, right: Segment, distance: float) -> str:
    return f"from {describe_sonority(left)} to {describe_sonority(right)} sonority rises by less than {distance:g}"
