"""Gives another reader the text as it is said, and refers its segments back to the input."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sylli.errors import UnknownSymbolError
from sylli.input.base import BaseReader, Note, check_length
from sylli.input.spelling.reader import SpellingReader, list_tokens
from sylli.input.spoken.expansion import Expander, Expansion
from sylli.phonology import Segment, Source, Transcript, source_text, with_offsets
from sylli.vocabulary.schema import Vocabulary

#: A letter or a digit, or the foot mark of `5'10"`, which would be taken for an elision.
_WOULD_JOIN = re.compile(r"[^\W_]|['’]\d")


class SpokenReader(BaseReader):
    """Writes out numbers and abbreviations, and has `reader` read the result.

    Every segment of "twenty-one" gets the offsets of the whole `21`.

    Args:
        reader: The reader of spelling, or the one that turns spelling into phones.
        spelling: The vocabulary that the text is written in.
    """

    def __init__(self, reader: BaseReader, spelling: Vocabulary) -> None:
        assert spelling.spoken
        self.options = reader.options
        self.vocabulary = reader.vocabulary
        self.translator = reader.translator
        self.reader = reader
        letters = SpellingReader(replace(self.options, vocabulary=spelling, exceptions=None))
        self._expander = Expander(spelling.spoken, letters.word_reader)

    def read(self, source: Source, with_stress: bool = True) -> Transcript:
        check_length(source_text(source))
        spoken = self._expand(source)
        if not spoken.expansions:
            return self.reader.read(source, with_stress)
        try:
            units, unknown = self.reader.read(spoken.source, with_stress)
        except UnknownSymbolError as error:
            error.at(source_text(source), spoken.locate(error.offset)[0], error.symbol)
            raise
        restored = [
            unit._replace(segments=tuple(map(spoken.restore_offsets, unit.segments)))
            for unit in units
        ]
        return Transcript(tuple(restored), unknown)

    def write_out(self, text: str) -> str:
        """Return a text with its numbers and abbreviations in words."""
        return source_text(self._expand(text).source)

    def _expand(self, source: Source) -> _SpokenText:
        expansions = [
            Expansion(token.start + start, token.start + end, words)
            for token in list_tokens(source)
            for start, end, words in self._expander.expand(token.text)
            if not self.reader.is_pronounced_by_user(token.text[start:end])
        ]
        return _SpokenText(source, expansions)

    def find_sonority_sources(self, segments: Sequence[Segment]) -> list[str]:
        return self.reader.find_sonority_sources(segments)

    def find_unaligned_words(self, source: Source) -> Iterator[tuple[int, int]]:
        return self.reader.find_unaligned_words(source)

    def explain_forced_boundary(self, segment: Segment, text: str, offset: int) -> str:
        return self.reader.explain_forced_boundary(segment, text, offset)

    def list_notes(self, source: Source) -> Iterator[Note]:
        spoken = self._expand(source)
        for start, end, words in spoken.expansions:
            yield Note(start, f'{source_text(source)[start:end]} is read as "{words}"')
        for note in self.reader.list_notes(spoken.source):
            yield Note(spoken.locate(note.offset)[0], note.text)


class _SpokenText:
    """A source with its expansions put in, and the way back to the original's offsets."""

    def __init__(self, original: Source, expansions: list[Expansion]) -> None:
        self.expansions = expansions
        text = source_text(original)
        #: Where each expansion starts and ends in the new text.
        self._starts: list[int] = []
        self._ends: list[int] = []
        parts: list[str] = []
        length = previous_end = 0
        for expansion in expansions:
            is_adjacent = bool(parts) and expansion.start == previous_end
            words = _separate_from_neighbours(expansion, text, is_adjacent)
            parts += [text[previous_end : expansion.start], words]
            self._starts.append(length + expansion.start - previous_end)
            length = self._starts[-1] + len(words)
            self._ends.append(length)
            previous_end = expansion.end
        self.source = self._build_source(original, "".join(parts) + text[previous_end:])

    def _build_source(self, original: Source, text: str) -> Source:
        if isinstance(original, str):
            return text
        original_ends = [expansion.end for expansion in self.expansions]

        def move(offset: int) -> int:
            index = bisect_right(original_ends, offset) - 1
            return offset if index < 0 else offset - original_ends[index] + self._ends[index]

        tokens = []
        for token in original.tokens:
            start, end = move(token.start), move(token.start + len(token.text))
            tokens.append(token._replace(text=text[start:end], start=start))
        return original._replace(text=text, tokens=tuple(tokens))

    def locate(self, offset: int) -> tuple[int, int]:
        """Return the span of the original that the character at an offset stands for."""
        index = bisect_right(self._starts, offset) - 1
        if index < 0:
            return offset, offset + 1
        expansion = self.expansions[index]
        if offset < self._ends[index]:
            return expansion.start, expansion.end
        start = offset - self._ends[index] + expansion.end
        return start, start + 1

    def restore_offsets(self, segment: Segment) -> Segment:
        """Return a segment of the new text with its offsets in the original."""
        start, _ = self.locate(segment.start)
        _, end = self.locate(segment.end - 1)
        return with_offsets(segment, start, max(start, end))


def _separate_from_neighbours(expansion: Expansion, text: str, is_adjacent: bool) -> str:
    """Return an expansion's words, with a space on any side where they would join a word."""
    before = " " if is_adjacent or text[expansion.start - 1 : expansion.start].isalnum() else ""
    after = " " if _WOULD_JOIN.match(text, expansion.end) else ""
    return before + expansion.words + after
