"""A corpus that is read once, then divided again for each move on the sonority scale."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.evaluation.positions import Boundaries, Ruler, TextView
from sylli.phonology import Segment, Unit
from sylli.pipeline import Pipeline

_WORD = re.compile(r"\S+")


class Change(NamedTuple):
    before: str
    after: str
    #: With gold data: `mended`, `broken`, or `wrong` both times.
    verdict: str


class Outcome(NamedTuple):
    changed: int
    #: The first few of the words that changed.
    changes: list[Change]
    #: How many items are right now.
    right: int


class _Entry(NamedTuple):
    #: The item without its units, which would hold every segment of the corpus.
    item: Item
    #: Each unit's segments, by the numbers of their types, with the junctures that it settles.
    units: list[tuple[tuple[int, ...], tuple[tuple[int, bool], ...]]]
    #: The place at which each word begins.
    words: tuple[int, ...]


class Experiment:
    """It takes the stages that moves start from, and items that they have read."""

    def __init__(self, items: Iterable[Item], start: Pipeline) -> None:
        self._ruler = Ruler(start)
        self._is_spaced = bool(start.writer.gap) or start.vocabulary.spelling
        types: dict[tuple[tuple[object, ...], str], int] = {}
        self._entries: list[_Entry] = []
        for item in items:
            units = []
            for segments, _, settled in item.units:
                kinds = zip(
                    [one[:-2] for one in segments], start.sonority_sources(segments), strict=True
                )
                units.append((tuple([types.setdefault(k, len(types)) for k in kinds]), settled))
            self._entries.append(_Entry(item._replace(units=()), units, self._word_starts(item)))
        self._types = [(Segment._make((*fields, 0, 0)), rank) for fields, rank in types]
        self.items = len(self._entries)
        self.words = sum(len(entry.words) for entry in self._entries)
        self._segments = self._ranked(start)
        self._before = [_divided(entry, self._segments, start) for entry in self._entries]
        pairs = zip(self._entries, self._before, strict=True)
        self.right = sum(found in entry.item.answers for entry, found in pairs)

    def _word_starts(self, item: Item) -> tuple[int, ...]:
        starts = [word.start() for word in _WORD.finditer(item.text)]
        # In `k a n e` the blanks part phones, not words.
        if item.answers or len(starts) < 2 or len(starts) >= sum(map(len, item.positions)):
            return (0,)
        at = self._ruler.list_positions(item.text)
        return tuple(sorted({at[start] for start in starts} - {at[-1]}))

    def _ranked(self, pipeline: Pipeline) -> list[Segment]:
        values = pipeline.sonorities
        return [one._replace(sonority=values[rank]) for one, rank in self._types]

    def run(self, moved: Pipeline, shown: int) -> Outcome:
        """`moved` differs from the start in its sonorities alone."""
        segments = self._ranked(moved)
        differing = {n for n, segment in enumerate(segments) if segment != self._segments[n]}
        changes: list[Change] = []
        changed, right = 0, self.right
        for entry, before in zip(self._entries, self._before, strict=True):
            if all(differing.isdisjoint(numbers) for numbers, _ in entry.units):
                continue
            if (after := _divided(entry, segments, moved)) == before:
                continue
            right += (after in entry.item.answers) - (before in entry.item.answers)
            words = {bisect_right(entry.words, place) - 1 for place in before ^ after}
            changed += len(words)
            if len(changes) < shown:
                changes += self._changes(entry, sorted(words)[:shown], before, after)
        return Outcome(changed, changes[:shown], right)

    def _changes(
        self, entry: _Entry, words: list[int], before: Boundaries, after: Boundaries
    ) -> Iterator[Change]:
        item, view = entry.item, TextView(self._ruler, entry.item.text, ())
        verdict = "mended" if after in item.answers else "wrong" if item.answers else ""
        verdict = "broken" if before in item.answers else verdict
        edges = (*entry.words, view.length)
        for word in words:
            # A boundary that moves across a blank is shown with the word before it.
            start = edges[word - (word > 0 and edges[word] in before ^ after)]
            old, new = (view.show(one, start, edges[word + 1]) for one in (before, after))
            if len(entry.words) == 1 and not self._is_spaced:
                old, new = old.replace(" ", ""), new.replace(" ", "")
            yield Change(old.strip(". "), new.strip(". "), verdict)


def _divided(entry: _Entry, segments: list[Segment], pipeline: Pipeline) -> Boundaries:
    cuts = pipeline.find_boundaries
    return entry.item.locate(
        [
            cuts(Unit(tuple([segments[number] for number in numbers]), "start", settled))
            for numbers, settled in entry.units
        ]
    )
