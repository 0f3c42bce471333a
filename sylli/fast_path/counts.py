"""The cache for counts of spelling, which remembers how many syllables each word has."""

from __future__ import annotations

import re

from sylli.input.spelling.reader import SpellingReader
from sylli.methods.divider import Divider
from sylli.util.memo import Memo

_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")


class WordCounts:
    """Counts a text's syllables word by word, without building its records."""

    def __init__(self, reader: SpellingReader, divider: Divider) -> None:
        self._words = reader.words
        self._word_reader = reader.word_reader
        self._divider = divider
        self._count_of_word = Memo(self._count_word)

    def look_up(self, text: str) -> int | None:
        """Return the count, or None if the text has anything that the user must be told of."""
        normalised = self._words.normalise_simply(text)
        # Digits and words in other scripts are taken out in normalising.
        if normalised is None or _count_alphanumeric(normalised) != _count_alphanumeric(text):
            return None
        counts = list(map(self._count_of_word.__getitem__, self._words.word.findall(normalised)))
        return sum(counts) if all(counts) else None

    def _count_word(self, word: str) -> int:
        units = self._word_reader.read_alone(word)
        return sum(not syllable.extrasyllabic for syllable in self._divider.divide(units))


def _count_alphanumeric(text: str) -> int:
    return len(_NOT_ALPHANUMERIC.sub("", text))
