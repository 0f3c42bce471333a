"""Reads the words of a frequency table, each with the number of times that it is to count."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sylli.corpus.lines import Line
from sylli.errors import InputError, OptionError, error_location
from sylli.measures.weights import WeightReader
from sylli.tables.columns import find_column, open_column
from sylli.tables.workbooks import RECALCULATE, UNCALCULATED
from sylli.util.delimited import cell_text, unescape_formula
from sylli.wording import mention


class Listed(NamedTuple):
    """A word of a list, or a line of a text.

    Attributes:
        line: Its place and its text.
        weight: The number of times that it counts.
        group: Its language or dialect, if the words are grouped.
        headword: Its spelling, in a dictionary.
    """

    line: Line
    weight: float = 1
    group: str = ""
    headword: str = ""


class Columns(NamedTuple):
    """The columns of a table that the user named, each by its heading or its number."""

    words: str | int | None = None
    weight: str | int | None = None
    group: str | int | None = None


def read_weighted_words(path: str, columns: Columns) -> Iterator[Listed]:
    """Yield each word of a column with its weight, which is 1 if no column gives it."""
    column, weight, group = columns
    assert column is not None
    sheet, words = open_column(path, column)
    if not words.heading_row and isinstance(weight, str) and weight.isdecimal():
        # The table has no headings, so digits in its first row are data.
        weight = int(weight)
    with error_location(sheet.source):
        weights = None if weight is None else find_column(sheet, weight)
        groups = None if group is None else find_column(sheet, group)
    if weights and weights.cell_index == words.cell_index:
        raise OptionError(
            f"{mention('column')} and {mention('weight')} name the same column. Give "
            f"{mention('weight')} the counts."
        )
    heading_row = max(
        words.heading_row, *(other.heading_row if other else 0 for other in (weights, groups))
    )
    weight_cells = (weights.get_cell(*row) for row in sheet.rows()) if weights else ()
    weight_reader = WeightReader(weight_cells, sheet.delimiter)
    for number, cells in sheet.rows():
        if number <= heading_row:
            continue
        place = f"{sheet.source}, row {number}"
        with error_location(place):
            word = unescape_formula(_read_cell(words.get_cell(number, cells)))
            if not word:
                continue
            if word in sheet.errors:
                raise InputError(f"{word} is a spreadsheet's error. Type the word.")
            times = 1.0
            if weights:
                times = weight_reader.read(_check_cell(weights.get_cell(number, cells)))
            name = _read_cell(groups.get_cell(number, cells)) if groups else ""
        yield Listed(Line(place, None, word), times, name)


def _read_cell(cell: object) -> str:
    return " ".join(cell_text(_check_cell(cell)).split())


def _check_cell(cell: object) -> object:
    if cell is UNCALCULATED:
        raise InputError(f"the formula has no stored value. {RECALCULATE}")
    return cell
