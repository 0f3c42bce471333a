"""What the keys of a vocabulary are declared with.

A `Key` has a `Shape`, which reads its value, merges that over the inherited one, and describes it
as a JSON Schema. A record whose fields are annotated with keys is itself a shape: see `record`.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from sylli.errors import OptionError, quote_excerpt
from sylli.options import list_declarations
from sylli.util import limits
from sylli.util.unicode import nfc
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.nodes import error_at

if TYPE_CHECKING:
    from sylli.vocabulary.building.inventory import Inventory

#: Neighbouring letters, one string of allowed characters per position. "" is a word's edge.
Context = tuple[str, ...]
Schema = dict[str, Any]
#: For `Key.cache_safe`.
CACHE_SAFE = True


class Scope:
    """What the files of a vocabulary have defined so far, to which a value may refer."""

    def __init__(self, inventory: Inventory) -> None:
        self.inventory = inventory
        #: The letters that each capital stands for in a context.
        self.sets: dict[str, str] = {}
        #: The folder that the current file's paths start from, or None if it may not name any.
        self.folder: str | None = None
        #: Whether the caches are known to be right for every key that has been read.
        self.is_cache_safe = True


class Shape(NamedTuple):
    """A kind of value."""

    #: Takes a node, the inherited value and the scope, and returns the new value.
    read: Callable[[Any, Any, Scope], Any]
    schema: Schema
    #: The keys that the value, or each of its entries, may have.
    keys: Mapping[str, Key] = {}


class Key(NamedTuple):
    """All that is known of one key, but for its name."""

    shape: Shape
    #: For the manual and for editors.
    help: str
    #: The caches have been shown to be right for it. If not, it takes the plain route.
    cache_safe: bool = False
    #: It has an effect only with `spelling: true`.
    for_spelling: bool = False
    #: The record's field that holds its value. `list_keys` fills it in, so never declare it.
    field: str = ""
    #: Its name in a file, if that cannot be the name of its field, as `except` cannot.
    name: str = ""


def list_keys(record_type: type) -> dict[str, Key]:
    """Return the keys that a record's fields are annotated with, by their names in a file."""
    declared: dict[str, Key] = list_declarations(record_type)
    return {key.name or field: key._replace(field=field) for field, key in declared.items()}


def read_keys(
    node: Any, keys: Mapping[str, Key], inherited: Mapping[str, Any], scope: Scope
) -> dict[str, Any]:
    """Return the inherited values with those of a mapping merged over them, by field.

    The keys are read in the order of their declaration, so each may refer to the earlier ones.
    """
    given = nodes.mapping(node, keys)
    values = dict(inherited)
    for name, key in keys.items():
        if name in given:
            field = key.field or name
            values[field] = key.shape.read(given[name], values.get(field), scope)
            scope.is_cache_safe &= key.cache_safe
    return values


# JSON Schemas. Sylli reads every value as text, but an editor takes `2` or `no` for something else.

TEXT_SCHEMA: Schema = {"type": ["string", "number", "boolean", "null"]}
WORDS_SCHEMA: Schema = {"type": [*TEXT_SCHEMA["type"], "array"], "items": TEXT_SCHEMA}
NUMBER_SCHEMA: Schema = {"type": ["number", "string"], "pattern": "^[-+]?[0-9.,][-+0-9.,eE]*$"}


def describe_table(values: Schema | bool) -> Schema:
    """Return the schema of a mapping, which may be left empty."""
    return {"type": ["object", "null", "string"], "maxLength": 0, "additionalProperties": values}


def describe_keys(keys: Mapping[str, Key]) -> Schema:
    """Return the schema of a mapping that has these keys and no others."""
    properties = {name: {"description": key.help, **key.shape.schema} for name, key in keys.items()}
    return {**describe_table(False), "properties": properties}


def allow_adding(schema: Schema) -> Schema:
    """Return the schema of a value that may also be written `{add: VALUE}`."""
    adding = {"type": "object", "properties": {"add": schema}, "additionalProperties": False}
    return {"anyOf": [schema, adding]}


# Shapes that are made of others


def replacing(read: Callable[[Any], Any], schema: Schema) -> Shape:
    """Return the shape of a value that refers to nothing, and replaces the inherited one."""
    return Shape(lambda node, inherited, scope: read(node), schema)


def choice(known: Collection[str]) -> Shape:
    """Return the shape of one of some words."""
    return replacing(lambda node: nodes.choice(node, known), {"enum": list(known)})


def integer(low: int, high: int) -> Shape:
    """Return the shape of a whole number from `low` to `high`."""
    schema = {"type": ["integer", "string"], "pattern": "^[0-9]+$", "minimum": low, "maximum": high}
    return replacing(lambda node: nodes.integer(node, low, high), schema)


def table(read_entry: Callable[[Any, Any, Scope], tuple[Any, Any]], values: Schema) -> Shape:
    """Return the shape of a mapping that adds to the inherited one.

    `read_entry` takes a key's node, its value's node and the scope, and returns a key and a value.
    """

    def read(node: Any, inherited: Any, scope: Scope) -> dict[Any, Any]:
        entries = [read_entry(key, value, scope) for key, value in nodes.mapping(node).items()]
        return {**(inherited or {}), **dict(entries)}

    return Shape(read, describe_table(values))


