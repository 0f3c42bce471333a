"""A user's table, which is read as it is and written back with more columns."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple, TextIO

from sylli.errors import InputError
from sylli.tables.layout import HEAD_LENGTH
from sylli.tables.workbooks import is_workbook
from sylli.tables.writing import open_table_output, open_text_output
from sylli.util import limits
from sylli.util.delimited import cell_text, csv_text, detect_delimiter, read_raw_rows
from sylli.util.files import FilePath, decode, read_text

#: Tells whether a row has the heading of the column that is to be divided.
HasColumn = Callable[[Sequence[object]], bool]
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?")
#: What a spreadsheet gives back as it was typed: no leading or trailing zero, and few digits.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]{0,5}[1-9])?")
#: The headings are looked for in so many rows.
_HEADING_ROWS = 10
_ROWS_PER_WRITE = 5000


class ExtendedRow(NamedTuple):
    """A row of a table, numbered from 1, with the cells to add to it."""

    number: int
    cells: list[Any]
    added: list[Any]


class Sheet:
    """A table in CSV or TSV.

    Attributes:
        source: The table's name, for messages.
        delimiter: The character between its cells.
        rows: Yields each row's number and cells, from the top each time that it is called.
        width: The number of cells in the longest row.
        height: The number of rows.
    """

    #: What a spreadsheet puts in a cell whose formula has failed.
    errors = ("#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#DIV/0!")

    def __init__(
        self, source: str, delimiter: str, rows: Callable[[], Iterator[tuple[int, list[Any]]]]
    ) -> None:
        self.source = source
        self.delimiter = delimiter
        self.rows = rows
        self.width = 0
        self.height = 0
        for _, cells in rows():
            self.width = max(self.width, len(cells))
            self.height += 1
            if self.height > limits.LIST_ROWS:
                raise InputError(f"has over {limits.LIST_ROWS:,} rows. Divide it.", source)

    def write(
        self, out: FilePath | TextIO, format: str | None, rows: Iterable[ExtendedRow]
    ) -> None:
        """Write the rows with their added cells. With no format, the delimiter stays the same."""
        if format == "xlsx":
            table = ([*map(_restore_number, self._pad(row.cells)), *row.added] for row in rows)
            with open_table_output(out, format, next(table)) as add_rows:
                add_rows(table)
            return
        delimiter = self.delimiter
        if format == "tsv":
            delimiter = "\t"
        elif format == "csv" and delimiter == "\t":
            delimiter = ","
        table = (self._pad(row.cells) + row.added for row in rows)
        with open_text_output(out) as write:
            while block := list(islice(table, _ROWS_PER_WRITE)):
                write(_format_rows(block, delimiter))

    def _pad(self, cells: list[Any]) -> list[Any]:
        return cells + [None] * (self.width - len(cells))


def _restore_number(cell: Any) -> Any:
    """Turn text into a number for a workbook, if the workbook will show it in the same way."""
    if not isinstance(cell, str) or cell == "-0" or not _PLAIN_NUMBER.fullmatch(cell):
        return cell
    return float(cell) if "." in cell else int(cell)


def _format_rows(rows: list[list[Any]], delimiter: str) -> str:
    if delimiter == "\t":
        return "".join(["\t".join(map(_quote_tsv_cell, row)) + "\n" for row in rows])
    return csv_text((list(map(_protect_number, row)) for row in rows), delimiter)


def _quote_tsv_cell(cell: object) -> str:
    text = cell_text(cell)
    if "\t" in text or "\n" in text:
        return '"' + text.replace('"', '""') + '"'
    return text


class _Number:
    """A number as the table wrote it. Being no string, `-5` is not escaped as a formula."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __str__(self) -> str:
        return self.text


def _protect_number(cell: object) -> object:
    return _Number(cell) if isinstance(cell, str) and _NUMBER.fullmatch(cell) else cell


def open_sheet(path: str, has_column: HasColumn) -> Sheet:
    """Open a table, or standard input for `-`. `has_column` picks its sheet or its delimiter."""
    if is_workbook(path):
        # That module builds on this one.
        from sylli.tables.worksheet import Worksheet

        return Worksheet(path, has_column)
    source = "standard input" if path == "-" else path
    text = _read_standard_input(source) if path == "-" else read_text(path, limits.LIST_BYTES)
    delimiter = _detect_delimiter(text, path, has_column)

    def read_rows() -> Iterator[tuple[int, list[str]]]:
        # Rows are numbered as in a spreadsheet, and not by line, since a cell may have several.
        return enumerate((cells for _, cells in read_raw_rows(text, delimiter)), 1)

    return Sheet(source, delimiter, read_rows)


def _read_standard_input(source: str) -> str:
    content = sys.stdin.buffer.read(limits.LIST_BYTES + 1)
    if len(content) > limits.LIST_BYTES:
        raise InputError(f"is over {limits.LIST_BYTES // limits.MEGABYTE} MB. Divide it.")
    return decode(content, source)


def _detect_delimiter(text: str, path: str, has_column: HasColumn) -> str:
    """Return the delimiter that makes the wanted heading a cell, or else the likeliest one."""
    for delimiter in "\t;,":
        top = islice(read_raw_rows(text[:HEAD_LENGTH], delimiter), _HEADING_ROWS)
        if any(len(cells) > 1 and has_column(cells) for _, cells in top):
            return delimiter
    first_line = text.lstrip("\n").partition("\n")[0]
    if has_column([first_line]):
        # The table has one column, so its commas and semicolons belong to its cells.
        return "," if path.lower().endswith(".csv") else "\t"
    return detect_delimiter(text)
