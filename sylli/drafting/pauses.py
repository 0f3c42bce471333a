"""Guesses which labels are pauses and noises, by their names, words, durations and neighbours."""

from __future__ import annotations

from collections import Counter
from statistics import quantiles
from typing import NamedTuple

from sylli.drafting.evidence import SILENCE, Evidence, Usage
from sylli.drafting.letters import find_stem
from sylli.vocabulary.nonspeech import classify_nonspeech

#: A label is taken to be always somewhere if it is there this often.
_NEARLY_ALWAYS = 0.9
#: A word tier that leaves out more of the labels than this is unfinished, and shows no pauses.
_MOST_OUTSIDE_WORDS = 0.6
#: A name this short, such as `#` or `gb`, is a phone in some sets. So is a label of so few letters.
_PHONE_LENGTH = 2
#: A pause lasts so many times as long as a slow phone, or less if it opens and closes tiers.
_PAUSE_FACTOR = 3
_EDGE_PAUSE_FACTOR = 1.5
#: So many occurrences show that a label is long, or that it keeps beside pauses.
_ENOUGH_DURATIONS = 3
_ENOUGH_NEIGHBOURS = 8


class Guess(NamedTuple):
    """A label's class (or `pause` or `noise`), the evidence for it, and whether that is weak."""

    kind: str
    reason: str
    is_doubtful: bool = False


def guess_by_names_and_words(evidence: Evidence) -> dict[str, Guess]:
    """Return the labels that have a usual name for a pause or a noise, or that lie in no word."""
    slow_phone = _measure_slow_phone(evidence)
    outside = sum(usage.outside_words for usage in evidence.labels.values())
    inside = sum(usage.in_words for usage in evidence.labels.values())
    words_show_pauses = outside < _MOST_OUTSIDE_WORDS * (outside + inside)
    guesses = {}
    for label, usage in evidence.labels.items():
        kind = classify_nonspeech(label, None, holds_phones=True)
        if kind and not _is_phone_despite_name(label, usage, slow_phone):
            guesses[label] = Guess(kind, f"a usual name for a {kind}")
        elif words_show_pauses and usage.outside_words >= _NEARLY_ALWAYS * usage.count:
            guesses[label] = Guess("pause", "lies between words", usage.duration < slow_phone)
    return guesses


def _is_phone_despite_name(label: str, usage: Usage, slow_phone: float) -> bool:
    # HTK counts `sp` as the end of the word before it.
    if len(label) > _PHONE_LENGTH or label.lower() == "sp":
        return False
    is_short = usage.duration < _PAUSE_FACTOR * slow_phone
    return is_short and usage.in_words > usage.outside_words


def guess_by_durations(
    evidence: Evidence, known: dict[str, Guess], letters_count: bool
) -> dict[str, Guess]:
    """Return the other labels that are too long for phones, and the breaths that lie beside them.

    `letters_count` says that the labels are written like their sounds, and are no arbitrary codes.
    """
    slow_phone = _measure_slow_phone(evidence)
    # A sung or final vowel may be as long as a pause, so what is written like a phone is spared.
    candidates = {
        label: usage
        for label, usage in evidence.labels.items()
        if label not in known
        and usage.in_words <= usage.outside_words
        and not (letters_count and 0 < len(find_stem(label)) <= _PHONE_LENGTH)
    }
    guesses = {}
    for label, usage in candidates.items():
        if reason := _explain_length(usage, slow_phone):
            guesses[label] = Guess("pause", reason, is_doubtful=True)
    neighbours = evidence.count_neighbours()
    pauses = {SILENCE, *known, *guesses}
    for label, usage in candidates.items():
        is_long = usage.duration > slow_phone
        if label not in pauses and is_long and _keeps_beside(pauses, usage, neighbours[label]):
            guesses[label] = Guess("noise", "long, and beside pauses", is_doubtful=True)
    return guesses


def _explain_length(usage: Usage, slow_phone: float) -> str | None:
    if usage.opens and usage.closes:
        if usage.opens + usage.closes == usage.count:
            return "only begins and ends tiers"
        if usage.duration > _EDGE_PAUSE_FACTOR * slow_phone:
            return "long, and begins and ends a tier"
    is_shown = usage.count >= _ENOUGH_DURATIONS or usage.opens or usage.closes
    if is_shown and usage.duration > _PAUSE_FACTOR * slow_phone:
        return "too long for a phone"
    return None


def _keeps_beside(pauses: set[str], usage: Usage, neighbours: Counter[str]) -> bool:
    beside_pauses = sum(count for label, count in neighbours.items() if label in pauses)
    return usage.count >= _ENOUGH_NEIGHBOURS and beside_pauses >= _NEARLY_ALWAYS * usage.count


def _measure_slow_phone(evidence: Evidence) -> float:
    """Return the mean duration that three quarters of the different labels stay under."""
    durations = [usage.duration for usage in evidence.labels.values()]
    return quantiles(durations, method="inclusive")[-1] if len(durations) > 1 else durations[0]
