"""Finds the data files that come with Sylli, and those that a user's file names."""

from __future__ import annotations

import os
from functools import cache, lru_cache
from typing import Any, NamedTuple

from sylli.errors import OptionError, suggest_choices
from sylli.util.files import read_text
from sylli.vocabulary import nodes

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_IN_WHEEL = os.path.join(_PACKAGE, "_vocabularies")
#: A wheel holds the files inside the package; a checkout holds them beside it.
ROOT = (
    _IN_WHEEL
    if os.path.isdir(_IN_WHEEL)
    else os.path.join(os.path.dirname(_PACKAGE), "vocabularies")
)

#: What every vocabulary starts from.
DEFAULTS = os.path.join(ROOT, "inventories", "defaults.yaml")
INDEX = os.path.join(ROOT, "catalogue.json")


class _Location(NamedTuple):
    """Where the shipped files of one kind are kept under `ROOT`."""

    folder: str
    suffix: str


_LOCATIONS = {
    "vocabulary": _Location("", ".yaml"),
    "inventory": _Location("inventories", ".yaml"),
    "hierarchy": _Location("hierarchies", ".yaml"),
    "model": _Location("models", ".json.gz"),
}


@lru_cache(maxsize=len(_LOCATIONS))
def names(kind: str) -> tuple[str, ...]:
    """List the shipped files of a kind: `vocabulary`, `inventory`, `hierarchy` or `model`."""
    folder, suffix = _LOCATIONS[kind]
    files = os.listdir(os.path.join(ROOT, folder))
    return tuple(sorted(name.removesuffix(suffix) for name in files if name.endswith(suffix)))


@cache
def read_document(path: str) -> dict[str, Any]:
    """Parse a shipped file, only once however many vocabularies extend it."""
    return nodes.parse(read_text(path), path)


def is_shipped(path: str) -> bool:
    """Return whether a path that `find` gave leads to a file that comes with Sylli."""
    return path.startswith(ROOT + os.sep)


def find(name: str, kind: str, folder: str | None = "") -> str:
    """Return the path of the shipped file with this name, or else of a file in `folder`.

    If `folder` is None, only shipped files are found. An inventory counts as a vocabulary.
    """
    kinds = (kind, "inventory") if kind == "vocabulary" else (kind,)
    for candidate in kinds:
        if name in names(candidate):
            location = _LOCATIONS[candidate]
            return os.path.join(ROOT, location.folder, name + location.suffix)
    if name and folder is not None:
        path = os.path.join(folder, name)
        if os.path.exists(path):
            return path
    about_paths = "and a file cannot be named here" if folder is None else "nor a file"
    raise OptionError(
        f"{name!r} is not a shipped {kind}, {about_paths}. {suggest_choices(name, names(kind))}"
    )
