"""The user's pronouncing dictionary, which `--lexicon` names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from sylli.dictionaries import parse_lines
from sylli.dictionaries.entries import Entry
from sylli.errors import InputError, SylliError
from sylli.input.phones import PhoneReader
from sylli.input.spelling.words import WordFinder
from sylli.input.tokens import utterance_from_list
from sylli.input.translate import share_characters
from sylli.options import Options
from sylli.phonology import Segment, Source, shift_offsets
from sylli.util.unicode import nfc
from sylli.vocabulary.conversion import Converter
from sylli.vocabulary.hierarchy import load_hierarchy
from sylli.vocabulary.nonspeech import classify_nonspeech
from sylli.vocabulary.scale import apply_hierarchy

_HYPHENS = "-‐‑"
#: A compound such as `c'est-à-dire` is looked for with up to so many parts.
_MOST_PARTS = 4
#: The vowels that an apostrophe may stand for, with the likeliest first.
_ELIDED_VOWELS = "eaoi"
_PROBABILITY = re.compile(r"\d*\.\d+|\d+")


class UserLexicon:
    """Looks normalised words up, and gives their phones in the alphabet that is to be printed."""

    def __init__(self, options: Options, words: WordFinder) -> None:
        assert options.lexicon
        dictionary = parse_lines(options.lexicon)
        self.name = dictionary.source or "your lexicon"
        self._source = dictionary.source
        self._words = words
        alphabet = options.lexicon_vocabulary or options.vocabulary
        plain = Options(vocabulary=options.vocabulary, scale=options.scale)
        self._target_reader = PhoneReader(plain)
        self._converter = None
        if alphabet is not options.vocabulary:
            self._converter = Converter(options.vocabulary)
            scale = apply_hierarchy(alphabet, load_hierarchy(alphabet.hierarchy or "sylli"), None)
            plain = Options(vocabulary=alphabet, scale=scale)
        if dictionary.layout.is_spaced and not alphabet.separated:
            plain = replace(plain, phone_separator=" ")
        self._reader = PhoneReader(plain)
        self._entries: dict[str, Entry] = {}
        for entry in dictionary.entries():
            is_noise = entry.phones and classify_nonspeech(entry.phones, alphabet, False)
            if entry.word and entry.phones and not is_noise:
                self._add_entry(entry, entry.word)

    def _add_entry(self, entry: Entry, headword: str) -> None:
        """Keep a word's first entry, unless another is likelier or is spelled more like it."""
        normalised, offsets = self._words.normalise(headword)
        word = self._unify(restore_hyphens(normalised, headword, offsets).strip())
        other = self._entries.get(word)
        if other is None or self._rank(entry, word) > self._rank(other, word):
            self._entries[word] = entry

    def _rank(self, entry: Entry, word: str) -> tuple[bool, bool, float]:
        headword = self._unify(nfc(entry.word or ""))
        numbers = entry.before.split()[len(headword.split()) :]
        probability = float(numbers[0]) if numbers and _PROBABILITY.fullmatch(numbers[0]) else 0
        return headword.lower() == word, headword == word, probability

    def _unify(self, word: str) -> str:
        """Write every kind of apostrophe in one way."""
        for apostrophe in self._words.apostrophes:
            word = word.replace(apostrophe, "'")
        return word

    def __contains__(self, word: str) -> bool:
        return self._unify(word) in self._entries

    def has_word(self, part: str) -> bool:
        """Return whether one side of an apostrophe is listed, and not just as a letter's name."""
        return part in self and not self._words.vowels.isdisjoint(part)

    def join_compounds(self, spans: list[tuple[int, int]], text: str) -> list[tuple[int, int]]:
        """Join the spans of words with hyphens between them, where they are listed as one."""
        joined = []
        index = 0
        while index < len(spans):
            start = spans[index][0]
            last = min(index + _MOST_PARTS, len(spans)) - 1
            while last > index and not self._is_compound(text[start : spans[last][1]]):
                last -= 1
            joined.append((start, spans[last][1]))
            index = last + 1
        return joined

    def _is_compound(self, text: str) -> bool:
        host = self._unify(text).rpartition("'")[2]
        return " " not in text and (text in self or ("-" in host and host in self))

    def read_phones(self, word: str) -> list[Segment]:
        """Return the segments of a listed word. An error names the line of its entry."""
        entry = self._entries[self._unify(word)]
        try:
            segments = _list_segments(self._reader, entry.phones)
            if entry.stresses and not any(segment.stress for segment in segments):
                segments = self._add_stresses(segments, entry.stresses)
            elif self._converter:
                segments = self._convert(segments, self._converter)
        except SylliError as error:
            raise InputError(error.message, self._source, entry.line) from None
        return segments

    def _add_stresses(self, segments: list[Segment], stresses: Sequence[int]) -> list[Segment]:
        """Write on each nucleus the stress that Festival gives its syllable."""
        levels = iter(stresses)
        stressed = [
            segment._replace(stress=min(next(levels, 0), 2)) if segment.syllabic else segment
            for segment in segments
        ]
        return self._convert(stressed, Converter(self._target_reader.vocabulary))

    def _convert(self, segments: list[Segment], converter: Converter) -> list[Segment]:
        phones = ["".join(converter.convert(segment)) for segment in segments]
        return _list_segments(self._target_reader, utterance_from_list(phones, False))

    def build_word(self, word: str) -> list[Segment]:
        """Return the segments of a listed word, which share its letters evenly."""
        segments = self.read_phones(word)
        return list(share_characters(segments, len(word))) if segments else []

    def build_elisions(self, letters: str) -> list[Segment] | None:
        """Return the segments of the words before a host, such as `l'`, if each can be found."""
        segments: list[Segment] = []
        for match in re.finditer("[^']+'", self._unify(letters)):
            elided = self._build_elision(match[0].strip())
            if elided is None:
                return None
            segments += [shift_offsets(segment, match.start()) for segment in elided]
        return segments

    def _build_elision(self, elided: str) -> list[Segment] | None:
        """Look `l'` up. Failing that, it is `le` without its vowel, and never the letter l."""
        if elided in self:
            return self.build_word(elided)
        stem = elided.removesuffix("'")
        if self.has_word(stem):
            return self.build_word(stem)
        for whole in filter(self.__contains__, [stem + vowel for vowel in _ELIDED_VOWELS]):
            segments = self.read_phones(whole)
            if segments and segments[-1].syllabic:
                segments.pop()
            if segments:
                return list(share_characters(segments, len(elided)))
        return None


def _list_segments(reader: PhoneReader, source: Source) -> list[Segment]:
    return [segment for unit in reader.read(source).units for segment in unit.segments]


def restore_hyphens(normalised: str, written: str, offsets: Sequence[int]) -> str:
    """Return a normalised text with its hyphens, each of which had become a space."""
    if " " not in normalised or not any(hyphen in written for hyphen in _HYPHENS):
        return normalised
    return "".join(
        "-" if character == " " and written[offset] in _HYPHENS else character
        for character, offset in zip(normalised, offsets, strict=False)
    )
