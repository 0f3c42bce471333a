"""YAML read as plain text, lists and mappings that remember their line.

No scalar is ever typed, so `n`, `y`, `no`, `on`, `2` and `~` stay symbols, and no tag can
build an object.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from io import StringIO
from typing import Any

import yaml

from sylli.errors import VocabularyError, quote_excerpt, suggest_choices
from sylli.util import limits
from sylli.util.unicode import nfd

FORMAT = 1

# YAML reserves a leading @, which is SAMPA's schwa. The parser sees this stand-in instead.
_AT = "\U0010fffd"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_QUOTE = "Put quotes around a symbol that holds any of \" ' # : , % & * ! ? | > - [ ] { }."


def for_yaml(text: str) -> str:
    """What the parser is given, character for character. YAML knows no no-break space."""
    return text.replace("@", _AT).replace("\u00a0", " ")


class Placed:
    source: str | None = None
    line: int | None = None


class Text(str, Placed):
    pass


class Sequence(list[Any], Placed):
    pass


class Mapping(dict[str, Any], Placed):
    pass


def fault(node: object, message: str) -> VocabularyError:
    return VocabularyError(message, getattr(node, "source", None), getattr(node, "line", None))


class _Composer:
    """Builds nodes from the parser's events, within the limits on depth and size."""

    def __init__(self, text: str, source: str) -> None:
        self.events: Iterator[Any] = yaml.parse(for_yaml(text), Loader=_LOADER)
        self.source = source
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def document(self) -> Any:
        found = [
            self.node(next(self.events), 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        if len(found) != 1:
            cause = f"holds {len(found)} YAML documents, not one" if found else "is empty"
            raise VocabularyError(f"{cause}. Start from `sylli vocab new`.", self.source)
        return found[0]

    def node(self, event: Any, depth: int) -> Any:
        def refuse(message: str) -> VocabularyError:
            return VocabularyError(message, self.source, event.start_mark.line + 1)

        before = self.size
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refuse(f"*{event.anchor} is read as an alias of nothing. {_QUOTE}")
            node, size = self.anchors[event.anchor]
        elif event.tag:
            raise refuse(f"YAML tags such as {event.tag} are not read. {_QUOTE}")
        elif depth > limits.YAML_DEPTH:
            raise refuse(f"nesting is deeper than {limits.YAML_DEPTH} levels. Flatten it.")
        else:
            node = self.content(event, depth)
            node.source, node.line = self.source, event.start_mark.line + 1
            size = 1 + (len(node) // 4 if isinstance(node, str) else 0)
        self.size += size
        if self.size > limits.YAML_NODES:
            raise refuse(f"with its aliases it has over {limits.YAML_NODES:,} values. Use fewer.")
        if event.anchor:
            self.anchors[event.anchor] = node, self.size - before
        return node

    def content(self, event: Any, depth: int) -> Text | Sequence | Mapping:
        if isinstance(event, yaml.ScalarEvent):
            return Text(event.value.replace(_AT, "@"))
        children = Sequence()
        while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
            children.append(self.node(child, depth + 1))
        if isinstance(event, yaml.SequenceStartEvent):
            return children
        mapping, seen = Mapping(), dict[str, int | None]()
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                raise fault(key, f"a key must be plain text. {_QUOTE}")
            if (same := nfd(key)) in seen:
                raise fault(
                    key, f"{quote_excerpt(key)} is repeated from line {seen[same]}. Keep one."
                )
            seen[same], mapping[key] = key.line, value
        return mapping


def parse(text: str, source: str) -> Mapping:
    try:
        document = _Composer(text, source).document()
    except yaml.MarkedYAMLError as error:
        # An unclosed quote or bracket shows where the parser gives up, but begins earlier.
        opened = error.context_mark and "block" not in (error.context or "")
        mark = error.context_mark if opened else error.problem_mark
        line = mark.line + 1 if mark else None
        message = f"not valid YAML: {error.problem}. Indent with blanks. {_QUOTE}"
        raise VocabularyError(message, source, line) from None
    except (yaml.YAMLError, UnicodeError) as error:
        cause = getattr(error, "reason", error)
        raise VocabularyError(f"not valid YAML: {cause}. Take them out.", source) from None
    if not isinstance(document, Mapping):
        raise fault(document, "expected `key: value` lines. Start from `sylli vocab new`.")
    return document


def check_format(document: dict[str, Any]) -> None:
    if "format" not in document:
        raise fault(document, f"the format version is missing. Add the line `format: {FORMAT}`.")
    version = number(document["format"])
    if version != FORMAT:
        advice = "Upgrade Sylli." if version > FORMAT else f"Write `format: {FORMAT}`."
        raise fault(
            document["format"], f"this Sylli reads format {FORMAT}, not {version}. {advice}"
        )


def text(node: Any) -> str:
    if not isinstance(node, str):
        raise fault(node, f"expected one value here. {_QUOTE}")
    return str(node)


def at(place: object, value: str) -> Text:
    """A value that reports the line of the node that it came from."""
    placed = Text(value)
    placed.source, placed.line = getattr(place, "source", None), getattr(place, "line", None)
    return placed


def mapping(node: Any, keys: Collection[str] | None = None) -> dict[str, Any]:
    if node == "":
        return {}
    if not isinstance(node, dict):
        raise fault(node, "expected `key: value` pairs here. Put a blank after each colon.")
    for key in node:
        if keys is not None and key not in keys:
            raise fault(
                key, f"{quote_excerpt(key)} is not known here. {suggest_choices(key, keys)}"
            )
    return node


def sequence(node: Any) -> list[Any]:
    if not isinstance(node, list):
        raise fault(node, "expected a list here, with `- ` before each item.")
    return node


def words(node: Any) -> list[Text]:
    """A list of symbols, written as a YAML list or as one value with blanks between them."""
    items = node if isinstance(node, list) else [node]
    return [at(item, nfd(part)) for item in items for part in text(item).split()]


def number(node: Any) -> float:
    try:
        value = float(text(node).replace(",", "."))
    except ValueError:
        value = math.nan
    if not abs(value) < 1e9:
        raise fault(
            node, f"{quote_excerpt(node)} is not a number below 1e9. Write one such as 3 or 2.5."
        )
    return int(value) if value.is_integer() else value


def integer(node: Any, low: int, high: int) -> int:
    value = number(node)
    if not isinstance(value, int) or not low <= value <= high:
        raise fault(node, f"{node} is out of range. Write a whole number from {low} to {high}.")
    return value


def choice(node: Any, known: Collection[str]) -> str:
    if text(node) not in known:
        raise fault(
            node, f"{quote_excerpt(node)} is not known here. {suggest_choices(node, known)}"
        )
    return str(node)


def flag(node: Any) -> bool:
    value = text(node).lower()
    if value not in ("true", "yes", "false", "no"):
        raise fault(node, f"{quote_excerpt(node)} is not known here. Write true or false.")
    return value in ("true", "yes")


def plain(node: Any) -> Any:
    """The same data in built-in types, ready for JSON, YAML or a pickle."""
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    return [plain(item) for item in node] if isinstance(node, list) else str(node)


def dump(data: dict[str, Any]) -> str:
    """One line for each key of the first two levels, so that the file is easy to edit."""
    dumper = yaml.SafeDumper(StringIO(), default_flow_style=None, sort_keys=False)
    root = dumper.represent_data(data)
    for node in [root, *(value for _, value in root.value)]:
        if isinstance(node, yaml.MappingNode):
            node.flow_style = False
    return str(yaml.serialize(root, allow_unicode=True, width=100))
