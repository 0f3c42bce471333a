"""`sylli split`."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import click

from sylli.cli.console import FAILED, argument_text, report_unknown, say
from sylli.cli.options import DIVISION, PRINTING, files_of, shared
from sylli.cli.printer import ERRORS_SHOWN, Printer
from sylli.errors import OptionError
from sylli.util.files import check_output


@click.command("split")
@click.argument("text", nargs=-1)
@click.option(
    "-f", "--file", "files", multiple=True, metavar="FILE", help="Read a file. Repeatable."
)
@click.option(
    "--labels/--no-labels",
    default=None,
    help="Whether files hold `start end label` lines. By default their content decides.",
)
@click.option("-o", "--out", metavar="FILE", help="Write to a file, as its extension says.")
@click.option("--column", metavar="NAME", help="Divide this column of a CSV, TSV or .xlsx table.")
@click.option(
    "--add",
    type=click.Choice(["stress", "structure"]),
    multiple=True,
    help="With --column: add this column too. Repeatable.",
)
@shared("force", *DIVISION, *PRINTING)
def command(
    text: tuple[str, ...],
    files: tuple[str, ...],
    labels: bool | None,
    out: str | None,
    column: str | None,
    add: tuple[str, ...],
    force: bool,
    **options: Any,
) -> int:
    """Divide text, files, standard input or a table's column.

    Each TEXT and each line of input gives one line. A `start end label` file is one utterance.

    \b
    Examples:
      sylli split 'la k"apra'
      sylli split -v it-ipa --hierarchy tautosyllabic ˈpasta
      sylli split -v it-orth -f story.txt
      sylli split -v it-orth -f words.csv --column word -o counted.csv
    """
    if (out := None if out == "-" else out) is not None:
        check_output(out, force, [*files, *files_of(options)])
    if column is not None:
        if text or len(files) > 1 or labels:
            raise OptionError("--column takes one table. Name it with -f, and give no other text.")
        return _table((*files, "-")[0], column, out, add, options)
    if add:
        raise OptionError("--add is for a table. Pass --column NAME, or --output tsv.")
    try:
        with _output(out, options) as write:
            printer = Printer(options, labels, write)
            _print(printer, text, files)
            if printer.failures and printer.is_silent:
                raise _NothingDoneError
    except _NothingDoneError:
        pass
    if printer.uncounted:
        listed = ", ".join(f"{word[:20]} × {n:,}" for word, n in printer.uncounted.most_common(8))
        say(f"Numbers and words in other scripts are in no count: {listed}.")
    return _finish(printer.failures, "lines", printer.unknown)


class _NothingDoneError(Exception):
    """So that no file is written."""


def _finish(failures: int, what: str, unknown: Counter[str]) -> int:
    if failures > ERRORS_SHOWN:
        say(f"{failures - ERRORS_SHOWN:,} more {what} failed.")
    report_unknown(unknown)
    return FAILED if failures else 0


def _table(
    path: str, column: str, out: str | None, add: tuple[str, ...], options: dict[str, Any]
) -> int:
    from sylli.tables.columns import split_column

    outcome = split_column(path, column, out, add=add, force=True, **options)
    for failure in outcome.failures[:ERRORS_SHOWN]:
        say(failure)
    return _finish(len(outcome.failures), "rows", outcome.unknown)


def _print(printer: Printer, text: tuple[str, ...], files: tuple[str, ...]) -> None:
    if text:
        printer.choose("\n".join(map(argument_text, text)), None)
    number = 1
    for argument in text:
        if os.path.splitext(argument)[1] and os.path.isfile(argument):
            say(f"{argument} is read as text. To read the file, pass -f {argument}.")
        block = argument_text(argument).replace("\r\n", "\n").replace("\r", "\n")
        printer.block(block := block.removesuffix("\n") + "\n", None, number)
        number += block.count("\n")
    if not text and not files and sys.stdin is not None and sys.stdin.isatty():
        say("Type lines to divide. End with Ctrl-D (on Windows, Ctrl-Z and Enter).")
    for path in files or ([] if text else ["-"]):
        printer.file(path)


@contextmanager
def _output(out: str | None, options: dict[str, Any]) -> Iterator[Callable[[str], object]]:
    """It sets `output` to what the file's extension asks for."""
    if out is None:
        yield sys.stdout.write
        return
    from sylli.output.text import NUMBERED_HEADER, typed_rows
    from sylli.tables.writing import open_table_output, open_text_output, resolve_format

    format = resolve_format(out, None, ("txt", "tsv", "csv", "xlsx", "json", "jsonl"))
    if format is not None:
        needed = "json" if format.startswith("json") else "tsv"
        if options["output"] not in (None, needed):
            message = f"its name says {format}, and --output is {options['output']}. Name it .txt."
            raise OptionError(message, out)
        options["output"] = needed
    if format in ("csv", "xlsx"):
        with open_table_output(out, format, NUMBERED_HEADER.split()) as add:
            yield lambda text: add(typed_rows(text.removeprefix(NUMBERED_HEADER)))
        return
    with open_text_output(out) as write:
        if format != "json":
            yield write
            return
        # One JSON value, which is a list with an item for each line.
        leads = ["[\n"]

        def items(text: str) -> None:
            for line in text.split("\n")[:-1]:
                write((leads.pop() if leads else ",\n") + line)

        yield items
        write("[]\n" if leads else "\n]\n")
