"""Minimum sonority distance: a second step, after any method, that splits shallow onsets."""

from __future__ import annotations

from itertools import pairwise

from sylli.methods.base import Segments, describe_sonority


def split_shallow_onsets(segments: Segments, boundaries: list[int], distance: float) -> list[int]:
    """Move each boundary to the last pair of its onset that rises by less than `distance`.

    A unit's first onset has no boundary to move, so it gets a new one.
    """
    moved = []
    for start, end in pairwise([0, *boundaries, len(segments)]):
        boundary = _find_onset_start(segments, start, end, distance)
        if boundary > 0:
            moved.append(boundary)
    return moved


def _find_onset_start(segments: Segments, start: int, end: int, distance: float) -> int:
    """Walk left from the syllable's nucleus for as long as each step of its onset is steep."""
    nucleus = next((index for index in range(start, end) if segments[index].syllabic), start)
    for index in range(nucleus - 1, start, -1):
        if segments[index].sonority - segments[index - 1].sonority < distance:
            return index
    return start


def explain_split(segments: Segments, boundary: int, distance: float) -> str:
    """Give the reason for a boundary that `split_shallow_onsets` placed."""
    left = describe_sonority(segments[boundary - 1])
    right = describe_sonority(segments[boundary])
    return f"from {left} to {right} sonority rises by less than {distance:g}"
