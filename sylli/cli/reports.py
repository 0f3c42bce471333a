"""Where a report goes, and in which format."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterable, Mapping
from itertools import chain
from typing import Any

import click

from sylli.cli.options import Function, shared
from sylli.tables.writing import TABLES, open_table_output, resolve_format
from sylli.util.files import check_output, write_file


def report_options(*formats: str, top: bool = True) -> Callable[[Function], Function]:
    """Each report can be a table, or JSON."""

    def decorate(function: Function) -> Function:
        function = shared(*["top"] * top, "force")(function)
        function = click.option("-o", "--out", metavar="FILE", help="Write to a file.")(function)
        return click.option(
            "--format",
            "--output",
            "format",
            type=click.Choice(["table", "json", *TABLES, *formats], case_sensitive=False),
            help="By default what the file's extension says, else a table.",
        )(function)

    return decorate


class Report:
    """It checks its place at once, so that no long job ends in a refusal."""

    def __init__(
        self, format: str | None, out: str | None, force: bool, inputs: Iterable[str], *more: str
    ) -> None:
        self.out = None if out == "-" else out
        self.format = resolve_format(self.out, format, ("json", *TABLES, *more)) or "table"
        if self.out is not None:
            check_output(self.out, force, inputs)

    def write_rows(self, rows: Iterable[Mapping[str, Any]], columns: Iterable[str]) -> None:
        # Opened late, so that a run in which all fails prints nothing.
        first = next(rows := iter(rows), None)
        with open_table_output(self.out or sys.stdout, self.format, list(columns)) as add:
            for row in chain([first] if first else [], rows):
                add([row.values()])

    def write(
        self,
        table: Callable[[], str],
        data: Callable[[], object],
        rows: Callable[[], list[Any]],
        columns: Iterable[str],
        **more: Callable[[], str],
    ) -> None:
        if self.format in TABLES:
            self.write_rows(rows(), columns)
            return
        views = {"json": lambda: json.dumps(data(), ensure_ascii=False, indent=1), **more}
        text = views.get(self.format, table)().removesuffix("\n") + "\n"
        if self.out is None:
            sys.stdout.write(text)
        else:
            write_file(self.out, text)
