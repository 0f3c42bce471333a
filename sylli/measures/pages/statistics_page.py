"""The page of `stats`: each kind's most frequent items, by stress, with their durations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sylli.drawing.axes import Axis, choose_ticks
from sylli.drawing.render import render

_STRESS_COLOURS = {
    "unstressed": "#5b7f9e",
    "primary": "#b4451f",
    "secondary": "#e0a458",
    "unmarked": "#c2c8cf",
}
_MS_PER_SECOND = 1000


class Section(NamedTuple):
    """The items of one kind, such as onsets.

    Attributes:
        kind: The kind's name.
        rows: Its rows, the most frequent first.
        cells: A header and the rows that are shown, as text.
    """

    kind: str
    rows: Sequence[Mapping[str, Any]]
    cells: list[list[str]]

    @property
    def shown(self) -> Sequence[Mapping[str, Any]]:
        """The rows that have cells."""
        return self.rows[: len(self.cells) - 1]

    @property
    def duration_axis(self) -> Axis | None:
        """An axis from milliseconds to percentages of a cell's width, if there are durations."""
        ends = [(row["mean_duration"] or 0) + (row["sd_duration"] or 0) for row in self.shown]
        if not any(ends):
            return None
        return Axis(choose_ticks(0, _MS_PER_SECOND * max(ends), 4), 0, 100)


def render_statistics_page(sections: Sequence[Section], **text: object) -> str:
    """Return the HTML report. `text` holds the paragraphs that the template names."""
    colours = {
        stress: colour
        for stress, colour in _STRESS_COLOURS.items()
        if any(row.get(stress) for row in sections[0].rows)
    }
    return render("statistics.html", sections=sections, colours=colours, **text)
