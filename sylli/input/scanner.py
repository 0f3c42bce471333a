"""Cutting a string or a token into symbols, and joining those that are one phone."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import groupby

import regex

from sylli.input import patterns
from sylli.input.translate import PAUSE, UNKNOWN, Translation, Translator, spread
from sylli.phonology import Segment
from sylli.util.memo import Memo

#: A meaning, with the offsets of its symbol.
Symbol = tuple[Translation, int, int]
_LONGEST_PHONE = 6


class Scanner:
    def __init__(self, translator: Translator) -> None:
        self.translator, self.vocabulary = translator, translator.vocabulary
        self.separated = bool(self.vocabulary.options.get("separated"))
        self._lookalikes = list(self.vocabulary.lookalikes.items())
        #: The symbols of a token that may be any length, and of one that is a single phone.
        self.labels = Memo[str, tuple[Symbol, ...]](lambda text: tuple(self.scan(text)))
        self.phones = Memo(self._phone)
        self.is_phone = Memo(self._is_phone).__getitem__

    @cached_property
    def _pattern(self) -> regex.Pattern[str]:
        return patterns.token_pattern(self.vocabulary, self.separated)

    @cached_property
    def _longest_first(self) -> regex.Pattern[str]:
        return patterns.token_pattern(self.vocabulary, False)

    def plain(self, text: str) -> str:
        """With each look-alike swapped for what it means. Offsets stay as they are."""
        for old, new in self._lookalikes:
            text = text.replace(old, new)
        return text

    def scan(self, text: str, unspaced: bool = False) -> Iterable[Symbol]:
        """`unspaced` is for a word typed with no blank, in an alphabet that wants them."""
        symbols = self._symbols(self.plain(text), self._pattern, unspaced and self.separated)
        return self._joined(symbols, False) if self.vocabulary.compounds else symbols

    def _symbols(self, text: str, pattern: regex.Pattern[str], unspaced: bool) -> Iterator[Symbol]:
        meanings, end = self.translator.meanings, 0
        full_stops = self.vocabulary.options.get("full_stops")
        for token in pattern.findall(text):
            start, end = end, end + len(token)
            meaning = meanings[token]
            if meaning.choices:
                meaning = meaning.at(text, start)
            elif full_stops and token == "." and _is_full_stop(text, start):
                meaning = PAUSE
            if unspaced and meaning is UNKNOWN:
                inner = self._symbols(token, self._longest_first, False)
                yield from ((one, start + a, start + b) for one, a, b in inner)
            else:
                yield meaning, start, end

    def _is_phone(self, text: str) -> bool:
        """A token is no word: it has no vowel, or vowels in one run at one of its ends."""
        segments = [one for meaning, _, _ in self.labels[text] for one in meaning.segments]
        runs = [is_vowel for is_vowel, _ in groupby(segments, lambda one: one.syllabic)]
        return len(runs) < 3 and len(segments) <= _LONGEST_PHONE

    def _phone(self, text: str) -> tuple[Symbol, ...]:
        symbols = self.labels[text]
        if len(symbols) < 2 or not self.vocabulary.options["whole_labels"]:
            return symbols
        return tuple(self._joined(symbols, True)) if self.is_phone(text) else symbols

    def _joined(self, symbols: Iterable[Symbol], is_phone: bool) -> Iterator[Symbol]:
        held: Symbol | None = None
        last: Segment | None = None
        for meaning, start, end in symbols:
            if held and held[0].segments and meaning.segments:
                left, right = held[0].segments[-1], meaning.segments[0]
                is_listed = (left.phone, right.phone) in self.vocabulary.compounds
                if _are_one(left, right) if is_phone else is_listed and _is_bare(right):
                    held = self._fused(held, meaning, end)
                    continue
            if is_phone and last and meaning.segments:
                meaning = meaning._replace(is_bound=last.syllabic != meaning.segments[0].syllabic)
            if held:
                yield held
            held = meaning, start, end
            if meaning.role != "stress":
                last = meaning.segments[-1] if meaning.segments else None
        if held:
            yield held

    def _fused(self, held: Symbol, meaning: Translation, end: int) -> Symbol:
        (*before, left), right, start = held[0].segments, meaning.segments[-1], held[1]
        one = self.translator.tied(left, right)._replace(
            form=left.form + right.form,
            marks=(*left.marks, *(mark for mark in right.marks if mark != "nonsyllabic")),
            stress=left.stress or right.stress,
        )
        # The length of an affricate's second half is that of its closure.
        before += [left] * (len(meaning.segments) > 1)
        return held[0]._replace(segments=spread([*before, one], end - start)), start, end


def _is_full_stop(text: str, at: int) -> bool:
    return bool(text[at - 1 : at].strip()) and text[at + 1 : at + 2].isspace()


def _is_bare(right: Segment) -> bool:
    """A second vowel that is long or optional is no part of a diphthong."""
    return not (right.syllabic and {"(", "length"}.intersection(right.marks))


def _are_one(left: Segment, right: Segment) -> bool:
    """Within one phone: vowels and their off-glides, or consonants other than a geminate."""
    if left.syllabic:
        return right.syllabic or right.natural_class == "glide"
    is_geminate = left.phone in (right.phone, right.phone[0])
    return not (right.syllabic or is_geminate)
