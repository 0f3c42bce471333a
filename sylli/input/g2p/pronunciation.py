"""Finds the phones of one written word, by the rules under the vocabulary's `sounds`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from sylli.errors import VocabularyError, quote_excerpt
from sylli.input.contexts import Environment
from sylli.input.deciders import BY_LIST, BY_MODEL, BY_RULES
from sylli.input.spelling.exceptions import Respelling
from sylli.input.spelling.word_reader import WordReader
from sylli.input.spelling.words import find_host
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.sound_rules import PRETONIC, Loan, Sound


class AlignedPhone(NamedTuple):
    """A phone, with the indices of the letters that spell it."""

    phone: str
    start: int
    end: int
    stress: int
    #: For a phone that the spelling leaves in doubt, what chose it.
    decider: str = ""


class _Rule(NamedTuple):
    """Some letters, with the sound that they have in one environment."""

    letters: str
    sound: Sound
    environment: Environment


class _Match(NamedTuple):
    """Letters of a word, with the sound that a rule gives them."""

    start: int
    end: int
    sound: Sound


class Pronouncer:
    """Applies the longest letter-to-sound rule that fits at each position of a word."""

    def __init__(self, vocabulary: Vocabulary, word_reader: WordReader) -> None:
        assert vocabulary.sounds and word_reader.stress
        self._name = vocabulary.name
        self._word_reader = word_reader
        self._stress = word_reader.stress
        self._apostrophes = word_reader.words.apostrophes
        #: The rules for each first letter, in the order in which to try them.
        self._rules: dict[str, list[_Rule]] = {}
        for letters in sorted(vocabulary.sounds.letters, key=len, reverse=True):
            for sound in vocabulary.sounds.letters[letters]:
                rule = _Rule(letters, sound, Environment(sound.after, sound.before))
                self._rules.setdefault(letters[0], []).append(rule)

    def pronounce(self, written: str) -> list[AlignedPhone]:
        """Return the phones of a normalised word."""
        if match := self._word_reader.find_loan(written):
            start, loan = match
            elided = self._pronounce_by_rules(written) if start else []
            before_loan = [phone._replace(stress=0) for phone in elided if phone.start < start - 1]
            aligned = before_loan + list(_pronounce_loan(loan, start))
            return _cover_silent_letters(aligned, start + loan[-1].end)
        return self._pronounce_by_rules(written)

    def _pronounce_by_rules(self, written: str) -> list[AlignedPhone]:
        respelling = self._word_reader.respell(written)
        word = respelling.word
        nuclei = self._word_reader.find_nucleus_letters(word)
        levels = self._stress.find_stress(word, nuclei, is_listed=word != written).levels
        before_stress = [index for index in nuclei if index < max(levels, default=0)]
        roles = {"nucleus": set(nuclei), "stressed": set(levels), PRETONIC: set(before_stress[:-1])}
        aligned = []
        # A prefix is pronounced as a word is: the r of subrayar is a trill.
        prefix_ends = self._word_reader.find_prefix_ends(word)
        for start, end in pairwise([0, *prefix_ends, len(word)]):
            for match in self._match_rules(word, range(start, end), roles):
                stress = levels.get(match.start, 0)
                if match.sound.either:
                    phone, decider = self._choose_phone(respelling, match)
                    aligned.append(AlignedPhone(phone, match.start, match.end, stress, decider))
                else:
                    phones = match.sound.phone
                    aligned += [
                        AlignedPhone(phone, match.start, match.end, stress) for phone in phones
                    ]
        return _cover_silent_letters(aligned, len(word.rstrip(self._apostrophes)))

    def _match_rules(
        self, word: str, span: range, roles: Mapping[str, set[int]]
    ) -> Iterator[_Match]:
        # An apostrophe separates no letters here: the c of c'era is that of cera.
        indices = [index for index in span if word[index] not in self._apostrophes]
        letters = "".join([word[index] for index in indices])
        start = 0
        while start < len(letters):
            rule = self._find_rule(letters, start, indices, roles)
            if rule is None:
                raise VocabularyError(
                    f"{self._name} gives no sound for {quote_excerpt(letters[start])} "
                    f"in {quote_excerpt(word)}. Add one under `sounds: letters`."
                )
            end = start + len(rule.letters)
            yield _Match(indices[start], indices[end - 1] + 1, rule.sound)
            start = end

    def _find_rule(
        self, letters: str, start: int, indices: list[int], roles: Mapping[str, set[int]]
    ) -> _Rule | None:
        for rule in self._rules.get(letters[start], ()):
            end = start + len(rule.letters)
            if (
                letters.startswith(rule.letters, start)
                # A letter that is a nucleus is never silent, as the i of farmacia is not.
                and roles["nucleus"].isdisjoint(indices[start + 1 : end])
                and (not rule.sound.when or indices[start] in roles[rule.sound.when])
                and rule.environment.surrounds(letters, start, end)
            ):
                return rule
        return None

    def _choose_phone(self, respelling: Respelling, match: _Match) -> tuple[str, str]:
        """Choose between a letter's two sounds, and say what decided."""
        usual, other = match.sound.either
        for index in range(match.start, match.end):
            if respelling.phones.get(index) in (usual, other):
                return respelling.phones[index], BY_LIST
        score = self._score(respelling.word, match)
        if score > 0:
            return other, BY_MODEL
        if match.sound.when == PRETONIC:
            # It is so in all but compounds, which needs no word of explanation.
            return usual, ""
        return usual, BY_MODEL if score else BY_RULES

    def _score(self, word: str, match: _Match) -> int:
        if not self._stress.model:
            return 0
        letter = word[match.start]
        table = f"{letter} {PRETONIC}" if match.sound.when == PRETONIC else letter
        start, host = find_host(word, self._apostrophes)
        if match.start < start:
            start, host = 0, word
        unaccented = self._word_reader.accents.strip_inner(host)
        return self._stress.model.score(table, unaccented, match.start - start)


def _pronounce_loan(loan: Loan, offset: int) -> Iterator[AlignedPhone]:
    """Yield a loan's phones. Those of each syllable share its letters evenly."""
    for syllable in loan:
        letters_per_phone = (syllable.end - syllable.start) / len(syllable.phones)
        for number, phone in enumerate(syllable.phones):
            start = offset + syllable.start + int(number * letters_per_phone)
            yield AlignedPhone(phone, start, start + 1, int(syllable.is_stressed))


def _cover_silent_letters(aligned: list[AlignedPhone], length: int) -> list[AlignedPhone]:
    """Give each silent letter to the phone before it, or to the word's first phone."""
    if not aligned:
        return []
    ends = [max(phone.end, following.start) for phone, following in pairwise(aligned)] + [length]
    covering = [phone._replace(end=end) for phone, end in zip(aligned, ends, strict=True)]
    covering[0] = covering[0]._replace(start=0)
    return covering
