"""The tests that show whether a vocabulary misreads a sample's labels.

Being able to read the symbols proves little, since SAMPA reads almost any ASCII. Each test returns
its reason, with the labels at fault, or None if the reading passes.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

from sylli.detection.reading import GENERAL, Reading
from sylli.errors import list_counts
from sylli.phonology import Segment

#: Real files have a few slips, so this share of the labels may be unreadable.
_UNREAD_SHARE = 0.03
#: This share of the labels may be several phones, or more if the corpus writes such labels.
_SEVERAL_SHARE = 0.02
_SEVERAL_SHARE_IF_ALLOWED = 0.15
#: In every language, vowels are this share of the phones, give or take the margin.
_VOWEL_SHARE = 0.45
_VOWEL_MARGIN = 0.17
#: So many of a general vocabulary's usual phones make up most of any language.
_COMMON_PHONES = 30
_PHONES_TO_JUDGE_RARITY = 15
#: A label is out of place if this share of its occurrences are, and chance is this unlikely.
_NEARLY_ALWAYS = 0.85
_CHANCE = 0.002
#: In speech, at least this share of vowels touch a vowel, and of consonants touch none.
_LEAST_HIATUS_RATE = 0.25
_LEAST_CLUSTER_RATE = 0.15
#: A tier is in plain letters if this share of its labels are.
_PLAIN_SHARE = 0.97
#: A misread label matters if it changes the number of syllables by this share.
_SHARE_THAT_MATTERS = 0.01
#: This share of a language's clusters may be ones that it should not have.
_FOREIGN_CLUSTER_SHARE = 0.03


def find_refusals(reading: Reading) -> tuple[str, ...]:
    """Return the reasons why the vocabulary is certainly not the sample's."""
    tests = (check_symbols_are_known, check_labels_are_single_phones, check_share_of_vowels)
    return tuple(filter(None, (test(reading) for test in tests)))


def find_doubts(reading: Reading) -> tuple[str, ...]:
    """Return the reasons to think that the vocabulary misreads some of the labels."""
    tests = [check_consonants_are_common]
    if reading.holds_phones:
        tests += [
            check_vowels_avoid_vowels,
            check_y_is_a_vowel,
            check_consonants_touch_vowels,
            check_stress_marks_precede,
            check_clusters_are_native,
        ]
    return tuple(filter(None, (test(reading) for test in tests)))


def check_symbols_are_known(reading: Reading) -> str | None:
    """The vocabulary must have nearly all of the symbols."""
    unread = reading.unread.total()
    if unread > _UNREAD_SHARE * (reading.speech.total() + unread):
        return f"it cannot read {list_counts(reading.unread)}"
    return None


def check_labels_are_single_phones(reading: Reading) -> str | None:
    """Labels such as `ah` or `ka` are the names of a private set, or are syllables."""
    several = {text: n for text, n in reading.speech.items() if reading.labels[text].is_several}
    is_allowed = not reading.vocabulary.whole_labels
    limit = _SEVERAL_SHARE_IF_ALLOWED if is_allowed else _SEVERAL_SHARE
    if sum(several.values()) > limit * reading.speech.total():
        return f"these are not single phones: {list_counts(several)}"
    return None


def check_share_of_vowels(reading: Reading) -> str | None:
    """A little under half of all phones are vowels. A small sample may stray further from that."""
    size = reading.phones.total()
    if size and abs(reading.vowel_share - _VOWEL_SHARE) > _VOWEL_MARGIN + 0.9 / math.sqrt(size):
        return f"{reading.vowel_share:.0%} of the phones would be vowels"
    return None


def check_consonants_are_common(reading: Reading) -> str | None:
    """A private set in capitals reads in X-SAMPA as rare sounds: `T` is θ, and `K` is ɬ."""
    if reading.language or reading.vocabulary.alphabet not in GENERAL:
        return None
    common = reading.vocabulary.usual[:_COMMON_PHONES]
    consonants = Counter[str]()
    rare = Counter[str]()
    for segment, count in reading.count_segments():
        if not segment.syllabic:
            consonants[segment.form] += count
            if segment.phone[0] not in common:
                rare[segment.form] += count
    total = consonants.total()
    is_enough = common and reading.phones.total() >= _PHONES_TO_JUDGE_RARITY
    if is_enough and rare.total() > total / 2 + math.sqrt(total):
        return f"most of the consonants would be rare sounds: {list_counts(rare)}"
    return None


def check_vowels_avoid_vowels(reading: Reading) -> str | None:
    """A "vowel" that nearly always touches another is a consonant, or half of a diphthong."""
    contacts = _Contacts(reading)
    misread = {
        text: reading.speech[text]
        for text in contacts.vowels
        if contacts.touches_vowels_too_often(text)
    }
    if sum(misread.values()) > _SHARE_THAT_MATTERS * contacts.vowel_count:
        return f"these are read as vowels, but nearly always touch another: {list_counts(misread)}"
    return None


