"""The tests of the syllables themselves. Each shows a misreading, whatever the language."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median
from typing import TYPE_CHECKING

from sylli.errors import list_counts
from sylli.phonology import Segment

if TYPE_CHECKING:
    from sylli.corpus.timing import TimedSyllable

#: So many syllables of a tier are examined.
_SYLLABLES = 3000
#: The median syllable lasts between these, in seconds, from the fastest speech to slow singing.
_SHORTEST_SYLLABLE = 0.07
_LONGEST_SYLLABLE = 1.5
#: Fewer syllables than this may be drawn out, or be a made-up example. Then only this is too long.
_SYLLABLES_FOR_A_RATE = 8
_IMPOSSIBLE_SYLLABLE = 10.0
#: A consonant that lasts this long, and so many times as long as most, is a pause or a breath.
_LONGEST_CONSONANT = 0.3
_TIMES_AS_LONG = 3
#: Such labels matter if they take this share of the time.
_SHARE_OF_TIME = 0.02
#: Words of one or two consonants are ordinary, as Russian `v` is. Longer ones need a nucleus.
_SHORTEST_FULL_WORD = 3
#: Missing nuclei matter if there are two, and they are this share of the syllables.
_SHARE_OF_SYLLABLES = 0.015

_OBSTRUENTS = ("stop", "affricate", "fricative", "sibilant")


def check_times(syllables: Sequence[TimedSyllable]) -> str | None:
    """Syllables of an impossible length show that the times are in another unit."""
    durations = [timed.end - timed.start for timed in syllables[:_SYLLABLES]]
    if not durations:
        return None
    typical = median(durations)
    is_odd = not _SHORTEST_SYLLABLE <= typical <= _LONGEST_SYLLABLE
    if typical > _IMPOSSIBLE_SYLLABLE or (is_odd and len(durations) >= _SYLLABLES_FOR_A_RATE):
        return f"a typical syllable would last {typical:.3g} s"
    return None


def find_doubts(syllables: Sequence[TimedSyllable], knows_language: bool) -> list[str]:
    """Return the reasons to think that some labels of a phone tier were misread."""
    syllables = syllables[:_SYLLABLES]
    tests = [check_consonants_are_short, check_words_have_nuclei]
    if not knows_language:
        tests.append(check_sonorants_touch_vowels)
    return [reason for test in tests if (reason := test(syllables))]


def check_consonants_are_short(syllables: Sequence[TimedSyllable]) -> str | None:
    """A "consonant" that is usually very long is a pause or a breath."""
    durations = defaultdict(list)
    for timed in syllables:
        for segment, (start, end) in zip(
            timed.syllable.segments, pairwise(timed.times), strict=True
        ):
            if not segment.syllabic:
                durations[segment.form].append(end - start)
    if not durations:
        return None
    medians = {form: median(times) for form, times in durations.items()}
    limit = max(_LONGEST_CONSONANT, _TIMES_AS_LONG * median(medians.values()))
    # A speaker may draw out a consonant once, so a single example must be longer still.
    long = {
        form: len(durations[form])
        for form, typical in medians.items()
        if typical > (limit if len(durations[form]) > 1 else _TIMES_AS_LONG * limit)
    }
    long_time = sum(sum(durations[form]) for form in long)
    if long_time > _SHARE_OF_TIME * sum(timed.end - timed.start for timed in syllables):
        return f"these are read as consonants, but last as long as pauses: {list_counts(long)}"
    return None


def check_words_have_nuclei(syllables: Sequence[TimedSyllable]) -> str | None:
    """A word, or all that lies between two pauses, has a nucleus unless it is very short."""
    without = Counter[str]()
    for segments in _group_by_word(syllables):
        if len(segments) >= _SHORTEST_FULL_WORD and not any(
            segment.syllabic for segment in segments
        ):
            without[" ".join(segment.form for segment in segments)] += 1
    if _is_many(without, syllables):
        return f"these words would have no nucleus: {list_counts(without, 6)}"
    return None


def check_sonorants_touch_vowels(syllables: Sequence[TimedSyllable]) -> str | None:
    """A nasal or a liquid that an obstruent cuts off from the vowel is probably a nucleus."""
    cut_off = Counter[str]()
    for timed in syllables:
        for before, segment in pairwise(timed.syllable.coda):
            is_sonorant = segment.natural_class in ("nasal", "lateral", "rhotic")
            if is_sonorant and before.natural_class in _OBSTRUENTS:
                cut_off[f"{before.form} {segment.form}"] += 1
    if _is_many(cut_off, syllables):
        return f"these may hold a syllabic consonant that is not marked: {list_counts(cut_off, 6)}"
    return None


def _is_many(cases: Counter[str], syllables: Sequence[TimedSyllable]) -> bool:
    return cases.total() > max(1, _SHARE_OF_SYLLABLES * len(syllables))


def _group_by_word(syllables: Sequence[TimedSyllable]) -> Iterator[list[Segment]]:
    for _, group in groupby(syllables, lambda timed: (timed.run, timed.word_number)):
        yield [segment for timed in group for segment in timed.syllable.segments]
