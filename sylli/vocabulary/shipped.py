"""Finds the data files that come with Sylli, and those that a user's file names."""

from __future__ import annotations

import os
from functools import cache, lru_cache
from typing import Any, NamedTuple

from sylli.errors import OptionError, suggest_choices
from sylli.util import limits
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
#: Each vocabulary whose name ends in the first of these gives another that ends in the second.
_IPA, X_SAMPA = "-ipa", "-xsampa"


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
    found = [name.removesuffix(suffix) for name in files if name.endswith(suffix)]
    derived = [name.removesuffix(_IPA) + X_SAMPA for name in found if name.endswith(_IPA)]
    return tuple(sorted({*found, *derived}))


def find_ipa_base(path: str) -> str | None:
    """Return `es-ipa.yaml` for `es-xsampa.yaml`, if that file exists and this one does not."""
    stem, extension = os.path.splitext(path)
    base = stem.removesuffix(X_SAMPA) + _IPA + extension
    is_derived = stem.endswith(X_SAMPA) and not os.path.exists(path) and os.path.exists(base)
    return base if is_derived else None


def read_source(path: str) -> str:
    """Return the text of a file that `find` gave. An X-SAMPA vocabulary may have none on disk."""
    base = find_ipa_base(path)
    if base is None:
        return read_text(path, limits.VOCABULARY_BYTES)
    name = os.path.basename(base)
    document: dict[str, Any] = {"format": nodes.FORMAT, "extends": name, "written_in": "x-sampa"}
    if is_shipped(path):
        language = read_document(base)["description"].partition(" in IPA")[0]
        document |= {"extends": os.path.splitext(name)[0], "description": f"{language} in X-SAMPA"}
    return nodes.dump(document)


@cache
def read_document(path: str) -> dict[str, Any]:
    """Parse a shipped file, only once however many vocabularies extend it."""
    return nodes.parse(read_source(path), path)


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
        if os.path.exists(path) or find_ipa_base(path):
            return path
    about_paths = "and a file cannot be named here" if folder is None else "nor a file"
    raise OptionError(
        f"{name!r} is not a shipped {kind}, {about_paths}. {suggest_choices(name, names(kind))}"
    )
