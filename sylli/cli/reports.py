"""Writes a command's report in the format, and to the file, that its options ask for."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterable, Mapping
from itertools import chain, islice
from typing import Any

import click

from sylli.cli.options import FormatChoice, Function, shared_options
from sylli.tables.writing import TABLES, open_table_output, resolve_format
from sylli.util.files import check_output, write_file

#: The formats of a table or a figure for a paper.
FOR_PRINT = ("tex", "md", "svg")


def report_options(*formats: str, top: bool = True) -> Callable[[Function], Function]:
    """Return a decorator that adds `--format`, `--out`, `--force` and optionally `--top`.

    Every report can be a table, JSON or a spreadsheet. `formats` names any further ones.
    """

    def decorate(function: Function) -> Function:
        names = ["top", "force"] if top else ["force"]
        function = shared_options(*names)(function)
        function = click.option("-o", "--out", metavar="FILE", help="Write to a file.")(function)
        return click.option(
            "--format",
            "--output",
            "format",
            type=FormatChoice(["table", "json", *TABLES, *formats], case_sensitive=False),
            help="The format. Default: that of the file's extension, or a table.",
        )(function)

    return decorate


class ReportWriter:
    """Writes one report. It checks the output when it is made, before any long job starts."""

    def __init__(
        self,
        format: str | None,
        out: str | None,
        force: bool,
        *extra_formats: str,
    ) -> None:
        self.out = None if out == "-" else out
        self.format = resolve_format(self.out, format, ("json", *TABLES, *extra_formats)) or "table"
        if self.out is not None:
            check_output(self.out, force)

    def write_rows(self, rows: Iterable[Mapping[str, Any]], columns: Iterable[str]) -> None:
        """Write rows to a spreadsheet format as they arrive."""
        # The output is opened after the first row, so that a run in which all fails prints nothing.
        remaining = iter(rows)
        first_rows = list(islice(remaining, 1))
        with open_table_output(self.out or sys.stdout, self.format, list(columns)) as add_rows:
            for row in chain(first_rows, remaining):
                add_rows([row.values()])

    def write(
        self,
        table: Callable[[], str],
        data: Callable[[], object],
        rows: Callable[[], list[Any]],
        columns: Iterable[str],
        **extra_formats: Callable[[], str],
    ) -> None:
        """Write the report, calling only the function that produces the chosen format.

        `table` gives the text for a terminal, `data` the JSON value and `rows` the spreadsheet.
        """
        if self.format in TABLES:
            self.write_rows(rows(), columns)
            return
        renderers = {
            "json": lambda: json.dumps(data(), ensure_ascii=False, indent=1),
            **extra_formats,
        }
        text = renderers.get(self.format, table)().removesuffix("\n") + "\n"
        if self.out is None:
            sys.stdout.write(text)
        else:
            write_file(self.out, text)
