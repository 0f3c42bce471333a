"""The user's pronouncing dictionary, which `--lexicon` names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from sylli.dictionaries import DictionaryFile, parse_lines
from sylli.dictionaries.entries import Entry
from sylli.errors import InputError, SylliError
from sylli.input.converter import Converter
from sylli.input.entry_sources import EntrySources
from sylli.input.phones import PhoneReader
from sylli.input.spelling.words import Normalised, WordFinder
from sylli.input.translate import share_characters
from sylli.options import Options
from sylli.phonology import Segment, shift_offsets
from sylli.util.unicode import base_letters, nfc
from sylli.vocabulary.nonspeech import classify_nonspeech
from sylli.vocabulary.scale import find_default_scale
from sylli.vocabulary.schema import Vocabulary

_HYPHENS = "-‐‑"
#: A compound such as `c'est-à-dire` is looked for with up to so many parts.
_MOST_PARTS = 4
#: The vowels that an apostrophe may stand for, with the likeliest first.
_ELIDED_VOWELS = "eaoi"
_SENTENCE_START = re.compile(r"(?:^|[.!?…:\n])\W*$")
_LONGEST_GAP = 10
_PROBABILITY = re.compile(r"\d*\.\d+|\d+")


class EntryReader:
    """Reads the phones of a dictionary's entries, in its own alphabet."""

    def __init__(self, dictionary: DictionaryFile, alphabet: Vocabulary) -> None:
        plain = Options(vocabulary=alphabet, scale=find_default_scale(alphabet))
        if dictionary.layout.is_spaced and not alphabet.separated:
            plain = replace(plain, phone_separator=" ")
        self._reader = PhoneReader(plain)
        self._sources = EntrySources(dictionary, self._reader)

    def read(self, entry: Entry) -> list[Segment]:
        """Return the segments of an entry, with their stress."""
        phones = self._sources.add_stresses(entry.phones, entry.stresses)
        units = self._reader.read(self._sources.make(phones)).units
        return [segment for unit in units for segment in unit.segments]


class UserLexicon:
    """Looks normalised words up, and gives their phones in the alphabet that is to be printed."""

    def __init__(self, options: Options, words: WordFinder) -> None:
        assert options.lexicon
        dictionary = parse_lines(options.lexicon)
        self.name = dictionary.source or "your lexicon"
        self._source = dictionary.source
        self._words = words
        alphabet = options.lexicon_vocabulary or options.vocabulary
        self._converter = Converter(alphabet, options.vocabulary, options.no_stress, options.scale)
        self._entry_reader = EntryReader(dictionary, alphabet)
        #: Each entry is under its word in lower case, and a name or a noun with its capital too.
        self._entries: dict[str, Entry] = {}
        for entry in dictionary.entries():
            is_noise = entry.phones and classify_nonspeech(entry.phones, alphabet, False)
            if entry.word and entry.phones and not is_noise:
                self._add_entry(entry, entry.word)

    def _add_entry(self, entry: Entry, headword: str) -> None:
        """Keep a word's first entry, unless another is likelier or is spelled more like it."""
        normalised, offsets = self._words.normalise(headword)
        word = self._unify(restore_hyphens(normalised, headword, offsets).strip())
        for key in {word, word.capitalize() if headword.istitle() else word}:
            other = self._entries.get(key)
            if other is None or self._rank(entry, key) > self._rank(other, key):
                self._entries[key] = entry

    def _rank(self, entry: Entry, word: str) -> tuple[bool, bool, float]:
        headword = self._unify(nfc(entry.word or ""))
        numbers = entry.before.split()[len(headword.split()) :]
        probability = float(numbers[0]) if numbers and _PROBABILITY.fullmatch(numbers[0]) else 0
        return headword.lower() == word.lower(), headword == word, probability

    def _unify(self, word: str) -> str:
        """Write every kind of apostrophe in one way."""
        for apostrophe in self._words.apostrophes:
            word = word.replace(apostrophe, "'")
        return word

    def _find_entry(self, word: str) -> Entry | None:
        """Look a word up as it is, and then as it is typed without accents: `Etat`, `coeur`."""
        word = self._unify(word)
        return self._entries.get(word) or self._entries_by_plain_letters.get(word)

    @cached_property
    def _entries_by_plain_letters(self) -> dict[str, Entry]:
        # Reversed, so that the first of two such words is the one that stays.
        return {
            base_letters(word.casefold()).replace("œ", "oe").replace("æ", "ae"): entry
            for word, entry in reversed(self._entries.items())
            if not word.isascii()
        }

    def __contains__(self, word: str) -> bool:
        return self._find_entry(word) is not None

    def has_word(self, part: str) -> bool:
        """Return whether one side of an apostrophe is listed, and not just as a letter's name."""
        return part in self and not self._words.vowels.isdisjoint(part.lower())

    def find_words(
        self, text: str, normalised: Normalised, spans: list[tuple[int, int]]
    ) -> Iterator[tuple[str, int, int]]:
        """Yield each word as it is to be looked up, with its span in the normalised text."""
        letters = restore_hyphens(normalised.text, text, normalised.offsets)
        for start, end in self._join_compounds(spans, letters):
            word = letters[start:end]
            offset = normalised.offsets[start]
            if letters[start - 1 : start] == letters[end : end + 1] == "-" and not self.has_word(
                word
            ):
                # The t of a-t-il is a sound, as an elided word is, and not the name of a letter.
                yield word + "'", start, end + 1
            elif _has_own_capital(text, offset) and word.capitalize() in self._entries:
                yield word.capitalize(), start, end
            else:
                yield word, start, end

    def _join_compounds(self, spans: list[tuple[int, int]], text: str) -> list[tuple[int, int]]:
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
        entry = self._find_entry(word)
        assert entry
        try:
            segments = self._entry_reader.read(entry)
            return [new for segment in segments for new in self._converter.translate(segment)]
        except SylliError as error:
            raise InputError(error.message, self._source, entry.line) from None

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
        """Look `l'` up. Failing that, it is `le` without its vowel."""
        if elided in self:
            return self.build_word(elided)
        stem = elided.removesuffix("'")
        if self.has_word(stem):
            return self.build_word(stem)
        # The last resort is the name of the letter, without its vowel.
        for whole in filter(self.__contains__, [stem + vowel for vowel in (*_ELIDED_VOWELS, "")]):
            segments = self.read_phones(whole)
            if whole == stem:
                segments = [segment for segment in segments if not segment.syllabic]
            elif segments and segments[-1].syllabic:
                segments.pop()
            if segments:
                return list(share_characters(segments, len(elided)))
        return None


def _has_own_capital(text: str, offset: int) -> bool:
    """Return whether a word has a capital that the start of a sentence does not account for."""
    is_first = _SENTENCE_START.search(text[max(offset - _LONGEST_GAP, 0) : offset])
    return text[offset : offset + 2].istitle() and not is_first


def restore_hyphens(normalised: str, written: str, offsets: Sequence[int]) -> str:
    """Return a normalised text with its hyphens, each of which had become a space."""
    if " " not in normalised or not any(hyphen in written for hyphen in _HYPHENS):
        return normalised
    return "".join(
        "-" if character == " " and written[offset] in _HYPHENS else character
        for character, offset in zip(normalised, offsets, strict=False)
    )
