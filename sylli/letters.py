"""Gives each syllable of a word's sounds its letters, where only a dictionary gave the sounds.

A dictionary does not say which letters spell a phone. But Sylli can divide the spelling too, and
the two divisions of a word nearly always have the same number of syllables.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby, pairwise

from sylli.input.translate import share_characters
from sylli.phonology import Segment, Syllable, shift_offsets

#: Takes a written word, and returns the ways to divide it, each as the offsets of its boundaries.
ListDivisions = Callable[[str], Sequence[Sequence[int]]]


def align_letters(
    syllables: Sequence[Syllable],
    text: str,
    words: Iterable[tuple[int, int]],
    list_divisions: ListDivisions,
) -> tuple[Syllable, ...]:
    """Return the syllables with new offsets for the segments that lie in these spans of words."""
    numbered = [
        (number, segment) for number, part in enumerate(syllables) for segment in part.segments
    ]
    segments = [segment for _, segment in numbered]
    last = 0
    for start, end in words:
        first = last
        while first < len(segments) and segments[first].start < start:
            first += 1
        last = first
        while last < len(segments) and segments[last].end <= end:
            last += 1
        # The sounds of an abbreviation that was read out all have the span of the whole.
        if len({(segment.start, segment.end) for segment in segments[first:last]}) > 1:
            groups = groupby(numbered[first:last], lambda pair: pair[0])
            pieces = [[segment for _, segment in group] for _, group in groups]
            cuts = _choose_cuts(pieces, start, end, list_divisions(text[start:end]))
            segments[first:last] = _share_letters(pieces, [start, *cuts, end])
    remaining = iter(segments)
    return tuple(
        part._replace(segments=tuple(next(remaining) for _ in part.segments)) for part in syllables
    )


def _choose_cuts(
    pieces: list[list[Segment]], start: int, end: int, divisions: Sequence[Sequence[int]]
) -> list[int]:
    """Return the offset at which each of a word's pieces begins, but for the first.

    A piece is the part of a syllable that lies in the word. One at the word's edge may have no
    nucleus, and so no syllable of the spelling. It keeps the letters that it had.
    """
    cuts = [piece[0].start for piece in pieces[1:]]
    has_nucleus = [any(segment.syllabic for segment in piece) for piece in pieces]
    inner = [
        index
        for index in range(len(cuts))
        if any(has_nucleus[: index + 1]) and has_nucleus[index + 1]
    ]
    # Of the divisions with enough boundaries, that with the fewest is nearest to what is said.
    spelled = min((found for found in divisions if len(found) >= len(inner)), key=len, default=None)
    if spelled is not None:
        candidates = [start + offset for offset in spelled]
        for done, index in enumerate(inner):
            usable = candidates[: len(candidates) - (len(inner) - done - 1)]
            cuts[index] = min(usable, key=lambda cut: abs(cut - cuts[index]))
            candidates = candidates[candidates.index(cuts[index]) + 1 :]
    return _keep_apart(cuts, start, end)


def _keep_apart(cuts: list[int], start: int, end: int) -> list[int]:
    """Move the cuts as little as it takes to leave each piece a letter, if there are enough."""
    moved = []
    previous = start
    for index, cut in enumerate(cuts):
        previous = max(min(max(cut, previous + 1), end - (len(cuts) - index)), start)
        moved.append(previous)
    return moved


def _share_letters(pieces: list[list[Segment]], edges: list[int]) -> list[Segment]:
    return [
        shift_offsets(segment, start)
        for piece, (start, end) in zip(pieces, pairwise(edges), strict=True)
        for segment in share_characters(piece, end - start)
    ]
