"""Clitics written at the end of a word, such as 's: each is one segment."""

from __future__ import annotations

from sylli.input.spelling.graphemes import Graphemes, fits
from sylli.input.spelling.words import Words
from sylli.phonology import Segment, Unit
from sylli.vocabulary.schema import Vocabulary


class CliticFinder:
    def __init__(self, vocabulary: Vocabulary, words: Words, graphemes: Graphemes) -> None:
        self._rules, self._words, self._graphemes = vocabulary.clitics, words, graphemes
        self._forms = tuple(form for rule in self._rules for form in rule.forms)

    def __call__(self, word: str, at: int) -> tuple[str, list[Segment]]:
        """The host of a word that stands at offset `at`, and the clitics after it."""
        found: list[Segment] = []
        end = len(word)
        while word.endswith(self._forms, 0, end) and (clitic := self._ending(word, at, end)):
            found.append(clitic)
            end = clitic.start - at
        return word[:end], found[::-1]

    def _ending(self, word: str, at: int, end: int) -> Segment | None:
        for rule in self._rules:
            for form in rule.forms:
                start = end - len(form)
                if (
                    word.endswith(form, 1, end)
                    and word[start - 1] in self._words.known
                    and fits(word, start, end, rule.after, (), "")
                    and (segments := self._graphemes(self._ranks_as(form, rule.nucleus), 0, {}))
                ):
                    return segments[0]._replace(phone=form, start=at + start, end=at + end)
        return None

    def _ranks_as(self, form: str, is_nucleus: bool) -> str:
        """A vowel, or else the clitic's first consonant."""
        vowels, known = self._words.vowels, self._words.known
        if is_nucleus:
            return min(vowels, default="")
        return next((letter for letter in form if letter in known and letter not in vowels), "")


def with_clitics(last: Unit, clitics: list[Segment]) -> list[Unit]:
    """A host's last unit and its clitics. One that is a nucleus begins a unit."""
    groups = [list(last.segments)]
    for clitic in clitics:
        if clitic.syllabic:
            groups.append([])
        groups[-1].append(clitic)
    own, *others = map(tuple, groups)
    return [last._replace(segments=own), *(Unit(one, "forced") for one in others)]
