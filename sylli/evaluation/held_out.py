"""Divides each word of a gold list with a method that was trained without that word."""

from __future__ import annotations

import random
from concurrent.futures import Executor
from typing import NamedTuple

from sylli.corpus.jobs import ordered_map
from sylli.errors import OptionError, as_seed
from sylli.evaluation.items import Item
from sylli.evaluation.positions import Boundaries
from sylli.evaluation.training import collect_examples
from sylli.methods.learned.model import Example, learn_model
from sylli.phonology import Segment
from sylli.pipeline import Pipeline
from sylli.util.progress import Progress
from sylli.vocabulary.schema import Vocabulary
from sylli.wording import mention

#: A word as its phones or letters.
_Word = tuple[str, ...]
#: Leave-one-out reports its progress after this many words.
_PROGRESS_INTERVAL = 500


class _Fold(NamedTuple):
    """All that another process needs to train on the other folds and divide this one."""

    method: str
    vocabulary: Vocabulary
    examples: list[Example]
    weights: int
    test_words: list[_Word]


def _divide_fold(fold: _Fold) -> dict[_Word, list[int]]:
    divide = learn_model(fold.method, fold.vocabulary, fold.examples, fold.weights).divider
    # A learned method looks at nothing but a segment's symbol.
    return {
        word: divide([Segment(symbol, 0, "", phone=symbol) for symbol in word])
        for word in fold.test_words
    }


class CrossValidation:
    """Gives a learned method's division of each item, in the order of the items."""

    def __init__(
        self, method: str, pipeline: Pipeline, items: list[Item], weights: int, progress: Progress
    ) -> None:
        self._method = method
        self._pipeline = pipeline
        self._items = items
        self._weights = weights
        self._progress = progress
        self._examples = collect_examples(items)

    def divide_leaving_one_out(self) -> list[Boundaries]:
        """Train once, and let the method forget each word while it divides that word."""
        model = learn_model(self._method, self._pipeline.vocabulary, self._examples, self._weights)
        divide = model.divider
        boundaries = {}
        for done, item in enumerate(self._items):
            for word, unit in zip(item.symbols, item.units, strict=True):
                boundaries[word] = divide(unit.segments, leave_out=True)
            if done % _PROGRESS_INTERVAL == 0:
                self._progress(done, len(self._items))
        return self._apply(boundaries)

    def divide_by_folds(self, folds: int, seed: int, executor: Executor | None) -> list[Boundaries]:
        """Deal the words into folds, and divide each fold after training on the others."""
        # Folds are dealt by symbols, so a duplicate in another case or stress cannot leak.
        words = sorted({word for item in self._items for word in item.symbols})
        if folds > len(words):
            raise OptionError(
                f"{mention('folds', folds)} is more than the {len(words)} words. Pass fewer."
            )
        random.Random(as_seed(seed)).shuffle(words)
        tasks = (self._prepare_fold(words[number::folds]) for number in range(folds))
        boundaries: dict[_Word, list[int]] = {}
        for done, divided in enumerate(ordered_map(_divide_fold, tasks, executor), 1):
            boundaries |= divided
            self._progress(done, folds)
        return self._apply(boundaries)

    def _prepare_fold(self, test_words: list[_Word]) -> _Fold:
        held_out = set(test_words)
        examples = [(word, indices) for word, indices in self._examples if word not in held_out]
        return _Fold(self._method, self._pipeline.vocabulary, examples, self._weights, test_words)

    def _apply(self, boundaries: dict[_Word, list[int]]) -> list[Boundaries]:
        """Pass the method's boundaries through the options, as the pipeline would."""
        adjust = self._pipeline.adjust_boundaries
        return [
            item.locate(map(adjust, item.units, [boundaries[word] for word in item.symbols]))
            for item in self._items
        ]
