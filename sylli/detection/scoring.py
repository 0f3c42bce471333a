"""Says how well one vocabulary fits a sample: how likely its phones are, and what is amiss."""

from __future__ import annotations

import math
from collections import Counter
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from sylli.detection import label_checks
from sylli.detection.languages import count_words, weigh_words
from sylli.detection.reading import GENERAL, Reading
from sylli.detection.sample import Sample
from sylli.errors import list_counts
from sylli.phonology import OFFGLIDE, TIE, Tone
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary.catalogue import Entry

# What each of these adds to a score, which is the logarithm of a probability.
_UNREAD_LABEL = -14.0
_UNUSUAL_PHONE = -8.0
_SIGN = -3.0
_JOINED_SYMBOL = -2.5
_DIACRITIC = -2.0
_COMMON_WORD = 3.0

_TILDE = "\N{COMBINING TILDE}"

#: One of a language's commonest phones is missed if so many of it were to be expected.
_COMMONEST_PHONES = 8
_EXPECTED_OCCURRENCES = 4
#: A spelling may be unable to read this share of the words, which are foreign names.
_UNREAD_WORD_SHARE = 0.05


class Fit(NamedTuple):
    """How well a vocabulary fits a sample.

    Attributes:
        name: The vocabulary's name.
        score: The log likelihood of the sample.
        size: How many phones or letters were read.
        unusual: How many of those are unusual in the vocabulary's language.
        unread: How often each label that cannot be read occurs.
        refusals: The reasons why it is certainly the wrong vocabulary.
        doubts: The reasons to think that it misreads some labels.
        evidence: What speaks for it.
        lacks_common: Whether one of the language's commonest phones or letters is missing.
    """

    name: str
    score: float
    size: int
    unusual: int
    unread: Counter[str]
    refusals: tuple[str, ...]
    doubts: tuple[str, ...]
    evidence: str
    lacks_common: bool

    @property
    def faults(self) -> tuple[str, ...]:
        """All that speaks against the vocabulary."""
        return self.refusals + self.doubts

    @property
    def unusual_share(self) -> float:
        """The share of the phones or letters that are unusual in the language."""
        return self.unusual / (self.size or 1)


@lru_cache(maxsize=100)
def _estimate_frequencies(usual: str) -> dict[str, float]:
    """Return each phone's frequency from its rank alone, by Gusein-Zade's law for letters."""
    phones = usual.split()
    sums = [*accumulate(1 / rank for rank in range(len(phones), 0, -1))][::-1]
    return {phone: total / len(phones) for phone, total in zip(phones, sums, strict=True)}


def score_phones(phones: Counter[str], usual: str) -> tuple[float, int]:
    """Return the log likelihood of some phones, and how many of them are not `usual`."""
    frequencies = _estimate_frequencies(usual)
    score = 0.0
    unusual = 0
    for phone, count in phones.items():
        # A diphthong counts as its first vowel.
        frequency = frequencies.get(phone) or frequencies.get(phone.split(TIE)[0])
        if frequency:
            score += count * math.log(frequency)
        else:
            score += count * _UNUSUAL_PHONE
            unusual += count
    return score, unusual


def _lacks_common_phone(phones: Counter[str], usual: str, size: int) -> bool:
    present = {phone.split(TIE)[0] for phone in phones}
    commonest = list(_estimate_frequencies(usual).items())[:_COMMONEST_PHONES]
    return any(
        phone not in present and size * frequency > _EXPECTED_OCCURRENCES
        for phone, frequency in commonest
    )


def fit_phones(reading: Reading) -> Fit:
    """Score a phonetic vocabulary's reading of a sample."""
    usual = " ".join(reading.vocabulary.usual)
    size = reading.phones.total()
    if usual:
        score, unusual = score_phones(reading.phones, usual)
    else:
        score, unusual = -size * math.log(len(reading.vocabulary.phones)), 0
    unusual += _count_foreign_marks(reading)
    # A carrier sentence that is said many times over has no more phones to show than once.
    size_without_repeats = min(size, len(reading.sample.pairs)) if reading.holds_phones else size
    return Fit(
        name=reading.vocabulary.name,
        score=score + _score_notation(reading),
        size=size,
        unusual=unusual,
        unread=reading.unread,
        refusals=label_checks.find_refusals(reading),
        doubts=label_checks.find_doubts(reading),
        evidence=_describe_reading(reading, unusual),
        lacks_common=_lacks_common_phone(reading.phones, usual, size_without_repeats),
    )


def _score_notation(reading: Reading) -> float:
    """Prefer the vocabulary in which each label is one plain symbol."""
    score = _UNREAD_LABEL * reading.unread.total()
    for text, label in reading.labels.items():
        diacritics = sum(
            mark not in (TIE, OFFGLIDE) for part in label.segments for mark in part.marks
        )
        joins = label.joins + label.is_several
        cost = _DIACRITIC * diacritics + _SIGN * label.signs + _JOINED_SYMBOL * joins
        score += reading.sample.labels[text] * cost
    return score


def _count_foreign_marks(reading: Reading) -> int:
    """A language's IPA or SAMPA inherits tones and nasal vowels, which it may never use."""
    vocabulary = reading.vocabulary
    if not (reading.language and vocabulary.alphabet in GENERAL):
        return 0
    has_nasal_vowels = vocabulary.telltales or _TILDE in nfd(" ".join(vocabulary.usual))
    return sum(
        count
        for segment, count in reading.count_segments()
        if any(isinstance(mark, Tone) for mark in segment.marks)
        or (not has_nasal_vowels and _TILDE in segment.marks)
    )


def _describe_reading(reading: Reading, unusual: int) -> str:
    read = reading.speech.total()
    noun = "labels" if reading.holds_phones else "words"
    text = f"it reads {read:,} of {read + reading.unread.total():,} {noun}"
    text += f", with {reading.vowel_share:.0%} vowels"
    if reading.language:
        usual_share = 1 - unusual / (reading.phones.total() or 1)
        text += f", and {usual_share:.0%} of the phones are usual in {reading.language}"
    return text


def fit_spelling(entry: Entry, sample: Sample) -> Fit:
    """Score a spelling by its letters and its commonest words, without loading it."""
    words = count_words(sample.count_speech().items())
    unread = Counter({word: count for word, count in words.items() if not entry.may_read(word)})
    letters = Counter[str]()
    for word, count in (words - unread).items():
        for letter in word:
            letters[letter] += count
    usual = nfc(entry.usual)
    score, unusual = score_phones(letters, usual)
    evidence = weigh_words(words, entry.language)
    score += _UNREAD_LABEL * unread.total() + _COMMON_WORD * evidence.share * words.total()
    refusals = []
    if unread.total() > _UNREAD_WORD_SHARE * words.total():
        refusals.append(f"it cannot read {list_counts(unread)}")
    if sample.looks_phonetic:
        refusals.append("this looks like a transcription")
    return Fit(
        name=entry.name,
        score=score,
        size=letters.total(),
        unusual=unusual,
        unread=unread,
        refusals=tuple(refusals),
        doubts=(),
        evidence=str(evidence),
        lacks_common=_lacks_common_phone(letters, usual, sum(map(len, words))),
    )
