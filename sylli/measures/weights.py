"""Reads a column of frequencies. The whole column tells whether `1.200` is over a thousand."""

from __future__ import annotations

import re
from collections.abc import Iterable

from sylli.errors import InputError, quote_excerpt, warn_of_doubt
from sylli.tables.workbooks import NonText
from sylli.util.delimited import cell_text

_NUMBER = re.compile(r"\+?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,2})?")
_GROUPED = re.compile(
    r"[1-9][0-9]{0,2}(?P<thousands>[.,'’ ])[0-9]{3}(?:(?P=thousands)[0-9]{3})*"
    r"(?:(?!(?P=thousands))(?P<decimal>[.,])[0-9]+)?"
)
#: `1,234` is over a thousand in English, and little more than one in Italian.
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}(?P<mark>[.,])[0-9]{3}")
_OTHER_MARK = {".": ",", ",": "."}
#: Above this, a float cannot hold every whole number.
_HIGHEST_WEIGHT = 2**53


class WeightReader:
    """Reads the cells of one column of frequencies.

    Args:
        cells: All the cells of the column.
        delimiter: What separates the table's cells.
    """

    def __init__(self, cells: Iterable[object], delimiter: str) -> None:
        self._delimiter = delimiter
        self._decimal_marks: set[str] = set()
        self._has_whole_numbers = False
        self._has_warned = False
        for cell in cells:
            if isinstance(cell, str):
                text = _tidy(cell)
                self._has_whole_numbers |= text.isdecimal()
                self._decimal_marks.update(_find_decimal_mark(text))

    def read(self, cell: object) -> float:
        """Return a cell's frequency. A workbook's number is the one stored, not the one shown."""
        text = _tidy(cell_text(cell))
        if isinstance(cell, NonText) and cell.number is not None:
            weight = float(cell.number)
        else:
            weight = self._parse(text)
        if not 0 <= weight <= _HIGHEST_WEIGHT:
            raise _not_a_frequency_error(text)
        return weight

    def _parse(self, text: str) -> float:
        ambiguous = _AMBIGUOUS.fullmatch(text)
        grouped = _GROUPED.fullmatch(text)
        if grouped and not (ambiguous and self._is_decimal_mark(ambiguous["mark"], text)):
            text = text.replace(grouped["thousands"], "")
        if not _NUMBER.fullmatch(text):
            raise _not_a_frequency_error(text)
        return float(text.replace(",", "."))

    def _is_decimal_mark(self, mark: str, text: str) -> bool:
        """Decide about the mark of a number such as `1.200`, or refuse to."""
        if len(self._decimal_marks) == 1:
            return mark in self._decimal_marks
        decimal = text.replace(mark, ".")
        # With three decimals, it could be read in two ways again.
        decimal = f"{float(decimal):g}" if text.endswith("0") else decimal + "0"
        problem = (
            f"the weight {text} can be read in two ways. Write {text.replace(mark, '')} or "
            f"{decimal}, and likewise in the other rows."
        )
        # Spreadsheets separate cells with semicolons where the comma is the decimal sign.
        if self._decimal_marks or mark != ("," if self._delimiter == ";" else "."):
            raise InputError(problem)
        if self._has_whole_numbers and mark == "." and not self._has_warned:
            warn_of_doubt(f"{problem} It is read as a decimal.")
            self._has_warned = True
        return True


def _tidy(text: str) -> str:
    return " ".join(text.split())


def _find_decimal_mark(text: str) -> str:
    """Return the decimal mark that a number shows its writer to use, or "" if it does not."""
    if _AMBIGUOUS.fullmatch(text):
        return ""
    if grouped := _GROUPED.fullmatch(text):
        return grouped["decimal"] or _OTHER_MARK.get(grouped["thousands"], "")
    return "".join(_OTHER_MARK.keys() & text) if _NUMBER.fullmatch(text) else ""


def _not_a_frequency_error(text: str) -> InputError:
    return InputError(
        f"the weight {quote_excerpt(text)} is not a frequency. Give a number of 0 or more, "
        "such as 1200 or 3.5, or delete the row."
    )
