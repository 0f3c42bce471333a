"""Turns a `Syllabifier`'s options into plain data that holds its files' content, and back.

A pickle and a saved spaCy pipeline both hold this data, so neither depends on Sylli's own classes.
"""

from __future__ import annotations

import os
import weakref
from base64 import b64decode, b64encode
from collections.abc import Mapping
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from sylli.methods.ranking import Ban, Ranking
from sylli.options import OPTIONS
from sylli.util import limits
from sylli.util.files import WordList, read_bytes
from sylli.util.model_files import unpack_model_file
from sylli.vocabulary import shipped
from sylli.vocabulary.building.builder import build_vocabulary
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.loading import load_vocabulary
from sylli.vocabulary.schema import Vocabulary
from sylli.vocabulary.stored import MODEL_PLACES, list_models, name_models

if TYPE_CHECKING:
    from sylli.methods.learned.model import Model


def pack_options(keywords: Mapping[str, Any], with_models: bool = False) -> dict[str, Any]:
    """Return the keywords from `load_files` as plain data. A user's function stays as it is.

    A vocabulary of the user's may name models. They are packed too if `with_models` is set, and
    otherwise their paths are.
    """
    packed = {name: value for name, value in keywords.items() if value is not None}
    for name, value in packed.items():
        kind = OPTIONS[name].kind
        if kind == "vocabulary":
            packed[name] = _pack_vocabulary(value, with_models)
        elif kind == "model":
            packed[name] = _pack_model(value, with_models)
        elif kind == "hierarchy":
            packed[name] = asdict(value)
        elif kind == "ranking":
            bans = {constraint: tuple(ban) for constraint, ban in value.bans.items()}
            packed[name] = asdict(value) | {"bans": bans}
        elif kind in ("words", "dictionary"):
            packed[name] = value._asdict()
    return {name: _make_plain(value) for name, value in packed.items()}


def unpack_options(packed: Mapping[str, Any]) -> dict[str, Any]:
    """Return the keywords for what `pack_options` gave, which may have been through JSON."""
    keywords = dict(packed)
    for name, value in packed.items():
        kind = OPTIONS[name].kind
        if kind == "vocabulary":
            keywords[name] = _unpack_vocabulary(value)
        elif kind == "model":
            keywords[name] = _unpack_model(value)
        elif kind == "hierarchy":
            keywords[name] = _unpack_hierarchy(value)
        elif kind == "ranking":
            keywords[name] = _unpack_ranking(value)
        elif kind in ("words", "dictionary"):
            keywords[name] = WordList(value["source"], tuple(value["lines"]))
    return keywords


def _make_plain(value: Any) -> Any:
    """Copy a value without subclasses of the built-in types, such as text that knows its line."""
    if isinstance(value, dict):
        return {_make_plain(key): _make_plain(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_make_plain(inner) for inner in value]
    return str(value) if isinstance(value, str) else value


def _pack_vocabulary(vocabulary: Vocabulary, with_models: bool) -> str | dict[str, Any]:
    """Return a shipped vocabulary's name, or else the layers, which hold all that it extends."""
    name = vocabulary.name
    if name in shipped.names("vocabulary") and vocabulary is load_vocabulary(name):
        return name
    paths = list_models(vocabulary)
    models = {}
    for place, path in paths.items():
        if with_models and path and path not in shipped.names("model"):
            models[place] = b64encode(read_bytes(path, limits.MODEL_BYTES)).decode()
            paths[place] = f"{place}.model"
    return {"name": name, "layers": name_models(vocabulary.layers, paths), "models": models}


def _unpack_vocabulary(data: str | dict[str, Any]) -> Vocabulary:
    if isinstance(data, str):
        return load_vocabulary(data)
    if not data["models"]:
        return build_vocabulary(data["name"], [(layer, "") for layer in data["layers"]])
    import shutil
    import tempfile

    # A vocabulary opens its models by path when it needs them, so they last as long as it does.
    folder = tempfile.mkdtemp(prefix="sylli-")
    for place in MODEL_PLACES:
        if place in data["models"]:
            with open(os.path.join(folder, f"{place}.model"), "wb") as stream:
                stream.write(b64decode(data["models"][place]))
    vocabulary = build_vocabulary(data["name"], [(layer, folder) for layer in data["layers"]])
    weakref.finalize(vocabulary, shutil.rmtree, folder, ignore_errors=True)
    return vocabulary


def _pack_model(model: Model, with_models: bool) -> dict[str, Any]:
    return {
        "method": model.method,
        "vocabulary": _pack_vocabulary(model.vocabulary, with_models),
        "alphabet": model.alphabet,
        "size": model.size,
        "data": model._data,
    }


def _unpack_model(data: str | dict[str, Any]) -> Model:
    from sylli.methods.learned.model import KIND, Model, build_model

    if isinstance(data, str):
        # Sylli 1.1 saved the model's file, in Base64.
        source = "the saved model"
        return build_model(unpack_model_file(b64decode(data), source, KIND), source)
    vocabulary = _unpack_vocabulary(data["vocabulary"])
    return Model(data["method"], vocabulary, tuple(data["alphabet"]), data["size"], data["data"])


def _unpack_hierarchy(data: dict[str, Any]) -> Hierarchy:
    pairs: dict[str, Any] = {key: tuple(map(tuple, data[key])) for key in ("split", "join")}
    return Hierarchy(**(data | pairs))


def _unpack_ranking(data: dict[str, Any]) -> Ranking:
    bans = {
        name: Ban(tuple(coda), tuple(onset), distance)
        for name, (coda, onset, distance) in data["bans"].items()
    }
    hierarchy = _unpack_hierarchy(data["hierarchy"]) if data["hierarchy"] else None
    strata = tuple(map(tuple, data["strata"]))
    return Ranking(data["name"], strata, bans, hierarchy, data["description"])
