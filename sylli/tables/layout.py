"""Telling a gold list from ordinary text, and finding its columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, permutations
from typing import NamedTuple

from sylli.dictionaries import HEAD_LENGTH, find_layout
from sylli.tables.workbooks import is_workbook
from sylli.util.delimited import cell_text, detect_delimiter, read_rows, trim_rows
from sylli.util.files import read_head
from sylli.util.memory_folder import is_file
from sylli.util.quoting import Cells
from sylli.util.unicode import skeleton

#: The signs with which gold lists mark boundaries.
SEPARATORS = ".-·|‧="
#: The layout is detected from so many rows, and so many of their columns.
DECIDING_ROWS = 2000
_DECIDING_COLUMNS = 12
#: A gold list has a boundary in at least this share of its words.
_LEAST_DIVIDED = 0.33
_FESTIVAL_HEAD_LENGTH = 5000
#: A word such as `pa.ne`, or phones such as `p a . n e`.
_DIVIDED_WORD = re.compile(r"[^\s.·-]+([.·-][^\s.·-]+)+|(\S{1,4} )+\.( \S{1,4})+")
_FESTIVAL_LINE = re.compile(r'^[^\S\n]*\(\s*"[^"\n]*"\s.*\(\s*\(', re.MULTILINE)


class Layout(NamedTuple):
    """The columns of a gold list, counted from 0.

    Attributes:
        word: The column of undivided words. None if the list has only divided words.
        divided: The column of divided words.
        is_gold: Whether the rows look like a gold list. If they do not, this is only the layout
            to try when the user says that they are one.
    """

    word: int | None
    divided: int
    is_gold: bool

    @property
    def last_column(self) -> int:
        """The last column that a row needs."""
        return max(self.word or 0, self.divided)

    def __str__(self) -> str:
        if self.word is None:
            return f"divided words in column {self.divided + 1}"
        return f"words in column {self.word + 1} and their divisions in column {self.divided + 1}"


def detect_layout(sample: Sequence[Cells]) -> Layout:
    """Find the columns of a gold list from its first rows.

    In a gold list one column is another with boundaries added, or most words of its only column
    are divided.
    """
    rows = [cells for _, cells in sample]
    wide_rows = [cells for cells in rows if len(cells) > 1]
    if len(wide_rows) <= len(rows) / 2:
        divided = sum(_is_divided_word(cells[0]) for cells in rows if cells)
        return Layout(None, 0, is_gold=len(rows) > 1 and divided > len(rows) / 2)
    return _find_matching_columns(rows) or _guess_columns(wide_rows)


def _is_divided_word(cell: str) -> bool:
    return bool(_DIVIDED_WORD.fullmatch(cell)) and not skeleton(cell).isdigit()


def _find_matching_columns(rows: list[list[str]]) -> Layout | None:
    """Find the two columns that most often hold one word, without and with boundaries."""
    same_word: Counter[tuple[int, int]] = Counter()
    adds_boundaries: Counter[tuple[int, int]] = Counter()
    for cells in rows:
        letters = [skeleton(cell) for cell in cells[:_DECIDING_COLUMNS]]
        for word, divided in permutations(range(len(letters)), 2):
            if letters[word] == letters[divided] and letters[word] and not letters[word].isdigit():
                same_word[word, divided] += 1
                if _count_separators(cells[divided]) > _count_separators(cells[word]):
                    adds_boundaries[word, divided] += 1
    if not adds_boundaries:
        return None
    columns = max(same_word, key=lambda pair: adds_boundaries[pair])
    # A list with many monosyllables has few boundaries, but then its columns mostly agree.
    is_gold = adds_boundaries[columns] > len(rows) / 3 or same_word[columns] > len(rows) / 2
    return Layout(*columns, is_gold)


def _guess_columns(rows: list[list[str]]) -> Layout:
    """Take the second column as the divided one, unless the first has far more separators."""
    in_first = sum(_count_separators(cells[0]) for cells in rows)
    in_second = sum(_count_separators(cells[1]) for cells in rows)
    if in_first > 2 * in_second:
        return Layout(word=1, divided=0, is_gold=False)
    return Layout(word=0, divided=1, is_gold=False)


def _count_separators(cell: str) -> int:
    return sum(map(cell.count, SEPARATORS))


def is_festival(text: str) -> bool:
    """Return whether one of the first lines looks like an entry of a Festival lexicon."""
    return bool(_FESTIVAL_LINE.search(text[:_FESTIVAL_HEAD_LENGTH]))


def read_text_cells(text: str, strict: bool = True) -> Iterator[Cells]:
    """Yield the rows of a CSV or TSV text, except for comments."""
    rows = read_rows(text, detect_delimiter(text), strict)
    return ((line, cells) for line, cells in rows if not cells[0].startswith("# "))


def read_workbook_cells(path: str) -> Iterator[Cells]:
    """Yield the rows of the sheet that the user named, or else of a workbook's gold list."""
    from sylli.tables.xlsx.reading import Workbook

    book = Workbook(path)

    def read_sheet(name: str) -> Iterator[Cells]:
        rows = book.rows(name, formatted=False)
        return trim_rows((number, list(map(cell_text, row))) for number, row in rows)

    def is_gold(name: str) -> bool:
        return detect_layout(list(islice(read_sheet(name), DECIDING_ROWS))).is_gold

    sheet = book.choose_sheet(is_gold)
    yield from read_sheet(sheet)
    book.report_uncalculated(sheet)


def describe_gold_text(head: str) -> str | None:
    """Say what kind of gold list begins with this text. Return None if it is none."""
    if is_festival(head):
        return "a Festival lexicon"
    rows = list(islice(read_text_cells(head[:HEAD_LENGTH], strict=False), DECIDING_ROWS))
    layout = detect_layout(rows)
    if not layout.is_gold:
        return None
    # In a dictionary of Italian the phones are the letters, and some words have a hyphen.
    divided = [cells[layout.divided] for _, cells in rows if len(cells) > layout.divided]
    if _LEAST_DIVIDED * len(divided) > sum(map(bool, map(_count_separators, divided))):
        dictionary = find_layout(head)
        if dictionary and dictionary.is_certain:
            return None
    return f"a gold list, with {layout}"


def is_dictionary(path: str) -> bool:
    """Return whether a file is plainly a pronouncing dictionary, and not a gold list in columns."""
    if not is_file(path):
        return False
    head = read_head(path, HEAD_LENGTH + 1)
    layout = find_layout(head)
    return bool(
        layout and layout.is_certain and (is_festival(head) or not describe_gold_text(head))
    )


def describe_gold_file(path: str) -> str | None:
    """Say what kind of gold list a file is. Return None if it is none."""
    if not is_file(path):
        return None
    if is_workbook(path):
        # A workbook is no text, so it is read as a gold list or refused as one.
        return "a gold list"
    return describe_gold_text(read_head(path, HEAD_LENGTH))


def has_columns(path: str) -> bool:
    """Return whether each line has a tab, or in a .csv or .tsv file a comma or a semicolon."""
    if not is_file(path):
        return False
    # The last line may be incomplete.
    lines = read_head(path, HEAD_LENGTH).split("\n")[:-1]
    delimiters = "\t;," if path.lower().endswith((".csv", ".tsv")) else "\t"
    return len(lines) > 1 and any(
        all(delimiter in line for line in lines if line) for delimiter in delimiters
    )
