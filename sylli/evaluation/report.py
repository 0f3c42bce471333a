"""The report that `evaluate` returns, and the tables that other reports share with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, TypedDict

from sylli.drawing.printed_tables import PrintedTable, write_latex, write_markdown
from sylli.evaluation.items import Problem
from sylli.evaluation.ranking import Ranking, TestColumns
from sylli.evaluation.scores import Accuracy, ClusterError, Contrast, Score
from sylli.util.notebook import ShownAsText
from sylli.util.terminal import align_columns


class _ScoreColumns(TypedDict):
    method: str
    words: int
    correct: int
    word_accuracy: float
    interval_low: float
    interval_high: float
    juncture_accuracy: float
    precision: float
    recall: float
    syllable_accuracy: float


class ScoreRow(_ScoreColumns, TestColumns):
    """A `Score` as a table row, with the ends of its interval, its rank and its paired test."""


COLUMNS = tuple(ScoreRow.__annotations__)


@dataclass(frozen=True)
class Evaluation(ShownAsText):
    """How well each configuration divides the gold data. It prints as a table.

    Attributes:
        scores: The figures of each configuration, in the order in which they were given.
        contrasts: Significance tests for each pair of configurations.
        unread: The words that could not be read. They count as wrong.
        faulty: The rows with no usable answer. They are not scored.
        protocol: How training and test words were kept apart, or that they were not.
        on_tiers: Whether the gold data came from timed files.
    """

    scores: tuple[Score, ...]
    contrasts: tuple[Contrast, ...]
    unread: tuple[Problem, ...]
    faulty: tuple[Problem, ...]
    protocol: str = ""
    on_tiers: bool = False

    def __str__(self) -> str:
        return self.table()

    def __repr__(self) -> str:
        scores = [f"{score.method} {score.word_accuracy:.1%}" for score in self.scores]
        return f"<Evaluation {', '.join(scores)}>"

    def data(self) -> dict[str, Any]:
        """Return the whole report as plain values, ready for `json.dumps`."""
        return {
            "scores": [
                asdict(score) | {"errors": [error._asdict() for error in score.errors]}
                for score in self.scores
            ],
            "contrasts": [asdict(contrast) for contrast in self.contrasts],
            "unread": [problem._asdict() for problem in self.unread],
            "faulty": [problem._asdict() for problem in self.faulty],
            "protocol": self.protocol,
        }

    def rows(self) -> list[ScoreRow]:
        """Return a row of figures for each configuration, as `pandas.DataFrame` takes them."""
        ranking = self._rank()
        return [_make_row(score, ranking.list_tests(score.method)) for score in self.scores]

    def table(self, top: int = 10) -> str:
        """Return the report as text, with at most `top` lines in each list of errors."""
        scores, *tests = map(str, self._tabulate())
        sections = [scores, self.protocol, *tests, self._rank().conclude()]
        sections += [_format_errors(score.method, score.errors[:top]) for score in self.scores]
        sections += [
            format_problems("Words not read, and counted as wrong", self.unread, max(top, 1)),
            format_problems("Rows not scored", self.faulty, max(top, 1)),
        ]
        return join_sections(sections)

    def latex(self) -> str:
        """Return the ranked scores and the paired tests as a LaTeX document."""
        return write_latex(self._tabulate())

    def markdown(self) -> str:
        """Return the ranked scores and the paired tests as Markdown tables."""
        return write_markdown(self._tabulate())

    def svg(self) -> str:
        """Return a figure of the accuracies with their intervals."""
        return self._rank().draw(self._item)

    @property
    def _item(self) -> str:
        return "Item" if self.on_tiers else "Word"

    def _rank(self) -> Ranking:
        accuracies = [Accuracy(score.method, score.correct, score.words) for score in self.scores]
        return Ranking(accuracies, self.contrasts)

    def _tabulate(self) -> list[PrintedTable]:
        ranking = self._rank()
        caption, (header, *rows), _ = ranking.tabulate_accuracies(self._item)
        names = ["juncture_accuracy", "precision", "recall"]
        if self.on_tiers:
            names.append("syllable_accuracy")
        by_method = {score.method: score for score in self.scores}
        cells = [[*header, *(name.replace("_", " ").capitalize() for name in names)]]
        for row in rows:
            cells.append([*row, *(f"{getattr(by_method[row[0]], name):.2%}" for name in names)])
        scores = PrintedTable(f"{caption} {self.protocol}".strip(), cells)
        return [scores, *ranking.tabulate_tests()]


def _make_row(score: Score, tests: TestColumns) -> ScoreRow:
    low, high = score.confidence_interval
    return ScoreRow(
        method=score.method,
        words=score.words,
        correct=score.correct,
        word_accuracy=score.word_accuracy,
        interval_low=low,
        interval_high=high,
        juncture_accuracy=score.juncture_accuracy,
        precision=score.precision,
        recall=score.recall,
        syllable_accuracy=score.syllable_accuracy,
        **tests,
    )


def _format_errors(method: str, errors: Sequence[ClusterError]) -> str:
    if not errors:
        return ""
    rows = [["Gold", "Found", "Count", "Gold examples"]]
    for error in errors:
        rows.append(
            [error.expected, error.found, str(error.occurrences), ", ".join(error.examples)]
        )
    return f"Errors of {method}, by cluster\n{align_columns(rows, (0, 1, 3))}"


def format_problems(title: str, problems: Sequence[Problem], top: int) -> str:
    """Return the first `top` problems under a title, or "" if there are none."""
    if not problems:
        return ""
    lines = [f"{title}: {len(problems):,}", *(f"  {problem}" for problem in problems[:top])]
    if len(problems) > top:
        lines.append(f"  and {len(problems) - top:,} more")
    return "\n".join(lines)


def join_sections(sections: Sequence[str]) -> str:
    """Join a report's sections with empty lines, leaving out those that are empty."""
    return "\n\n".join(filter(None, sections))
