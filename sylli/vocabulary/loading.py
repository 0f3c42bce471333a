"""Loads a vocabulary by name or path, together with the files that it extends.

In the functions that collect layers, `chain` holds the files being extended, to detect a circle.
"""

from __future__ import annotations

import os
import re
from functools import cache
from typing import Any, NoReturn

from sylli.errors import OptionError, VocabularyError, notice
from sylli.util import limits
from sylli.util.files import FilePath
from sylli.vocabulary import nodes, shipped
from sylli.vocabulary.building import importers
from sylli.vocabulary.building.builder import Layer, build_vocabulary
from sylli.vocabulary.languages import find_language, find_region, find_spelling
from sylli.vocabulary.schema import Vocabulary

DEFAULT = "it-sampa"
_COULD_BE_LANGUAGE = re.compile(r"[A-Za-z]+(?:[-_][A-Za-z]{2}|-(?:orth|ipa|x?sampa))?")
#: Such a name is another language's, and no slip for a shipped one, if its code is not shipped.
_LANGUAGE_CODE = re.compile(r"([a-z]{2,3})(?:[-_][A-Za-z]{2}|-(?:orth|ipa|x?sampa))?")
_HOW_TO_ADD = (
    "To add a language, draft it from its transcribed words, with `sylli vocab new mine.yaml "
    "--words LIST`. A spelling that Pyphen can hyphenate takes a dozen lines: see "
    '"Adding a language" in the manual (docs/languages.md).'
)


def load_vocabulary(name: FilePath | Vocabulary) -> Vocabulary:
    """Load a shipped vocabulary by name, or a YAML, sonority.txt or SPPAS rule file by path.

    A language alone, such as `fr`, stands for its spelling.
    """
    if isinstance(name, Vocabulary):
        return name
    name = os.fspath(name)
    if language := find_language(name):
        spelling = find_spelling(language) or _refuse_language(name, language)
        name = _choose_for_region(name, spelling)
    try:
        path = shipped.find(name, "vocabulary")
    except OptionError as error:
        code = _LANGUAGE_CODE.fullmatch(name)
        is_short_or_whole = code and (len(code[1]) == 2 or code[1] != name)
        if code and is_short_or_whole and not find_language(code[1]):
            error.message = f"no vocabulary is shipped for {name!r}. `sylli vocab list` shows all."
        if _COULD_BE_LANGUAGE.fullmatch(name):
            error.message += f" {_HOW_TO_ADD}"
        raise
    return _load_shipped(name, path) if path != name else _load(name, path)


@cache
def _choose_for_region(name: str, spelling: str) -> str:
    """Return the vocabulary for the region that a code names. A notice is given only once."""
    region = find_region(name)
    if not region:
        return spelling
    regions = load_vocabulary(spelling).regions
    is_home = region == spelling.partition("-")[0].upper() and not regions
    if region not in regions and not is_home:
        notice(f"Sylli has no rules of its own for {name}, and reads it as {spelling}.")
    return regions.get(region) or spelling


def _refuse_language(name: str, language: str) -> NoReturn:
    """Raise an error that lists the vocabularies of a language that has no spelling."""
    # The catalogue imports this module, to load what its index lacks.
    from sylli.vocabulary.catalogue import read_index

    vocabularies = [
        f"{entry.name} ({entry.description})"
        for entry in read_index()
        if entry.language == language
    ]
    raise OptionError(
        f"{name!r} is a language whose spelling Sylli does not read. For a transcription, name "
        f"one of its vocabularies: {'; '.join(vocabularies)}. {_HOW_TO_ADD}"
    )


@cache
def _load_shipped(name: str, path: str) -> Vocabulary:
    return _load(name, path)


def _load(name: str, path: str) -> Vocabulary:
    try:
        return build_vocabulary(name, _read_layers(path, ()))
    except VocabularyError as error:
        error.source = error.source or path
        raise


def parse_vocabulary(text: str, name: str) -> Vocabulary:
    """Build a vocabulary from untrusted text, which may name shipped files but no path."""
    if len(text) > limits.VOCABULARY_BYTES:
        raise VocabularyError(f"is over {limits.VOCABULARY_BYTES:,} characters. Shorten it.", name)
    return build_vocabulary(name, _collect_layers(parse_document(text, name), None, ()))


def parse_document(text: str, source: str) -> dict[str, Any]:
    """Parse a YAML, sonority.txt or SPPAS file, and check its format version."""
    document = importers.convert(text, source) or nodes.parse(text, source)
    nodes.check_format(document)
    return document


def convert_to_yaml(text: str, source: str) -> str:
    """Convert a sonority.txt or SPPAS file to YAML. YAML text is returned unchanged."""
    converted = importers.convert(text, source)
    if converted is None:
        return text
    data = {key: value for key, value in nodes.to_plain_data(converted).items() if value}
    heading = "# A Sylli vocabulary, converted from another program's file.\n"
    return heading + nodes.dump(_unquote_values(data))


def _unquote_values(data: Any) -> Any:
    """Turn whole numbers and `true` into values that YAML writes without quotes."""
    if isinstance(data, dict):
        return {key: _unquote_values(value) for key, value in data.items()}
    if isinstance(data, str) and data.isascii() and data.isdigit() and str(int(data)) == data:
        return int(data)
    return True if data == "true" else data


def _read_layers(path: str, chain: tuple[str, ...]) -> list[Layer]:
    if shipped.is_shipped(path):
        document = shipped.read_document(path)
    else:
        document = parse_document(shipped.read_source(path), path)
    return _collect_layers(document, os.path.dirname(path), (*chain, os.path.realpath(path)))


def _collect_layers(
    document: dict[str, Any], folder: str | None, chain: tuple[str, ...]
) -> list[Layer]:
    """Return a file's bases, each once and in the order named, followed by the file itself."""
    bases = document.get("extends", [])
    if not isinstance(bases, list):
        bases = [bases]
    layers: list[Layer] = []
    for base in bases:
        layers += [layer for layer in _read_base_layers(base, folder, chain) if layer not in layers]
        if len(layers) > limits.EXTENDS_FILES:
            raise nodes.error_at(
                base, f"over {limits.EXTENDS_FILES} files are extended. Merge some."
            )
    return [*layers, Layer(document, folder)]


def _read_base_layers(node: Any, folder: str | None, chain: tuple[str, ...]) -> list[Layer]:
    """Return the layers of one file that is named under `extends`."""
    try:
        path = shipped.find(nodes.text(node), "vocabulary", folder)
    except OptionError as error:
        raise nodes.error_at(node, error.message) from None
    if os.path.realpath(path) in chain:
        raise nodes.error_at(node, f"`extends: {node}` leads back to this file. Break the circle.")
    if len(chain) > limits.EXTENDS_DEPTH:
        raise nodes.error_at(node, f"`extends` goes over {limits.EXTENDS_DEPTH} deep. Merge files.")
    return _read_layers(path, chain)
