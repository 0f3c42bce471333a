"""Tells a tier of words from other tiers by how it lies over the phones, whatever its name."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import groupby, islice
from typing import NamedTuple

from sylli.formats.recording import Interval, Tier
from sylli.util.unicode import nfd
from sylli.vocabulary.nonspeech import classify_nonspeech

#: A tier is compared with at most so many others, so that a file of many tiers takes linear time.
MAX_COMPARED = 40
#: So many labels at the start of a tier show its structure.
_SAMPLE = 300
#: Two edges are the same if they are at most so many seconds apart.
_SAME_EDGE = 0.003
#: The share of cases in which a rule must hold, since hand-corrected tiers have slips.
_NEARLY_ALL = 0.85
#: The lowest and highest mean number of phones in a word.
_FEWEST_PHONES = 1.5
_MOST_PHONES = 14
#: Few languages have longer words than this, on average.
_MOST_USUAL_PHONES = 8
#: A tier holds phrases if this share of its labels have several words.
_PHRASE_SHARE = 0.5
#: Fewer repeated labels than this do not show whether a label always has the same phones.
_FEWEST_REPEATS = 2

#: The first letters of vowels in IPA, SAMPA and ARPAbet. No vocabulary has been chosen yet.
_VOWEL = re.compile(r"[\"'ˈˌ%]?[aeiouyAEIOUYVQ@{}&123679æøœɐɑɒɔəɚɛɜɝɤɨɪɯɵʉʊʌʏ]")
#: A word starts with a letter after any punctuation, unlike a pitch, a number or `$L1`.
_WORD = re.compile(r"[\ufeff\"'’“«¿¡(\\-]*[^\W\d_]")
#: Parts of speech in the Universal and Penn sets, and ToBI's tones.
_TAG = re.compile(
    r"(?i:ADJ|ADP|ADV|AUX|[CS]?CONJ|DET|INTJ|NOUN|NUM|PRON|PROPN|PREP|PUNCT|VERB)(:.*)?"
    r"|N|V|DT|JJ[RS]?|NNP?S?|PRP\$?|RB[RS]?|VB[DGNPZ]?|NOM|VER(:.*)?|[HLM!+*%-]+"
)
#: Tiers that have a label for each word, but not the word itself.
_ABOUT_WORDS = re.compile(r"(?i)(?<![a-z])(pos|ps|tags?|gl|gloss(es)?|lemmas?|f0)(?![a-z])")


class _Span(NamedTuple):
    """A label of a higher tier, with the phones under it."""

    label: str
    phones: list[str]
    #: It starts where a phone starts, and ends where one ends.
    is_aligned: bool


class Phones:
    """The labels of speech on a tier, against which higher tiers are measured."""

    def __init__(self, tier: Tier) -> None:
        self._tier = tier
        self._phones = _list_speech(tier, True, _SAMPLE * _MOST_PHONES)
        self._middles = [(phone.start + phone.end) / 2 for phone in self._phones]

    def subdivide(self, tier: Tier) -> bool:
        """Return whether a tier's edges are edges of these phones, and its labels span several."""
        return tier is not self._tier and _are_groups_of_phones(self._list_spans(tier))

    def find_words(self, candidates: Iterable[Tier]) -> Tier | None:
        """Return the tier that is most like the words of these phones, if any is like them."""
        ranked = []
        for tier in candidates:
            if tier is self._tier or _ABOUT_WORDS.search(tier.name) or holds_phrases(tier):
                continue
            spans = self._list_spans(tier)
            if _are_groups_of_phones(spans) and self._are_covered(tier) and _are_words(spans):
                ranked.append((_rank(spans), tier))
        return max(ranked, key=lambda entry: entry[0])[1] if ranked else None

    def _list_spans(self, tier: Tier) -> list[_Span]:
        spans = []
        for start, end, label in _list_speech(tier, False, _SAMPLE):
            under = self._phones[self._count_before(start) : self._count_before(end)]
            is_aligned = bool(under) and (
                abs(under[0].start - start) <= _SAME_EDGE and abs(under[-1].end - end) <= _SAME_EDGE
            )
            spans.append(_Span(label, [phone.label for phone in under], is_aligned))
        return spans

    def _count_before(self, time: float) -> int:
        return bisect_left(self._middles, time)

    def _are_covered(self, tier: Tier) -> bool:
        """Return whether nearly all phones lie under a label, unlike on a tier of target words."""
        labels = _list_speech(tier, False, _SAMPLE)
        covered = sum(
            self._count_before(end) - self._count_before(start) for start, end, _ in labels
        )
        is_whole_tier = len(labels) < _SAMPLE
        total = len(self._phones) if is_whole_tier else self._count_before(labels[-1].end)
        return covered >= _NEARLY_ALL * total


