"""`sylli explain`."""

from __future__ import annotations

import shutil
from collections import Counter
from typing import Any

import click

from sylli.cli.console import argument_text, report_unknown
from sylli.cli.options import DIVISION, FORMS, files_of, shared
from sylli.syllabifier import Syllabifier, syllabifier_for_text
from sylli.tables.writing import resolve_format
from sylli.util.files import check_output, write_file


@click.command("explain")
@click.argument("text", nargs=-1, required=True)
@click.option("--svg", "-o", metavar="FILE", help="Write a picture. `-` is standard output.")
@shared("force", *DIVISION, "separator", *FORMS)
def command(text: tuple[str, ...], svg: str | None, force: bool, **options: Any) -> None:
    """Draw the sonority contour, with each boundary's reason.

    \b
    Examples:
      sylli explain 'p"asta'
      sylli explain -v it-orth farmacia --svg farmacia.svg
    """
    line = " ".join(map(argument_text, text))
    split = (
        syllabifier_for_text([line], options) if options["vocabulary"] else Syllabifier(**options)
    )
    explanation = split.explain(line)
    if svg is None:
        print(explanation.draw(shutil.get_terminal_size((100, 24)).columns))
    elif svg == "-":
        print(explanation.svg(), end="")
    else:
        resolve_format(svg, None, ["svg"])
        check_output(svg, force, files_of(options))
        write_file(svg, explanation.svg())
    report_unknown(Counter(split(line).unknown))
