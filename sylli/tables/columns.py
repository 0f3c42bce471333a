"""Dividing one column of a table, and writing the whole table back with the syllables added."""

from __future__ import annotations

import os
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TextIO

from sylli.detection.text import DECIDING_LINES
from sylli.errors import (
    InputError,
    OptionError,
    SylliError,
    check_choice,
    check_type,
    collect_warnings,
    error_location,
    notice,
    quote_excerpt,
    record_warnings,
    suggest_choices,
)
from sylli.output.omissions import Omissions
from sylli.output.rows import report_unmarked_stress
from sylli.output.spelled_columns import report_letter_structure, suggest_stress_remedy
from sylli.output.word_columns import describe_stress, describe_structure
from sylli.reading_files import reads_files
from sylli.syllabifier import (
    Result,
    Syllabifier,
    divide_with_advice,
    fit_to_spacing,
    get_syllabifier,
    syllabifier_for_text,
)
from sylli.tables.sheet import ExtendedRow, Sheet, open_sheet
from sylli.tables.workbooks import RECALCULATE, UNCALCULATED
from sylli.tables.writing import resolve_format
from sylli.util.delimited import cell_text, unescape_formula
from sylli.util.files import FilePath, check_output
from sylli.util.inputs import get_inputs, track_inputs
from sylli.util.unicode import nfc
from sylli.vocabulary.changes import gather_changes
from sylli.wording import advise, mention

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from sylli.syllabifier import SyllabifierOptions

ExtraColumn = Literal["stress", "structure"]
#: The columns that are added on request.
EXTRAS = ("stress", "structure")
#: The row of headings is looked for among so many rows that are not empty.
_HEADING_ROWS = 10
#: An error lists so many headings, and so many characters of each.
_HEADINGS_SHOWN = 40
_HEADING_LENGTH_SHOWN = 40
_CACHED_WORDS = 4096


@dataclass
class Outcome:
    """What `split_column` or `lexicon` did.

    Attributes:
        done: The number of cells or entries that were divided.
        failures: An error for each that could not be, which names its row or its line.
        unknown: How often each unknown symbol was skipped or taken as a pause.
    """

    done: int = 0
    failures: list[SylliError] = field(default_factory=list)
    unknown: Counter[str] = field(default_factory=Counter)


class Column(NamedTuple):
    """Where the column to divide is."""

    #: The number of the row of headings, or 0 if the table has none.
    heading_row: int
    cell_index: int

    def get_cell(self, row_number: int, cells: list[Any]) -> object:
        """Return a row's cell in this column. None if it is absent, or not below the headings."""
        if row_number > self.heading_row and self.cell_index < len(cells):
            return cells[self.cell_index]
        return None


@track_inputs()
@gather_changes()
@reads_files
def split_column(
    table: FilePath,
    column: str | int,
    out: FilePath | TextIO | None = None,
    *,
    add: ExtraColumn | Iterable[ExtraColumn] = (),
    force: bool = False,
    syllabifier: Syllabifier | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    **options: Unpack[SyllabifierOptions],
) -> Outcome:
    """Divide the words in one column of a table, and write it with `syllables` and `count` added.

    If a cell cannot be divided, the new cells beside it are left empty and the rest are done.

    Args:
        table: The path of a CSV, TSV or .xlsx file, or `-` for standard input. Reading .xlsx
            needs the extra `excel`.
        column: The column's heading. In a table with no headings, its number, counted from 1.
        out: A .csv, .tsv or .xlsx path, or an open text stream. By default, standard output.
        add: Further columns: `stress` has the number of the stressed syllable, and `structure`
            has the consonants and vowels, such as `CV.CVC`.
        force: Whether to overwrite an existing `out`. The input is never overwritten.
        syllabifier: A `Syllabifier` to use in place of `options`.
        encoding: The encoding of files that are not Unicode, such as `"windows-1250"`.
        sheet: The sheet of a workbook to read, by its name or its number.
        **options: The options of `Syllabifier`, such as `vocabulary`.

    Returns:
        An `Outcome` with the number of cells divided, and an error for each that failed.

    Raises:
        OptionError: There is no such column, or an option is invalid.
        InputError: The table cannot be read, or every cell failed.
        SylliError: The output exists or cannot be written, or the extra is not installed.

    Example:
        >>> path = "docs/examples/stimuli.csv"
        >>> outcome = sylli.split_column(path, "word", "out.csv", vocabulary="it-orth")
        >>> outcome.failures
        []
        >>> with open("out.csv", encoding="utf-8") as table:
        ...     table.read().splitlines()[:2]
        ['id,word,frequency,syllables,count', '1,città,120,cit-tà,2']
    """
    extras = list(dict.fromkeys([add] if isinstance(add, str) else add))
    for name in extras:
        check_choice(mention("add"), name, EXTRAS)
    if options.get("output") in ("tsv", "json", "count"):
        raise OptionError(
            f"{mention('column')} gives a table with a count. Leave out {mention('output')}."
        )
    check_type(table, str | os.PathLike, "the path of a table")
    source = os.fspath(table)
    out_path = out if isinstance(out, str | os.PathLike) else None
    format = resolve_format(out_path, None, ("csv", "tsv", "xlsx"))
    if out_path is not None:
        get_inputs().add(source)
        check_output(out_path, force)

    with collect_warnings() as doubts:
        cells, location = open_column(source, column)
    record_warnings(doubts)
    if doubts:
        message = "nothing was written, because its cells might come back garbled."
        raise InputError(f"{message} {advise('Pass', 'encoding', 'NAME')}.", cells.source)
    top = islice(cells.rows(), DECIDING_LINES)
    words = [cell_text(location.get_cell(number, row)) for number, row in top]
    if options.get("vocabulary") == "auto" and not syllabifier:
        syllabifier = syllabifier_for_text(words, options, cells.source)
    else:
        syllabifier = get_syllabifier(syllabifier, options)

    outcome = Outcome()
    rows = _extend_rows(cells, location, fit_to_spacing(syllabifier, words), extras, outcome)
    cells.write(sys.stdout if out is None else out, format, rows)
    return outcome


