"""Finds the syllabic consonants that a transcription does not mark, as in ˈteɪbl and ˈbærᵊl."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence

from sylli.input.neighbours import is_nucleus_by_rule
from sylli.input.scanner import Symbol
from sylli.input.translate import Translator
from sylli.phonology import Segment
from sylli.vocabulary.rules import Nucleus

_SONORANT_CONSONANTS = ("nasal", "lateral", "rhotic")


class WordNuclei:
    """Makes nuclei of consonants within a word, by rules and by the vocabulary's `schwa_marks`."""

    def __init__(self, translator: Translator, rules: Sequence[Nucleus]) -> None:
        self._translator = translator
        self._rules = rules
        self._schwa_marks = frozenset(translator.vocabulary.schwa_marks)
        self.has_rules = bool(rules or self._schwa_marks)

    def mark(self, symbols: Iterable[Symbol], word_edges: Collection[str]) -> Iterable[Symbol]:
        """Return the symbols with those consonants syllabic. `word_edges` are roles of symbols."""
        if not self.has_rules:
            return symbols
        words = group_by_word(symbols, word_edges)
        return [symbol for word in words for symbol in self._mark_word(word)]

    def _mark_word(self, word: list[Symbol]) -> list[Symbol]:
        segments = [segment for translation, _, _ in word for segment in translation.segments]
        index = 0
        for position, (translation, start, end) in enumerate(word):
            if len(translation.segments) == 1 and self._is_unmarked_nucleus(segments, index):
                segments[index] = self._translator.make_syllabic(segments[index])
                word[position] = translation._replace(segments=(segments[index],)), start, end
            index += len(translation.segments)
        return word

    def _is_unmarked_nucleus(self, segments: Sequence[Segment], index: int) -> bool:
        if segments[index].syllabic:
            return False
        if index and segments[index].natural_class in _SONORANT_CONSONANTS:
            previous = segments[index - 1]
            if previous.natural_class != "vowel" and self._schwa_marks.intersection(previous.marks):
                return True
        return is_nucleus_by_rule(segments, index, self._rules)


def group_by_word(symbols: Iterable[Symbol], word_edges: Collection[str]) -> Iterator[list[Symbol]]:
    """Yield the symbols of each word. A word begins at a symbol with one of these roles."""
    word: list[Symbol] = []
    for symbol in symbols:
        translation, _, _ = symbol
        if translation.role in word_edges:
            yield word
            word = []
        word.append(symbol)
    yield word
