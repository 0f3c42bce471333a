"""Reading .xlsx files with openpyxl, which the extra `excel` installs."""

from __future__ import annotations

import io
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

from sylli.errors import InputError, SylliError, missing_extra_error
from sylli.util import limits
from sylli.util.files import FilePath, read_bytes

_UNREADABLE_EXTENSIONS = (".xls", ".ods", ".numbers", ".xlsb")


def import_openpyxl() -> Any:
    """Return the module, or raise an error that says how to install it."""
    try:
        import openpyxl
    except ImportError:
        raise missing_extra_error("An .xlsx file", "excel") from None
    return openpyxl


def is_workbook(path: FilePath) -> bool:
    """Return whether a path names an Excel workbook. Other kinds of spreadsheet are refused."""
    extension = os.path.splitext(path)[1].lower()
    if extension in _UNREADABLE_EXTENSIONS:
        raise InputError(f"{extension} is not read. Save it as .xlsx or .csv.", str(path))
    return extension in (".xlsx", ".xlsm")


@contextmanager
def _report_damage(path: FilePath) -> Iterator[None]:
    """Turn any failure into an `InputError`, and silence openpyxl's warnings.

    A damaged archive fails in a dozen ways, in zipfile, zlib, the XML parser and openpyxl.
    """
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
    """An .xlsx file, checked for its size and read a row at a time.

    Attributes:
        path: Where the file is.
        sheets: The names of its sheets.
        has_pictures: Whether it has charts or images, which openpyxl would not save again.
    """

    def __init__(self, path: FilePath) -> None:
        from zipfile import ZipFile

        import_openpyxl()
        self.path = path
        self._data = read_bytes(path, limits.LIST_BYTES)
        with _report_damage(path):
            members = ZipFile(io.BytesIO(self._data)).infolist()
        if sum(member.file_size for member in members) > limits.WORKBOOK_BYTES:
            size = limits.WORKBOOK_BYTES // limits.MEGABYTE
            raise InputError(f"unpacks to over {size} MB. Save it as .csv.", str(path))
        self.has_pictures = any(
            member.filename.startswith(("xl/media", "xl/charts")) for member in members
        )
        self._values = self.load(read_only=True, data_only=True)
        self.sheets: list[str] = [sheet.title for sheet in self._values.worksheets]

    def load(self, **options: bool) -> Any:
        """Return a new openpyxl workbook, loaded with these options of `load_workbook`."""
        with _report_damage(self.path):
            return import_openpyxl().load_workbook(io.BytesIO(self._data), **options)

    def rows(self, name: str) -> Iterator[tuple[int, list[Any]]]:
        """Yield each row's number and cells. A formula gives the value that was saved with it."""
        sheet = self._values[name]
        # The size that a file states may be false.
        sheet.reset_dimensions()
        rows = sheet.iter_rows(values_only=True)
        for number in count(1):
            with _report_damage(self.path):
                row = next(rows, None)
            if row is None:
                return
            yield number, list(row)
