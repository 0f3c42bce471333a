"""Splits CSV and TSV into cells, and tells quoting from stray quotes such as SAMPA's stress mark.

The standard `csv` module cannot do this: there, one stray quote swallows the rows below it.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from sylli.errors import InputError

#: A quoted cell, in which a quote is doubled.
QUOTED = r'"[^"]*(?:""[^"]*)*"'
#: How many characters from the start of a table decide its delimiter and its width.
SAMPLE_LENGTH = 20_000
#: A row's line number, and its cells.
Cells = tuple[int, list[str]]


class QuotedCell(str):
    """The content of a cell whose quotes may be part of its text, such as a gloss `"dog"` in TSV.

    Attributes:
        written: The cell as the file has it, with its quotes.
    """

    written: str


class _Row(NamedTuple):
    cells: list[str]
    #: The offset of the line end that closes the row.
    end: int
    #: The unquoted cells that have a quote in them.
    strays: list[str]


class RowReader:
    """Reads the rows of a text, each on its own merits.

    A cell is quoted if it begins with a quote and the closing quote ends it. Any other quote is
    an ordinary character. Two stray quotes can look like one quoted cell, and then the table's
    width decides.

    Args:
        text: The table, with LF line ends.
        delimiter: The character between its cells.
        strict: Whether to refuse a row that can be read in two ways. Otherwise it is guessed.
    """

    def __init__(self, text: str, delimiter: str, strict: bool) -> None:
        self._text = text
        self._delimiter = delimiter
        self._strict = strict
        self._cell = re.compile(rf" *(?P<quoted>{QUOTED}) *(?![^{delimiter}\n])|[^{delimiter}\n]*")

    def __iter__(self) -> Iterator[Cells]:
        """Yield each row with the number of its first line."""
        start = 0
        line = 1
        while start < len(self._text):
            end = self._text.find("\n", start)
            if end < 0:
                end = len(self._text)
            content = self._text[start:end]
            if '"' in content:
                row = self._parse_row(self._text, start)
                lines = self._text[start : row.end].split("\n")
                yield from self._resolve_row(row, lines, line)
                end = row.end
                line += len(lines)
            else:
                yield line, content.split(self._delimiter)
                line += 1
            start = end + 1

    def _parse_row(self, text: str, start: int = 0) -> _Row:
        """Parse one row, taking every cell that looks quoted as quoted."""
        cells = []
        strays = []
        while True:
            cell = self._cell.match(text, start)
            assert cell is not None
            cells.append(self._unquote(cell) if cell["quoted"] else cell[0])
            if not cell["quoted"] and '"' in cell[0]:
                strays.append(cell[0])
            if not text.startswith(self._delimiter, cell.end()):
                return _Row(cells, cell.end(), strays)
            start = cell.end() + 1

    def _unquote(self, cell: re.Match[str]) -> str:
        content = cell["quoted"][1:-1].replace('""', '"')
        if self._delimiter != "\t" and cell[0] == cell["quoted"]:
            return content
        quoted = QuotedCell(content)
        quoted.written = cell[0]
        return quoted

    @cached_property
    def _widths(self) -> set[int]:
        """The number of cells in a full row: that of the headings, and the commonest one."""
        widths = []
        start = 0
        while start < min(len(self._text), SAMPLE_LENGTH):
            row = self._parse_row(self._text, start)
            if len(row.cells) > 1:
                widths.append(len(row.cells))
            start = row.end + 1
        if not widths:
            return {1}
        return {widths[0], Counter(widths).most_common(1)[0][0]}

    def _resolve_row(self, row: _Row, lines: list[str], first_line: int) -> Iterator[Cells]:
        """Yield a row as it was parsed, or its lines as rows if stray quotes have joined them."""
        # A tab is so rare inside a cell that even on one line it may show two stray quotes.
        holds_tab = self._delimiter == "\t" and any("\t" in cell for cell in row.cells)
        if len(lines) > 1 or holds_tab:
            separate = [self._split_line(content) for content in lines]
            if self._are_separate(row, separate, first_line):
                yield from enumerate(separate, first_line)
                return
        self._check_width(row, first_line)
        yield first_line, row.cells

    def _split_line(self, content: str) -> list[str]:
        if self._delimiter == "\t":
            return [self._parse_row(cell).cells[0] for cell in content.split("\t")]
        return self._parse_row(content).cells

    def _are_separate(self, row: _Row, lines: list[list[str]], first_line: int) -> bool:
        """Return whether the lines are rows with stray quotes, and not one row with quoted ones."""
        inside = "".join(cell for cell in row.cells if "\n" in cell or "\t" in cell)
        if self._is_prose(inside):
            return False
        fits = len(row.cells) in self._widths
        filled = [cells for cells in lines if cells != [""]]
        full_count = sum(len(cells) in self._widths for cells in filled)
        all_full = full_count == len(filled)
        if all_full and not fits:
            return True
        if self._delimiter not in inside and not all_full:
            return False
        # If the first or the last cell of a row has a line break, one line is full by itself.
        if full_count <= (1 if fits else 0):
            return False
        if self._strict and self._delimiter != "\t":
            raise InputError(
                f"the quotes here and on line {first_line + len(lines) - 1} may enclose one cell, "
                'or belong to separate rows. If they are text, write "kapra as """kapra". '
                "If it is one cell, take out its line breaks.",
                line=first_line,
            )
        return True

    def _is_prose(self, content: str) -> bool:
        """Return whether a space follows each comma, as it does not between the table's cells."""
        spaced = self._delimiter + " "
        if self._delimiter == "\t" or self._has_spaced_cells:
            return False
        return 0 < content.count(spaced) == content.count(self._delimiter)

    @cached_property
    def _has_spaced_cells(self) -> bool:
        cells = self._parse_row(self._text[:SAMPLE_LENGTH].lstrip("\n")).cells
        return len(cells) > 1 and all(cell.startswith(" ") for cell in cells[1:])

    def _check_width(self, row: _Row, line: int) -> None:
        """Refuse a row whose broken quoting has cut a cell in two, and so shifted the others."""
        if not self._strict or self._delimiter == "\t" or row.cells[0].startswith("#"):
            return
        may_be_quoting = len(row.strays) > 1 or any(
            cell.lstrip().startswith('"') for cell in row.strays
        )
        if not may_be_quoting:
            return
        width = max(self._widths)
        if any(cell.strip() for cell in row.cells[width:]):
            raise InputError(
                f"the row has a stray quote, and {len(row.cells)} cells instead of {width}. Put "
                f"quotes around a whole cell that holds {self._delimiter!r}, and double those "
                f'inside it, as in "a ""b""{self._delimiter} c".',
                line=line,
            )
