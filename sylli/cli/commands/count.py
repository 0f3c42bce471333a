"""Defines `sylli count`, which counts the syllables that are said."""

from __future__ import annotations

from typing import Any

import click

from sylli.cli.command import Command
from sylli.cli.commands.split import print_lines
from sylli.cli.options import shared_options
from sylli.shortcuts import NO_LANGUAGE
from sylli.unused_options import suppress_option_notices
from sylli.util.files import check_output


@click.command("count", cls=Command)
@click.argument("text", nargs=-1)
@click.option(
    "--vocabulary",
    "-v",
    "--lang",
    metavar="LANGUAGE",
    help="The language of the text, such as en or french, or a vocabulary such as en-ipa.",
)
@click.option(
    "-f", "--file", "files", multiple=True, metavar="FILE", help="Read a file. Repeatable."
)
@click.option("-o", "--out", metavar="FILE", help="Write the counts to a text file.")
@shared_options("force", "exceptions", "unknown", "word_separator")
@shared_options("encoding")
def command(
    text: tuple[str, ...], files: tuple[str, ...], out: str | None, force: bool, **options: Any
) -> int:
    """Count the syllables that are said in each line.

    Numbers and abbreviations are read out. To see the syllables, run `sylli split --spoken`.

    \b
    Examples:
      sylli count -v en "Dr. Lee paid $21."
      sylli count -v french -f poem.txt
    """
    if options["vocabulary"] is None:
        raise click.UsageError(NO_LANGUAGE.format(example="-v en"))
    if out == "-":
        out = None
    if out is not None:
        check_output(out, force)
    # The user did not ask for `spoken`, so needs no notice where it has no effect.
    with suppress_option_notices():
        return print_lines(text, files, None, out, {**options, "spoken": True, "output": "count"})
