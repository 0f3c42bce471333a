"""Syntactic doubling: after certain words, the next word's first consonant is long."""

from __future__ import annotations

from collections.abc import Sequence

from sylli.phonology import Segment
from sylli.vocabulary.sound_rules import Doubling

VOCALIC = ("vowel", "glide")
_LIQUIDS = ("lateral", "rhotic")
_OBSTRUENTS_BEFORE_LIQUID = ("stop", "fricative")


def causes_doubling(word: str, segments: Sequence[Segment], next_word: str, rule: Doubling) -> bool:
    """Return whether a word, which has these segments, doubles the consonant after it."""
    if word in rule.exceptions or f"{word}+{next_word}" in rule.exceptions:
        return False
    return word in rule.after or (rule.after_stressed_vowel and segments[-1].stress > 0)


def can_be_doubled(segments: Sequence[Segment]) -> bool:
    """Return whether a word begins with a consonant that is in its first syllable's onset.

    The s of `strada` is not, so it stays short.
    """
    if len(segments) < 2 or segments[0].natural_class in VOCALIC:
        return False
    first, second = (segment.natural_class for segment in segments[:2])
    return second in VOCALIC or (second in _LIQUIDS and first in _OBSTRUENTS_BEFORE_LIQUID)
