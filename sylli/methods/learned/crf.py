"""A linear-chain conditional random field on the n-grams around each juncture.

CRFsuite trains it. Its weights are kept as plain numbers, so using it needs no extra.
"""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Mapping, Sequence
from operator import add

from sylli.errors import missing_extra_error
from sylli.methods.learned.coding import EDGE, Alphabet, Learned, Word

#: Tag 0 is a boundary. The others count the symbols since the last one, up to this many.
TAGS = 4
ITERATIONS = 60
#: N-grams, as how many symbols they take before and after the juncture. Negative skips some.
_SPANS = [
    (left, right)
    for left in range(-2, 7)
    for right in range(-2, 7)
    if 0 < left + right <= (7 if min(left, right) >= 0 else 2)
]
_REACH = 6

Weights = Sequence[float]


def features(symbols: str) -> list[list[str]]:
    padded = " " * (_REACH - 1) + EDGE + symbols + EDGE + " " * _REACH
    return [
        [
            f"{left}{ngram}"
            for left, right in _SPANS
            if " " not in (ngram := padded[at - left : at + right])
        ]
        for at in range(_REACH + 1, _REACH + len(symbols))
    ]


def _tags(labels: str) -> list[str]:
    tags, run = [], 0
    for label in labels[:-1]:
        run = 0 if label == "1" else min(run + 1, TAGS - 1)
        tags.append(str(run))
    return tags


def train_crf(
    words: Sequence[Word], step: Callable[[], None]
) -> tuple[dict[str, list[float]], list[list[float]]]:
    """Each feature's weight for each tag, and the weights of the transitions between tags."""
    import tempfile

    try:
        import pycrfsuite
    except ImportError:
        raise missing_extra_error("training a CRF", "learn") from None

    class Trainer(pycrfsuite.BaseTrainer):  # type: ignore[misc]
        def message(self, message: str) -> None:
            if message.startswith("***** Iteration"):
                step()

    trainer = Trainer("lbfgs", {"c1": 0.02, "c2": 0.01, "max_iterations": ITERATIONS})
    # CRFsuite's dump is not safe for every character, so features go in by number.
    numbers: dict[str, str] = {}
    for word in words:
        if len(word.symbols) > 1:
            items = [
                [numbers.get(name) or numbers.setdefault(name, str(len(numbers))) for name in item]
                for item in features(word.symbols)
            ]
            trainer.append(items, _tags(word.labels))
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(path := os.path.join(folder, "model"))
        tagger = pycrfsuite.Tagger()
        tagger.open(path)
        learned = tagger.info()
        tagger.close()
    names = list(numbers)
    states: dict[str, list[float]] = {}
    for (number, tag), weight in learned.state_features.items():
        if weight := round(weight, 3):
            states.setdefault(names[int(number)], [0] * TAGS)[int(tag)] = weight
    pairs = learned.transitions
    return states, [[pairs.get((str(a), str(b)), 0) for b in range(TAGS)] for a in range(TAGS)]


class Crf(Learned):
    def __init__(
        self, alphabet: Alphabet, states: Mapping[str, Weights], transitions: Sequence[Weights]
    ) -> None:
        super().__init__(alphabet)
        self.states = states
        self._out_of = transitions
        self._into = list(zip(*transitions, strict=True))

    def _scores(self, symbols: str) -> list[list[float]]:
        get, none = self.states.get, [0.0] * TAGS
        return [
            list(map(sum, zip(none, *filter(None, map(get, item)), strict=True)))
            for item in features(symbols)
        ]

    @staticmethod
    def _sweep(
        scores: list[list[float]], steps: Sequence[Weights], total: Callable[[list[float]], float]
    ) -> list[list[float]]:
        rows = scores[:1]
        for row in scores[1:]:
            rows.append(list(map(add, row, [total(list(map(add, rows[-1], s))) for s in steps])))
        return rows

    def labels(self, symbols: str, leave_out: bool = False) -> str:
        """Viterbi: the best score forward, then the tags that gave it, backward."""
        labels, step = ["0"], (0.0,) * TAGS
        for row in reversed(self._sweep(self._scores(symbols), self._into, max)):
            totals = list(map(add, row, step))
            tag = max(range(TAGS), key=lambda tag: (totals[tag], tag))
            labels.append("0" if tag else "1")
            step = self._into[tag]
        return "".join(reversed(labels))

    def probabilities(self, symbols: str) -> list[float]:
        """Each juncture's marginal probability of being a boundary."""
        scores = self._scores(symbols)
        forward = self._sweep(scores, self._into, _log_sum)
        backward = reversed(self._sweep(scores[::-1], self._out_of, _log_sum))
        found = []
        for own, left, right in zip(scores, forward, backward, strict=True):
            totals = [a + b - c for a, b, c in zip(left, right, own, strict=True)]
            found.append(math.exp(totals[0] - _log_sum(totals)))
        return found

    def evidence(self, symbols: str) -> list[str]:
        return [f"a boundary has probability {p:.3f}" for p in self.probabilities(symbols)]


def _log_sum(values: list[float]) -> float:
    top = max(values)
    return top + math.log(sum(math.exp(value - top) for value in values))
