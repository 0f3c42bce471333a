"""What the edges of a list's words show of a language's onsets and codas."""

from __future__ import annotations

from collections import Counter
from itertools import takewhile
from typing import TYPE_CHECKING

from sylli.vocabulary.rules import ONSET_LENGTH, Margins

if TYPE_CHECKING:
    from sylli.methods.base import Segments
    from sylli.vocabulary.schema import Vocabulary

#: From so many words on, one word with a cluster may be a loan, and does not make it legal.
_WORDS_WITH_LOANS = 20
#: In a long list, a cluster needs one word in so many.
_WORDS_PER_LOAN = 3000
#: A consonant shows that it only ends syllables if it has no vowel after it so many times, and
#: so many times as often as it has one.
_LEAST_CODAS = 5
_CODAS_PER_ONSET = 1.5


def ends_syllables(initial: int, before_vowel: int, without_vowel: int) -> bool:
    """Return whether a consonant is never an onset, as ŋ often is not, by where it is found.

    That it begins no word is not enough, since that is also true of many allophones, such as β.
    """
    is_common = without_vowel >= max(_LEAST_CODAS, _CODAS_PER_ONSET * before_vowel)
    return is_common and not initial


class WordEdges:
    """Counts the clusters that begin and end words. If no word has a vowel, each is an onset."""

    def __init__(self) -> None:
        self.words = 0
        self._initial: Counter[tuple[str, ...]] = Counter()
        self._final: Counter[tuple[str, ...]] = Counter()
        self._vowelless: set[tuple[str, ...]] = set()
        self._before_vowel: Counter[str] = Counter()
        self._without_vowel: Counter[str] = Counter()

    def add(self, word: Segments) -> None:
        """Count one word."""
        onset = _list_consonants(word)
        if len(onset) == len(word):
            self._vowelless.add(onset)
            return
        self.words += 1
        self._initial[onset] += 1
        self._final[_list_consonants(word[::-1])[::-1]] += 1
        for index in range(len(onset), len(word)):
            if not word[index].syllabic:
                has_vowel = index + 1 < len(word) and word[index + 1].syllabic
                (self._before_vowel if has_vowel else self._without_vowel)[word[index].phone] += 1

    @property
    def is_empty(self) -> bool:
        """Whether no word begins with a consonant."""
        return not any(self._initial if self.words else self._vowelless)

    def find_onsets(self, vocabulary: Vocabulary) -> Margins:
        """Return the clusters that begin enough words, and each consonant that may be an onset."""
        if not self.words:
            return frozenset(onset for onset in self._vowelless if len(onset) < ONSET_LENGTH)
        initial = {phone for onset in self._initial for phone in onset}
        consonants = {*initial, *self._before_vowel, *self._without_vowel}
        consonants |= {
            name for name, phone in vocabulary.phones.items() if phone.natural_class != "vowel"
        }
        singles = {
            (phone,)
            for phone in consonants
            if not ends_syllables(
                phone in initial, self._before_vowel[phone], self._without_vowel[phone]
            )
        }
        return self._keep_native(self._initial) | singles

    def find_codas(self) -> Margins:
        """Return the clusters that end enough words."""
        return self._keep_native(self._final)

    def _keep_native(self, counts: Counter[tuple[str, ...]]) -> Margins:
        least = 1 if self.words < _WORDS_WITH_LOANS else max(2, self.words / _WORDS_PER_LOAN)
        return frozenset(
            cluster
            for cluster, count in counts.items()
            if len(cluster) == 1 or (1 < len(cluster) < ONSET_LENGTH and count >= least)
        )


def _list_consonants(word: Segments) -> tuple[str, ...]:
    """Return the phones before a word's first nucleus."""
    return tuple([segment.phone for segment in takewhile(lambda each: not each.syllabic, word)])
