"""How far a class may move on the scale before a word changes, and what lies beyond."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.laboratory.objective import Objective
from sylli.laboratory.search import Search
from sylli.pipeline import Pipeline
from sylli.util.terminal import align_columns


class Span(NamedTuple):
    """A stretch of the scale, anywhere on which one class gives the same figures."""

    name: str
    #: None is the bottom of the scale.
    low: float | None
    high: float
    with_low: bool
    with_high: bool
    accuracy: float
    #: The words that are divided otherwise than with the class where it is.
    changed: int
    #: The class's own value, if it lies here.
    value: float | None

    @property
    def place(self) -> str:
        if self.low == self.high:
            return f"at {self.high:g}"
        top = f"{'up to' if self.with_high else 'below'} {self.high:g}"
        return (
            top
            if self.low is None
            else f"{'from' if self.with_low else 'above'} {self.low:g}, {top}"
        )


def sensitivity(items: Sequence[Item], pipeline: Pipeline, by: str) -> Iterator[Span]:
    """Each class moves alone. Only its order among the others matters, so few places are tried."""
    right = Objective(items, pipeline)
    same = Objective([one._replace(answers=(one.divide(pipeline),)) for one in items], pipeline)
    search, distance = (
        Search(pipeline.options.scale, right, by, 0),
        pipeline.options.min_distance or 0,
    )
    for name in search.names:
        members, value, values = search.members(name), search.old(name), search.origin
        offsets = {values[phone] - value for phone in members}
        top = search.ceiling - max(offsets)
        levels = {
            round(values[other] - offset + step, 6)
            for other in search.phones
            if other not in members
            for offset in offsets
            for step in (0, distance, -distance)
        }
        edges = [*sorted(level for level in {*levels, value} if level < top), top]
        pieces: list[tuple[float | None, float, float]] = [(None, edges[0], edges[0] - 1)]
        for low, high in pairwise(edges):
            pieces += [(low, low, low), (low, high, (low + high) / 2)]
        counters = [one.varying(values, members) for one in (right, same)]
        figures = {
            piece: [count(right.values(search.hierarchy({name: piece[2]}))) for count in counters]
            for piece in pieces
        }
        for (good, kept), alike in groupby(pieces, figures.__getitem__):
            first, last = (run := list(alike))[0], run[-1]
            edge = first[0], last[1], first[0] == first[1], last[0] == last[1]
            own = value if (value, value, value) in run else None
            yield Span(name, *edge, good / len(items), len(items) - kept, own)


def sensitivity_lines(spans: Sequence[Span]) -> list[str]:
    free = [(s.name, f"{s.value:g}", s.place) for s in spans if s.value is not None]
    curve = [
        ("" if n else name, one.place, f"{one.accuracy:.2%}", f"{one.changed:,}")
        for name, own in groupby(spans, lambda span: span.name)
        for n, one in enumerate(own)
    ]
    return [
        align_columns([("", "Sonority", "No training word changes"), *free], (0, 2)),
        align_columns(
            [("", "If it alone moves", "Training accuracy", "Words changed"), *curve], (0, 1)
        ),
    ]
