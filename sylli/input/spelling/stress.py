"""The stressed vowel of a written word: by the user's list, an accent, a model or rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from sylli.input.spelling.graphemes import fits
from sylli.util.unicode import nfc, nfd
from sylli.vocabulary.schema import Vocabulary

if TYPE_CHECKING:
    from sylli.input.spelling.sound_model import SoundModel

LIST, ACCENT, MODEL, RULES = "your exception list", "the written accent", "the model", "the rules"


class Stress(NamedTuple):
    #: 1 or 2, by the index of the letter.
    levels: Mapping[int, int]
    decider: str


class StressJudge:
    def __init__(self, vocabulary: Vocabulary, marks: str, use_model: bool) -> None:
        assert vocabulary.sounds
        self._sounds, self._marks, self._use_model = vocabulary.sounds, marks, use_model
        self.accented = {nfc(s) for s, found in vocabulary.symbols.items() if found[-1].stress}
        self._unaccented = str.maketrans({s: nfd(s)[0] for s in self.accented if len(s) == 1})

    @cached_property
    def model(self) -> SoundModel | None:
        from sylli.input.spelling.sound_model import load_sound_model

        name = self._use_model and self._sounds.model
        return load_sound_model(name) if name else None

    def plain(self, word: str) -> str:
        """As spelling has it, with an accent only on the last letter."""
        return word[:-1].translate(self._unaccented) + word[-1:]

    def host(self, word: str) -> tuple[int, str]:
        """Where the part that bears the stress begins, and its letters. What is elided has none."""
        word = word.rstrip(self._marks)
        start = max(map(word.rfind, self._marks), default=-1) + 1
        return start, word[start:]

    def __call__(self, word: str, nuclei: Sequence[int], is_listed: bool = False) -> Stress:
        start, host = self.host(word)
        vowels = [index - start for index in nuclei if index >= start]
        if not vowels or (host in self._sounds.unstressed and not is_listed):
            return Stress({}, RULES)
        ending = (r for r in self._sounds.stress if fits(host, len(host), 0, r.endings, (), ""))
        rule = next(ending, None)
        ruled = start + vowels[-min(rule.syllable if rule else 1, len(vowels))]
        if written := [start + index for index in vowels if host[index] in self.accented]:
            if rule and rule.over_accent and written[-1] < ruled:
                return Stress({written[-1]: 2, ruled: 1}, RULES)
            return Stress({written[-1]: 1}, LIST if is_listed else ACCENT)
        if len(vowels) > 1 and self.model:
            return Stress({start + self.model.stressed(host, vowels): 1}, MODEL)
        return Stress({ruled: 1}, RULES)
