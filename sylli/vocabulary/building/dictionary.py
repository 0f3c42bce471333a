"""Reads `sounds: dictionary`, which names a pronouncing dictionary and the rules that extend it."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from sylli.util.unicode import nfc
from sylli.vocabulary import nodes
from sylli.vocabulary.nodes import error_at
from sylli.vocabulary.schema import SymbolEntry
from sylli.vocabulary.sound_rules import Allomorph, Dictionary, StemSpelling, Suffix

ContextReader = Callable[[dict[str, Any]], SymbolEntry]
#: A vocabulary may come from a stranger, so its path must stay inside the package.
_PATH_IN_PACKAGE = re.compile(r"\w[\w.-]*(/\w[\w.-]*)*")
_LONGEST_HALF = 20


def read_dictionary(node: Any, base: Dictionary | None, read_contexts: ContextReader) -> Dictionary:
    """Merge `dictionary` over the base's. Words and prefixes add up, and other keys replace."""
    base = base or Dictionary()
    readers: dict[str, Callable[[Any], Any]] = {
        "package": nodes.text,
        "file": nodes.text,
        "extra": nodes.text,
        "alphabets": _read_words,
        "words": lambda value: {**base.words, **_read_pairs(value)},
        "suffixes": lambda value: tuple(
            _read_suffix(item, read_contexts) for item in nodes.sequence(value)
        ),
        "stems": lambda value: tuple(
            _read_stem_spelling(item, read_contexts) for item in nodes.sequence(value)
        ),
        "prefixes": lambda value: {**base.prefixes, **_read_pairs(value)},
        "common_endings": _read_words,
        "compound_letters": lambda value: nodes.integer(value, 0, _LONGEST_HALF),
        "first_stress": lambda value: frozenset(_read_words(value)),
    }
    fields = nodes.mapping(node, readers)
    dictionary = base._replace(**{str(key): readers[key](value) for key, value in fields.items()})
    if not dictionary.alphabets:
        raise error_at(node, "a dictionary needs `alphabets`: the vocabulary of its entries.")
    is_located = dictionary.package.isidentifier() and _PATH_IN_PACKAGE.fullmatch(dictionary.file)
    if (dictionary.package or dictionary.file) and not is_located:
        raise error_at(node, "give the name of a Python `package`, and a `file` inside it.")
    return dictionary


def _read_words(node: Any) -> tuple[str, ...]:
    return tuple(nfc(str(word)) for word in nodes.words(node))


def _read_pairs(node: Any) -> dict[str, str]:
    pairs = nodes.mapping(node).items()
    return {nfc(str(key)).lower(): nfc(nodes.text(value)) for key, value in pairs}


def _read_suffix(node: Any, read_contexts: ContextReader) -> Suffix:
    fields = nodes.mapping(node, ("ending", "after", "sound", "sound_after", "any_stem", "last"))
    if not (nodes.text(fields.get("ending", "")) and nodes.text(fields.get("sound", ""))):
        raise error_at(node, "a suffix needs its `ending` and its `sound`.")
    allomorphs = [
        Allomorph(nodes.text(sound), str(phones))
        for phones, sound in nodes.mapping(fields.get("sound_after", "")).items()
    ]
    return Suffix(
        ending=nfc(nodes.text(fields["ending"])),
        after=read_contexts(fields).after,
        allomorphs=(*allomorphs, Allomorph(nodes.text(fields["sound"]), after="")),
        any_stem=nodes.flag(fields.get("any_stem", "false")),
        last=nodes.flag(fields.get("last", "false")),
    )


def _read_stem_spelling(node: Any, read_contexts: ContextReader) -> StemSpelling:
    fields = nodes.mapping(node, StemSpelling._fields)
    contexts = read_contexts(fields)
    unchanged = {"": ""}
    restore = _read_pairs(fields.get("restore", "")) or unchanged
    return StemSpelling(restore, contexts.after, contexts.before)
