"""How well one vocabulary fits a sample.

Reading the symbols is not enough: SAMPA reads almost any ASCII. The labels must be single phones,
vowels and consonants must alternate as they do in speech, and the phones must be likely ones.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from sylli.detection.sample import Sample
from sylli.errors import quote_excerpt
from sylli.input.phones import PhoneReader
from sylli.phonology import TIE, Segment, Tone
from sylli.util.memo import Memo
from sylli.util.unicode import is_letter, nfc
from sylli.vocabulary.catalogue import Entry
from sylli.vocabulary.nonspeech import classify_nonspeech

#: The alphabets that serve any language, each with its general vocabulary.
GENERAL = {"IPA": "ipa", "SAMPA": "x-sampa"}
#: Log probabilities: of an unreadable label, an unusual phone, a sign, and phones run together.
_UNREAD, _UNUSUAL, _SIGN, _RUN_TOGETHER = -14.0, -8.0, -3.0, -2.5
_MARK, _COMMON_WORD = -2.0, 3.0
#: So many of the usual phones of a general vocabulary make up most of any language.
_COMMON = 30
_FAULTS = ("unknown", "stray")


class Fit(NamedTuple):
    name: str
    #: The log likelihood of the sample.
    score: float
    #: How many phones or letters were read, and how many of them are unusual in the language.
    size: int
    unusual: int
    unread: Counter[str]
    #: Why it does not fit. Empty if it does.
    faults: tuple[str, ...]
    #: What speaks for it.
    evidence: str
    #: Each label is one symbol.
    is_plain: bool = True
    #: One of the language's commonest phones is absent, or all of its commonest words are.
    lacks_common: bool = False

    @property
    def is_usual(self) -> bool:
        return not (self.faults or self.unread) and self.unusual <= 0.03 * self.size


class Label(NamedTuple):
    segments: tuple[Segment, ...] = ()
    signs: int = 0
    #: Symbols that were run together into one phone.
    joins: int = 0
    is_several: bool = False

    @property
    def has_tone(self) -> bool:
        return any(isinstance(mark, Tone) for one in self.segments for mark in one.marks)


@lru_cache(maxsize=100)
def likelihoods(usual: str) -> dict[str, float]:
    """Frequencies from ranks alone, by Gusein-Zade's law for the letters of an alphabet."""
    names = usual.split()
    tails = [*accumulate(1 / rank for rank in range(len(names), 0, -1))][::-1]
    return {name: math.log(tail / len(names)) for name, tail in zip(names, tails, strict=True)}


def likelihood(phones: Counter[str], usual: str) -> tuple[float, int]:
    """With how many of the phones are unusual. A diphthong counts as its first vowel."""
    known, score, unusual = likelihoods(usual), 0.0, 0
    for phone, count in phones.items():
        value = known.get(phone) or known.get(phone.split(TIE)[0])
        score += count * (value or _UNUSUAL)
        unusual += count * (value is None)
    return score, unusual


def listed(labels: Iterable[tuple[str, int]], top: int = 12) -> str:
    found = sorted(labels, key=lambda pair: -pair[1])
    more = f", and {len(found) - top:,} more" if len(found) > top else ""
    return ", ".join(f"{quote_excerpt(label)} × {count:,}" for label, count in found[:top]) + more


