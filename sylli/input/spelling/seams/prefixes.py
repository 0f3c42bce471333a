"""Prefixes that keep their boundary, whatever the method would make of the letters."""

from __future__ import annotations

import re

from sylli.input.contexts import any_of, character_set, look_ahead
from sylli.input.spelling.words import WordFinder
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.spelling_rules import Prefixes

_MAX_STACKED = 3
_LONGEST_STEM_ONSET = 6


class PrefixFinder:
    """Finds the ends of the vocabulary's `word_prefixes`, the longest that fits first."""

    def __init__(self, vocabulary: Vocabulary, words: WordFinder) -> None:
        letter = f"[{character_set(words.letters)}]"
        forms = [(form, rule) for rule in vocabulary.word_prefixes for form in rule.forms]
        forms.sort(key=lambda pair: -len(pair[0]))
        prefix = any_of(_build_prefix_pattern(form, rule, letter) for form, rule in forms)
        # What is left of the word must have a vowel.
        consonants = f"[{character_set(words.letters - words.vowels)}]{{0,{_LONGEST_STEM_ONSET}}}"
        prefix += f"(?={consonants}[{character_set(words.vowels)}])"
        self._first_prefix = re.compile(f"(?<!{letter}){prefix}")
        self._next_prefix = re.compile(prefix)

    def find_ends(self, text: str) -> list[int]:
        """Return the offsets in a normalised text at which a prefix ends. Prefixes may stack."""
        ends = []
        for first in self._first_prefix.finditer(text):
            ends.append(first.end())
            for _ in range(_MAX_STACKED - 1):
                following = self._next_prefix.match(text, ends[-1])
                if following is None:
                    break
                ends.append(following.end())
        return ends


def _build_prefix_pattern(form: str, rule: Prefixes, letter: str) -> str:
    pattern = re.escape(form)
    exceptions = [
        tuple("" if character == "#" else character for character in word[len(form) :])
        for word in rule.exceptions
        if word.startswith(form)
    ]
    if exceptions:
        pattern += f"(?!{look_ahead(exceptions, letter)})"
    if rule.before:
        pattern += look_ahead(rule.before, letter)
    return pattern
