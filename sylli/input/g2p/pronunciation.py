"""The phones of one written word, by the vocabulary's `sounds`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from sylli.errors import VocabularyError, quote_excerpt
from sylli.input.spelling.graphemes import fits
from sylli.input.spelling.reader import SpellingReader
from sylli.input.spelling.stress import LIST, MODEL, RULES
from sylli.vocabulary.schema import PRETONIC, Sound


class Spoken(NamedTuple):
    """A phone, with the letters that spell it."""

    phone: str
    start: int
    end: int
    stress: int
    #: For a phone that the spelling leaves in doubt: what chose it.
    decider: str


class Pronouncer:
    def __init__(self, spelling: SpellingReader) -> None:
        assert spelling.vocabulary.sounds and spelling.stress
        self._spelling, self._judge = spelling, spelling.stress
        self._choices: dict[str, list[tuple[str, Sound]]] = {}
        for symbol, found in sorted(spelling.vocabulary.sounds.letters.items(), key=_longest):
            self._choices.setdefault(symbol[0], []).extend((symbol, sound) for sound in found)

    def __call__(self, written: str) -> list[Spoken]:
        word, settled = self._spelling.respelled(written)
        nuclei, stress = self._spelling.peaks(word, written)
        early = [index for index in nuclei if index < max(stress.levels, default=0)][:-1]
        kinds = {"nucleus": set(nuclei), "stressed": set(stress.levels), PRETONIC: set(early)}
        spoken: list[Spoken] = []
        # A prefix is pronounced as a word is: the r of subrayar is a trill.
        for start, end in pairwise([0, *self._spelling.breaks(word), len(word)]):
            places = [i for i in range(start, end) if word[i] not in self._spelling.words.marks]
            for first, last, sound in self._sounds(word, places, kinds):
                phones, decider = sound.phones, ""
                if sound.is_doubtful:
                    phone, decider = self._choose(word, first, last, sound, settled)
                    phones = (phone,)
                level = stress.levels.get(first, 0)
                spoken += [Spoken(phone, first, last, level, decider) for phone in phones]
        return _with_mute_letters(spoken, len(word.rstrip(self._spelling.words.marks)))

    def _sounds(
        self, word: str, places: list[int], kinds: Mapping[str, set[int]]
    ) -> Iterator[tuple[int, int, Sound]]:
        """An elision mark parts no letters here: the c of c'era is that of cera."""
        letters, at = "".join([word[index] for index in places]), 0
        while at < len(letters):
            for symbol, sound in self._choices.get(letters[at], ()):
                end = at + len(symbol)
                if (
                    letters.startswith(symbol, at)
                    # A letter that is a nucleus is never mute: farmacia.
                    and kinds["nucleus"].isdisjoint(places[at + 1 : end])
                    and (not sound.when or places[at] in kinds[sound.when])
                    and fits(letters, at, end, sound.after, sound.before, "")
                ):
                    break
            else:
                raise VocabularyError(
                    f"{self._spelling.vocabulary.name} gives no sound for {quote_excerpt(letters[at])} "
                    f"in {quote_excerpt(word)}. Add one under `sounds: letters`."
                )
            yield places[at], places[end - 1] + 1, sound
            at = end

    def _choose(
        self, word: str, first: int, last: int, sound: Sound, settled: Mapping[int, str]
    ) -> tuple[str, str]:
        phones, table = sound.phones, f"{word[first]} {PRETONIC}"
        for index in range(first, last):
            if settled.get(index) in phones:
                return settled[index], LIST
        start, host = self._judge.host(word)
        if first < start:
            start, host = 0, word
        model = self._judge.model
        table = table if sound.when == PRETONIC else word[first]
        score = model.score(table, self._judge.plain(host), first - start) if model else 0
        if sound.when == PRETONIC and score <= 0:
            # It is so in all but compounds, which needs no word of explanation.
            return phones[0], ""
        return phones[score > 0], MODEL if score else RULES


def _longest(entry: tuple[str, object]) -> int:
    return -len(entry[0])


def _with_mute_letters(spoken: list[Spoken], size: int) -> list[Spoken]:
    """A mute letter goes with the phone before it, or with a word's first."""
    if not spoken:
        return []
    ends = [max(one.end, after.start) for one, after in pairwise(spoken)] + [size]
    spoken = [one._replace(end=end) for one, end in zip(spoken, ends, strict=True)]
    return [spoken[0]._replace(start=0), *spoken[1:]]
