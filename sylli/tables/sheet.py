"""A user's table, which is read as it is and written back with more columns."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple, TextIO

from sylli.dictionaries import HEAD_LENGTH
from sylli.errors import InputError, notice
from sylli.tables.workbooks import is_workbook
from sylli.tables.writing import open_table_output, open_text_output
from sylli.util import limits
from sylli.util.delimited import cell_text, csv_text, detect_delimiter
from sylli.util.file_options import get_file_options
from sylli.util.files import FilePath, decode, read_text
from sylli.util.quoting import QUOTED, QuotedCell, RowReader
from sylli.wording import mention

#: Tells whether a row has the heading of the column that is to be divided.
HasColumn = Callable[[Sequence[object]], bool]
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?")
#: What a spreadsheet gives back as it was typed: no leading or trailing zero, and few digits.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]{0,5}[1-9])?")
_LOOKS_QUOTED = re.compile(f" *{QUOTED} *")
#: The headings are looked for in so many rows.
_HEADING_ROWS = 10
_ROWS_PER_WRITE = 5000


class ExtendedRow(NamedTuple):
    """A row of a table, numbered from 1, with the cells to add to it."""

    number: int
    cells: list[Any]
    added: list[Any]


class Sheet:
    """A table, whatever kind of file it is in.

    Attributes:
        source: The table's name, for messages.
        delimiter: The character between its cells.
        rows: Yields each row's number and cells, from the top each time that it is called.
        width: The number of cells in the longest row.
        height: The number of rows.
    """

    #: What a spreadsheet puts in a cell whose formula has failed.
    errors = ("#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#DIV/0!")
    #: Whether a delimiter too many moves the cells after it to other columns.
    may_shift = False

    def __init__(
        self, source: str, delimiter: str, rows: Callable[[], Iterator[tuple[int, list[Any]]]]
    ) -> None:
        self.source = source
        self.delimiter = delimiter
        self.rows = rows
        self.width = 0
        self.height = 0
        #: Whether the table needs quoting when it is written as TSV.
        self._is_quoted = False
        for _, cells in rows():
            self.width = max(self.width, len(cells))
            self.height += 1
            self._is_quoted = self._is_quoted or any(map(_needs_tsv_quotes, cells))
            if self.height > limits.LIST_ROWS:
                raise InputError(f"has over {limits.LIST_ROWS:,} rows. Split the file.", source)

    def write(
        self, out: FilePath | TextIO, format: str | None, rows: Iterable[ExtendedRow]
    ) -> None:
        """Write the rows with their added cells. With no format, the delimiter stays the same."""
        format = format or ("tsv" if self.delimiter == "\t" else "csv")
        table = (self._extend_row(row, format) for row in rows)
        if format == "xlsx":
            with open_table_output(out, format, next(table)) as add_rows:
                add_rows(table)
            return
        with open_text_output(out) as write:
            while block := list(islice(table, _ROWS_PER_WRITE)):
                write(self._format_rows(block, format))

    def _extend_row(self, row: ExtendedRow, format: str) -> list[Any]:
        cells = [self._convert_cell(cell, format) for cell in row.cells]
        return cells + [None] * (self.width - len(cells)) + row.added

    def _convert_cell(self, cell: Any, format: str) -> Any:
        """Return one of the user's cells as it is to be written in a format."""
        if format == "xlsx":
            return _restore_number(cell)
        return _protect_number(cell) if format == "csv" else cell

    def _format_rows(self, rows: list[list[Any]], format: str) -> str:
        if format == "csv":
            return csv_text(rows, "," if self.delimiter == "\t" else self.delimiter)
        # No program reads a mixture, so either all quotes are escaped or none is.
        format_cell = _quote_tsv_cell if self._is_quoted else cell_text
        return "".join(["\t".join(map(format_cell, row)) + "\n" for row in rows])


def _restore_number(cell: Any) -> Any:
    """Turn text into a number for a workbook, if the workbook will show it in the same way."""
    if not isinstance(cell, str) or cell == "-0" or not _PLAIN_NUMBER.fullmatch(cell):
        return cell
    return float(cell) if "." in cell else int(cell)


