"""Puts boundaries into a transcription as it is written, and changes nothing else in it."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import NamedTuple

from sylli.phonology import Division, Segment

_SPACE = re.compile(r"\s")


class Marked(NamedTuple):
    """A transcription with its boundaries."""

    text: str
    #: A boundary fell inside a long consonant that is one symbol, and was put before it.
    has_moved_boundary: bool


def mark_boundaries(division: Division, separator: str, is_spaced: bool) -> Marked:
    """Return the text of a division, with a separator at each boundary that has none yet."""
    text = division.text
    insertions: list[tuple[int, str]] = []
    has_moved_boundary = False
    for first, second in pairwise(division.syllables):
        if second.edge not in ("method", "forced"):
            continue
        *earlier, left = first.segments
        right = second.segments[0]
        if _are_one_symbol(left, right, text, is_spaced):
            has_moved_boundary = True
            if not earlier:
                continue
            left, right = earlier[-1], left
        gap = text[left.end : right.start]
        if "." in gap or separator in gap:
            continue
        space = _SPACE.search(gap) if is_spaced else None
        if space:
            insertions.append((left.end + space.start(), f" {separator}"))
        else:
            insertions.append((left.end, separator))
    for offset, mark in reversed(insertions):
        text = text[:offset] + mark + text[offset:]
    return Marked(text, has_moved_boundary)


def _are_one_symbol(left: Segment, right: Segment, text: str, is_spaced: bool) -> bool:
    """Return whether two consonants are the halves of one such as `tː`, which cannot be cut."""
    if left.syllabic or right.syllabic or left.end < right.start:
        return False
    # The halves touch. Among separated phones that shows them to be one token. Elsewhere the
    # second half of `tː` lies on the length mark, and not on a letter of its own.
    return is_spaced or not text.startswith(right.form, right.start)
