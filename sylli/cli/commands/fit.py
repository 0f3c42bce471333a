"""Defines `sylli fit`, which searches for the hierarchy or ranking that suits a gold list."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import say, show_progress
from sylli.cli.options import DIVISION, TIMED, select_gold, shared_options
from sylli.laboratory.fitting import fit
from sylli.tables.writing import resolve_format
from sylli.util.files import check_output


@click.command("fit", cls=Command)
@click.argument("gold", nargs=-1, required=True)
@click.option("-o", "--out", metavar="FILE", help="The hierarchy or ranking to write, as YAML.")
@click.option(
    "-m",
    "--method",
    type=click.Choice(["sonority", "constraints"]),
    help="Fit a sonority scale (the default), or a ranking of constraints.",
)
@click.option(
    "--sensitivity",
    is_flag=True,
    help="Show how accuracy changes as each class moves up or down the scale.",
)
@click.option(
    "--by",
    type=click.Choice(["class", "segment"]),
    default="class",
    show_default=True,
    help="Move whole classes only, or single segments too.",
)
@click.option(
    "--test", metavar="GOLD", help="A second list of divided words, to test the result on."
)
@click.option(
    "--held-out",
    type=float,
    default=0.2,
    show_default=True,
    help="Without --test, the share of GOLD that is set aside for testing.",
)
@shared_options(
    "top",
    "seed",
    "force",
    "gold_tier",
    *TIMED,
    *(name for name in DIVISION if name not in ("method", "model", "onsets")),
)
@shared_options("encoding", "sheet")
def command(gold: tuple[str, ...], out: str | None, force: bool, top: int, **options: Any) -> None:
    """Find the scale or ranking that best fits divided words.

    \b
    Examples:
      sylli fit words.tsv -v it-ipa --extrasyllabic attach -o fitted.yaml
      sylli fit words.tsv -v it-ipa -m constraints -o ranking.yaml
    """
    if out is not None:
        resolve_format(out, None, ["yaml"])
        check_output(out, force)
    with show_progress("Searching") as progress:
        fitted = fit(select_gold(gold, options), progress=progress, **options)
    print(fitted.table(top), flush=True)
    if out is not None:
        fitted.save(out, force)
        flag = "--ranking" if fitted.ranking else "--hierarchy"
        method = "-m sonority " if fitted.own_method and not fitted.ranking else ""
        say(f"Wrote {out}. Use it with {method}{flag} {out}.")
