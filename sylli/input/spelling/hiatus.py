"""Hiatus or diphthong: decides whether a weak vowel letter beside another vowel is a nucleus."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

import regex

from sylli.input.contexts import any_of, character_set
from sylli.input.deciders import BY_ACCENT, BY_DIAERESIS, BY_MODEL, BY_RULES
from sylli.input.patterns import in_context
from sylli.input.spelling.accents import Accents
from sylli.input.spelling.hiatus_model import HIATUS_MODELS, HiatusModel
from sylli.input.spelling.words import WordFinder
from sylli.util.memo import Memo
from sylli.util.unicode import nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.spelling_rules import Hiatus


class HiatusFinder:
    """Finds the weak vowels that are nuclei, like the i of `far-ma-ci-a` but not of `ba-cia`."""

    def __init__(
        self, hiatus: Hiatus, words: WordFinder, accents: Accents, use_model: bool
    ) -> None:
        self._hiatus = hiatus
        self._accents = accents
        self._model_name = hiatus.model if use_model else None
        if self._model_name not in shipped.names("model"):
            # A shipped model waits until it is needed, but damage to a user's is reported now.
            _ = self._model
        self._accented = re.compile(any_of(map(re.escape, sorted(accents.letters))))
        weak = f"[{character_set(hiatus.nuclear)}]"
        vowel = f"[{character_set({*words.vowels, *hiatus.nuclear})}]"
        letter = f"[{character_set(words.letters)}]"
        self._weak_beside_vowel = re.compile(f"{weak}(?:(?={vowel})|(?<={vowel}.))")
        self._word_with_two_vowels = re.compile(f"(?<!{letter}){letter}*?{vowel}{vowel}{letter}*")
        self._nuclei_of_word = Memo(self._find_in_word)

    @cached_property
    def _model(self) -> HiatusModel | None:
        return HIATUS_MODELS.load_named(self._model_name) if self._model_name else None

    @cached_property
    def _rules(self) -> regex.Pattern[str]:
        return regex.compile(any_of(in_context(rule.letter, rule) for rule in self._hiatus.rules))

    def find_nuclei(self, text: str) -> dict[int, str]:
        """Return the letter to read each such vowel as, by its offset in a normalised text."""
        nuclei: dict[int, str] = {}
        # Most single words have no such vowel, and this search is much the quicker one.
        if not self._weak_beside_vowel.search(text):
            return nuclei
        for word in self._word_with_two_vowels.finditer(text):
            for index in self._nuclei_of_word[word[0]]:
                nuclei[word.start() + index] = self._hiatus.nuclear[word[0][index]]
        return nuclei

    def list_deciders(self, text: str) -> Iterator[tuple[int, str]]:
        """Yield the offset of each weak vowel beside another vowel, with what decided its role."""
        for word in self._word_with_two_vowels.finditer(text):
            for offset, letter in enumerate(word[0], word.start()):
                if letter in self._hiatus.nuclear.values():
                    yield offset, BY_DIAERESIS
                elif letter in self._accents.letters and nfd(letter)[0] in self._hiatus.nuclear:
                    yield offset, BY_ACCENT
            for position, _, decider in self._decide(word[0]):
                yield word.start() + position, decider

    def _find_in_word(self, word: str) -> tuple[int, ...]:
        return tuple([position for position, is_nucleus, _ in self._decide(word) if is_nucleus])

    def _decide(self, word: str) -> Iterator[tuple[int, bool, str]]:
        """Yield the index of each weak vowel, whether it is a nucleus, and what decided that."""
        accent = None if word.isascii() else self._accented.search(word)
        as_in_training = word
        if accent and self._hiatus.final_accents:
            as_in_training = self._accents.strip_inner(word)
        for weak_vowel in self._weak_beside_vowel.finditer(word):
            index = weak_vowel.start()
            if accent and index > accent.start():
                yield index, False, BY_ACCENT
            elif self._model and (score := self._model.score(as_in_training, index)):
                yield index, score > 0, BY_MODEL
            else:
                yield index, bool(self._rules.match(word, index)), BY_RULES