class VocabularyScorer:
    def __init__(self, reader: PhoneReader) -> None:
        self.scanner, self.vocabulary = reader.scanner, reader.vocabulary
        self._is_open = self.vocabulary.options.get("alphabet") in GENERAL
        self._labels = Memo(self._label)

    def _label(self, key: tuple[str, bool]) -> Label | None:
        text, holds_phones = key
        if classify_nonspeech(text, self.vocabulary, holds_phones):
            return Label(signs=bool(text))
        symbols = self.scanner.label_symbols[text]
        if not holds_phones and self.scanner.separated:
            symbols = tuple(self.scanner.scan(text, True))
        if any(meaning.role in _FAULTS for meaning, _, _ in symbols):
            return None
        parts = [meaning.segments[-1] for meaning, _, _ in symbols if meaning.segments]
        signs = sum(meaning.role != "space" for meaning, _, _ in symbols) - len(parts)
        if not holds_phones or len(parts) < 2:
            return Label(tuple(parts), signs)
        if not self.vocabulary.options["whole_labels"]:
            return Label(tuple(parts), signs, 0, not signs and parts[0].phone != parts[1].phone)
        fused = [
            meaning.segments[-1]
            for meaning, _, _ in self.scanner.phone_symbols[text]
            if meaning.segments
        ]
        is_several = not (self._is_open and _may_be_one(parts))
        return Label(tuple(fused), signs, len(parts) - 1, is_several)

    def phones(self, sample: Sample, holds_phones: bool) -> Counter[str]:
        found: Counter[str] = Counter()
        for text, count in sample.labels.items():
            for segment in (self._labels[text, holds_phones] or Label()).segments:
                found[segment.phone] += count
        return found

    def __call__(self, sample: Sample, holds_phones: bool) -> Fit:
        read = {text: self._labels[text, holds_phones] for text in sample.labels}
        unread = Counter({text: sample.labels[text] for text, one in read.items() if one is None})
        labels = {text: one for text, one in read.items() if one}
        counts, phones = sample.labels, self.phones(sample, holds_phones)
        usual, size = " ".join(self.vocabulary.lists.get("usual", ())), phones.total()
        if usual:
            score, unusual = likelihood(phones, usual)
        else:
            score, unusual = -size * math.log(len(self.vocabulary.phones)), 0
        score += _UNREAD * unread.total()
        for text, one in labels.items():
            score += counts[text] * _MARK * sum(len(segment.marks) for segment in one.segments)
            score += counts[text] * (
                _SIGN * one.signs + _RUN_TOGETHER * (one.joins + one.is_several)
            )
        if self._is_open and self.vocabulary.options.get("language"):
            # It has its tones from the general alphabet, and they are no part of its language.
            unusual += sum(counts[text] for text, one in labels.items() if one.has_tone)
        speech = sum(counts[text] for text, one in labels.items() if one.segments)
        vowels = sum(counts[x] * sum(s.syllabic for s in one.segments) for x, one in labels.items())
        several = [(text, counts[text]) for text, one in labels.items() if one.is_several]
        faults = []
        if unread.total() > 0.03 * (speech + unread.total()):
            faults.append(f"it cannot read {listed(unread.items())}")
        if (
            sum(n for _, n in several)
            > (0.02 if self.vocabulary.options["whole_labels"] else 0.15) * speech
        ):
            faults.append(f"these are no single phones: {listed(several)}")
        # The margin narrows as the sample grows.
        if size and abs(vowels / size - 0.45) > 0.17 + 0.9 / math.sqrt(size):
            faults.append(f"{vowels / size:.0%} of the phones would be vowels")
        if holds_phones:
            faults += _out_of_place(sample, labels)
        if self._is_open and not self.vocabulary.options.get("language") and size >= 15:
            consonants = [
                (s.phone[0] in usual.split()[:_COMMON], counts[text])
                for text, one in labels.items()
                for s in one.segments
                if not s.syllabic
            ]
            total = sum(count for _, count in consonants) or 1
            if sum(n for is_common, n in consonants if is_common) / total < 0.5 - 1 / math.sqrt(
                total
            ):
                faults.append("most of the consonants would be rare ones")
        noun = "label" if holds_phones else "word"
        evidence = f"it reads {speech:,} of {speech + unread.total():,} {noun}s, with "
        evidence += f"{vowels / (size or 1):.0%} vowels"
        if language := self.vocabulary.options.get("language"):
            evidence += (
                f", and {1 - unusual / (size or 1):.0%} of the phones are usual in {language}"
            )
        is_plain = not any(one.joins or one.is_several for one in labels.values())
        name, present = self.vocabulary.name, {phone.split(TIE)[0] for phone in phones}
        commonest = list(likelihoods(usual).items())[:8]
        lacks = any(p not in present and size * math.exp(value) > 4 for p, value in commonest)
        return Fit(name, score, size, unusual, unread, tuple(faults), evidence, is_plain, lacks)


def _may_be_one(parts: list[Segment]) -> bool:
    """Consonants alone, vowels with glides, or a vowel with the sonorant that colours it."""
    first, *_, last = parts
    if not any(part.syllabic for part in parts):
        return True
    vocalic = [part.syllabic or part.natural_class == "glide" for part in parts]
    is_coloured = (
        last.natural_class == "rhotic" or not first.form.isalpha() or not first.form.isascii()
    )
    return all(vocalic[:-1]) and (vocalic[-1] or is_coloured)


def _out_of_place(sample: Sample, labels: dict[str, Label]) -> list[str]:
    """Vowels that stand among vowels are consonants of another alphabet, and the reverse."""
    is_vowel = {x: one.segments[0].syllabic for x, one in labels.items() if len(one.segments) == 1}
    meets, alike, variety = Counter[str](), Counter[str](), Counter[str]()
    for pair, count in sample.pairs.items():
        if pair[0] in is_vowel and pair[1] in is_vowel:
            for label in pair:
                meets[label] += count
                variety[label] += 1
                alike[label] += count * (is_vowel[pair[0]] == is_vowel[pair[1]])
    odd = [
        (label, sample.labels[label])
        for label, count in meets.items()
        # One word said over and over can put any consonant between two others.
        if (count > 4 if is_vowel[label] else variety[label] > 5)
        and alike[label] / count > (0.55 if is_vowel[label] else 0.75) + 0.8 / math.sqrt(count)
    ]
    if sum(count for _, count in odd) > 0.02 * sample.labels.total():
        return [
            f"these would be vowels among vowels, or consonants among consonants: {listed(odd)}"
        ]
    is_clustered = alike.total() > (0.5 + 1.5 / math.sqrt(meets.total() or 1)) * meets.total()
    return ["it would make clusters that no language has"] * is_clustered


def spelling_fit(entry: Entry, sample: Sample) -> Fit:
    """From the catalogue alone. A language is known by its letters and its commonest words."""
    letters, unread, common = Counter[str](), Counter[str](), 0
    usual, stock, signs = nfc(entry.usual), set(nfc(entry.common_words).split()), 0
    for label, count in sample.labels.items():
        for word in nfc(label).lower().split():
            own = [char for char in word if is_letter(char)]
            if not entry.may_read(word):
                unread[label] += count
                continue
            for char in own:
                letters[char] += count
            signs += count * (len(word) - len(own))
            common += count * ("".join(own) in stock)
    score, unusual = likelihood(letters, usual)
    score += _UNREAD * unread.total() + _SIGN * signs + _COMMON_WORD * common
    words = sum(count * len(label.split()) for label, count in sample.labels.items()) or 1
    faults = [f"it cannot read {listed(unread.items())}"] * (unread.total() > 0.05 * words)
    faults += ["this looks like a transcription"] * sample.looks_phonetic
    if common < 0.15 * words - math.sqrt(words) / 2:
        faults.append(f"few of the words are common in {entry.language}")
    evidence = f"{common / words:.0%} of the words are among the commonest of {entry.language}"
    figures = score, letters.total(), unusual, unread
    return Fit(entry.name, *figures, tuple(faults), evidence, lacks_common=not common)
