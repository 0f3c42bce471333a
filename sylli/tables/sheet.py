"""A user's table, read as it is and written back with more columns."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, TextIO

from sylli.errors import InputError, notice
from sylli.tables.workbooks import Workbook, is_workbook
from sylli.tables.writing import open_table_output, open_text_output, set_cell
from sylli.util import limits
from sylli.util.delimited import cell_text, csv_text, delimiter_of, raw_rows
from sylli.util.files import FilePath, decode, read_text, write_atomically

#: Each row's number, its cells, and the cells to add.
Rows = Iterable[tuple[int, list[Any], list[Any]]]
HasColumn = Callable[[Sequence[object]], bool]
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?")
#: What a spreadsheet gives back as it was typed: no leading or trailing zero, and few digits.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,8})(\.[0-9]{0,5}[1-9])?")
#: A workbook is held whole while its columns are added.
_CELLS = 2_000_000


class _Number:
    """A number as the table wrote it. It is no formula, although it may begin with a sign."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __str__(self) -> str:
        return self.text


class Sheet:
    """A table in CSV or TSV."""

    #: What a spreadsheet puts in a cell whose formula has failed.
    errors = ("#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#DIV/0!")

    def __init__(self, source: str, delimiter: str, rows: Callable[[], Iterator[Any]]) -> None:
        self.source, self.delimiter, self.rows = source, delimiter, rows
        self.width = self.size = 0
        for number, (_, row) in enumerate(rows(), 1):
            self.width, self.size = max(self.width, len(row)), number
            if number > limits.LIST_ROWS:
                raise InputError(f"has over {limits.LIST_ROWS:,} rows. Divide it.", source)

    def _stored(self, cell: Any) -> Any:
        """As a workbook is to hold it."""
        is_number = isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell) and cell != "-0"
        return (float if "." in cell else int)(cell) if is_number else cell

    def write(self, out: FilePath | TextIO, format: str | None, rows: Rows) -> None:
        whole = ([*row, *[None] * (self.width - len(row)), *more] for _, row, more in rows)
        if format == "xlsx":
            stored = ([*map(self._stored, r[: self.width]), *r[self.width :]] for r in whole)
            with open_table_output(out, format, list[Any](next(stored))) as add:
                add(stored)
            return
        delimiter = "\t" if format == "tsv" else self.delimiter
        delimiter = "," if format == "csv" and delimiter == "\t" else delimiter
        with open_text_output(out) as write:
            while block := list(islice(whole, 5000)):
                write(self._text(block, delimiter))

    def _text(self, rows: list[list[Any]], delimiter: str) -> str:
        if delimiter == "\t":
            return "".join(["\t".join(map(_quoted, row)) + "\n" for row in rows])
        signed = ([_Number(c) if _is_number(c) else c for c in row] for row in rows)
        return csv_text(signed, delimiter)


def _is_number(cell: object) -> bool:
    return isinstance(cell, str) and bool(_NUMBER.fullmatch(cell))


def _quoted(cell: object) -> str:
    text = cell_text(cell)
    return '"' + text.replace('"', '""') + '"' if "\t" in text or "\n" in text else text


class _Worksheet(Sheet):
    def __init__(self, source: str, has_column: HasColumn) -> None:
        self.book = book = Workbook(source)
        named = [n for n in book.sheets if any(has_column(r) for _, r in islice(book.rows(n), 10))]
        self.name = (named or book.sheets)[0]
        if len(named or book.sheets) > 1:
            notice(f"{source}: of its sheets only {self.name!r} is divided.")
        super().__init__(source, "\t", lambda: book.rows(self.name))

    def write(self, out: FilePath | TextIO, format: str | None, rows: Rows) -> None:
        if format != "xlsx":
            if len(self.book.sheets) > 1:
                notice(f"{self.source}: only an .xlsx output keeps its other sheets.")
            super().write(out, format, rows)
            return
        if self.size * (self.width + 2) > _CELLS:
            raise InputError(f"has over {_CELLS:,} cells. Write .csv or .tsv.", self.source)
        if self.book.has_pictures:
            notice(f"{self.source}: its charts and pictures are not copied.")
        book = self.book.load(rich_text=True)
        for line, _, more in rows:
            for column, value in enumerate(more, self.width + 1):
                if value is not None:
                    set_cell(book[self.name].cell(line, column), value)
        assert isinstance(out, str | os.PathLike)
        with write_atomically(out) as stream:
            book.save(stream)


def open_sheet(path: str, has_column: HasColumn) -> Sheet:
    """`has_column` knows the row of headings, and so the sheet and the delimiter."""
    if is_workbook(path):
        return _Worksheet(path, has_column)
    if path == "-":
        path, data = "standard input", sys.stdin.buffer.read(limits.LIST_BYTES + 1)
        if len(data) > limits.LIST_BYTES:
            raise InputError(f"is over {limits.LIST_BYTES // limits.MEGABYTE} MB. Divide it.")
        text = decode(data, path)
    else:
        text = read_text(path, limits.LIST_BYTES)

    def heads(delimiter: str) -> bool:
        rows = islice(raw_rows(text[:20_000], delimiter), 10)
        return any(len(cells) > 1 and has_column(cells) for _, cells in rows)

    # A list of one column may have commas and semicolons in its cells.
    is_single = has_column([text.lstrip("\n").partition("\n")[0]])
    usual = "," if path.lower().endswith(".csv") and is_single else "\t"
    delimiter = next(filter(heads, "\t;,"), usual if is_single else delimiter_of(text))
    return Sheet(path, delimiter, lambda: _numbered(text, delimiter))


def _numbered(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """By row as a spreadsheet counts them, although a cell may have several lines."""
    return enumerate((cells for _, cells in raw_rows(text, delimiter)), 1)
