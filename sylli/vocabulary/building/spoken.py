"""Reads a spelling's `spoken` key, which says how numbers and abbreviations are read out."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from sylli.util.unicode import nfc
from sylli.vocabulary import nodes
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.spoken_forms import Numbers, SpokenForms

_TABLES = ("letters", "last_letters", "abbreviations", "titles", "before_number", "plurals")
_LISTS = ("initialisms", "words", "spelled_shapes", "onsets")
_ENDINGS = {"silent_endings": True, "sounded_endings": False}
_NUMBER_TEXTS = ("locale", "years", "point", "minus")
_NUMBER_TABLES = ("ordinals", "scales", "clock")
_CLOCK_KEYS = ("full", "between", "zero")
_LARGEST_ROMAN = 3999
_MOST_NAMES = 3


def read_spoken(node: Any, base: SpokenForms | None) -> SpokenForms:
    """Merge `spoken` over the base's. Tables and lists add up, and single values replace."""
    fields = nodes.mapping(node, ("numbers", *_TABLES, *_LISTS, *_ENDINGS))
    base = base or SpokenForms()
    changes: dict[str, Any] = {}
    for key in _TABLES:
        changes[key] = {**getattr(base, key), **_read_table(fields.get(key, ""))}
    for key in _LISTS:
        changes[key] = getattr(base, key) | frozenset(nodes.spellings(fields.get(key, "")))
    is_silent = dict(base.is_silent)
    for key, value in _ENDINGS.items():
        is_silent |= dict.fromkeys(nodes.spellings(fields.get(key, "")), value)
    numbers = _read_numbers(fields.get("numbers", ""), base.numbers)
    return SpokenForms(numbers=numbers, is_silent=is_silent, **changes)


def _read_numbers(node: Any, base: Numbers) -> Numbers:
    fields = nodes.mapping(node, Numbers._fields)
    nodes.mapping(fields.get("clock", ""), _CLOCK_KEYS)
    changes: dict[str, Any] = {}
    for key, value in fields.items():
        if key in _NUMBER_TEXTS:
            changes[key] = nfc(nodes.text(value))
        elif key in _NUMBER_TABLES:
            changes[key] = {**getattr(base, key), **_read_table(value)}
        elif key in ("currencies", "units"):
            changes[key] = {**getattr(base, key), **_read_units(value)}
        elif key == "decimal_mark":
            changes[key] = str(nodes.choice(value, (".", ",")))
        elif key == "singular_after_one":
            changes[key] = nodes.flag(value)
        elif key == "roman_beside":
            changes[key] = base.roman_beside | frozenset(nodes.spellings(value))
        else:
            changes[key] = nodes.integer(value, 0, _LARGEST_ROMAN)
    numbers = base._replace(**changes)
    if fields and not numbers.locale:
        raise error_at(node, "numbers need a `locale`, which is a language code such as en.")
    return numbers


def _read_table(node: Any) -> dict[str, str]:
    table = {nfc(written): nfc(nodes.text(said)) for written, said in nodes.mapping(node).items()}
    if "" in table or "" in table.values():
        raise error_at(node, "an entry is empty. Write each as in `Mr.: mister`.")
    return table


def _read_units(node: Any) -> Mapping[str, tuple[str, ...]]:
    units = {}
    for sign, value in nodes.mapping(node).items():
        names = value if isinstance(value, list) else [value]
        if not sign or not 0 < len(names) <= _MOST_NAMES:
            raise error_at(sign, "write a unit as in `km: [one kilometer, kilometers]`.")
        units[nfc(sign)] = tuple(nfc(nodes.text(name)) for name in names)
    return units
