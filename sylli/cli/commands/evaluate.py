"""Defines `sylli evaluate`, which scores methods against divided words."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import show_progress, start_workers
from sylli.cli.options import DIVISION, TIMED, select_gold, shared_options
from sylli.cli.reports import FOR_PRINT, ReportWriter, report_options
from sylli.evaluation.configurations import VARIED_OPTIONS
from sylli.evaluation.evaluate import evaluate
from sylli.evaluation.report import COLUMNS


@click.command("evaluate", cls=Command)
@click.argument("gold", nargs=-1, required=True)
@click.option(
    "--leave-one-out",
    is_flag=True,
    help="Test analogy or lookup on each word, trained on the rest.",
)
@click.option("--folds", type=int, metavar="N", help="Cross-validate learned methods in N folds.")
@report_options(*FOR_PRINT)
@shared_options(
    "seed", "weights", "jobs", "gold_tier", *TIMED, *DIVISION, repeatable=VARIED_OPTIONS
)
@shared_options("encoding", "sheet")
def command(
    gold: tuple[str, ...],
    format: str | None,
    out: str | None,
    force: bool,
    top: int,
    jobs: int,
    **options: Any,
) -> None:
    """Score methods against correctly divided words.

    GOLD has rows such as `pane<TAB>pa.ne` or `pa.ne`, or is a Festival lexicon. With --gold-tier
    it is timed files or folders. Repeat -m, --hierarchy, -v, --model or --ranking to score several.

    \b
    Examples:
      sylli evaluate words.tsv -v it-ipa -m sonority -m classes
      sylli evaluate words.tsv -v it-orth -m hall -m analogy --leave-one-out
    """
    report = ReportWriter(format, out, force, *FOR_PRINT)
    with start_workers(jobs) as executor, show_progress("Evaluating") as progress:
        evaluation = evaluate(
            select_gold(gold, options), executor=executor, progress=progress, **options
        )
    report.write(
        lambda: evaluation.table(top),
        evaluation.data,
        evaluation.rows,
        COLUMNS,
        tex=evaluation.latex,
        md=evaluation.markdown,
        svg=evaluation.svg,
    )
