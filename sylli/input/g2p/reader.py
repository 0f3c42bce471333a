"""Reads a text in spelling, and gives its segments as the phones of another vocabulary."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise
from typing import NamedTuple

import regex

from sylli.errors import InputError, OptionError, UnknownSymbolError, notice, quote_excerpt
from sylli.input.base import BaseReader, Note, check_length
from sylli.input.contexts import character_set
from sylli.input.converter import Converter
from sylli.input.g2p.derivation import DictionaryPronouncer
from sylli.input.g2p.doubling import VOCALIC, can_be_doubled, causes_doubling
from sylli.input.g2p.pronunciation import AlignedPhone, Pronouncer
from sylli.input.g2p.user_lexicon import UserLexicon
from sylli.input.neighbours import NeighbourRules
from sylli.input.spelling.reader import SpellingReader, list_tokens
from sylli.input.spelling.words import WordFinder, find_host
from sylli.input.translate import share_characters
from sylli.options import Options
from sylli.phonology import (
    TIE,
    Edge,
    Segment,
    Source,
    Token,
    Transcript,
    Unit,
    shift_offsets,
    source_text,
    with_offsets,
)
from sylli.util.memo import Memo
from sylli.util.unicode import nfc
from sylli.wording import advise, mention

#: What a reader would say aloud, though it has no letters that say how.
_UNPRONOUNCEABLE = r"(?P<unknown>[\p{L}\p{N}\p{Sc}%‰&@+=°§][\p{L}\p{M}\p{N}]*)"
#: Between words any other sign is a pause, but for an apostrophe, or a hyphen that joins them.
_BETWEEN_WORDS = regex.compile(rf"{_UNPRONOUNCEABLE}|^[-‐‑]$|['’ʼ\p{{Cf}}]|(?P<pause>\S|\n)")
_HOW_TO_LIST = "A line of that file is a word and its phones, as in `word ˈwɝd`"


class _Word(NamedTuple):
    """A word of the text, normalised, with its phones."""

    letters: str
    segments: list[Segment]


class SoundReader(BaseReader):
    """Pronounces each word, and sends a unit at each punctuation mark.

    The vocabulary of its options is the phonetic alphabet to give, and their `source_vocabulary`
    is the spelling that the text is written in.
    """

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        spelling = options.source_vocabulary
        assert spelling
        sounds = spelling.sounds if spelling.sounds and spelling.sounds.gives_phones else None
        self._spelling = SpellingReader(replace(options, vocabulary=spelling, scope="word"))
        self._words = self._spelling.words
        self._exceptions = self._spelling.word_reader.exceptions
        self._lexicon = UserLexicon(options, self._words) if options.lexicon else None
        self._word_pattern = self._words.word
        self._pronouncer: Pronouncer | DictionaryPronouncer | None = None
        if sounds and sounds.dictionary:
            word_reader = self._spelling.word_reader
            self._pronouncer = DictionaryPronouncer(spelling, word_reader, self._lexicon)
            if self._exceptions.boundaries and not self._exceptions.pronunciations:
                notice(
                    f"{mention('exceptions')} has no effect: it has no pronunciation. "
                    f"{_HOW_TO_LIST}."
                )
        elif sounds:
            self._word_pattern = _compile_word_pattern(self._words)
            self._pronouncer = Pronouncer(spelling, self._spelling.word_reader)
        elif options.exceptions:
            notice(f"{mention('exceptions')} has no effect: the words are in {mention('lexicon')}.")
        self._doubling = sounds.doubling if sounds and options.doubling else None
        self._long_phones = sounds.long if sounds else ()
        self._neighbour_rules = NeighbourRules(self.translator)
        self._converter = Converter(spelling, self.vocabulary, options.no_stress, options.scale)
        self._segments_of_word = Memo(self._build_word)

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        text = source_text(source)
        check_length(text)
        unknown: list[str] = []
        units: list[Unit] = []
        for phrase in self._read_phrases(source, unknown):
            self._stress_lone_word(phrase)
            self._double_after_words(phrase)
            groups = [word.segments for word in phrase]
            if self.options.scope == "phrase":
                groups = [list(chain.from_iterable(groups))]
            edge: Edge = "pause" if units else "start"
            for segments in groups:
                units.append(Unit(self._neighbour_rules.apply(self._lengthen(segments)), edge))
                edge = "word"
        return Transcript(tuple(units), tuple(unknown))

    def _read_phrases(self, source: Source, unknown: list[str]) -> list[list[_Word]]:
        """Return the words between each two pauses. It adds to `unknown`."""
        phrases: list[list[_Word]] = []
        for follows_pause, word in self._read_words(source, unknown):
            if follows_pause or not phrases:
                phrases.append([])
            phrases[-1].append(word)
        return phrases

    def _stress_lone_word(self, phrase: list[_Word]) -> None:
        """Stress a function word that has no other word to lean on."""
        word, segments = phrase[0]
        if self._is_in_lexicon(word):
            return
        index = self._spelling.find_missing_stress(word, segments) if len(phrase) == 1 else None
        if index is not None:
            vowel = segments[index]
            stressed = self._translate(vowel.phone, 1)[0]
            segments[index] = with_offsets(stressed, vowel.start, vowel.end)

    def _double_after_words(self, phrase: list[_Word]) -> None:
        """Apply syntactic doubling. The first half of the consonant closes the word before it."""
        if self._doubling is None:
            return
        for (word, segments), (next_word, following) in pairwise(phrase):
            is_caused = causes_doubling(word, segments, next_word, self._doubling)
            if is_caused and can_be_doubled(following):
                first_half, following[0] = self._double(following[0])
                segments.append(first_half)

    def _read_words(self, source: Source, unknown: list[str]) -> Iterator[tuple[bool, _Word]]:
        """Yield whether each word follows a pause, and the word. It adds to `unknown`."""
        text = source_text(source)
        follows_pause = False
        for token in list_tokens(source):
            follows_pause |= token.edge == "pause"
            previous_end = token.start
            for word, offsets in self._find_words(token):
                follows_pause |= self._read_gap(text, previous_end, offsets[0], unknown)
                previous_end = offsets[-1]
                pronounced = self._segments_of_word[word]
                if pronounced is None:
                    follows_pause |= self._pass_unknown_word(text, offsets[0], offsets[-1], unknown)
                    continue
                segments = [
                    with_offsets(segment, offsets[segment.start], offsets[segment.end])
                    for segment in pronounced
                ]
                if segments:
                    yield follows_pause, _Word(word, segments)
                    follows_pause = False
            token_end = token.start + len(token.text)
            follows_pause |= self._read_gap(text, previous_end, token_end, unknown)

    def _find_words(self, token: Token) -> Iterator[tuple[str, list[int]]]:
        """Yield each normalised word, with the input's offset for each letter and its end."""
        normalised = self._words.normalise(token.text)
        matches = list(self._word_pattern.finditer(normalised.text))
        words: Iterable[tuple[str, int, int]] = [(word[0], *word.span()) for word in matches]
        if self._lexicon:
            spans = [word.span() for word in matches]
            words = self._lexicon.find_words(token.text, normalised, spans)
        for word, start, end in words:
            yield word, [token.start + offset for offset in normalised.offsets[start : end + 1]]

    def _read_gap(self, text: str, start: int, end: int, unknown: list[str]) -> bool:
        """Return whether the text between two words makes a pause."""
        gap = text[start:end]
        if gap in (" ", ""):
            return False
        is_pause = False
        for match in _BETWEEN_WORDS.finditer(gap):
            if match["pause"]:
                is_pause = True
            elif match["unknown"]:
                if self.options.unknown == "error":
                    raise self._unpronounceable_error(text, start + match.start(), match[0])
                unknown.append(match[0])
                is_pause |= self.options.unknown == "pause"
        return is_pause

    def _pass_unknown_word(self, text: str, start: int, end: int, unknown: list[str]) -> bool:
        """Treat a word that the dictionary lacks as `unknown` says. Return whether it pauses."""
        word = text[start:end]
        if self.options.unknown == "error" and self._lexicon:
            message = f"{quote_excerpt(word)} is not in {self._lexicon.name}. Add it"
            error = UnknownSymbolError(f"{message}, or {advise('pass', 'unknown', 'pause')}.")
            raise error.at(text, start, word)
        if self.options.unknown == "error":
            error = UnknownSymbolError(
                f"{quote_excerpt(word)} is not in the dictionary of "
                f"{self._spelling.vocabulary.name}. {advise('Pass', 'unknown', 'pause')}, or give "
                f"it in {mention('exceptions', 'FILE')}. {_HOW_TO_LIST}."
            )
            raise error.at(text, start, word)
        unknown.append(word)
        return self.options.unknown == "pause"

    def _unpronounceable_error(self, text: str, offset: int, symbol: str) -> UnknownSymbolError:
        error = UnknownSymbolError(
            f"{quote_excerpt(symbol)} has no sound in {self._spelling.vocabulary.name}. Write it "
            f"out in words, or {advise('pass', 'unknown', 'pause')}."
        )
        return error.at(text, offset, symbol)

    def _pronounce(self, word: str) -> list[AlignedPhone] | None:
        if self._pronouncer is None:
            return None
        return self._pronouncer.pronounce(word.replace(" ", self._words.apostrophes[:1]))

    def _is_in_lexicon(self, word: str) -> bool:
        """Return whether the user's dictionary gives a word. Their exceptions come before it."""
        is_listed = self._lexicon is not None and word in self._lexicon
        return is_listed and word.lower() not in self._exceptions.pronunciations

    def _build_word(self, word: str) -> list[Segment] | None:
        if self._lexicon is None:
            return self._build_from_sounds(word)
        if self._is_in_lexicon(word):
            return self._lexicon.build_word(word)
        if isinstance(self._pronouncer, DictionaryPronouncer):
            return self._build_from_sounds(word.lower())
        return self._build_with_elision(word, self._lexicon) or self._build_from_sounds(word)

    def _build_with_elision(self, word: str, lexicon: UserLexicon) -> list[Segment] | None:
        """Read `l'eau` as `l'` and `eau`, where the user's dictionary has the last of its parts."""
        start, host = find_host(
            word.replace(" ", self._words.apostrophes[:1]), self._words.apostrophes
        )
        if host != word and not start:
            # The apostrophe ends it, as in `l' eau`.
            return lexicon.build_elisions(word)
        if host == word or not lexicon.has_word(host):
            return None
        elided = lexicon.build_elisions(word[:start])
        if elided is None and (whole := self._build_from_sounds(word)):
            elided = [segment for segment in whole if segment.start < start - 1]
        if elided is None:
            return None
        return elided + [shift_offsets(segment, start) for segment in lexicon.build_word(host)]

    def _build_from_sounds(self, word: str) -> list[Segment] | None:
        """Pronounce a word by the vocabulary's own rules or dictionary."""
        phones = self._pronounce(word)
        if phones is None:
            return None
        return [
            with_offsets(segment, aligned.start, aligned.end)
            for aligned in phones
            for segment in self._translate(aligned.phone, aligned.stress)
        ]

    def _translate(self, phone: str, stress: int = 0) -> tuple[Segment, ...]:
        """Return the alphabet's segments for a phone. Only it knows their class and sonority."""
        segment = Segment(nfc(phone.replace(TIE, "")), 0, "", phone)
        try:
            unstressed = self._converter.translate(segment)
        except InputError:
            message = (
                f"{self.vocabulary.name} has no phone {phone}. Name another in {mention('to')}."
            )
            raise OptionError(message) from None
        return self._converter.translate(segment._replace(stress=stress)) if stress else unstressed

    def _lengthen(self, segments: list[Segment]) -> list[Segment]:
        """Double the consonants that are always long between vowels, such as the ʎ of `aglio`."""
        lengthened = []
        for index, segment in enumerate(segments):
            if segment.phone in self._long_phones and _is_between_vowels(segments, index):
                lengthened += self._double(segment)
            else:
                lengthened.append(segment)
        return lengthened

    def _double(self, segment: Segment) -> list[Segment]:
        # A long affricate is its closure, and then the affricate.
        phone = self.vocabulary.geminates.get(segment.phone) or segment.phone.split(TIE)[0]
        halves = [self._translate(phone)[0], segment]
        shared = share_characters(halves, segment.end - segment.start)
        return [shift_offsets(half, segment.start) for half in shared]

    def find_sonority_sources(self, segments: Sequence[Segment]) -> list[str]:
        return self._neighbour_rules.find_sonority_sources(segments)

    def is_pronounced_by_user(self, word: str) -> bool:
        lexicon = self._lexicon
        if lexicon and word.islower() and all(map(lexicon.has_word, word.split("-"))):
            return True
        return word.lower() in self._exceptions.pronunciations

    def find_unaligned_words(self, source: Source) -> Iterator[tuple[int, int]]:
        has_rules = isinstance(self._pronouncer, Pronouncer)
        if has_rules and not self._lexicon:
            return
        for token in list_tokens(source):
            for word, offsets in self._find_words(token):
                if not has_rules or self._is_in_lexicon(word):
                    yield offsets[0], offsets[-1]

    def list_notes(self, source: Source) -> Iterator[Note]:
        yield from self._spelling.list_notes(source)
        text = source_text(source)
        for token in list_tokens(source):
            for word, offsets in self._find_words(token):
                written = text[offsets[0] : offsets[-1]]
                if self._lexicon and self._is_in_lexicon(word):
                    yield Note(
                        offsets[0], f"{written} is pronounced as {self._lexicon.name} has it"
                    )
                    continue
                if isinstance(self._pronouncer, DictionaryPronouncer):
                    yield Note(offsets[0], f"{written} {self._pronouncer.describe_source(word)}")
                for aligned in self._pronounce(word) or ():
                    if aligned.decider:
                        start, end = offsets[aligned.start], offsets[aligned.end]
                        form = self._translate(aligned.phone)[0].form
                        yield Note(start, f"{text[start:end]} is {form}: {aligned.decider} decided")


def _compile_word_pattern(words: WordFinder) -> re.Pattern[str]:
    """Return a pattern for a word, or for an elision that is typed with a space, as in `c' era`."""
    if not words.apostrophes:
        return words.word
    elided = f"[^{character_set(words.vowels)}][{character_set(words.apostrophes)}]"
    return re.compile(f"{words.word.pattern}(?:(?<={elided}) {words.word.pattern})*")


def _is_between_vowels(segments: list[Segment], index: int) -> bool:
    return 0 < index < len(segments) - 1 and all(
        segments[neighbour].natural_class in VOCALIC for neighbour in (index - 1, index + 1)
    )
