"""`stats`, which counts a corpus's syllables and their parts, by stress and with durations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

from sylli.corpus.lines import check_corpus, number_lines
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import Paths, nothing_found_error
from sylli.corpus.summary import Summary, describe_file_share, write_log
from sylli.errors import OptionError, check_choice, notice
from sylli.measures.checks import check_pooled_alphabets
from sylli.measures.file_counts import count_file, count_lines
from sylli.measures.pages.statistics_page import Section, render_statistics_page
from sylli.measures.syllable_counts import STRESS, UNMARKED, Kind, StatisticsRow, SyllableCounts
from sylli.measures.word_positions import POSITIONS
from sylli.measures.word_table import Columns
from sylli.output.rows import report_unmarked_stress
from sylli.reading_files import reads_files
from sylli.syllabifier import Syllabifier
from sylli.util.delimited import csv_text, tsv_line
from sylli.util.notebook import ShownAsText, embed_page
from sylli.util.progress import Progress, no_progress
from sylli.util.terminal import align_columns
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from typing_extensions import Unpack

    from sylli.syllabifier import TimedOptions

COLUMNS = tuple(StatisticsRow.__annotations__)
#: What is counted, with the heading of its table.
KINDS: dict[Kind, str] = {
    "syllable": "Syllables",
    "structure": "Structures",
    "onset": "Onsets",
    "nucleus": "Nuclei",
    "coda": "Codas",
    "stress": "Stress",
    "tone": "Tones",
}
#: How an empty onset, nucleus or coda is shown.
NOTHING = "∅"
_DURATION_HEADINGS = {
    "mean_duration": "Mean ms",
    "median_duration": "Median ms",
    "sd_duration": "SD ms",
}


@dataclass(frozen=True)
class Statistics(ShownAsText):
    """The frequencies of a corpus's syllables and their parts. It prints as tables.

    Attributes:
        tokens: The number of syllables, each counted by its word's weight if there is one.
        types: The number of different syllables, whatever their stress.
        summary: The files that were done, failed or passed over, and what to check in them.
        settings: The vocabulary, method and hierarchy that divided the corpus, as a phrase.
        named_settings: The vocabulary, method, hierarchy and scope, and any column and weight.
    """

    tokens: float
    types: int
    summary: Summary
    _rows: tuple[StatisticsRow, ...] = field(repr=False)
    settings: str = ""
    _sources: tuple[str, ...] = field(default=(), repr=False)
    named_settings: dict[str, str] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.table()

    def _repr_html_(self) -> str:
        return embed_page(self.html())

    def rows(self, kind: Kind | None = None) -> list[StatisticsRow]:
        """Return a row for each item of one kind, or of every kind, most frequent first.

        Args:
            kind: `syllable`, `structure`, `onset`, `nucleus`, `coda`, `stress` or `tone`.
        """
        if kind is not None:
            check_choice("the kind", kind, KINDS)
        return [row.copy() for row in self._rows if kind in (None, row["kind"])]

    def data(self) -> dict[str, Any]:
        """Return the whole report as plain values, ready for `json.dumps`."""
        return {
            "tokens": self.tokens,
            "types": self.types,
            "settings": self.settings,
            **{kind: self.rows(kind) for kind in self._kinds},
            "extrasyllabic": self.summary.extrasyllabic,
            "named_settings": dict(self.named_settings),
        }

    def csv(self) -> str:
        """Return all rows as comma-separated text, under a header."""
        return csv_text([COLUMNS, *(row.values() for row in self._rows)])

    def tsv(self) -> str:
        """Return all rows as tab-separated text, under a header."""
        lines = [tsv_line(COLUMNS), *(tsv_line(row.values()) for row in self._rows)]
        return "\n".join(lines) + "\n"

    def html(self, top: int = 20) -> str:
        """Return one self-contained page, with a chart of the `top` items of each kind."""
        return render_statistics_page(
            [Section(kind, self.rows(kind), self.cells(kind, top)) for kind in self._kinds],
            totals=f"{_format_count(self.tokens)} tokens of {self.types:,} types.",
            settings=self._describe_settings(),
            log=write_log(self._sources, self.summary),
        )

    def cells(self, kind: Kind, top: int) -> list[list[str]]:
        """Return a header and the `top` rows of one kind, formatted for people to read.

        The columns of stress and duration are left out if the corpus has nothing for them.
        """
        all_rows: Sequence[Mapping[str, Any]] = self._rows
        stress_columns = [
            name for name in (*STRESS, UNMARKED) if any(row[name] for row in all_rows)
        ]
        if stress_columns == [UNMARKED]:
            stress_columns = []
        is_timed = any(row["timed"] for row in all_rows)
        counts = ["types", *stress_columns]
        if any(row["type_frequency"] for row in all_rows):
            counts.insert(0, "type_frequency")
        if kind in ("syllable", "structure"):
            counts += [name for name in POSITIONS if any(row[name] for row in all_rows)]
        header = [KINDS[kind], "Tokens", "Share"]
        header += [name.replace("_", " ").capitalize() for name in counts]
        if is_timed:
            header += _DURATION_HEADINGS.values()
        table = [header]
        for row in [row for row in all_rows if row["kind"] == kind][:top]:
            cells = [row["item"] or NOTHING, _format_count(row["tokens"]), f"{row['share']:.1%}"]
            cells += [_format_count(row[name] or 0) for name in counts]
            if is_timed:
                cells += [_format_ms(row[name]) for name in _DURATION_HEADINGS]
            table.append(cells)
        return table

    def table(self, top: int = 10) -> str:
        """Return the report as text, with the `top` items of each kind."""
        settings = self._describe_settings()
        heading = f"{_format_count(self.tokens)} syllable tokens, {self.types:,} types ({settings})"
        if extrasyllabic := self.summary.extrasyllabic:
            heading += (
                f"\nConsonant groups with no nucleus, not counted as syllables: {extrasyllabic:,}"
            )
        tables = [align_columns(self.cells(kind, top)) for kind in self._kinds]
        return "\n\n".join([heading, *tables])

    @property
    def _kinds(self) -> list[Kind]:
        """The kinds that the report has. Only a corpus with tones has a table of them."""
        return [kind for kind in KINDS if kind != "tone" or self.rows(kind)]

    def _describe_settings(self) -> str:
        return ", ".join(f"{name} {value}" for name, value in self.named_settings.items())


def _format_count(count: float) -> str:
    if isinstance(count, int):
        return f"{count:,}"
    return f"{count:,.2f}" if count >= 1 else f"{count:.3g}"


def _format_ms(seconds: float | None) -> str:
    return "" if seconds is None else f"{seconds * 1000:.0f}"


@reads_files
def stats(
    paths: Paths | None = None,
    *,
    text: str | Iterable[str] | None = None,
    column: str | int | None = None,
    weight: str | int | None = None,
    tier: str | Iterable[str] | None = None,
    word_tier: str | None = None,
    sample_rate: float | None = None,
    as_given: bool = False,
    strict: bool = False,
    executor: Executor | None = None,
    progress: Progress = no_progress,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[TimedOptions],
) -> Statistics:
    """Count the syllables, structures, onsets, nuclei and codas of a corpus.

    A file that fails is listed in the summary, and the others are finished.

    Args:
        paths: Text files, timed files or folders. Timed files also give durations.
        text: A text, or its lines, to count as well or instead.
        column: Reads the files as CSV, TSV or .xlsx tables, and counts the words under this
            heading. In a table with no headings, give the column's number, counted from 1.
        weight: The column that says how many times each word counts. By default it counts once.
        tier: The tier or tiers to read in timed files. By default they are detected.
        word_tier: The tier that holds the words.
        sample_rate: The rate in Hz, for files that give their times in samples.
        as_given: Whether to count the source's own divisions, and not to divide afresh.
        strict: Whether a file fails, where there would be a warning that its result is in doubt.
        executor: Counts the files in parallel.
        progress: Is called with the files done and the files in all.
        syllabifier: The `Syllabifier` to use, in place of options.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
        **options: The options of `Syllabifier`.

    Returns:
        The counts, and a summary of the run.

    Raises:
        OptionError: An option is invalid, or there is nothing to count.
        InputError: `text` cannot be read, or no file at all could be.

    Example:
        >>> statistics = sylli.stats(text="pasta kane")
        >>> [(row["item"], row["tokens"]) for row in statistics.rows("structure")]
        [('CV', 3), ('CVC', 1)]
    """
    keywords = {**options, "tier": tier, "word_tier": word_tier, "sample_rate": sample_rate}
    corpus = open_corpus(paths, syllabifier, keywords, strict=strict)
    if weight is not None and column is None:
        raise OptionError(
            f"{mention('weight')} needs the column of words. {advise('Pass', 'column', 'NAME')} "
            "too."
        )
    if column is not None and text is not None:
        raise OptionError(
            f"{mention('column')} reads tables. Name a CSV, TSV or .xlsx file, and give no text."
        )
    check_corpus(corpus, text)
    inputs = list(corpus.paths)
    sources = list(inputs)
    summary = Summary()
    counts = SyllableCounts()
    if text is not None:
        summary, counts = count_lines(number_lines(text), corpus, as_given)
        # The summary counts files, and the text is not one.
        summary.done = 0
        sources.insert(0, "the text that was given")
    is_text_unmarked = bool(summary.unmarked)
    summary.unmarked = 0
    job = partial(count_file, corpus, Columns(column, weight), as_given)
    for result in corpus.walk(job, summary, executor, progress):
        if result.product:
            counts.add(result.product)
    if inputs and (text is None or not summary.failures):
        wanted = "timed labels, and none is a .txt file" if column is None else "a table"
        summary.check_done(nothing_found_error(inputs, wanted))
    check_pooled_alphabets(summary)
    _report_unmarked(summary, is_text_unmarked, counts.stress_remedy)
    if counts.structure_notice:
        notice(counts.structure_notice)
    table_settings = {"column": column, "weight": weight}
    given = {name: str(value) for name, value in table_settings.items() if value is not None}
    return Statistics(
        tokens=counts.count_tokens(),
        types=counts.count_types(),
        summary=summary,
        _rows=tuple(counts.list_rows()),
        settings="; ".join(summary.settings),
        _sources=tuple(sources),
        named_settings=counts.list_settings() | given,
    )


def _report_unmarked(summary: Summary, is_text_unmarked: bool, remedy: str) -> None:
    places = ["the text"] if is_text_unmarked else []
    if summary.unmarked:
        places.append(describe_file_share(summary.unmarked, summary.done))
    if places:
        consequence = "those syllables are counted as `unmarked`"
        report_unmarked_stress(" or ".join(places), consequence, remedy)
