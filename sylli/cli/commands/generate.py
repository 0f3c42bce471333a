"""Defines `sylli generate`, which lists syllables and makes pseudowords."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.corpus import CorpusInput, gather_corpus, text_option
from sylli.cli.options import DIVISION, PRINTING, shared_options
from sylli.laboratory.generation import generate
from sylli.output.rows import format_numbered_rows, list_numbered_columns, report_unmarked_stress


@click.command("generate", cls=Command)
@click.argument("shapes", nargs=-1)
@click.option(
    "-n", "--count", type=int, metavar="N", help="Pick N at random. Default: list them all."
)
@click.option(
    "--corpus", multiple=True, metavar="PATH", help="Make pseudowords from this corpus's syllables."
)
@text_option
@click.option(
    "--syllables", type=int, metavar="N", help="The number of syllables in each pseudoword."
)
@shared_options("seed", "tier", *DIVISION, *PRINTING)
@shared_options("encoding", "sheet")
def command(
    shapes: tuple[str, ...], corpus: tuple[str, ...], text: tuple[str, ...], **options: Any
) -> None:
    """List or sample syllables, or make pseudowords.

    A shape is C's around one V, as in CCV. Dots make a word's shape, as in CV.CVC.

    \b
    Examples:
      sylli generate CV CCV
      sylli generate CCV.CV --count 5 --seed 1 -v it-ipa
      sylli generate --corpus story.txt -v it-orth --syllables 3 --count 20
    """
    source = gather_corpus(corpus, text) if corpus or text else CorpusInput([], None)
    results = generate(shapes, corpus=source.paths, text=source.lines, **options)
    if options["output"] != "tsv":
        for result in results:
            print(result)
        return
    print(*list_numbered_columns(), sep="\t")
    for number, result in enumerate(results, 1):
        print(format_numbered_rows(number, result.rows()), end="")
    report_unmarked_stress("generated words")
