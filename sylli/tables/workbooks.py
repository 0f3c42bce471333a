"""Reading .xlsx files, through the extra `excel`."""

from __future__ import annotations

import io
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sylli.errors import InputError, SylliError, missing_extra_error
from sylli.util import limits
from sylli.util.files import FilePath, read_bytes

_OTHER_KINDS = (".xls", ".ods", ".numbers", ".xlsb")


def excel() -> Any:
    try:
        import openpyxl
    except ImportError:
        raise missing_extra_error("An .xlsx file", "excel") from None
    return openpyxl


def is_workbook(path: FilePath) -> bool:
    extension = os.path.splitext(path)[1].lower()
    if extension in _OTHER_KINDS:
        raise InputError(f"{extension} is not read. Save it as .xlsx or .csv.", str(path))
    return extension in (".xlsx", ".xlsm")


@contextmanager
def _reading(path: FilePath) -> Iterator[None]:
    """A damaged archive fails in a dozen ways, in zipfile, zlib, the XML parser and openpyxl."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (SylliError, MemoryError):
        raise
    except Exception as error:
        message = f"is no workbook, or a damaged one ({error!s:.80}). Save it again as .xlsx."
        raise InputError(message, str(path)) from None


class Workbook:
    def __init__(self, path: FilePath) -> None:
        from zipfile import ZipFile

        excel()
        self.path, self._data = path, read_bytes(path, limits.LIST_BYTES)
        with _reading(path):
            parts = ZipFile(io.BytesIO(self._data)).infolist()
        if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
            size = limits.WORKBOOK_BYTES // limits.MEGABYTE
            raise InputError(f"unpacks to over {size} MB. Save it as .csv.", str(path))
        self.has_pictures = any(p.filename.startswith(("xl/media", "xl/charts")) for p in parts)
        self._values = self.load(read_only=True, data_only=True)
        self.sheets: list[str] = [sheet.title for sheet in self._values.worksheets]

    def load(self, **how: bool) -> Any:
        with _reading(self.path):
            return excel().load_workbook(io.BytesIO(self._data), **how)

    def rows(self, name: str) -> Iterator[tuple[int, list[Any]]]:
        """A formula gives the value that it had when the file was saved."""
        sheet = self._values[name]
        # The size that a file states may be false.
        sheet.reset_dimensions()
        rows, number = sheet.iter_rows(values_only=True), 0
        while True:
            with _reading(self.path):
                row = next(rows, None)
            if row is None:
                return
            yield (number := number + 1), list(row)
