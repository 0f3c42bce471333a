"""`sylli evaluate`."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.console import progress_bar, workers
from sylli.cli.options import DIVISION, TIMED, files_of, gold_of, shared
from sylli.cli.reports import Report, report_options
from sylli.evaluation.configurations import VARIED_OPTIONS
from sylli.evaluation.evaluate import evaluate
from sylli.evaluation.report import COLUMNS


@click.command("evaluate")
@click.argument("gold", nargs=-1, required=True)
@click.option("--leave-one-out", is_flag=True, help="Score analogy or lookup on unseen words.")
@click.option("--folds", type=int, metavar="N", help="Cross-validate learned methods in N folds.")
@report_options()
@shared("seed", "weights", "jobs", "gold_tier", *TIMED, *DIVISION, repeatable=VARIED_OPTIONS)
def command(
    gold: tuple[str, ...],
    format: str | None,
    out: str | None,
    force: bool,
    top: int,
    jobs: int,
    **options: Any,
) -> None:
    """Measure methods against divided words.

    GOLD has rows such as `pane<TAB>pa.ne` or `pa.ne`, or is a Festival lexicon. With --gold-tier
    it is timed files or folders. Repeat -m, --hierarchy, -v, --model or --ranking for more sides.

    \b
    Examples:
      sylli evaluate words.tsv -v it-ipa -m sonority -m classes
      sylli evaluate words.tsv -v it-orth -m hall -m analogy --leave-one-out
    """
    report = Report(format, out, force, [*gold, *files_of(options)])
    with workers(jobs) as executor, progress_bar("Evaluating") as progress:
        found = evaluate(gold_of(gold, options), executor=executor, progress=progress, **options)
    report.write(lambda: found.table(top), found.data, found.rows, COLUMNS)
