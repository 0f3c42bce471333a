"""The text that `measure` shows people: its tables, and the statement of its settings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

#: The measures that people are shown, each with its heading and its number format.
_MAIN_MEASURES = {
    "syllables": ("Syllables", ",d"),
    "pauses": ("Pauses", ",d"),
    "speech_rate": ("Speech rate", ".2f"),
    "articulation_rate": ("Articulation", ".2f"),
    "percent_v": ("%V", ".1f"),
    "delta_c": ("ΔC", ".1f"),
    "npvi_v": ("nPVI-V", ".1f"),
    "estimate": ("Estimated", ""),
}
#: The measures that are shown for a group, as a mean and a standard deviation.
_GROUP_MEASURES = {
    "speech_rate": ("Speech rate", ".2f"),
    "articulation_rate": ("Articulation", ".2f"),
    "percent_v": ("%V", ".1f"),
    "delta_c": ("ΔC", ".1f"),
    "npvi_v": ("nPVI-V", ".1f"),
    "rpvi_c": ("rPVI-C", ".1f"),
}


def format_groups(groups: Sequence[Mapping[str, Any]]) -> list[list[str]]:
    """Return the groups' means and standard deviations as a table of text, under a header."""
    table = [["Group", "Speakers", *(heading for heading, _ in _GROUP_MEASURES.values())]]
    for group in groups:
        cells = [group["group"], f"{group['speakers']:,}"]
        for name, (_, spec) in _GROUP_MEASURES.items():
            values = (group[name], group[f"{name}_sd"])
            cells.append(" ± ".join(format(value, spec) for value in values if value is not None))
        table.append(cells)
    return table


def format_cells(rows: Sequence[Mapping[str, Any]], keys: tuple[str, ...]) -> list[list[str]]:
    """Return the main measures as a table of text, under a header."""
    columns = {key: (key.title(), "") for key in keys} | _MAIN_MEASURES
    table = [[heading for heading, _ in columns.values()]]
    for row in rows:
        table.append(
            [
                "" if row[name] is None else format(row[name], spec)
                for name, (_, spec) in columns.items()
            ]
        )
    return table


def describe_settings(settings: Mapping[str, Any]) -> str:
    """Return the words in which a report states the settings that produced it."""
    names = ("vocabulary", "method", "hierarchy", "scope")
    parts = [f"{name} {settings[name]}" for name in names if settings[name]]
    min_pause = settings["min_pause"]
    parts.append(f"minimum pause {min_pause} s" if min_pause else "no minimum pause")
    if settings["drop_final"]:
        parts.append("final syllables left out of the rhythm measures")
    return ", ".join(parts)
