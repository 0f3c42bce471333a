"""`sylli nuclei`."""

from __future__ import annotations

import os
from typing import Any

import click

from sylli.cli.console import finish, progress_bar, say, workers
from sylli.cli.options import DIVISION, TIMED, files_of, shared
from sylli.cli.reports import Report, report_options
from sylli.corpus.sources import find_labels_beside, list_protected_inputs
from sylli.errors import OptionError
from sylli.measures.peaks import COLUMNS, find_sounds, nuclei, write_point_tiers
from sylli.util.files import check_output, write_file


@click.command("nuclei")
@click.argument("sounds", nargs=-1, required=True)
@click.option("--channel", type=click.IntRange(1), metavar="N", help="By default all are mixed.")
@report_options("textgrid")
@shared(*TIMED, "jobs", *DIVISION, "to")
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
    inputs = [*list_protected_inputs(sounds, out), *files_of(options)]
    inputs += [path for one in sources for path in (one.path, find_labels_beside(one.path)) if path]
    targets = {}
    if format == "textgrid" and out and (os.path.isdir(out) or not os.path.splitext(out)[1]):
        for one in sources:
            targets[one.path] = os.path.join(
                out, os.path.splitext(one.relative)[0] + ".nuclei.TextGrid"
            )
            check_output(targets[one.path], force, inputs)
        if len(set(targets.values())) < len(targets):
            raise OptionError("two sounds have one name, so their outputs would. Name a folder.")
    report = Report(format, None if targets else out, force, inputs, "textgrid")
    if report.format == "textgrid" and len(sources) > 1 and not targets:
        raise OptionError("a TextGrid is of one sound. Pass --format textgrid -o FOLDER.")
    with workers(jobs) as executor, progress_bar("Listening") as progress:
        found = nuclei(sounds, executor=executor, progress=progress, **options)
    if targets:
        for path, text in write_point_tiers(found):
            write_file(targets[path], text)
    else:
        views = {"textgrid": lambda: next(write_point_tiers(found))[1]}
        report.write(lambda: found.table(top), found.data, found.rows, COLUMNS, **views)
    if report.format != "table" and found.scores():
        say(found.scores())
    return finish(found.summary)
