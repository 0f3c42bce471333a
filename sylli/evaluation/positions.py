"""Places in a text: counts of the decomposed characters before them, but for blanks and stress.

A place means the same under each vocabulary and method, and wherever stress marks stand.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate, pairwise

import regex

from sylli.input.patterns import any_of, unicode_forms
from sylli.phonology import Unit
from sylli.pipeline import Pipeline
from sylli.util.memo import Memo
from sylli.util.unicode import LETTER, MARK, nfc, nfd

Boundaries = frozenset[int]
_SIZES = Memo[str, int](lambda char: 0 if char == " " else len(nfd(char)))


class Ruler:
    def __init__(self, pipeline: Pipeline) -> None:
        vocabulary = pipeline.vocabulary
        self.spelling = vocabulary.spelling
        self._swaps = str.maketrans(dict(vocabulary.lookalikes))
        self._folds = self.spelling or vocabulary.options.get("ignore_case", False)
        stress = unicode_forms(vocabulary.with_role("stress"))
        silent = [symbol for symbol in vocabulary.with_role("ignore") if len(symbol) == 1]
        given = pipeline.options.word_separator, pipeline.options.phone_separator
        signs = [*filter(None, given), *stress, *silent]
        self.stress = re.compile(any_of(map(re.escape, stress)))
        self._uncounted = regex.compile(
            f"(?!{LETTER}|{MARK})(?s:.)"
            if self.spelling
            else any_of([r"\s", *map(re.escape, signs)])
        )

    def bare(self, text: str) -> str:
        """What the two columns of a gold row must share."""
        text = nfc(text.translate(self._swaps))
        return self._uncounted.sub("", text.lower() if self._folds else text)

    def is_stress(self, char: str) -> bool:
        return bool(self.stress.fullmatch(char.translate(self._swaps)))

    def _masked(self, text: str) -> str:
        return self._uncounted.sub(lambda sign: " " * len(sign[0]), text.translate(self._swaps))

    def places(self, text: str) -> list[int]:
        """The place of each offset."""
        return [0, *accumulate(map(_SIZES.__getitem__, self._masked(text)))]

    def size(self, text: str) -> int:
        return len(nfd(self._uncounted.sub("", text.translate(self._swaps))))


class View:
    """One text, for showing its boundaries and the clusters around them."""

    def __init__(self, ruler: Ruler, text: str, units: Iterable[Unit]) -> None:
        self.text, self.spelling, self.at = text, ruler.spelling, ruler.places(text)
        self.size, self._ruler = self.at[-1], ruler
        nuclei = [segment for unit in units for segment in unit.segments if segment.syllabic]
        self._starts = [self.at[nucleus.start] for nucleus in nuclei]
        self._ends = [self.at[nucleus.end] for nucleus in nuclei]

    def cluster(self, place: int) -> tuple[int, int]:
        """The places of the consonants around a boundary, or of the two vowels that meet there."""
        left, right = bisect_right(self._ends, place) - 1, bisect_left(self._starts, place)
        start = self._ends[left] if left >= 0 else 0
        end = self._starts[right] if right < len(self._starts) else self.size
        if start == end and left >= 0 and right < len(self._starts):
            return self._starts[left], self._ends[right]
        return start, end

    def _offset(self, place: int) -> int:
        """Where the character at a place stands, or the stress mark just before it."""
        offset = min(bisect_right(self.at, place) - 1, len(self.text))
        return offset - bool(offset and self._ruler.is_stress(self.text[offset - 1]))

    def divided(self, boundaries: Boundaries, start: int = 0, end: int | None = None) -> str:
        """The text, or its stretch between two places, with a dot at each boundary."""
        last = self.size if end is None else min(end, self.size)
        cuts = [self._offset(place) for place in range(start, last + 1) if place in boundaries]
        edges = [self._offset(start) if start else 0, *cuts, self._offset(last)]
        text = ".".join([self.text[a:b] for a, b in pairwise(edges)])
        return " ".join(text.replace(" .", " . ").split())

    def cluster_text(self, boundaries: Boundaries, start: int, end: int) -> str:
        """The same for every spacing, stress mark and, in spelling, case."""
        at, text = self.at, ""
        for offset in range(bisect_right(at, start) - 1, bisect_right(at, end) - 1):
            if at[offset + 1] > at[offset]:
                text += "." * (at[offset] in boundaries) + self.text[offset]
        text += "." * (end in boundaries)
        return text.lower() if self.spelling else text
