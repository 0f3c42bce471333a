"""Lays out a command's `--help`, with its options in groups and the common ones first."""

from __future__ import annotations

import click

from sylli.cli.options import SHARED
from sylli.options import Group

#: The group of each option, in order. One that is not here is the command's own.
_GROUP_BY_NAME = {
    **dict.fromkeys(("vocabulary", "files", "text", "out", "format"), Group.COMMON),
    **{name: option.group for name, option in SHARED.items() if option.group != Group.OWN},
    **dict.fromkeys(("strict", "help"), Group.RUNNING),
}


def write_grouped_options(
    parameters: list[click.Parameter], context: click.Context, formatter: click.HelpFormatter
) -> None:
    """Write a section for each group of options that a command has."""
    records = {
        str(parameter.name): record
        for parameter in parameters
        if isinstance(parameter, click.Option) and (record := parameter.get_help_record(context))
    }
    for group in Group:
        if group == Group.OWN:
            names = [name for name in records if name not in _GROUP_BY_NAME]
        else:
            names = [name for name in _GROUP_BY_NAME if _GROUP_BY_NAME[name] == group]
        if rows := [records[name] for name in names if name in records]:
            with formatter.section(group.value):
                formatter.write_dl(rows)
