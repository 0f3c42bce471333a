"""Reads and writes CSV and TSV, as people type them and as spreadsheets save them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
#: In TSV a quote is mostly SAMPA's stress mark. Here it holds a cell with a line break.
_MULTILINE_CELL = re.compile(r'(?m)(?:^|\t)"[^"\t\n]*\n[^"\t]*"(?:\t|$)')
#: How many characters from the start of a file decide its delimiter.
_SAMPLE_LENGTH = 20_000
#: A row's line number, and its cells.
Cells = tuple[int, list[str]]


def read_rows(text: str, delimiter: str) -> Iterator[Cells]:
    """Yield the rows that are not empty, with their cells trimmed."""
    return trim_rows(read_raw_rows(text, delimiter))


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
    lines = [line for line in text[:_SAMPLE_LENGTH].split("\n") if line.strip()]
    for delimiter in "\t;,":
        if sum(delimiter in line for line in lines) >= len(lines) / 2:
            return delimiter
    return "\t"


def _split_lines(text: str) -> Iterator[str]:
    return (line[0] for line in _LINE.finditer(text))


def _is_quoted_well(text: str, delimiter: str) -> bool:
    """Return whether the text's quotes are CSV quoting, and not SAMPA stress marks."""
    try:
        rows = csv.reader(_split_lines(text), delimiter=delimiter, strict=True)
        joins_rows = sum("\n" in cell and delimiter in cell for row in rows for cell in row)
    except csv.Error:
        return False
    # Two stray quotes make one cell of several lines, but leave the lines as wide as each other.
    if not joins_rows:
        return True
    return len({line.count(delimiter) for line in _split_lines(text) if line != "\n"}) > 1


def read_raw_rows(text: str, delimiter: str) -> Iterator[Cells]:
    """Yield every row with its line number, keeping empty rows and the spaces in cells."""
    may_be_quoted = '"' in text and (delimiter != "\t" or _MULTILINE_CELL.search(text))
    if may_be_quoted and _is_quoted_well(text, delimiter):
        reader = csv.reader(_split_lines(text), delimiter=delimiter, strict=True)
        yield from ((reader.line_num, row) for row in reader)
        return
    for line, content in enumerate(_split_lines(text), 1):
        cells = content.removesuffix("\n").split(delimiter)
        if '"' in content:
            cells = [_unquote(cell) for cell in cells]
        yield line, cells


def _unquote(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if _QUOTED.fullmatch(cell) else cell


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
