"""What a label's own letters suggest about its class."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from sylli.util.unicode import nfd
from sylli.vocabulary.loading import load_vocabulary

#: Greek and Cyrillic vowels, which IPA does not use.
_OTHER_VOWELS = "ηιουωаеиоуыэюяіє"
#: Each of these is a vowel in some phone sets and a consonant in others.
_AMBIGUOUS_LETTERS = "yYVQ"
_GLIDE_LETTERS = "yjw"
#: The marks of IPA and SAMPA that say whether a phone is a nucleus.
_SYLLABIC_MARKS = ("\u0329", "\u030d", "=")
_NONSYLLABIC_MARKS = ("\u032f", "\u0311", "_^")
#: The usual ways to write one consonant with two letters, where the first letter would mislead.
_DIGRAPHS = {
    "ch": "affricate", "jh": "affricate", "ts": "affricate", "dz": "affricate", "tʃ": "affricate",
    "dʒ": "affricate", "dh": "fricative", "rr": "rhotic",
}  # fmt: skip


def find_stem(label: str) -> str:
    """Return a label's letters, without accents, digits, signs, or a tag such as `_name`."""
    untagged = label.strip("_").partition("_")[0]
    return "".join(char for char in nfd(untagged) if char.isalpha() and char != "ː")


@cache
def _classify_letter(letter: str) -> str | None:
    if letter.lower() in _OTHER_VOWELS:
        return "vowel"
    ipa = load_vocabulary("ipa")
    phone = ipa.phone_of(letter.lower())
    return ipa.phones[phone].natural_class if phone else None


def is_vowel_letter(letter: str) -> bool:
    """Return whether a letter is a vowel in nearly every phone set."""
    return letter not in _AMBIGUOUS_LETTERS and _classify_letter(letter) == "vowel"


def suggests_vowel(label: str) -> bool | None:
    """Return whether a label is written like a vowel, or None if its letters do not tell."""
    stem = find_stem(label)
    if any(mark in label for mark in _NONSYLLABIC_MARKS):
        return False
    if stem and any(mark in label for mark in _SYLLABIC_MARKS):
        return True
    if any(map(is_vowel_letter, stem)):
        return True
    if label[-1].isdecimal():
        # The digit may be the tone of a vowel, as in pinyin's `v3`.
        return None
    # In `3:r` or `@n`, the vowel is the sign before the letters.
    begins_with_letter = label.lstrip("\"'ˈˌ_")[:1].isalpha()
    if not begins_with_letter or not stem or stem[0] in _AMBIGUOUS_LETTERS:
        return False if label.startswith("?") else None
    return False if _classify_letter(stem[0]) else None


def writes_glide_as_y(consonants: Iterable[str]) -> bool:
    """Return whether a set has the consonant `y`. Its `j` then sounds as it does in English."""
    return any(find_stem(label).lower() == "y" for label in consonants)


def name_consonant(label: str, j_is_affricate: bool) -> str:
    """Return the class that the letters suggest for a label that is no vowel."""
    stem = find_stem(label).lower()
    if not stem:
        return "stop" if label.startswith("?") else "consonant"
    if stem[:2] in _DIGRAPHS:
        return _DIGRAPHS[stem[:2]]
    if stem[0] == "j" and j_is_affricate:
        return "affricate"
    if stem[0] in _GLIDE_LETTERS or is_vowel_letter(stem[0]):
        return "glide"
    return _classify_letter(stem[0]) or "consonant"
