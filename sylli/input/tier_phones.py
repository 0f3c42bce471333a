"""Finds the nuclei that the labels of a phone tier do not show one to one.

An aligner may give each half of a diphthong a label, and leave a syllabic consonant unmarked.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sylli.input.neighbours import is_nucleus_by_rule, make_syllabic
from sylli.input.scanner import Scanner, Symbol
from sylli.input.tokens import TierUtterance
from sylli.input.translate import Translator
from sylli.phonology import TIE, Segment
from sylli.util.memo import Memo

_REMEMBERED_TIERS = 16


class _WholeLabels(NamedTuple):
    """Which complex nuclei a tier writes as single labels. Two labels are then two nuclei."""

    #: Such as aI.
    diphthongs: bool
    #: A vowel with a vocalised consonant, such as i:6.
    vocalised: bool


class TierRules:
    """Applies a vocabulary's `diphthongs`, `vocalised` and `tier_nuclei` within a tier's words."""

    def __init__(self, translator: Translator, scanner: Scanner) -> None:
        self._translator = translator
        self._scanner = scanner
        vocabulary = translator.vocabulary
        vowels = {
            name for name, phone in vocabulary.phones.items() if phone.natural_class == "vowel"
        }
        self._diphthongs = {pair for pair in vocabulary.compounds if pair[1] in vowels}
        # An alphabet with its own symbols for diphthongs, as DISC has, never splits one.
        self._has_diphthong_symbols = any(TIE in name for name in vowels)
        self._vocalised = vocabulary.lists.get("vocalised", ())
        self._nuclei = vocabulary.tier_nuclei
        self._whole_labels = Memo(self._find_whole_labels, _REMEMBERED_TIERS)

    def apply(self, symbols: Iterable[Symbol], utterance: TierUtterance) -> Iterable[Symbol]:
        """Return the symbols of a run of labels, with one syllabic segment for each nucleus."""
        if not (self._diphthongs or self._nuclei):
            return symbols
        whole = self._whole_labels[utterance.tier_labels]
        changed = []
        for word in _group_by_word(symbols):
            changed += self._mark_nuclei(self._join_diphthongs(word, whole, utterance.text))
        return changed

    def _find_whole_labels(self, labels: frozenset[str]) -> _WholeLabels:
        second_halves = {
            segment.phone.rpartition(TIE)[2]
            for label in labels
            for translation, _, _ in self._scanner.phone_symbols[label]
            for segment in translation.segments
            if segment.natural_class == "vowel" and TIE in segment.phone
        }
        others = second_halves.difference(self._vocalised)
        return _WholeLabels(
            diphthongs=bool(others) or self._has_diphthong_symbols,
            vocalised=not second_halves.isdisjoint(self._vocalised),
        )

    def _join_diphthongs(self, word: list[Symbol], whole: _WholeLabels, text: str) -> list[Symbol]:
        joined: list[Symbol] = []
        previous = None
        for symbol in word:
            _, start, _ = symbol
            # A stress mark is a symbol too, so a stressed second vowel stays a nucleus (na"i:f).
            vowel = _get_lone_vowel(symbol)
            if previous and vowel and self._is_one_nucleus(previous, vowel, whole):
                first = joined.pop()
                _, _, first_end = first
                symbol = self._scanner.fuse(first, symbol, gap=text[first_end:start])
                vowel = _get_lone_vowel(symbol)
            joined.append(symbol)
            previous = vowel
        return joined

    def _is_one_nucleus(self, left: Segment, right: Segment, whole: _WholeLabels) -> bool:
        if (left.phone, right.phone) not in self._diphthongs:
            return False
        if right.stress or "length" in right.marks:
            return False
        # Only a long vowel can end a syllable before another vowel, as in "eher" and "drawing".
        is_long = "length" in left.marks
        if right.phone in self._vocalised:
            return not (is_long and whole.vocalised)
        return not (is_long or whole.diphthongs)

    def _mark_nuclei(self, word: list[Symbol]) -> list[Symbol]:
        if not self._nuclei:
            return word
        segments = [segment for translation, _, _ in word for segment in translation.segments]
        index = 0
        for position, (translation, start, end) in enumerate(word):
            if len(translation.segments) == 1 and is_nucleus_by_rule(segments, index, self._nuclei):
                segments[index] = make_syllabic(segments[index], self._translator)
                word[position] = translation._replace(segments=(segments[index],)), start, end
            index += len(translation.segments)
        return word


def _get_lone_vowel(symbol: Symbol) -> Segment | None:
    """Return the symbol's segment if it has just one, and that is a nucleus."""
    translation, _, _ = symbol
    segments = translation.segments
    return segments[0] if len(segments) == 1 and segments[0].syllabic else None


def _group_by_word(symbols: Iterable[Symbol]) -> Iterator[list[Symbol]]:
    """Yield the symbols of each word. With no word tier, all between two pauses is one word."""
    word: list[Symbol] = []
    for symbol in symbols:
        translation, _, _ = symbol
        if translation.role in ("word", "pauses"):
            yield word
            word = []
        word.append(symbol)
    yield word
