"""Defines `sylli measure`, which reports speech rate and rhythm."""

from __future__ import annotations

from typing import Any

import click

from sylli.audio.settings import VOICING_FLOOR, SoundSettings
from sylli.cli.command import Command
from sylli.cli.console import report_summary, show_progress, start_workers
from sylli.cli.options import DIVISION, TIMED, shared_options, sound_options
from sylli.cli.reports import ReportWriter, report_options
from sylli.corpus.reading import open_corpus
from sylli.measures.file_measures import FileMeasurer
from sylli.measures.measurement import KEYS, Survey
from sylli.tables.writing import TABLES


@click.command("measure", cls=Command)
@click.argument("paths", nargs=-1, required=True)
@click.option(
    "--by",
    type=click.Choice(list(KEYS)),
    default="tier",
    show_default=True,
    help="A row for each tier of each file, each speaker, or each run of speech between pauses.",
)
@click.option(
    "--min-pause",
    type=float,
    metavar="SECONDS",
    help="Count a shorter silence as speaking time, not as a pause; 0.25 is usual. By default "
    "any silence in the labels is a pause, and in a sound with no labels one of 0.3 s.",
)
@click.option(
    "--drop-final",
    is_flag=True,
    help="Leave the last syllable before each pause out of the rhythm measures.",
)
@click.option(
    "--groups",
    metavar="FILE",
    help="A table with a speaker or file, and its group (such as a language), on each row.",
)
@sound_options(VOICING_FLOOR)
@shared_options("dip")
@report_options("html", "svg", top=False)
@shared_options(*TIMED, "jobs", *DIVISION, "to")
@shared_options("encoding", "sheet")
def command(
    paths: tuple[str, ...],
    by: str,
    min_pause: float | None,
    drop_final: bool,
    groups: str | None,
    channel: int | None,
    pitch_floor: float,
    pitch_ceiling: float,
    dip: float,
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
      sylli measure aligned/ --by speaker --min-pause 0.25
      sylli measure aligned/ -o rhythm.html
      sylli measure aligned/ --groups languages.csv -o rhythm.svg
    """
    report = ReportWriter(format, out, force, "html", "svg")
    sound = SoundSettings(channel, pitch_floor, pitch_ceiling, dip)
    corpus = open_corpus(paths, None, options)
    survey = Survey(FileMeasurer(corpus, min_pause, drop_final, sound), by, groups)
    with start_workers(jobs) as executor, show_progress("Measuring", out is not None) as progress:
        if report.format in TABLES:
            report.write_rows(survey.rows(executor, progress), survey.columns)
        else:
            measurement = survey.collect(executor, progress)
            report.write(
                table=lambda: str(measurement),
                data=measurement.rows,
                rows=measurement.rows,
                columns=survey.columns,
                html=measurement.html,
                svg=measurement.svg,
            )
    return report_summary(survey.summary)
