"""Makes the flags that commands share. Each is named after its keyword in Python."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any, TypeVar

import click

from sylli.audio.settings import DIP, PITCH_CEILING
from sylli.options import CHOICES, OPTIONS, TIER_OPTIONS, Group, Option
from sylli.resolving import list_shipped_names

Function = TypeVar("Function", bound=Callable[..., Any])


def _parse_overrides(
    _context: click.Context, _parameter: click.Parameter, items: tuple[str, ...]
) -> dict[str, float]:
    """Parse each `--sonority NAME=N`. The number may be a fraction, or have a decimal comma."""
    overrides = {}
    for item in items:
        name, _, value = item.rpartition("=")
        numerator, _, denominator = value.replace(",", ".").partition("/")
        error = click.BadParameter(f"{item!r} is not NAME=N, as in s=0.5 or sibilant=0.")
        if not name:
            raise error
        try:
            overrides[name.strip()] = float(numerator) / float(denominator or 1)
        except (ValueError, ZeroDivisionError):
            raise error from None
    return overrides


class FormatChoice(click.Choice[str]):
    """The choices of `--output`, which is easily mistaken for the option that names a file."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        if os.path.splitext(str(value))[1]:
            self.fail(
                f"it chooses what to print ({', '.join(self.choices)}). "
                f"To write a file, pass -o {value}.",
                param,
                ctx,
            )
        return super().convert(value, param, ctx)


#: The options that several commands have, and that neither a `Syllabifier` nor a tier takes.
_COMMAND_OPTIONS = {
    "gold_tier": Option(
        "text",
        "The tier of aligned files that holds the right syllables.",
        group=Group.ALIGNED,
        metavar="NAME",
    ),
    "channel": Option(
        "integer",
        "The sound's channel, from 1. By default all are mixed.",
        group=Group.SOUND,
        metavar="N",
    ),
    "pitch_floor": Option("number", "The lowest pitch expected.", group=Group.SOUND, metavar="HZ"),
    "pitch_ceiling": Option(
        "number", "The highest pitch expected.", group=Group.SOUND, metavar="HZ"
    ),
    "dip": Option(
        "number", "How far the level must fall between two nuclei.", group=Group.SOUND, metavar="DB"
    ),
    "top": Option("integer", "Rows to show in each table.", group=Group.PRINTING, metavar="N"),
    "encoding": Option(
        "text",
        "The encoding of files that are not Unicode. Default: that of the language.",
        group=Group.RUNNING,
        metavar="NAME",
    ),
    "sheet": Option(
        "text", "The sheet of a workbook, by name or number.", group=Group.RUNNING, metavar="NAME"
    ),
    "force": Option("switch", "Replace the output file if it exists.", group=Group.RUNNING),
    "jobs": Option(
        "integer", "Work in N processes.", group=Group.RUNNING, metavar="N", flags=("-j",)
    ),
    "seed": Option(
        "integer", "The same seed gives the same result.", group=Group.RUNNING, metavar="N"
    ),
    "weights": Option("integer", "The weight vector of lookup.", metavar="1-15"),
}
SHARED = OPTIONS | TIER_OPTIONS | _COMMAND_OPTIONS

#: What Click is told of each kind of option. Any other kind is text.
_SETTINGS_BY_KIND: dict[str, dict[str, Any]] = {
    "switch": {"is_flag": True},
    "yes or no": {"default": None},
    "integer": {"type": int},
    "number": {"type": float},
    "sonorities": {"callback": _parse_overrides},
}
#: The defaults and the ranges that the command adds to some options.
_SETTINGS_BY_NAME: dict[str, dict[str, Any]] = {
    "output": {"type": FormatChoice(CHOICES["output"])},
    "channel": {"type": click.IntRange(1)},
    "pitch_ceiling": {"default": PITCH_CEILING},
    "dip": {"default": DIP},
    "top": {"type": click.IntRange(0), "default": 15},
    "jobs": {"type": click.IntRange(1, 256), "default": 1},
    "seed": {"default": 0},
    "weights": {"type": click.IntRange(1, 15), "default": 10},
}

_FLAGS = [name for name, option in OPTIONS.items() if option.kind != "function"]
#: The options that decide where the boundaries fall.
DIVISION = tuple(name for name in _FLAGS if OPTIONS[name].stage != "output")
#: The options that decide how a line is printed.
PRINTING = tuple(name for name in _FLAGS if OPTIONS[name].stage == "output")
#: The printing options that also apply to a single syllable.
FORMS = tuple(name for name in PRINTING if name not in ("output", "separator"))
#: The options that decide how timed files are read.
TIMED = tuple(TIER_OPTIONS)


def shared_options(*names: str, repeatable: tuple[str, ...] = ()) -> Callable[[Function], Function]:
    """Return a decorator that adds these options to a command, in this order."""

    def decorate(function: Function) -> Function:
        for name in reversed(names):
            option = SHARED[name]
            if name in repeatable:
                option = option._replace(repeatable=True)
            function = _build_click_option(name, option)(function)
        return function

    return decorate


def sound_options(default_floor: float) -> Callable[[Function], Function]:
    """Return a decorator that adds the options for reading sound."""
    floor = _build_click_option("pitch_floor", SHARED["pitch_floor"], default=default_floor)

    def decorate(function: Function) -> Function:
        return shared_options("channel")(floor(shared_options("pitch_ceiling")(function)))

    return decorate


def _build_click_option(name: str, option: Option, **more: Any) -> Callable[[Function], Function]:
    settings: dict[str, Any] = {"help": write_help(option), "multiple": option.repeatable}
    if option.metavar:
        settings["metavar"] = option.metavar
    if option.choices:
        settings["type"] = click.Choice(list(option.choices))
    settings |= _SETTINGS_BY_KIND.get(option.kind, {}) | _SETTINGS_BY_NAME.get(name, {}) | more
    settings["show_default"] = settings.get("default") is not None
    return click.option(*list_flags(name), **settings)


def write_help(option: Option) -> str:
    """Return what the help and the manual say of an option."""
    text = option.help.replace("{names}", ", ".join(list_shipped_names(option)))
    return f"{text} Repeatable." if option.repeatable else text


def list_flags(name: str) -> list[str]:
    """Return the flags of a shared option, as Click takes them."""
    words = name.replace("_", "-")
    if SHARED[name].kind == "yes or no":
        return [f"--{words}/--no-{words}"]
    return [f"--{words}", *SHARED[name].flags]


def select_gold(paths: tuple[str, ...], options: dict[str, Any]) -> str | tuple[str, ...]:
    """Return the single gold list, or all the paths if they are timed files with a gold tier."""
    if options["gold_tier"] is not None:
        return paths
    if len(paths) > 1:
        raise click.UsageError("Give one gold list. For timed files, pass --gold-tier.")
    return paths[0]
