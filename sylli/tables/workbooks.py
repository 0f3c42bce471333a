"""What the readers of tables know of workbooks. The format is in `xlsx`, loaded on demand."""

from __future__ import annotations

import os
from dataclasses import dataclass

from sylli.errors import InputError
from sylli.util.files import FilePath

#: How to give formulas their values.
RECALCULATE = "Open the workbook in a spreadsheet program and save it."
_UNREADABLE_EXTENSIONS = (".xls", ".ods", ".numbers", ".xlsb")


@dataclass(frozen=True, slots=True)
class NonText:
    """A number, a date, a truth value or an error. As a string, it is what the sheet shows."""

    shown: str
    #: The number that is stored, whatever its format shows. A date has none.
    number: float | None = None

    def __str__(self) -> str:
        return self.shown


#: A formula that was saved without its value, as programs that do not calculate save them.
UNCALCULATED = NonText("")


def is_workbook(path: FilePath) -> bool:
    """Return whether a path names an Excel workbook. Other kinds of spreadsheet are refused."""
    extension = os.path.splitext(path)[1].lower()
    if extension in _UNREADABLE_EXTENSIONS:
        raise InputError(f"{extension} is not read. Save it as .xlsx or .csv.", str(path))
    return extension in (".xlsx", ".xlsm")
