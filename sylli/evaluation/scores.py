"""Accuracy figures, and how they print."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, astuple, dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from sylli.evaluation.items import Item, Problem
from sylli.evaluation.positions import Boundaries, Ruler, TextView
from sylli.evaluation.significance import chi_squared, mcnemar, wilson
from sylli.util.terminal import align_columns

EXAMPLES = 3
COLUMNS = (
    "method", "words", "correct", "word_accuracy", "interval_low", "interval_high",
    "juncture_accuracy", "precision", "recall", "syllable_accuracy",
)  # fmt: skip


class ClusterError(NamedTuple):
    expected: str
    found: str
    occurrences: int
    examples: tuple[str, ...]


@dataclass(frozen=True)
class Score:
    """One method's figures. Accuracies are fractions, and an unread word counts as wrong."""

    method: str
    words: int
    correct: int
    word_accuracy: float
    confidence_interval: tuple[float, float]
    juncture_accuracy: float
    precision: float
    recall: float
    errors: tuple[ClusterError, ...]
    #: The share of the gold syllables that have both edges right and no boundary inside.
    syllable_accuracy: float = 0.0


@dataclass(frozen=True)
class Contrast:
    """Whether two methods' word accuracies differ."""

    first: str
    second: str
    chi_squared: float
    chi_squared_p: float
    only_first: int
    only_second: int
    mcnemar_p: float


def _share(part: int, whole: int) -> float:
    return part / whole if whole else 1.0


class Scorer:
    """Counts as the words pass, and keeps none of them."""

    def __init__(self, ruler: Ruler, lines: int) -> None:
        self.ruler = ruler
        #: For each line of the list: whether the word that begins there is right.
        self.right = bytearray(lines + 1)
        self.items = self.junctures = self.shared = self.proposed = self.wanted = self.whole = 0
        self.counts = Counter[tuple[str, str]]()
        self.examples: dict[tuple[str, str], list[str]] = {}

    def add(self, item: Item, found: Boundaries) -> None:
        gold = min(item.answers, key=lambda answer: len(answer ^ found))
        self.right[item.line] = gold == found
        self.items += 1
        self.junctures += item.junctures
        self.shared += len(gold & found)
        self.proposed += len(found)
        self.wanted += len(gold)
        self.whole += len(_spans(gold) & _spans(found)) if gold != found else len(gold) + 1
        if gold != found:
            view = TextView(self.ruler, item.text, item.units)
            for span in view.find_clusters(gold ^ found):
                key = view.show_cluster(gold, *span), view.show_cluster(found, *span)
                self.counts[key] += 1
                if self.counts[key] <= EXAMPLES:
                    self.examples.setdefault(key, []).append(view.show(gold))

    def score(self, method: str, unread: int) -> Score:
        words, correct = self.items + unread, self.right.count(1)
        wrong_junctures = self.proposed + self.wanted - 2 * self.shared
        errors = self.counts.most_common()
        return Score(
            method,
            words,
            correct,
            correct / words,
            wilson(correct, words),
            _share(self.junctures - wrong_junctures, self.junctures),
            _share(self.shared, self.proposed),
            _share(self.shared, self.wanted),
            tuple(ClusterError(*key, count, tuple(self.examples[key])) for key, count in errors),
            _share(self.whole, self.wanted + self.items),
        )


def _spans(boundaries: Boundaries) -> set[tuple[int, int]]:
    return set(pairwise([0, *sorted(boundaries), -1]))


def contrast(first: tuple[str, int, int], second: tuple[str, int, int], both: int) -> Contrast:
    """Each side's name, words right and words in all, and the words that both have right."""
    only = first[1] - both, second[1] - both
    return Contrast(
        first[0], second[0], *chi_squared(*first[1:], *second[1:]), *only, mcnemar(*only)
    )


def contrast_lines(contrasts: Sequence[Contrast]) -> list[str]:
    head = ["First", "Second", "χ²", "p", "Only first right", "Only second", "McNemar p"]
    rows = [
        [first, second, f"{chi:.1f}", _p(p), str(only_a), str(only_b), _p(paired)]
        for first, second, chi, p, only_a, only_b, paired in map(astuple, contrasts)
    ]
    return [align_columns([head, *rows], (0, 1))] if rows else []


def _p(value: float) -> str:
    return "< 0.0001" if value < 0.0001 else f"{value:.4f}"


def problem_lines(title: str, problems: Sequence[Problem], top: int) -> list[str]:
    if not problems:
        return []
    more = [f"  and {len(problems) - top:,} more"] if len(problems) > top else []
    lines = [f"{title}: {len(problems):,}", *(f"  {problem}" for problem in problems[:top]), *more]
    return ["\n".join(lines)]


@dataclass(frozen=True)
class Evaluation:
    scores: tuple[Score, ...]
    contrasts: tuple[Contrast, ...]
    #: Words that could not be read. They count as wrong.
    unread: tuple[Problem, ...]
    #: Rows with no usable answer. They are not scored.
    faulty: tuple[Problem, ...]
    #: How training and test words were kept apart, or that they were not.
    protocol: str = ""
    on_tiers: bool = False

    def __str__(self) -> str:
        return self.table()

    def data(self) -> dict[str, Any]:
        """Everything, as JSON holds it."""
        return {
            "scores": [
                asdict(one) | {"errors": [error._asdict() for error in one.errors]}
                for one in self.scores
            ],
            "contrasts": [asdict(one) for one in self.contrasts],
            "unread": [problem._asdict() for problem in self.unread],
            "faulty": [problem._asdict() for problem in self.faulty],
            "protocol": self.protocol,
        }

    def rows(self) -> list[dict[str, Any]]:
        """A row of figures for each side."""
        rows = (
            vars(one)
            | dict(zip(("interval_low", "interval_high"), one.confidence_interval, strict=True))
            for one in self.scores
        )
        return [{name: row[name] for name in COLUMNS} for row in rows]

    def table(self, top: int = 10) -> str:
        head = ["Method", "Words", "Word accuracy", "95% interval", "Juncture accuracy"]
        rows = [
            [s.method, f"{s.words:,}", f"{s.word_accuracy:.2%}"]
            + ["{:.2%} to {:.2%}".format(*s.confidence_interval)]
            + [f"{value:.2%}" for value in (s.juncture_accuracy, s.precision, s.recall)]
            for s in self.scores
        ]
        head += ["Precision", "Recall"]
        if self.on_tiers:
            head[1:3] = "Items", "Item accuracy"
            head.append("Syllable accuracy")
            rows = [
                [*row, f"{s.syllable_accuracy:.2%}"]
                for row, s in zip(rows, self.scores, strict=True)
            ]
        parts = [align_columns([head, *rows]), self.protocol, *contrast_lines(self.contrasts)]
        for one in self.scores:
            if errors := one.errors[:top]:
                rows = [[*error[:2], str(error[2]), ", ".join(error[3])] for error in errors]
                table = align_columns(
                    [["Gold", "Found", "Count", "Gold examples"], *rows], (0, 1, 3)
                )
                parts.append(f"Errors of {one.method}, by cluster\n{table}")
        parts += problem_lines("Words not read, and counted as wrong", self.unread, max(top, 1))
        parts += problem_lines("Rows not scored", self.faulty, max(top, 1))
        return "\n\n".join(filter(None, parts))
