"""The cells that describe a whole word, in a table that has a row for each."""

from __future__ import annotations

from sylli.phonology import Division


def describe_stress(word: Division) -> int | str | None:
    """Return the number of the stressed syllable. Several numbers are joined by spaces."""
    syllables = [syllable for syllable in word if not syllable.extrasyllabic]
    stressed = [number for number, syllable in enumerate(syllables, 1) if syllable.stress == 1]
    if len(stressed) == 1:
        return stressed[0]
    return " ".join(map(str, stressed)) or None


def describe_structure(word: Division) -> str:
    """Return the consonants and vowels of each syllable, as in `CV.CVC`."""
    return " ".join(".".join(syllable.structure for syllable in unit) for unit in word.units)
