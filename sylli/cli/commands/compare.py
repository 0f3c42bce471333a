"""`sylli compare`."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.console import FAILED
from sylli.cli.corpus import corpus_of, text_option
from sylli.cli.options import DIVISION, TIMED, files_of, shared
from sylli.cli.reports import Report, report_options
from sylli.evaluation.configurations import VARIED_OPTIONS
from sylli.laboratory.comparison import compare
from sylli.laboratory.comparison_report import COLUMNS


@click.command("compare")
@click.argument("paths", nargs=-1)
@text_option
@click.option("--gold", metavar="FILE", help="Divided words, to tell which side is right.")
@report_options()
@shared("gold_tier", *TIMED, *DIVISION, "to", repeatable=VARIED_OPTIONS)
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

    Repeat --hierarchy, -m, -v, --model or --ranking, or set one --sonority against the default.
    A list of divided words is taken as gold data.

    \b
    Examples:
      sylli compare clips/ -v it-clips --hierarchy sylli --hierarchy tautosyllabic
      sylli compare --gold words.tsv -v it-ipa -m sonority -m classes -m onset
    """
    named, lines = corpus_of(paths, text) if paths or text or not gold else ([], None)
    report = Report(format, out, force, [*named, gold or "", *files_of(options)])
    options = {name: value for name, value in options.items() if value != ()}
    found = compare(named, text=lines, gold=gold, **options)
    report.write(lambda: found.table(top), found.data, found.rows, COLUMNS)
    return FAILED if found.unread and not found.accuracy else 0
