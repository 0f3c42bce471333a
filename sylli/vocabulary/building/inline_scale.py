"""Reads a sonority scale that is written in place, as in `stop < nasal < liquid < vowel`."""

from __future__ import annotations

import re

from sylli.errors import OptionError, quote_excerpt
from sylli.phonology import CLASSES

#: For each class, the classes whose sonority it takes if a scale leaves it out, nearest first.
RELATIVES = {
    "stop": ("obstruent", "affricate", "fricative", "consonant"),
    "affricate": ("obstruent", "stop", "fricative", "consonant"),
    "fricative": ("obstruent", "sibilant", "stop", "consonant"),
    "sibilant": ("fricative", "obstruent", "affricate", "stop", "consonant"),
    "nasal": ("sonorant", "liquid", "lateral", "rhotic", "consonant"),
    "lateral": ("liquid", "sonorant", "rhotic", "nasal", "consonant"),
    "rhotic": ("liquid", "sonorant", "lateral", "nasal", "consonant"),
    "glide": ("sonorant", "liquid", "rhotic", "lateral", "nasal", "consonant"),
    "consonant": ("stop", "obstruent", "affricate", "fricative"),
}
_GROUPS = ("obstruent", "liquid", "sonorant")
_SYNONYMS = {"plosive": "stop", "semivowel": "glide"}
#: A longer name in plain letters is a class or a feature, perhaps misspelt, and not a segment.
_LONGEST_SEGMENT = 2
_EXAMPLE = 'as in "stop < fricative < nasal = liquid < glide < vowel"'


def is_inline_scale(text: str) -> bool:
    """Return whether a value is a scale itself, and not a name or a path."""
    return "<" in text or ">" in text


def parse_inline_scale(text: str) -> tuple[dict[str, float], dict[str, float]]:
    """Return the sonorities of the classes and of the single segments, counted from 1."""
    if "<" in text and ">" in text:
        raise OptionError(f"a scale goes in one direction. Write it with < alone, {_EXAMPLE}.")
    levels = text.split("<") if "<" in text else text.split(">")[::-1]
    classes: dict[str, float] = {}
    segments: dict[str, float] = {}
    for sonority, level in enumerate(levels, 1):
        for written in re.split("[=,]", level):
            name = " ".join(map(_normalise_word, written.split()))
            if not name or name in classes or name in segments:
                problem = f"{quote_excerpt(name)} twice" if name else "an empty step"
                raise OptionError(f"the scale has {problem}. Name each class once, {_EXAMPLE}.")
            is_class = name.isascii() and len(name) > _LONGEST_SEGMENT and name[-1].isalpha()
            (classes if is_class else segments)[name] = sonority
    classes = {**rank_by_relatives(classes), **classes}
    # A group's classes have its sonority. Kept as a feature, it would outrank a class beside it.
    return {name: value for name, value in classes.items() if name not in _GROUPS}, segments


def _normalise_word(word: str) -> str:
    """Return a class's name in the singular and in lower case, and any other word as it is."""
    singular = word.lower().removesuffix("s")
    singular = _SYNONYMS.get(singular, singular)
    return singular if singular in CLASSES or singular in _GROUPS else word


def rank_by_relatives(ranked: dict[str, float]) -> dict[str, float]:
    """Return a sonority for each natural class that is not ranked, but has a relative that is."""
    sonorities = {}
    for name, relatives in RELATIVES.items():
        nearest = next((relative for relative in relatives if relative in ranked), None)
        if name not in ranked and nearest:
            sonorities[name] = ranked[nearest]
    return sonorities