def check_y_is_a_vowel(reading: Reading) -> str | None:
    """Many private sets write the glide as `y`. That is so common that little evidence will do."""
    is_plain = _is_in_plain_letters(reading)
    has_the_vowel = reading.language and "y" in reading.vocabulary.usual
    if has_the_vowel and not is_plain:
        return None
    contacts = _Contacts(reading)
    glides = {
        text: reading.speech[text]
        for text in contacts.vowels
        if reading.labels[text].segments[-1].form == "y"
        and contacts.count_beside_vowel(text) >= _NEARLY_ALWAYS * reading.speech[text]
    }
    # In plain letters one example is enough, since a real alphabet would have shown itself.
    least = 1 if is_plain else 2
    if sum(glides.values()) >= least and not check_vowels_avoid_vowels(reading):
        return f"y is read as a vowel, but stands where a glide does: {list_counts(glides)}"
    return None


def _is_in_plain_letters(reading: Reading) -> bool:
    """Return whether nearly all labels are small letters, where SAMPA would need other signs."""
    speech = reading.speech
    plain = sum(count for text, count in speech.items() if text.isascii() and text.islower())
    has_signs = not all(map(str.isalpha, speech))
    is_enough = speech.total() >= _PHONES_TO_JUDGE_RARITY
    return is_enough and not has_signs and plain >= _PLAIN_SHARE * speech.total()


def check_consonants_touch_vowels(reading: Reading) -> str | None:
    """A "consonant" that nearly never touches a vowel is itself a vowel, or a pause."""
    contacts = _Contacts(reading)
    misread = {
        text: count
        for text, count in reading.speech.items()
        if text not in contacts.vowels and contacts.touches_vowels_too_seldom(text)
    }
    if sum(misread.values()) > _SHARE_THAT_MATTERS * contacts.vowel_count:
        return f"these are read as consonants, but seldom touch a vowel: {list_counts(misread)}"
    return None


def check_stress_marks_precede(reading: Reading) -> str | None:
    """An apostrophe at the end of a label marks a palatal consonant (`n'`), and not stress."""
    marked = {text: n for text, n in reading.speech.items() if reading.labels[text].ends_in_stress}
    if marked:
        return f"these would end in a stress mark: {list_counts(marked)}"
    return None


def check_clusters_are_native(reading: Reading) -> str | None:
    """In a language with few codas, such as Japanese, most consonants precede only vowels."""
    vocabulary = reading.vocabulary
    if not (vocabulary.codas and vocabulary.onsets):
        return None
    may_precede = {name for coda in vocabulary.codas for name in coda}
    may_precede |= {name for onset in vocabulary.onsets for name in onset[:-1]}
    foreign = Counter[str]()
    for (first, second), left, right, count in _list_junctures(reading):
        is_cluster = not (left.syllabic or right.syllabic)
        if is_cluster and may_precede.isdisjoint((left.phone, left.natural_class)):
            foreign[f"{first} {second}"] += count
    if foreign.total() > _FOREIGN_CLUSTER_SHARE * reading.speech.total():
        return f"these clusters are foreign to its language: {list_counts(foreign)}"
    return None


def _list_junctures(reading: Reading) -> Iterator[tuple[tuple[str, str], Segment, Segment, int]]:
    """Yield each pair of spoken labels, the two segments that meet there, and how often they do."""
    for (first, second), count in reading.sample.pairs.items():
        if first in reading.speech and second in reading.speech:
            left = reading.labels[first].segments[-1]
            right = reading.labels[second].segments[0]
            yield (first, second), left, right, count


class _Contacts:
    """Counts how often each label has a vowel before it, and after it."""

    def __init__(self, reading: Reading) -> None:
        self._counts = reading.speech
        self.vowels = {
            text
            for text in reading.speech
            if any(segment.syllabic for segment in reading.labels[text].segments)
        }
        self.vowel_count = sum(self._counts[text] for text in self.vowels)
        self._after_vowel = Counter[str]()
        self._before_vowel = Counter[str]()
        self._neighbours: dict[str, set[str]] = defaultdict(set)
        for (first, second), left, right, count in _list_junctures(reading):
            self._neighbours[first].add(second)
            self._neighbours[second].add(first)
            # A diphthong that the vocabulary lists is as it should be.
            if (left.phone, right.phone) in reading.vocabulary.compounds:
                continue
            if left.syllabic:
                self._after_vowel[second] += count
            if right.syllabic:
                self._before_vowel[first] += count

    def count_beside_vowel(self, text: str) -> float:
        """Estimate how many occurrences touch a vowel, taking the two sides as independent."""
        count = self._counts[text]
        after, before = self._after_vowel[text], self._before_vowel[text]
        return after + before - after * before / count

    def touches_vowels_too_often(self, text: str) -> bool:
        """Return whether a vowel has other vowels beside it more often than chance allows."""
        touching = self.count_beside_vowel(text)
        others = self.vowels - {text}
        # One word said over and over can put any vowel beside another.
        if (
            touching < _NEARLY_ALWAYS * self._counts[text]
            or len(self._neighbours[text] & others) < 2
        ):
            return False
        other_count = self.vowel_count - self._counts[text]
        hiatus_rate = (sum(map(self.count_beside_vowel, others)) - touching) / other_count
        return bool(max(hiatus_rate, _LEAST_HIATUS_RATE) ** touching < _CHANCE)

    def touches_vowels_too_seldom(self, text: str) -> bool:
        """Return whether a consonant stands apart from vowels more often than chance allows."""
        apart = self._counts[text] - self.count_beside_vowel(text)
        if apart < _NEARLY_ALWAYS * self._counts[text] or len(self._neighbours[text]) < 5:
            return False
        return bool(_LEAST_CLUSTER_RATE**apart < _CHANCE)
