"""Hiatus or diphthong: whether a weak vowel letter beside another vowel is a nucleus."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

import regex

from sylli.input import patterns
from sylli.input.spelling.hiatus_model import HiatusModel, load_hiatus_model
from sylli.input.spelling.words import Words
from sylli.util.memo import Memo
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary import shipped
from sylli.vocabulary.schema import Vocabulary


class HiatusJudge:
    def __init__(self, vocabulary: Vocabulary, letters: Words, use_model: bool) -> None:
        hiatus = vocabulary.hiatus
        assert hiatus
        self.nuclear, self._hiatus = hiatus.nuclear, hiatus
        self._model_name = hiatus.model if use_model else None
        if self._model_name not in shipped.names("model"):
            # A fault in a user's own model is reported at once.
            _ = self.model
        accented = [nfc(s) for s, found in vocabulary.symbols.items() if found[-1].stress]
        self._accent = re.compile(patterns.any_of(map(re.escape, accented)))
        self._unaccented = str.maketrans({s: nfd(s)[0] for s in accented if len(s) == 1})
        #: Letters that are a nucleus because of how they are written.
        self._written = {*self.nuclear.values()}
        self._written |= {letter for letter in accented if nfd(letter)[0] in self.nuclear}
        weak, known = patterns.character_set(self.nuclear), patterns.character_set(letters.known)
        vowel = patterns.character_set({*letters.vowels, *self.nuclear})
        self._site = re.compile(f"[{weak}](?:(?=[{vowel}])|(?<=[{vowel}].))")
        self._doubtful = re.compile(f"(?<![{known}])[{known}]*?[{vowel}][{vowel}][{known}]*")
        self._nuclei = Memo(self._nuclei_of)

    @cached_property
    def model(self) -> HiatusModel | None:
        return load_hiatus_model(self._model_name) if self._model_name else None

    @cached_property
    def _rule(self) -> regex.Pattern[str]:
        rules = (patterns.in_context(letter, rule) for letter, rule in self._hiatus.rules)
        return regex.compile(patterns.any_of(rules))

    def nuclei(self, key: str) -> dict[int, str]:
        found: dict[int, str] = {}
        for word in self._doubtful.finditer(key):
            for index in self._nuclei[word[0]]:
                found[word.start() + index] = self.nuclear[word[0][index]]
        return found

    def _nuclei_of(self, word: str) -> tuple[int, ...]:
        found = []
        for index, is_nucleus, _ in self._decide(word):
            if is_nucleus:
                found.append(index)
        return tuple(found)

    def _decide(self, word: str) -> Iterator[tuple[int, bool, str]]:
        """For each weak letter beside a vowel: its index, whether it is a nucleus, and who says."""
        stress, view = len(word), word
        if not word.isascii() and (accent := self._accent.search(word)):
            stress = accent.start()
            if self._hiatus.final_accents:
                view = word[:-1].translate(self._unaccented) + word[-1]
        for site in self._site.finditer(word):
            if (index := site.start()) > stress:
                yield index, False, "the written accent"
            elif self.model and (score := self.model.score(view, index)):
                yield index, score > 0, "the model"
            else:
                yield index, bool(self._rule.match(word, index)), "the rules"

    def deciders(self, key: str) -> Iterator[tuple[int, str]]:
        """Each doubtful letter's index in a key, and what decided it."""
        for word in self._doubtful.finditer(key):
            for index, letter in enumerate(word[0]):
                if letter in self._written:
                    sign = "diaeresis" if letter in self.nuclear.values() else "accent"
                    yield word.start() + index, f"the written {sign}"
            for index, _, decider in self._decide(word[0]):
                yield word.start() + index, decider
