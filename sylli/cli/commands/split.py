"""Defines `sylli split`, which divides text, files or a column of a table."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any, Literal

import click

from sylli.cli.command import Command
from sylli.cli.console import (
    count_failures,
    decode_argument,
    report_failures,
    say,
)
from sylli.cli.options import DIVISION, PRINTING, shared_options
from sylli.cli.printer import Printer
from sylli.detection.hints import describe_default_reading
from sylli.errors import OptionError
from sylli.util.files import check_output

_AddedColumn = Literal["stress", "structure"]


@click.command("split", cls=Command)
@click.argument("text", nargs=-1)
@click.option(
    "-f", "--file", "files", multiple=True, metavar="FILE", help="Read a file. Repeatable."
)
@click.option(
    "--labels/--no-labels",
    default=None,
    help="Read a file of `start end label` lines as one utterance. Default: detected.",
)
@click.option(
    "-o", "--out", metavar="FILE", help="Write to a .txt, .csv, .tsv, .xlsx or .json file."
)
@click.option("--column", metavar="NAME", help="Divide this column of a CSV, TSV or .xlsx table.")
@click.option(
    "--add",
    type=click.Choice(["stress", "structure"]),
    multiple=True,
    help="With --column: add this column too. Repeatable.",
)
@shared_options("force", *DIVISION, *PRINTING)
@shared_options("encoding", "sheet")
def command(
    text: tuple[str, ...],
    files: tuple[str, ...],
    labels: bool | None,
    out: str | None,
    column: str | None,
    add: tuple[_AddedColumn, ...],
    force: bool,
    **options: Any,
) -> int:
    """Divide text, files, standard input or a table's column.

    Each TEXT, and each line of a file, gives one line of output.

    \b
    Examples:
      sylli split -v en "People create beautiful poems."
      sylli split -v it-ipa --hierarchy tautosyllabic ˈpasta
      sylli split -v it -f story.txt
      sylli split -v it -f words.csv --column word -o counted.csv
    """
    if out == "-":
        out = None
    if out is not None:
        check_output(out, force)
    if column is not None:
        if text or len(files) > 1 or labels:
            raise OptionError("--column takes one table. Name it with -f, and give no other text.")
        return _split_table(files[0] if files else "-", column, out, add, options)
    if add:
        raise OptionError("--add is for a table. Pass --column NAME, or use --output tsv instead.")
    return print_lines(text, files, labels, out, options)


def print_lines(
    text: tuple[str, ...],
    files: tuple[str, ...],
    labels: bool | None,
    out: str | None,
    options: dict[str, Any],
) -> int:
    """Print a line of output for each line of input, and return the exit status."""
    with suppress(_NothingDoneError), _open_output(out, options) as write:
        printer = Printer(options, labels, write)
        _print_input(printer, text, files)
        if printer.failures and printer.has_printed_nothing:
            raise _NothingDoneError
    if printer.may_be_spelling and not printer.has_printed_nothing:
        say(describe_default_reading())
    printer.report_unknown_values()
    printer.omissions.report_uncounted()
    return count_failures(printer.failures, "lines", printer.omissions.unknown)


class _NothingDoneError(Exception):
    """Abandons the output when every line has failed, so that no file is written."""


def _split_table(
    path: str, column: str, out: str | None, add: tuple[_AddedColumn, ...], options: dict[str, Any]
) -> int:
    """Divide one column of a table, and return the exit status."""
    from sylli.tables.columns import split_column

    outcome = split_column(path, column, out, add=add, force=True, **options)
    return report_failures(outcome.failures, "rows", outcome.unknown)


def _print_input(printer: Printer, text: tuple[str, ...], files: tuple[str, ...]) -> None:
    """Divide the text arguments and then the files, or standard input if there are neither."""
    if text:
        _print_arguments(printer, text)
    for path in files:
        printer.print_file(path)
    if not text and not files:
        if sys.stdin is not None and sys.stdin.isatty():
            say("Type lines to divide. End with Ctrl-D (on Windows, Ctrl-Z and Enter).")
        printer.print_file("-")


def _print_arguments(printer: Printer, arguments: tuple[str, ...]) -> None:
    """Divide the arguments as if they were the lines of one file."""
    printer.detect_vocabulary("\n".join(map(decode_argument, arguments)), None)
    line_number = 1
    for argument in arguments:
        if os.path.splitext(argument)[1] and os.path.isfile(argument):
            say(f"{argument} is read as text. To read the file, pass -f {argument}.")
        block = decode_argument(argument).replace("\r\n", "\n").replace("\r", "\n")
        block = block.removesuffix("\n") + "\n"
        printer.print_lines(block, None, line_number)
        line_number += block.count("\n")


@contextmanager
def _open_output(out: str | None, options: dict[str, Any]) -> Iterator[Callable[[str], object]]:
    """Yield a function that writes printed lines to `out`, in the format of its extension.

    If that format needs rows or records, `options["output"]` is set to produce them.
    """
    if out is None:
        yield sys.stdout.write
        return
    from sylli.tables.writing import open_text_output, resolve_format

    format = resolve_format(out, None, ("txt", "tsv", "csv", "xlsx", "json", "jsonl"))
    if format is not None:
        needed = "json" if format.startswith("json") else "tsv"
        if options["output"] not in (None, needed):
            message = f"its name says {format}, and --output is {options['output']}. Name it .txt."
            raise OptionError(message, out)
        options["output"] = needed
    if format in ("csv", "xlsx"):
        with ExitStack() as stack:
            table = _TableWriter(stack, out, format)
            yield table.add_lines
            table.close()
    elif format == "json":
        with open_text_output(out) as write:
            json_list = _JsonListWriter(write)
            yield json_list.add_lines
            json_list.close()
    else:
        with open_text_output(out) as write:
            yield write


class _TableWriter:
    """Writes printed rows as CSV or as a workbook, under the headings that are printed first."""

    def __init__(self, stack: ExitStack, out: str, format: str) -> None:
        self._stack = stack
        self._out = out
        self._format = format
        self._columns: list[str] = []

    def add_lines(self, text: str) -> None:
        from sylli.output.rows import parse_numbered_rows
        from sylli.tables.writing import open_table_output

        if not self._columns:
            headings, _, text = text.partition("\n")
            self._columns = headings.split("\t")
            table = open_table_output(self._out, self._format, self._columns)
            self._add_rows = self._stack.enter_context(table)
        self._add_rows(parse_numbered_rows(text, self._columns))

    def close(self) -> None:
        """Write the headings, if there was no input at all."""
        from sylli.output.rows import list_numbered_columns

        if not self._columns:
            self.add_lines("\t".join(list_numbered_columns()) + "\n")


class _JsonListWriter:
    """Writes lines that each hold a JSON value as one JSON list, without keeping them."""

    def __init__(self, write: Callable[[str], object]) -> None:
        self._write = write
        self._is_empty = True

    def add_lines(self, text: str) -> None:
        """Add an item for each line. Every line must end in a line break."""
        for line in text.split("\n")[:-1]:
            self._write(("[\n" if self._is_empty else ",\n") + line)
            self._is_empty = False

    def close(self) -> None:
        self._write("[]\n" if self._is_empty else "\n]\n")
