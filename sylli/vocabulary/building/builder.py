"""Merges a vocabulary file and the files that it extends into one `Vocabulary`.

Each file is a layer. Layers are applied base first, so a later one adds to or overrides the rest.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from sylli.util import limits
from sylli.util.unicode import nfd
from sylli.vocabulary import keys, nodes, shipped
from sylli.vocabulary.building.inventory import Inventory, too_many_symbols_error
from sylli.vocabulary.building.symbol_keys import SYMBOL_KEYS
from sylli.vocabulary.keys import CACHE_SAFE, Key, Scope
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.symbols import SymbolEntry

_ATTRIBUTE_KEYS = keys.list_keys(Vocabulary)
#: Every key of a vocabulary file, in the order in which they are read. `loading.py` acts on the
#: first two.
KEYS = {
    "format": Key(
        keys.integer(nodes.FORMAT, nodes.FORMAT),
        "The version of the file format, 1. Later releases will still read it.",
        CACHE_SAFE,
    ),
    "extends": Key(
        keys.SPELLINGS, "One or more vocabularies to build on, by name or path.", CACHE_SAFE
    ),
    "written_in": Key(
        keys.choice(("x-sampa",)),
        "With `x-sampa`, the IPA vocabulary that is extended keeps its rules, and gets the "
        "symbols of X-SAMPA in place of its own.",
        CACHE_SAFE,
    ),
    **SYMBOL_KEYS,
    **_ATTRIBUTE_KEYS,
}


class Layer(NamedTuple):
    """One parsed file of a vocabulary."""

    document: dict[str, Any]
    #: The folder that its paths start from, or None if it may not name any path.
    folder: str | None


def build_vocabulary(name: str, layers: Sequence[tuple[dict[str, Any], str | None]]) -> Vocabulary:
    """Build a vocabulary from its layers, which are given base first."""
    scope = Scope(Inventory())
    # Every vocabulary starts from the defaults, so a model need not store them.
    values = _apply_layer(shipped.read_document(shipped.DEFAULTS), {}, scope)
    stored = []
    for document, folder in layers:
        scope.folder = folder
        values = _apply_layer(document, values, scope)
        stored.append(_store_layer(document, values))
    inventory = scope.inventory
    _check_symbols(inventory, Layer(*layers[-1]).document)
    if not values.get("spelling"):
        inventory.symbols.setdefault(".", (SymbolEntry("boundaries"),))
        inventory.symbols.setdefault("|", (SymbolEntry("pauses"),))
    inventory.label_added_classes(values.get("labels", {}))
    lookalikes = values.get("lookalikes", {}).items()
    values["lookalikes"] = {
        typed: meant for typed, meant in lookalikes if nfd(typed) not in inventory.symbols
    }
    return Vocabulary(
        name=name,
        layers=tuple(stored),
        is_cache_safe=scope.is_cache_safe,
        phones=inventory.phones,
        symbols=inventory.symbols,
        classes=inventory.classes,
        features={key: frozenset(inventory.find_members(key)) for key in inventory.features},
        compounds=frozenset(inventory.compounds),
        **{key.field: values[key.field] for key in _ATTRIBUTE_KEYS.values() if key.field in values},
    )


def _apply_layer(
    document: dict[str, Any], inherited: dict[str, Any], scope: Scope
) -> dict[str, Any]:
    """Return the values of the keys once a file has been read over its bases."""
    outdated = ["description"]
    if "method" in document:
        outdated.append("model")
    if document.get("method") == "paci":
        # This method brings its own scale, so only this file or a later one can name another.
        outdated.append("hierarchy")
    kept = {name: value for name, value in inherited.items() if name not in outdated}
    if "written_in" in document:
        from sylli.vocabulary.building.respelling import respell_in_x_sampa

        kept = respell_in_x_sampa(scope.inventory, kept)
    scope.inventory.start_file()
    return keys.read_keys(document, KEYS, kept, scope)


def _store_layer(document: dict[str, Any], values: dict[str, Any]) -> dict[str, Any]:
    """Return a file's content as plain data that names no other vocabulary or hierarchy."""
    layer = {key: value for key, value in document.items() if key != "extends"}
    if "hierarchy" in document:
        layer["hierarchy"] = values["hierarchy"].data()
    stored: dict[str, Any] = nodes.to_plain_data(layer)
    return stored


def _check_symbols(inventory: Inventory, document: dict[str, Any]) -> None:
    if not any(entries[0].phones for entries in inventory.symbols.values()):
        raise error_at(document, "no symbol stands for a segment. Add `segments`, or `extends`.")
    if len(inventory.symbols) > limits.SYMBOLS:
        raise too_many_symbols_error(document)
