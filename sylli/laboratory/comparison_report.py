"""The report that `compare` returns."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any, TypedDict

from sylli.drawing.printed_tables import PrintedTable, write_latex, write_markdown
from sylli.errors import OptionError
from sylli.evaluation.items import Problem
from sylli.evaluation.ranking import Ranking, TestColumns
from sylli.evaluation.report import format_problems, join_sections
from sylli.evaluation.scores import Accuracy, Contrast
from sylli.util.notebook import ShownAsText
from sylli.util.terminal import align_columns
from sylli.wording import advise


class _DifferenceColumns(TypedDict):
    difference: int
    count: int
    side: str
    division: str
    right: int | None
    example: str
    word_accuracy: float | None


class DifferenceRow(_DifferenceColumns, TestColumns):
    """How one configuration divides one cluster on which the configurations disagree.

    Attributes:
        difference: The cluster's rank by frequency, counted from 1.
        count: How often the cluster is divided in these ways.
        side: The name of the configuration.
        division: The cluster as it divides it.
        right: How often the gold data agrees with it, or None without gold data.
        example: A word as it divides it.
        word_accuracy: The configuration's accuracy. This and its paired test need gold data.
    """


COLUMNS = tuple(DifferenceRow.__annotations__)


@dataclass
class Difference:
    """One cluster that the configurations divide in different ways.

    Attributes:
        divisions: The cluster as each configuration divides it.
        count: How often this happens.
        examples: The first few texts in which it does, each as every configuration divides it.
        right: How often each configuration agrees with the gold data. Empty without gold data.
    """

    divisions: list[str]
    count: int
    examples: list[list[str]]
    right: list[int]


@dataclass(frozen=True)
class Comparison(ShownAsText):
    """Where some configurations disagree on one corpus. It prints as a table.

    Attributes:
        sides: The name of each configuration. All other lists are in this order.
        items: The number of lines, inter-pausal units or gold words compared.
        agreement: The share of the items that all configurations divide alike.
        boundary_agreement: Of the boundaries that any of them proposes, the share that all do.
        pairs: The names of each two configurations, and the share of items on which they agree.
        accuracy: The word accuracy of each. It is empty without gold data.
        differences: The clusters on which they disagree, most frequent first.
        unread: The number of items left out because some configuration cannot read them.
        problems: The first of those items.
        contrasts: With gold data, significance tests for each pair of configurations.
    """

    sides: tuple[str, ...]
    items: int
    agreement: float
    boundary_agreement: float
    pairs: tuple[tuple[str, str, float], ...]
    accuracy: tuple[float, ...]
    differences: tuple[Difference, ...]
    unread: int
    problems: tuple[Problem, ...]
    contrasts: tuple[Contrast, ...] = ()

    def __str__(self) -> str:
        return self.table()

    def data(self) -> dict[str, Any]:
        """Return the whole report as plain values, ready for `json.dumps`."""
        return asdict(self) | {"problems": [problem._asdict() for problem in self.problems]}

    def rows(self) -> list[DifferenceRow]:
        """Return a row for each configuration under each cluster that differs."""
        ranking = self._rank()
        return [
            DifferenceRow(
                difference=rank,
                count=difference.count,
                side=name,
                division=difference.divisions[index],
                right=difference.right[index] if difference.right else None,
                example=difference.examples[0][index],
                word_accuracy=self.accuracy[index] if self.accuracy else None,
                **ranking.list_tests(name),
            )
            for rank, difference in enumerate(self.differences, 1)
            for index, name in enumerate(self.sides)
        ]

    def table(self, top: int = 15) -> str:
        """Return the report as text, with the `top` most frequent differences."""
        sections = [self._describe_agreement()]
        if len(self.pairs) > 1:
            pairs = [(first, second, f"{share:.2%}") for first, second, share in self.pairs]
            sections.append(align_columns(pairs, (0, 1)))
        sections += map(str, self._tabulate(top))
        if len(self.differences) > top:
            sections.append(f"{len(self.differences) - top:,} more clusters differ.")
        title = f"Items that one of the settings cannot read: {self.unread:,}. Listed"
        sections.append(format_problems(title, self.problems, max(top, 1)))
        return join_sections(sections)

    def latex(self, top: int = 15) -> str:
        """Return the ranking, the tests and the `top` differences as a LaTeX document."""
        return write_latex(self._tabulate_for_print(top))

    def markdown(self, top: int = 15) -> str:
        """Return the ranking, the tests and the `top` differences as Markdown tables."""
        return write_markdown(self._tabulate_for_print(top))

    def svg(self) -> str:
        """Return a figure of the accuracies with their intervals.

        Raises:
            OptionError: There was no gold data, and so there is no accuracy.
        """
        if not self.accuracy:
            raise OptionError(f"the figure shows accuracies. {advise('Pass', 'gold', 'FILE')}.")
        return self._rank().draw()

    def _describe_agreement(self) -> str:
        return (
            f"Agreement: {self.agreement:.2%} of {self.items:,} items, "
            f"{self.boundary_agreement:.2%} of boundaries"
        )

    def _rank(self) -> Ranking:
        shares = zip(self.sides, self.accuracy, strict=False)
        accuracies = [
            Accuracy(name, round(share * self.items), self.items) for name, share in shares
        ]
        return Ranking(accuracies, self.contrasts)

    def _tabulate(self, top: int) -> list[PrintedTable]:
        ranking = self._rank()
        tables = [ranking.tabulate_accuracies(), *ranking.tabulate_tests()] if self.accuracy else []
        return [*tables, self._tabulate_differences(top)] if self.differences else tables

    def _tabulate_for_print(self, top: int) -> list[PrintedTable]:
        """A page has no room for the examples of many configurations."""
        tables = self._tabulate(top)
        if self.differences:
            caption, rows, text_columns = tables.pop()
            narrow = [row[: len(self.sides) + 1] for row in rows]
            tables.append(PrintedTable(caption, narrow, text_columns))
        pairs = [[first, second, f"{share:.2%}"] for first, second, share in self.pairs]
        rows = [["First", "Second", "Items alike"], *pairs]
        return [*tables, PrintedTable(f"{self._describe_agreement()}.", rows, (0, 1))]

    def _tabulate_differences(self, top: int) -> PrintedTable:
        header = ["Count", *self.sides]
        if self.accuracy:
            header.append("Right")
        header.append("Example")
        rows = [header]
        for difference in self.differences[:top]:
            row = [f"{difference.count:,}", *difference.divisions]
            if self.accuracy:
                counts = zip(self.sides, difference.right, strict=True)
                row.append(
                    ", ".join(f"{name} {count}" for name, count in counts if count) or "none"
                )
            row.append(" / ".join(dict.fromkeys(difference.examples[0])))
            rows.append(row)
        caption = "The most frequent clusters that are divided differently."
        return PrintedTable(caption, rows, range(1, len(header)))
