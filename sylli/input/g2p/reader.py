"""The input transducer from spelling to sound: its segments are another vocabulary's phones."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import TYPE_CHECKING

import regex

from sylli.errors import OptionError, UnknownSymbolError, quote_excerpt
from sylli.input.g2p.pronunciation import Pronouncer
from sylli.input.patterns import character_set
from sylli.input.phones import PhoneReader
from sylli.input.spelling.reader import SpellingReader
from sylli.input.translate import spread
from sylli.phonology import TIE, Edge, Segment, Source, Token, Transcript, Unit, source_text
from sylli.util import limits
from sylli.util.files import line_too_long_error
from sylli.util.memo import Memo
from sylli.vocabulary.conversion import Converter

if TYPE_CHECKING:
    from sylli.options import Options

#: What is read aloud, and has no letters that say how.
_UNSPOKEN = r"(?P<unknown>[\p{L}\p{N}\p{Sc}%‰&@+=°§][\p{L}\p{M}\p{N}]*)"
#: Between words, any other sign is a pause. A hyphen or an apostrophe that touches a word is none.
_GAP = regex.compile(rf"{_UNSPOKEN}|^[-‐‑]$|['’ʼ\p{{Cf}}]|(?P<pause>\S|\n)")
_VOCALIC = ("vowel", "glide")


class SoundReader:
    def __init__(self, options: Options) -> None:
        source, target = options.source_vocabulary, options.vocabulary
        assert source and source.sounds
        self.options, self.vocabulary, self._long = options, target, source.sounds.long
        self._spelling = SpellingReader(replace(options, vocabulary=source, scope="word"), False)
        self._phones = PhoneReader(options)
        self.translator, self.ranks = self._phones.translator, self._phones.ranks
        self._pronounce, self._convert = Pronouncer(self._spelling), Converter(target)
        self._segments, self._words = Memo(self._segment), Memo(self._word)
        words = self._spelling.words
        word, marks = words.word.pattern, character_set(words.marks)
        # An elision may be typed with a blank, as in c' era.
        elided = f"(?:(?<=[^{character_set(words.vowels)}][{marks}]) {word})*" if marks else ""
        self._pattern, self._mark = re.compile(word + elided), words.marks[:1]

    def _segment(self, key: tuple[str, int]) -> Segment:
        (phone, stress), known = key, self.vocabulary.phones
        parts = [phone] if phone in known else phone.split(TIE)
        if not known.keys() >= set(parts):
            raise OptionError(f"{self.vocabulary.name} has no phone {phone}. Name another in --to.")
        segment = reduce(self.translator.tied, [self.translator.segment(p, p) for p in parts])
        segment = segment._replace(stress=stress if segment.syllabic else 0)
        mark, form = self._convert(
            segment._replace(stress=0) if self.options.no_stress else segment
        )
        return segment._replace(form=form, stress_mark=mark)

    def _word(self, word: str) -> list[tuple[tuple[object, ...], int, int]]:
        spoken = self._pronounce(word.replace(" ", self._mark))
        return [(self._segments[one.phone, one.stress][:-2], one.start, one.end) for one in spoken]

    def _tokens(self, source: Source) -> Iterator[tuple[Token, str, Sequence[int]]]:
        for token in [Token(source, 0, "word")] if isinstance(source, str) else source.tokens:
            yield token, *self._spelling.words.key(token.text)

    def __call__(self, source: Source) -> Transcript:
        text, new = source_text(source), tuple.__new__
        if len(text) > limits.RECORD_LENGTH:
            raise line_too_long_error(limit=limits.RECORD_LENGTH)
        units: list[tuple[Edge, list[Segment]]] = []
        unknown: list[str] = []
        is_paused = False
        for (token, at, edge), key, offsets in self._tokens(source):
            done, is_paused = at, is_paused or edge == "pause"
            for word in self._pattern.finditer(key):
                first = word.start()
                is_paused |= self._is_pause(text, done, at + offsets[first], unknown)
                done = at + offsets[word.end()]
                if not (phones := self._words[word[0]]):
                    continue
                if not units or is_paused or self.options.scope == "word":
                    units.append(("start" if not units else "pause" if is_paused else "word", []))
                units[-1][1].extend(
                    [
                        new(Segment, (*phone, at + offsets[first + a], at + offsets[first + b]))
                        for phone, a, b in phones
                    ]
                )
                is_paused = False
            is_paused |= self._is_pause(text, done, at + len(token), unknown)
        done_units = [Unit(self._phones.in_context(self._lengthened(s)), e) for e, s in units]
        return Transcript(tuple(done_units), tuple(unknown))

    def _is_pause(self, text: str, start: int, end: int, unknown: list[str]) -> bool:
        """Read what lies between two words."""
        if (gap := text[start:end]) in (" ", ""):
            return False
        is_pause = False
        for found in _GAP.finditer(gap):
            if found["unknown"] and self.options.unknown == "error":
                error = UnknownSymbolError(
                    f"{quote_excerpt(found[0])} has no sound in {self._spelling.vocabulary.name}. "
                    "Write it out in words, or pass --unknown pause."
                )
                raise error.at(text, start + found.start(), found[0])
            unknown += [found[0]] * bool(found["unknown"])
            is_pause |= bool(
                found["pause"] or (found["unknown"] and self.options.unknown == "pause")
            )
        return is_pause

    def _lengthened(self, segments: list[Segment]) -> tuple[Segment, ...]:
        for index in range(len(segments) - 2, 0, -1):
            if (one := segments[index]).phone in self._long and all(
                segments[index + side].natural_class in _VOCALIC for side in (-1, 1)
            ):
                half = self._segments[self._first_half(one.phone), 0]
                segments[index : index + 1] = [
                    part._replace(start=one.start + part.start, end=one.start + part.end)
                    for part in spread([half, one], one.end - one.start)
                ]
        return tuple(segments)

    def _first_half(self, phone: str) -> str:
        """A long affricate is its closure, then the affricate."""
        return self.vocabulary.geminates.get(phone) or phone.split(TIE)[0]

    def notes(self, source: Source) -> Iterator[tuple[int, str]]:
        """What decided each thing that the spelling hides, by offset."""
        yield from self._spelling.notes(source)
        for (token, at, _), key, offsets in self._tokens(source):
            for word in self._pattern.finditer(key):
                for one in self._pronounce(word[0].replace(" ", self._mark)):
                    if one.decider:
                        start, end = (offsets[word.start() + i] for i in (one.start, one.end))
                        form = self._segments[one.phone, 0].form
                        yield at + start, f"{token[start:end]} is {form}: {one.decider} decided"
