"""Decides which words are said letter by letter, as BBC is and NASA is not."""

from __future__ import annotations

import re
from itertools import groupby

from sylli.input.spelling.word_reader import WordReader
from sylli.vocabulary.spoken_forms import SpokenForms

_THRICE = re.compile(r"(.)\1\1")


class Speller:
    """Spells out initialisms with the vocabulary's names for its letters."""

    def __init__(self, forms: SpokenForms, word_reader: WordReader) -> None:
        self._forms = forms
        self._word_reader = word_reader
        self._vowels = word_reader.words.vowels

    def spell(self, letters: str) -> str | None:
        """Return the names of some letters, or None if a consonant among them has no name."""
        names = []
        for letter in _lower(letters):
            name = self._forms.letters.get(letter, letter if letter in self._vowels else None)
            if name is None:
                return None
            names.append(name)
        names[-1] = self._forms.last_letters.get(letters[-1].lower(), names[-1])
        return " ".join(names)

    def is_initialism(self, word: str, is_among_capitals: bool) -> bool:
        """Return whether a word is said letter by letter.

        US is spelled on its own, but is taken for "us" among other words in capitals.
        """
        letters = _lower(word)
        if word in self._forms.initialisms and not is_among_capitals:
            return True
        if letters in self._forms.words or self._is_hum(word):
            return False
        if len(letters) == 1:
            return letters in self._forms.letters
        if letters in self._forms.initialisms:
            return True
        if word.isupper():
            return word in self._forms.initialisms or not self._is_pronounceable(letters)
        return self._lacks_nucleus(letters)

    def _is_hum(self, word: str) -> bool:
        """Return whether a word is a listed hum, with any of its letters repeated."""
        if len(word) < 2 or (word.isupper() and not _THRICE.search(word)):
            return False
        return "".join(letter for letter, _ in groupby(_lower(word))) in self._forms.hums

    def _lacks_nucleus(self, letters: str) -> bool:
        # The reader is asked last, because it is slow. It knows of words such as Czech vlk.
        if not self._vowels.isdisjoint(letters):
            return False
        return not self._word_reader.find_nucleus_letters(letters)

    def _is_pronounceable(self, letters: str) -> bool:
        shape = "".join("V" if letter in self._vowels else "C" for letter in letters)
        if "V" not in shape or shape in self._forms.spelled_shapes:
            return False
        beginning = letters[: shape.index("V")]
        return len(beginning) < 2 or not self._forms.onsets or beginning in self._forms.onsets


def _lower(word: str) -> str:
    """Return a word in lower case. `str.lower` alone would make İ an i and a loose dot."""
    return word.replace("İ", "i").lower()
