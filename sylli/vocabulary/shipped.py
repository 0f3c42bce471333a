"""Finding the files that come with Sylli, and those that a user's file names."""

from __future__ import annotations

import os
from functools import cache, lru_cache
from typing import Any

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

_FOLDERS = {
    "vocabulary": ("", ".yaml"),
    "inventory": ("inventories", ".yaml"),
    "hierarchy": ("hierarchies", ".yaml"),
    "model": ("models", ".json.gz"),
}


@lru_cache(maxsize=len(_FOLDERS))
def names(kind: str) -> tuple[str, ...]:
    folder, suffix = _FOLDERS[kind]
    files = os.listdir(os.path.join(ROOT, folder))
    return tuple(sorted(name.removesuffix(suffix) for name in files if name.endswith(suffix)))


@cache
def document(path: str) -> dict[str, Any]:
    """A shipped file, parsed once however many vocabularies extend it."""
    return nodes.parse(read_text(path), path)


def index() -> list[list[str]]:
    """The catalogue's rows."""
    import json

    return list(json.loads(read_text(INDEX)))


def is_shipped(path: str) -> bool:
    return path.startswith(ROOT + os.sep)


def find(name: str, kind: str, folder: str | None = "") -> str:
    """The path of a shipped file, else of a file in `folder`. With no folder, no path is tried."""
    for known in (kind, "inventory") if kind == "vocabulary" else (kind,):
        if name in names(known):
            return os.path.join(ROOT, _FOLDERS[known][0], name + _FOLDERS[known][1])
    if name and folder is not None and os.path.exists(path := os.path.join(folder, name)):
        return path
    also = "and here no path is followed" if folder is None else "nor a file"
    raise OptionError(
        f"{name!r} is not a shipped {kind}, {also}. {suggest_choices(name, names(kind))}"
    )
