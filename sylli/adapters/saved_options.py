"""Turns a `Syllabifier`'s options into JSON data that holds its files' content, and back."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from base64 import b64decode, b64encode
from collections.abc import Mapping
from copy import deepcopy
from dataclasses import asdict
from typing import Any

from sylli.methods.learned import model as learned
from sylli.methods.ranking import Ban, Ranking
from sylli.syllabifier import Syllabifier
from sylli.util import limits
from sylli.util.files import FilePath, WordList, read_bytes
from sylli.util.model_files import unpack_model_file
from sylli.vocabulary import shipped
from sylli.vocabulary.building.builder import Layer, build_vocabulary
from sylli.vocabulary.hierarchy import Hierarchy
from sylli.vocabulary.schema import Vocabulary

#: The parts of a vocabulary that may name a model. `main` stands for its top level.
_MODEL_PLACES = ("main", "hiatus", "sounds")


def pack_options(given: Mapping[str, Any], syllabifier: Syllabifier) -> dict[str, Any]:
    """Return a Syllabifier's given options, with each file's content in place of its path."""
    packed = {name: value for name, value in given.items() if value is not None}
    for name, value in packed.items():
        loaded = syllabifier.pipeline.keywords[name]
        if name == "model":
            packed[name] = _encode_model(value)
        elif isinstance(loaded, Vocabulary) and value not in shipped.names("vocabulary"):
            packed[name] = _pack_vocabulary(loaded)
        elif isinstance(loaded, Hierarchy | Ranking):
            packed[name] = asdict(loaded)
        elif isinstance(loaded, WordList):
            packed[name] = loaded._asdict()
    return packed


def build_syllabifier(packed: Mapping[str, Any]) -> Syllabifier:
    """Build a Syllabifier from what `pack_options` returned, once that has been through JSON."""
    options = dict(packed)
    for name, value in packed.items():
        if name == "model":
            content = unpack_model_file(b64decode(value), "the saved model", learned.KIND)
            options[name] = learned.build_model(content, "the saved model")
        elif name in ("vocabulary", "to") and isinstance(value, dict):
            options[name] = _unpack_vocabulary(value)
        elif name == "hierarchy":
            options[name] = _unpack_hierarchy(value)
        elif name == "ranking":
            options[name] = _unpack_ranking(value)
        elif name in ("onsets", "exceptions"):
            options[name] = WordList(value["source"], tuple(value["lines"]))
    return Syllabifier(**options)


def _encode_model(path: FilePath) -> str:
    return b64encode(read_bytes(path, limits.MODEL_BYTES)).decode()


def _pack_vocabulary(vocabulary: Vocabulary) -> dict[str, Any]:
    """Return a vocabulary's layers, which hold the files that it extends, and its own models."""
    in_force = {
        "main": vocabulary.model,
        "hiatus": vocabulary.hiatus.model if vocabulary.hiatus else None,
        "sounds": vocabulary.sounds.model if vocabulary.sounds else None,
    }
    layers = deepcopy(list(vocabulary.layers))
    models = {}
    for place, model in in_force.items():
        if model and model not in shipped.names("model"):
            models[place] = _encode_model(model)
            model = f"{place}.model"
        # A model that a later layer replaces is not saved, so no layer may go on naming it.
        for layer in layers:
            section = layer if place == "main" else layer.get(place)
            if isinstance(section, dict) and "model" in section:
                section["model"] = model or ""
    return {"name": vocabulary.name, "layers": layers, "models": models}


def _unpack_vocabulary(data: dict[str, Any]) -> Vocabulary:
    if not data["models"]:
        return build_vocabulary(data["name"], [Layer(layer, None) for layer in data["layers"]])
    # A vocabulary opens its models by path when it needs them, so they last as long as it does.
    folder = tempfile.mkdtemp(prefix="sylli-")
    for place in _MODEL_PLACES:
        if place in data["models"]:
            with open(os.path.join(folder, f"{place}.model"), "wb") as stream:
                stream.write(b64decode(data["models"][place]))
    vocabulary = build_vocabulary(data["name"], [Layer(layer, folder) for layer in data["layers"]])
    weakref.finalize(vocabulary, shutil.rmtree, folder, ignore_errors=True)
    return vocabulary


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
