"""Hands words of plain letters straight to a model of spelling, without building their segments."""

from __future__ import annotations

import re
from collections.abc import Iterator
from string import ascii_lowercase

from sylli.input.spelling.reader import SpellingReader
from sylli.methods.divider import Divider
from sylli.methods.learned.patterns import Patterns
from sylli.phonology import Segment
from sylli.util import limits


class PlainWords:
    """Divides the words in which neither the reader nor the divider has anything to decide.

    Such a word is no numeral, has no clitic, and has only letters from a to z that are read as
    themselves. Each of its syllables has a vowel, so that there are no consonants to attach.
    """

    def __init__(self, reader: SpellingReader, model: Patterns) -> None:
        self._model = model
        self._read_as = reader.word_reader.letter_rules.apply
        clitics = (form for rule in reader.vocabulary.clitics for form in rule.forms)
        self._special_endings = (*clitics, *reader.vocabulary.numeral_endings)
        segments = list(_list_plain_segments(reader, model))
        self._letters = "".join(segment.phone for segment in segments)
        self._consonants = "".join(segment.phone for segment in segments if not segment.syllabic)
        # In a character set, a space stands for no letter, and keeps the set from being empty.
        self._find_bare_syllable = re.compile(rf"\.[ {self._consonants}]+\.").search

    def divide(self, word: str) -> list[str] | None:
        """Return the syllables of a word, or None if it must go through the reader."""
        is_plain = 0 < len(word) <= limits.CACHE_KEY_LENGTH and not word.strip(self._letters)
        if not is_plain or word.endswith(self._special_endings) or not word.strip(self._consonants):
            return None
        if self._read_as(word) != word:
            return None
        divided = self._model.divide_letters(word)
        return None if self._find_bare_syllable(f".{divided}.") else divided.split(".")

    def format_words(self, words: list[str], separator: str) -> Iterator[tuple[str, str]]:
        """Yield each of the words that is plain, with its output."""
        for word in words:
            if syllables := self.divide(word):
                yield word, separator.join(syllables)


def build_plain_words(reader: SpellingReader, divider: Divider) -> PlainWords | None:
    """Return None if the method needs segments, or if an option may move its boundaries."""
    has_exceptions = bool(reader.word_reader.exceptions.boundaries)
    sounds = reader.vocabulary.sounds
    has_loans = bool(reader.vocabulary.loans.words or (sounds and sounds.loans))
    if has_exceptions or has_loans or reader.vocabulary.nuclei or divider.min_distance is not None:
        return None
    return PlainWords(reader, divider.method) if isinstance(divider.method, Patterns) else None


def _list_plain_segments(reader: SpellingReader, model: Patterns) -> Iterator[Segment]:
    """Yield the segment of each letter that the reader and the model both take as it stands."""
    diaeresis = reader.vocabulary.diaeresis
    for letter in ascii_lowercase:
        is_kept = reader.words.normalise_simply(letter) == letter == model.alphabet.encode(letter)
        if not is_kept or letter in diaeresis:
            continue
        units = reader.word_reader.read_alone(letter)
        if [segment.phone for unit in units for segment in unit.segments] == [letter]:
            yield units[0].segments[0]