def list_of(item: Shape, inherited_items: str = "first") -> Shape:
    """Return the shape of a list. The inherited items come `first` or `last`, or are `dropped`."""

    def read(node: Any, inherited: Any, scope: Scope) -> tuple[Any, ...]:
        own = tuple(item.read(entry, None, scope) for entry in nodes.sequence(node))
        if not inherited or inherited_items == "dropped":
            return own
        return (*inherited, *own) if inherited_items == "first" else (*own, *inherited)

    return Shape(read, {"type": "array", "items": item.schema}, item.keys)


def record(
    record_type: Any, check: Callable[[Any, Any], None] | None = None, merges: bool = True
) -> Shape:
    """Return the shape of a mapping whose keys are the annotated fields of a named tuple.

    Args:
        record_type: The named tuple. Each of its fields has a default.
        check: Takes the finished record and its node, and raises an error if it is faulty.
        merges: Whether a key that is left out keeps its inherited value.
    """
    keys = list_keys(record_type)

    def read(node: Any, inherited: Any, scope: Scope) -> Any:
        base = inherited if merges and inherited is not None else record_type()
        finished = record_type(**read_keys(node, keys, base._asdict(), scope))
        if check:
            check(finished, node)
        return finished

    return Shape(read, describe_keys(keys), keys)


def require(names: str, message: str) -> Callable[[Any, Any], None]:
    """Return a check for `record` that refuses a mapping without all of these keys."""

    def check(finished: Any, node: Any) -> None:
        if not set(names.split()) <= set(node):
            raise error_at(node, message)

    return check


# The shapes that many keys have


def _read_word_list(node: Any, inherited: Any, scope: Scope) -> tuple[str, ...]:
    """Replace an inherited list, or extend it if the node is `{add: ...}`."""
    if not isinstance(node, dict):
        return tuple(map(str, nodes.words(node)))
    added = nodes.words(nodes.mapping(node, ("add",)).get("add", ""))
    return (*(inherited or ()), *map(str, added))


def _read_model_path(node: Any, inherited: Any, scope: Scope) -> str | None:
    """Return the path of the model that a node names, or None if the node is empty.

    A shipped model keeps its name instead, so that the vocabulary can move between machines.
    """
    if not (name := nodes.text(node)):
        return None
    try:
        path = shipped.find(name, "model", scope.folder)
    except OptionError as error:
        raise error_at(node, error.message) from None
    return name if shipped.is_shipped(path) else path


def _read_contexts(node: Any, scope: Scope, is_before_letter: bool) -> tuple[Context, ...]:
    """Turn each context, such as `#Vs`, into the characters allowed at each position."""
    contexts = []
    for word in nodes.words(node):
        without_outermost = word[1:] if is_before_letter else word[:-1]
        if "#" in without_outermost or len(word) > limits.SYMBOL_LENGTH:
            raise error_at(
                word,
                f"{quote_excerpt(word)} is not a valid context: keep it short, with # outermost.",
            )
        contexts.append(
            tuple("" if char == "#" else scope.sets.get(char, char) for char in nfc(word))
        )
    if not contexts:
        raise error_at(node, "a context is empty. For a word's edge, write '#' in quotes.")
    return tuple(contexts)


_FLAG_WORDS = [
    spelled
    for word in ("true", "false", "yes", "no")
    for spelled in (word, word.title(), word.upper())
]
TEXT = replacing(nodes.text, TEXT_SCHEMA)
#: Text that is matched against spelling, which is in NFC.
SPELLED_TEXT = replacing(lambda node: nfc(nodes.text(node)), TEXT_SCHEMA)
FLAG = replacing(nodes.flag, {"enum": [True, False, *_FLAG_WORDS]})
WORD_LIST = Shape(_read_word_list, allow_adding(WORDS_SCHEMA))
SPELLINGS = replacing(nodes.spellings, WORDS_SCHEMA)
SPELLING_SET = replacing(lambda node: frozenset(nodes.spellings(node)), WORDS_SCHEMA)
MODEL = Shape(_read_model_path, TEXT_SCHEMA)
PHONE = Shape(lambda node, _, scope: scope.inventory.resolve_phone(node), TEXT_SCHEMA)
#: Phones and natural classes. A feature stands for its phones.
NAMES = Shape(lambda node, _, scope: scope.inventory.expand_names(node), WORDS_SCHEMA)

AFTER = Key(
    Shape(lambda node, _, scope: _read_contexts(node, scope, True), WORDS_SCHEMA),
    "The letters after which it applies. `#` is the word's edge, and a capital is one of `sets`.",
    CACHE_SAFE,
)
BEFORE = Key(
    Shape(lambda node, _, scope: _read_contexts(node, scope, False), WORDS_SCHEMA),
    "The letters before which it applies, written as for `after`.",
    CACHE_SAFE,
)


def split_alternatives(value: Any) -> list[Any]:
    """Split a value into its alternatives by context. A plain list of phones is just one."""
    is_several = isinstance(value, list) and any(isinstance(item, dict) for item in value)
    return list(value) if is_several else [value]


def describe_alternatives(entry: Schema) -> Schema:
    """Return the schema of some phones, of an entry, or of a list of both."""
    one = {"anyOf": [WORDS_SCHEMA, entry]}
    return {"anyOf": [one, {"type": "array", "items": one}]}
