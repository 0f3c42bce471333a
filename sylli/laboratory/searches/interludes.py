"""Splits gold words into interludes, which the searches of `fit` score instead of whole words.

An interlude runs from one nucleus to the next, or between a nucleus and the edge of its unit. A
local method divides each on its own, and a whole lexicon has only a few hundred different ones.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.evaluation.positions import Boundaries
from sylli.phonology import Unit


class Interlude(NamedTuple):
    """A part of a unit. Two neighbours both hold the nucleus at which they meet.

    Attributes:
        start: The index of its first segment in the whole unit.
        unit: Its segments, with the junctures among them that the input settles. The pipeline
            divides this as it would divide the same segments in the whole unit.
        positions: The position of each segment in the item's text.
    """

    start: int
    unit: Unit
    positions: tuple[int, ...]


class Goal(NamedTuple):
    """What a gold answer asks of one interlude, in segment indices.

    Attributes:
        allowed: The indices at which a boundary may stand.
        required: For each gold boundary, the indices that would give it. There are several where
            one symbol is read as several segments.
    """

    allowed: tuple[int, ...]
    required: tuple[tuple[int, ...], ...]

    def is_met_by(self, boundaries: Collection[int]) -> bool:
        return all(index in self.allowed for index in boundaries) and all(
            any(index in boundaries for index in indices) for indices in self.required
        )


def split_unit(unit: Unit, positions: tuple[int, ...], nuclei: Iterable[int]) -> list[Interlude]:
    """Split a unit at the nuclei with these indices."""
    interludes = []
    for start, last in pairwise([0, *nuclei, len(unit.segments) - 1]):
        if last == start:
            continue
        settled = unit.settled and tuple(
            (index - start, is_boundary)
            for index, is_boundary in unit.settled
            if start < index <= last
        )
        part = Unit(unit.segments[start : last + 1], settled=settled)
        interludes.append(Interlude(start, part, positions[start : last + 1]))
    return interludes


def list_goals(
    item: Item, interludes: Sequence[Interlude], answer: Boundaries
) -> list[Goal] | None:
    """Return what an answer asks of each of an item's interludes, or None if nothing can give it.

    That is so if the answer has a boundary inside a segment, or lacks one that the input gives.
    """
    if not item.given <= answer:
        return None
    unclaimed = set(answer - item.given)
    goals = []
    for interlude in interludes:
        positions = interlude.positions
        allowed = tuple([index for index in range(1, len(positions)) if positions[index] in answer])
        required = []
        for first in allowed:
            position = positions[first]
            if position in unclaimed:
                unclaimed.remove(position)
                required.append(tuple([index for index in allowed if positions[index] == position]))
        goals.append(Goal(allowed, tuple(required)))
    return None if unclaimed else goals
