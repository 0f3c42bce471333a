"""The page and the figure of `measure`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sylli.drawing.axes import Axis, choose_ticks
from sylli.drawing.render import render
from sylli.errors import InputError
from sylli.measures.pages.labels import estimate_width, shorten_names
from sylli.measures.pages.scatter import (
    Marker,
    Row,
    Scatter,
    Variable,
    assign_markers,
    lay_out_scatter,
)

#: The plots of Ramus, Nespor and Mehler (1999) and of Grabe and Low (2002).
_PANELS = (
    (Variable("percent_v", "%V (vocalic share of the speech)"), Variable("delta_c", "ΔC (ms)")),
    (Variable("rpvi_c", "Consonantal rPVI (ms)"), Variable("npvi_v", "Vocalic nPVI")),
)
_PANEL_WIDTH = 500
#: Where the bars of the rates begin and end, leaving room for the speakers' names.
_BARS_SPAN = (130, 486)
_MOST_BARS = 100
#: The room for a marker in the figure's legend, and for the gap before the next.
_LEGEND_PADDING = 44


class RhythmResults(NamedTuple):
    """What is plotted: the speakers, their files or stretches, and their groups."""

    speakers: Sequence[Row]
    parts: Sequence[Row]
    groups: Sequence[Row]


class _LegendEntry(NamedTuple):
    group: str
    marker: Marker
    x: float
    line: int


def render_rhythm_page(results: RhythmResults, **text: object) -> str:
    """Return the HTML report. `text` holds the tables and paragraphs that the template names."""
    rated = [row for row in results.speakers if row["speech_rate"]]
    rated.sort(key=lambda row: row.get("group", ""))
    drawn = rated[:_MOST_BARS]
    fastest = max([row["articulation_rate"] for row in drawn], default=1)
    return render(
        "rhythm.html",
        panels=_lay_out_panels(results),
        legend=_lay_out_legend(results, _PANEL_WIDTH),
        rates=list(zip(shorten_names([row["speaker"] for row in drawn]), drawn, strict=True)),
        undrawn=len(rated) - len(drawn),
        rate_axis=Axis(choose_ticks(0, fastest), *_BARS_SPAN),
        **text,
    )


def render_rhythm_figure(results: RhythmResults, settings: str) -> str:
    """Return both plots side by side as an SVG file, with the settings as its description."""
    panels = _lay_out_panels(results)
    if not panels:
        raise InputError(
            "there is nothing to plot: the rhythm measures need labelled vowels and consonants. "
            "Write a table or an .html page to see the rates."
        )
    width = _PANEL_WIDTH * len(panels)
    return render(
        "rhythm.svg",
        panels=panels,
        panel_width=_PANEL_WIDTH,
        legend=_lay_out_legend(results, width),
        settings=settings,
    )


def _lay_out_panels(results: RhythmResults) -> list[Scatter]:
    panels = [lay_out_scatter(across, up, *results) for across, up in _PANELS]
    return [panel for panel in panels if panel]


def _lay_out_legend(results: RhythmResults, width: float) -> list[_LegendEntry]:
    """Put the groups in a row, and go on to the next line where it is full."""
    markers = assign_markers([group["group"] for group in results.groups])
    if not results.groups or all(row["group"] for row in results.speakers):
        del markers[""]
    entries = []
    x = 0.0
    line = 0
    for group, marker in markers.items():
        name = group or "no group"
        entry_width = estimate_width(name) * 1.15 + _LEGEND_PADDING
        if x and x + entry_width > width - _LEGEND_PADDING:
            x = 0
            line += 1
        entries.append(_LegendEntry(name, marker, x, line))
        x += entry_width
    return entries
