"""Counts the gold words that a sonority scale gets right, in about a millisecond.

Each different interlude is divided once, by the pipeline. The answers that this division rules out
are then struck off together, as one set of bits.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.laboratory.searches.interludes import Goal, Interlude, list_goals, split_unit
from sylli.laboratory.searches.word_sets import count_words, pack_bits
from sylli.phonology import Segment, Unit
from sylli.pipeline import Pipeline
from sylli.vocabulary.hierarchy import Hierarchy

#: A sonority for each phone or class.
Sonorities = dict[str, float]
#: An interlude remembers its result for this many sonority contours, then starts afresh.
_CONTOURS_KEPT = 500


class _Shape(NamedTuple):
    """All that Algorithm 1 can see of an interlude, whatever the scale."""

    #: For each segment, the phone or class that gives its sonority.
    sources: tuple[str, ...]
    syllabic: tuple[bool, ...]
    settled: tuple[tuple[int, bool], ...]


class _InterludeType:
    """The interludes of one shape, and the answers that each way of dividing them rules out."""

    def __init__(self, shape: _Shape, answers_by_goal: dict[Goal, list[int]]) -> None:
        self.sources = shape.sources
        self.lost_by_contour: dict[tuple[float, ...], int] = {}
        self._shape = shape
        self._answers_by_goal = answers_by_goal
        self._lost_by_division: dict[tuple[int, ...], int] = {}

    def find_lost_answers(self, contour: tuple[float, ...], pipeline: Pipeline) -> int:
        """Divide the interlude with these sonorities, and remember which answers that rules out."""
        segments = [
            Segment("", sonority, "", syllabic=syllabic)
            for sonority, syllabic in zip(contour, self._shape.syllabic, strict=True)
        ]
        division = tuple(
            pipeline.find_boundaries(Unit(tuple(segments), settled=self._shape.settled))
        )
        if division not in self._lost_by_division:
            self._lost_by_division[division] = pack_bits(
                answer
                for goal, answers in self._answers_by_goal.items()
                if not goal.is_met_by(division)
                for answer in answers
            )
        if len(self.lost_by_contour) > _CONTOURS_KEPT:
            self.lost_by_contour.clear()
        self.lost_by_contour[contour] = self._lost_by_division[division]
        return self._lost_by_division[division]


class Objective:
    """Counts the items that the pipeline would get right with other sonorities.

    The count is exact as long as vowels keep their values and no consonant rises above them.
    """

    def __init__(self, items: Sequence[Item], pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self._size = len(items)
        #: The natural class of each phone or class that gives some segment its sonority.
        self.classes: dict[str, str] = {}
        answers_by_shape: dict[_Shape, dict[Goal, list[int]]] = {}
        possible = []
        for number, item in enumerate(items):
            interludes, shapes = self._split(item)
            for answer_number, answer in enumerate(item.answers):
                goals = list_goals(item, interludes, answer)
                if goals is None:
                    continue
                bit = answer_number * self._size + number
                possible.append(bit)
                for shape, goal in zip(shapes, goals, strict=True):
                    answers_by_shape.setdefault(shape, {}).setdefault(goal, []).append(bit)
        self._possible = pack_bits(possible)
        self._types = [_InterludeType(shape, goals) for shape, goals in answers_by_shape.items()]

    def _split(self, item: Item) -> tuple[list[Interlude], list[_Shape]]:
        """Return an item's interludes and their shapes, and note the classes of its phones."""
        interludes = []
        shapes = []
        for unit, positions in zip(item.units, item.positions, strict=True):
            segments = unit.segments
            sources = tuple(self._pipeline.sonority_sources(segments))
            syllabic = tuple([segment.syllabic for segment in segments])
            for source in sources:
                if source not in self.classes:
                    phone = self._pipeline.vocabulary.phones.get(source)
                    self.classes[source] = phone.natural_class if phone else source
            # A nucleus that is less sonorous than the segment before it may itself be a minimum,
            # which depends on what follows. So only a vowel that cannot be one ends an interlude.
            peaks = [
                index
                for index in range(1, len(segments))
                if syllabic[index]
                and self.classes[sources[index]] == "vowel"
                and segments[index - 1].sonority <= segments[index].sonority
            ]
            for interlude in split_unit(unit, positions, peaks):
                span = slice(interlude.start, interlude.start + len(interlude.positions))
                interludes.append(interlude)
                shapes.append(_Shape(sources[span], syllabic[span], interlude.unit.settled))
        return interludes, shapes

    def look_up_sonorities(self, hierarchy: Hierarchy) -> Sonorities:
        """Return the value that a hierarchy gives to each phone or class in the items."""
        segments, classes = hierarchy.segments, hierarchy.classes
        return {
            name: segments.get(name, classes.get(natural_class, 0))
            for name, natural_class in self.classes.items()
        }

    def count_right(self, sonorities: Sonorities) -> int:
        """Return how many items are right with these sonorities."""
        return self._count_remaining(self._find_lost(self._types, sonorities))

    def make_counter(self, base: Sonorities, names: Collection[str]) -> Callable[[Sonorities], int]:
        """Return a quicker `count_right`, for values that differ from `base` in `names` only."""
        varied = set(names)
        affected = [kind for kind in self._types if not varied.isdisjoint(kind.sources)]
        unaffected = [kind for kind in self._types if varied.isdisjoint(kind.sources)]
        lost_anyway = self._find_lost(unaffected, base)

        def count_right(sonorities: Sonorities) -> int:
            return self._count_remaining(lost_anyway | self._find_lost(affected, sonorities))

        return count_right

    def _find_lost(self, types: Iterable[_InterludeType], sonorities: Sonorities) -> int:
        all_lost = 0
        for kind in types:
            contour = tuple(map(sonorities.__getitem__, kind.sources))
            lost = kind.lost_by_contour.get(contour)
            if lost is None:
                lost = kind.find_lost_answers(contour, self._pipeline)
            if lost:
                all_lost |= lost
        return all_lost

    def _count_remaining(self, lost: int) -> int:
        return count_words(self._possible & ~lost, self._size)
