"""Defines `sylli annotate`, which adds timed syllables to aligned files."""

from __future__ import annotations

import sys
from typing import Any

import click

from sylli.audio.settings import PITCH_FLOOR
from sylli.cli.command import Command
from sylli.cli.console import report_summary, show_progress, start_workers
from sylli.cli.options import DIVISION, FORMS, TIMED, shared_options, sound_options
from sylli.corpus.annotate import annotate
from sylli.formats import EXTENSIONS


@click.command("annotate", cls=Command)
@click.argument("paths", nargs=-1, required=True)
@click.option(
    "-o",
    "--out",
    metavar="FILE|FOLDER",
    help="The file or folder to write. Default: print the result.",
)
@click.option(
    "--format",
    metavar="|".join(EXTENSIONS),
    help="Default: that of the output's extension, or of the input, or textgrid.",
)
@click.option("--parts", is_flag=True, help="Add a tier of onsets, nuclei and codas.")
@click.option("--acoustics", is_flag=True, help="Add pitch and intensity from the recording.")
@sound_options(PITCH_FLOOR)
@shared_options(*TIMED, "force", "jobs", *DIVISION, *FORMS)
@shared_options("encoding")
def command(paths: tuple[str, ...], out: str | None, jobs: int, **options: Any) -> int:
    """Add timed syllables to aligned files or folders.

    It reads TextGrid, EAF, XRA, Partitur, CTM, HTK, ESPS, CLIPS and TIMIT labels, the JSON of
    aligners and of Whisper, CSV and TSV. A folder gives a folder of files, or is gathered into one
    table.

    \b
    Examples:
      sylli annotate talk.TextGrid -o talk.syllables.TextGrid
      sylli annotate aligned/ -v en-arpabet -o with-syllables/ --jobs 4
      sylli annotate corrected/ --syllable-tier Syllables --lexical-stress -o syllables.csv
    """
    out = None if out == "-" else out
    shows_bar = out is not None or not sys.stdout.isatty()
    with start_workers(jobs) as executor, show_progress("Annotating", shows_bar) as progress:
        summary = annotate(
            paths, out or sys.stdout, executor=executor, progress=progress, **options
        )
    return report_summary(summary)