class _Verbatim:
    """A cell's text that is written with no apostrophe before it, and in TSV with no quotes."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __str__(self) -> str:
        return self.text


def _protect_number(cell: object) -> object:
    return _Verbatim(cell) if isinstance(cell, str) and _NUMBER.fullmatch(cell) else cell


def _needs_tsv_quotes(cell: object) -> bool:
    """Return whether TSV can hold this cell only between quotes."""
    if not isinstance(cell, str):
        return False
    if "\t" in cell or "\n" in cell:
        return True
    if isinstance(cell, QuotedCell):
        return '"' in cell
    # Left bare, a cell such as "a ""b""" would be read as quoted, and lose quotes.
    return '""' in cell.strip()[1:-1] and bool(_LOOKS_QUOTED.fullmatch(cell))


def _quote_tsv_cell(cell: object) -> str:
    text = cell_text(cell)
    if isinstance(cell, str) and any(sign in text for sign in '\t\n"'):
        return '"' + text.replace('"', '""') + '"'
    return text


class _TextSheet(Sheet):
    """A table in CSV or TSV. Its cells are written back as they were, even those like formulas."""

    may_shift = True

    def __init__(self, source: str, text: str, delimiter: str) -> None:
        reader = RowReader(text, delimiter, strict=True)
        # Rows are numbered as in a spreadsheet, and not by line, since a cell may have several.
        super().__init__(source, delimiter, lambda: enumerate((cells for _, cells in reader), 1))
        first_row = next((cells for _, cells in reader if any(cells)), [])
        # A program that quotes every text, as R does, quotes the headings too.
        self._quotes_all_text = delimiter == "\t" and all(
            isinstance(cell, QuotedCell) for cell in first_row if cell
        )
        self._is_quoted |= self._quotes_all_text

    def _convert_cell(self, cell: Any, format: str) -> Any:
        if self.delimiter == "\t" and format == "tsv":
            return _Verbatim(cell.written if isinstance(cell, QuotedCell) else cell)
        if isinstance(cell, QuotedCell) and self._are_quotes_text(cell):
            cell = cell.written
        return _Verbatim(cell) if format == "csv" else super()._convert_cell(cell, format)

    def _are_quotes_text(self, cell: QuotedCell) -> bool:
        """Return whether nothing called for a cell's quotes, so that they are part of its text."""
        return not (self._quotes_all_text or self.delimiter in cell or _needs_tsv_quotes(cell))


def open_sheet(path: str, has_column: HasColumn) -> Sheet:
    """Open a table, or standard input for `-`. `has_column` picks its sheet or its delimiter."""
    if is_workbook(path):
        # That module builds on this one.
        from sylli.tables.worksheet import Worksheet

        return Worksheet(path, has_column)
    source = "standard input" if path == "-" else path
    if get_file_options().sheet is not None:
        notice(f"{source} is no workbook, so {mention('sheet')} changes nothing.")
    text = _read_standard_input(source) if path == "-" else read_text(path, limits.LIST_BYTES)
    return _TextSheet(source, text, _detect_delimiter(text, path, has_column))


def _read_standard_input(source: str) -> str:
    content = sys.stdin.buffer.read(limits.LIST_BYTES + 1)
    if len(content) > limits.LIST_BYTES:
        raise InputError(f"is over {limits.LIST_BYTES // limits.MEGABYTE} MB. Split the file.")
    return decode(content, source)


def _detect_delimiter(text: str, path: str, has_column: HasColumn) -> str:
    """Return the delimiter that makes the wanted heading a cell, or else the likeliest one."""
    head = text[:HEAD_LENGTH]
    for delimiter in "\t;,":
        rows = (cells for _, cells in RowReader(head, delimiter, strict=False) if any(cells))
        if any(len(cells) > 1 and has_column(cells) for cells in islice(rows, _HEADING_ROWS)):
            return delimiter
    first_line = head.lstrip("\n").partition("\n")[0]
    delimiter = detect_delimiter(head)
    if has_column([first_line.strip('"')]) or delimiter not in head:
        # The table has one column, so its commas and semicolons belong to its cells.
        if not path.lower().endswith(".csv"):
            return "\t"
        # Where Excel separates cells with semicolons, it does not quote a comma.
        rows = (cells for _, cells in RowReader(head, ",", strict=False))
        has_prose_commas = any(len(cells) > 1 and cells[1].startswith(" ") for cells in rows)
        return ";" if has_prose_commas else ","
    return delimiter
