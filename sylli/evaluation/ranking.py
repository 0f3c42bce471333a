"""Ranks configurations by their accuracy, as tables, as columns of tests, and as a figure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypedDict

from sylli.drawing.axes import Axis, choose_ticks
from sylli.drawing.printed_tables import PrintedTable
from sylli.drawing.render import render
from sylli.evaluation.scores import Accuracy, Contrast
from sylli.evaluation.significance import wilson
from sylli.util.terminal import display_width

_SMALLEST_P = 0.0001
_SIGNIFICANT = 0.05
#: In pixels, about the width of a letter of the figure, and the width of its axis.
_LETTER_WIDTH = 7.5
_AXIS_WIDTH = 380


class TestColumns(TypedDict):
    """How a configuration ranks. The tests are None if it is the only one.

    Attributes:
        rank: Its place by word accuracy, from 1. Equal accuracies share a place.
        tested_against: The best configuration, or for that one the runner-up.
        only_this: The number of words that only this one of the two has right.
        only_other: The number that only the other has right.
        mcnemar_p: The p value of McNemar's exact test on those.
        holm_p: The same after Holm's correction for all the pairs.
        not_different_from: The configurations from which it does not differ at a corrected 0.05.
    """

    rank: int | None
    tested_against: str | None
    only_this: int | None
    only_other: int | None
    mcnemar_p: float | None
    holm_p: float | None
    not_different_from: str | None


class _Point(NamedTuple):
    """An accuracy and the ends of its interval, as percentages."""

    name: str
    value: float
    low: float
    high: float


class Ranking:
    """Some accuracies on the same words, best first, with the paired tests between them."""

    def __init__(self, accuracies: Sequence[Accuracy], contrasts: Sequence[Contrast]) -> None:
        self.accuracies = sorted(accuracies, key=lambda each: -each.right / each.words)
        self._contrasts = {frozenset((each.first, each.second)): each for each in contrasts}
        shares = [each.right / each.words for each in self.accuracies]
        #: The place of each configuration, best first.
        self.ranks = {
            each.name: shares.index(share) + 1
            for each, share in zip(self.accuracies, shares, strict=True)
        }

    def _test(self, name: str, other: str) -> tuple[int, int, float, float]:
        """Return the words that only each has right, and the p value before and after Holm."""
        contrast = self._contrasts[frozenset((name, other))]
        counts = contrast.only_first, contrast.only_second
        own, others = counts if contrast.first == name else counts[::-1]
        return own, others, contrast.mcnemar_p, contrast.holm_p

    def list_tests(self, name: str) -> TestColumns:
        """Return the columns that a configuration's row gets in a spreadsheet."""
        others = [other for other in self.ranks if other != name and self._contrasts]
        own, other, p_value, corrected = self._test(name, others[0]) if others else (None,) * 4
        alike = [other for other in others if self._test(name, other)[-1] >= _SIGNIFICANT]
        return TestColumns(
            rank=self.ranks.get(name),
            tested_against=others[0] if others else None,
            only_this=own,
            only_other=other,
            mcnemar_p=p_value,
            holm_p=corrected,
            not_different_from="; ".join(alike) if others else None,
        )

    def conclude(self) -> str:
        """Say which configuration is best, and whether the tests bear that out."""
        if not self._contrasts:
            return ""
        name, right, words = self.accuracies[0]
        best = f"The best is {name}, with {right / words:.2%}."
        if alike := self.list_tests(name)["not_different_from"]:
            return f"{best} At p < {_SIGNIFICANT} it does not differ from: {alike}."
        return f"{best} It differs from each of the others at p < {_SIGNIFICANT}."

    def tabulate_accuracies(self, item: str = "Word") -> PrintedTable:
        """Return the accuracies with their intervals."""
        rows = [["Method", f"{item}s", f"{item} accuracy", "95% interval"]]
        for name, right, words in self.accuracies:
            low, high = wilson(right, words)
            rows.append([name, f"{words:,}", f"{right / words:.2%}", f"{low:.2%} to {high:.2%}"])
        return PrintedTable(f"{item} accuracy, best first, with Wilson's 95% interval.", rows)

    def tabulate_tests(self) -> list[PrintedTable]:
        """Return the table of paired tests, if there is a pair."""
        if not self._contrasts:
            return []
        names = list(self.ranks)
        rows = [["First", "Second", "Only first right", "Only second", "McNemar p", "Holm p"]]
        for index, first in enumerate(names):
            for second in names[index + 1 :]:
                own, other, *p_values = self._test(first, second)
                rows.append([first, second, f"{own:,}", f"{other:,}", *map(_format_p, p_values)])
        caption = "McNemar's exact test, on the items that only one of two has right."
        if len(self._contrasts) == 1:
            return [PrintedTable(caption, [row[:-1] for row in rows], (0, 1))]
        caption += f" Holm's correction is for these {len(self._contrasts)} comparisons."
        return [PrintedTable(caption, rows, (0, 1))]

    def draw(self, item: str = "Word") -> str:
        """Return an SVG figure of the accuracies with their intervals."""
        points = [
            _Point(name, *(100 * share for share in (right / words, *wilson(right, words))))
            for name, right, words in self.accuracies
        ]
        ticks = choose_ticks(min(each.low for each in points), max(each.high for each in points))
        left = 20 + _LETTER_WIDTH * max(display_width(each.name) for each in points)
        axis = Axis([tick for tick in ticks if tick <= 100], left, left + _AXIS_WIDTH)
        words = max(each.words for each in self.accuracies)
        title = f"{item} accuracy (%) with 95% interval, n = {words:,}"
        return render("accuracy.svg", points=points, axis=axis, title=title)


def _format_p(value: float) -> str:
    return f"< {_SMALLEST_P}" if value < _SMALLEST_P else f"{value:.4f}"
