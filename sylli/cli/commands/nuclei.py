"""Defines `sylli nuclei`, which finds syllable nuclei in recordings."""

from __future__ import annotations

import os
from typing import Any

import click

from sylli.audio.settings import MIN_PAUSE, VOICING_FLOOR
from sylli.cli.command import Command
from sylli.cli.console import report_summary, say, show_progress, start_workers
from sylli.cli.options import DIVISION, TIMED, shared_options, sound_options
from sylli.cli.reports import ReportWriter, report_options
from sylli.corpus.sources import Source
from sylli.errors import OptionError
from sylli.measures.peaks import COLUMNS, describe_settings, find_sounds, nuclei, write_point_tiers
from sylli.util.files import check_output, write_file


@click.command("nuclei", cls=Command)
@click.argument("sounds", nargs=-1, required=True)
@sound_options(VOICING_FLOOR)
@shared_options("dip")
@click.option(
    "--min-pause",
    type=float,
    default=MIN_PAUSE,
    show_default=True,
    metavar="SECONDS",
    help="In the rates, a shorter silence counts as speaking time.",
)
@report_options("textgrid")
@shared_options(*TIMED, "jobs", *DIVISION, "to")
@shared_options("encoding")
def command(
    sounds: tuple[str, ...],
    format: str | None,
    out: str | None,
    force: bool,
    top: int,
    jobs: int,
    **options: Any,
) -> int:
    """Find syllable nuclei in sound, and compare them with its labels.

    Labels are looked for beside each sound, under its name. It needs the extra `audio`.

    \b
    Examples:
      sylli nuclei talk.wav -o peaks.TextGrid
      sylli nuclei recordings/ --format tsv
      sylli nuclei recordings/ --format textgrid -o peaks/
    """
    sources = find_sounds(sounds)
    targets = {}
    if format == "textgrid" and out and _names_folder(out):
        targets = _plan_textgrids(sources, out, force)
    report = ReportWriter(format, None if targets else out, force, "textgrid")
    if report.format == "textgrid" and len(sources) > 1 and not targets:
        raise OptionError("a TextGrid describes only one sound. Pass --format textgrid -o FOLDER.")
    with start_workers(jobs) as executor, show_progress("Listening") as progress:
        detected = nuclei(sounds, executor=executor, progress=progress, **options)

    def render_textgrid() -> str:
        _path, textgrid = next(write_point_tiers(detected))
        return textgrid

    if targets:
        for path, text in write_point_tiers(detected):
            write_file(targets[path], text)
    else:
        report.write(
            lambda: detected.table(top),
            detected.data,
            detected.rows,
            COLUMNS,
            textgrid=render_textgrid,
        )
    if report.format != "table":
        say(describe_settings(detected))
        if detected.scores():
            say(detected.scores())
    return report_summary(detected.summary)


def _names_folder(path: str) -> bool:
    """Return whether a path is a folder, or has no extension and so is meant as a new one."""
    return os.path.isdir(path) or not os.path.splitext(path)[1]


def _plan_textgrids(sources: list[Source], folder: str, force: bool) -> dict[str, str]:
    """Return the TextGrid to write for each sound, after checking that all may be written."""
    targets = {}
    for source in sources:
        stem = os.path.splitext(source.relative)[0]
        targets[source.path] = os.path.join(folder, stem + ".nuclei.TextGrid")
        check_output(targets[source.path], force)
    if len(set(targets.values())) < len(targets):
        raise OptionError("two sounds have the same name. Pass the folder that holds both.")
    return targets
