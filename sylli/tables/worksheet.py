"""A user's table in a workbook, which is written back with more columns."""

from __future__ import annotations

import os
from collections.abc import Iterable
from itertools import islice
from typing import TextIO

from sylli.errors import notice
from sylli.tables.sheet import ExtendedRow, HasColumn, Sheet
from sylli.tables.xlsx.extending import extend_workbook
from sylli.tables.xlsx.reading import Workbook
from sylli.util.files import FilePath, write_file

#: The headings are looked for in so many rows.
_HEADING_ROWS = 10


class Worksheet(Sheet):
    """The sheet of a workbook that the user named, or else one that has the column."""

    def __init__(self, source: str, has_column: HasColumn) -> None:
        self._book = Workbook(source)

        def has_heading(name: str) -> bool:
            top = islice(self._book.rows(name), _HEADING_ROWS)
            return any(has_column(cells) for _, cells in top)

        self._name = self._book.choose_sheet(has_heading)
        super().__init__(source, "\t", lambda: self._book.rows(self._name))

    def write(
        self, out: FilePath | TextIO, format: str | None, rows: Iterable[ExtendedRow]
    ) -> None:
        """Write text, or a copy of the workbook that keeps all that it had."""
        if format == "xlsx":
            assert isinstance(out, str | os.PathLike)
            self._write_copy(out, rows)
            return
        if len(self._book.sheets) > 1:
            notice(f"{self.source}: only an .xlsx output keeps its other sheets.")
        super().write(out, format, rows)
        self._book.report_uncalculated(self._name)

    def _write_copy(self, path: FilePath, rows: Iterable[ExtendedRow]) -> None:
        additions = {
            row.number: row.added for row in rows if any(cell is not None for cell in row.added)
        }
        write_file(path, extend_workbook(self._book, self._name, self.width, additions))
