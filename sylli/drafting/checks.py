"""Turns away labels that are no phones, and says what to do with them instead."""

from __future__ import annotations

from sylli.drafting.evidence import SILENCE, Evidence
from sylli.drafting.letters import find_stem, is_vowel_letter
from sylli.errors import InputError, quote_excerpt
from sylli.util import limits
from sylli.wording import mention

_NEARLY_ALL = 0.85
#: Fewer different spellings than this may be numbered codes, such as `phone1` and `phone2`.
_FEWEST_STEMS = 5
#: No language has so many phones, even with tones and tags.
_MOST_PHONES = 1000
#: Letters come with a gap after each word. That takes so many runs, of so few labels on average.
_FEWEST_RUNS = 5
_LONGEST_MEAN_WORD = 6
#: So many words show whether the labels spell them.
_FEWEST_WORDS = 10


def check_phones(evidence: Evidence, phones: list[str]) -> None:
    """Raise an `InputError` unless these labels, which are no pauses, can be single phones."""
    if not phones:
        raise InputError(
            f"all its labels are pauses or noises. Name the phone tier with {mention('tier')}."
        )
    for label in phones:
        if len(label.split()) > 1 or len(label) > limits.SYMBOL_LENGTH:
            raise InputError(f"{quote_excerpt(label)} is not a single phone. {_advise_on_words()}")
    examples = ", ".join(map(quote_excerpt, phones[:3]))
    if _are_larger_units(evidence, phones):
        if all(is_vowel_letter(stem[0]) for stem in map(find_stem, phones) if stem):
            raise InputError(
                f"its labels ({examples}) run from one vowel to the next, so they hide the "
                "boundaries of syllables. Name the tier of phones that they were made from with "
                f"{mention('tier')}, or count each label as one syllable."
            )
        raise InputError(f"its labels ({examples}) are words or syllables. {_advise_on_words()}")
    if _are_letters(evidence, phones):
        raise InputError(f"its labels ({examples}) are letters, not phones. {_advise_on_words()}")


def _are_larger_units(evidence: Evidence, phones: list[str]) -> bool:
    """Return whether nearly every label has a vowel of its own, as no series of phones does."""
    stems = {label: find_stem(label) for label in phones}
    with_vowel = [label for label in phones if any(map(is_vowel_letter, stems[label]))]
    long_stems = {stems[label] for label in with_vowel if len(stems[label]) > 1}
    share = _count(evidence, with_vowel) / _count(evidence, phones)
    return len(phones) > _MOST_PHONES or (share > _NEARLY_ALL and len(long_stems) >= _FEWEST_STEMS)


def _are_letters(evidence: Evidence, phones: list[str]) -> bool:
    """Return whether the labels are capitals with a gap after each word, as wav2vec2 writes."""
    if not all(len(label) == 1 and label == label.upper() for label in phones):
        return False
    runs = sum(evidence.pairs[gap, label] for gap in (SILENCE, "|") for label in phones)
    has_short_runs = runs >= _FEWEST_RUNS and _count(evidence, phones) < _LONGEST_MEAN_WORD * runs
    return has_short_runs and any(map(is_vowel_letter, phones))


def find_warning(evidence: Evidence, phones: list[str], letters_count: bool) -> str | None:
    """Return a reason to distrust the whole draft, if there is one."""
    words = evidence.words.total()
    if words >= _FEWEST_WORDS and evidence.spelled_words > _NEARLY_ALL * words:
        return (
            "the labels spell the words. Unless the language is written as it sounds, they are "
            f"letters, not phones. {_advise_on_words()}"
        )
    if all(label.isdecimal() for label in phones):
        return (
            "the labels are numbers, so every class is a guess. If they are Kaldi's, replace them "
            "with the names in its phones.txt, and you may need no draft."
        )
    if not letters_count:
        return (
            "the labels are not written like their sounds, so only the vowels were guessed. "
            "Check them, and give each consonant its class, which decides where clusters divide."
        )
    return None


def _count(evidence: Evidence, labels: list[str]) -> int:
    return sum(evidence.labels[label].count for label in labels)


def _advise_on_words() -> str:
    return (
        f"If the file has a tier of phones, name it with {mention('tier')}. Otherwise align it "
        "with a phone aligner, such as WebMAUS or the Montreal Forced Aligner, or divide its "
        "written words with a spelling vocabulary, as in "
        "`sylli annotate FILE -v en-orth --tier WORDS`."
    )
