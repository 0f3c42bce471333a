"""A corpus that is read once, then divided again for each move on the sonority scale.

The workbench uses it to show at once which words change when the user drags a class.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.evaluation.positions import Boundaries, Ruler, TextView
from sylli.phonology import Segment, Unit
from sylli.pipeline import Pipeline

_WORD = re.compile(r"\S+")
#: Segments are of one type if they differ only in where they stand.
_get_type_fields = attrgetter(*(name for name in Segment._fields if name not in ("start", "end")))


class Change(NamedTuple):
    """A word that a move divides anew.

    With gold data, `verdict` is `mended`, `broken`, or `wrong` both times. Without, it is "".
    """

    before: str
    after: str
    verdict: str


class Outcome(NamedTuple):
    """What a move does to the corpus.

    Attributes:
        changed: The number of words that are divided anew.
        changes: The first few of them.
        right: The number of items that are right after the move.
    """

    changed: int
    changes: list[Change]
    right: int


class _PackedUnit(NamedTuple):
    """A unit whose segments are given by the numbers of their types."""

    types: tuple[int, ...]
    settled: tuple[tuple[int, bool], ...]


class _Entry(NamedTuple):
    """An item in little memory. Its `units` are emptied, and kept here in packed form."""

    item: Item
    units: list[_PackedUnit]
    word_starts: tuple[int, ...]

    def divide(self, segment_types: list[Segment], pipeline: Pipeline) -> Boundaries:
        units = [
            Unit(tuple([segment_types[number] for number in unit.types]), settled=unit.settled)
            for unit in self.units
        ]
        return self.item.locate(map(pipeline.find_boundaries, units))


class Experiment:
    """Holds items that the pipeline `start` has read, to divide them with other sonorities.

    Attributes:
        items: The number of items.
        words: The number of words in them.
        right: The number of items that are right before any move.
    """

    def __init__(self, items: Iterable[Item], start: Pipeline) -> None:
        self._ruler = Ruler(start)
        self._shows_spaces = bool(start.writer.segment_separator) or start.vocabulary.spelling
        self._type_numbers: dict[object, int] = {}
        #: For each type: one of its segments, and the phone or class that gives its sonority.
        self._types: list[tuple[Segment, str]] = []
        self._entries = [
            _Entry(
                item._replace(units=()),
                [self._pack(unit, start) for unit in item.units],
                self._find_word_starts(item),
            )
            for item in items
        ]
        self._starting_types = self._apply_sonorities(start)
        self._before = [entry.divide(self._starting_types, start) for entry in self._entries]
        self.items = len(self._entries)
        self.words = sum(len(entry.word_starts) for entry in self._entries)
        self.right = sum(
            division in entry.item.answers
            for entry, division in zip(self._entries, self._before, strict=True)
        )

    def _pack(self, unit: Unit, start: Pipeline) -> _PackedUnit:
        numbers = []
        for segment, source in zip(
            unit.segments, start.sonority_sources(unit.segments), strict=True
        ):
            number = self._type_numbers.setdefault(
                (_get_type_fields(segment), source), len(self._types)
            )
            if number == len(self._types):
                self._types.append((segment, source))
            numbers.append(number)
        return _PackedUnit(tuple(numbers), unit.settled)

    def _find_word_starts(self, item: Item) -> tuple[int, ...]:
        """Return the position of each word. A gold item counts as one word."""
        offsets = [word.start() for word in _WORD.finditer(item.text)]
        # In `k a n e` the spaces separate phones, not words.
        is_spaced = len(offsets) >= sum(map(len, item.positions))
        if item.answers or len(offsets) < 2 or is_spaced:
            return (0,)
        position_at = self._ruler.list_positions(item.text)
        return tuple(sorted({position_at[offset] for offset in offsets} - {position_at[-1]}))

    def _apply_sonorities(self, pipeline: Pipeline) -> list[Segment]:
        sonorities = pipeline.sonorities
        return [segment._replace(sonority=sonorities[source]) for segment, source in self._types]

    def run(self, moved: Pipeline, shown: int) -> Outcome:
        """Divide with a pipeline that differs in its sonorities alone, and list `shown` changes."""
        types = self._apply_sonorities(moved)
        moved_types = {
            number
            for number, segment in enumerate(types)
            if segment != self._starting_types[number]
        }
        changes: list[Change] = []
        changed = 0
        right = self.right
        for entry, before in zip(self._entries, self._before, strict=True):
            if all(moved_types.isdisjoint(unit.types) for unit in entry.units):
                continue
            after = entry.divide(types, moved)
            if after == before:
                continue
            if after in entry.item.answers:
                right += 1
            if before in entry.item.answers:
                right -= 1
            words = {bisect_right(entry.word_starts, position) - 1 for position in before ^ after}
            changed += len(words)
            if len(changes) < shown:
                changes += self._describe_changes(entry, sorted(words)[:shown], before, after)
        return Outcome(changed, changes[:shown], right)

    def _describe_changes(
        self, entry: _Entry, words: list[int], before: Boundaries, after: Boundaries
    ) -> Iterator[Change]:
        view = TextView(self._ruler, entry.item.text, ())
        edges = (*entry.word_starts, view.length)
        verdict = _judge(entry.item, before, after)

        def show(boundaries: Boundaries, start: int, end: int) -> str:
            text = view.show(boundaries, start, end)
            if len(entry.word_starts) == 1 and not self._shows_spaces:
                text = text.replace(" ", "")
            return text.strip(". ")

        for word in words:
            start, end = edges[word], edges[word + 1]
            if word > 0 and start in before ^ after:
                # A boundary that moves across a space is shown with the word before it.
                start = edges[word - 1]
            yield Change(show(before, start, end), show(after, start, end), verdict)


def _judge(item: Item, before: Boundaries, after: Boundaries) -> str:
    if before in item.answers:
        return "broken"
    if after in item.answers:
        return "mended"
    return "wrong" if item.answers else ""