def holds_phrases(tier: Tier) -> bool:
    """Return whether most labels are several words. A word may be spaced out, as in `k a s a`."""
    labels = [interval.label.split() for interval in _list_speech(tier, False, _SAMPLE)]
    phrases = sum(len(items) > 1 and max(map(len, items)) > 3 for items in labels)
    return phrases > _PHRASE_SHARE * len(labels)


def _list_speech(tier: Tier, holds_phones: bool, limit: int) -> list[Interval]:
    """Return the first intervals that are neither pause nor noise."""
    stripped = (Interval(start, end, label.strip()) for start, end, label in tier.intervals)
    speech = (item for item in stripped if not classify_nonspeech(item.label, None, holds_phones))
    return list(islice(speech, limit))


def _share(facts: Iterable[object]) -> float:
    """Return the share of the facts that are true."""
    truths = list(map(bool, facts))
    return sum(truths) / len(truths) if truths else 0


def _are_groups_of_phones(spans: Sequence[_Span]) -> bool:
    if _share(span.is_aligned for span in spans) < _NEARLY_ALL:
        return False
    return sum(len(span.phones) for span in spans) >= _FEWEST_PHONES * len(spans)


def _are_words(spans: Sequence[_Span]) -> bool:
    """Return whether groups of phones are words, and not longer stretches, tags or syllables."""
    if sum(len(span.phones) for span in spans) > _MOST_PHONES * len(spans):
        return False
    if _share(_WORD.match(span.label) and " " not in span.label for span in spans) < _NEARLY_ALL:
        return False
    are_syllables = not _has_longer_words(spans) and _spell_their_phones(spans)
    return not (are_syllables or _are_tags(spans))


def _are_tags(spans: Sequence[_Span]) -> bool:
    """A word has much the same phones each time that it is said, and a tag has not."""
    if _share(_TAG.fullmatch(span.label) for span in spans) > 0.5:
        return True
    last_phones: dict[str, set[str]] = {}
    are_alike = []
    for label, phones, _ in spans:
        if label in last_phones:
            shared = last_phones[label].intersection(phones)
            are_alike.append(2 * len(shared) >= len(last_phones[label].union(phones)))
        last_phones[label] = set(phones)
    return len(are_alike) >= _FEWEST_REPEATS and _share(are_alike) < 0.5


def _has_longer_words(spans: Sequence[_Span]) -> bool:
    """Return whether more labels have several vowels than slips in a syllable tier explain."""
    return _share(_count_vowel_groups(span.phones) <= 1 for span in spans) < _NEARLY_ALL


def is_vowel_like(label: str) -> bool:
    """Return whether a label begins with a vowel of some alphabet."""
    return bool(_VOWEL.match(nfd(label)))


def _count_vowel_groups(phones: list[str]) -> int:
    groups = groupby(map(is_vowel_like, phones))
    return sum(is_vowel for is_vowel, _ in groups)


def _spell_their_phones(spans: Sequence[_Span]) -> bool:
    """Return whether most labels are their phones written together."""
    return _share(_letters(span.label) == _letters("".join(span.phones)) for span in spans) > 0.5


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, text))


def _rank(spans: Sequence[_Span]) -> tuple[bool, bool, int, bool]:
    """Rank words above short phrases, syllables and morphemes, and then above transcriptions."""
    phones_per_label = sum(len(span.phones) for span in spans) / len(spans)
    return (
        phones_per_label <= _MOST_USUAL_PHONES,
        _has_longer_words(spans),
        round(phones_per_label),
        not _spell_their_phones(spans),
    )
