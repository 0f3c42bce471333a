"""The loans and foreign names that a vocabulary lists, because its letter rules misread them."""

from __future__ import annotations

from collections.abc import Mapping

from sylli.input.spelling.exceptions import ListedSpan
from sylli.input.spelling.words import WordFinder, find_host
from sylli.vocabulary.sound_rules import Loan


class LoanFinder:
    """Finds a listed loan in a normalised word, also after an elision, as in `l'email`."""

    def __init__(self, loans: Mapping[str, Loan], words: WordFinder) -> None:
        self._loans = loans
        self._words = words

    def find(self, word: str) -> tuple[int, Loan] | None:
        """Return the index at which the word's loan begins, and the loan."""
        start, host = (0, word) if word.isalpha() else find_host(word, self._words.apostrophes)
        loan = self._loans.get(host)
        return (start, loan) if loan else None

    def find_spans(self, word: str) -> list[ListedSpan]:
        """Return the word's loan as if the user had listed it, or nothing."""
        match = self.find(word)
        if match is None:
            return []
        start, loan = match
        return [ListedSpan(start, len(word), tuple(syllable.start for syllable in loan[1:]))]

    def may_be_in(self, text: str) -> bool:
        """Return False if a normalised text certainly has no loan."""
        if not self._loans:
            return False
        word = text.strip()
        if word.isalpha():
            return word in self._loans
        return not self._loans.keys().isdisjoint(self._words.letter_run.findall(text))
