"""Lays out a command's `--help`, with its options in groups and the common ones first."""

from __future__ import annotations

from collections.abc import Iterator

import click

_COMMON = "Common options"
_OWN = "Options of this command"
#: The options of each group, in order. Any other option is the command's own.
_GROUPS = {
    _COMMON: ("vocabulary", "files", "text", "out", "format", "output", "spoken", "to"),
    _OWN: (),
    "Aligned files": ("tier", "word_tier", "gold_tier", "sample_rate"),
    "Sound": ("channel", "pitch_floor", "pitch_ceiling", "dip"),
    "Where boundaries fall": (
        "method", "hierarchy", "sonority", "scope", "extrasyllabic", "min_distance", "onsets",
        "ranking", "model",
    ),
    "Spelling": ("exceptions", "doubling", "no_hiatus_model"),
    "Reading transcriptions": ("unknown", "stress_marks", "word_separator", "phone_separator"),
    "Printing": ("separator", "spaced", "no_stress", "top"),
    "Running": ("force", "strict", "jobs", "seed", "help"),
}  # fmt: skip


def write_grouped_options(
    parameters: list[click.Parameter], context: click.Context, formatter: click.HelpFormatter
) -> None:
    """Write a section for each group of options that a command has."""
    records = {
        str(parameter.name): record
        for parameter in parameters
        if (record := parameter.get_help_record(context))
    }
    for heading, names in _list_groups(list(records)):
        if names:
            with formatter.section(heading):
                formatter.write_dl([records[name] for name in names])


def _list_groups(names: list[str]) -> Iterator[tuple[str, list[str]]]:
    grouped = {name for group in _GROUPS.values() for name in group}
    for heading, group in _GROUPS.items():
        if heading == _OWN:
            yield heading, [name for name in names if name not in grouped]
        else:
            yield heading, [name for name in group if name in names]
