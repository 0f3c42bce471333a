"""A linear-chain conditional random field on the n-grams around each juncture.

CRFsuite trains it. Its weights are kept as plain numbers, so using it needs no extra.
"""

from __future__ import annotations

import math
import os
import struct
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from operator import add
from typing import Any

from sylli.errors import SylliError, missing_extra_error
from sylli.methods.learned.coding import EDGE, Alphabet, Learned, Word

#: Tag 0 is a boundary. The others count the symbols since the last one, up to a limit.
TAGS = 4
ITERATIONS = 60
#: An n-gram takes at most this many symbols from either side of the juncture.
_REACH = 6
#: Each n-gram, as how many symbols it takes before and after the juncture. A negative number
#: skips symbols on the other side, and such an n-gram is kept short.
_SPANS = [
    (left, right)
    for left in range(-2, _REACH + 1)
    for right in range(-2, _REACH + 1)
    if 0 < left + right <= (_REACH + 1 if min(left, right) >= 0 else 2)
]
#: A trained weight is far below this. A larger one shows a damaged file.
_MAX_WEIGHT = 1e6

#: A number for each tag.
Weights = Sequence[float]
#: Where the header of CRFsuite's file lists its chunks.
_CHUNK_OFFSETS_START = 28


def extract_features(symbols: str) -> list[list[str]]:
    """Return the names of the features of each juncture of a word."""
    padded = " " * (_REACH - 1) + EDGE + symbols + EDGE + " " * _REACH
    return [
        [
            f"{left}{ngram}"
            for left, right in _SPANS
            if " " not in (ngram := padded[juncture - left : juncture + right])
        ]
        for juncture in range(_REACH + 1, _REACH + len(symbols))
    ]


def _convert_to_tags(labels: str) -> list[str]:
    tags = []
    tag = 0
    for label in labels[:-1]:
        tag = 0 if label == "1" else min(tag + 1, TAGS - 1)
        tags.append(str(tag))
    return tags


def train_crf(words: Sequence[Word], step: Callable[[], None]) -> dict[str, Any]:
    """Return the arguments of a `Crf`, as plain data. `step` is called after each iteration."""
    # CRFsuite's dump is not safe for every character, so features go in by number.
    numbers: dict[str, str] = {}
    trainer = _make_trainer(step)
    for word in words:
        if len(word.symbols) > 1:
            junctures = [
                [numbers.get(name) or numbers.setdefault(name, str(len(numbers))) for name in names]
                for names in extract_features(word.symbols)
            ]
            trainer.append(junctures, _convert_to_tags(word.labels))
    trained = _run_trainer(trainer)
    feature_names = list(numbers)
    states: dict[str, list[float]] = {}
    for (number, tag), weight in trained.state_features.items():
        if rounded := round(weight, 3):
            states.setdefault(feature_names[int(number)], [0] * TAGS)[int(tag)] = rounded
    tags = [str(tag) for tag in range(TAGS)]
    transitions = [[trained.transitions.get((old, new), 0) for new in tags] for old in tags]
    return {"states": states, "transitions": transitions}


def _make_trainer(step: Callable[[], None]) -> Any:
    try:
        import pycrfsuite
    except ImportError:
        raise missing_extra_error("training a CRF", "learn") from None

    class Trainer(pycrfsuite.BaseTrainer):  # type: ignore[misc]
        def message(self, message: str) -> None:
            if message.startswith("***** Iteration"):
                step()

    return Trainer("lbfgs", {"c1": 0.02, "c2": 0.01, "max_iterations": ITERATIONS})


def _run_trainer(trainer: Any) -> Any:
    """Train, and read the weights back from the file that CRFsuite insists on writing."""
    import tempfile

    import pycrfsuite

    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "model")
        trainer.train(path)
        # CRFsuite does not notice a failed write, and crashes on what it left.
        feature_count = _count_stored_features(path)
        trained = None
        if feature_count is not None:
            tagger = pycrfsuite.Tagger()
            # The weights come through a second file, which may be cut short too.
            with (
                tagger.open(path),
                suppress(RuntimeError, ValueError, AssertionError, AttributeError),
            ):
                trained = tagger.info()
    if not trained or len(trained.state_features) + len(trained.transitions) != feature_count:
        raise SylliError(
            f"training could not write its temporary file in {tempfile.gettempdir()}. "
            "Free some space there, or set TMPDIR to another folder."
        )
    return trained


