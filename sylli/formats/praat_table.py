"""Praat's "Down to Table" writes `?` for an empty interval, but in SAMPA `?` is a glottal stop."""

from __future__ import annotations

import re
from bisect import bisect_right
from itertools import pairwise

from sylli.errors import notice
from sylli.formats.recording import TOLERANCE, Interval, Tier

_MARK = "?"
#: A glottal stop lasts no longer than so many seconds.
_LONGEST_GLOTTAL_STOP = 0.15
_SAMPA_VOWEL = re.compile(r"""["'%]?[aeiouyAEIOUYQV@{}&1236789]""")
#: A label that no tier of SAMPA phones has: IPA, a vowel of ARPAbet, or a word.
_NOT_SAMPA = re.compile(r"[^\x00-\x7f]|^[AEIOU][A-Z][012]$|^[a-z]{4,}$")


def restore_empty_intervals(tiers: list[Tier], source: str) -> None:
    """Empty each interval whose `?` is no glottal stop, and say so if any `?` is kept."""
    if any(map(_has_gaps, tiers)):
        # The table was made without the empty intervals, so each `?` is a real label.
        return
    glottal_stops = [_find_glottal_stops(tier, tiers) for tier in tiers]
    for tier, kept in zip(tiers, glottal_stops, strict=True):
        emptied = [
            index
            for index, interval in enumerate(tier.intervals)
            if interval.label == _MARK and index not in kept
        ]
        for index in emptied:
            tier.intervals[index] = tier.intervals[index]._replace(label="")
        if kept:
            notice(
                f"{source}: Praat also writes ? for an empty interval. Read as a glottal stop: "
                f"{len(kept):,}; as a pause: {len(emptied):,}. The TextGrid would leave no doubt."
            )


def _has_gaps(tier: Tier) -> bool:
    gaps = (following.start - interval.end for interval, following in pairwise(tier.intervals))
    return not tier.is_points and any(gap > TOLERANCE for gap in gaps)


def _find_glottal_stops(tier: Tier, tiers: list[Tier]) -> set[int]:
    """Return the indices of each short `?` that lies in a word or before a vowel."""
    if any(_NOT_SAMPA.search(interval.label) for interval in tier.intervals):
        return set()
    coarser = [
        other
        for other in tiers
        if not other.is_points and len(other.intervals) < len(tier.intervals)
    ]
    words = max(coarser, key=lambda other: len(other.intervals), default=None)
    glottal_stops = set()
    for index, interval in enumerate(tier.intervals):
        if interval.label != _MARK or interval.end - interval.start > _LONGEST_GLOTTAL_STOP:
            continue
        word = _find_label_around(interval, words) if words else ""
        if word == _MARK or index == len(tier.intervals) - 1:
            continue
        is_in_word = index > 0 and len(word.split()) == 1
        if is_in_word or _SAMPA_VOWEL.match(tier.intervals[index + 1].label):
            glottal_stops.add(index)
    return glottal_stops


def _find_label_around(interval: Interval, tier: Tier) -> str:
    middle = (interval.start + interval.end) / 2
    index = bisect_right(tier.intervals, middle, key=lambda other: other.start) - 1
    return tier.intervals[index].label if index >= 0 and middle < tier.intervals[index].end else ""
