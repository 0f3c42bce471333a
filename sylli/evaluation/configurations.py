"""Expands repeated options into configurations, each of which is one set of options.

`-m onset -m sonority -v a -v b` gives four configurations to evaluate or compare.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from itertools import product
from typing import Any, NamedTuple

from sylli.resolving import WITH_ONSETS
from sylli.syllabifier import Syllabifier
from sylli.unused_options import find_unused_options, suppress_option_notices, warn

#: The options that may be given more than once.
VARIED_OPTIONS = ("vocabulary", "method", "hierarchy", "model", "ranking")


class Configuration(NamedTuple):
    """One combination of the repeated options.

    Attributes:
        labels: The values that tell it from the other configurations, under the keys
            `vocabulary`, `method` and `hierarchy`. A model or a ranking counts as a method.
        options: The keywords of its `Syllabifier`.
    """

    labels: dict[str, str]
    options: dict[str, Any]


class _Setting(NamedTuple):
    """One value of one option."""

    option: str
    value: Any


def list_values(options: Mapping[str, Any], name: str) -> list[Any]:
    """Return an option's different values, whether it was given as a list, alone or not at all."""
    given = options.get(name)
    values = []
    for value in given if isinstance(given, list | tuple) else [given]:
        if value and value not in values:
            values.append(value)
    return values


def list_configurations(options: Mapping[str, Any]) -> list[Configuration]:
    """Return a configuration for each combination of a vocabulary, a method and a hierarchy."""
    axes = {
        "vocabulary": _list_settings(options, "vocabulary"),
        "method": _list_method_settings(options),
        "hierarchy": _list_settings(options, "hierarchy"),
    }
    axes = {axis: settings for axis, settings in axes.items() if settings}
    some_take_onsets = any(method in WITH_ONSETS for method in list_values(options, "method"))
    configurations = []
    for settings in product(*axes.values()):
        keywords = {**options, **dict.fromkeys(VARIED_OPTIONS), **dict(settings)}
        # A list of onsets is for the methods that take one, whatever they are compared with.
        if some_take_onsets and keywords["method"] not in WITH_ONSETS:
            keywords["onsets"] = None
        labels = {
            axis: _label(setting.value)
            for axis, setting in zip(axes, settings, strict=True)
            if len(axes[axis]) > 1
        }
        configurations.append(Configuration(labels, keywords))
    return configurations


def _list_settings(options: Mapping[str, Any], name: str) -> list[_Setting]:
    return [_Setting(name, value) for value in list_values(options, name)]


def _list_method_settings(options: Mapping[str, Any]) -> list[_Setting]:
    """List the models, methods and rankings together, as each of them decides the method."""
    methods = list_values(options, "method")
    rankings = _list_settings(options, "ranking")
    if rankings and "constraints" not in methods:
        methods.append("constraints")
    settings = _list_settings(options, "model")
    for method in methods:
        if rankings and method == "constraints":
            settings += rankings
        else:
            settings.append(_Setting("method", method))
    return settings


def _label(value: Any) -> str:
    """Name a path, a loaded object or a function for a report."""
    if isinstance(value, str | os.PathLike):
        return str(value)
    name = getattr(value, "name", None) or getattr(value, "__name__", None)
    return str(name or getattr(value, "method", "custom"))


def select_reading_options(options: Mapping[str, Any]) -> dict[str, Any]:
    """Return the first configuration's options, without those that only move boundaries."""
    first = list_configurations(options)[0]
    return first.options | dict.fromkeys(("hierarchy", "sonority", "extrasyllabic"))


def number_duplicates(names: list[str]) -> list[str]:
    """Make names distinct, since two functions or two objects may share one.

    >>> number_duplicates(["custom", "onset", "custom"])
    ['custom (1)', 'onset', 'custom (2)']
    """
    return [
        f"{name} ({names[:index].count(name) + 1})" if names.count(name) > 1 else name
        for index, name in enumerate(names)
    ]


def build_syllabifiers(configurations: list[Configuration]) -> list[Syllabifier]:
    """Build each configuration, and warn once of each option that has no effect.

    A shared option is reported if no configuration uses it. Hierarchies that are compared are
    reported if any configuration ignores its own.
    """
    with suppress_option_notices():
        syllabifiers = [Syllabifier(**configuration.options) for configuration in configurations]
    unused_by_each = [find_unused_options(syllabifier.pipeline) for syllabifier in syllabifiers]
    messages = [
        message
        for option, message in unused_by_each[0].items()
        if all(option in unused for unused in unused_by_each)
    ]
    if "hierarchy" in configurations[0].labels:
        messages += [unused["hierarchy"] for unused in unused_by_each if "hierarchy" in unused]
    warn(dict.fromkeys(messages))
    return syllabifiers
