"""Defines the options that commands share. Each is named after its keyword in Python."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

import click

from sylli.audio.settings import DIP, PITCH_CEILING
from sylli.methods import NAMES
from sylli.vocabulary.schema import CHOICES
from sylli.vocabulary.shipped import names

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


def _flag(text: str) -> dict[str, Any]:
    """Return Click's settings for an option that takes no value."""
    return {"is_flag": True, "help": text}


def _value(metavar: str, text: str, **settings: Any) -> dict[str, Any]:
    """Return Click's settings for an option that takes a value."""
    return {"metavar": metavar, "help": text, **settings}


def _choice(name: str, text: str) -> dict[str, Any]:
    """Return Click's settings for an option whose values the vocabulary schema lists."""
    return {"type": click.Choice(CHOICES[name]), "help": text}


_OTHER_FLAGS = {"vocabulary": ["-v", "--lang"], "method": ["-m"], "jobs": ["-j"]}
_OPTIONS = {
    "vocabulary": _value(
        "NAME|PATH",
        "See `sylli vocab list`. `auto` chooses, as is done for timed files. Else it-sampa.",
    ),
    "method": _value("NAME", f"{', '.join(NAMES)}. The vocabulary names its default."),
    "model": _value("PATH", "A trained model. It brings its method and alphabet."),
    "hierarchy": _value("NAME|PATH", f"{', '.join(names('hierarchy'))}, or a YAML file."),
    "sonority": _value(
        "NAME=N",
        "Override a segment or class. Repeatable.",
        multiple=True,
        callback=_parse_overrides,
    ),
    "min_distance": _value("N", "Split an onset that rises by less than N.", type=float),
    "extrasyllabic": _choice(
        "extrasyllabic", "Keep a piece with no nucleus, or join it to a side."
    ),
    "stress_marks": _choice("stress_marks", "Whether a mark before a consonant is a boundary."),
    "scope": _choice("scope", "Whether syllables cross blanks."),
    "unknown": _choice("unknown", "What a symbol outside the vocabulary does."),
    "word_separator": _value("TEXT", "What parts words where phones are separated, such as |."),
    "phone_separator": _value("TEXT", "What parts phones, if not a blank."),
    "onsets": _value("PATH", "A word list whose beginnings and endings are the legal ones."),
    "ranking": _value("TEXT|PATH", "Constraints, as in 'SSP >> ONSET >> NOCODA', or a YAML file."),
    "exceptions": _value("PATH", "Spelling: your own divided words, one a line."),
    "no_hiatus_model": _flag("Spelling: decide hiatus and stress by accents and rules alone."),
    "spoken": _flag("Spelling: read out numbers and abbreviations, and drop a French mute e."),
    "doubling": _flag("With --to: apply Italian syntactic doubling, as in a casa [akˈkaza]."),
    "output": _choice("output", "What to print for each syllable."),
    "separator": _value("TEXT", "Between syllables: . for phones and - for spelling."),
    "spaced": {"default": None, "help": "Blanks between segments."},
    "no_stress": _flag("Hide stress."),
    "to": _value("VOCABULARY", "Print in another alphabet, or turn spelling into its phones."),
    "tier": _value("NAME", "The phone tier, by name or number. Repeatable.", multiple=True),
    "word_tier": _value("NAME", "The word tier, if it is not found."),
    "gold_tier": _value("NAME", "Take this tier of syllables, in timed files, as gold data."),
    "sample_rate": _value("HZ", "For times that are counted in samples.", type=float),
    "channel": _value(
        "N", "The sound's channel, from 1. By default all are mixed.", type=click.IntRange(1)
    ),
    "pitch_ceiling": _value("HZ", "The highest pitch expected.", type=float, default=PITCH_CEILING),
    "dip": _value("DB", "How far the level must fall between two nuclei.", type=float, default=DIP),
    "jobs": _value("N", "Work in N processes.", type=click.IntRange(1, 256), default=1),
    "seed": _value("N", "The same seed gives the same result.", type=int, default=0),
    "force": _flag("Replace an output that exists."),
    "top": _value("N", "Rows to show in each table.", type=click.IntRange(0), default=15),
    "weights": _value(
        "1-15", "The weight vector of lookup.", type=click.IntRange(1, 15), default=10
    ),
}
#: The options that decide where the boundaries fall.
DIVISION = (
    "vocabulary", "method", "model", "hierarchy", "sonority", "min_distance", "extrasyllabic",
    "stress_marks", "scope", "unknown", "word_separator", "phone_separator", "onsets", "ranking",
    "exceptions", "no_hiatus_model", "spoken", "doubling",
)  # fmt: skip
#: The options that decide how a line is printed.
PRINTING = ("output", "separator", "spaced", "no_stress", "to")
#: The printing options that also apply to a single syllable.
FORMS = ("spaced", "no_stress", "to")
#: The options that decide how timed files are read.
TIMED = ("tier", "word_tier", "sample_rate")


def shared_options(*names: str, repeatable: tuple[str, ...] = ()) -> Callable[[Function], Function]:
    """Return a decorator that adds these options to a command, in this order."""

    def decorate(function: Function) -> Function:
        for name in reversed(names):
            settings = dict(_OPTIONS[name])
            if name in repeatable:
                settings |= {"multiple": True, "help": settings["help"] + " Repeatable."}
            settings["show_default"] = settings.get("default") is not None
            function = click.option(*_list_flags(name), **settings)(function)
        return function

    return decorate


def sound_options(default_floor: float) -> Callable[[Function], Function]:
    """Return a decorator that adds the options for reading sound."""
    floor = _value("HZ", "The lowest pitch expected.", type=float, default=default_floor)

    def decorate(function: Function) -> Function:
        function = shared_options("pitch_ceiling")(function)
        function = click.option("--pitch-floor", show_default=True, **floor)(function)
        return shared_options("channel")(function)

    return decorate


def _list_flags(name: str) -> list[str]:
    if name == "spaced":
        return ["--spaced/--no-spaced"]
    return ["--" + name.replace("_", "-"), *_OTHER_FLAGS.get(name, ())]


def select_gold(paths: tuple[str, ...], options: dict[str, Any]) -> str | tuple[str, ...]:
    """Return the single gold list, or all the paths if they are timed files with a gold tier."""
    if options["gold_tier"] is not None:
        return paths
    if len(paths) > 1:
        raise click.UsageError("Give one gold list. For timed files, pass --gold-tier.")
    return paths[0]
