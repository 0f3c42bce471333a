"""Loading a vocabulary by name or path, with the files that it extends."""

from __future__ import annotations

import os
from functools import cache
from typing import Any

from sylli.errors import OptionError, VocabularyError
from sylli.util import limits
from sylli.util.files import FilePath, read_text
from sylli.vocabulary import importers, nodes, shipped
from sylli.vocabulary.builder import Layer, build_vocabulary
from sylli.vocabulary.schema import Vocabulary

DEFAULT = "it-sampa"


def load_vocabulary(name: FilePath | Vocabulary) -> Vocabulary:
    """Load a shipped vocabulary by name, or a YAML, sonority.txt or SPPAS rule file by path."""
    if isinstance(name, Vocabulary):
        return name
    name = os.fspath(name)
    try:
        path = shipped.find(name, "vocabulary")
    except OptionError:
        _check_language(name)
        raise
    if os.path.dirname(path) == os.path.dirname(shipped.DEFAULTS):
        _check_language(name)
    return _load_shipped(name, path) if path != name else _load(name, path)


def _check_language(name: str) -> None:
    """A language has several vocabularies, and its inventory alone reads nothing."""
    rows = shipped.index()
    own = [
        f"{code} ({description})"
        for code, language, _, _, description, *_ in rows
        if language and name.lower() in (language.lower(), code.partition("-")[0])
    ]
    if own:
        raise OptionError(
            f"{name!r} is a language. Name one of its vocabularies: {'; '.join(own)}."
        )


@cache
def _load_shipped(name: str, path: str) -> Vocabulary:
    return _load(name, path)


def _load(name: str, path: str) -> Vocabulary:
    try:
        return build_vocabulary(name, _file_layers(path, ()))
    except VocabularyError as error:
        error.source = error.source or path
        raise


def parse_vocabulary(text: str, name: str) -> Vocabulary:
    """A vocabulary from text of unknown origin. It may name shipped files, and no path."""
    if len(text) > limits.VOCABULARY_BYTES:
        raise VocabularyError(f"is over {limits.VOCABULARY_BYTES:,} characters. Shorten it.", name)
    return build_vocabulary(name, _layers(parse_document(text, name), None, ()))


def parse_document(text: str, source: str) -> dict[str, Any]:
    document = importers.convert(text, source) or nodes.parse(text, source)
    nodes.check_format(document)
    return document


def as_yaml(text: str, source: str) -> str:
    """A YAML file's own text, or the YAML that says the same as a sonority.txt or SPPAS file."""
    converted = importers.convert(text, source)
    if converted is None:
        return text
    data = {key: value for key, value in nodes.plain(converted).items() if value}
    return "# A Sylli vocabulary, converted from another program's file.\n" + nodes.dump(
        _typed(data)
    )


def _typed(data: Any, is_value: bool = False) -> Any:
    """Numbers and flags, unquoted for the reader. Loading takes them as text again."""
    if isinstance(data, dict):
        return {key: _typed(value, True) for key, value in data.items()}
    if is_value and isinstance(data, str) and data.isascii() and data.isdigit():
        return int(data) if str(int(data)) == data else data
    return True if is_value and data == "true" else data


def _file_layers(path: str, chain: tuple[str, ...]) -> list[Layer]:
    if shipped.is_shipped(path):
        document = shipped.document(path)
    else:
        document = parse_document(read_text(path, limits.VOCABULARY_BYTES), path)
    return _layers(document, os.path.dirname(path), (*chain, os.path.realpath(path)))


def _layers(document: dict[str, Any], folder: str | None, chain: tuple[str, ...]) -> list[Layer]:
    """The bases in the order in which they are named, each once, and then the file itself."""
    named, found = document.get("extends", []), list[Layer]()
    for node in named if isinstance(named, list) else [named]:
        found += [one for one in _base_layers(node, folder, chain) if one not in found]
        if len(found) > limits.EXTENDS_FILES:
            raise nodes.fault(node, f"over {limits.EXTENDS_FILES} files are extended. Merge some.")
    return [*found, (document, folder)]


def _base_layers(node: Any, folder: str | None, chain: tuple[str, ...]) -> list[Layer]:
    try:
        path = shipped.find(nodes.text(node), "vocabulary", folder)
    except OptionError as error:
        raise nodes.fault(node, error.message) from None
    if os.path.realpath(path) in chain:
        raise nodes.fault(node, f"`extends: {node}` leads back to this file. Break the circle.")
    if len(chain) > limits.EXTENDS_DEPTH:
        raise nodes.fault(node, f"`extends` goes over {limits.EXTENDS_DEPTH} deep. Merge files.")
    return _file_layers(path, chain)
