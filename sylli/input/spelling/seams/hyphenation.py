"""Takes boundaries from one of Pyphen's dictionaries, which know the seams of compounds.

A hyphenator leaves out breaks that a printer would not use, as in `A-bend`. So its breaks only
settle the places that they cover, and the vocabulary's nuclei and method decide the rest.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cached_property

from sylli.errors import VocabularyError, suggest_choices
from sylli.input.spelling.seams.hyphenation_patterns import Patterns, read_patterns
from sylli.util import limits


class Hyphenator:
    """Finds the breaks of a word that leave a nucleus on each side.

    Args:
        dictionary: Pyphen's name for the dictionary, such as `de_DE`.
        has_nucleus: Tells whether some letters can be a syllable.
        is_false_break: Tells whether a break at an index of some letters would cut one sound.
    """

    def __init__(
        self,
        dictionary: str,
        has_nucleus: Callable[[str], bool],
        is_false_break: Callable[[str, int], bool],
    ) -> None:
        self.dictionary = dictionary
        self._has_nucleus = has_nucleus
        self._is_false_break = is_false_break

    @cached_property
    def _levels(self) -> list[Patterns]:
        import pyphen

        if self.dictionary not in pyphen.LANGUAGES:
            raise VocabularyError(
                f"`hyphenation` names {self.dictionary!r}, but Pyphen has no such dictionary. "
                + suggest_choices(self.dictionary, sorted(pyphen.LANGUAGES))
            )
        return read_patterns(pyphen.LANGUAGES[self.dictionary])

    def find_breaks(self, word: str, letters: str, fixed: Sequence[int]) -> list[int]:
        """Return the indices of a word's boundaries: those in `fixed`, and the breaks that fit.

        `letters` is the word as it is read. Of two breaks between the same nuclei, the seam of a
        compound wins, or else the later: the patterns give `Fa-r-be`, and this gives `Far-be`.
        """
        if len(word) > limits.CACHE_KEY_LENGTH:
            return list(fixed)
        has_nucleus = self._has_nucleus
        is_reread = letters != word
        edges = [0, *fixed, len(word)]
        for patterns in self._levels:
            for index in reversed(patterns.find_breaks(word)):
                if is_reread and self._follows_glide(word, letters, index):
                    continue
                following = bisect_left(edges, index)
                start, end = edges[following - 1], edges[following]
                fits = has_nucleus(letters[start:index]) and has_nucleus(letters[index:end])
                if fits and not self._is_false_break(letters, index):
                    edges.insert(following, index)
        return edges[1:-1]

    def _follows_glide(self, word: str, letters: str, index: int) -> bool:
        """Return whether a break is between two vowels, of which the first is read as a glide."""
        is_vowel = self._has_nucleus
        was_hiatus = is_vowel(word[index - 1]) and is_vowel(word[index])
        return was_hiatus and not is_vowel(letters[index - 1])
