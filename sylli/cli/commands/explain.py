"""Defines `sylli explain`, which draws the sonority contour of a text."""

from __future__ import annotations

import shutil
from collections import Counter
from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.console import decode_argument, report_unknown
from sylli.cli.options import DIVISION, FORMS, shared_options
from sylli.syllabifier import Syllabifier, syllabifier_for_text
from sylli.tables.writing import resolve_format
from sylli.util.files import check_output, write_file

#: The columns and lines to assume when the output is not a terminal.
_FALLBACK_TERMINAL_SIZE = (100, 24)


@click.command("explain", cls=Command)
@click.argument("text", nargs=-1, required=True)
@click.option(
    "--svg", "-o", metavar="FILE", help="Save the contour as an SVG picture. `-` prints it."
)
@shared_options("force", *DIVISION, "separator", *FORMS)
def command(text: tuple[str, ...], svg: str | None, force: bool, **options: Any) -> None:
    """Draw the sonority contour, with each boundary's reason.

    Each TEXT is explained on its own. Put a phrase in quotes.

    \b
    Examples:
      sylli explain 'p"asta'
      sylli explain -v it-orth farmacia --svg farmacia.svg
    """
    lines = list(map(decode_argument, text))
    if options["vocabulary"]:
        syllabifier = syllabifier_for_text(lines, options)
    else:
        syllabifier = Syllabifier(**options)
    # A picture holds them all, and the line end keeps a syllable from joining two of them.
    whole = "\n".join(lines)
    if svg is None:
        width = shutil.get_terminal_size(_FALLBACK_TERMINAL_SIZE).columns
        print("\n\n".join([syllabifier.explain(line).draw(width) for line in lines]))
    elif svg == "-":
        print(syllabifier.explain(whole).svg(), end="")
    else:
        resolve_format(svg, None, ["svg"])
        check_output(svg, force)
        write_file(svg, syllabifier.explain(whole).svg())
    report_unknown(Counter(syllabifier(whole).unknown))