def _count_stored_features(path: str) -> int | None:
    """Return the number of features in CRFsuite's file, or None if the file is not whole."""
    with suppress(OSError, struct.error), open(path, "rb") as stream:
        data = stream.read()
        # The header has the offsets of five chunks. Each begins with its name, size and count.
        offsets = struct.unpack_from("<5I", data, _CHUNK_OFFSETS_START)
        _, _, feature_count = struct.unpack_from("<4sII", data, offsets[0])
        name, size, _ = struct.unpack_from("<4sII", data, offsets[-1])
        if name == b"AFRF" and offsets[-1] + size == len(data):
            return int(feature_count)
    return None


class Crf(Learned):
    """Finds the most probable sequence of tags for a word's junctures.

    Args:
        alphabet: The symbols seen in training.
        states: Each feature's weight for each tag.
        transitions: For each tag, the weight of going on to each tag.
    """

    def __init__(
        self, alphabet: Alphabet, states: Mapping[str, Weights], transitions: Sequence[Weights]
    ) -> None:
        super().__init__(alphabet)
        rows = [*states.values(), *transitions]
        if len(transitions) != TAGS or not all(map(_is_valid_row, rows)):
            raise ValueError("the weights are not one number for each tag")
        self._states = states
        self._out_of = transitions
        self._into = list(zip(*transitions, strict=True))

    def predict_labels(self, symbols: str, leave_out: bool = False) -> str:
        """Run Viterbi's algorithm: find the best scores forward, then their tags backward."""
        labels = ["0"]
        into_next: Weights = (0.0,) * TAGS
        for best_scores in reversed(_sweep(self._score_tags(symbols), self._into, max)):
            totals = list(map(add, best_scores, into_next))
            _, tag = max(zip(totals, range(TAGS), strict=True))
            labels.append("0" if tag else "1")
            into_next = self._into[tag]
        return "".join(reversed(labels))

    def list_evidence(self, symbols: str) -> list[str]:
        return [
            f"a boundary has probability {probability:.3f}"
            for probability in self.compute_probabilities(symbols)
        ]

    def compute_probabilities(self, symbols: str) -> list[float]:
        """Return each juncture's marginal probability of being a boundary."""
        scores = self._score_tags(symbols)
        forward = _sweep(scores, self._into, _log_sum)
        backward = reversed(_sweep(scores[::-1], self._out_of, _log_sum))
        probabilities = []
        for local, left, right in zip(scores, forward, backward, strict=True):
            # Both sweeps include the juncture's own score.
            totals = [left[tag] + right[tag] - local[tag] for tag in range(TAGS)]
            probabilities.append(math.exp(totals[0] - _log_sum(totals)))
        return probabilities

    def _score_tags(self, symbols: str) -> list[list[float]]:
        """Return for each juncture the sum of its features' weights for each tag."""
        zeros = [0.0] * TAGS
        scores: list[list[float]] = []
        for names in extract_features(symbols):
            rows = filter(None, map(self._states.get, names))
            scores.append(list(map(sum, zip(zeros, *rows, strict=True))))
        return scores


def _is_valid_row(weights: Weights) -> bool:
    return len(weights) == TAGS and all(abs(weight) < _MAX_WEIGHT for weight in weights)


def _sweep(
    scores: list[list[float]],
    transitions: Sequence[Weights],
    combine: Callable[[list[float]], float],
) -> list[list[float]]:
    """Accumulate the scores along the word. `combine` merges the ways of reaching one tag."""
    totals = scores[:1]
    for local in scores[1:]:
        reached = [combine(list(map(add, totals[-1], weights))) for weights in transitions]
        totals.append(list(map(add, local, reached)))
    return totals


def _log_sum(values: list[float]) -> float:
    top = max(values)
    return top + math.log(sum(math.exp(value - top) for value in values))
