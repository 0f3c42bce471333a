"""Defines the options that commands share. Each is named after its keyword in Python."""

from __future__ import annotations

import os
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
        "NAME",
        "Language and notation of the input, such as en or it-ipa, or your own file. "
        "`sylli vocab list` shows them all, and `auto` detects one. "
        "Default: it-sampa for text, detected for aligned files.",
    ),
    "method": _value(
        "NAME", f"How to place boundaries: {', '.join(NAMES)}. Each vocabulary has a default."
    ),
    "model": _value("FILE", "Use a model from `sylli train`, with its own method and alphabet."),
    "hierarchy": _value(
        "SCALE",
        f"The sonority scale: {', '.join(names('hierarchy'))}, a YAML file, or one written out, "
        'as in "stop < fricative < nasal < liquid < glide < vowel".',
    ),
    "sonority": _value(
        "NAME=N",
        "Change the sonority of a phone or a class, as in s=0. Repeatable.",
        multiple=True,
        callback=_parse_overrides,
    ),
    "min_distance": _value(
        "N", "Split an onset whose consonants differ in sonority by less than N.", type=float
    ),
    "extrasyllabic": _choice(
        "extrasyllabic",
        "Consonants left without a nucleus: keep them apart (s.tra.no), attach them to the next "
        "syllable (stra.no), or add them to the previous coda.",
    ),
    "stress_marks": _choice(
        "stress_marks",
        "With boundary, a stress mark begins its syllable, as in IPA. With free, it only "
        "stresses the next vowel.",
    ),
    "scope": _choice(
        "scope", "With phrase, a syllable may cross words (ko.na.mo.re). With word, it may not."
    ),
    "unknown": _choice(
        "unknown", "A symbol that the vocabulary lacks is an error, is skipped, or is a pause."
    ),
    "word_separator": _value("TEXT", "What separates words, such as |, if spaces separate phones."),
    "phone_separator": _value("TEXT", "What separates the phones of a word, such as _."),
    "onsets": _value("FILE", "A word list whose initial and final clusters are the legal ones."),
    "ranking": _value("TEXT", "Ranked constraints, as in 'SSP >> ONSET >> NOCODA', or a file."),
    "exceptions": _value("FILE", "Words to divide your own way, one on each line, as in vi-o-la."),
    "no_hiatus_model": _flag("Decide Italian hiatus and stress by accents and rules alone."),
    "spoken": _flag("Divide spelling as it is said: with numbers, titles and initials read out."),
    "doubling": _flag("With --to, apply Italian syntactic doubling, as in a casa [akˈkaza]."),
    "output": {
        "type": FormatChoice(CHOICES["output"]),
        "metavar": "KIND",
        "help": "What to print: form (the syllables), count, cv (CV.CVC), class (class letters), "
        "tsv (a row for each syllable) or json.",
    },
    "separator": _value("TEXT", "What marks a boundary. Default: . for phones, - for spelling."),
    "spaced": {"default": None, "help": "Put spaces between phones, or leave them out."},
    "no_stress": _flag("Leave out stress marks."),
    "to": _value(
        "NAME", "Print in this phonetic alphabet, such as it-ipa. It works on spelling too."
    ),
    "tier": _value("NAME", "The phone tier, by name or number. Repeatable.", multiple=True),
    "word_tier": _value("NAME", "The word tier, if Sylli does not find it."),
    "gold_tier": _value("NAME", "The tier of aligned files that holds the right syllables."),
    "sample_rate": _value(
        "HZ", "The sampling rate, for times that are given in samples.", type=float
    ),
    "channel": _value(
        "N", "The sound's channel, from 1. By default all are mixed.", type=click.IntRange(1)
    ),
    "pitch_ceiling": _value("HZ", "The highest pitch expected.", type=float, default=PITCH_CEILING),
    "dip": _value("DB", "How far the level must fall between two nuclei.", type=float, default=DIP),
    "jobs": _value("N", "Work in N processes.", type=click.IntRange(1, 256), default=1),
    "seed": _value("N", "The same seed gives the same result.", type=int, default=0),
    "force": _flag("Replace the output file if it exists."),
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
