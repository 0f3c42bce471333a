"""Defines `sylli train`, which learns a model from divided words."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import say, show_progress
from sylli.cli.options import shared_options
from sylli.evaluation.training import train
from sylli.methods import LEARNED
from sylli.tables.writing import resolve_format
from sylli.util.files import check_output


@click.command("train", cls=Command)
@click.argument("gold")
@click.option("-m", "--method", type=click.Choice(LEARNED), default="analogy", show_default=True)
@click.option("-o", "--out", required=True, metavar="MODEL", help="The file to write.")
@click.option(
    "-v",
    "--vocabulary",
    metavar="NAME|PATH",
    help="The alphabet. By default one that reads the list, or the list's own symbols.",
)
@shared_options("weights", "force")
@shared_options("encoding", "sheet")
def command(gold: str, out: str, force: bool, **options: Any) -> None:
    """Learn a model from divided words.

    \b
    Example:
      sylli train words.tsv -m analogy -o words.model
      sylli split --model words.model parola
    """
    resolve_format(out, None, ["json"])
    check_output(out, force)
    with show_progress("Training") as progress:
        model = train(gold, progress=progress, **options)
    model.save(out, force)
    say(f"Wrote {out}: {model.method}, {model.vocabulary.name}, {model.size:,} training words.")
