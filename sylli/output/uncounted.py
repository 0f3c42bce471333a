"""Finds the words of a spelled text that add nothing to its count of syllables."""

from __future__ import annotations

import re
from collections import Counter

from sylli.phonology import Division
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import advise

_WORDS_SHOWN = 8
_LONGEST_WORD_SHOWN = 20


def find_uncounted_words(division: Division, vocabulary: Vocabulary) -> list[str]:
    """Return the numbers, the words in other scripts and the words with no vowel letter."""
    between_syllables = []
    previous_end = 0
    for syllable in division:
        start, end = syllable.span
        between_syllables.append(division.text[previous_end:start])
        previous_end = end
    between_syllables.append(division.text[previous_end:])
    uncounted = re.findall(r"[^\W_]+", " ".join(between_syllables))
    # Some real words are no syllable, such as the Czech preposition v.
    real_words = vocabulary.spoken.words if vocabulary.spoken else frozenset()
    for unit in division.units:
        if all(syllable.extrasyllabic for syllable in unit):
            word = "".join(map(str, unit))
            if word.isalpha() and word.lower() not in real_words:
                uncounted.append(word)
    return uncounted


def suggest_remedy(vocabulary: Vocabulary, is_spoken: bool) -> str:
    """Say how to have such words counted."""
    if vocabulary.spoken and not is_spoken:
        return f"{advise('Pass', 'spoken', True)} to read out numbers and initials."
    return "Write such words out as they are said."


def describe_uncounted(words: Counter[str], vocabulary: Vocabulary, is_spoken: bool) -> str:
    """Word the notice that lists the commonest words that were left out of a count."""
    listed = ", ".join(
        f"{word[:_LONGEST_WORD_SHOWN]} × {count:,}"
        for word, count in words.most_common(_WORDS_SHOWN)
    )
    return (
        "Numbers, words with no vowel letter and words in other scripts are not counted: "
        f"{listed}. {suggest_remedy(vocabulary, is_spoken)}"
    )
