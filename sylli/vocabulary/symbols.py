"""The records for a vocabulary's phones and symbols."""

from __future__ import annotations

from typing import NamedTuple

from sylli.vocabulary.keys import Context

#: Roles of symbols that are written after a segment and change it.
SUFFIXES = (
    "marks",
    "tones",
    "prenasals",
    "length",
    "long",
    "syllabic",
    "nonsyllabic",
    "stress_digits",
)


class Phone(NamedTuple):
    """A phone's natural class, with the sonority and class label that the vocabulary gives it."""

    natural_class: str
    sonority: float | None = None
    label: str | None = None


class SymbolEntry(NamedTuple):
    """What a symbol stands for. Its role is `segments`, or the key that lists it."""

    role: str
    phones: tuple[str, ...] = ()
    form: str | None = None
    stress: int = 0
    #: A mark's name, the same in every alphabet.
    mark: str = ""
    after: tuple[Context, ...] = ()
    before: tuple[Context, ...] = ()
    #: Phones that make one segment with this one when they follow it.
    joins: tuple[str, ...] = ()
