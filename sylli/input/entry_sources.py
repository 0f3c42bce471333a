"""Turns a dictionary's transcription into what the reader takes, in the light of the whole file."""

from __future__ import annotations

import re
from collections.abc import Sequence

from sylli.dictionaries import DictionaryFile
from sylli.input.base import BaseReader
from sylli.input.phones import PhoneReader
from sylli.input.spacing import SpacedPhones
from sylli.input.tokens import place_on_tier
from sylli.phonology import Source, Token, Utterance
from sylli.vocabulary.conversion import Speller

#: So many entries show whether the dictionary writes a diphthong as one phone.
_ENTRIES_LOOKED_AT = 600
#: Stands between two syllables of an entry that lists them.
SYLLABLE_GAP = " . "


class EntrySources:
    """Makes the source for each transcription of one dictionary."""

    def __init__(self, dictionary: DictionaryFile, reader: BaseReader) -> None:
        self._reader = reader if isinstance(reader, PhoneReader) else None
        self._notations = Speller(reader.vocabulary).stress
        separators = self._reader.separators if self._reader else None
        #: What cuts a transcription into phones, if spaces separate them and the alphabet has none.
        self.spacing = separators if isinstance(separators, SpacedPhones) else None
        #: The dictionary's phones, if it writes each half of a diphthong as one, as WikiPron does.
        self._halved_labels: frozenset[str] = frozenset()
        if self._reader and self.spacing:
            entries = dictionary.sample(_ENTRIES_LOOKED_AT)
            labels = frozenset(" ".join([entry.phones for entry in entries]).split())
            if self._reader.tier_rules.splits_diphthongs(labels):
                self._halved_labels = labels

    @property
    def are_plain_text(self) -> bool:
        """Whether a transcription with separated phones is its own source."""
        return not self._halved_labels

    def make(self, phones: str) -> Source:
        """Return the source for a transcription."""
        if self.spacing and self._halved_labels:
            utterance = Utterance(phones, tuple(self.spacing.tokenize(phones)), holds_phones=True)
            return place_on_tier(utterance, self._halved_labels)
        if self._reader and self._reader.spacing and " " in phones:
            # The file's phones are not separated, so however short these parts are, they are words.
            words = [Token(word[0], word.start(), "word") for word in re.finditer(r"\S+", phones)]
            return Utterance(phones, tuple(words), holds_phones=False)
        return phones

    def add_stresses(self, phones: str, stresses: Sequence[int]) -> str:
        """Write on each nucleus the stress that Festival gives its syllable, if it has none."""
        if not any(stresses):
            return phones
        syllables = zip(phones.split(SYLLABLE_GAP), stresses, strict=False)
        return SYLLABLE_GAP.join([self._stress(text, level) for text, level in syllables])

    def _stress(self, syllable: str, level: int) -> str:
        notation = self._notations.get(level) or self._notations.get(1)
        if not (level and notation and self._reader):
            return syllable
        labels = syllable.split()
        for index, label in enumerate(labels):
            translations = [symbol[0] for symbol in self._reader.scanner.label_symbols[label]]
            segments = [segment for item in translations for segment in item.segments]
            if any(item.stress for item in translations) or any(item.stress for item in segments):
                break
            if any(segment.syllabic for segment in segments):
                labels[index] = notation.mark + label + notation.digit
                break
        return " ".join(labels)
