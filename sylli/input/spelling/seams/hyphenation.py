"""Takes boundaries from one of Pyphen's dictionaries, which know the seams of compounds.

A hyphenator leaves out breaks that a printer would not use, as in `A-bend`. So its breaks only
settle the places that they cover, and the vocabulary's nuclei and method decide the rest.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from sylli.errors import VocabularyError, suggest_choices
from sylli.util import limits

if TYPE_CHECKING:
    from pyphen import Pyphen


class Hyphenator:
    """Finds the breaks of a word that leave a nucleus on each side.

    Args:
        dictionary: Pyphen's name for the dictionary, such as `de_DE`.
        has_nucleus: Tells whether some letters can be a syllable.
    """

    def __init__(self, dictionary: str, has_nucleus: Callable[[str], bool]) -> None:
        self.dictionary = dictionary
        self._has_nucleus = has_nucleus

    @cached_property
    def _pyphen(self) -> Pyphen:
        import pyphen

        if self.dictionary not in pyphen.LANGUAGES:
            raise VocabularyError(
                f"`hyphenation` names {self.dictionary!r}, but Pyphen has no such dictionary. "
                + suggest_choices(self.dictionary, sorted(pyphen.LANGUAGES))
            )
        # Its margins of two letters are kept, since the patterns are unreliable inside them.
        return pyphen.Pyphen(lang=self.dictionary)

    def find_breaks(self, word: str, fixed: Sequence[int]) -> list[int]:
        """Return the indices of a word's breaks. The sorted boundaries in `fixed` come first."""
        proposed = self._ask_pyphen(word)
        breaks = []
        start = 0
        for end in (*fixed, len(word)):
            for index in proposed:
                if (
                    start < index < end
                    and self._has_nucleus(word[start:index])
                    and self._has_nucleus(word[index:end])
                ):
                    breaks.append(index)
                    start = index
            start = end
        return breaks

    def _ask_pyphen(self, word: str) -> list[int]:
        if len(word) > limits.CACHE_KEY_LENGTH:
            return []
        remembered = self._pyphen.hd.cache
        # Pyphen keeps every word that it has seen, which a long corpus would make too many.
        if len(remembered) > limits.CACHE_ENTRIES:
            remembered.clear()
        # A break with data changes the spelling, as Swedish tillåta does in till-låta.
        return [int(index) for index in self._pyphen.positions(word) if not index.data]
