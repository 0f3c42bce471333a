"""Defines `sylli phonotactics`, which tests sonority scales on a language's clusters."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import report_summary, show_progress
from sylli.cli.corpus import gather_corpus, text_option
from sylli.cli.options import DIVISION, TIMED, shared_options
from sylli.cli.reports import FOR_PRINT, ReportWriter, report_options
from sylli.laboratory.phonotactics.command import phonotactics
from sylli.laboratory.phonotactics.report import COLUMNS

_OWN_DIVISION = [name for name in DIVISION if name != "scope"]


@click.command("phonotactics", cls=Command)
@click.argument("paths", nargs=-1)
@text_option
@click.option("--column", metavar="NAME", help="The column of a table that has the words.")
@click.option("--weight", metavar="NAME", help="The column of word frequencies.")
@click.option(
    "--by",
    metavar="COLUMN",
    help="Group by this column, such as Language_ID. For timed files: speaker or file.",
)
@report_options("html", *FOR_PRINT)
@shared_options(*TIMED, *_OWN_DIVISION, "to", repeatable=("hierarchy",))
@shared_options("encoding", "sheet")
def command(
    paths: tuple[str, ...],
    text: tuple[str, ...],
    format: str | None,
    out: str | None,
    force: bool,
    top: int,
    **options: Any,
) -> int:
    """List consonant clusters, and say which obey a sonority scale.

    It reads word lists, dictionaries, texts and timed files, and uses their own divisions where
    they have any. Repeat --hierarchy to set scales side by side.

    \b
    Examples:
      sylli phonotactics words.tsv -v it-ipa --hierarchy clements --hierarchy parker
      sylli phonotactics forms.csv --by Language_ID -o clusters.csv
      sylli phonotactics words.tsv -v it-ipa -o clusters.svg
    """
    corpus = gather_corpus(paths, text)
    report = ReportWriter(format, out, force, "html", *FOR_PRINT)
    with show_progress("Counting") as progress:
        found = phonotactics(corpus.paths, text=corpus.lines, progress=progress, **options)
    report.write(
        lambda: found.table(top),
        found.data,
        found.rows,
        COLUMNS,
        html=lambda: found.html(top),
        tex=lambda: found.latex(top),
        md=lambda: found.markdown(top),
        svg=found.svg,
    )
    return report_summary(found.summary)
