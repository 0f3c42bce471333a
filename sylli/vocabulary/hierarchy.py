"""Defines sonority hierarchies, and reads and writes them as YAML.

In the loading functions, `chain` holds the files that are being extended, to detect a circle.
"""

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
from sylli.vocabulary import keys, nodes, shipped
from sylli.vocabulary.building.inline_scale import is_inline_scale, parse_inline_scale

_VALUES = keys.describe_table(keys.NUMBER_SCHEMA)
_PAIRS = {"type": "array", "items": keys.WORDS_SCHEMA}
#: Each key of a hierarchy, with its JSON Schema.
_KEYS = {
    **dict.fromkeys(("format", "description", "extends"), keys.TEXT_SCHEMA),
    **dict.fromkeys(("classes", "segments"), _VALUES),
    **dict.fromkeys(("split", "join"), _PAIRS),
}
Pairs = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Hierarchy:
    """A sonority scale: a value for each class, and for segments that differ from their class.

    Attributes:
        name: The name of a shipped hierarchy, the path of the file, or the scale as written.
        classes: The sonority of each natural class, added class, or combination of features
            such as `voiced stop`.
        segments: The sonority of single segments, which overrides that of their class.
        description: A line that says what the hierarchy is.
        split: Pairs of classes that the method `paci` separates, whatever their sonority.
        join: Pairs of classes that the method `paci` keeps together, whatever their sonority.

    Example:
        >>> hierarchy = sylli.Syllabifier("it-ipa").hierarchy
        >>> hierarchy.classes["vowel"] > hierarchy.classes["stop"]
        True
    """

    name: str
    classes: Mapping[str, float]
    segments: Mapping[str, float] = field(default_factory=dict)
    description: str = ""
    split: Pairs = ()
    join: Pairs = ()

    def data(self) -> dict[str, Any]:
        """Return the keys and values of the hierarchy's file, leaving out those that are empty."""
        content = {
            "format": nodes.FORMAT,
            "description": self.description,
            "classes": _sort_by_sonority(self.classes),
            "segments": _sort_by_sonority(self.segments),
            "split": [" ".join(pair) for pair in self.split],
            "join": [" ".join(pair) for pair in self.join],
        }
        return {key: value for key, value in content.items() if value}

    def to_yaml(self) -> str:
        """Return the text of a YAML file that loads as this hierarchy."""
        return nodes.dump(self.data())


def _sort_by_sonority(values: Mapping[str, float]) -> dict[str, float]:
    """Put the most sonorous first, and write whole numbers without a decimal point."""
    ordered = sorted(values.items(), key=lambda item: item[1], reverse=True)
    return {name: int(value) if value == int(value) else value for name, value in ordered}


def load_hierarchy(name: FilePath | Hierarchy) -> Hierarchy:
    """Load a shipped hierarchy by name, a YAML file by path, or a scale such as `stop < vowel`."""
    return name if isinstance(name, Hierarchy) else _load(os.fspath(name), "", ())


def read_hierarchy(node: Any, folder: str | None, chain: tuple[str, ...] = ()) -> Hierarchy:
    """Return the hierarchy that a node of another file names or spells out."""
    if not isinstance(node, str):
        return build_hierarchy(node, "custom", folder, chain)
    try:
        return _load(str(node), folder, chain)
    except OptionError as error:
        raise nodes.error_at(node, error.message) from None


#: The shape of a vocabulary's key that names a hierarchy, or spells one out.
HIERARCHY = keys.Shape(
    lambda node, inherited, scope: read_hierarchy(node, scope.folder),
    {"anyOf": [{"type": "string"}, {**keys.describe_table(False), "properties": _KEYS}]},
)


def _load(name: str, folder: str | None, chain: tuple[str, ...]) -> Hierarchy:
    if is_inline_scale(name) and (folder is None or not os.path.isfile(os.path.join(folder, name))):
        classes, segments = parse_inline_scale(name)
        segments = {nfd(segment): sonority for segment, sonority in segments.items()}
        return Hierarchy(" ".join(name.split()), classes, segments)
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
    """Build a hierarchy from its parsed keys, on top of the one that it extends."""
    document = nodes.mapping(node, _KEYS)
    base = Hierarchy(name, {})
    if "extends" in document:
        nodes.text(document["extends"])
        base = read_hierarchy(document["extends"], folder, chain)
    # Names other than natural classes are checked later, against the vocabulary in use.
    classes = nodes.mapping(document.get("classes", ""))
    segments = nodes.mapping(document.get("segments", ""))
    return Hierarchy(
        name,
        {**base.classes, **{str(key): nodes.number(value) for key, value in classes.items()}},
        {**base.segments, **{nfd(key): nodes.number(value) for key, value in segments.items()}},
        nodes.text(document.get("description", "")),
        _read_class_pairs(document["split"]) if "split" in document else base.split,
        _read_class_pairs(document["join"]) if "join" in document else base.join,
    )


def _read_class_pairs(node: Any) -> Pairs:
    pairs = []
    for item in nodes.sequence(node):
        names = [nodes.choice(word, CLASSES) for word in nodes.words(item)]
        if len(names) != 2:
            raise nodes.error_at(item, "expected two classes, as in `stop nasal`.")
        pairs.append((names[0], names[1]))
    return tuple(pairs)
