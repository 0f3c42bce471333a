"""Tells a language by its commonest written words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from sylli.util.unicode import is_letter, nfc
from sylli.vocabulary.catalogue import catalogue

#: In ordinary speech, a language's two dozen commonest words are a quarter or more of all words.
_LEAST_SHARE = 0.18
#: Short words recur between languages, so it takes several different ones.
_LEAST_VARIETY = 3


class WordEvidence(NamedTuple):
    """The language whose commonest words a text has most of. It is empty if none stands out."""

    language: str = ""
    #: The share of the text's words that are among them.
    share: float = 0
    #: How many different ones the text has, single letters aside.
    variety: int = 0

    @property
    def is_strong(self) -> bool:
        """Whether the words alone settle the language."""
        return self.share >= _LEAST_SHARE and self.variety >= _LEAST_VARIETY

    def __str__(self) -> str:
        return f"{self.share:.0%} of the words are among the commonest of {self.language}"


def count_words(labels: Iterable[tuple[str, int]]) -> Counter[str]:
    """Count the words of some labels, in lower case and without punctuation."""
    words = Counter[str]()
    for label, count in labels:
        for token in nfc(label).lower().split():
            if word := "".join(filter(is_letter, token)):
                words[word] += count
    return words


def weigh_words(words: Counter[str], language: str) -> WordEvidence:
    """Return how far some words speak for one language."""
    common = words.keys() & _list_common_words().get(language, ())
    share = sum(words[word] for word in common) / (words.total() or 1)
    # A single Latin letter may as well be a phone or an initial.
    variety = sum(len(word) > 1 or not word.isascii() for word in common)
    return WordEvidence(language, share, variety)


def guess_language(words: Counter[str]) -> WordEvidence:
    """Return the language for which some words speak most."""
    weighed = [weigh_words(words, language) for language in _list_common_words()]
    best, second, *_ = sorted(weighed, key=lambda evidence: -evidence.share)
    return best if best.share > second.share else WordEvidence()


@cache
def _list_common_words() -> dict[str, set[str]]:
    common_words: dict[str, set[str]] = {}
    for entry in catalogue().values():
        if entry.common_words:
            common_words.setdefault(entry.language, set()).update(nfc(entry.common_words).split())
    return common_words
