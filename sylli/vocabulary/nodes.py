"""Parses YAML into strings, lists and mappings that remember their file and line.

The functions named after a type (`text`, `mapping`, `number` and so on) check that a node is of
that type and return its value, or raise an error that points at the node's line.

No scalar is ever typed, so `n`, `y`, `no`, `on`, `2` and `~` stay symbols, and no tag can
build an object.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from io import StringIO
from typing import Any, NamedTuple

import yaml

from sylli.errors import VocabularyError, quote_excerpt, suggest_choices
from sylli.util import limits
from sylli.util.unicode import nfc, nfd

FORMAT = 1
#: Numbers must be smaller than this, which also rules out infinity.
_NUMBER_LIMIT = 1e9
#: A long string counts as several values, so that aliases cannot multiply it without limit.
_CHARACTERS_PER_VALUE = 4

# YAML reserves a leading @, which is SAMPA's schwa. The parser sees this stand-in instead.
_AT_STAND_IN = "\U0010fffd"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_QUOTING_ADVICE = "Put quotes around a symbol that holds any of \" ' # : , % & * ! ? | > - [ ] { }."


def mask_reserved_characters(text: str) -> str:
    """Replace the characters that YAML would misread, keeping every offset the same."""
    return text.replace("@", _AT_STAND_IN).replace("\u00a0", " ")


class Located:
    """The file and line that a node came from."""

    source: str | None = None
    line: int | None = None


class Text(str, Located):
    """A YAML scalar."""


class Sequence(list[Any], Located):
    """A YAML list."""


class Mapping(dict[str, Any], Located):
    """A YAML mapping, whose keys are `Text` nodes."""


def error_at(node: object, message: str) -> VocabularyError:
    """Return an error that names the node's file and line, if it has them."""
    return VocabularyError(message, getattr(node, "source", None), getattr(node, "line", None))


class _Anchor(NamedTuple):
    """A node that aliases can repeat, and the number of values that each repetition adds."""

    node: Any
    size: int


