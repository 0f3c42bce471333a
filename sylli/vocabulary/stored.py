"""Rebuilds a pickled vocabulary from its layers, whichever release pickled it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from copy import deepcopy
from typing import Any

from sylli.vocabulary.building.builder import build_vocabulary
from sylli.vocabulary.schema import Vocabulary

#: The parts of a vocabulary that may name a model. `main` stands for its top level.
MODEL_PLACES = ("main", "hiatus", "sounds")


def list_models(vocabulary: Vocabulary) -> dict[str, str | None]:
    """Return the name or the path of the model in force in each of `MODEL_PLACES`."""
    return _list_models(vocabulary.model, vars(vocabulary))


def _list_models(main: str | None, attributes: Mapping[str, Any]) -> dict[str, str | None]:
    parts = {place: attributes[place] for place in MODEL_PLACES[1:]}
    return {"main": main} | {place: part.model if part else None for place, part in parts.items()}


def name_models(
    layers: Iterable[dict[str, Any]], models: Mapping[str, str | None]
) -> list[dict[str, Any]]:
    """Return a copy of the layers that names these models, wherever it named any.

    A layer's own path starts from a folder that is no longer known, and a model that a later layer
    replaces may be gone.
    """
    copies = deepcopy(list(layers))
    for place, model in models.items():
        for layer in copies:
            section = layer if place == "main" else layer.get(place)
            if isinstance(section, dict) and "model" in section:
                section["model"] = model or ""
    return copies


def describe_state(vocabulary: Vocabulary) -> dict[str, Any]:
    """Return what a pickle holds of a vocabulary."""
    layers = name_models(vocabulary.layers, list_models(vocabulary))
    return {"name": vocabulary.name, "layers": layers}


def rebuild(state: Mapping[str, Any]) -> Vocabulary:
    """Build the vocabulary that a pickle holds."""
    layers = state["layers"]
    if "options" in state:
        # Up to Sylli 1.1 a pickle held all the attributes, and only they have the models' paths.
        layers = name_models(layers, _list_models(state["options"].get("model"), state))
    return build_vocabulary(state["name"], [(layer, "") for layer in layers])
