"""A trained model: its method, alphabet and data, and the file that holds them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from sylli.errors import OptionError, SylliError, check_choice
from sylli.methods import LEARNED
from sylli.methods.learned.analogy import Analogy
from sylli.methods.learned.coding import Alphabet, Learned, Word
from sylli.methods.learned.crf import Crf, train_crf
from sylli.methods.learned.lookup import VECTORS, Lookup
from sylli.methods.learned.patterns import Patterns
from sylli.util.files import FilePath, check_output
from sylli.util.model_files import write_model_file
from sylli.vocabulary.building.builder import Layer, build_vocabulary
from sylli.vocabulary.models import ModelLoader
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import mention

KIND = "sylli model"
LONGEST_WORD = 200
#: A learned method reads single letters, so a saved model needs none of these, nor their paths.
_KEYS_NOT_SAVED = ("hiatus", "model", "sounds")

#: A word's phones or letters, and the indices of those that begin a new syllable.
Example = tuple[tuple[str, ...], tuple[int, ...]]


@dataclass(frozen=True, repr=False)
class Model:
    """A trained method, which any call takes as `model=`. `sylli.train` makes one.

    Attributes:
        method: The name of the method, such as `analogy`.
        vocabulary: The vocabulary that the training words were read with.
        alphabet: The phones or letters seen in training.
        size: The number of divided words that it was trained on.
    """

    method: str
    vocabulary: Vocabulary
    alphabet: tuple[str, ...]
    size: int
    _data: dict[str, Any]

    def __repr__(self) -> str:
        return f"<Model {self.method}: {self.size:,} words in {self.vocabulary.name}>"

    def __reduce__(self) -> tuple[Any, ...]:
        # The divider's index is large, and quick to build again.
        return Model, (self.method, self.vocabulary, self.alphabet, self.size, self._data)

    @cached_property
    def divider(self) -> Learned:
        """The method itself, which takes a unit's segments and returns its boundaries."""
        return _BUILDERS[self.method](Alphabet(self.alphabet), self._data)

    def save(self, path: FilePath, force: bool = False) -> None:
        """Write the model as one file.

        Args:
            path: The file to write.
            force: Replace the file if it exists.

        Raises:
            SylliError: The file exists and `force` is not set, or it cannot be written.
        """
        check_output(path, force)
        layers = [
            {key: value for key, value in layer.items() if key not in _KEYS_NOT_SAVED}
            for layer in self.vocabulary.layers
        ]
        content = {
            "method": self.method,
            "size": self.size,
            "alphabet": self.alphabet,
            "vocabulary": {"name": self.vocabulary.name, "layers": layers},
            "data": self._data,
        }
        write_model_file(path, KIND, content)


def _parse_words(alphabet: Alphabet, divided_words: list[str]) -> list[Word]:
    """Read coded words with a dot at each boundary."""
    if not set("".join(divided_words)) <= {".", *alphabet.encode(alphabet.symbols)}:
        raise ValueError("a word has a symbol that is not in the alphabet")
    words = []
    for divided in divided_words:
        syllables = divided.split(".")
        if not all(syllables) or len(divided) > 2 * LONGEST_WORD:
            raise ValueError("a word is too long, or has an empty syllable")
        labels = "1".join(["0" * (len(syllable) - 1) for syllable in syllables]) + "0"
        words.append(Word("".join(syllables), labels))
    return words


#: How each learned method is built from a model's alphabet and data.
_BUILDERS: dict[str, Callable[[Alphabet, dict[str, Any]], Learned]] = {
    "analogy": lambda alphabet, data: Analogy(alphabet, _parse_words(alphabet, data["words"])),
    "lookup": lambda alphabet, data: Lookup(
        alphabet, _parse_words(alphabet, data["words"]), data["vector"]
    ),
    "crf": lambda alphabet, data: Crf(alphabet, data["states"], data["transitions"]),
    "patterns": lambda alphabet, data: Patterns(alphabet, **data),
}


def learn_model(
    method: str,
    vocabulary: Vocabulary,
    examples: Sequence[Example],
    vector: int = 10,
    step: Callable[[], None] = lambda: None,
) -> Model:
    """Train a method on divided words. `vector` is for `lookup`, and `step` reports progress."""
    check_choice("the method to train", method, LEARNED)
    if vector not in VECTORS:
        raise OptionError(
            f"{mention('weights')} is the number of a vector, from 1 to 15, not {vector!r}."
        )
    # They are sorted so that the order of the gold list makes no difference.
    examples = sorted(set(examples))
    if not any(len(symbols) > 1 for symbols, _ in examples):
        raise SylliError("there is no word to learn from. Give a longer gold list.")
    alphabet = Alphabet(sorted({symbol for symbols, _ in examples for symbol in symbols}))
    words = [_format_word(alphabet.encode(symbols), boundaries) for symbols, boundaries in examples]
    data: dict[str, Any] = {"words": words}
    if method == "lookup":
        data["vector"] = vector
    elif method == "crf":
        data = train_crf(_parse_words(alphabet, words), step)
    return Model(method, vocabulary, alphabet.symbols, len(examples), data)


def _format_word(codes: str, boundaries: tuple[int, ...]) -> str:
    return "".join(
        [f".{code}" if index in boundaries else code for index, code in enumerate(codes)]
    )


def _build_from_content(content: dict[str, Any]) -> Model:
    layers = [Layer(layer, None) for layer in content["vocabulary"]["layers"]]
    vocabulary = build_vocabulary(str(content["vocabulary"]["name"]), layers)
    alphabet = tuple(content["alphabet"])
    if not all(isinstance(symbol, str) for symbol in alphabet):
        raise ValueError("a symbol is not text")
    model = Model(content["method"], vocabulary, alphabet, int(content["size"]), content["data"])
    # Building the divider now shows any damage while the file's name is still at hand.
    _ = model.divider
    return model


MODELS = ModelLoader(KIND, _build_from_content)


def load_model(path: FilePath | Model) -> Model:
    """Open a file that `sylli train` or `Model.save` wrote."""
    return path if isinstance(path, Model) else MODELS.load_file(path)


def build_model(content: dict[str, Any], source: str) -> Model:
    """Make a model from the content of a file that has been read already."""
    return MODELS.build(content, source)
