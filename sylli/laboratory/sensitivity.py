"""Finds how far each class may move on the scale before a word changes, and what lies beyond."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.laboratory.searches.objective import Objective
from sylli.laboratory.searches.search import DECIMALS, Search
from sylli.pipeline import Pipeline
from sylli.util.terminal import align_columns


class Span(NamedTuple):
    """A range of the scale, anywhere in which one class gives the same figures.

    Attributes:
        name: The class or segment that moves.
        low: The lower end, or None for the bottom of the scale.
        high: The upper end.
        with_low: Whether the range includes `low`.
        with_high: Whether the range includes `high`.
        accuracy: The word accuracy on the training words, as a fraction.
        changed: The number of words divided otherwise than with the class at its fitted value.
        value: The fitted value if it lies in this range, or else None.
    """

    name: str
    low: float | None
    high: float
    with_low: bool
    with_high: bool
    accuracy: float
    changed: int
    value: float | None

    @property
    def place(self) -> str:
        """The range in words, such as `above 1, up to 3`."""
        if self.low == self.high:
            return f"at {self.high:g}"
        upper = f"{'up to' if self.with_high else 'below'} {self.high:g}"
        if self.low is None:
            return upper
        return f"{'from' if self.with_low else 'above'} {self.low:g}, {upper}"


class _Step(NamedTuple):
    """One level of the scale or the gap between two, with a value that stands for it."""

    low: float | None
    high: float
    sample: float

    @property
    def is_level(self) -> bool:
        return self.low == self.high


def measure_sensitivity(items: Sequence[Item], pipeline: Pipeline, by: str) -> Iterator[Span]:
    """Move each class alone along the scale, and yield the ranges that give the same figures."""
    gold = Objective(items, pipeline)
    # With the present divisions as its answers, an objective counts the words that do not change.
    present = Objective(
        [item._replace(answers=(item.divide(pipeline),)) for item in items], pipeline
    )
    search = Search(pipeline.options.scale, gold, by, price=0)
    for name in search.movable:
        value = search.get_starting_value(name)
        members = search.list_members(name)
        count_right = gold.make_counter(search.origin, members)
        count_unchanged = present.make_counter(search.origin, members)
        steps = _list_steps(search, name, pipeline.options.min_distance or 0)
        counts = {}
        for step in steps:
            sonorities = search.compute_sonorities({name: step.sample})
            counts[step] = count_right(sonorities), count_unchanged(sonorities)
        for (right, unchanged), group in groupby(steps, counts.__getitem__):
            alike = list(group)
            yield Span(
                name=name,
                low=alike[0].low,
                high=alike[-1].high,
                with_low=alike[0].is_level,
                with_high=alike[-1].is_level,
                accuracy=right / len(items),
                changed=len(items) - unchanged,
                value=value if _Step(value, value, value) in alike else None,
            )


def _list_steps(search: Search, name: str, min_distance: float) -> list[_Step]:
    """Divide the scale at each value where a move can change a word.

    That is where a member of the class meets another consonant, or is `min_distance` from it.
    """
    value = search.get_starting_value(name)
    members = search.list_members(name)
    offsets = {search.origin[phone] - value for phone in members}
    top = search.ceiling - max(offsets)
    levels = {
        round(search.origin[other] - offset + distance, DECIMALS)
        for other in search.consonants
        if other not in members
        for offset in offsets
        for distance in (0, min_distance, -min_distance)
    }
    edges = [*sorted(level for level in {*levels, value} if level < top), top]
    steps = [_Step(None, edges[0], sample=edges[0] - 1)]
    for low, high in pairwise(edges):
        steps += [_Step(low, low, sample=low), _Step(low, high, sample=(low + high) / 2)]
    return steps


def format_sensitivity(spans: Sequence[Span]) -> list[str]:
    """Return two tables: the range in which each class is free, and the figures of all ranges."""
    free = [("", "Sonority", "No training word changes")]
    free += [(span.name, f"{span.value:g}", span.place) for span in spans if span.value is not None]
    curve = [("", "If it alone moves", "Training accuracy", "Words changed")]
    previous_name = None
    for span in spans:
        label = "" if span.name == previous_name else span.name
        curve.append((label, span.place, f"{span.accuracy:.2%}", f"{span.changed:,}"))
        previous_name = span.name
    return [align_columns(free, (0, 2)), align_columns(curve, (0, 1))]
