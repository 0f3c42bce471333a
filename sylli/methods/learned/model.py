"""A trained model: its method, alphabet and data, and the file that holds them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from sylli.errors import ModelError, OptionError, SylliError, check_choice
from sylli.methods import LEARNED
from sylli.methods.learned import crf
from sylli.methods.learned.analogy import Analogy
from sylli.methods.learned.coding import Alphabet, Learned, Word
from sylli.methods.learned.lookup import VECTORS, Lookup
from sylli.util.files import FilePath, check_output
from sylli.util.model_files import read_model_file, write_model_file
from sylli.vocabulary import shipped
from sylli.vocabulary.builder import build_vocabulary
from sylli.vocabulary.schema import Vocabulary

KIND = "sylli model"
LONGEST_WORD = 200
#: A word's phones or letters, and the indices of those that begin a new syllable.
Example = tuple[tuple[str, ...], tuple[int, ...]]


@dataclass(frozen=True, repr=False)
class Model:
    method: str
    vocabulary: Vocabulary
    #: The symbols seen in training.
    alphabet: tuple[str, ...]
    #: How many divided words it was trained on.
    size: int
    _data: dict[str, Any]

    def __repr__(self) -> str:
        return f"<Model {self.method}: {self.size:,} words in {self.vocabulary.name}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Model, (self.method, self.vocabulary, self.alphabet, self.size, self._data)

    @cached_property
    def divider(self) -> Learned:
        alphabet, data = Alphabet(self.alphabet), self._data
        if self.method == "patterns":
            from sylli.methods.learned.patterns import Patterns

            return Patterns(alphabet, **data)
        if self.method == "crf":
            states = {name: _row(weights) for name, weights in data["states"].items()}
            if len(data["transitions"]) != crf.TAGS:
                raise ValueError
            return crf.Crf(alphabet, states, [_row(weights) for weights in data["transitions"]])
        words = [_parsed(divided) for divided in data["words"]]
        if not set("".join(data["words"])) <= {".", *alphabet.encode(self.alphabet)}:
            raise ValueError
        if self.method == "lookup":
            return Lookup(alphabet, words, data["vector"])
        return Analogy(alphabet, words)

    def save(self, path: FilePath, force: bool = False) -> None:
        """Write the model as one file. An existing file is replaced only with `force`."""
        check_output(path, force)
        # These methods take single letters, so they need no other model, nor its path.
        layers = [
            {key: value for key, value in one.items() if key not in ("hiatus", "model", "sounds")}
            for one in self.vocabulary.layers
        ]
        content = {
            "method": self.method,
            "size": self.size,
            "alphabet": self.alphabet,
            "vocabulary": {"name": self.vocabulary.name, "layers": layers},
        }
        write_model_file(path, KIND, content | {"data": self._data})


def _row(weights: list[Any]) -> list[float]:
    if len(weights) != crf.TAGS or not all(abs(weight) < 1e6 for weight in weights):
        raise ValueError
    return weights


def _parsed(divided: str) -> Word:
    syllables = divided.split(".")
    if not all(syllables) or len(divided) > 2 * LONGEST_WORD:
        raise ValueError
    labels = "1".join(["0" * (len(syllable) - 1) for syllable in syllables]) + "0"
    return Word("".join(syllables), labels)


def learn_model(
    method: str,
    vocabulary: Vocabulary,
    examples: Sequence[Example],
    vector: int = 10,
    step: Callable[[], None] = lambda: None,
) -> Model:
    check_choice("the method to train", method, LEARNED)
    if vector not in VECTORS:
        raise OptionError(f"--weights is the number of a vector, from 1 to 15, not {vector!r}.")
    # Sorted, so that the order of the gold list makes no difference.
    examples = sorted(set(examples))
    if not any(len(symbols) > 1 for symbols, _ in examples):
        raise SylliError("there is no word to learn from. Give a longer gold list.")
    alphabet = Alphabet(sorted({symbol for symbols, _ in examples for symbol in symbols}))
    divided = []
    for symbols, cuts in examples:
        codes = alphabet.encode(symbols)
        divided.append("".join(["." + c if i in cuts else c for i, c in enumerate(codes)]))
    data: dict[str, Any] = {"words": divided} | ({"vector": vector} if method == "lookup" else {})
    if method == "crf":
        states, transitions = crf.train_crf([_parsed(word) for word in divided], step)
        data = {"states": states, "transitions": transitions}
    return Model(method, vocabulary, alphabet.symbols, len(examples), data)


def named_model(name: str) -> Model:
    """The model that a vocabulary names. A shipped one is read once."""
    path = shipped.find(name, "model")
    return _shipped_model(path) if shipped.is_shipped(path) else load_model(path)


@lru_cache(maxsize=4)
def _shipped_model(path: str) -> Model:
    return load_model(path)


def load_model(path: FilePath | Model) -> Model:
    """Open a file that `sylli train` or `Model.save` wrote."""
    if isinstance(path, Model):
        return path
    return build_model(read_model_file(path, KIND), str(path))


def build_model(content: dict[str, Any], path: str) -> Model:
    try:
        source, alphabet = content["vocabulary"], tuple(content["alphabet"])
        vocabulary = build_vocabulary(
            str(source["name"]), [(layer, None) for layer in source["layers"]]
        )
        is_known = content["method"] in (*LEARNED, "patterns")
        if not is_known or not all(isinstance(symbol, str) for symbol in alphabet):
            raise ValueError
        model = Model(
            content["method"], vocabulary, alphabet, int(content["size"]), content["data"]
        )
        _ = model.divider
    except (SylliError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
        raise ModelError("the model is damaged. Train it again.", path) from None
    return model
