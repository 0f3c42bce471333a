"""The report of `stats`: each kind's most frequent items, by stress, with their durations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any, Protocol

from sylli.measures.page import ACCENT, BLUE, INK, document, table, ticks
from sylli.measures.syllable_counts import STRESS, Kind

KINDS: dict[Kind, str] = {
    "syllable": "Syllables", "structure": "Structures", "onset": "Onsets", "nucleus": "Nuclei",
    "coda": "Codas", "stress": "Stress",
}  # fmt: skip
NOTHING = "∅"
_COLOURS = {"unstressed": BLUE, "primary": ACCENT, "secondary": "#e0a458"}
#: The columns that a narrow screen keeps.
_ESSENTIAL = ("Tokens", "Mean ms")


class Statistics(Protocol):
    def rows(self, kind: Kind) -> Sequence[Mapping[str, Any]]: ...
    def cells(self, kind: Kind, top: int) -> list[list[str]]: ...


def _strip(parts: list[str]) -> str:
    return f'<svg width="100%" height="14" overflow="visible">{"".join(parts)}</svg>'


def _bar(row: Mapping[str, Any], largest: int) -> str:
    parts, x = [], 0.0
    for name in STRESS:
        width = 100 * row[name] / largest
        parts.append(
            f'<rect x="{x:.1f}%" width="{width:.1f}%" height="14" fill="{_COLOURS[name]}"/>'
        )
        x += width
    return _strip(parts)


def _axis(marks: list[float]) -> str:
    anchors = ["start", *["middle"] * (len(marks) - 2), "end"]
    labels = [
        f'<text x="{mark / marks[-1]:.1%}" y="11" text-anchor="{anchor}" fill="#52606d" '
        f'class="{"more" if anchor == "middle" else ""}">{mark:g}</text>'
        for mark, anchor in zip(marks, anchors, strict=True)
    ]
    return "Mean ± SD, ms<br>" + _strip(labels)


def _duration(row: Mapping[str, Any], marks: list[float]) -> str:
    parts = [
        f'<rect x="{mark / marks[-1]:.1%}" width="1" height="14" fill="#cbd2d9"/>' for mark in marks
    ]
    if row["mean_duration"] is not None:
        x, spread = (1000 * (row[key] or 0) / marks[-1] for key in ("mean_duration", "sd_duration"))
        ends = f'x1="{max(x - spread, 0):.1%}" x2="{x + spread:.1%}"'
        parts.append(f'<line {ends} y1="7" y2="7" stroke="#616e7c"/>')
        parts.append(f'<circle cx="{x:.1%}" cy="7" r="4" fill="{INK}"/>')
    return _strip(parts)


def _section(statistics: Statistics, kind: Kind, top: int) -> str:
    rows, (head, *body) = statistics.rows(kind), statistics.cells(kind, top)
    longest = max([0, *((r["mean_duration"] or 0) + (r["sd_duration"] or 0) for r in rows[:top])])
    marks = ticks(0, 1000 * longest, 4) if longest else []
    lines = [["", "", *head[1:], *([_axis(marks)] if marks else [])]]
    for row, (item, *figures) in zip(rows, body, strict=False):
        chart = [_duration(row, marks)] if marks else []
        lines.append([escape(item), _bar(row, rows[0]["tokens"]), *figures, *chart])
    classes = ["", "chart", *("" if heading in _ESSENTIAL else "more" for heading in head[1:])]
    notes = []
    if len(rows) > top:
        notes.append(f"The {top} most frequent of {len(rows):,}.")
    if marks:
        classes.append("chart")
        measured = kind if kind in ("onset", "nucleus", "coda") else "whole syllable"
        notes.append(f"Durations are those of the {measured}.")
    return f"<h2>{KINDS[kind]}</h2><p>{' '.join(notes)}</p>{table(lines, classes)}"


def render_statistics_page(statistics: Statistics, top: int, lead: list[str]) -> str:
    """`lead` has the paragraphs that say what was counted."""
    legend = " ".join(
        f'<svg width="12" height="12"><rect width="12" height="12" fill="{colour}"/></svg> {name}'
        for name, colour in _COLOURS.items()
    )
    key = f"<p>Bars show tokens: {legend}. {NOTHING} is an empty onset, nucleus or coda.</p>"
    sections = (_section(statistics, kind, top) for kind in KINDS)
    return document("Syllable statistics", lead, [key, *sections])
