"""Defines `sylli stats`, which counts the syllables of a corpus and their parts."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import report_summary, show_progress, start_workers
from sylli.cli.corpus import gather_corpus, text_option
from sylli.cli.options import DIVISION, TIMED, shared_options
from sylli.cli.reports import ReportWriter, report_options
from sylli.measures.statistics import COLUMNS, stats


@click.command("stats", cls=Command)
@click.argument("paths", nargs=-1)
@text_option
@click.option("--column", metavar="NAME", help="Count this column of a CSV, TSV or .xlsx table.")
@click.option("--weight", metavar="NAME", help="With --column: the column of word frequencies.")
@click.option("--as-given", is_flag=True, help="Count the source's own divisions.")
@report_options("html")
@shared_options(*TIMED, "jobs", *DIVISION, "spaced", "to")
@shared_options("encoding", "sheet")
def command(
    paths: tuple[str, ...],
    text: tuple[str, ...],
    format: str | None,
    out: str | None,
    force: bool,
    top: int,
    jobs: int,
    **options: Any,
) -> int:
    """Count syllables, structures, onsets, nuclei and codas.

    It reads text, timed files, folders or standard input. Counts are by stress, with durations
    where there are times.

    \b
    Examples:
      sylli stats story.txt -v it-orth
      sylli stats words.csv -v it-orth --column word --weight frequency
      sylli stats clips/ -v it-clips -o report.html
    """
    corpus = gather_corpus(paths, text)
    report = ReportWriter(format, out, force, "html")
    with start_workers(jobs) as executor, show_progress("Counting") as progress:
        statistics = stats(
            corpus.paths, text=corpus.lines, executor=executor, progress=progress, **options
        )
    report.write(
        lambda: statistics.table(top),
        statistics.data,
        statistics.rows,
        COLUMNS,
        html=lambda: statistics.html(top),
    )
    return report_summary(statistics.summary)
