"""A user's table in a workbook, which is written back with more columns."""

from __future__ import annotations

import os
from collections.abc import Iterable
from itertools import islice
from typing import TextIO

from sylli.errors import InputError, notice
from sylli.tables.sheet import ExtendedRow, HasColumn, Sheet
from sylli.tables.workbooks import Workbook
from sylli.tables.writing import set_cell
from sylli.util.files import FilePath, write_atomically

#: A workbook is held in memory while its columns are added, so its size is limited.
_MAX_CELLS = 2_000_000
#: The headings are looked for in so many rows.
_HEADING_ROWS = 10


class Worksheet(Sheet):
    """The first sheet of a workbook that has the column, or else its first sheet."""

    def __init__(self, source: str, has_column: HasColumn) -> None:
        self._book = Workbook(source)

        def has_heading(name: str) -> bool:
            top = islice(self._book.rows(name), _HEADING_ROWS)
            return any(has_column(cells) for _, cells in top)

        candidates = list(filter(has_heading, self._book.sheets)) or self._book.sheets
        self._name = candidates[0]
        if len(candidates) > 1:
            notice(f"{source}: of its sheets only {self._name!r} is divided.")
        super().__init__(source, "\t", lambda: self._book.rows(self._name))

    def write(
        self, out: FilePath | TextIO, format: str | None, rows: Iterable[ExtendedRow]
    ) -> None:
        """Write text, or a copy of the workbook that keeps its formatting and other sheets."""
        if format != "xlsx":
            if len(self._book.sheets) > 1:
                notice(f"{self.source}: only an .xlsx output keeps its other sheets.")
            super().write(out, format, rows)
            return
        # At least two columns are added.
        if self.height * (self.width + 2) > _MAX_CELLS:
            raise InputError(f"has over {_MAX_CELLS:,} cells. Write .csv or .tsv.", self.source)
        if self._book.has_pictures:
            notice(f"{self.source}: its charts and pictures are not copied.")
        book = self._book.load(rich_text=True)
        sheet = book[self._name]
        for row in rows:
            for column, value in enumerate(row.added, self.width + 1):
                if value is not None:
                    set_cell(sheet.cell(row.number, column), value)
        assert isinstance(out, str | os.PathLike)
        with write_atomically(out) as stream:
            book.save(stream)
