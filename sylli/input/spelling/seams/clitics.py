"""Clitics that are written at the end of a word, such as the 's of `it's`. Each is one segment."""

from __future__ import annotations

from sylli.input.contexts import Environment
from sylli.input.spelling.graphemes import GraphemeTranslator
from sylli.input.spelling.words import WordFinder
from sylli.phonology import Segment, Unit
from sylli.vocabulary.schema import Vocabulary


class CliticFinder:
    """Takes the vocabulary's clitics off the end of a word, so that the rest is divided alone."""

    def __init__(
        self, vocabulary: Vocabulary, words: WordFinder, graphemes: GraphemeTranslator
    ) -> None:
        self._words = words
        self._graphemes = graphemes
        self._rules = [(rule, Environment(after=rule.after)) for rule in vocabulary.clitics]
        self.forms = tuple(form for rule in vocabulary.clitics for form in rule.forms)

    def split(self, word: str, offset: int) -> tuple[str, list[Segment]]:
        """Return the host of a word that stands at `offset`, and the clitics after it."""
        clitics = []
        end = len(word)
        while word.endswith(self.forms, 0, end):
            clitic = self._match_before(word, offset, end)
            if clitic is None:
                break
            clitics.append(clitic)
            end = clitic.start - offset
        return word[:end], clitics[::-1]

    def _match_before(self, word: str, offset: int, end: int) -> Segment | None:
        for rule, environment in self._rules:
            for form in rule.forms:
                start = end - len(form)
                if not word.endswith(form, 1, end) or word[start - 1] not in self._words.letters:
                    continue
                if not environment.surrounds(word, start, end):
                    continue
                segments = self._graphemes.translate(self._pick_letter(form, rule.nucleus), 0, {})
                if segments:
                    return segments[0]._replace(phone=form, start=offset + start, end=offset + end)
        return None

    def _pick_letter(self, form: str, is_nucleus: bool) -> str:
        """Return the letter whose class a clitic takes: any vowel, or else its first consonant."""
        if is_nucleus:
            return min(self._words.vowels, default="")
        consonants = self._words.letters - self._words.vowels
        return next((letter for letter in form if letter in consonants), "")


def attach_clitics(last_unit: Unit, clitics: list[Segment]) -> list[Unit]:
    """Add clitics to the last unit of their host. One that is a nucleus begins a new unit."""
    groups = [list(last_unit.segments)]
    for clitic in clitics:
        if clitic.syllabic:
            groups.append([])
        groups[-1].append(clitic)
    host, *others = map(tuple, groups)
    return [last_unit._replace(segments=host), *(Unit(segments, "forced") for segments in others)]