class _Composer:
    """Builds nodes from the parser's events, within the limits on depth and size."""

    def __init__(self, text: str, source: str) -> None:
        self.events: Iterator[Any] = yaml.parse(mask_reserved_characters(text), Loader=_LOADER)
        self.source = source
        self.anchors: dict[str, _Anchor] = {}
        self.size = 0

    def read_document(self) -> Any:
        """Return the root node of the text, which must hold exactly one document."""
        documents = [
            self._read_node(next(self.events), 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        if len(documents) != 1:
            cause = f"holds {len(documents)} YAML documents, not one" if documents else "is empty"
            raise VocabularyError(f"{cause}. Start from `sylli vocab new`.", self.source)
        return documents[0]

    def _read_node(self, event: Any, depth: int) -> Any:
        """Read the node that begins with this event, and count it against the limits."""
        line = event.start_mark.line + 1

        def make_error(message: str) -> VocabularyError:
            return VocabularyError(message, self.source, line)

        size_before = self.size
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                message = f"*{event.anchor} is read as an alias of nothing. {_QUOTING_ADVICE}"
                raise make_error(message)
            anchor = self.anchors[event.anchor]
            node = anchor.node
            self.size += anchor.size
        elif event.tag:
            raise make_error(f"YAML tags such as {event.tag} are not read. {_QUOTING_ADVICE}")
        elif depth > limits.YAML_DEPTH:
            raise make_error(f"nesting is deeper than {limits.YAML_DEPTH} levels. Flatten it.")
        else:
            node = self._read_content(event, depth)
            node.source = self.source
            node.line = line
            self.size += 1
            if isinstance(node, str):
                self.size += len(node) // _CHARACTERS_PER_VALUE
        if self.size > limits.YAML_NODES:
            message = f"with its aliases it has over {limits.YAML_NODES:,} values. Use fewer."
            raise make_error(message)
        if event.anchor:
            self.anchors[event.anchor] = _Anchor(node, self.size - size_before)
        return node

    def _read_content(self, event: Any, depth: int) -> Text | Sequence | Mapping:
        if isinstance(event, yaml.ScalarEvent):
            return Text(event.value.replace(_AT_STAND_IN, "@"))
        children = Sequence()
        while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
            children.append(self._read_node(child, depth + 1))
        if isinstance(event, yaml.SequenceStartEvent):
            return children
        return _pair_up(children)


def _pair_up(children: Sequence) -> Mapping:
    """Make a mapping of alternating keys and values, and refuse a key that is repeated."""
    pairs = Mapping()
    key_lines: dict[str, int | None] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Text):
            raise error_at(key, f"a key must be plain text. {_QUOTING_ADVICE}")
        normalized = nfd(key)
        if normalized in key_lines:
            earlier = key_lines[normalized]
            raise error_at(key, f"{quote_excerpt(key)} is repeated from line {earlier}. Keep one.")
        key_lines[normalized] = key.line
        pairs[key] = value
    return pairs


def parse(text: str, source: str) -> Mapping:
    """Parse a YAML text whose top level is a mapping. Errors name `source` as the file."""
    try:
        document = _Composer(text, source).read_document()
    except yaml.MarkedYAMLError as error:
        # An unclosed quote or bracket shows where the parser gives up, but begins earlier.
        opened = error.context_mark and "block" not in (error.context or "")
        mark = error.context_mark if opened else error.problem_mark
        line = mark.line + 1 if mark else None
        message = f"not valid YAML: {error.problem}. Indent with spaces. {_QUOTING_ADVICE}"
        raise VocabularyError(message, source, line) from None
    except (yaml.YAMLError, UnicodeError) as error:
        cause = getattr(error, "reason", error)
        raise VocabularyError(f"not valid YAML: {cause}. Take them out.", source) from None
    if not isinstance(document, Mapping):
        raise error_at(document, "expected `key: value` lines. Start from `sylli vocab new`.")
    return document


def check_format(document: dict[str, Any]) -> None:
    """Refuse a document that lacks a format version, or has one that is not supported."""
    if "format" not in document:
        raise error_at(document, f"the format version is missing. Add the line `format: {FORMAT}`.")
    version = number(document["format"])
    if version != FORMAT:
        advice = "Upgrade Sylli." if version > FORMAT else f"Write `format: {FORMAT}`."
        raise error_at(
            document["format"], f"this Sylli reads format {FORMAT}, not {version}. {advice}"
        )


def text(node: Any) -> str:
    """Return a node that must be a single value, as a plain string."""
    if not isinstance(node, str):
        raise error_at(node, f"expected one value here. {_QUOTING_ADVICE}")
    return str(node)


def text_at(origin: object, value: str) -> Text:
    """Return `value` as a node that has the file and line of the node it was taken from."""
    node = Text(value)
    node.source = getattr(origin, "source", None)
    node.line = getattr(origin, "line", None)
    return node


def mapping(node: Any, keys: Collection[str] | None = None) -> dict[str, Any]:
    """Return a node that must be a mapping or empty. If `keys` is given, no others may occur."""
    if node == "":
        return {}
    if not isinstance(node, dict):
        raise error_at(node, "expected `key: value` pairs here. Put a space after each colon.")
    for key in node:
        if keys is not None and key not in keys:
            raise error_at(
                key, f"{quote_excerpt(key)} is not known here. {suggest_choices(key, keys)}"
            )
    return node


def sequence(node: Any) -> list[Any]:
    """Return a node that must be a list."""
    if not isinstance(node, list):
        raise error_at(node, "expected a list here, with `- ` before each item.")
    return node


def words(node: Any) -> list[Text]:
    """Return the symbols of a YAML list, or of one value with spaces between them, in NFD."""
    items = node if isinstance(node, list) else [node]
    return [text_at(item, nfd(part)) for item in items for part in text(item).split()]


def spellings(node: Any) -> tuple[str, ...]:
    """Return the words of a node in NFC, which is the form that spelled text is matched in."""
    return tuple(map(nfc, words(node)))


def number(node: Any) -> float:
    """Return a node as a number. A decimal comma is accepted."""
    try:
        value = float(text(node).replace(",", "."))
    except ValueError:
        value = math.nan
    if not abs(value) < _NUMBER_LIMIT:
        raise error_at(
            node, f"{quote_excerpt(node)} is not a number below 1e9. Write one such as 3 or 2.5."
        )
    return int(value) if value.is_integer() else value


def integer(node: Any, low: int, high: int) -> int:
    """Return a node as a whole number from `low` to `high`, inclusive."""
    value = number(node)
    if not isinstance(value, int) or not low <= value <= high:
        raise error_at(node, f"{node} is out of range. Write a whole number from {low} to {high}.")
    return value


def choice(node: Any, known: Collection[str]) -> str:
    """Return a node that must be one of the known words."""
    if text(node) not in known:
        raise error_at(
            node, f"{quote_excerpt(node)} is not known here. {suggest_choices(node, known)}"
        )
    return str(node)


def flag(node: Any) -> bool:
    """Return a node that must be true, yes, false or no, as a bool."""
    value = text(node).lower()
    if value not in ("true", "yes", "false", "no"):
        raise error_at(node, f"{quote_excerpt(node)} is not known here. Write true or false.")
    return value in ("true", "yes")


def to_plain_data(node: Any) -> Any:
    """Copy a node into built-in types, ready for JSON, YAML or a pickle."""
    if isinstance(node, dict):
        return {str(key): to_plain_data(value) for key, value in node.items()}
    return [to_plain_data(item) for item in node] if isinstance(node, list) else str(node)


def dump(data: dict[str, Any]) -> str:
    """Write YAML with a line for each key of the first two levels, so that it is easy to edit."""
    dumper = yaml.SafeDumper(StringIO(), default_flow_style=None, sort_keys=False)
    root = dumper.represent_data(data)
    for node in [root, *(value for _, value in root.value)]:
        if isinstance(node, yaml.MappingNode):
            node.flow_style = False
    return str(yaml.serialize(root, allow_unicode=True, width=100))
