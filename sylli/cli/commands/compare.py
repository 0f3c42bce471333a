"""Defines `sylli compare`, which shows where configurations divide a corpus differently."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import FAILED, show_progress
from sylli.cli.corpus import CorpusInput, gather_corpus, text_option
from sylli.cli.options import DIVISION, TIMED, shared_options
from sylli.cli.reports import FOR_PRINT, ReportWriter, report_options
from sylli.evaluation.configurations import VARIED_OPTIONS
from sylli.laboratory.comparison import compare
from sylli.laboratory.comparison_report import COLUMNS


@click.command("compare", cls=Command)
@click.argument("paths", nargs=-1)
@text_option
@click.option(
    "--gold", metavar="FILE", help="Correctly divided words, to score each result against."
)
@report_options(*FOR_PRINT)
@shared_options("gold_tier", *TIMED, *DIVISION, "to", repeatable=VARIED_OPTIONS)
@shared_options("encoding", "sheet")
def command(
    paths: tuple[str, ...],
    text: tuple[str, ...],
    gold: str | None,
    format: str | None,
    out: str | None,
    force: bool,
    top: int,
    **options: Any,
) -> int:
    """Show where hierarchies, methods or vocabularies differ.

    Repeat --hierarchy, -m, -v, --model or --ranking, and Sylli compares the results.
    If you give only --sonority s=0, it compares the results with and without that change.
    With a list of divided words, it also says which result is right.

    \b
    Examples:
      sylli compare clips/ -v it-clips --hierarchy sylli --hierarchy tautosyllabic
      sylli compare --gold words.tsv -v it-ipa -m sonority -m classes -m onset
    """
    # A gold list alone is its own corpus, so standard input is not read.
    has_only_gold = gold and not paths and not text
    corpus = CorpusInput([], None) if has_only_gold else gather_corpus(paths, text)
    report = ReportWriter(format, out, force, *FOR_PRINT)
    options = {name: value for name, value in options.items() if value != ()}
    with show_progress("Comparing") as progress:
        comparison = compare(
            corpus.paths, text=corpus.lines, gold=gold, progress=progress, **options
        )
    report.write(
        lambda: comparison.table(top),
        comparison.data,
        comparison.rows,
        COLUMNS,
        tex=lambda: comparison.latex(top),
        md=lambda: comparison.markdown(top),
        svg=comparison.svg,
    )
    return FAILED if comparison.unread and not comparison.accuracy else 0
