"""Finds the nuclei that the labels of a phone tier do not show one to one.

An aligner may give each half of a diphthong a label, and leave a syllabic consonant unmarked.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from sylli.input.scanner import Scanner, Symbol
from sylli.input.tokens import TierUtterance
from sylli.input.translate import Translator
from sylli.input.word_nuclei import WordNuclei, group_by_word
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
        self._scanner = scanner
        vocabulary = translator.vocabulary
        vowels = {
            name for name, phone in vocabulary.phones.items() if phone.natural_class == "vowel"
        }
        self._diphthongs = {pair for pair in vocabulary.compounds if pair[1] in vowels}
        # An alphabet with its own symbols for diphthongs, as DISC has, never splits one.
        self._has_diphthong_symbols = any(
            TIE in name and name in vowels and not (entry.after or entry.before)
            for *_, entry in vocabulary.symbols.values()
            for name in entry.phones
        )
        self._vocalised = vocabulary.vocalised
        self._nuclei = WordNuclei(translator, vocabulary.tier_nuclei)
        self._whole_labels = Memo(self._find_whole_labels, _REMEMBERED_TIERS)
        self._has_releases = Memo(_has_releases, _REMEMBERED_TIERS)

    def apply(self, symbols: Iterable[Symbol], utterance: TierUtterance) -> Iterable[Symbol]:
        """Return the symbols of a run of labels, with one syllabic segment for each nucleus."""
        if self._has_releases[utterance.tier_labels]:
            symbols = self._join_releases(symbols)
        if not (self._diphthongs or self._nuclei.has_rules):
            return symbols
        whole = self._whole_labels[utterance.tier_labels]
        changed = []
        for word in group_by_word(symbols, ("word", "pauses")):
            changed += self._join_diphthongs(word, whole, utterance.text)
        return self._nuclei.mark(changed, ("word", "pauses"))

    def splits_diphthongs(self, labels: frozenset[str]) -> bool:
        """Return whether the language has diphthongs, and these labels write none as one."""
        return bool(self._diphthongs) and not self._whole_labels[labels].diphthongs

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

    def _join_releases(self, symbols: Iterable[Symbol]) -> list[Symbol]:
        """Make one segment of a closure and its aspirated release, as in `k` and `kh`."""
        joined: list[Symbol] = []
        for symbol in symbols:
            translation, _, end = symbol
            if joined and _is_release(joined[-1][0].segments, translation.segments):
                closure, first, _ = joined.pop()
                form = f"{closure.segments[0].form} {translation.segments[0].form}"
                segment = translation.segments[0]._replace(form=form, start=0, end=end - first)
                symbol = translation._replace(segments=(segment,)), first, end
            joined.append(symbol)
        return joined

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


def _get_lone_vowel(symbol: Symbol) -> Segment | None:
    """Return the symbol's segment if it has just one, and that is a nucleus."""
    translation, _, _ = symbol
    segments = translation.segments
    return segments[0] if len(segments) == 1 and segments[0].syllabic else None


def _has_releases(labels: frozenset[str]) -> bool:
    return any(label.endswith("h") and label[:-1] in labels for label in labels)


def _is_release(before: tuple[Segment, ...], label: tuple[Segment, ...]) -> bool:
    """Return whether a label is the stop of the label before it, with an h."""
    is_after_stop = len(before) == len(label) == 1 and before[0].natural_class == "stop"
    return is_after_stop and label[0].phone == f"{before[0].phone}{TIE}h"
