"""The words that have a listed pronunciation: the user's, the vocabulary's and a dictionary's."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from sylli.errors import (
    InputError,
    SylliError,
    UnknownSymbolError,
    VocabularyError,
    missing_extra_error,
    quote_excerpt,
)
from sylli.input.g2p.user_lexicon import UserLexicon
from sylli.input.phones import PhoneReader
from sylli.input.spelling.exceptions import ListedPronunciation
from sylli.options import Options
from sylli.phonology import Segment
from sylli.util.files import read_text
from sylli.util.memo import Memo
from sylli.vocabulary.dictionary_rules import Dictionary
from sylli.vocabulary.loading import load_vocabulary
from sylli.vocabulary.scale import find_default_scale

PRIMARY, SECONDARY = 1, 2
#: A word and its phones. A later variant, as in `read(2)`, and a comment do not match.
_ENTRY = re.compile(r"(?m)^([^\s(#]+)[ \t]+([^#\n]+)")
_VARIANT = re.compile(r"(?m)^([^\s(#]+)\(\d+\)[ \t]+([^#\n]+)")


class Phone(NamedTuple):
    """A phone of a pronunciation."""

    name: str
    stress: int
    syllabic: bool


Phones = tuple[Phone, ...]


class Lexicon:
    """Looks words up, and reads their transcriptions.

    Args:
        name: The name of the spelling vocabulary.
        dictionary: That vocabulary's `sounds: dictionary`.
        user_entries: The pronunciations in `--exceptions`, by word.
        user_lexicon: The user's dictionary, whose words may be the stems of others.
    """

    def __init__(
        self,
        name: str,
        dictionary: Dictionary,
        user_entries: Mapping[str, ListedPronunciation],
        user_lexicon: UserLexicon | None = None,
    ) -> None:
        self._name = name
        self._dictionary = dictionary
        self._user_lexicon = user_lexicon
        can_do_without = user_lexicon and dictionary.package and not find_spec(dictionary.package)
        self._entries = {} if can_do_without else _load_entries(name, dictionary)
        self._phones_of_transcription = Memo(self._read_transcription)
        self.user_words = {
            word: self._read_user_entry(entry) for word, entry in user_entries.items()
        }

    def __contains__(self, word: str) -> bool:
        is_shipped = word in self._entries or word in self._dictionary.words
        return is_shipped or word in self.user_words or word in (self._user_lexicon or ())

    def look_up(self, word: str) -> Phones | None:
        """Return the phones of a word, or None if no list has it."""
        if word in self.user_words:
            return self.user_words[word]
        if self._user_lexicon and word in self._user_lexicon:
            return _list_phones(self._user_lexicon.read_phones(word))
        transcription = self._dictionary.words.get(word) or self._entries.get(word)
        if transcription is None:
            return None
        phones = self.read(transcription)
        primaries = [index for index, phone in enumerate(phones) if phone.stress == PRIMARY]
        if len(primaries) < 2:
            return phones
        kept = primaries[0] if word in self._dictionary.first_stress else primaries[-1]
        return (*demote_stress(phones[:kept]), phones[kept], *demote_stress(phones[kept + 1 :]))

    def is_common(self, word: str, forms: int = 1) -> bool:
        """Return whether a word is listed in so many inflected forms, which names mostly lack."""
        endings = self._dictionary.common_endings
        if word in self.user_words or word in (self._user_lexicon or ()) or not endings:
            return True
        return sum(word + ending in self for ending in endings) >= forms

    def read(self, transcription: str) -> Phones:
        """Return the phones of a transcription in the dictionary's alphabet."""
        return self._phones_of_transcription[transcription]

    def _read_transcription(self, transcription: str) -> Phones:
        alphabet = self._dictionary.alphabets[0]
        try:
            return self._read_in(alphabet, transcription)
        except UnknownSymbolError as error:
            raise VocabularyError(
                f"{quote_excerpt(transcription)} under `sounds: dictionary` has "
                f"{quote_excerpt(error.symbol)}, which is not in {alphabet}. Correct it.",
                self._name,
            ) from None

    def _read_in(self, alphabet: str, transcription: str) -> Phones:
        units = _build_reader(alphabet).read(transcription).units
        return _list_phones(segment for unit in units for segment in unit.segments)

    def _read_user_entry(self, entry: ListedPronunciation) -> Phones:
        problems = []
        for alphabet in self._dictionary.alphabets:
            try:
                phones = self._read_in(alphabet, entry.transcription)
            except UnknownSymbolError as error:
                problems.append(f"{quote_excerpt(error.symbol)} is not in {alphabet}")
            else:
                return _complete_stress(phones, entry)
        raise InputError(f"{', and '.join(problems)}. Correct it.", entry.source, entry.line)


def _list_phones(segments: Iterable[Segment]) -> Phones:
    return tuple(Phone(segment.phone, segment.stress, segment.syllabic) for segment in segments)


def demote_stress(phones: Phones) -> Phones:
    """Turn each primary stress into a secondary one."""
    return tuple(
        phone._replace(stress=SECONDARY) if phone.stress == PRIMARY else phone for phone in phones
    )


def _complete_stress(phones: Phones, entry: ListedPronunciation) -> Phones:
    """Stress a monosyllable that has no stress digit, and refuse a longer word with no stress."""
    nuclei = sum(phone.syllabic for phone in phones)
    if any(phone.stress for phone in phones) or (nuclei == 1 and "0" in entry.transcription):
        return phones
    if nuclei != 1:
        message = f"{quote_excerpt(entry.transcription)} has no stressed vowel. Mark one."
        raise InputError(message, entry.source, entry.line)
    return tuple(phone._replace(stress=PRIMARY) if phone.syllabic else phone for phone in phones)


@cache
def _build_reader(alphabet: str) -> PhoneReader:
    vocabulary = load_vocabulary(alphabet)
    return PhoneReader(Options(vocabulary=vocabulary, scale=find_default_scale(vocabulary)))


def list_variants(name: str, dictionary: Dictionary, word: str) -> list[list[Segment]]:
    """Return the segments of each later entry that the dictionary's file has for a word."""
    transcriptions = _read_variants(_find_file(name, dictionary)) if dictionary.package else {}
    reader = _build_reader(dictionary.alphabets[0])
    variants = [reader.read(transcription).units for transcription in transcriptions.get(word, ())]
    return [[segment for unit in units for segment in unit.segments] for units in variants]


def _load_entries(name: str, dictionary: Dictionary) -> Mapping[str, str]:
    return _read_entries(_find_file(name, dictionary)) if dictionary.package else {}


def _find_file(name: str, dictionary: Dictionary) -> Path:
    """Return the dictionary's file. Its package is found, and never imported."""
    spec = find_spec(dictionary.package)
    if spec and spec.submodule_search_locations:
        return Path(next(iter(spec.submodule_search_locations)), dictionary.file)
    if dictionary.extra:
        raise missing_extra_error(f"Pronouncing {name}", dictionary.extra)
    raise SylliError(
        f"Pronouncing {name} needs the Python package {dictionary.package}. Install it."
    )


@cache
def _read_variants(path: Path) -> dict[str, list[str]]:
    variants: dict[str, list[str]] = {}
    for word, transcription in _VARIANT.findall(read_text(str(path))):
        variants.setdefault(word.lower(), []).append(transcription.strip())
    return variants


@cache
def _read_entries(path: Path) -> dict[str, str]:
    # Reversed, so that the first of a word's entries is the one that stays.
    entries = reversed(_ENTRY.findall(read_text(str(path))))
    return {word.lower(): transcription.strip() for word, transcription in entries}
