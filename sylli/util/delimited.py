"""Reads and writes CSV and TSV, as people type them and as spreadsheets save them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator

from sylli.util.quoting import QUOTED, SAMPLE_LENGTH, Cells, RowReader

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_QUOTED_CELL = re.compile(rf"(?<![^\t;,\n]){QUOTED}(?![^\t;,\n])")


def read_rows(text: str, delimiter: str, strict: bool = True) -> Iterator[Cells]:
    """Yield the rows that are not empty, with their cells trimmed.

    A row whose quotes can be read in two ways is refused with its line. Turn `strict` off for a
    first look at a text, which may be no table or have another delimiter.
    """
    return trim_rows(RowReader(text, delimiter, strict))


def trim_rows(rows: Iterable[Cells]) -> Iterator[Cells]:
    """Strip each cell, drop empty cells at the end of a row, and skip empty rows."""
    for line, row in rows:
        cells = [cell.strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield line, cells


def detect_delimiter(text: str) -> str:
    """Return the first of tab, semicolon and comma that half of the opening lines contain."""
    outside_quotes = _QUOTED_CELL.sub('""', text[:SAMPLE_LENGTH])
    lines = [line for line in outside_quotes.split("\n") if line.strip()]
    for delimiter in "\t;,":
        if sum(delimiter in line for line in lines) >= len(lines) / 2:
            return delimiter
    return "\t"


def tsv_line(cells: Iterable[object]) -> str:
    """Join cells with tabs. A tab or line break inside a cell becomes a space."""
    return "\t".join([cell_text(cell).replace("\t", " ").replace("\n", " ") for cell in cells])


def cell_text(cell: object) -> str:
    """Return a value as text. Truth values are in capitals, which both pandas and R read."""
    if isinstance(cell, bool):
        return str(cell).upper()
    return "" if cell is None else str(cell)


def _escape_formula(cell: object) -> object:
    """Add an apostrophe to a cell that a spreadsheet would otherwise run as a formula."""
    if isinstance(cell, bool):
        return str(cell).upper()
    return (
        "'" + cell
        if isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA_STARTS)
        else cell
    )


def unescape_formula(cell: str) -> str:
    """Remove the apostrophe that `csv_text` puts before a cell that looks like a formula."""
    return cell[1:] if cell[:1] == "'" and cell[1:].startswith(_FORMULA_STARTS) else cell


def csv_text(rows: Iterable[Iterable[object]], delimiter: str = ",") -> str:
    """Return rows as CSV that is safe to open in a spreadsheet."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=delimiter, lineterminator="\n")
    writer.writerows(map(_escape_formula, row) for row in rows)
    return buffer.getvalue()
