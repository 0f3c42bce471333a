"""Cuts a transcription into translated symbols, and joins those that are one phone."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from itertools import groupby

import regex

from sylli.input import patterns
from sylli.input.run_together import WordCutter
from sylli.input.translate import PAUSE, UNKNOWN, Translation, Translator, share_characters
from sylli.phonology import OFFGLIDE, TIE, Segment
from sylli.util.memo import Memo

#: A symbol's translation, with the symbol's start and end in the text.
Symbol = tuple[Translation, int, int]
#: A label with more segments than this is a word, not a phone.
_LONGEST_PHONE = 6


class Scanner:
    """Finds the symbols of running text, and of the separate labels of a list or a tier."""

    def __init__(self, translator: Translator) -> None:
        self.translator = translator
        self._vocabulary = vocabulary = translator.vocabulary
        #: The alphabet puts spaces between its symbols, as ARPAbet does.
        self.separated = vocabulary.separated
        #: It may also be typed in whole words, as pinyin is.
        self.runs_together = bool(vocabulary.run_together)
        self._has_full_stops = vocabulary.full_stops
        #: The symbols of a label that may be a whole word.
        self.label_symbols = Memo[str, tuple[Symbol, ...]](lambda label: tuple(self.scan(label)))
        #: The symbols of a label that is a single phone.
        self.phone_symbols = Memo(self._scan_phone)
        self.is_phone = Memo(self._is_phone).__getitem__

    @cached_property
    def _symbol_pattern(self) -> regex.Pattern[str]:
        return patterns.compile_symbol_pattern(self._vocabulary)

    @cached_property
    def _separated_pattern(self) -> regex.Pattern[str]:
        return patterns.compile_separated_pattern(self._vocabulary)

    @cached_property
    def _word_cutter(self) -> WordCutter:
        return WordCutter(self._vocabulary)

    def replace_lookalikes(self, text: str) -> str:
        """Swap each look-alike, such as ' for ˈ, for what it means. Offsets stay as they are."""
        for lookalike, symbol in self._vocabulary.lookalikes.items():
            text = text.replace(lookalike, symbol)
        return text

    def scan(self, text: str, unspaced: bool = False) -> list[Symbol]:
        """Return the symbols of a text.

        `unspaced` is for a word that was typed without the spaces that its alphabet expects.
        """
        text = self.replace_lookalikes(text)
        if not self.separated:
            symbols = self._translate_matches(text, self._symbol_pattern)
        else:
            symbols = self._translate_matches(text, self._separated_pattern)
            if unspaced and self.runs_together:
                symbols = self._cut_words(text, symbols)
            elif unspaced:
                symbols = self._split_unknown(text, symbols)
        return self._join_compounds(symbols) if self._vocabulary.compounds else symbols

    def _translate_matches(self, text: str, pattern: regex.Pattern[str]) -> list[Symbol]:
        translations = self.translator.translations
        symbols = []
        start = 0
        for written in pattern.findall(text):
            translation = translations[written]
            if translation.choices:
                translation = translation.choose(text, start)
            elif written == "." and self._has_full_stops and _is_full_stop(text, start):
                translation = PAUSE
            end = start + len(written)
            symbols.append((translation, start, end))
            start = end
        return symbols

    def _split_unknown(self, text: str, symbols: list[Symbol]) -> list[Symbol]:
        """Read each unknown symbol again, as several that were run together."""
        split = []
        for translation, start, end in symbols:
            if translation is not UNKNOWN:
                split.append((translation, start, end))
                continue
            for inner, first, last in self._translate_matches(
                text[start:end], self._symbol_pattern
            ):
                split.append((inner, start + first, start + last))
        return split

    def _cut_words(self, text: str, symbols: list[Symbol]) -> list[Symbol]:
        """Read each unknown symbol again, as a word. One that cannot be read whole is kept."""
        translations = self.translator.translations
        cut: list[Symbol] = []
        for symbol in symbols:
            translation, start, end = symbol
            inner: list[Symbol] = []
            if translation is UNKNOWN:
                for name, first, last in self._word_cutter.cut(text[start:end]):
                    written = text[start + first : start + last]
                    inner.append(
                        (_rewrite(translations[name], written), start + first, start + last)
                    )
            cut += inner or [symbol]
        return cut

    def _join_compounds(self, symbols: Iterable[Symbol]) -> list[Symbol]:
        """Join the pairs that the vocabulary lists as diphthongs or affricates."""
        joined: list[Symbol] = []
        previous = None
        for symbol in symbols:
            translation, _, _ = symbol
            if previous and translation.segments and self._is_compound(previous, translation):
                symbol = self.fuse(joined.pop(), symbol)
                translation, _, _ = symbol
            joined.append(symbol)
            previous = translation.segments[-1] if translation.segments else None
        return joined

    def _is_compound(self, left: Segment, following: Translation) -> bool:
        right = following.segments[0]
        if (left.phone, right.phone) not in self._vocabulary.compounds:
            return False
        if "nonsyllabic" in left.marks and right.syllabic and "nonsyllabic" not in right.marks:
            return False
        if "length" in left.marks and self._vocabulary.short_diphthongs:
            # A long vowel ends its syllable, unless a vocalised consonant closes it.
            return right.phone in self._vocabulary.vocalised
        # A second vowel that is long or optional is no part of a diphthong.
        return not (right.syllabic and ("(" in right.marks or "length" in right.marks))

    def _is_phone(self, label: str) -> bool:
        """Return whether a label can be one phone: any vowels stand together at one end of it."""
        segments = [
            segment
            for translation, _, _ in self.label_symbols[label]
            for segment in translation.segments
        ]
        runs = list(groupby(segments, lambda segment: segment.syllabic))
        return len(runs) <= 2 and len(segments) <= _LONGEST_PHONE

    def _scan_phone(self, label: str) -> tuple[Symbol, ...]:
        symbols = self.label_symbols[label]
        if any(translation.role == "pauses" for translation, _, _ in symbols):
            # No pause lies inside a phone, so in a label such as s_v the _v is a diacritic.
            marked = self.translator.translations[label]
            if marked.segments:
                return ((marked, 0, len(label)),)
        if len(symbols) > 1 and self._vocabulary.whole_labels and self.is_phone(label):
            return tuple(self._join_into_phone(symbols))
        return symbols

    def _join_into_phone(self, symbols: Iterable[Symbol]) -> list[Symbol]:
        """Make one segment of a label's symbols where they can be one, and else bind them."""
        joined: list[Symbol] = []
        # The last segment so far, and whether a stress mark has come after it.
        previous = None
        is_adjacent = False
        for translation, start, end in symbols:
            if previous and translation.segments:
                first = translation.segments[0]
                if is_adjacent and _can_be_one_phone(previous, first):
                    translation, start, end = self.fuse(joined.pop(), (translation, start, end))
                else:
                    translation = translation._replace(is_bound=previous.syllabic != first.syllabic)
            joined.append((translation, start, end))
            is_adjacent = bool(translation.segments)
            if translation.role != "stress":
                previous = translation.segments[-1] if translation.segments else None
        return joined

    def fuse(self, first_symbol: Symbol, second_symbol: Symbol, gap: str = "") -> Symbol:
        """Tie the last segment of one symbol to the next symbol, with `gap` between their forms."""
        first, start, _ = first_symbol
        second, _, end = second_symbol
        *leading, left = first.segments
        right = second.segments[-1]
        ties = [TIE] * (right.phone.count(TIE) + 1) if left.marks else []
        right_marks = [OFFGLIDE if mark == "nonsyllabic" else mark for mark in right.marks]
        fused = self.translator.tie(left, right)._replace(
            form=left.form + gap + right.form,
            marks=(*left.marks, *ties, *right_marks),
            stress=left.stress or right.stress,
        )
        if len(second.segments) > 1:
            # A length mark on an affricate's second half lengthens its closure: tsː is t + ts.
            leading.append(left)
        segments = share_characters([*leading, fused], end - start)
        return first._replace(segments=segments), start, end


def _rewrite(translation: Translation, written: str) -> Translation:
    """Return a translation whose segments print, and span, as the input wrote them."""
    segments = [segment._replace(form=written) for segment in translation.segments]
    return translation._replace(
        segments=share_characters(segments, len(written)) if segments else ()
    )


def _is_full_stop(text: str, offset: int) -> bool:
    """Return whether a dot ends a sentence: it touches a word, and a space follows it."""
    return bool(text[offset - 1 : offset].strip()) and text[offset + 1 : offset + 2].isspace()


def _can_be_one_phone(left: Segment, right: Segment) -> bool:
    """Return whether these are a vowel and its off-glide, or consonants that are no geminate."""
    if left.syllabic:
        return right.syllabic or right.natural_class == "glide"
    is_geminate = left.phone in (right.phone, right.phone[0])
    return not (right.syllabic or is_geminate)
