"""The loans and foreign names that a vocabulary lists, because its letter rules misread them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import accumulate

from sylli.input.spelling.exceptions import ListedSpan
from sylli.input.spelling.words import WordFinder, find_host
from sylli.vocabulary.sound_rules import Loan
from sylli.vocabulary.spelling_rules import Loans

#: After these a plural is a syllable of its own, as in `colleges`.
_SIBILANT_ENDS = ("ce", "ge", "se")


class LoanFinder:
    """Finds a listed loan in a normalised word, also beside an apostrophe, as in `l'email`.

    Args:
        divided: The loans that have only their division.
        pronounced: The loans that have phones too. These come first.
        words: The finder of the vocabulary's words.
    """

    def __init__(self, divided: Loans, pronounced: Mapping[str, Loan], words: WordFinder) -> None:
        self._pronounced = pronounced
        self._words = words
        self._span_of_word = dict(self._list_forms(divided))
        for word, loan in pronounced.items():
            boundaries = tuple(syllable.start for syllable in loan[1:])
            self._span_of_word[word] = ListedSpan(0, len(word), boundaries)

    def _list_forms(self, loans: Loans) -> Iterator[tuple[str, ListedSpan]]:
        """Yield each loan and its inflected forms, with the span whose division is known."""
        vowels = "".join(self._words.vowels)
        consonants = "".join(self._words.letters - self._words.vowels)
        for divided in loans.words:
            word = divided.replace("-", "")
            if word in loans.exceptions:
                continue
            boundaries = tuple(accumulate(map(len, divided.split("-")[:-1])))
            # Before a vowel the last consonants may begin a syllable, which the method decides.
            before_vowel = ListedSpan(0, len(word.rstrip(consonants)), boundaries)
            for ending in loans.endings:
                if ending[0] not in vowels and not word.endswith(_SIBILANT_ENDS):
                    yield word + ending, ListedSpan(0, len(word + ending), boundaries)
                elif ending[0] in vowels and word[-1] not in vowels and not word.endswith("es"):
                    yield word + ending, before_vowel
            yield word, ListedSpan(0, len(word), boundaries)

    def find(self, word: str) -> tuple[int, Loan] | None:
        """Return the index at which the word's loan begins, and the loan, if it has phones."""
        start, host = (0, word) if word.isalpha() else find_host(word, self._words.apostrophes)
        loan = self._pronounced.get(host)
        return (start, loan) if loan else None

    def find_spans(self, word: str) -> list[ListedSpan]:
        """Return the word's loans as if the user had listed them."""
        if word.isalpha():
            span = self._span_of_word.get(word)
            return [span] if span else []
        spans = []
        for run in self._words.letter_run.finditer(word):
            if span := self._span_of_word.get(run[0]):
                # An apostrophe after the loan stays with its last letter.
                is_elided = span.end == len(run[0]) and run.end() < len(word)
                spans.append(
                    span._replace(start=run.start(), end=run.start() + span.end + is_elided)
                )
        return spans

    def may_be_in(self, text: str) -> bool:
        """Return False if a normalised text certainly has no loan."""
        if not self._span_of_word:
            return False
        if any(apostrophe in text for apostrophe in self._words.apostrophes):
            return not self._span_of_word.keys().isdisjoint(self._words.letter_run.findall(text))
        return not self._span_of_word.keys().isdisjoint(text.split())