def open_column(path: str, column: str | int) -> tuple[Sheet, Column]:
    """Open a table, or standard input for `-`, and find the column of words in it."""
    with error_location("standard input" if path == "-" else path):
        sheet = open_sheet(path, lambda cells: _find_heading(column, cells) is not None)
        location = find_column(sheet, column)
    if _is_number_among_numbers(sheet, column, location):
        location = Column(heading_row=0, cell_index=int(column) - 1)
    _report_long_rows(sheet, location)
    return sheet, location


def _is_number_among_numbers(sheet: Sheet, column: str | int, location: Column) -> bool:
    """Return whether a column's number was taken for a heading, but is data, as in `che,1`."""
    if not (location.heading_row and str(column).isdecimal() and 0 < int(column) <= sheet.width):
        return False
    below = islice(sheet.rows(), location.heading_row, location.heading_row + _HEADING_ROWS)
    texts = [cell_text(location.get_cell(number, cells)) for number, cells in below]
    return any(texts) and not any(character.isalpha() for character in "".join(texts))


def find_column(sheet: Sheet, column: str | int) -> Column:
    """Find a column by its heading, or else by its number."""
    filled = ((number, cells) for number, cells in sheet.rows() if any(map(cell_text, cells)))
    top = list(islice(filled, _HEADING_ROWS))
    if not top:
        raise InputError("is empty. Give a table with a row of headings.")
    is_number = bool(re.fullmatch("[0-9]{1,5}", str(column)))
    if not isinstance(column, int):
        # Digits may be a heading in the first row. Further down they are data.
        for number, cells in top[:1] if is_number else top:
            index = _find_heading(column, cells)
            if index is not None:
                return Column(number, index)
    if is_number and 0 < int(column) <= sheet.width:
        return Column(heading_row=0, cell_index=int(column) - 1)
    _, first_row = top[0]
    headings = (cell_text(cell)[:_HEADING_LENGTH_SHOWN] for cell in first_row[:_HEADINGS_SHOWN])
    hint = suggest_choices(str(column), filter(None, headings))
    raise OptionError(f"no column is named {column!r}. {hint} With no headings, give its number.")


def _find_heading(column: str | int, cells: Sequence[object]) -> int | None:
    """Return the index of the cell with this heading. Case counts only if it decides."""
    wanted = str(column).strip()
    headings = [" ".join(cell_text(cell).split()) for cell in cells]
    matches = [index for index, heading in enumerate(headings) if heading == wanted]
    if not matches:
        folded = nfc(wanted).casefold()
        matches = [
            index for index, heading in enumerate(headings) if nfc(heading).casefold() == folded
        ]
    if len(matches) > 1:
        raise InputError(f"{len(matches)} columns are named {column!r}. Rename all but one.")
    return matches[0] if matches else None


