"""Finds the stressed vowel of a written word: by the user's list, an accent, a model or rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from sylli.input.contexts import Environment
from sylli.input.deciders import BY_ACCENT, BY_LIST, BY_MODEL, BY_RULES
from sylli.input.spelling.accents import Accents
from sylli.input.spelling.sound_model import SOUND_MODELS, SoundModel
from sylli.input.spelling.words import find_host
from sylli.vocabulary.sound_rules import Sounds, StressRule

#: Where no rule fits a word, the stress falls on its last syllable.
_DEFAULT_RULE = StressRule(endings=(), syllable=1, over_accent=False)


class Stress(NamedTuple):
    """The stress on a word, and what decided it."""

    #: 1 for primary stress or 2 for secondary, by the index of the letter.
    levels: Mapping[int, int]
    decider: str


class StressFinder:
    """Places the stress as the vocabulary's `sounds` say."""

    def __init__(self, sounds: Sounds, accents: Accents, apostrophes: str, use_model: bool) -> None:
        self._sounds = sounds
        self._accents = accents
        self._apostrophes = apostrophes
        self._model_name = sounds.model if use_model else None
        self._rules = [(rule, Environment(after=rule.endings)) for rule in sounds.stress]

    @cached_property
    def model(self) -> SoundModel | None:
        """The vocabulary's model of stress and sounds, which is loaded when first needed."""
        return SOUND_MODELS.load_named(self._model_name) if self._model_name else None

    def find_stress(self, word: str, nuclei: Sequence[int], is_listed: bool) -> Stress:
        """Choose among the indices of a word's nuclei. `is_listed` means the user respelled it."""
        start, host = find_host(word, self._apostrophes)
        vowels = [index for index in nuclei if index >= start]
        if not vowels or (host in self._sounds.unstressed and not is_listed):
            return Stress({}, BY_RULES)
        rule = self._find_rule(host)
        by_rule = vowels[-min(rule.syllable, len(vowels))]
        accented = [index for index in vowels if word[index] in self._accents.letters]
        if accented and rule.over_accent and accented[-1] < by_rule:
            return Stress({accented[-1]: 2, by_rule: 1}, BY_RULES)
        stem = host.removesuffix(rule.suffix)
        stem_vowels = [index for index in vowels if index < min(start + len(stem), by_rule)]
        if stem != host and stem_vowels and not accented:
            return Stress({self.find_by_rule(stem, stem_vowels): 2, by_rule: 1}, BY_RULES)
        if accented:
            return Stress({accented[-1]: 1}, BY_LIST if is_listed else BY_ACCENT)
        if len(vowels) > 1 and self.model:
            by_model = self.model.find_stressed(host, [index - start for index in vowels])
            return Stress({start + by_model: 1}, BY_MODEL)
        return Stress({by_rule: 1}, BY_RULES)

    def find_by_rule(self, word: str, nuclei: Sequence[int]) -> int:
        """Return the nucleus that the rules stress, even in a function word."""
        return nuclei[-min(self._find_rule(word).syllable, len(nuclei))]

    def _find_rule(self, word: str) -> StressRule:
        for rule, ending in self._rules:
            if ending.surrounds(word, len(word), len(word)):
                return rule
        return _DEFAULT_RULE
