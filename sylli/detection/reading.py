"""What one phonetic vocabulary makes of the labels of a sample."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from sylli.detection.sample import Sample
from sylli.input.phones import PhoneReader
from sylli.phonology import Segment
from sylli.resolving import resolve_options
from sylli.stages import build_reader
from sylli.util.memo import Memo
from sylli.vocabulary.loading import load_vocabulary
from sylli.vocabulary.nonspeech import classify_nonspeech
from sylli.vocabulary.schema import Vocabulary

#: The alphabets that serve any language, each with its general vocabulary.
GENERAL = {"IPA": "ipa", "SAMPA": "x-sampa"}


class Label(NamedTuple):
    """What one label stands for. A pause or a noise has no segments."""

    segments: tuple[Segment, ...] = ()
    #: How many of its symbols are no phones, such as stress marks.
    signs: int = 0
    #: How many times two of its symbols were joined into one phone, as in `aI`.
    joins: int = 0
    #: Whether it is several phones, where it should be one.
    is_several: bool = False
    #: Whether a stress mark ends it, after a consonant.
    ends_in_stress: bool = False


@dataclass
class Reading:
    """A sample as one vocabulary reads it.

    Attributes:
        vocabulary: The vocabulary.
        sample: The sample.
        holds_phones: Whether each label is meant as one phone.
        labels: What each label that can be read stands for.
        unread: How often each of the other labels occurs.
    """

    vocabulary: Vocabulary
    sample: Sample
    holds_phones: bool
    labels: dict[str, Label]
    unread: Counter[str]

    @property
    def language(self) -> str:
        """The vocabulary's language. It is empty for a general one."""
        return self.vocabulary.language

    @cached_property
    def speech(self) -> Counter[str]:
        """How often each label with a phone occurs."""
        counts = self.sample.labels
        return Counter(
            {text: counts[text] for text, label in self.labels.items() if label.segments}
        )

    def count_segments(self) -> Iterator[tuple[Segment, int]]:
        """Yield each segment of each label, with how often its label occurs."""
        for text, count in self.speech.items():
            for segment in self.labels[text].segments:
                yield segment, count

    @cached_property
    def phones(self) -> Counter[str]:
        """How often each phone occurs."""
        phones = Counter[str]()
        for segment, count in self.count_segments():
            phones[segment.phone] += count
        return phones

    @cached_property
    def vowel_share(self) -> float:
        """The share of the phones that are nuclei."""
        vowels = sum(count for segment, count in self.count_segments() if segment.syllabic)
        return vowels / (self.phones.total() or 1)


class SampleReader:
    """Reads samples in one vocabulary, and remembers each label."""

    def __init__(self, reader: PhoneReader) -> None:
        self.scanner = reader.scanner
        self._vocabulary = reader.vocabulary
        self._labels = Memo(self._read_label)

    def read(self, sample: Sample, holds_phones: bool) -> Reading:
        """Read every label of a sample."""
        labels = {}
        unread = Counter[str]()
        for text, count in sample.labels.items():
            label = self._labels[text, holds_phones]
            if label is None:
                unread[text] = count
            else:
                labels[text] = label
        return Reading(self._vocabulary, sample, holds_phones, labels, unread)

    def _read_label(self, key: tuple[str, bool]) -> Label | None:
        text, holds_phones = key
        if classify_nonspeech(text, self._vocabulary, holds_phones):
            return Label()
        symbols = self.scanner.label_symbols[text]
        if self.scanner.separated and not holds_phones:
            symbols = tuple(self.scanner.scan(text, unspaced=True))
        translations = [translation for translation, _, _ in symbols if translation.role != "space"]
        if any(translation.role in ("unknown", "stray", "marks") for translation in translations):
            return None
        segments = tuple(
            translation.segments[-1] for translation in translations if translation.segments
        )
        label = Label(segments, signs=len(translations) - len(segments))
        if not (holds_phones and segments):
            return label
        label = label._replace(ends_in_stress=translations[-1].role == "stress")
        return self._join_symbols(text, label) if len(segments) > 1 else label

    def _join_symbols(self, text: str, label: Label) -> Label:
        """Read a label of several symbols as one phone, and note if that is implausible."""
        first, second, *_ = label.segments
        if not self._vocabulary.whole_labels:
            return label._replace(is_several=not label.signs and first.phone != second.phone)
        joined = [
            translation.segments[-1]
            for translation, _, _ in self.scanner.phone_symbols[text]
            if translation.segments
        ]
        # Only IPA and SAMPA build a phone from several symbols. The others have a name for each.
        builds_phones = self._vocabulary.alphabet in GENERAL
        return label._replace(
            segments=tuple(joined),
            joins=len(label.segments) - 1,
            is_several=not (builds_phones and _may_be_one_phone(label.segments)),
        )


def _may_be_one_phone(segments: tuple[Segment, ...]) -> bool:
    """Return whether these are consonants, a diphthong, or a vowel with what colours it."""
    if not any(segment.syllabic for segment in segments):
        return True
    *leading, last = segments
    if not all(map(_is_vocalic, leading)):
        return False
    # After a plain letter, a consonant is more likely the rest of a private name, as in `ah`.
    is_plain_letter = leading[0].form.isalpha() and leading[0].form.isascii()
    return _is_vocalic(last) or last.natural_class == "rhotic" or not is_plain_letter


def _is_vocalic(segment: Segment) -> bool:
    return segment.syllabic or segment.natural_class == "glide"


@cache
def get_shipped_reader(name: str) -> SampleReader:
    """Return the reader for a shipped phonetic vocabulary, which is loaded only once."""
    reader = build_reader(resolve_options({"vocabulary": load_vocabulary(name)}))
    assert isinstance(reader, PhoneReader)
    return SampleReader(reader)