def _report_long_rows(sheet: Sheet, column: Column) -> None:
    """Name the rows that run past the headings, as they do if a comma in a cell is not quoted."""
    if not (sheet.may_shift and column.heading_row):
        return
    rows = islice(sheet.rows(), column.heading_row - 1, None)
    _, headings = next(rows)
    if len(headings) == sheet.width:
        return
    numbers = [number for number, cells in rows if "".join(cells[len(headings) :]).strip()]
    if numbers:
        others = f" and {len(numbers) - 1:,} more" if len(numbers) > 1 else ""
        notice(
            f"{sheet.source}, row {numbers[0]}{others}: more cells than headings, so the wrong "
            f"cell may be divided. Add a heading, or quote a cell that holds {sheet.delimiter!r}."
        )


def _extend_rows(
    sheet: Sheet,
    column: Column,
    syllabifier: Syllabifier,
    extras: Sequence[str],
    outcome: Outcome,
) -> Iterator[ExtendedRow]:
    """Yield each row with the cells to add to it, and count successes and failures in `outcome`."""
    divide = _build_divider(syllabifier, extras)
    new_columns = ["syllables", "count", *extras]
    has_stress = False
    for number, cells in sheet.rows():
        added: list[Any] = [None] * len(new_columns)
        cell = column.get_cell(number, cells)
        text = unescape_formula(" ".join(cell_text(cell).split()))
        if number == column.heading_row:
            added = _choose_headings(new_columns, cells, sheet.source)
        elif text or cell is UNCALCULATED:
            try:
                if cell is UNCALCULATED:
                    raise InputError(f"the formula has no stored value. {RECALCULATE}")
                if not isinstance(cell, str) or text in sheet.errors:
                    raise InputError(f"{quote_excerpt(text)} is not stored as text. Type the word.")
                added, result = divide(text)
            except SylliError as error:
                error.source = f"{sheet.source}, row {number}"
                error.line = error.column = None
                outcome.failures.append(error.with_traceback(None))
            else:
                outcome.done += 1
                outcome.unknown.update(result.unknown)
                has_stress = has_stress or any(syllable.stress for syllable in result)
        yield ExtendedRow(number, cells, added)
    if outcome.failures and not outcome.done:
        raise outcome.failures[0]
    if outcome.done:
        _report_unknown_values(sheet.source, syllabifier, extras, has_stress)


def _report_unknown_values(
    source: str, syllabifier: Syllabifier, extras: Sequence[str], has_stress: bool
) -> None:
    """Say where the added stress or structure is not that of the spoken word."""
    vocabulary = syllabifier.pipeline.vocabulary
    if "stress" in extras and syllabifier.pipeline.is_stress_unknown(has_stress):
        consequence = "an empty cell in the column stress means unknown"
        report_unmarked_stress(source, consequence, suggest_stress_remedy(vocabulary))
    if "structure" in extras or syllabifier.pipeline.options.output == "cv":
        report_letter_structure(vocabulary)


def _choose_headings(wanted: Iterable[str], existing: Sequence[object], source: str) -> list[str]:
    """Return the new columns' headings, numbered where the table has such a column already."""
    taken = {cell_text(cell).strip().casefold() for cell in existing}
    headings = []
    for name in wanted:
        heading = name
        number = 1
        while heading in taken:
            number += 1
            heading = f"{name}_{number}"
        if heading != name:
            notice(f"{source}: it has a column {name} already, so the new one is {heading}.")
        headings.append(heading)
    return headings


def _build_divider(
    syllabifier: Syllabifier, extras: Sequence[str]
) -> Callable[[str], tuple[list[Any], Result]]:
    """Return a function that gives a word's new cells and its result, and remembers them."""
    pipeline = syllabifier.pipeline
    needs_stress = "stress" in extras or not pipeline.vocabulary.spelling

    @lru_cache(maxsize=_CACHED_WORDS)
    def divide(text: str) -> tuple[list[Any], Result]:
        omissions = Omissions()
        result = divide_with_advice(text, pipeline, needs_stress, omissions)
        if omissions.uncounted:
            word = quote_excerpt(next(iter(omissions.uncounted)))
            name = pipeline.vocabulary.name
            raise InputError(f"{name} has no syllables for {word}. {omissions.remedy}")
        extra_cells = [_EXTRA_CELLS[name](result) for name in extras]
        return [pipeline.writer.format_line(result), result.count, *extra_cells], result

    return divide


_EXTRA_CELLS: dict[str, Callable[[Result], object]] = {
    "stress": describe_stress,
    "structure": describe_structure,
}
