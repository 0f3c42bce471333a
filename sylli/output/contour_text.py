"""Draws a sonority contour in characters, for the terminal."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from sylli.phonology import Segment
from sylli.util.terminal import display_width

_AXIS_GAP = "  "


def draw_contour(
    segments: Sequence[Segment], boundaries: Mapping[int, int], width: int
) -> list[str]:
    """Return the lines of the contour, in panels that are at most `width` columns wide.

    `boundaries` has the number to print at each boundary's position.
    """
    levels = sorted({segment.sonority for segment in segments}, reverse=True)
    # Below the levels come a row of symbols and a row of class letters.
    axis = [f"{level:g}" for level in levels] + ["", ""]
    axis_width = max(map(len, axis))
    room = width - axis_width - len(_AXIS_GAP)
    columns = [
        _draw_column(segment, levels, boundaries.get(index))
        for index, segment in enumerate(segments)
    ]
    lines = []
    for panel in _wrap(columns, room):
        lines.append("")
        for label, *cells in zip(axis, *panel, strict=True):
            lines.append(f"{label:>{axis_width}}{_AXIS_GAP}{''.join(cells)}".rstrip())
    return lines


def _draw_column(segment: Segment, levels: list[float], boundary_number: int | None) -> list[str]:
    """Return a segment's cells from top to bottom, after the bar of any boundary before it."""
    symbol = segment.stress_mark + segment.form
    dot = "●" if segment.syllabic else "○"
    cells = [dot if level == segment.sonority else "" for level in levels] + [symbol, segment.label]
    width = max(display_width(symbol), len(segment.label)) + 1
    cells = [cell + " " * (width - display_width(cell)) for cell in cells]
    if boundary_number is None:
        return cells
    number = f"{boundary_number} "
    bar = ["│".ljust(len(number))] * (len(cells) - 1) + [number]
    return [stroke + cell for stroke, cell in zip(bar, cells, strict=True)]


def _wrap(columns: list[list[str]], room: int) -> list[list[list[str]]]:
    """Group the columns into panels that each fit in `room`."""
    panels: list[list[list[str]]] = []
    used = 0
    for column in columns:
        column_width = display_width(column[0])
        if not panels or used + column_width > room:
            panels.append([])
            used = 0
        panels[-1].append(column)
        used += column_width
    return panels
