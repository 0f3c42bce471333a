"""An input reduced to what the choice of a vocabulary needs: its labels, and which ones meet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise, takewhile
from typing import Literal

import regex

from sylli.dictionaries.cells import LETTERS_PER_PHONE
from sylli.util.spans import Span, SpanFinder
from sylli.vocabulary.nonspeech import classify_nonspeech

#: A letter or a sign that may be a phone, or else a diacritic or a tag, such as `_h` or `_verb`.
_BASE_OR_DIACRITIC = regex.compile(r"_[^_]+|[^\p{M}\p{Lm}\p{Sk}:\d\"'%\\~`!-]|^\d$")
#: What transcriptions have and spelling has not: IPA's letters, or SAMPA's signs inside a word.
_PHONETIC = regex.compile(
    r'[\u0250-\u02bb\u02c8\u02cc\u02d0ŋð]|\p{Ll}\p{Lu}|\w[@"{:\\]\w|@$|^[@?]\w'
)
#: A text is a transcription if this share of its words have a phonetic sign.
_PHONETIC_SHARE = 0.15
#: So many lines or different words of a text are looked at, and so much of each word.
_TEXT_SIZE = 5000
_LABEL_LENGTH = 200
#: So many words of a word tier are looked at.
_TIER_WORDS = 1000


@dataclass
class Sample:
    """The labels of a tier, or the words of a text.

    Attributes:
        labels: How often each label occurs.
        pairs: How often each label is followed by each other.
        words: If there is a word tier, how often each word has each sequence of labels.
        unit: What each label is, if the file shows that: a `syllable`, a `word` in spelling, or a
            `transcription` of one.
        language: The language that the file declares, if any.
        may_be_sampa: Whether words in plain letters may be a transcription. On most tiers they
            are spelling, even if SAMPA has all their letters.
    """

    labels: Counter[str] = field(default_factory=Counter)
    pairs: Counter[tuple[str, str]] = field(default_factory=Counter)
    words: Counter[tuple[str, tuple[str, ...]]] = field(default_factory=Counter)
    unit: Literal["syllable", "word", "transcription", ""] = ""
    language: str = ""
    may_be_sampa: bool = True

    def add(self, labels: Sequence[str]) -> Sample:
        """Count a series of labels, and return this sample."""
        self.labels.update(labels)
        self.pairs.update(pairwise(labels))
        return self

    def add_words(self, words: Sequence[Span], labels: Sequence[Span]) -> None:
        """Count the first words of a word tier, each with the labels that lie in it."""
        words = words[:_TIER_WORDS]
        find_word = SpanFinder(words).find
        last_end = max((end for _, end, _ in words), default=0)
        inside: list[list[str]] = [[] for _ in words]
        for start, end, label in takewhile(lambda span: span[0] <= last_end, labels):
            if (index := find_word(start, end)) is not None:
                inside[index].append(label.strip())
        for (_, _, word), spoken in zip(words, inside, strict=True):
            if not classify_nonspeech(word.strip(), None, False):
                self.words[word.strip()[:_LABEL_LENGTH], tuple(spoken[:_LABEL_LENGTH])] += 1

    def __add__(self, other: Sample) -> Sample:
        if not self.labels:
            return replace(other)
        return Sample(
            self.labels + other.labels,
            self.pairs + other.pairs,
            self.words + other.words,
            self.unit if self.unit == other.unit else "",
            self.language if self.language == other.language else "",
            self.may_be_sampa and other.may_be_sampa,
        )

    def count_speech(self) -> Counter[str]:
        """Count the labels that are not among the usual ones for pauses and noises."""
        speech = Counter[str]()
        for label, count in self.labels.items():
            if not classify_nonspeech(label, None, True):
                speech[label] = count
        return speech

    @property
    def holds_phones(self) -> bool:
        """Whether the labels are too short to be words."""
        if self.unit:
            return False
        speech = self.count_speech()
        letters = sum(count * _count_letters(label) for label, count in speech.items())
        return letters <= LETTERS_PER_PHONE * speech.total()

    @property
    def looks_phonetic(self) -> bool:
        """Whether many labels have signs that ordinary spelling does not use."""
        if self.unit == "transcription":
            return True
        speech = self.count_speech()
        marked = [n for label, n in speech.items() if _PHONETIC.search(label[:_LABEL_LENGTH])]
        return sum(marked) > _PHONETIC_SHARE * speech.total()


def _count_letters(label: str) -> int:
    return sum(len(match) == 1 for match in _BASE_OR_DIACRITIC.findall(label[:_LABEL_LENGTH]))


def text_sample(lines: Iterable[str], separators: Iterable[str | None] = ()) -> Sample:
    """Count what stands between spaces, or between the user's separators, at a text's start."""
    sample = Sample()
    signs = [sign for sign in separators if sign]
    for line in islice(lines, _TEXT_SIZE):
        for sign in signs:
            line = line.replace(sign, " ")
        sample.add([word[:_LABEL_LENGTH] for word in line.split(None, _TEXT_SIZE)[:_TEXT_SIZE]])
        if len(sample.labels) > _TEXT_SIZE:
            break
    return sample
