"""The table of syllables: its columns, their types, and its form as numbered TSV."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TypedDict

from sylli.errors import notice
from sylli.util.delimited import tsv_line


class SyllableColumns(TypedDict):
    """The columns that every table of syllables has.

    Attributes:
        syllable: The syllable as it prints.
        classes: The class letter of each segment, as in `OSV`.
        structure: C or V for each segment, as in `CCV`.
        onset: The segments before the nucleus.
        nucleus: The nucleus.
        coda: The segments after the nucleus.
        stress: 1 for primary stress, 2 for secondary, and 0 for none.
        extrasyllabic: Whether it has no nucleus.
        tone: Its tone marks.
    """

    syllable: str
    classes: str
    structure: str
    onset: str
    nucleus: str
    coda: str
    stress: int
    extrasyllabic: bool
    tone: str


class _PositionColumns(TypedDict):
    """The columns that say where in the text a syllable is."""

    unit: int
    start: int
    end: int


class _LetterColumn(TypedDict, total=False):
    """The column that a row has if its sounds were made from spelling."""

    letters: str


class SyllableRow(_PositionColumns, SyllableColumns, _LetterColumn):
    """A row of `Result.rows()`: the columns of `SyllableColumns`, after these.

    Attributes:
        unit: The number of its phrase or word in the text, counted from 1.
        start: The offset in the text of its first character.
        end: The offset in the text just after its last character.
        letters: With `to` on a spelling, the letters that spell it. This column comes last.
    """


COLUMNS = tuple(name for name in SyllableRow.__annotations__ if name != "letters")
_NUMBER_COLUMNS = ("line", "unit", "start", "end", "stress")
#: The cells of `stress` and `extrasyllabic`, in the row of a stressed syllable.
_STRESSED_CELLS = ("\t1\tFALSE\t", "\t2\tFALSE\t")


def list_numbered_columns(has_letters: bool = False) -> tuple[str, ...]:
    """Return the headings of the table for many lines, in which a row begins with its line."""
    return ("line", *COLUMNS, "letters") if has_letters else ("line", *COLUMNS)


def format_numbered_rows(line_number: int, rows: Iterable[SyllableRow]) -> str:
    """Write the rows of one line of input as TSV, each after the line's number."""
    return "".join([tsv_line((line_number, *row.values())) + "\n" for row in rows])


def parse_numbered_rows(text: str, columns: Sequence[str]) -> Iterator[list[object]]:
    """Read such rows back, for a format that tells numbers from text."""
    for line in text.split("\n")[:-1]:
        cells = dict(zip(columns, line.split("\t"), strict=True))
        numbers = {name: int(cells[name]) for name in _NUMBER_COLUMNS}
        row = {**cells, **numbers, "extrasyllabic": cells["extrasyllabic"] == "TRUE"}
        yield list(row.values())


def has_stressed_row(text: str) -> bool:
    """Return whether any of these numbered rows has a primary or secondary stress."""
    return any(cells in text for cells in _STRESSED_CELLS)


def report_unmarked_stress(
    where: str,
    consequence: str = "0 in the column stress means unknown, not unstressed",
    remedy: str = "",
) -> None:
    """Give the notice for input, such as `the text` or `3 files`, that leaves stress unknown."""
    notice(f"Stress is not marked in {where}, so {consequence}. {remedy}".rstrip())
