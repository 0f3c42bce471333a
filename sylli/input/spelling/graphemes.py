"""Translates a word's letters to segments: at each position, the longest symbol that fits."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from sylli.input.contexts import ANY_CHARACTER, Environment, character_set
from sylli.input.neighbours import NeighbourRules
from sylli.input.translate import Component, Translator
from sylli.phonology import Segment, with_offsets
from sylli.util.memo import Memo
from sylli.util.unicode import clusters, is_mark, nfc
from sylli.vocabulary.symbols import SymbolEntry


class _Grapheme(NamedTuple):
    """One way to read some letters."""

    letters: str
    #: The neighbours that it needs, if any.
    environment: Environment | None
    segments: tuple[Segment, ...]


class GraphemeTranslator:
    """Reads graphemes such as `gli` as one segment, or with `by_letter` each letter alone."""

    def __init__(self, translator: Translator, apostrophes: str, by_letter: bool) -> None:
        self._translator = translator
        self._apostrophes = apostrophes
        self._by_letter = by_letter
        # For a grapheme's context, an apostrophe is the edge of a word.
        self._inside_word = f"[^{character_set(apostrophes)}]" if apostrophes else ANY_CHARACTER
        self._joins_vowels = translator.vocabulary.vowel_runs
        vocabulary = translator.vocabulary
        self._compounds = frozenset() if by_letter else vocabulary.compounds
        self._neighbour_rules = NeighbourRules(translator) if vocabulary.nuclei else None
        self._graphemes = Memo(self._list_graphemes)

    def _list_graphemes(self, first_letter: str) -> list[_Grapheme]:
        """Return the graphemes that begin with a letter, in the order in which to try them."""
        graphemes = []
        for symbol, entries in self._translator.vocabulary.symbols.items():
            if nfc(symbol)[0] != first_letter or not entries[0].phones:
                continue
            if not self._by_letter:
                graphemes += [self._build_grapheme(symbol, entry) for entry in entries]
            elif len(clusters(nfc(symbol))) == 1:
                graphemes.append(self._build_letter(symbol, entries[-1]))
        return sorted(graphemes, key=lambda grapheme: -len(grapheme.letters))

    def _build_grapheme(self, symbol: str, entry: SymbolEntry) -> _Grapheme:
        letters = nfc(symbol)
        segments = self._translator.combine(letters, [Component(symbol, entry)]).segments
        if not (entry.after or entry.before):
            return _Grapheme(letters, None, segments)
        return _Grapheme(
            letters, Environment(entry.after, entry.before, self._inside_word), segments
        )

    def _build_letter(self, symbol: str, entry: SymbolEntry) -> _Grapheme:
        """Read a letter the same way in any context, and name its segment after the letter."""
        letter, _, segments = self._build_grapheme(symbol, entry)
        return _Grapheme(
            letter, None, tuple(segment._replace(phone=letter) for segment in segments)
        )

    def translate(self, word: str, offset: int, read_as: Mapping[int, str]) -> list[Segment] | None:
        """Return the segments of a word that stands at `offset`, or None if it cannot be read.

        `read_as` has another letter for some offsets, such as ï for an i that is a nucleus.
        """
        if read_as:
            word = "".join(
                [read_as.get(index, letter) for index, letter in enumerate(word, offset)]
            )
        segments: list[Segment] = []
        start = 0
        while start < len(word):
            grapheme = self._match(word, start)
            if grapheme:
                self._append(segments, grapheme, offset + start)
                start += len(grapheme.letters)
            elif segments and (word[start] in self._apostrophes or is_mark(word[start])):
                marks = (*segments[-1].marks, word[start])
                start += 1
                segments[-1] = segments[-1]._replace(marks=marks, end=offset + start)
            else:
                return None
        return list(self._neighbour_rules.apply(segments)) if self._neighbour_rules else segments

    def _match(self, word: str, start: int) -> _Grapheme | None:
        for grapheme in self._graphemes[word[start]]:
            if word.startswith(grapheme.letters, start) and (
                grapheme.environment is None
                or grapheme.environment.surrounds(word, start, start + len(grapheme.letters))
            ):
                return grapheme
        return None

    def _append(self, segments: list[Segment], grapheme: _Grapheme, offset: int) -> None:
        for segment in grapheme.segments:
            start = segments[-1].end if segments else offset
            if self._joins_vowels and segment.syllabic and _ends_in_bare_vowel(segments):
                start = segments.pop().start
            elif self._compounds and segments and self._is_compound(segments[-1], segment):
                first = segments.pop()
                start = first.start
                segment = self._translator.tie(first, segment)._replace(end=segment.end)
            segments.append(with_offsets(segment, start, offset + segment.end))

    def _is_compound(self, first: Segment, second: Segment) -> bool:
        """Return whether two letters are one of the vocabulary's diphthongs or affricates."""
        return (first.phone, second.phone) in self._compounds and not first.marks


def _ends_in_bare_vowel(segments: list[Segment]) -> bool:
    return bool(segments) and segments[-1].syllabic and not segments[-1].marks
