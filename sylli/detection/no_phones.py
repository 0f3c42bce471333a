"""Recognises the tiers that hold no phones at all, though some alphabet would read them."""

from __future__ import annotations

import re
from collections import Counter

from sylli.detection.reading import GENERAL
from sylli.detection.sample import Sample
from sylli.errors import list_counts, quote_excerpt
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
#: The blanks of CTC aligners, which are at least so many, and this share of the other labels.
_BLANKS = ("ε", "<eps>", "<pad>", "[pad]", "<blank>", "<blk>", "<b>")
_LEAST_BLANKS = 4
_BLANK_SHARE = 0.3
#: Such as `a{ "dur" = "0.1" }`.
_FEATURES = re.compile(r"\S\s*[{\[(][^=]*=.*\w")
_LABEL_LENGTH = 200


def explain_lack_of_phones(sample: Sample) -> str | None:
    """Return what the labels are and what to do, if they are certainly not phones."""
    speech = sample.count_speech()
    examples = list_counts(speech, _LABELS_SHOWN)
    if blank := _find_blank(sample):
        return (
            f"{quote_excerpt(blank)} is no phone, but the blank that a CTC aligner puts between "
            "them, so the phones lack their real durations. Have the aligner give each blank's "
            "time to the phone before it."
        )
    if annotated := _find_annotated_label(speech):
        return (
            "the labels have features after the phone or the word, as in "
            f"{quote_excerpt(annotated)}. Remove the part in brackets, as with Praat's Modify > "
            "Replace interval texts."
        )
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


def _find_blank(sample: Sample) -> str | None:
    """Return a label such as `<pad>` if it is too frequent to be a pause or a vowel."""
    speech = sample.count_speech()
    for label, count in sample.labels.items():
        if label.lower() in _BLANKS and count >= _LEAST_BLANKS and sample.holds_phones:
            others = speech - Counter({label: count})
            # Greek epsilon is often typed for the vowel ɛ, and then few other labels are vowels.
            vowels = sum(number for other, number in others.items() if _is_vowel(other[0]))
            if min(count, vowels) >= _BLANK_SHARE * others.total() > 0:
                return label
    return None


def _find_annotated_label(speech: Counter[str]) -> str | None:
    annotated = [label for label in speech if _FEATURES.search(label[:_LABEL_LENGTH])]
    return annotated[0] if 2 * len(annotated) > len(speech) else None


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
