"""The report that `evaluate` returns, and the tables that other reports share with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, TypedDict

from sylli.evaluation.items import Problem
from sylli.evaluation.scores import ClusterError, Contrast, Score
from sylli.util.notebook import ShownAsText
from sylli.util.terminal import align_columns

_SMALLEST_P = 0.0001


class ScoreRow(TypedDict):
    """A `Score` as a table row, with the two ends of its confidence interval as columns."""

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


COLUMNS = tuple(ScoreRow.__annotations__)


@dataclass(frozen=True)
class Evaluation(ShownAsText):
    """How well each configuration divides the gold data. It prints as a table.

    Attributes:
        scores: The figures of each configuration.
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
        return [_make_row(score) for score in self.scores]

    def table(self, top: int = 10) -> str:
        """Return the report as text, with at most `top` lines in each list of errors."""
        sections = [self._format_scores(), self.protocol, format_contrasts(self.contrasts)]
        sections += [_format_errors(score.method, score.errors[:top]) for score in self.scores]
        sections += [
            format_problems("Words not read, and counted as wrong", self.unread, max(top, 1)),
            format_problems("Rows not scored", self.faulty, max(top, 1)),
        ]
        return join_sections(sections)

    def _format_scores(self) -> str:
        item = "Item" if self.on_tiers else "Word"
        header = ["Method", f"{item}s", f"{item} accuracy", "95% interval"]
        header += ["Juncture accuracy", "Precision", "Recall"]
        if self.on_tiers:
            header.append("Syllable accuracy")
        rows = [header]
        for score in self.scores:
            low, high = score.confidence_interval
            shares = [score.juncture_accuracy, score.precision, score.recall]
            if self.on_tiers:
                shares.append(score.syllable_accuracy)
            row = [score.method, f"{score.words:,}", f"{score.word_accuracy:.2%}"]
            rows.append([*row, f"{low:.2%} to {high:.2%}", *(f"{share:.2%}" for share in shares)])
        return align_columns(rows)


def _make_row(score: Score) -> ScoreRow:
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


def format_contrasts(contrasts: Sequence[Contrast]) -> str:
    """Return a table of significance tests, or "" if there are none."""
    if not contrasts:
        return ""
    header = ["First", "Second", "χ²", "p", "Only first right", "Only second", "McNemar p"]
    rows = [
        [
            contrast.first,
            contrast.second,
            f"{contrast.chi_squared:.1f}",
            _format_p(contrast.chi_squared_p),
            str(contrast.only_first),
            str(contrast.only_second),
            _format_p(contrast.mcnemar_p),
        ]
        for contrast in contrasts
    ]
    return align_columns([header, *rows], (0, 1))


def _format_p(value: float) -> str:
    return f"< {_SMALLEST_P}" if value < _SMALLEST_P else f"{value:.4f}"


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
