"""How many gold words a hierarchy gets right, in about a millisecond.

With the nuclei on top, Algorithm 1 decides each stretch between two nuclei on its own. A lexicon
has a few hundred such stretches, so each is divided once, and stands for all the words that have
it as one bit set.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.laboratory.word_sets import as_bits, words_in
from sylli.phonology import Segment, Unit
from sylli.pipeline import Pipeline
from sylli.vocabulary.hierarchy import Hierarchy

#: For each segment: the phone or class that gives its sonority, and whether it is a nucleus.
Shape = tuple[tuple[str, bool], ...]
Values = dict[str, float]


class _Row(NamedTuple):
    shape: Shape
    names: list[str]
    #: Each gold division of the stretch, with the words that want it.
    golds: dict[tuple[int, ...], list[int]]
    #: The words that go wrong, for each division.
    lost: dict[tuple[int, ...], int]
    #: The words that go wrong, for each contour tried so far.
    known: dict[tuple[float, ...], int]


class Objective:
    def __init__(self, items: Sequence[Item], pipeline: Pipeline) -> None:
        self.vocabulary = pipeline.vocabulary
        self.pipeline = pipeline
        #: The natural class of each phone or class that the words have.
        self.classes: dict[str, str] = {}
        self._size = len(items)
        rows: dict[Shape, dict[tuple[int, ...], list[int]]] = {}
        possible = []
        for number, item in enumerate(items):
            for layer, answer in enumerate(item.answers):
                bit = layer * self._size + number
                if answer <= {place for places in item.positions for place in places}:
                    possible.append(bit)
                for unit, places in zip(item.units, item.positions, strict=True):
                    names = map(self._name, pipeline.sonority_sources(unit.segments), unit.segments)
                    contour = tuple(names)
                    for start, end in _stretches(unit):
                        shape = contour[start:end]
                        cuts = tuple(
                            i for i in range(1, end - start) if places[start + i] in answer
                        )
                        rows.setdefault(shape, {}).setdefault(cuts, []).append(bit)
        self._possible = as_bits(possible)
        self._rows = [
            _Row(shape, [name for name, _ in shape], golds, {}, {}) for shape, golds in rows.items()
        ]

    def _name(self, name: str, segment: Segment) -> tuple[str, bool]:
        phone = self.vocabulary.phones.get(name)
        self.classes[name] = phone.natural_class if phone else name
        return name, segment.syllabic

    def values(self, hierarchy: Hierarchy) -> Values:
        segments, classes = hierarchy.segments, hierarchy.classes
        return {
            name: segments.get(name, classes.get(kind, 0)) for name, kind in self.classes.items()
        }

    def __call__(self, values: Values) -> int:
        return self._right(self._wrong(self._rows, values))

    def varying(self, values: Values, names: Collection[str]) -> Callable[[Values], int]:
        """The same count, quicker, for values that differ from these in `names` alone."""
        touched = [row for row in self._rows if any(name in row.names for name in names)]
        others = [row for row in self._rows if not any(name in row.names for name in names)]
        fixed = self._wrong(others, values)
        return lambda changed: self._right(fixed | self._wrong(touched, changed))

    def _wrong(self, rows: Iterable[_Row], values: Values) -> int:
        wrong = 0
        for shape, names, golds, lost, known in rows:
            key = tuple(map(values.__getitem__, names))
            if (bits := known.get(key)) is None:
                segments = (
                    Segment("", s, "", syllabic=n[1]) for s, n in zip(key, shape, strict=True)
                )
                if (
                    cuts := tuple(self.pipeline.find_boundaries(Unit(tuple(segments))))
                ) not in lost:
                    lost[cuts] = as_bits(n for one in golds if one != cuts for n in golds[one])
                if len(known) > 500:
                    known.clear()
                bits = known[key] = lost[cuts]
            if bits:
                wrong |= bits
        return wrong

    def _right(self, wrong: int) -> int:
        return words_in(self._possible & ~wrong, self._size)


def _stretches(unit: Unit) -> list[tuple[int, int]]:
    nuclei = [index for index, segment in enumerate(unit.segments) if segment.syllabic]
    return [(a, b + 1) for a, b in pairwise([0, *nuclei, len(unit.segments) - 1]) if b > a]
