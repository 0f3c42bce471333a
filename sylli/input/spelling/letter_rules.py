"""Letters that stand for another in some contexts, as Latin u does for v in `uita`."""

from __future__ import annotations

import re

from sylli.errors import VocabularyError
from sylli.input.contexts import Environment, character_set
from sylli.input.spelling.words import WordFinder
from sylli.vocabulary.schema import Vocabulary


class LetterRules:
    """Applies the vocabulary's `read_as` rules in order, each to the result of the one before."""

    def __init__(self, vocabulary: Vocabulary, words: WordFinder, spoken: bool) -> None:
        letter = f"[{character_set(words.letters)}]"
        self._rules = []
        for rule in vocabulary.read_as:
            for named in (rule.letter, rule.reading):
                if named not in words.letters:
                    raise VocabularyError(
                        f"{vocabulary.name}: `read_as` names {named!r}, which is not one of its "
                        "letters. Write it in lower case, and list it under `segments`."
                    )
            if rule.only_spoken and not spoken:
                continue
            pattern = Environment(rule.after, rule.before, letter).around(re.escape(rule.letter))
            self._rules.append((rule, re.compile(pattern)))

    def apply(self, word: str) -> str:
        """Return a normalised word as it is to be read. Its length does not change."""
        for rule, pattern in self._rules:
            if rule.letter in word:
                word = pattern.sub(rule.reading, word)
        return word
