"""Sonority hierarchies, and their YAML form."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from sylli.errors import OptionError
from sylli.phonology import CLASSES
from sylli.util import limits
from sylli.util.files import FilePath, read_text
from sylli.util.unicode import nfd
from sylli.vocabulary import nodes, shipped

_KEYS = ("format", "description", "extends", "classes", "segments", "split", "join")
Pairs = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Hierarchy:
    """Sonorities for natural classes, and for single segments that differ from their class."""

    name: str
    #: By natural class, by a vocabulary's own class, or by features, as in `voiced stop`.
    classes: Mapping[str, float]
    segments: Mapping[str, float] = field(default_factory=dict)
    description: str = ""
    #: Pairs of classes that the backward walk parts, or keeps together, whatever their sonority.
    split: Pairs = ()
    join: Pairs = ()

    def data(self) -> dict[str, Any]:
        content = {
            "format": nodes.FORMAT,
            "description": self.description,
            "classes": _falling(self.classes),
            "segments": _falling(self.segments),
            "split": [" ".join(pair) for pair in self.split],
            "join": [" ".join(pair) for pair in self.join],
        }
        return {key: value for key, value in content.items() if value}

    def to_yaml(self) -> str:
        return nodes.dump(self.data())


def _falling(values: Mapping[str, float]) -> dict[str, float]:
    ordered = sorted(values.items(), key=lambda item: -item[1])
    return {name: int(value) if value == int(value) else value for name, value in ordered}


def load_hierarchy(name: FilePath | Hierarchy) -> Hierarchy:
    """Load a shipped hierarchy by name, or a YAML file by path."""
    return name if isinstance(name, Hierarchy) else _load(os.fspath(name), "", ())


def hierarchy_from(node: Any, folder: str | None, chain: tuple[str, ...] = ()) -> Hierarchy:
    """The hierarchy that a file names, or spells out in place."""
    if not isinstance(node, str):
        return build_hierarchy(node, "custom", folder, chain)
    try:
        return _load(str(node), folder, chain)
    except OptionError as error:
        raise nodes.fault(node, error.message) from None


def _load(name: str, folder: str | None, chain: tuple[str, ...]) -> Hierarchy:
    path = shipped.find(name, "hierarchy", folder)
    if os.path.realpath(path) in chain or len(chain) > limits.EXTENDS_DEPTH:
        raise OptionError(
            f"`extends: {name}` goes in a circle, or more than {limits.EXTENDS_DEPTH} files "
            "deep. Shorten the chain."
        )
    return _read_shipped(path) if shipped.is_shipped(path) else _read(path, chain)


@lru_cache(maxsize=16)
def _read_shipped(path: str) -> Hierarchy:
    return _read(path, ())


def _read(path: str, chain: tuple[str, ...]) -> Hierarchy:
    document = nodes.parse(read_text(path, limits.VOCABULARY_BYTES), path)
    nodes.check_format(document)
    name = os.path.splitext(os.path.basename(path))[0] if shipped.is_shipped(path) else path
    return build_hierarchy(document, name, os.path.dirname(path), (*chain, os.path.realpath(path)))


def build_hierarchy(node: Any, name: str, folder: str | None, chain: tuple[str, ...]) -> Hierarchy:
    document = nodes.mapping(node, _KEYS)
    base = Hierarchy(name, {})
    if "extends" in document:
        nodes.text(document["extends"])
        base = hierarchy_from(document["extends"], folder, chain)
    # A name that is no natural class is a vocabulary's own, and is checked against it.
    classes = nodes.mapping(document.get("classes", ""))
    segments = nodes.mapping(document.get("segments", ""))
    return Hierarchy(
        name,
        {**base.classes, **{str(key): nodes.number(value) for key, value in classes.items()}},
        {**base.segments, **{nfd(k): nodes.number(value) for k, value in segments.items()}},
        nodes.text(document.get("description", "")),
        _pairs(document["split"]) if "split" in document else base.split,
        _pairs(document["join"]) if "join" in document else base.join,
    )


def _pairs(node: Any) -> Pairs:
    pairs = []
    for item in nodes.sequence(node):
        names = [nodes.choice(word, CLASSES) for word in nodes.words(item)]
        if len(names) != 2:
            raise nodes.fault(item, "expected two classes, as in `stop nasal`.")
        pairs.append((names[0], names[1]))
    return tuple(pairs)
