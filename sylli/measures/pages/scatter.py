"""Lays out a plot of one rhythm measure against another, with a point for each speaker."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any, NamedTuple

from sylli.drawing.axes import Axis, choose_ticks
from sylli.measures.pages.labels import Box, Label, place_labels, shorten_names
from sylli.measures.rhythm import RHYTHM

Row = Mapping[str, Any]

#: The plotting area, in a panel of 500 by 450 units whose margins hold the axes.
FRAME = Box(left=56, top=12, right=486, bottom=398)
#: Okabe and Ito's colours, which stay distinct for colour-blind readers.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
#: Outlines in SVG's path notation, so that groups also differ in a black-and-white print.
_SHAPES = (
    "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
    "M-4-4h8v8h-8z",
    "M0-5.5L5 4H-5z",
    "M0-5.5L5.5 0 0 5.5-5.5 0z",
    "M0 5.5L5-4H-5z",
)
_NO_GROUP_COLOUR = "#7b8794"
#: The room around the outermost points, as a share of their range.
_MARGIN = 0.06
#: Beyond this many, names would hide the points, and placing them would be slow.
_MOST_NAMES = 150
_MOST_SMALL_POINTS = 3000


class Variable(NamedTuple):
    """What an axis shows."""

    column: str
    title: str


class Marker(NamedTuple):
    """How the points of a group are drawn."""

    colour: str
    shape: str


class Point(NamedTuple):
    """A speaker. The point is hollow if it rests on estimated edges."""

    name: str
    x: float
    y: float
    marker: Marker
    is_estimated: bool
    label: Label | None


class Cross(NamedTuple):
    """A group's mean, with arms of one standard deviation that end at the sides of `extent`."""

    x: float
    y: float
    extent: Box
    colour: str


@dataclass(frozen=True)
class Scatter:
    """All that the template draws in one panel."""

    across: Variable
    up: Variable
    x_axis: Axis
    y_axis: Axis
    points: list[Point]
    #: The position and colour of each row that is less than a speaker, such as one file.
    small_points: list[tuple[float, float, str]]
    crosses: list[Cross]


def assign_markers(groups: Sequence[str]) -> dict[str, Marker]:
    """Give each group a marker. The key `""` is for speakers with no group."""
    markers = {
        group: Marker(colour, shape)
        for group, colour, shape in zip(groups, cycle(_COLOURS), cycle(_SHAPES))
    }
    markers[""] = Marker(_NO_GROUP_COLOUR if groups else _COLOURS[0], _SHAPES[0])
    return markers


def lay_out_scatter(
    across: Variable,
    up: Variable,
    speakers: Sequence[Row],
    parts: Sequence[Row],
    groups: Sequence[Row],
) -> Scatter | None:
    """Lay out one panel, or return None if no speaker has both measures.

    Args:
        across: The measure on the horizontal axis.
        up: The measure on the vertical axis.
        speakers: The rows of the speakers, which are named.
        parts: Rows for their files or stretches, which are drawn small.
        groups: The summaries of the groups.
    """
    speakers = _keep_plottable(speakers, across, up)
    if not speakers:
        return None
    markers = assign_markers([group["group"] for group in groups])
    parts = _keep_plottable(parts, across, up)
    parts = parts[:: len(parts) // _MOST_SMALL_POINTS + 1]
    groups = [group for group in _keep_plottable(groups, across, up) if group["speakers"] > 1]
    rows = [*speakers, *parts, *groups]
    x_axis = _fit_axis(rows, across.column, FRAME.left, FRAME.right)
    y_axis = _fit_axis(rows, up.column, FRAME.bottom, FRAME.top)

    def locate(row: Row) -> tuple[float, float]:
        return x_axis.locate(row[across.column]), y_axis.locate(row[up.column])

    def make_cross(group: Row) -> Cross:
        left, right = map(x_axis.locate, _find_spread(group, across.column))
        bottom, top = map(y_axis.locate, _find_spread(group, up.column))
        return Cross(*locate(group), Box(left, top, right, bottom), markers[group["group"]].colour)

    return Scatter(
        across,
        up,
        x_axis,
        y_axis,
        points=_make_points(speakers, [locate(row) for row in speakers], markers),
        small_points=[(*locate(row), markers[row.get("group", "")].colour) for row in parts],
        crosses=[make_cross(group) for group in groups],
    )


def _keep_plottable(rows: Sequence[Row], across: Variable, up: Variable) -> list[Row]:
    return [row for row in rows if row[across.column] is not None and row[up.column] is not None]


def _find_spread(row: Row, column: str) -> tuple[float, float]:
    """Return a value less and plus its standard deviation, which only a group has."""
    deviation = row.get(f"{column}_sd") or 0
    return max(row[column] - deviation, 0), row[column] + deviation


def _fit_axis(rows: Sequence[Row], column: str, start: float, end: float) -> Axis:
    values = [value for row in rows for value in _find_spread(row, column)]
    margin = max(_MARGIN * (max(values) - min(values)), 0.5)
    return Axis(choose_ticks(max(min(values) - margin, 0), max(values) + margin, 8), start, end)


def _make_points(
    speakers: Sequence[Row], positions: list[tuple[float, float]], markers: Mapping[str, Marker]
) -> list[Point]:
    names = shorten_names([row["speaker"] for row in speakers])
    named = [(name, x, y) for name, (x, y) in zip(names, positions, strict=True)]
    labels = place_labels(named, FRAME) if len(named) <= _MOST_NAMES else [None] * len(named)
    return [
        Point(name, x, y, markers[row.get("group", "")], RHYTHM in row["estimate"].split(), label)
        for row, (name, x, y), label in zip(speakers, named, labels, strict=True)
    ]
