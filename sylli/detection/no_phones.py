"""Recognises the tiers that hold no phones at all, though some alphabet would read them."""

from __future__ import annotations

from collections import Counter

from sylli.detection.reading import GENERAL
from sylli.detection.sample import Sample
from sylli.errors import list_counts
from sylli.vocabulary.loading import load_vocabulary
from sylli.wording import mention

#: Fewer different labels than this could be anything.
_LEAST_VARIETY = 6
_NEARLY_ALL = 0.9
#: A list of words in alphabetical order begins with one vowel, and speech with several.
_LEAST_VOWELS = 3
#: Labels that spell nearly all of so many different words are their letters.
_LEAST_WORDS = 8
#: In X-SAMPA these letters are rare sounds. With no word tier, this share of them shows spelling.
_LETTERS_OF_SPELLING = "cq"
_SHARE_OF_SUCH_LETTERS = 0.015
_LABELS_SHOWN = 6


def explain_lack_of_phones(sample: Sample) -> str | None:
    """Return what the labels are and what to do, if they are certainly not phones."""
    speech = sample.count_speech()
    examples = list_counts(speech, _LABELS_SHOWN)
    if _are_numbers(speech):
        return (
            f"the labels are numbers, not phones: {examples}. If Kaldi wrote them, put in the "
            "names from its phones.txt, with `utils/int2sym.pl -f 5 phones.txt`."
        )
    if _are_capital_letters(speech):
        return (
            f"the labels are letters, not phones: {examples}. {_advise_on_letters(sample)} If each "
            "letter does stand for one sound, draft a vocabulary with `sylli vocab new mine.yaml "
            "--labels FILE`."
        )
    if not sample.holds_phones and _are_vowel_to_vowel_units(speech):
        return (
            f"the labels run from one vowel to the next, and are not phones: {examples}. Name the "
            f"phone tier with {mention('tier')}, or get one from an aligner."
        )
    return None


def suspect_letters(sample: Sample) -> str | None:
    """Return why the labels may be letters, and what to do. In some languages those are phones."""
    speech = sample.count_speech()
    if not _are_single_letters(speech):
        return None
    if len(sample.words) >= _LEAST_WORDS:
        spelled = sum(_spells(labels, word) for word, labels in sample.words)
        if spelled < _NEARLY_ALL * len(sample.words):
            return None
        reason = "they spell the words"
    else:
        telling = {letter: speech[letter] for letter in _LETTERS_OF_SPELLING if speech[letter]}
        is_ascii = all(label.isascii() and label.islower() for label in speech)
        if not is_ascii or sum(telling.values()) <= _SHARE_OF_SUCH_LETTERS * speech.total():
            return None
        reason = f"they include {list_counts(telling)}"
    return (
        f"the labels seem to be letters, not phones, since {reason}. {_advise_on_letters(sample)}"
    )


def _are_numbers(speech: Counter[str]) -> bool:
    """A few digits are vowels in SAMPA, but no alphabet is all digits."""
    return bool(speech) and all(map(str.isdecimal, speech)) and any(len(x) > 1 for x in speech)


def _are_single_letters(speech: Counter[str]) -> bool:
    """Aligners of letters also label the apostrophe, and the space as `|`."""
    letters = [label for label in speech if label not in "'’|-"]
    return len(letters) >= _LEAST_VARIETY and all(len(x) == 1 and x.isalpha() for x in letters)


def _are_capital_letters(speech: Counter[str]) -> bool:
    """SAMPA writes the commonest phones in lower case, and ARPAbet's vowels have two letters."""
    return _are_single_letters(speech) and not any(map(str.islower, speech))


def _are_vowel_to_vowel_units(speech: Counter[str]) -> bool:
    """Neither words nor phones nearly all begin with a vowel, and go on to other sounds."""
    units = [label for label in speech if len(label) > 1 and _is_vowel(label[0])]
    if len(units) < _LEAST_VARIETY or len({label[0] for label in units}) < _LEAST_VOWELS:
        return False
    on_vowel = sum(count for label, count in speech.items() if _is_vowel(label[0]))
    return on_vowel >= _NEARLY_ALL * speech.total()


def _is_vowel(symbol: str) -> bool:
    for name in GENERAL.values():
        vocabulary = load_vocabulary(name)
        if phone := vocabulary.phone_of(symbol):
            return vocabulary.phones[phone].natural_class == "vowel"
    return False


def _spells(labels: tuple[str, ...], word: str) -> bool:
    return [*filter(str.isalpha, "".join(labels).lower())] == [*filter(str.isalpha, word.lower())]


def _advise_on_letters(sample: Sample) -> str:
    if sample.words:
        return (
            "To divide the words by their spelling, name it, as in "
            f"{mention('vocabulary', 'en-orth')}."
        )
    return (
        "Use an aligner that writes phones, or divide a tier of words, as with "
        f"{mention('vocabulary', 'en-orth')}."
    )
