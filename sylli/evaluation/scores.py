"""Counts what a method has right and wrong, and turns the counts into accuracy figures."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from sylli.evaluation.items import Item
from sylli.evaluation.positions import Boundaries, Ruler, TextView
from sylli.evaluation.significance import chi_squared, holm, mcnemar, wilson

#: A report keeps this many example words for each cluster.
EXAMPLES_KEPT = 3


class ClusterError(NamedTuple):
    """One way in which a method divides one cluster wrongly.

    Attributes:
        expected: The cluster as the gold data divides it, such as `.st`.
        found: The cluster as the method divides it, such as `s.t`.
        occurrences: How often this happens.
        examples: The first few words in which it does, as the gold data divides them.
    """

    expected: str
    found: str
    occurrences: int
    examples: tuple[str, ...]


@dataclass(frozen=True)
class Score:
    """One configuration's figures. Accuracies are fractions from 0 to 1.

    Attributes:
        method: The name of the configuration.
        words: The number of words scored. One that cannot be read counts, and is wrong.
        correct: The number of words with every boundary right.
        word_accuracy: `correct` as a share of `words`.
        confidence_interval: Wilson's 95% interval of the word accuracy.
        juncture_accuracy: The share of junctures rightly taken as a boundary or as none.
        precision: The share of the proposed boundaries that the gold data has.
        recall: The share of the gold boundaries that were proposed.
        errors: The wrongly divided clusters, most frequent first.
        syllable_accuracy: The share of gold syllables with both edges right and no boundary inside.
    """

    method: str
    words: int
    correct: int
    word_accuracy: float
    confidence_interval: tuple[float, float]
    juncture_accuracy: float
    precision: float
    recall: float
    errors: tuple[ClusterError, ...]
    syllable_accuracy: float = 0.0


@dataclass(frozen=True)
class Contrast:
    """The tests of whether two configurations differ in word accuracy.

    Attributes:
        first: The name of one configuration.
        second: The name of the other.
        chi_squared: Pearson's χ², which treats the two as independent samples.
        chi_squared_p: Its p value.
        only_first: The number of words that only the first has right.
        only_second: The number of words that only the second has right.
        mcnemar_p: The p value of McNemar's exact test, which pairs the words.
        holm_p: That p value after Holm's correction for all the pairs in the report.
    """

    first: str
    second: str
    chi_squared: float
    chi_squared_p: float
    only_first: int
    only_second: int
    mcnemar_p: float
    holm_p: float = 1.0


class Accuracy(NamedTuple):
    """How many words a named configuration has right, and out of how many."""

    name: str
    right: int
    words: int


def compute_contrast(first: Accuracy, second: Accuracy, both_right: int) -> Contrast:
    """Test whether two accuracies on the same words differ."""
    only_first = first.right - both_right
    only_second = second.right - both_right
    statistic, p_value = chi_squared(first.right, first.words, second.right, second.words)
    paired_p_value = mcnemar(only_first, only_second)
    return Contrast(
        first.name, second.name, statistic, p_value, only_first, only_second, paired_p_value
    )


def correct_contrasts(contrasts: Iterable[Contrast]) -> tuple[Contrast, ...]:
    """Give each contrast of a report its p value after Holm's correction."""
    listed = list(contrasts)
    corrected = holm([contrast.mcnemar_p for contrast in listed])
    return tuple(replace(each, holm_p=p) for each, p in zip(listed, corrected, strict=True))


class Scorer:
    """Counts as the words pass, and keeps none of them."""

    def __init__(self, ruler: Ruler, last_line: int) -> None:
        self._ruler = ruler
        #: For each line of the gold list, 1 if the word that begins there is right.
        self.is_line_right = bytearray(last_line + 1)
        self._items = 0
        self._junctures = 0
        self._gold_boundaries = 0
        self._proposed_boundaries = 0
        self._right_boundaries = 0
        self._right_syllables = 0
        self._error_counts: Counter[tuple[str, str]] = Counter()
        self._error_examples: dict[tuple[str, str], list[str]] = {}

    def add(self, item: Item, proposed: Boundaries) -> None:
        """Score a division against the item's answer that is nearest to it."""
        gold = min(item.answers, key=lambda answer: len(answer ^ proposed))
        self._items += 1
        self._junctures += item.junctures
        self._gold_boundaries += len(gold)
        self._proposed_boundaries += len(proposed)
        self._right_boundaries += len(gold & proposed)
        if gold == proposed:
            self.is_line_right[item.line] = 1
            self._right_syllables += len(gold) + 1
        else:
            self._right_syllables += len(_list_syllables(gold) & _list_syllables(proposed))
            self._add_errors(item, gold, proposed)

    def _add_errors(self, item: Item, gold: Boundaries, proposed: Boundaries) -> None:
        view = TextView(self._ruler, item.text, item.units)
        for start, end in view.find_clusters(gold ^ proposed):
            error = view.show_cluster(gold, start, end), view.show_cluster(proposed, start, end)
            self._error_counts[error] += 1
            if self._error_counts[error] <= EXAMPLES_KEPT:
                self._error_examples.setdefault(error, []).append(view.show(gold))

    def summarise(self, name: str, unread: int) -> Score:
        """Return the figures, with `unread` further words counted as wrong."""
        words = self._items + unread
        correct = self.is_line_right.count(1)
        spurious = self._proposed_boundaries - self._right_boundaries
        missed = self._gold_boundaries - self._right_boundaries
        errors = tuple(
            ClusterError(*error, count, tuple(self._error_examples[error]))
            for error, count in self._error_counts.most_common()
        )
        return Score(
            method=name,
            words=words,
            correct=correct,
            word_accuracy=correct / words,
            confidence_interval=wilson(correct, words),
            juncture_accuracy=_share(self._junctures - spurious - missed, self._junctures),
            precision=_share(self._right_boundaries, self._proposed_boundaries),
            recall=_share(self._right_boundaries, self._gold_boundaries),
            errors=errors,
            syllable_accuracy=_share(self._right_syllables, self._gold_boundaries + self._items),
        )


def _share(right: int, total: int) -> float:
    """Return a fraction. Where there was nothing to get wrong, it is 1."""
    return right / total if total else 1.0


def _list_syllables(boundaries: Boundaries) -> set[tuple[int, int]]:
    """Return each syllable's start and end, with -1 for the end of the word."""
    return set(pairwise([0, *sorted(boundaries), -1]))
