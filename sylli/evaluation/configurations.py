"""The sides of an evaluation or a comparison: one for each combination of repeated options."""

from __future__ import annotations

import os
from collections.abc import Mapping
from itertools import product
from typing import Any, NamedTuple

from sylli.options import WITH_ONSETS
from sylli.syllabifier import Syllabifier
from sylli.unused_options import find_unused_options, suppress_option_notices, warn

VARIED_OPTIONS = ("vocabulary", "method", "hierarchy", "model", "ranking")


class Side(NamedTuple):
    #: The values that tell it from the others, by option. A model or a ranking is its `method`.
    names: dict[str, str]
    options: dict[str, Any]


def values_of(options: Mapping[str, Any], name: str) -> list[Any]:
    given = options.get(name)
    values = list(filter(None, given if isinstance(given, list | tuple) else [given]))
    return [value for index, value in enumerate(values) if value not in values[:index]]


def name_of(value: Any) -> str:
    if isinstance(value, str | os.PathLike):
        return str(value)
    named = getattr(value, "name", None) or getattr(value, "__name__", None)
    return str(named or getattr(value, "method", "custom"))


def first_of(options: Mapping[str, Any]) -> dict[str, Any]:
    """One side's options, to read a corpus with. Those that only move boundaries are left out."""
    return sides_of(options)[0].options | dict.fromkeys(("hierarchy", "sonority", "extrasyllabic"))


def sides_of(options: Mapping[str, Any]) -> list[Side]:
    """A model and a ranking each bring a method, so they stand beside the methods."""
    methods, rankings = values_of(options, "method"), values_of(options, "ranking")
    dividers = [("model", one) for one in values_of(options, "model")]
    if rankings and "constraints" not in methods:
        methods.append("constraints")
    for method in methods:
        is_ranked = rankings and method == "constraints"
        dividers += [("ranking", one) for one in rankings] if is_ranked else [("method", method)]
    axes: dict[str, list[tuple[str, Any]]] = {
        "vocabulary": [("vocabulary", one) for one in values_of(options, "vocabulary")],
        "method": dividers,
        "hierarchy": [("hierarchy", one) for one in values_of(options, "hierarchy")],
    }
    axes = {axis: values for axis, values in axes.items() if values}
    sides = []
    for chosen in product(*axes.values()):
        own = {**options, **dict.fromkeys(VARIED_OPTIONS), **dict(chosen)}
        # A list of onsets is for the methods that take one, whatever they are compared with.
        if any(one in WITH_ONSETS for one in methods) and own["method"] not in WITH_ONSETS:
            own["onsets"] = None
        names = {a: name_of(v) for a, (_, v) in zip(axes, chosen, strict=True) if len(axes[a]) > 1}
        sides.append(Side(names, own))
    return sides


def distinct(names: list[str]) -> list[str]:
    """Two functions or two objects may have one name."""
    return [
        f"{name} ({names[:index].count(name) + 1})" if names.count(name) > 1 else name
        for index, name in enumerate(names)
    ]


def build_syllabifiers(sides: list[Side]) -> list[Syllabifier]:
    """A shared option is idle if it is so on every side, and a varied one if it is on any."""
    with suppress_option_notices():
        found = [Syllabifier(**side.options) for side in sides]
    idle = [find_unused_options(syllabifier.pipeline) for syllabifier in found]
    messages = [text for name, text in idle[0].items() if all(name in one for one in idle)]
    if "hierarchy" in sides[0].names:
        messages += [one["hierarchy"] for one in idle if "hierarchy" in one]
    warn(dict.fromkeys(messages))
    return found
