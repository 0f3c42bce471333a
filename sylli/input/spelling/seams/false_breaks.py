"""Finds the breaks of a hyphenation dictionary that would cut one sound in two.

Patterns are made for printers, and some break `sch` or `au` where no two morphemes meet.
"""

from __future__ import annotations

from itertools import pairwise

from sylli.input.contexts import Environment
from sylli.input.spelling.graphemes import GraphemeTranslator
from sylli.util.unicode import nfc
from sylli.vocabulary.schema import Vocabulary


class FalseBreaks:
    """Allows a break inside a digraph or a diphthong only at one of the `seams_in_sounds`."""

    def __init__(self, vocabulary: Vocabulary, graphemes: GraphemeTranslator) -> None:
        self._graphemes = graphemes
        self._seams = [Environment(seam.after, seam.before) for seam in vocabulary.seams_in_sounds]
        sounds = [*vocabulary.symbols, *map("".join, vocabulary.compounds)] if self._seams else []
        #: The letters that can be neighbours in one sound. Most breaks are between others.
        self._pairs = {"".join(pair) for sound in sounds for pair in pairwise(nfc(sound))}

    def is_false(self, letters: str, index: int) -> bool:
        """Return whether a break before a letter cuts one sound, at a place that is no seam."""
        if letters[index - 1 : index + 1] not in self._pairs:
            return False
        if any(seam.surrounds(letters, index, index) for seam in self._seams):
            return False
        segments = self._graphemes.translate(letters, 0, {}) or ()
        return any(segment.start < index < segment.end for segment in segments)
