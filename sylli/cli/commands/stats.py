"""`sylli stats`."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.console import FAILED, finish, progress_bar, workers
from sylli.cli.corpus import corpus_of, text_option
from sylli.cli.options import DIVISION, TIMED, files_of, shared
from sylli.cli.reports import Report, report_options
from sylli.measures.statistics import COLUMNS, stats


@click.command("stats")
@click.argument("paths", nargs=-1)
@text_option
@report_options("html")
@shared(*TIMED, "jobs", *DIVISION, "spaced", "to")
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
      sylli stats clips/ -v it-clips -o report.html
    """
    named, lines = corpus_of(paths, text)
    report = Report(format, out, force, [*named, *files_of(options)], "html")
    with workers(jobs) as executor, progress_bar("Counting") as progress:
        found = stats(named, text=lines, executor=executor, progress=progress, **options)
    report.write(
        lambda: found.table(top), found.data, found.rows, COLUMNS, html=lambda: found.html(top)
    )
    return FAILED if finish(found.summary) else 0
