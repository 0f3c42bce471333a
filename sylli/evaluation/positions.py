"""Positions in a text that mean the same under every vocabulary and method.

Two vocabularies may cut one word into different segments, and two dictionaries may put its stress
mark in different spots. So a boundary is recorded as a *position*: the number of decomposed
characters before it, leaving out spaces, separators and stress marks. An *offset*, by contrast, is
an ordinary index into the string.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate, pairwise

import regex

from sylli.input.contexts import any_of
from sylli.input.patterns import unicode_forms
from sylli.phonology import Unit
from sylli.pipeline import Pipeline
from sylli.util.memo import Memo
from sylli.util.unicode import LETTER, MARK, nfc, nfd

#: One division of a text: the positions of its boundaries.
Boundaries = frozenset[int]
_CHARACTER_WIDTHS = Memo[str, int](lambda char: 0 if char == " " else len(nfd(char)))


class Ruler:
    """Measures positions in the texts that one pipeline reads."""

    def __init__(self, pipeline: Pipeline) -> None:
        vocabulary = pipeline.vocabulary
        self.spelling = vocabulary.spelling
        self._lookalikes = str.maketrans(dict(vocabulary.lookalikes))
        self._ignores_case = self.spelling or vocabulary.ignore_case
        stress_marks = unicode_forms(vocabulary.with_role("stress"))
        self.stress_mark = re.compile(any_of(map(re.escape, stress_marks)))
        if self.spelling:
            self._uncounted = regex.compile(f"(?!{LETTER}|{MARK})(?s:.)")
        else:
            separators = pipeline.options.word_separator, pipeline.options.phone_separator
            ignored = [symbol for symbol in vocabulary.with_role("ignore") if len(symbol) == 1]
            signs = [*filter(None, separators), *stress_marks, *ignored]
            self._uncounted = regex.compile(any_of([r"\s", *map(re.escape, signs)]))

    def normalise(self, text: str) -> str:
        """Reduce a text to the characters that both columns of a gold row must share."""
        text = nfc(text.translate(self._lookalikes))
        return self._uncounted.sub("", text.lower() if self._ignores_case else text)

    def is_stress_mark(self, char: str) -> bool:
        return bool(self.stress_mark.fullmatch(char.translate(self._lookalikes)))

    def list_positions(self, text: str) -> list[int]:
        """Return the position of each offset in the text, its end included."""
        text = text.translate(self._lookalikes)
        masked = self._uncounted.sub(lambda sign: " " * len(sign[0]), text)
        return [0, *accumulate(map(_CHARACTER_WIDTHS.__getitem__, masked))]

    def measure(self, text: str) -> int:
        """Return the position of the text's end."""
        return len(nfd(self._uncounted.sub("", text.translate(self._lookalikes))))


class TextView:
    """Shows one text, or a consonant cluster in it, with a dot at each boundary."""

    def __init__(self, ruler: Ruler, text: str, units: Iterable[Unit]) -> None:
        self._text = text
        self._ruler = ruler
        self._positions = ruler.list_positions(text)
        #: The position of the text's end.
        self.length = self._positions[-1]
        nuclei = [segment for unit in units for segment in unit.segments if segment.syllabic]
        self._nucleus_starts = [self._positions[nucleus.start] for nucleus in nuclei]
        self._nucleus_ends = [self._positions[nucleus.end] for nucleus in nuclei]

    def find_clusters(self, boundaries: Boundaries) -> list[tuple[int, int]]:
        """Return the start and end of each cluster that holds one of the boundaries, in order."""
        return sorted({self._find_cluster(position) for position in boundaries})

    def _find_cluster(self, position: int) -> tuple[int, int]:
        """Return the span of the consonants around a position, or of two vowels that meet there."""
        starts, ends = self._nucleus_starts, self._nucleus_ends
        before = bisect_right(ends, position) - 1
        after = bisect_left(starts, position)
        start = ends[before] if before >= 0 else 0
        end = starts[after] if after < len(starts) else self.length
        if start == end and before >= 0 and after < len(starts):
            return starts[before], ends[after]
        return start, end

    def _find_offset(self, position: int) -> int:
        """Return the offset of the character at a position, or of a stress mark just before it."""
        offset = min(bisect_right(self._positions, position) - 1, len(self._text))
        if offset and self._ruler.is_stress_mark(self._text[offset - 1]):
            return offset - 1
        return offset

    def show(self, boundaries: Boundaries, start: int = 0, end: int | None = None) -> str:
        """Write the text, or its part between two positions, with a dot at each boundary."""
        end = self.length if end is None else min(end, self.length)
        inside = [position for position in range(start, end + 1) if position in boundaries]
        offsets = [self._find_offset(start) if start else 0]
        offsets += map(self._find_offset, [*inside, end])
        text = ".".join([self._text[left:right] for left, right in pairwise(offsets)])
        return " ".join(text.replace(" .", " . ").split())

    def show_cluster(self, boundaries: Boundaries, start: int, end: int) -> str:
        """Write a cluster without spaces, stress marks or, in spelling, capitals.

        Equal clusters of different words then have equal text, and can be counted together.
        """
        positions = self._positions
        text = ""
        for offset in range(bisect_right(positions, start) - 1, bisect_right(positions, end) - 1):
            is_counted = positions[offset + 1] > positions[offset]
            if is_counted:
                if positions[offset] in boundaries:
                    text += "."
                text += self._text[offset]
        if end in boundaries:
            text += "."
        return text.lower() if self._ruler.spelling else text
