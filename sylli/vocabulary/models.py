"""The one loader for every kind of model, whether it is shipped or a user's own."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from sylli.errors import ModelError, SylliError
from sylli.util.files import FilePath
from sylli.util.model_files import read_model_file
from sylli.vocabulary import shipped

LoadedModel = TypeVar("LoadedModel")

#: What a builder raises when it meets a missing key, or a value of the wrong kind.
_SIGNS_OF_DAMAGE = (SylliError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


class ModelLoader(Generic[LoadedModel]):
    """Opens the model files of one kind.

    Args:
        kind: The text with which such a file names its kind.
        build: Makes the model from a file's content. It need not check that content: any error
            that it raises is reported as a damaged model.
    """

    def __init__(self, kind: str, build: Callable[[dict[str, Any]], LoadedModel]) -> None:
        self._kind = kind
        self._build = build
        self._shipped: dict[str, LoadedModel] = {}

    def load_named(self, name: str) -> LoadedModel:
        """Open the model that a vocabulary names. A shipped one is read only once."""
        path = shipped.find(name, "model")
        if not shipped.is_shipped(path):
            return self.load_file(path)
        if path not in self._shipped:
            self._shipped[path] = self.load_file(path)
        return self._shipped[path]

    def load_file(self, path: FilePath) -> LoadedModel:
        """Open a model file."""
        return self.build(read_model_file(path, self._kind), str(path))

    def build(self, content: dict[str, Any], source: str) -> LoadedModel:
        """Make a model from the content of the file `source`."""
        try:
            return self._build(content)
        except _SIGNS_OF_DAMAGE:
            raise ModelError("the model is damaged. Train it again.", source) from None


def group_by_weight(weights: dict[str, int]) -> dict[int, str]:
    """Return a table of weights as a trainer stores it, which `unpack_weights` undoes."""
    features_by_weight: dict[int, list[str]] = {}
    for feature, weight in sorted(weights.items()):
        features_by_weight.setdefault(weight, []).append(feature)
    return {weight: " ".join(features_by_weight[weight]) for weight in sorted(features_by_weight)}


def unpack_weights(features_by_weight: dict[str, str]) -> dict[str, int]:
    """Return each feature's weight. To save space, a file lists the features under each weight."""
    weights: dict[str, int] = {}
    for weight, features in features_by_weight.items():
        weights.update(dict.fromkeys(features.split(), int(weight)))
    return weights
