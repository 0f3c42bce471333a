"""Reaches Sylli's commands as an installed script does, through their entry points."""

import shutil
from importlib.metadata import distribution
from pathlib import Path
from unittest import mock

import click
from helpers import evenly, run, textgrid, write

EXAMPLES = Path(__file__).parent / "examples"


def copy_examples():
    """Put the released example files where the released manual had them."""
    shutil.copytree(EXAMPLES, "docs/examples")


def sound_with_missed_syllables():
    """Return a folder whose labels have more syllables than its sound has peaks.

    However well nuclei are found, the report on this folder has misses to describe.
    """
    write("missed/paura.wav", (EXAMPLES / "sound/paura.wav").read_bytes())
    write("missed/paura.TextGrid", textgrid(("phones", evenly("p a " * 7, step=0.05))))
    return "missed"


def entry_points():
    """Return what each entry point of the installed package names, by its group and name."""
    return {
        f"{entry.group} {entry.name}": entry.value for entry in distribution("sylli").entry_points
    }


def click_command(program):
    """Return the Click command that a program starts, in whichever module it is defined."""
    with mock.patch.object(click.Command, "main", autospec=True, return_value=0) as main:
        run("", program=program)
    return main.call_args.args[0]


def flags(name):
    """Return the traits of each flag of a command, such as `sylli vocab new`."""
    program, *subcommands = name.split()
    command = click_command(program)
    context = click.Context(command, **command.context_settings)
    for subcommand in subcommands:
        command = command.get_command(context, subcommand)
        context = click.Context(command, context, **command.context_settings)
    options = [param for param in command.get_params(context) if isinstance(param, click.Option)]
    return {
        flag: _traits(option, flag)
        for option in options
        for flag in option.opts + option.secondary_opts
    }


def _traits(option, flag):
    """List what a caller relies on: the choices, the default, and the flag's other spellings."""
    traits = ["flag" if option.is_flag else "value", *getattr(option.type, "choices", ())]
    if option.multiple:
        traits.append("repeatable")
    if not option.required:
        traits.append("optional")
    if not option.is_flag and isinstance(option.default, int | float | str):
        traits.append(f"default {option.default}")
    if flag in option.opts:
        traits += [f"same as {other}" for other in option.opts if other != flag]
    return traits


def command_names(command, name):
    """Yield the name of a command, and those of all the commands under it."""
    yield name
    if isinstance(command, click.Group):
        context = click.Context(command)
        for inner in command.list_commands(context):
            yield from command_names(command.get_command(context, inner), f"{name} {inner}")
