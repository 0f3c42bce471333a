"""Rows of text, as people and spreadsheets save them and as spreadsheets open them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator

_FORMULA = ("=", "+", "-", "@", "\t", "\r")
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
#: In TSV a quote is mostly SAMPA's stress mark. Here it holds a cell with a line break.
_BROKEN_CELL = re.compile(r'(?m)(?:^|\t)"[^"\t\n]*\n[^"\t]*"(?:\t|$)')
Cells = tuple[int, list[str]]


def read_rows(text: str, delimiter: str) -> Iterator[Cells]:
    return trimmed(raw_rows(text, delimiter))


def trimmed(rows: Iterable[Cells]) -> Iterator[Cells]:
    """Each row that is not blank. Cells are trimmed, and empty last ones dropped."""
    for line, row in rows:
        cells = [cell.strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield line, cells


def delimiter_of(text: str) -> str:
    """The first that at least half of the first lines have."""
    sample = [line for line in text[:20_000].split("\n") if line.strip()]
    return next((d for d in "\t;," if sum(d in line for line in sample) * 2 >= len(sample)), "\t")


def _lines(text: str) -> Iterator[str]:
    return (line[0] for line in _LINE.finditer(text))


def _is_quoted_well(text: str, delimiter: str) -> bool:
    """It is not where SAMPA's stress mark was typed by hand, and left unquoted."""
    try:
        rows = csv.reader(_lines(text), delimiter=delimiter, strict=True)
        joins_rows = sum("\n" in cell and delimiter in cell for row in rows for cell in row)
    except csv.Error:
        return False
    # Two stray quotes make one cell of several lines, but leave the lines as wide as each other.
    return not joins_rows or len({x.count(delimiter) for x in _lines(text) if x != "\n"}) > 1


def raw_rows(text: str, delimiter: str) -> Iterator[Cells]:
    """Each row as it is, with its line."""
    may_be_quoted = '"' in text and (delimiter != "\t" or _BROKEN_CELL.search(text))
    if may_be_quoted and _is_quoted_well(text, delimiter):
        reader = csv.reader(_lines(text), delimiter=delimiter, strict=True)
        yield from ((reader.line_num, row) for row in reader)
        return
    for line, content in enumerate(_lines(text), 1):
        cells = content.removesuffix("\n").split(delimiter)
        if '"' in content:
            cells = [c[1:-1].replace('""', '"') if _QUOTED.fullmatch(c) else c for c in cells]
        yield line, cells


def tsv_line(cells: Iterable[object]) -> str:
    """Cells keep their exact values. Only a tab or line break, which would end one, is a blank."""
    return "\t".join([cell_text(cell).replace("\t", " ").replace("\n", " ") for cell in cells])


def cell_text(cell: object) -> str:
    """Truth values are written as both pandas and R read them."""
    return str(cell).upper() if isinstance(cell, bool) else "" if cell is None else str(cell)


def as_text(cell: object) -> object:
    """A leading apostrophe keeps a spreadsheet from running a cell as a formula."""
    if isinstance(cell, bool):
        return str(cell).upper()
    return "'" + cell if isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA) else cell


def from_text(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and cell[1:].startswith(_FORMULA) else cell


def csv_text(rows: Iterable[Iterable[object]], delimiter: str = ",") -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=delimiter, lineterminator="\n")
    writer.writerows(map(as_text, row) for row in rows)
    return buffer.getvalue()
