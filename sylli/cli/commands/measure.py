"""`sylli measure`."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.console import finish, progress_bar, workers
from sylli.cli.options import DIVISION, TIMED, files_of, shared
from sylli.cli.reports import Report, report_options
from sylli.corpus.reading import open_corpus
from sylli.corpus.sources import list_protected_inputs
from sylli.measures.measurement import KEYS, Survey
from sylli.tables.writing import TABLES


@click.command("measure")
@click.argument("paths", nargs=-1, required=True)
@click.option(
    "--by",
    type=click.Choice(list(KEYS)),
    default="tier",
    show_default=True,
    help="A row for each tier of each file, each speaker, or each stretch between pauses.",
)
@report_options("html", top=False)
@shared(*TIMED, "jobs", *DIVISION, "to")
def command(
    paths: tuple[str, ...],
    by: str,
    format: str | None,
    out: str | None,
    force: bool,
    jobs: int,
    **options: Any,
) -> int:
    """Measure speech rate and rhythm.

    It reads aligned files or folders. A sound with no labels beside it gets its rate from the
    signal. The terminal shows the main measures, and the other formats have all.

    \b
    Examples:
      sylli measure aligned/ --by speaker
      sylli measure aligned/ -o rhythm.html
    """
    report = Report(
        format, out, force, [*list_protected_inputs(paths, out), *files_of(options)], "html"
    )
    timed = [options.pop(name) for name in TIMED]
    survey = Survey(open_corpus(paths, None, options, *timed), by)
    with workers(jobs) as executor, progress_bar("Measuring", out is not None) as progress:
        if report.format in TABLES:
            report.write_rows(survey.rows(executor, progress), survey.columns)
        else:
            found = survey.collect(executor, progress)
            report.write(found.__str__, found.rows, found.rows, survey.columns, html=found.html)
    return finish(survey.summary)
